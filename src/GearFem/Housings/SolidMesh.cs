using System.Runtime.CompilerServices;
using GearFem.Model;
using GearFem.Numerics.Sparse;

namespace GearFem.Housings;

/// <summary>One body of valid ten-node tetrahedra, in metres. <see cref="MeshPreparation"/> makes it from what a file holds.</summary>
/// <param name="Connectivity">Ten nodes for each element, in the order of <see cref="Tetrahedron"/>.</param>
internal sealed record SolidMesh(Vector3[] Nodes, int[] Connectivity)
{
    public int ElementCount => Connectivity.Length / Tetrahedron.Nodes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> Element(int element) => Connectivity.AsSpan(element * Tetrahedron.Nodes, Tetrahedron.Nodes);

    /// <summary>Copies the positions of an element's nodes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Gather(int element, Span<Vector3> positions)
    {
        var nodes = Element(element);
        for (int i = 0; i < positions.Length; i++)
        {
            positions[i] = Nodes[nodes[i]];
        }
    }

    /// <summary>The same mesh with the listed nodes, in that order. They include all that elements use.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SolidMesh Renumbered(int[] order)
    {
        var mesh = new SolidMesh(new Vector3[order.Length], new int[Connectivity.Length]);
        int[] position = new int[Nodes.Length];
        for (int node = 0; node < order.Length; node++)
        {
            (mesh.Nodes[node], position[order[node]]) = (Nodes[order[node]], node);
        }

        for (int i = 0; i < Connectivity.Length; i++)
        {
            mesh.Connectivity[i] = position[Connectivity[i]];
        }

        return mesh;
    }

    /// <summary>The length of the bounding box's diagonal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Diagonal()
    {
        Vector3 low = Nodes[0], high = low;
        foreach (var (x, y, z) in Nodes)
        {
            low = new(Math.Min(low.X, x), Math.Min(low.Y, y), Math.Min(low.Z, z));
            high = new(Math.Max(high.X, x), Math.Max(high.Y, y), Math.Max(high.Z, z));
        }

        return (high - low).Length;
    }

    /// <summary>Which nodes share an element: the pattern of the matrices.</summary>
    public Graph Pattern() => Graph.OfCliques(Nodes.Length, Connectivity, Tetrahedron.Nodes);
}
