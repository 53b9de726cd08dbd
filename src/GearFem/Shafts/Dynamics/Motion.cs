namespace GearFem.Shafts.Dynamics;

/// <summary>A displacement or rotation somewhere, as a weighted sum of a structure's freedoms.</summary>
internal sealed record Motion(IReadOnlyList<(int Freedom, double Weight)> Terms)
{
    public static Motion None { get; } = new([]);

    public static Motion Of(int freedom) => new([(freedom, 1)]);

    public static Motion Of(int[] freedoms, double[] weights)
    {
        var terms = new List<(int, double)>(freedoms.Length);
        for (int i = 0; i < freedoms.Length; i++)
        {
            if (weights[i] != 0)
            {
                terms.Add((freedoms[i], weights[i]));
            }
        }

        return new(terms);
    }

    public static Motion Sum(IEnumerable<Motion> motions) => new([.. motions.SelectMany(motion => motion.Terms)]);

    public static Motion operator +(Motion a, Motion b) => new([.. a.Terms, .. b.Terms]);

    public static Motion operator -(Motion a, Motion b) => a + -1 * b;

    public static Motion operator *(double factor, Motion motion) => factor == 0 ? None : new([.. motion.Terms.Select(term => (term.Freedom, factor * term.Weight))]);

    public double In(double[] shape)
    {
        double sum = 0;
        foreach (var (freedom, weight) in Terms)
        {
            sum += weight * shape[freedom];
        }

        return sum;
    }
}

/// <summary>A sparse matrix as the list of all its entries, in which those that repeat add up.</summary>
internal sealed class Entries : List<(int Row, int Column, double Value)>
{
    public void Add(int[] freedoms, double[,] matrix)
    {
        for (int i = 0; i < freedoms.Length; i++)
        {
            for (int j = 0; j < freedoms.Length; j++)
            {
                Add((freedoms[i], freedoms[j], matrix[i, j]));
            }
        }
    }

    /// <summary>A force along one motion in proportion to another, or to itself: a spring, a damper or a mass.</summary>
    public void Add(double value, Motion force, Motion? cause = null)
    {
        foreach (var (row, rowWeight) in value == 0 ? [] : force.Terms)
        {
            foreach (var (column, columnWeight) in (cause ?? force).Terms)
            {
                Add((row, column, value * rowWeight * columnWeight));
            }
        }
    }

    public double[] Times(double[] vector)
    {
        double[] product = new double[vector.Length];
        foreach (var (row, column, value) in this)
        {
            product[row] += value * vector[column];
        }

        return product;
    }
}
