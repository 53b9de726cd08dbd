using System.Runtime.CompilerServices;
using GearFem.Model;

namespace GearFem.Housings;

/// <summary>The ten shape functions at one point of the reference tetrahedron, whose volume is 1/6.</summary>
internal sealed class ShapePoint
{
    /// <param name="volumeCoordinates">One for each corner; their sum is 1.</param>
    public ShapePoint(double[] volumeCoordinates, double weight)
    {
        Weight = weight;
        double[] l = volumeCoordinates;
        Vector3[] slopeOfL = [new(-1, -1, -1), Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ];
        for (int corner = 0; corner < Tetrahedron.Corners; corner++)
        {
            Values[corner] = l[corner] * (2 * l[corner] - 1);
            Slopes[corner] = (4 * l[corner] - 1) * slopeOfL[corner];
        }

        for (int edge = 0; edge < Tetrahedron.Edges; edge++)
        {
            int i = Tetrahedron.EdgeEnds[2 * edge], j = Tetrahedron.EdgeEnds[2 * edge + 1];
            Values[Tetrahedron.Corners + edge] = 4 * l[i] * l[j];
            Slopes[Tetrahedron.Corners + edge] = 4 * (l[i] * slopeOfL[j] + l[j] * slopeOfL[i]);
        }
    }

    public double Weight { get; }

    public double[] Values { get; } = new double[Tetrahedron.Nodes];

    /// <summary>Each function's derivatives by the three reference coordinates.</summary>
    public Vector3[] Slopes { get; } = new Vector3[Tetrahedron.Nodes];

    /// <summary>The columns of the Jacobian matrix: where the three reference axes point in an element.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (Vector3 R, Vector3 S, Vector3 T) Jacobian(ReadOnlySpan<Vector3> nodes)
    {
        Vector3 r = default, s = default, t = default, origin = nodes[0];
        for (int node = 1; node < Tetrahedron.Nodes; node++)
        {
            // Measured from a corner, so that a part far from the origin loses no digits.
            Vector3 position = nodes[node] - origin, slope = Slopes[node];
            r += slope.X * position;
            s += slope.Y * position;
            t += slope.Z * position;
        }

        return (r, s, t);
    }
}
