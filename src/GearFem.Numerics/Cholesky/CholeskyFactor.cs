using GearFem.Numerics.Sparse;

namespace GearFem.Numerics.Cholesky;

/// <summary>
/// A parallel supernodal factor L·S·Lᵀ of A − shift·B, where S holds the pivots' signs. With none negative it is
/// Cholesky's, and solves systems. Otherwise it only counts the eigenvalues below the shift. One caller at a time.
/// </summary>
internal sealed class CholeskyFactor : IDisposable
{
    private const int FewestRowsPerPiece = 32;

    private readonly SymbolicFactor symbolic;
    private readonly FactorValues values;
    private readonly TriangularSolver solver;
    private bool isPositiveDefinite;

    public CholeskyFactor(SymbolicFactor symbolic)
    {
        this.symbolic = symbolic;
        values = new(symbolic);
        solver = new(symbolic, values);
    }

    /// <summary>Replaces the factor. Returns the number of negative pivots, or null if one was zero or not a number.</summary>
    public int? Factorise(Pencil pencil, double shift, CancellationToken cancellation = default)
    {
        isPositiveDefinite = false;
        var elimination = new PanelElimination(symbolic, values, pencil, shift);
        foreach (var level in symbolic.Schedule.Levels)
        {
            // Near the root the branches are too few to keep all threads busy, so the threads share each panel.
            int threadsPerPanel = level.Length >= 2 * Workers.Count ? 1 : Workers.Count;
            Workers.For(level.Length, branch =>
            {
                foreach (var panel in level[branch].Panels)
                {
                    cancellation.ThrowIfCancellationRequested();
                    int rows = panel.Rows.Length, below = rows - panel.Width;
                    int piece = threadsPerPanel == 1 ? rows : Math.Max(FewestRowsPerPiece, rows / (2 * threadsPerPanel) + 1);
                    Workers.ForRanges(rows, piece, (start, end) => elimination.Gather(panel, start, end));
                    elimination.InvertDiagonal(panel);
                    Workers.ForRanges(below, piece, (start, end) => elimination.Divide(panel, panel.Width + start, panel.Width + end));
                }
            });
        }

        int negative = values.Signs.AsSpan().Count(-1);
        int? count = negative + values.Signs.AsSpan().Count(1) == values.Signs.Length ? negative : null;
        isPositiveDefinite = count == 0;
        return count;
    }

    /// <summary>Solves for eight right-hand sides. The two blocks may be the same.</summary>
    public void Solve(VectorBlock rightSides, VectorBlock solutions)
    {
        if (!isPositiveDefinite)
        {
            throw new InvalidOperationException("The last matrix that was factorised is not positive definite.");
        }

        solver.Solve(rightSides, solutions);
    }

    public void Dispose()
    {
        values.Dispose();
        solver.Dispose();
    }
}
