using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace GearFem.Numerics.Kernels;

/// <summary>What a product does to its target. The value is the product's factor, where the target is kept.</summary>
internal enum Target
{
    Subtract = -1,
    Overwrite = 0,
    Add = 1,
}

/// <summary>
/// The dense product that does nearly all of the solver's arithmetic. A tile of the result stays in registers
/// while entries of the left matrix are broadcast against rows of the right one (Goto and van de Geijn,
/// "Anatomy of High-Performance Matrix Multiplication").
/// </summary>
internal static unsafe class MatrixProduct
{
    // Six rows of two vectors are twelve sums: enough to hide the latency, and they fit AVX2's sixteen registers.
    private const int TileRows = 6;

    /// <summary>Forms left × right. Only the left may be transposed; the right's rows must be <see cref="Simd.Padded"/>.</summary>
    /// <param name="lookAhead">How far from <paramref name="left"/>, in doubles, the memory lies that will be needed next.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Run(in MatrixView left, in MatrixView right, in MatrixView result, Target target, int lookAhead = 0) =>
        Run(Simd.Widest, left, right, result, target, lookAhead);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Run(SimdWidth width, in MatrixView left, in MatrixView right, in MatrixView result, Target target, int lookAhead = 0)
    {
        if (left.Rows != result.Rows || left.Columns != right.Rows || right.Columns != result.Columns
            || right.Columns % Simd.MostLanes != 0 || right.ColumnStride != 1 || result.ColumnStride != 1)
        {
            throw new ArgumentException("The matrices do not fit each other.");
        }

        switch (width)
        {
            case SimdWidth.Bits512:
                Tiles<Simd512, Vector512<double>>.Run(left, right, result, target, lookAhead);
                break;
            case SimdWidth.Bits256:
                Tiles<Simd256, Vector256<double>>.Run(left, right, result, target, lookAhead);
                break;
            default:
                Tiles<Simd128, Vector128<double>>.Run(left, right, result, target, lookAhead);
                break;
        }
    }

    private struct Tile
    {
        public double* Left, Right, Result, Upcoming;
        public nint Rows, Depth, LeftRowStride, LeftColumnStride, Stride;
        public Target Target;
    }

    private static class Tiles<TSimd, TVector>
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public static void Run(in MatrixView left, in MatrixView right, in MatrixView result, Target target, int lookAhead)
        {
            fixed (double* a = left.Values, b = right.Values, c = result.Values)
            {
                var tile = new Tile { Depth = left.Columns, LeftRowStride = left.RowStride, LeftColumnStride = left.ColumnStride, Stride = right.Columns, Target = target };
                for (nint row = 0; row < left.Rows; row += TileRows)
                {
                    tile.Rows = Math.Min(TileRows, left.Rows - row);
                    tile.Left = a + row * left.RowStride;
                    tile.Upcoming = a + lookAhead + row * tile.Depth;
                    for (nint column = 0; column < tile.Stride; column += 2 * TSimd.Lanes)
                    {
                        tile.Right = b + column;
                        tile.Result = c + row * tile.Stride + column;
                        if (column + TSimd.Lanes < tile.Stride)
                        {
                            Multiply<TwoVectors>(&tile);
                        }
                        else
                        {
                            Multiply<OneVector>(&tile);
                        }
                    }
                }
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
        private static void Multiply<TColumns>(Tile* tile)
            where TColumns : struct
        {
            // A short tile repeats its last row, and does not store the repeats.
            nint last = tile->Rows - 1, rowStride = tile->LeftRowStride, columnStride = tile->LeftColumnStride, stride = tile->Stride;
            nint row1 = (last < 1 ? last : 1) * rowStride, row2 = (last < 2 ? last : 2) * rowStride;
            nint row3 = (last < 3 ? last : 3) * rowStride, row4 = (last < 4 ? last : 4) * rowStride, row5 = last * rowStride;
            double* a = tile->Left, b = tile->Right, upcoming = tile->Upcoming;
            TVector p0 = default, p1 = default, p2 = default, p3 = default, p4 = default, p5 = default;
            TVector q0 = default, q1 = default, q2 = default, q3 = default, q4 = default, q5 = default;
            for (double* end = upcoming + TileRows * tile->Depth; upcoming < end; upcoming += TileRows, a += columnStride, b += stride)
            {
                if (Sse.IsSupported)
                {
                    Sse.Prefetch0(upcoming);
                }

                TVector first = TSimd.Load(b), second = typeof(TColumns) == typeof(TwoVectors) ? TSimd.Load(b + TSimd.Lanes) : default;
                Accumulate<TColumns>(a[0], first, second, ref p0, ref q0);
                Accumulate<TColumns>(a[row1], first, second, ref p1, ref q1);
                Accumulate<TColumns>(a[row2], first, second, ref p2, ref q2);
                Accumulate<TColumns>(a[row3], first, second, ref p3, ref q3);
                Accumulate<TColumns>(a[row4], first, second, ref p4, ref q4);
                Accumulate<TColumns>(a[row5], first, second, ref p5, ref q5);
            }

            Store<TColumns>(tile, 0, p0, q0);
            Store<TColumns>(tile, 1, p1, q1);
            Store<TColumns>(tile, 2, p2, q2);
            Store<TColumns>(tile, 3, p3, q3);
            Store<TColumns>(tile, 4, p4, q4);
            Store<TColumns>(tile, 5, p5, q5);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void Accumulate<TColumns>(double entry, TVector first, TVector second, ref TVector firstSum, ref TVector secondSum)
        {
            var factor = TSimd.Broadcast(entry);
            firstSum = TSimd.MultiplyAdd(factor, first, firstSum);
            if (typeof(TColumns) == typeof(TwoVectors))
            {
                secondSum = TSimd.MultiplyAdd(factor, second, secondSum);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void Store<TColumns>(Tile* tile, int row, TVector first, TVector second)
        {
            if (row < tile->Rows)
            {
                double* result = tile->Result + row * tile->Stride;
                Store(first, result, tile->Target);
                if (typeof(TColumns) == typeof(TwoVectors))
                {
                    Store(second, result + TSimd.Lanes, tile->Target);
                }
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void Store(TVector sum, double* result, Target target) =>
            TSimd.Store(target == Target.Overwrite ? sum : TSimd.MultiplyAdd(TSimd.Broadcast((int)target), sum, TSimd.Load(result)), result);
    }

    // As type arguments, these make the compiler emit one loop for each tile width.
    private struct OneVector;

    private struct TwoVectors;
}
