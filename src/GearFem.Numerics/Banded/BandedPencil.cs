using System.Runtime.CompilerServices;

namespace GearFem.Numerics.Banded;

/// <summary>
/// Two symmetric matrices K and M that keep each row from its first entry to the diagonal (skyline storage). A few
/// long rows cost only their own length, so chains that are tied together at some points stay linear in cost.
/// </summary>
internal sealed class BandedPencil
{
    private readonly int[] first;
    private readonly double[][] stiffness;
    private readonly double[][] mass;

    /// <summary>
    /// Each matrix is a function that hands over its lower triangle entry by entry, as row, column and value; entries that repeat
    /// add up. It is called twice: to lay out the rows, and to fill them.
    /// </summary>
    public BandedPencil(int size, Action<Action<int, int, double>> stiffness, Action<Action<int, int, double>> mass)
    {
        first = [.. Enumerable.Range(0, size)];
        (stiffness + mass)((row, column, _) => first[row] = Math.Min(first[row], column));
        (this.stiffness, this.mass) = (Rows(stiffness), Rows(mass));
    }

    public int Size => first.Length;

    /// <summary>xᵀ diag(K) x: the size of the terms that cancel in xᵀ K x.</summary>
    public double DiagonalEnergy(double[] vector)
    {
        double sum = 0;
        for (int row = 0; row < Size; row++)
        {
            sum += stiffness[row][^1] * vector[row] * vector[row];
        }

        return sum;
    }

    /// <summary>The factor of K + shift·M.</summary>
    public BandedFactor Factor(double shift, BandedFactor? like = null)
    {
        double[][] rows = new double[Size][];
        for (int row = 0; row < Size; row++)
        {
            rows[row] = [.. stiffness[row]];
            DenseVector.AddScaled(rows[row], shift, mass[row]);
        }

        return new(first, rows, like);
    }

    /// <summary>The number of eigenvalues below a bound, by Sylvester's law of inertia.</summary>
    public int CountBelow(double eigenvalue, BandedFactor? like = null) => Factor(-eigenvalue, like).NegativePivots;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] TimesMass(double[] vector)
    {
        double[] product = new double[Size];
        for (int row = 0; row < Size; row++)
        {
            int length = row - first[row];
            product[row] += DenseVector.Dot(mass[row], vector.AsSpan(first[row], length + 1));
            DenseVector.AddScaled(product.AsSpan(first[row], length), vector[row], mass[row]);
        }

        return product;
    }

    private double[][] Rows(Action<Action<int, int, double>> entries)
    {
        double[][] rows = [.. first.Select((start, row) => new double[row - start + 1])];
        entries((row, column, value) => rows[row][column - first[row]] += value);
        return rows;
    }
}
