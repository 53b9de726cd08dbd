using System.Runtime.CompilerServices;
using GearFem.Numerics.Sparse;

namespace GearFem.Numerics.Eigen;

/// <summary>Holds eigenpairs against A and B themselves, so that no fault in the factor or in Lanczos can pass.</summary>
internal sealed class ResidualCheck(Pencil pencil)
{
    /// <summary>The largest relative residual. It also bounds the eigenvalue's relative error, roughly.</summary>
    public const double Tolerance = 1e-4;

    private const int Width = VectorBlock.Width;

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
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Sums[] Measure(VectorBlock vectors, double[] values)
    {
        using VectorBlock timesA = new(vectors.Length), timesB = new(vectors.Length);
        pencil.MultiplyA(vectors, timesA);
        pencil.MultiplyB(vectors, timesB);
        var sums = new Sums[values.Length];
        Span<double> x = vectors.Values, ax = timesA.Values, bx = timesB.Values;
        for (int unknown = 0; unknown < vectors.Length; unknown++)
        {
            double weight = 1 / diagonals.B[unknown], diagonal = diagonals.A[unknown];
            for (int i = 0, at = unknown * Width; i < sums.Length; i++, at++)
            {
                double residual = ax[at] - values[i] * bx[at], term = diagonal * x[at];
                sums[i].Residual += weight * residual * residual;
                sums[i].TermsOfB += weight * bx[at] * bx[at];
                sums[i].TermsOfA += weight * term * term;
                sums[i].Energy += term * x[at];
            }
        }

        return sums;
    }

    private struct Sums
    {
        public double Residual, TermsOfA, TermsOfB, Energy;
    }
}
