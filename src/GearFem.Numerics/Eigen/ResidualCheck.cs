using System.Runtime.CompilerServices;
using GearFem.Numerics.Sparse;

namespace GearFem.Numerics.Eigen;

/// <summary>Holds eigenpairs against A and B themselves, so that no fault in the factor or in Lanczos can pass.</summary>
internal sealed class ResidualCheck(Pencil pencil)
{
    /// <summary>The largest relative residual. It also bounds the eigenvalue's relative error, roughly.</summary>
    public const double Tolerance = 1e-4;

    private const int Width = VectorBlock.Width, NodesPerPiece = 1024;

    // A·x is a small difference of large terms. This share of them is rounding, which no solver can remove.
    private const double RoundingInResidual = 1e-13, RoundingInValue = 2e-16;

    private readonly (double[] A, double[] B) diagonals = pencil.Diagonals();

    /// <summary>The ratio of the traces, which is of the order of the largest eigenvalues.</summary>
    public double Scale => diagonals.A.Sum() / diagonals.B.Sum();

    /// <summary>Pairs a block's first vectors with their values, or throws if one is no eigenpair.</summary>
    public Eigenpair[] Verify(VectorBlock vectors, double[] values)
    {
        var sums = Measure(vectors, values);
        var pairs = new Eigenpair[values.Length];
        for (int i = 0; i < values.Length; i++)
        {
            double residual = Math.Sqrt(sums[i].Residual), size = Math.Abs(values[i]) * Math.Sqrt(sums[i].TermsOfB);
            if (!(residual < Tolerance * size + RoundingInResidual * Math.Sqrt(sums[i].TermsOfA)))
            {
                throw new EigensolverException($"the eigenvalue {values[i]:G6} has a relative residual of {residual / size:G2}");
            }

            if (values[i] != 0 && RoundingInValue * sums[i].Energy > 10 * Tolerance * values[i])
            {
                throw new EigensolverException($"the eigenvalue {values[i]:G6} is lost in rounding, because the matrix is nearly singular");
            }

            pairs[i] = new(values[i], residual / size, vectors, i);
        }

        return pairs;
    }

    /// <summary>Squared norms, weighted by the inverse of B's diagonal as a cheap stand-in for that of B.</summary>
    private Sums[] Measure(VectorBlock vectors, double[] values)
    {
        int nodes = pencil.Pattern.Count;
        var parts = new Sums[(nodes + NodesPerPiece - 1) / NodesPerPiece][];
        Workers.ForRanges(nodes, NodesPerPiece, (first, end) => parts[first / NodesPerPiece] = Measure(vectors, values, first, end));
        var sums = new Sums[values.Length];
        foreach (Sums[] part in parts)
        {
            for (int i = 0; i < sums.Length; i++)
            {
                sums[i].Residual += part[i].Residual;
                sums[i].TermsOfB += part[i].TermsOfB;
                sums[i].TermsOfA += part[i].TermsOfA;
                sums[i].Energy += part[i].Energy;
            }
        }

        return sums;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Sums[] Measure(VectorBlock vectors, double[] values, int first, int end)
    {
        var sums = new Sums[values.Length];
        Span<double> ax = stackalloc double[3 * Width], bx = stackalloc double[3 * Width];
        for (int node = first; node < end; node++)
        {
            pencil.MultiplyAt(node, vectors, ax, bx);
            Span<double> x = vectors.Node(node);
            for (int axis = 0; axis < 3; axis++)
            {
                double weight = 1 / diagonals.B[3 * node + axis], diagonal = diagonals.A[3 * node + axis];
                for (int i = 0, at = axis * Width; i < sums.Length; i++, at++)
                {
                    double residual = ax[at] - values[i] * bx[at], term = diagonal * x[at];
                    sums[i].Residual += weight * residual * residual;
                    sums[i].TermsOfB += weight * bx[at] * bx[at];
                    sums[i].TermsOfA += weight * term * term;
                    sums[i].Energy += term * x[at];
                }
            }
        }

        return sums;
    }

    private struct Sums
    {
        public double Residual, TermsOfA, TermsOfB, Energy;
    }
}
