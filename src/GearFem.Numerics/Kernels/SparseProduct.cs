using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GearFem.Numerics.Kernels;

/// <summary>One row of 3×3 blocks times eight vectors, whose entries lie side by side for each unknown.</summary>
internal static unsafe class SparseProduct
{
    private const int Vectors = Simd.MostLanes, NodeLength = 3 * Vectors;

    /// <param name="columns">The node of each block.</param>
    /// <param name="blocks">Nine values for each block, or one, which stands for that multiple of the identity.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Row(SimdWidth width, ReadOnlySpan<int> columns, ReadOnlySpan<double> blocks, ReadOnlySpan<double> vectors, Span<double> result)
    {
        switch (width)
        {
            case SimdWidth.Bits512:
                Row<Simd512, Vector512<double>>(columns, blocks, vectors, result);
                break;
            case SimdWidth.Bits256:
                Row<Simd256, Vector256<double>>(columns, blocks, vectors, result);
                break;
            default:
                Row<Simd128, Vector128<double>>(columns, blocks, vectors, result);
                break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Row<TSimd, TVector>(ReadOnlySpan<int> columns, ReadOnlySpan<double> blocks, ReadOnlySpan<double> vectors, Span<double> result)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        bool scalar = blocks.Length == columns.Length;
        fixed (double* values = scalar ? blocks : blocks[..(9 * columns.Length)], source = vectors, target = result[..NodeLength])
        {
            for (int lane = 0; lane < Vectors; lane += TSimd.Lanes)
            {
                TVector sumX = default, sumY = default, sumZ = default;
                for (int k = 0; k < columns.Length; k++)
                {
                    int start = columns[k] * NodeLength;
                    _ = vectors.Slice(start, NodeLength); // the bounds check
                    double* node = source + start + lane;
                    TVector x = TSimd.Load(node), y = TSimd.Load(node + Vectors), z = TSimd.Load(node + 2 * Vectors);
                    if (scalar)
                    {
                        var factor = TSimd.Broadcast(values[k]);
                        sumX = TSimd.MultiplyAdd(factor, x, sumX);
                        sumY = TSimd.MultiplyAdd(factor, y, sumY);
                        sumZ = TSimd.MultiplyAdd(factor, z, sumZ);
                    }
                    else
                    {
                        sumX = AddDot<TSimd, TVector>(values + 9 * k, x, y, z, sumX);
                        sumY = AddDot<TSimd, TVector>(values + 9 * k + 3, x, y, z, sumY);
                        sumZ = AddDot<TSimd, TVector>(values + 9 * k + 6, x, y, z, sumZ);
                    }
                }

                TSimd.Store(sumX, target + lane);
                TSimd.Store(sumY, target + lane + Vectors);
                TSimd.Store(sumZ, target + lane + 2 * Vectors);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector AddDot<TSimd, TVector>(double* row, TVector x, TVector y, TVector z, TVector sum)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct =>
        TSimd.MultiplyAdd(TSimd.Broadcast(row[2]), z, TSimd.MultiplyAdd(TSimd.Broadcast(row[1]), y, TSimd.MultiplyAdd(TSimd.Broadcast(row[0]), x, sum)));
}
