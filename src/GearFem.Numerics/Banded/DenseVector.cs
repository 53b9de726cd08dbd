using System.Numerics;
using System.Runtime.CompilerServices;

namespace GearFem.Numerics.Banded;

/// <summary>The two loops that banded solvers spend their time in. The first span sets the length.</summary>
internal static class DenseVector
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        int i = 0;
        Vector<double> lanes = default;
        for (; i + Vector<double>.Count <= a.Length; i += Vector<double>.Count)
        {
            lanes += new Vector<double>(a[i..]) * new Vector<double>(b[i..]);
        }

        double sum = Vector.Sum(lanes);
        for (; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        int i = 0;
        for (; i + Vector<double>.Count <= target.Length; i += Vector<double>.Count)
        {
            (new Vector<double>(target[i..]) + factor * new Vector<double>(source[i..])).CopyTo(target[i..]);
        }

        for (; i < target.Length; i++)
        {
            target[i] += factor * source[i];
        }
    }

    public static double[] Combine(IReadOnlyList<double[]> vectors, int count, Func<int, double> weight)
    {
        double[] sum = new double[vectors[0].Length];
        for (int index = 0; index < count; index++)
        {
            AddScaled(sum, weight(index), vectors[index]);
        }

        return sum;
    }

    /// <summary>Takes an orthonormal basis out of a vector, twice for rounding's sake, and adds it to the basis if enough is left.</summary>
    /// <returns>The vector's components along the basis, the new member included.</returns>
    public static double[] Extend(List<double[]> basis, double[] vector, double least)
    {
        double[] components = new double[basis.Count];
        for (int pass = 0; pass < 2; pass++)
        {
            for (int index = 0; index < basis.Count; index++)
            {
                double along = Dot(vector, basis[index]);
                AddScaled(vector, -along, basis[index]);
                components[index] += along;
            }
        }

        double rest = Math.Sqrt(Dot(vector, vector));
        if (!(rest > least))
        {
            return components;
        }

        basis.Add(Combine([vector], 1, _ => 1 / rest));
        return [.. components, rest];
    }
}
