using System.Runtime.CompilerServices;

namespace GearFem.Numerics.Banded;

/// <summary>
/// L·D·Lᵀ of a skyline matrix, row by row and without pivoting (Bathe, Finite Element Procedures). CSparse's factors
/// give neither the pivots' signs nor half a solve, and the eigensolver needs both.
/// </summary>
internal sealed class BandedFactor
{
    private readonly int[] first;
    private readonly double[][] rows;
    private readonly double[] springs;
    private readonly double[] inverseRoots;

    /// <summary>Overwrites <paramref name="rows"/>.</summary>
    /// <param name="like">A factor of the same structure that has found which rows to hold. Near an eigenvalue, small pivots are no sign of that.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BandedFactor(int[] first, double[][] rows, BandedFactor? like)
    {
        (this.first, this.rows, springs, inverseRoots) = (first, rows, new double[rows.Length], new double[rows.Length]);
        for (int i = 0; i < rows.Length; i++)
        {
            double[] row = rows[i];
            for (int j = first[i]; j < i; j++)
            {
                int start = Math.Max(first[i], first[j]);
                row[j - first[i]] -= DenseVector.Dot(row.AsSpan(start - first[i], j - start), rows[j].AsSpan(start - first[j]));
            }

            double diagonal = Math.Abs(row[^1]);
            for (int j = first[i]; j < i; j++)
            {
                double scaled = row[j - first[i]];
                row[j - first[i]] = scaled / rows[j][^1];
                row[^1] -= scaled * row[j - first[i]];
            }

            // A vanishing pivot is a motion with no stiffness and next to no mass. A spring to hold it changes no mode that has mass.
            springs[i] = like?.springs[i] ?? (Math.Abs(row[^1]) > 1e-13 * diagonal ? 0 : diagonal > 0 ? diagonal : 1);
            row[^1] += springs[i];
            row[^1] = row[^1] == 0 ? 1e-16 * diagonal : row[^1];
            inverseRoots[i] = 1 / Math.Sqrt(row[^1]);
            NegativePivots += row[^1] < 0 ? 1 : 0;
        }
    }

    public int NegativePivots { get; }

    /// <summary>Whether the matrix was singular, or too near it for the digits at hand.</summary>
    public bool HoldsRows => Array.Exists(springs, spring => spring > 0);

    /// <summary>The first half of a solve with a positive definite matrix: D^-½ L⁻¹ b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Forward(double[] vector)
    {
        double[] result = [.. vector];
        for (int i = 0; i < rows.Length; i++)
        {
            result[i] -= DenseVector.Dot(result.AsSpan(first[i], i - first[i]), rows[i]);
        }

        for (int i = 0; i < rows.Length; i++)
        {
            result[i] *= inverseRoots[i];
        }

        return result;
    }

    /// <summary>The second half: L⁻ᵀ D^-½ y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Backward(double[] vector)
    {
        double[] result = new double[rows.Length];
        for (int i = rows.Length - 1; i >= 0; i--)
        {
            result[i] += vector[i] * inverseRoots[i];
            DenseVector.AddScaled(result.AsSpan(first[i], i - first[i]), -result[i], rows[i]);
        }

        return result;
    }

    public double[] Solve(double[] vector) => Backward(Forward(vector));
}
