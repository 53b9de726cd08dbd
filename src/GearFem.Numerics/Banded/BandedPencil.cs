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

    /// <summary>Takes entries of the lower triangles, and adds up those that repeat.</summary>
    public BandedPencil(int size, IReadOnlyList<(int Row, int Column, double Value)> stiffness, IReadOnlyList<(int Row, int Column, double Value)> mass)
    {
        first = [.. Enumerable.Range(0, size)];
        foreach (var (row, column, _) in stiffness.Concat(mass))
        {
            first[row] = Math.Min(first[row], column);
        }

        (this.stiffness, this.mass) = (Rows(stiffness), Rows(mass));
    }

    public int Size => first.Length;

    public double StiffnessDiagonal(int row) => stiffness[row][^1];

    /// <summary>The factor of K + shift·M.</summary>
    public BandedFactor Factor(double shift, BandedFactor? like = null)
    {
        double[][] rows = [.. stiffness.Select(row => (double[])row.Clone())];
        for (int row = 0; row < Size; row++)
        {
            DenseVector.AddScaled(rows[row], shift, mass[row]);
        }

        return new(first, rows, like);
    }

    /// <summary>The number of eigenvalues below a bound, by Sylvester's law of inertia.</summary>
    public int CountBelow(double eigenvalue, BandedFactor? like = null) => Factor(-eigenvalue, like).NegativePivots;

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

    private double[][] Rows(IReadOnlyList<(int Row, int Column, double Value)> entries)
    {
        double[][] rows = [.. first.Select((start, row) => new double[row - start + 1])];
        foreach (var (row, column, value) in entries)
        {
            rows[row][column - first[row]] += value;
        }

        return rows;
    }
}
