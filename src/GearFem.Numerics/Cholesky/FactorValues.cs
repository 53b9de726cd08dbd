using System.Runtime.CompilerServices;
using GearFem.Numerics.Kernels;

namespace GearFem.Numerics.Cholesky;

/// <summary>The numbers of a factor. Each panel's top square holds the inverse of its triangle, so solves need only products.</summary>
internal sealed class FactorValues(SymbolicFactor symbolic) : IDisposable
{
    private readonly NativeBuffer buffer = new(symbolic.Entries);

    /// <summary>Each pivot's sign; 0 where the pivot was zero or not a number.</summary>
    public int[] Signs { get; } = new int[3 * symbolic.Order.Length];

    /// <summary>A panel's rows from one node of its list to another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MatrixView Rows(Panel panel, int start, int end)
    {
        int nodeLength = 9 * panel.Width;
        return new(buffer.Slice(panel.Offset + start * nodeLength, (end - start) * nodeLength), 3 * (end - start), 3 * panel.Width);
    }

    public void Dispose() => buffer.Dispose();
}
