using System.Globalization;
using GearFem.Housings;
using GearFem.Model;

namespace GearFem.Tests.Support;

/// <summary>The files of CalculiX, the peer in tests and in the benchmark, for the modes of a free body.</summary>
internal static class CalculiX
{
    private const int RigidModes = 6;

    /// <summary>Writes a deck in mm, t and s. Like ours, the run writes every mode shape.</summary>
    public static void WriteDeck(string path, SolidMesh mesh, Material material, int elasticModes)
    {
        // CalculiX reads at most twenty characters of a number.
        static string Numbers(params double[] values) => string.Join(", ", values.Select(value => value.ToString("0.###########e0", CultureInfo.InvariantCulture)));

        File.WriteAllLines(path,
        [
            "*NODE, NSET=NALL",
            .. mesh.Nodes.Select((node, i) => $"{i + 1}, {Numbers(node.X * 1e3, node.Y * 1e3, node.Z * 1e3)}"),
            "*ELEMENT, TYPE=C3D10, ELSET=EALL",
            .. mesh.Connectivity.Chunk(Tetrahedron.Nodes).Select((nodes, i) => $"{i + 1}, {string.Join(", ", nodes.Select(node => node + 1))}"),
            "*MATERIAL, NAME=M", "*ELASTIC", Numbers(material.YoungsModulus * 1e-6, material.PoissonRatio), "*DENSITY", Numbers(material.Density * 1e-12),
            "*SOLID SECTION, ELSET=EALL, MATERIAL=M",
            "*STEP", "*FREQUENCY", $"{elasticModes + RigidModes}", "*NODE FILE", "U", "*END STEP",
        ]);
    }

    /// <summary>The last frequencies, in Hz, of the first table in a .dat file. Those before them are of rigid modes.</summary>
    public static double[] ReadFrequencies(string path, int elasticModes) =>
    [
        .. File.ReadLines(path).TakeWhile(line => !line.Contains("P A R T I C I P A T I O N", StringComparison.Ordinal))
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Where(words => words.Length == 5 && int.TryParse(words[0], out _))
            .Select(words => double.Parse(words[3], CultureInfo.InvariantCulture)).TakeLast(elasticModes),
    ];
}
