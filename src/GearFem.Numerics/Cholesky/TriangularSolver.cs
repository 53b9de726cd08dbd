using System.Runtime.CompilerServices;
using GearFem.Numerics.Kernels;
using GearFem.Numerics.Sparse;

namespace GearFem.Numerics.Cholesky;

/// <summary>
/// Forward and back substitution for a block of vectors. Memory sets the pace, so each sweep reads the factor
/// strictly in sequence, up or down, and asks for what comes next while it computes.
/// </summary>
[SkipLocalsInit]
internal sealed class TriangularSolver(SymbolicFactor symbolic, FactorValues values) : IDisposable
{
    private const int Width = VectorBlock.Width, NodeLength = 3 * Width, StripNodes = Panel.MostWidth, LookAhead = 512;

    private readonly VectorBlock work = new(3 * symbolic.Schedule.NodesAndSlots);

    public void Solve(VectorBlock rightSides, VectorBlock solutions)
    {
        // Up the tree and down again, in one pipeline.
        var branches = symbolic.Schedule.Branches;
        int last = 2 * branches.Length - 1;
        var pipeline = new Pipeline(last + 1);
        pipeline.Run(piece =>
        {
            if (piece < branches.Length)
            {
                branches[piece].Children.ForEach(child => pipeline.Await(child.Place));
                Forward(branches[piece], rightSides);
            }
            else
            {
                var branch = branches[last - piece];
                pipeline.Await(branch.Parent is { } parent ? last - parent.Place : branch.Place);
                Backward(branch, solutions);
            }
        });
    }

    public void Dispose() => work.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Forward(Branch branch, VectorBlock rightSides)
    {
        Collect(branch, rightSides);
        var scratch = RowKernels.Aligned(stackalloc double[Panel.MostWidth * NodeLength + Simd.MostLanes]);
        for (int index = 0; index < branch.Panels.Length; index++)
        {
            var panel = branch.Panels[index];
            int[] slots = branch.Slots[index];
            var own = work.Rows(3 * panel.First, 3 * panel.Width);
            own.Values.CopyTo(scratch);
            MatrixProduct.Run(values.Rows(panel, 0, panel.Width), new(scratch, own.Rows, Width), own, Target.Overwrite, LookAhead);
            for (int start = panel.Width; start < slots.Length; start += StripNodes)
            {
                int count = Math.Min(StripNodes, slots.Length - start);
                MatrixProduct.Run(values.Rows(panel, start, start + count), own, new(scratch, 3 * count, Width), Target.Overwrite, Math.Max(LookAhead, 6 * own.Rows));
                for (int i = 0; i < count; i++)
                {
                    RowKernels.AddScaled(work.Node(slots[start + i]), -1, scratch.Slice(i * NodeLength, NodeLength));
                }
            }
        }
    }

    /// <summary>Starts a branch from the right-hand sides and from what its children owe.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Collect(Branch branch, VectorBlock rightSides)
    {
        for (int node = branch.Panels[0].First; node < branch.Panels[^1].End; node++)
        {
            rightSides.Node(symbolic.Order[node]).CopyTo(work.Node(node));
        }

        work.Rows(3 * branch.FirstSlot, 3 * branch.Boundary.Length).Values.Clear();
        for (int child = 0; child < branch.Children.Count; child++)
        {
            int from = branch.Children[child].FirstSlot;
            foreach (int slot in branch.ChildSlots[child])
            {
                RowKernels.AddScaled(work.Node(slot), 1, work.Node(from++));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Backward(Branch branch, VectorBlock solutions)
    {
        var scratch = RowKernels.Aligned(stackalloc double[Panel.MostWidth * NodeLength + Simd.MostLanes]);
        for (int index = branch.Panels.Length - 1; index >= 0; index--)
        {
            var panel = branch.Panels[index];
            var own = work.Rows(3 * panel.First, 3 * panel.Width);
            for (int end = panel.Rows.Length; end > panel.Width; end -= StripNodes)
            {
                int start = Math.Max(panel.Width, end - StripNodes);
                for (int row = start; row < end; row++)
                {
                    work.Node(panel.Rows[row]).CopyTo(scratch[((row - start) * NodeLength)..]);
                }

                var strip = values.Rows(panel, start, end);
                MatrixProduct.Run(strip.Transposed, new(scratch, strip.Rows, Width), own, Target.Subtract, -Math.Max(LookAhead, strip.Values.Length));
            }

            own.Values.CopyTo(scratch);
            var inverse = values.Rows(panel, 0, panel.Width);
            MatrixProduct.Run(inverse.Transposed, new(scratch, own.Rows, Width), own, Target.Overwrite, -Math.Max(LookAhead, inverse.Values.Length));
            for (int node = panel.First; node < panel.End; node++)
            {
                work.Node(node).CopyTo(solutions.Node(symbolic.Order[node]));
            }
        }
    }
}
