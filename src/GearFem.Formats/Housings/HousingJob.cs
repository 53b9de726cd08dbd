using GearFem.Formats.Meshes;
using GearFem.Formats.Meshing;
using GearFem.Housings;
using GearFem.Model;

namespace GearFem.Formats.Housings;

/// <summary>From the housing as a case describes it to its modes.</summary>
internal static class HousingJob
{
    // Diagonals in metres. Outside them, a wrong unit is likelier than such a gearbox; and it scales every frequency.
    private const double SmallestLikely = 0.005, LargestLikely = 15;

    /// <param name="highestExcitationHz">Unless the case sets the number of modes, they go on until one lies above this.</param>
    /// <exception cref="InputException">The files or the request are wrong.</exception>
    /// <exception cref="SolverException">Gmsh, the solver or the machine failed.</exception>
    public static HousingResult Run(Housing housing, double highestExcitationHz, RunContext context)
    {
        if (housing.Frequencies is { } known)
        {
            return new() { Frequencies = known };
        }

        if (housing.Modes is < 1 or > ModeRange.Limit)
        {
            throw new InputException(housing.Location, $"the housing's 'modes' must be between 1 and {ModeRange.Limit}, but is {housing.Modes}.");
        }

        Precompilation.Start();
        var range = housing.Modes is int count ? ModeRange.Exactly(count) : ModeRange.Covering(highestExcitationHz);
        try
        {
            var (mesh, warnings) = Load(housing, context);
            var result = FreeModes.Solve(mesh, housing.Material!, range, context, housing.Location);
            if (mesh.Diagonal() is (< SmallestLikely or > LargestLikely) and double diagonal)
            {
                warnings.Add($"The housing measures {diagonal * 1e3:G4} mm across. If that is wrong, so are its frequencies: check its length unit.");
            }

            if (result.Frequencies[^1] <= range.Frequency)
            {
                warnings.Add($"The housing's modes stop at number {result.Frequencies.Count}, {result.Frequencies[^1]:F0} Hz, short of {range.Frequency:F0} Hz. "
                    + $"Set its 'modes' (at most {ModeRange.Limit}), with elements small enough for them.");
            }

            return result with { Warnings = warnings };
        }
        catch (OutOfMemoryException failure)
        {
            throw new SolverException("The memory ran out while solving the housing. Use larger elements or fewer modes.", failure);
        }
    }

    private static (SolidMesh Mesh, List<string> Warnings) Load(Housing housing, RunContext context)
    {
        RawMesh raw;
        if (housing.Mesh is { } file)
        {
            context.Report($"Reading {Path.GetFileName(file)}");
            raw = context.Time("mesh_reading", () => MeshFile.Read(file, housing.LengthUnit, housing.Location));
        }
        else
        {
            raw = context.Time("meshing", new GmshMesher(GmshProgram.Default, housing, context).Run);
        }

        return context.Time("mesh_check", () => MeshPreparation.Prepare(raw));
    }
}
