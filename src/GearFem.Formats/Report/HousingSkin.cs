using System.Runtime.InteropServices;
using GearFem.Housings;
using GearFem.Results;

namespace GearFem.Formats.Report;

/// <summary>The housing's surface and its mode shapes, packed small for the report: corner nodes only, and a byte for each component of a shape.</summary>
internal static class HousingSkin
{
    /// <summary>Keeps the report small enough to send by mail. All modes are in the VTK file.</summary>
    private const int ShapeBytes = 3 << 20;

    /// <returns>Null for a housing that has no mesh.</returns>
    public static ResultGroup? Describe(HousingResult housing)
    {
        if (housing.Mesh is not { } mesh)
        {
            return null;
        }

        int[] triangles = SurfaceOf(mesh), nodes = [.. triangles.Distinct()];
        Dictionary<int, int> place = nodes.Index().ToDictionary(node => node.Item, node => node.Index);
        float[] points = [.. nodes.Select(node => mesh.Nodes[node]).SelectMany(point => new[] { (float)point.X, (float)point.Y, (float)point.Z })];
        return new()
        {
            { "points", Base64(points) },
            { "triangles", Base64(Array.ConvertAll(triangles, node => place[node])) },
            { "shapes", housing.Shapes.Take(Math.Max(1, ShapeBytes / points.Length)), shape => new ResultText(Base64(Packed(shape, nodes))) },
        };
    }

    private static int[] SurfaceOf(SolidMesh mesh) =>
        [.. SurfaceFace.Of(mesh).Select(face => face.Corners).SelectMany(corners => corners.Length == 3 ? corners : [corners[0], corners[1], corners[2], corners[0], corners[2], corners[3]])];

    private static sbyte[] Packed(float[] shape, int[] nodes)
    {
        float largest = float.Epsilon;
        foreach (int node in nodes)
        {
            largest = Math.Max(largest, shape[3 * node] * shape[3 * node] + shape[3 * node + 1] * shape[3 * node + 1] + shape[3 * node + 2] * shape[3 * node + 2]);
        }

        var packed = new sbyte[3 * nodes.Length];
        float scale = sbyte.MaxValue / MathF.Sqrt(largest);
        for (int index = 0; index < packed.Length; index++)
        {
            packed[index] = (sbyte)MathF.Round(scale * shape[3 * nodes[index / 3] + index % 3]);
        }

        return packed;
    }

    private static string Base64<T>(T[] values)
        where T : unmanaged => Convert.ToBase64String(MemoryMarshal.AsBytes(values.AsSpan()));
}
