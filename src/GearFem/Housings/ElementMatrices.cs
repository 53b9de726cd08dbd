using System.Runtime.CompilerServices;
using GearFem.Model;
using GearFem.Numerics.Kernels;

namespace GearFem.Housings;

/// <summary>The stiffness and consistent mass of one ten-node tetrahedron at a time. One for each thread.</summary>
internal sealed class ElementMatrices(Material material)
{
    // Each point's row holds the 30 gradient components and then the 10 values, so that one product integrates all pairs.
    private const int Gradients = 3 * Tetrahedron.Nodes, Columns = Gradients + Tetrahedron.Nodes;

    private readonly ShapePoint[] points = Tetrahedron.Quadrature;
    private readonly double[] samples = new double[Tetrahedron.Quadrature.Length * Columns], integrals = new double[Columns * Columns];
    private readonly double shear = material.ShearModulus, density = material.Density;
    private readonly double lame = 2 * material.ShearModulus * material.PoissonRatio / (1 - 2 * material.PoissonRatio);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Integrate(ReadOnlySpan<Vector3> nodes)
    {
        for (int index = 0; index < points.Length; index++)
        {
            var point = points[index];
            var (r, s, t) = point.Jacobian(nodes);
            double determinant = r.Dot(s.Cross(t)), root = Math.Sqrt(point.Weight * determinant), scale = root / determinant;
            Vector3 byR = scale * s.Cross(t), byS = scale * t.Cross(r), byT = scale * r.Cross(s);
            var row = samples.AsSpan(index * Columns, Columns);
            for (int node = 0; node < Tetrahedron.Nodes; node++)
            {
                var slope = point.Slopes[node];
                (row[3 * node], row[3 * node + 1], row[3 * node + 2]) = slope.X * byR + slope.Y * byS + slope.Z * byT;
                row[Gradients + node] = root * point.Values[node];
            }
        }

        var sampled = new MatrixView(samples, points.Length, Columns);
        MatrixProduct.Run(sampled.Transposed, sampled, new(integrals, Columns, Columns), Target.Overwrite);
    }

    /// <summary>ρ ∫ Nₐ N_b dV, the same in all three directions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Mass(int a, int b) => density * integrals[(Gradients + a) * Columns + Gradients + b];

    /// <summary>Adds the 3×3 block λ·G + μ·Gᵀ + μ·tr(G)·I, where G = ∫ ∇Nₐ ∇N_bᵀ dV (Hughes, "The Finite Element Method").</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddStiffness(int a, int b, Span<double> block)
    {
        var g = integrals.AsSpan(3 * a * Columns + 3 * b, 2 * Columns + 3);
        double trace = g[0] + g[Columns + 1] + g[2 * Columns + 2];
        for (int i = 0; i < 3; i++)
        {
            block[3 * i] += lame * g[i * Columns] + shear * g[i];
            block[3 * i + 1] += lame * g[i * Columns + 1] + shear * g[Columns + i];
            block[3 * i + 2] += lame * g[i * Columns + 2] + shear * g[2 * Columns + i];
            block[4 * i] += shear * trace;
        }
    }
}
