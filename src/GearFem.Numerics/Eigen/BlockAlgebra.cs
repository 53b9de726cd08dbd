using System.Runtime.CompilerServices;
using GearFem.Numerics.Kernels;
using GearFem.Numerics.Sparse;

namespace GearFem.Numerics.Eigen;

/// <summary>Products of tall blocks of vectors with each other and with small matrices, which are stored row by row.</summary>
[SkipLocalsInit]
internal static class BlockAlgebra
{
    public const int Square = Width * Width;

    // Fixed, so that sums are taken in the same order with any number of threads.
    private const int RowsPerPiece = 3072;
    private const int Width = VectorBlock.Width, StripRows = 96, LookAhead = 768;

    /// <summary>One square for each block: its transpose times <paramref name="vectors"/>.</summary>
    public static double[] Dots(VectorBlock[] blocks, VectorBlock vectors)
    {
        double[][] parts = new double[(vectors.Length + RowsPerPiece - 1) / RowsPerPiece][];
        Workers.ForRanges(vectors.Length, RowsPerPiece, (first, end) => parts[first / RowsPerPiece] = Dots(blocks, vectors, first, end));
        foreach (double[] part in parts.AsSpan(1))
        {
            RowKernels.AddScaled(parts[0], 1, part);
        }

        return parts[0];
    }

    /// <summary>Subtracts each block times its square from <paramref name="vectors"/>.</summary>
    public static void Subtract(VectorBlock[] blocks, double[] squares, VectorBlock vectors) =>
        Workers.ForRanges(vectors.Length, RowsPerPiece, (first, end) =>
        {
            for (int i = 0; i < blocks.Length; i++)
            {
                var square = new MatrixView(squares.AsSpan(i * Square), Width, Width);
                MatrixProduct.Run(blocks[i].Rows(first, end - first), square, vectors.Rows(first, end - first), Target.Subtract, LookAhead);
            }
        });

    /// <summary>Overwrites the first blocks by combinations of all: one row of weights for each vector, one column for each result.</summary>
    public static void Combine(VectorBlock[] blocks, double[] weights) =>
        Workers.ForRanges(blocks[0].Length, RowsPerPiece, (first, end) => Combine(blocks, weights, first, end));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] Dots(VectorBlock[] blocks, VectorBlock vectors, int first, int end)
    {
        double[] sums = new double[blocks.Length * Square];
        for (int i = 0; i < blocks.Length; i++)
        {
            for (int row = first; row < end; row += StripRows)
            {
                int rows = Math.Min(StripRows, end - row);
                MatrixProduct.Run(blocks[i].Rows(row, rows).Transposed, vectors.Rows(row, rows), new(sums.AsSpan(i * Square), Width, Width), Target.Add, LookAhead);
            }
        }

        return sums;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Combine(VectorBlock[] blocks, double[] weights, int first, int end)
    {
        int columns = weights.Length / (blocks.Length * Width);
        var space = RowKernels.Aligned(stackalloc double[StripRows / 4 * columns + Simd.MostLanes]);
        for (int row = first; row < end; row += StripRows / 4)
        {
            var sum = new MatrixView(space, Math.Min(StripRows / 4, end - row), columns);
            for (int i = 0; i < blocks.Length; i++)
            {
                var strip = blocks[i].Rows(row, sum.Rows);
                MatrixProduct.Run(strip, new(weights.AsSpan(i * Width * columns), Width, columns), sum, i == 0 ? Target.Overwrite : Target.Add, strip.Values.Length);
            }

            for (int i = 0; i < columns / Width; i++)
            {
                var result = blocks[i].Rows(row, sum.Rows).Values;
                for (int k = 0; k < sum.Rows; k++)
                {
                    sum.Values.Slice(k * columns + i * Width, Width).CopyTo(result.Slice(k * Width, Width));
                }
            }
        }
    }
}
