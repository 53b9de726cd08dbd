using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GearFem.Numerics.Kernels;

/// <summary>Operations on runs of doubles, in the vector width that the runtime prefers.</summary>
internal static class RowKernels
{
    /// <summary>target += factor × source</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        ref double to = ref MemoryMarshal.GetReference(target[..source.Length]);
        ref double from = ref MemoryMarshal.GetReference(source);
        var factors = new Vector<double>(factor);
        nuint i = 0, length = (nuint)source.Length, lanes = (nuint)Vector<double>.Count;
        for (; i + lanes <= length; i += lanes)
        {
            Vector.MultiplyAddEstimate(factors, Vector.LoadUnsafe(ref from, i), Vector.LoadUnsafe(ref to, i)).StoreUnsafe(ref to, i);
        }

        for (; i < length; i++)
        {
            Unsafe.Add(ref to, i) = double.MultiplyAddEstimate(factor, Unsafe.Add(ref from, i), Unsafe.Add(ref to, i));
        }
    }

    /// <summary>A plane rotation: (x, y) becomes (cos·x + sin·y, cos·y − sin·x).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Rotate(Span<double> x, Span<double> y, double cos, double sin)
    {
        var xs = MemoryMarshal.Cast<double, Vector<double>>(x);
        var ys = MemoryMarshal.Cast<double, Vector<double>>(y);
        for (int i = 0; i < xs.Length; i++)
        {
            (xs[i], ys[i]) = (cos * xs[i] + sin * ys[i], cos * ys[i] - sin * xs[i]);
        }

        for (int i = xs.Length * Vector<double>.Count; i < x.Length; i++)
        {
            (x[i], y[i]) = (cos * x[i] + sin * y[i], cos * y[i] - sin * x[i]);
        }
    }

    /// <summary>Copies rows, which come in threes, into columns. The result's further columns become zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static unsafe void Transpose(in MatrixView source, in MatrixView result)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(result.Rows, source.Columns);
        ArgumentOutOfRangeException.ThrowIfLessThan(result.Columns, source.Rows);
        nint length = source.Columns, stride = result.Columns;
        result.Values.Clear();
        fixed (double* from = source.Values, to = result.Values)
        {
            for (nint row = 0; row + 3 <= source.Rows; row += 3)
            {
                double* entry = from + row * length, end = entry + length;
                for (double* column = to + row; entry < end; entry++, column += stride)
                {
                    column[0] = entry[0];
                    column[1] = entry[length];
                    column[2] = entry[2 * length];
                }
            }
        }
    }

    /// <summary>The part of scratch space on the stack that starts on a cache line; up to seven doubles are lost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe Span<double> Aligned(Span<double> stack) =>
        stack[(int)((-(nint)Unsafe.AsPointer(ref stack[0]) & 63) / sizeof(double))..];
}
