using GearFem.Model;

namespace GearFem.Housings.Elements;

/// <summary>The ten-node tetrahedron, in volume coordinates.</summary>
internal static class Tetrahedron
{
    public const int Corners = 4, Nodes = 10;

    private static readonly int[] EdgeEnds = [0, 1, 1, 2, 2, 0, 0, 3, 1, 3, 2, 3];

    public static ElementKind Kind { get; } = new(
        "tetrahedron",
        [default, Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ],
        EdgeEnds,
        [[0, 2, 1], [0, 1, 3], [1, 2, 3], [2, 0, 3]],
        [0, 2, 1, 3],
        Quadratures.OfTetrahedron(),
        Functions,
        point => Array.ConvertAll(VolumeCoordinates(point), l => 6 * (20 * l.Value - 4)));

    public static Shape[] Functions(Vector3 point)
    {
        Shape[] l = VolumeCoordinates(point), functions = new Shape[Nodes];
        for (int node = 0; node < Nodes; node++)
        {
            functions[node] = node < Corners ? l[node] * (2 * l[node] - 1) : 4 * l[EdgeEnds[2 * (node - Corners)]] * l[EdgeEnds[2 * (node - Corners) + 1]];
        }

        return functions;
    }

    private static Shape[] VolumeCoordinates(Vector3 point)
    {
        var (r, s, t) = Shape.Coordinates(point);
        return [1 - r - s - t, r, s, t];
    }
}
