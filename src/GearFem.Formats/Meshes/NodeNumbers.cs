using System.Runtime.CompilerServices;

namespace GearFem.Formats.Meshes;

/// <summary>Maps the numbers that a file gives its nodes to indices. Most files count from 1, which needs no table.</summary>
internal sealed class NodeNumbers
{
    private readonly Dictionary<long, int> others = [];
    private int inSequence;

    /// <summary>Nodes are added in the order of their indices. False if the number is taken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryAdd(long number, int index)
    {
        if (index == inSequence && number == index + 1)
        {
            inSequence++;
            return true;
        }

        return Find(number) < 0 && others.TryAdd(number, index);
    }

    /// <summary>The index, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(long number) => number >= 1 && number <= inSequence ? (int)number - 1 : others.TryGetValue(number, out int index) ? index : -1;
}
