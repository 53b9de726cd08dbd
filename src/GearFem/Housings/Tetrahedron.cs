using System.Runtime.CompilerServices;
using GearFem.Model;

namespace GearFem.Housings;

/// <summary>
/// The isoparametric ten-node tetrahedron (Zienkiewicz and Taylor, "The Finite Element Method").
/// Its nodes are in VTK's and Abaqus's order: four corners, then the middles of <see cref="EdgeEnds"/>.
/// </summary>
internal static class Tetrahedron
{
    public const int Corners = 4, Edges = 6, Nodes = Corners + Edges;

    /// <summary>
    /// Fourteen points with positive weights, exact to degree five. Mass needs degree four; and with less than
    /// degree three, curved elements would fail the patch test.
    /// </summary>
    public static ShapePoint[] Quadrature { get; } =
    [
        .. TowardCorners(0.31088591926330060980, 0.018781320953002641800),
        .. TowardCorners(0.092735250310891226402, 0.012248840519393658257),
        .. TowardEdges(0.045503704125649649492, 0.0070910034628469110730),
    ];

    /// <summary>Where the Jacobian is checked: the corners, the middles of edges and faces, and the quadrature points.</summary>
    public static ShapePoint[] CheckPoints { get; } = [.. TowardCorners(0, 0), .. TowardEdges(0, 0), .. TowardCorners(1.0 / 3, 0), .. Quadrature];

    /// <summary>The two corners of each edge.</summary>
    public static ReadOnlySpan<int> EdgeEnds => [0, 1, 1, 2, 2, 0, 0, 3, 1, 3, 2, 3];

    /// <summary>The three corners of each face, anticlockwise from outside.</summary>
    public static ReadOnlySpan<int> FaceCorners => [0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3];

    /// <summary>The order of the nodes that turns an element inside out.</summary>
    public static ReadOnlySpan<int> Mirrored => [0, 2, 1, 3, 6, 5, 4, 7, 9, 8];

    /// <summary>The signed volume between the corners.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double StraightVolume(ReadOnlySpan<Vector3> nodes) =>
        (nodes[1] - nodes[0]).Cross(nodes[2] - nodes[0]).Dot(nodes[3] - nodes[0]) / 6;

    private static ShapePoint[] TowardCorners(double others, double weight) =>
        [.. Enumerable.Range(0, Corners).Select(corner => Point(others, 1 - 3 * others, corner, corner, weight))];

    private static ShapePoint[] TowardEdges(double others, double weight) =>
        [.. Enumerable.Range(0, Edges).Select(edge => Point(others, 0.5 - others, EdgeEnds[2 * edge], EdgeEnds[2 * edge + 1], weight))];

    private static ShapePoint Point(double others, double own, int first, int second, double weight)
    {
        double[] coordinates = [others, others, others, others];
        coordinates[first] = coordinates[second] = own;
        return new(coordinates, weight);
    }
}
