using System.Runtime.CompilerServices;
using GearFem.Numerics.Kernels;
using GearFem.Numerics.Sparse;

namespace GearFem.Numerics.Cholesky;

/// <summary>
/// The three steps that finish one panel, looking left: a panel fetches its updates, so no thread writes to another's
/// memory and no stack of fronts is needed. Rows are counted in nodes of the panel's list.
/// </summary>
[SkipLocalsInit]
internal sealed class PanelElimination(SymbolicFactor symbolic, FactorValues values, Pencil pencil, double shift)
{
    private const int StripNodes = 4;
    private const int SquareLength = Panel.MostColumns * Panel.MostColumns + Simd.MostLanes;
    private const int StripLength = 3 * StripNodes * Panel.MostColumns + Simd.MostLanes;

    /// <summary>Sets a panel to the matrix's entries, less the products of the earlier panels.</summary>
    /// <param name="awaitSource">Returns once an earlier panel is finished.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Gather(Panel panel, Action<Panel> awaitSource)
    {
        var square = RowKernels.Aligned(stackalloc double[SquareLength]);
        var strip = RowKernels.Aligned(stackalloc double[StripLength]);
        var target = values.Rows(panel, 0, panel.Rows.Length);
        Load(panel, panel.Rows, target);
        foreach (var update in panel.Updates)
        {
            awaitSource(update.Source);
            Subtract(update, panel.First, panel.Rows, target, square, strip);
        }
    }

    /// <summary>Replaces the top square by the inverse of its triangular factor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void InvertDiagonal(Panel panel)
    {
        // Gaussian elimination on [A | I], with I kept in the part of A that has become zero.
        var square = values.Rows(panel, 0, panel.Width);
        int size = square.Rows;
        for (int j = 0; j < size; j++)
        {
            var pivotRow = square.Slice(j, 1).Values;
            double pivot = pivotRow[j], reciprocal = 1 / pivot, scale = Math.Sqrt(Math.Abs(reciprocal));
            values.Signs[3 * panel.First + j] = double.IsNormal(pivot) ? Math.Sign(pivot) : 0;
            pivotRow[j] = 1;
            for (int i = j + 1; i < size; i++)
            {
                var row = square.Slice(i, 1).Values;
                double factor = -pivotRow[i] * reciprocal;
                RowKernels.AddScaled(row, factor, pivotRow);
                row[j] = factor;
            }

            for (int k = 0; k < size; k++)
            {
                pivotRow[k] = k <= j ? scale * pivotRow[k] : 0;
            }
        }
    }

    /// <summary>Divides the rows below the top square by its factor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Divide(Panel panel)
    {
        var inverse = Transpose(values.Rows(panel, 0, panel.Width), RowKernels.Aligned(stackalloc double[SquareLength]));
        var strip = RowKernels.Aligned(stackalloc double[StripLength]);
        for (int column = 0; column < inverse.Rows; column++)
        {
            for (int row = 0; values.Signs[3 * panel.First + column] < 0 && row <= column; row++)
            {
                inverse[row, column] *= -1;
            }
        }

        for (int node = panel.Width, end = panel.Rows.Length; node < end; node += StripNodes)
        {
            var rows = values.Rows(panel, node, Math.Min(end, node + StripNodes));
            var product = new MatrixView(strip, rows.Rows, inverse.Columns);
            MatrixProduct.Run(rows, inverse, product, Target.Overwrite, rows.Values.Length);
            for (int row = 0; row < rows.Rows; row++)
            {
                product.Slice(row, 1).Values[..rows.Columns].CopyTo(rows.Slice(row, 1).Values);
            }
        }
    }

    /// <summary>Copies a matrix transposed, with its new rows padded by zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static MatrixView Transpose(in MatrixView source, Span<double> space)
    {
        var result = new MatrixView(space, source.Columns, Simd.Padded(source.Rows));
        RowKernels.Transpose(source, result);
        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Load(Panel panel, ReadOnlySpan<int> rows, in MatrixView target)
    {
        target.Values.Clear();
        for (int column = 0; column < panel.Width; column++)
        {
            int node = symbolic.Order[panel.First + column];
            var neighbours = pencil.Pattern[node];
            Span<double> a = pencil.RowOfA(node), b = pencil.RowOfB(node);
            for (int k = 0; k < neighbours.Length; k++)
            {
                int position = symbolic.Position[neighbours[k]];
                if (position < panel.First)
                {
                    continue;
                }

                int row = rows.IndexOf(position);
                for (int i = 0; i < 3; i++)
                {
                    var entries = target.Values.Slice((3 * row + i) * target.Columns + 3 * column, 3);
                    (entries[0], entries[1], entries[2]) = (a[9 * k + i], a[9 * k + 3 + i], a[9 * k + 6 + i]);
                    entries[i] -= shift * b[k];
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Subtract(PanelUpdate update, int firstColumn, ReadOnlySpan<int> rows, in MatrixView target, Span<double> square, Span<double> strip)
    {
        var source = update.Source;
        var right = Transpose(values.Rows(source, update.Start, update.End), square);
        for (int k = 0; k < right.Rows; k++)
        {
            if (values.Signs[3 * source.First + k] < 0)
            {
                RowKernels.AddScaled(right.Slice(k, 1).Values, -2, right.Slice(k, 1).Values);
            }
        }

        Span<ColumnRun> runs = stackalloc ColumnRun[Panel.MostWidth];
        runs = runs[..ColumnRun.Find(source.Rows.AsSpan(update.Start..update.End), firstColumn, runs)];
        for (int node = update.Start, end = source.Rows.Length, row = 0; node < end; node += StripNodes)
        {
            int count = Math.Min(StripNodes, end - node);
            var left = values.Rows(source, node, node + count);
            var product = new MatrixView(strip, left.Rows, right.Columns);
            MatrixProduct.Run(left, right, product, Target.Overwrite, left.Values.Length);
            for (int i = 0; i < count; i++)
            {
                if (rows[row] != source.Rows[node + i])
                {
                    row += rows[row..].IndexOf(source.Rows[node + i]);
                }

                ColumnRun.Subtract(runs, product.Slice(3 * i, 3), target.Slice(3 * row++, 3));
            }
        }
    }
}
