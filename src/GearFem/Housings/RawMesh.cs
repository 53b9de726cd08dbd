using GearFem.Model;

namespace GearFem.Housings;

/// <summary>Tetrahedra as a file lists them, in metres, not yet checked. Nodes that no element uses may be among them.</summary>
/// <param name="Connectivity">Ten nodes for each element, in the order of <see cref="Tetrahedron"/>; the last six are -1 where it has only four.</param>
/// <param name="Locate">Where an element is written, given its index; or the whole mesh, given -1.</param>
internal sealed record RawMesh(Vector3[] Nodes, int[] Connectivity, Func<int, SourceLocation> Locate)
{
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>An error about an element, with its place in space, since a generated mesh has no line to point to.</summary>
    public InputException Fault(int element, string cause) =>
        new(Locate(element), $"the tetrahedron at {InMillimetres(Nodes[Connectivity[element * Tetrahedron.Nodes]])} {cause}");

    public static string InMillimetres(Vector3 point) => $"[{point.X * 1e3:0.###}, {point.Y * 1e3:0.###}, {point.Z * 1e3:0.###}] mm";
}
