using System.Diagnostics;
using GearFem.Formats.Housings;
using GearFem.Formats.Meshing;
using GearFem.Housings;

namespace GearFem.Tests.Meshing;

public sealed class GmshMesherTests : IDisposable
{
    private const string Factory = "SetFactory(\"OpenCASCADE\");\n", Block = Factory + "Box(1) = {0, 0, 0, 60, 40, 20};\n";
    private const double BlockMass = 7850 * 0.06 * 0.04 * 0.02;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [SkippableTheory]
    [InlineData("")]
    [InlineData("Mesh 3;\n")]
    public void The_cases_element_size_overrides_the_scripts(string ending)
    {
        string script = scratch.Write("block.geo", $"{Block}Mesh.MeshSizeMax = 20;\n{ending}");

        HousingResult own = Solve(script), finer = Solve(script, 0.005);

        Assert.InRange(finer.Nodes.Value, 2 * own.Nodes.Value, 20_000);
        Near.Relative(BlockMass, own.Mass.Value, 1e-9);
    }

    [SkippableFact]
    public void Quotes_and_dashes_in_a_file_name_stay_text()
    {
        const string Name = "-o it's a \"part\"; $x ü";
        File.Move(Step(Block), scratch[Name + ".STP"]);

        Near.Relative(BlockMass, Solve(scratch[Name + ".STP"], 0.01).Mass.Value, 1e-9);
        Near.Relative(BlockMass, Solve(scratch.Write(Name + ".geo", Block)).Mass.Value, 1e-9);
    }

    [SkippableFact]
    public void A_STEP_file_in_other_units_keeps_its_size()
    {
        string inCentimetres = scratch.Write("cm.step", File.ReadAllText(Step(Block)).Replace(".MILLI.", ".CENTI."));

        Near.Relative(1000 * BlockMass, Solve(inCentimetres, 0.1).Mass.Value, 1e-9);
    }

    [SkippableFact]
    public void Solids_that_touch_are_bonded_and_solids_apart_are_refused()
    {
        Near.Relative(1.5 * BlockMass, Solve(Step(Block + "Box(2) = {60, 0, 0, 30, 40, 20};\n"), 0.01).Mass.Value, 1e-9);
        Assert.Contains("2 loose parts", Refusal(Step(Block + "Box(2) = {61, 0, 0, 30, 40, 20};\n"), 0.01));
    }

    [SkippableFact]
    public void A_size_at_which_Gmshs_default_method_fails_is_meshed_with_another()
    {
        Paths.Program("gmsh");

        var raw = new GmshMesher(GmshProgram.Default, new() { Geometry = Paths.InRepository("meshes/reducer-housing.geo"), ElementSize = 0.024 }, new()).Run();

        Assert.InRange(MeshPreparation.Prepare(raw).Mesh.Nodes.Length, 10_000, 40_000);
    }

    [SkippableFact]
    public void Faults_in_the_geometry_name_the_users_file()
    {
        Assert.StartsWith($"{scratch["bad.geo"]}:3: syntax error", Refusal(scratch.Write("bad.geo", Block + "Box(2) = {0, 0 0};\n")));
        Assert.StartsWith($"{scratch["flat.geo"]}: the mesh holds no tetrahedra", Refusal(scratch.Write("flat.geo", Factory + "Disk(1) = {0, 0, 0, 9};\n")));
        Assert.StartsWith($"{scratch["text.step"]}: Gmsh cannot read this STEP file", Refusal(scratch.Write("text.step", "no CAD")));
        Assert.StartsWith($"{scratch["part.step"]}: the file holds no solid", Refusal(Step(Factory + "Disk(1) = {0, 0, 0, 9};\n")));
        Assert.Contains("Remove any 'Exit'", Refusal(scratch.Write("exit.geo", Block + "Exit;\n")));
        Assert.Contains("the limit is 5,000,000", Refusal(Step(Block), 1e-5));
        Assert.Contains("must be a .step, .stp or .geo file", Refusal(scratch.Write("part.stl", "")));
        Assert.Contains("no such file", Refusal(scratch["absent.step"]));
    }

    [Fact]
    public void Without_Gmsh_the_error_says_how_to_install_it()
    {
        var mesher = new GmshMesher(new(scratch["no-gmsh"], TimeSpan.FromMinutes(1)), new() { Geometry = scratch.Write("block.geo", Block) }, new());

        Assert.Contains("apt-get install gmsh", Assert.Throws<SolverException>(mesher.Run).Message);
    }

    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_mesher_that_hangs_is_gone_after_the_time_limit_or_a_cancellation(bool cancel)
    {
        var program = new GmshProgram(Paths.Program("sh"), TimeSpan.FromSeconds(cancel ? 600 : 2));
        using var source = new CancellationTokenSource(TimeSpan.FromSeconds(cancel ? 2 : 600));

        var failure = Record.Exception(() => program.Run(["-c", "echo $$ > pid; exec sleep 60"], scratch.Folder, source.Token));

        Assert.IsAssignableFrom(cancel ? typeof(OperationCanceledException) : typeof(SolverException), failure);
        Assert.Throws<ArgumentException>(() => Process.GetProcessById(int.Parse(File.ReadAllText(scratch["pid"]))));
    }

    private static HousingResult Solve(string geometry, double? size = null)
    {
        Paths.Program("gmsh");
        return HousingJob.Run(new() { Geometry = geometry, ElementSize = size, Material = TestMeshes.Steel, Modes = 1 }, 0, new());
    }

    private static string Refusal(string geometry, double? size = null)
    {
        Paths.Program("gmsh");
        return Assert.Throws<InputException>(() => Solve(geometry, size)).Message;
    }

    private string Step(string script)
    {
        ChildProcess.Run(Paths.Program("gmsh"), [scratch.Write("export.geo", script + "Save \"part.step\";\n"), "-parse_and_exit"], scratch.Folder);
        return scratch["part.step"];
    }
}
