using System.Runtime.CompilerServices;
using GearFem.Model;
using GearFem.Numerics.Sparse;

namespace GearFem.Housings;

/// <summary>Turns the tetrahedra of a file into a mesh that the solver can trust, or says why it cannot.</summary>
internal static class MeshPreparation
{
    // A volume below this share of the cubed edge is zero but for rounding.
    private const double Flat = 1e-11;

    /// <exception cref="InputException">An element is flat, overlaps another or hangs loose.</exception>
    public static (SolidMesh Mesh, List<string> Warnings) Prepare(RawMesh raw)
    {
        if (raw.Connectivity.Length == 0)
        {
            throw new InputException(raw.Locate(-1), "the mesh holds no tetrahedra. Mesh the solid in 3D, and if there are physical groups, put the volume in one.");
        }

        var mesh = new SolidMesh(raw.Nodes, [.. raw.Connectivity]);
        Orient(mesh, raw);
        MeshTopology.RequireOneBody(mesh, raw);
        mesh = WithEdgeNodes(mesh, raw);
        mesh = WithoutUnusedNodes(mesh, raw);

        List<string> warnings = [.. raw.Warnings];
        if (raw.Connectivity.AsSpan().Contains(-1))
        {
            warnings.Add("The housing's four-node tetrahedra were raised to ten nodes. Their edges stay straight, so bores and fillets stay faceted.");
        }

        if (Straightening.Apply(mesh) is > 0 and int straightened)
        {
            warnings.Add($"The housing's mesh had inverted curved elements: {straightened:N0} of its {mesh.ElementCount:N0} elements were straightened.");
        }

        return (mesh, warnings);
    }

    /// <summary>Programs differ in the sense in which they number the corners.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Orient(SolidMesh mesh, RawMesh raw)
    {
        Span<Vector3> corners = stackalloc Vector3[Tetrahedron.Corners];
        for (int element = 0; element < mesh.ElementCount; element++)
        {
            mesh.Gather(element, corners);
            double volume = Tetrahedron.StraightVolume(corners);
            double edge = Math.Max((corners[1] - corners[0]).Length, Math.Max((corners[2] - corners[0]).Length, (corners[3] - corners[0]).Length));
            if (!(Math.Abs(volume) > Flat * edge * edge * edge))
            {
                throw raw.Fault(element, "has no volume. Mesh the part again.");
            }

            for (int node = 0; volume < 0 && node < Tetrahedron.Nodes; node++)
            {
                mesh.Element(element)[node] = raw.Connectivity[element * Tetrahedron.Nodes + Tetrahedron.Mirrored[node]];
            }
        }
    }

    /// <summary>Gives each edge exactly one middle node. Without them, tetrahedra are far too stiff in bending.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static SolidMesh WithEdgeNodes(SolidMesh mesh, RawMesh raw)
    {
        int[] lower = new int[mesh.ElementCount * Tetrahedron.Edges], upper = new int[lower.Length], middleToward = new int[mesh.Nodes.Length];
        for (int edge = 0; edge < lower.Length; edge++)
        {
            var element = mesh.Element(edge / Tetrahedron.Edges);
            var ends = Tetrahedron.EdgeEnds.Slice(2 * (edge % Tetrahedron.Edges), 2);
            (lower[edge], upper[edge]) = (Math.Min(element[ends[0]], element[ends[1]]), Math.Max(element[ends[0]], element[ends[1]]));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        ref int Middle(int edge) => ref mesh.Element(edge / Tetrahedron.Edges)[Tetrahedron.Corners + edge % Tetrahedron.Edges];

        var edgesFrom = Graph.Grouping(mesh.Nodes.Length, lower);
        List<Vector3> nodes = [.. mesh.Nodes];
        for (int corner = 0; corner < edgesFrom.Count; corner++)
        {
            foreach (int edge in edgesFrom[corner])
            {
                middleToward[upper[edge]] = -1;
            }

            foreach (int edge in edgesFrom[corner])
            {
                middleToward[upper[edge]] = Math.Max(middleToward[upper[edge]], Middle(edge));
            }

            foreach (int edge in edgesFrom[corner])
            {
                ref int middle = ref middleToward[upper[edge]];
                if (middle < 0)
                {
                    middle = nodes.Count;
                    nodes.Add((nodes[corner] + nodes[upper[edge]]) / 2);
                }

                Middle(edge) = Middle(edge) < 0 || Middle(edge) == middle
                    ? middle
                    : throw raw.Fault(edge / Tetrahedron.Edges, "has another node in the middle of an edge than its neighbour has. Merge coincident nodes, and check the order of the nodes.");
            }
        }

        return mesh with { Nodes = [.. nodes] };
    }

    /// <summary>Also makes sure that no node is a corner of one element and the middle of an edge of another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static SolidMesh WithoutUnusedNodes(SolidMesh mesh, RawMesh raw)
    {
        const int Corner = 1, Middle = 2;
        int[] roles = new int[mesh.Nodes.Length], used = new int[roles.Length];
        for (int place = 0; place < mesh.Connectivity.Length; place++)
        {
            int node = mesh.Connectivity[place];
            used[node] = 1;
            if ((roles[node] |= place % Tetrahedron.Nodes < Tetrahedron.Corners ? Corner : Middle) == (Corner | Middle))
            {
                throw raw.Fault(place / Tetrahedron.Nodes, "has a node that is both a corner and the middle of an edge. Mesh the part again.");
            }
        }

        return mesh.Renumbered(Graph.Grouping(2, used)[1].ToArray());
    }
}
