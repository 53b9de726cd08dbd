using System.Globalization;
using System.Text.RegularExpressions;
using GearFem.Formats.Meshes;
using GearFem.Housings;
using GearFem.Model;

namespace GearFem.Formats.Meshing;

/// <summary>
/// Meshes a Gmsh script or a STEP file with ten-node tetrahedra. No text of the user's goes into a script:
/// a STEP file is copied to a fixed name, and a script's path is a program argument.
/// </summary>
internal sealed partial class GmshMesher(GmshProgram gmsh, Housing housing, RunContext context)
{
    private const double Millimetre = 1e-3, MostElements = 5e6;

    // Touching solids share no nodes until they are fragmented.
    private const string OpenPart = """
        SetFactory("OpenCASCADE");
        Geometry.OCCTargetUnit = "MM";
        Merge "part.step";
        solids() = Volume{:};
        If (#solids() > 1)
          BooleanFragments{ Volume{solids()}; Delete; }{}
        EndIf

        """;

    private const string MeasurePart = """
        solids() = Volume{:}; faces() = Surface{:}; volume = 0; area = 0;
        For i In {0 : #solids() - 1}
          volume += Mass Volume{solids(i)};
        EndFor
        For i In {0 : #faces() - 1}
          area += Mass Surface{faces(i)};
        EndFor
        Printf("%.17g %.17g %.17g", volume, area, General.BoundingBoxSize) > "measures.txt";

        """;

    private const string OutputOptions = """
        Mesh.ElementOrder = 2; Mesh.MshFileVersion = 4.1; Mesh.Binary = 0; Mesh.ScalingFactor = 1;

        """;

    private readonly string path = housing.Geometry!;

    public RawMesh Run()
    {
        string extension = Path.GetExtension(path).ToLowerInvariant();
        if (extension is not (".geo" or ".step" or ".stp"))
        {
            throw new InputException(housing.Location, $"the geometry '{path}' must be a .step, .stp or .geo file. Give a ready mesh as 'mesh'.");
        }

        if (!File.Exists(path))
        {
            throw new InputException(housing.Location, $"cannot read the geometry '{path}': there is no such file.");
        }

        DirectoryInfo? scratch = null;
        try
        {
            scratch = Directory.CreateTempSubdirectory("gearfem-");
            return extension == ".geo" ? MeshScript(scratch.FullName) : MeshPart(scratch.FullName);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new SolverException($"Meshing '{path}' failed: {failure.Message}", failure);
        }
        finally
        {
            scratch?.Delete(recursive: true);
        }
    }

    private static string Sizes(double least, double most) =>
        string.Create(CultureInfo.InvariantCulture, $"Mesh.MeshSizeMin = {least:R}; Mesh.MeshSizeMax = {most:R}; Mesh.MeshSizeFactor = 1;\n");

    private static string? FirstFault(GmshLog log) =>
        log.Lines.FirstOrDefault(line => line.StartsWith("Error", StringComparison.Ordinal) || line.Contains("No elements in volume", StringComparison.Ordinal)) is { } line
            ? line[(line.IndexOf(':') + 1)..].Trim()
            : log.ExitCode != 0 ? $"it ended with code {log.ExitCode}" : null;

    [GeneratedRegex(@"^'(?<file>.*)', line (?<line>\d{1,9}) ?: (?<cause>.*)$")]
    private static partial Regex ScriptError();

    private RawMesh MeshScript(string folder)
    {
        // Meshing the curves again discards what the script itself may have meshed at its own size.
        string size = housing.ElementSize is double metres ? Sizes(0, metres / housing.LengthUnit) + "Mesh 1;\n" : "";
        context.Report($"Meshing {Path.GetFileName(path)}");
        return Mesh(Path.GetFullPath(path), size, folder, housing.LengthUnit);
    }

    private RawMesh MeshPart(string folder)
    {
        context.Report($"Opening {Path.GetFileName(path)}");
        File.Copy(path, Path.Combine(folder, "part.step"));
        var part = Measure(folder);
        double size = housing.ElementSize / Millimetre ?? part.ElementSize;

        // A regular tetrahedron holds 0.118 times its edge cubed, and its face 0.433 times the square.
        double elements = Math.Max(part.Volume / (0.118 * Math.Pow(size, 3)), part.Area / (0.433 * size * size));
        if (elements > MostElements)
        {
            throw new InputException(housing.Location, $"an element size of {size:G3} mm gives about {elements:N0} elements; the limit is {MostElements:N0}. Try {part.ElementSize:G3} mm.");
        }

        context.Report($"Meshing {Path.GetFileName(path)} with elements of {size:G3} mm");
        File.WriteAllText(Path.Combine(folder, "part.geo"), OpenPart + "Physical Volume(1) = Volume{:};\n");

        // Ten elements go round a bore, but small fillets and screw holes may not double the mesh: they hardly move a mode.
        var mesh = Mesh("part.geo", Sizes(size / 4, size) + "Mesh.MeshSizeFromCurvature = 10;\n", folder, Millimetre);
        string chosen = $"The housing was meshed with elements of {size:G3} mm, chosen from the part. A coarse mesh gives frequencies that are too high: "
            + "run again with a smaller 'element_size' before you rely on a narrow margin.";
        return housing.ElementSize is null ? mesh with { Warnings = [.. mesh.Warnings, chosen] } : mesh;
    }

    private PartMeasures Measure(string folder)
    {
        File.WriteAllText(Path.Combine(folder, "measure.geo"), OpenPart + MeasurePart);
        if (FirstFault(gmsh.Run(["measure.geo", "-parse_and_exit"], folder, context.Cancellation)) is { } fault)
        {
            throw new InputException(new SourceLocation(path), $"Gmsh cannot read this STEP file: {fault.Replace("part.step", Path.GetFileName(path), StringComparison.Ordinal)}");
        }

        double[] values = [.. File.ReadAllText(Path.Combine(folder, "measures.txt")).Split(' ').Select(word => double.TryParse(word, CultureInfo.InvariantCulture, out double value) ? value : 0)];
        return values is [> 0, > 0, > 0]
            ? new(values[0], values[1], values[2])
            : throw new InputException(new SourceLocation(path), "the file holds no solid. Export the part as a solid body, not as surfaces.");
    }

    /// <summary>Returns Gmsh's complaint, if it has one that is not about the script.</summary>
    private string? TryMesh(string script, string options, string folder)
    {
        // One thread, because Gmsh's meshes differ from run to run with more.
        File.WriteAllText(Path.Combine(folder, "options.geo"), OutputOptions + options);
        string? fault = FirstFault(gmsh.Run([script, "options.geo", "-3", "-nt", "1", "-o", "mesh.msh"], folder, context.Cancellation));
        if (fault is not null && ScriptError().Match(fault) is { Success: true } error)
        {
            string file = error.Groups["file"].Value;
            throw new InputException(new SourceLocation(file == script ? path : file, int.Parse(error.Groups["line"].Value, CultureInfo.InvariantCulture)), error.Groups["cause"].Value);
        }

        return fault;
    }

    private RawMesh Mesh(string script, string options, string folder, double lengthUnit)
    {
        // Gmsh's default surface mesh can cut through itself on thin walls, where the slower MeshAdapt often does not.
        if (TryMesh(script, options, folder) is { } fault && TryMesh(script, "Mesh.Algorithm = 1;\n" + options, folder) is not null)
        {
            throw new SolverException($"Gmsh could not mesh '{path}': {fault.TrimEnd('.')}. Try a smaller element_size, or remove small details from the part.");
        }

        // The scratch file's lines would mean nothing to the user.
        var source = new SourceLocation(path);
        string output = Path.Combine(folder, "mesh.msh");
        try
        {
            return MeshFile.Read(output, lengthUnit) with { Locate = _ => source };
        }
        catch (InputException refusal)
        {
            throw new InputException(source, File.Exists(output) ? refusal.Problems[0].Message : "Gmsh ended without a mesh. Remove any 'Exit' from the script.");
        }
    }
}
