using System.Runtime.CompilerServices;
using GearFem.Numerics.Ordering;
using GearFem.Numerics.Sparse;

namespace GearFem.Housings;

/// <summary>
/// A fill-reducing order of a mesh's nodes. Only the corners are ordered, a sixth of the nodes. Each edge node then goes
/// with the earlier of its ends, so a separator of corners and the edges between them separates the whole mesh.
/// </summary>
internal static class NodeOrder
{
    public static int[] Of(SolidMesh mesh) => Of(mesh, graph => Metis.Order(graph) ?? NestedDissection.Order(graph));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Of(SolidMesh mesh, Func<Graph, int[]> orderGraph)
    {
        int[] cliques = new int[mesh.ElementCount * Tetrahedron.Corners], rank = new int[mesh.Nodes.Length];
        for (int element = 0; element < mesh.ElementCount; element++)
        {
            for (int corner = 0; corner < Tetrahedron.Corners; corner++)
            {
                rank[cliques[element * Tetrahedron.Corners + corner] = mesh.Element(element)[corner]] = 1;
            }
        }

        int[] corners = Graph.Grouping(2, rank)[1].ToArray();
        int[] order = orderGraph(Graph.OfCliques(mesh.Nodes.Length, cliques, Tetrahedron.Corners).Among(corners));
        for (int i = 0; i < order.Length; i++)
        {
            rank[corners[order[i]]] = 2 * i + 1;
        }

        var ends = Tetrahedron.EdgeEnds;
        for (int element = 0; element < mesh.ElementCount; element++)
        {
            var nodes = mesh.Element(element);
            for (int edge = 0; edge < Tetrahedron.Edges; edge++)
            {
                rank[nodes[Tetrahedron.Corners + edge]] = Math.Min(rank[nodes[ends[2 * edge]]], rank[nodes[ends[2 * edge + 1]]]) - 1;
            }
        }

        return Graph.Grouping(2 * corners.Length, rank).Targets;
    }
}
