using System.Text.Json;
using GearFem.Benchmarks;
using GearFem.Formats.Meshes;
using GearFem.Housings;
using GearFem.Model;
using GearFem.Tests.Support;

// Runs the gearfem command and CalculiX on one mesh, each from its input file to all its output.
const int Modes = 30, Threads = 2, Runs = 5;
const double Agreement = 5e-4;

if (args is ["samples", string command, string data, string scratch, .. var choices])
{
    return new SampleRuns(command, data, scratch).Run(choices);
}

if (args is not [string gearfem, string meshFile, string folder])
{
    Console.Error.WriteLine("usage: GearFem.Benchmarks GEARFEM MESH SCRATCH_FOLDER (tests/bench.sh supplies these)");
    return 2;
}

var iron = new Material("iron", 169e9, 0.275, 7100);
var mesh = MeshPreparation.Prepare(MeshFile.Read(meshFile, 1e-3)).Mesh;
CalculiX.WriteDeck(Path.Combine(folder, "peer.inp"), mesh, iron, Modes);
File.WriteAllText(Path.Combine(folder, "case.json"), JsonSerializer.Serialize(new
{
    gearfem = 1,
    materials = new { iron = new { youngs_modulus = iron.YoungsModulus / 1e6, poisson_ratio = iron.PoissonRatio, density = iron.Density } },
    housing = new { mesh = Path.GetFullPath(meshFile), material = iron.Name, modes = Modes },
}));

Console.WriteLine($"{Path.GetFileName(meshFile)}: {3 * mesh.Nodes.Length:N0} unknowns, {Modes} elastic modes, {Threads} threads");
var runs = Enumerable.Range(0, Runs).Select(RunGearFem).OrderBy(run => run.Cost.Seconds).ToArray();
var (ours, results) = runs[Runs / 2];
Console.WriteLine($"GearFem   {ours.Seconds,7:F2} s {runs.Max(run => run.Cost.PeakBytes) / 1e9,6:F2} GB   median of {Runs} runs, from {runs[0].Cost.Seconds:F2} to {runs[^1].Cost.Seconds:F2} s");
foreach (var phase in results.GetProperty("timings").EnumerateObject())
{
    Console.WriteLine($"          {phase.Value.GetDouble(),7:F2} s   {phase.Name}");
}

var peer = Measurement.Of("ccx", ["peer"], folder, Threads);
double[] frequencies = Frequencies(results), expected = CalculiX.ReadFrequencies(Path.Combine(folder, "peer.dat"), Modes);
double difference = Enumerable.Range(0, Modes).Max(mode => Math.Abs(frequencies[mode] / expected[mode] - 1));
bool repeats = runs.All(run => Frequencies(run.Results).SequenceEqual(frequencies));
Console.WriteLine($"CalculiX  {peer.Seconds,7:F2} s {peer.PeakBytes / 1e9,6:F2} GB");
Console.WriteLine($"GearFem is {peer.Seconds / ours.Seconds:F1} times as fast. The frequencies differ by at most {difference * 100:F4}%, and {(repeats ? "repeat exactly" : "DO NOT repeat")}.");
return difference <= Agreement && repeats ? 0 : 1;

(Measurement Cost, JsonElement Results) RunGearFem(int run)
{
    var cost = Measurement.Of(gearfem, ["run", "case.json", "--no-cache", "--out", $"out{run}"], folder, Threads);
    return (cost, JsonSerializer.Deserialize<JsonElement>(File.ReadAllText(Path.Combine(folder, $"out{run}", "results.json"))));
}

static double[] Frequencies(JsonElement results) => results.GetProperty("housing").GetProperty("frequencies").Deserialize<double[]>()!;
