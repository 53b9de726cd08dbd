using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GearFem.Numerics.Kernels;

/// <summary>Columns of a compact product that also lie side by side in the wider matrix that it updates.</summary>
internal readonly record struct ColumnRun(int From, int To, int Length)
{
    /// <summary>Joins ascending nodes of three columns into runs, and returns how many there are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Find(ReadOnlySpan<int> nodes, int firstNodeOfTarget, Span<ColumnRun> runs)
    {
        int count = 0;
        for (int start = 0, end = 1; start < nodes.Length; start = end++)
        {
            while (end < nodes.Length && nodes[end] == nodes[end - 1] + 1)
            {
                end++;
            }

            runs[count++] = new(3 * start, 3 * (nodes[start] - firstNodeOfTarget), 3 * (end - start));
        }

        return count;
    }

    /// <summary>Subtracts three rows of a product from three rows of the target.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static unsafe void Subtract(ReadOnlySpan<ColumnRun> runs, in MatrixView product, in MatrixView target)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(runs[^1].From + runs[^1].Length, product.Columns);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(runs[^1].To + runs[^1].Length, target.Columns);
        nint fromStride = product.Columns, toStride = target.Columns;
        fixed (double* source = product.Slice(0, 3).Values, result = target.Slice(0, 3).Values)
        {
            foreach (var run in runs)
            {
                double* from = source + run.From, to = result + run.To, end = from + run.Length;
                for (; from + 4 <= end; from += 4, to += 4)
                {
                    (Vector256.Load(to) - Vector256.Load(from)).Store(to);
                    (Vector256.Load(to + toStride) - Vector256.Load(from + fromStride)).Store(to + toStride);
                    (Vector256.Load(to + 2 * toStride) - Vector256.Load(from + 2 * fromStride)).Store(to + 2 * toStride);
                }

                for (; from < end; from++, to++)
                {
                    to[0] -= from[0];
                    to[toStride] -= from[fromStride];
                    to[2 * toStride] -= from[2 * fromStride];
                }
            }
        }
    }
}
