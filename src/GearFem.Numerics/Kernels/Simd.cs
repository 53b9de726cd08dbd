using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace GearFem.Numerics.Kernels;

internal enum SimdWidth
{
    Bits128,
    Bits256,
    Bits512,
}

/// <summary>The few vector operations that the kernels need, so that each is written once for all widths.</summary>
internal unsafe interface ISimd<TVector>
    where TVector : struct
{
    static abstract int Lanes { get; }

    static abstract TVector Load(double* source);

    static abstract TVector Broadcast(double value);

    static abstract TVector MultiplyAdd(TVector left, TVector right, TVector addend);

    static abstract void Store(TVector value, double* target);
}

internal static class Simd
{
    /// <summary>Doubles in the widest vector. Rows padded to a multiple of this suit every width.</summary>
    public const int MostLanes = 8;

    public static SimdWidth Widest =>
        Avx512F.IsSupported ? SimdWidth.Bits512 : Avx.IsSupported ? SimdWidth.Bits256 : SimdWidth.Bits128;

    public static int Padded(int length) => (length + MostLanes - 1) / MostLanes * MostLanes;
}

internal readonly unsafe struct Simd512 : ISimd<Vector512<double>>
{
    public static int Lanes => 8;

    public static Vector512<double> Load(double* source) => Vector512.Load(source);

    public static Vector512<double> Broadcast(double value) => Vector512.Create(value);

    public static Vector512<double> MultiplyAdd(Vector512<double> left, Vector512<double> right, Vector512<double> addend) =>
        Vector512.MultiplyAddEstimate(left, right, addend);

    public static void Store(Vector512<double> value, double* target) => value.Store(target);
}

internal readonly unsafe struct Simd256 : ISimd<Vector256<double>>
{
    public static int Lanes => 4;

    public static Vector256<double> Load(double* source) => Vector256.Load(source);

    public static Vector256<double> Broadcast(double value) => Vector256.Create(value);

    public static Vector256<double> MultiplyAdd(Vector256<double> left, Vector256<double> right, Vector256<double> addend) =>
        Vector256.MultiplyAddEstimate(left, right, addend);

    public static void Store(Vector256<double> value, double* target) => value.Store(target);
}

internal readonly unsafe struct Simd128 : ISimd<Vector128<double>>
{
    public static int Lanes => 2;

    public static Vector128<double> Load(double* source) => Vector128.Load(source);

    public static Vector128<double> Broadcast(double value) => Vector128.Create(value);

    public static Vector128<double> MultiplyAdd(Vector128<double> left, Vector128<double> right, Vector128<double> addend) =>
        Vector128.MultiplyAddEstimate(left, right, addend);

    public static void Store(Vector128<double> value, double* target) => value.Store(target);
}
