using System.Runtime.CompilerServices;
using GearFem.Model;
using GearFem.Numerics.Kernels;

namespace GearFem.Housings.Elements;

/// <summary>The stiffness and consistent mass of one element at a time. One for each thread.</summary>
internal sealed class ElementMatrices
{
    private const int MostColumns = 4 * ElementKind.MostNodes;

    // Each point's row holds the gradients' components and then the values, so that one product integrates all pairs.
    private readonly double[] samples = new double[ElementKind.MostPoints * MostColumns], integrals = new double[MostColumns * MostColumns];
    private readonly Vector3[] gradients = new Vector3[ElementKind.MostNodes];
    private double shear, lame, density;
    private int firstValue, columns;

    /// <summary>Lamé's first constant, λ.</summary>
    public static double Lame(Material material) => 2 * material.ShearModulus * material.PoissonRatio / (1 - 2 * material.PoissonRatio);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Integrate(ElementKind kind, ReadOnlySpan<Vector3> nodes, Material material)
    {
        (shear, lame, density) = (material.ShearModulus, Lame(material), material.Density);
        (firstValue, columns) = (3 * kind.Nodes, Simd.Padded(4 * kind.Nodes));
        var points = kind.Quadrature;
        for (int index = 0; index < points.Length; index++)
        {
            double root = Math.Sqrt(points[index].Gradients(nodes, gradients));
            var row = samples.AsSpan(index * columns, columns);
            for (int node = 0; node < kind.Nodes; node++)
            {
                (row[3 * node], row[3 * node + 1], row[3 * node + 2]) = root * gradients[node];
                row[firstValue + node] = root * points[index].Values[node];
            }
        }

        var sampled = new MatrixView(samples.AsSpan(0, points.Length * columns), points.Length, columns);
        MatrixProduct.Run(sampled.Transposed, sampled, new(integrals.AsSpan(0, columns * columns), columns, columns), Target.Overwrite);
    }

    /// <summary>ρ ∫ Nₐ N_b dV, the same in all three directions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Mass(int a, int b) => density * integrals[(firstValue + a) * columns + firstValue + b];

    /// <summary>Adds the 3×3 block λ·G + μ·Gᵀ + μ·tr(G)·I, where G = ∫ ∇Nₐ ∇N_bᵀ dV (Hughes, "The Finite Element Method").</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddStiffness(int a, int b, Span<double> block)
    {
        var g = integrals.AsSpan(3 * a * columns + 3 * b, 2 * columns + 3);
        double trace = g[0] + g[columns + 1] + g[2 * columns + 2];
        for (int i = 0; i < 3; i++)
        {
            block[3 * i] += lame * g[i * columns] + shear * g[i];
            block[3 * i + 1] += lame * g[i * columns + 1] + shear * g[columns + i];
            block[3 * i + 2] += lame * g[i * columns + 2] + shear * g[2 * columns + i];
            block[4 * i] += shear * trace;
        }
    }
}
