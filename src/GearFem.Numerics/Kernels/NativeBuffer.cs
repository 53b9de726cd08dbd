using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GearFem.Numerics.Kernels;

/// <summary>Uninitialised doubles outside the managed heap: aligned, not limited to 2³¹, and given back at once.</summary>
internal sealed unsafe partial class NativeBuffer : SafeHandle
{
    private const int CacheLine = 64, HugePage = 2 << 20, AdviseHugePages = 14;

    private long length;

    public NativeBuffer(long length)
        : base(0, ownsHandle: true)
    {
        nuint bytes = checked((nuint)(length * sizeof(double)));
        bool huge = bytes >= HugePage && OperatingSystem.IsLinux();
        SetHandle((nint)NativeMemory.AlignedAlloc(bytes, huge ? HugePage : (nuint)CacheLine));
        this.length = length;
        if (huge)
        {
            // The first touch of small pages costs more than the arithmetic on them. A refusal only loses that gain.
            _ = Advise(handle, bytes, AdviseHugePages);
        }
    }

    public override bool IsInvalid => handle == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Slice(long start, int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(start | (length - start - count));
        return new((double*)handle + start, count);
    }

    protected override bool ReleaseHandle()
    {
        length = 0;
        NativeMemory.AlignedFree((void*)handle);
        return true;
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(nint address, nuint bytes, int advice);
}
