using System.Runtime.CompilerServices;
using GearFem.Numerics.Kernels;
using GearFem.Numerics.Sparse;

namespace GearFem.Numerics.Eigen;

/// <summary>Products of tall blocks of vectors with each other and with small matrices, which are stored row by row.</summary>
[SkipLocalsInit]
internal static class BlockAlgebra
{
    public const int Square = Width * Width;

    // Fixed, so that sums are taken in the same order with any number of threads. A piece holds whole nodes.
    private const int RowsPerPiece = 3072;
    private const int Width = VectorBlock.Width, StripRows = 96, LookAhead = 768;

    /// <summary>One square for each block: its transpose times <paramref name="vectors"/>.</summary>
    public static double[] Dots(VectorBlock[] blocks, VectorBlock vectors) => SumOverPieces(vectors.Length, (first, end) => Dots(blocks, vectors, first, end));

    /// <summary>The same with B between them. Each piece of B times the vectors is used while it is still in the cache, and left in <paramref name="weighted"/>.</summary>
    public static double[] WeightedDots(VectorBlock[] blocks, Pencil pencil, VectorBlock vectors, VectorBlock weighted) => SumOverPieces(vectors.Length, (first, end) =>
    {
        pencil.MultiplyB(vectors, weighted, first / 3, end / 3);
        return Dots(blocks, weighted, first, end);
    });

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

    /// <summary>Multiplies each block by the same square, in place.</summary>
    public static void Multiply(VectorBlock[] blocks, double[] square) =>
        Workers.ForRanges(blocks[0].Length, RowsPerPiece, (first, end) => Multiply(blocks, square, first, end));

    private static double[] SumOverPieces(int rows, Func<int, int, double[]> sum)
    {
        double[][] parts = new double[(rows + RowsPerPiece - 1) / RowsPerPiece][];
        Workers.ForRanges(rows, RowsPerPiece, (first, end) => parts[first / RowsPerPiece] = sum(first, end));
        foreach (double[] part in parts.AsSpan(1))
        {
            RowKernels.AddScaled(parts[0], 1, part);
        }

        return parts[0];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Multiply(VectorBlock[] blocks, double[] square, int first, int end)
    {
        var space = RowKernels.Aligned(stackalloc double[StripRows * Width + Simd.MostLanes]);
        foreach (var block in blocks)
        {
            for (int row = first; row < end; row += StripRows)
            {
                var strip = block.Rows(row, Math.Min(StripRows, end - row));
                var product = new MatrixView(space, strip.Rows, Width);
                MatrixProduct.Run(strip, new(square, Width, Width), product, Target.Overwrite, LookAhead);
                product.Values.CopyTo(strip.Values);
            }
        }
    }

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
