using System.Runtime.CompilerServices;
using GearFem.Numerics.Kernels;

namespace GearFem.Numerics.Sparse;

/// <summary>
/// Eight long vectors, with their entries side by side for each unknown. Memory limits every pass over a sparse
/// matrix, so eight cost little more than one. A new block is uninitialised.
/// </summary>
internal sealed class VectorBlock(int length) : IDisposable
{
    public const int Width = Simd.MostLanes;

    private readonly NativeBuffer buffer = new((long)length * Width);

    public int Length => length;

    public Span<double> Values
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => buffer.Slice(0, length * Width);
    }

    public ref double this[int unknown, int vector]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Values[unknown * Width + vector];
    }

    public static VectorBlock Zero(int length)
    {
        var block = new VectorBlock(length);
        block.Values.Clear();
        return block;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MatrixView Rows(int first, int count) => new(buffer.Slice((long)first * Width, count * Width), count, Width);

    /// <summary>The entries of a node's three unknowns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Node(int node) => buffer.Slice(3L * Width * node, 3 * Width);

    public void Dispose() => buffer.Dispose();
}
