namespace GearFem.Housings.Elements;

/// <summary>The kind of each element of a mesh, and so where its nodes start in the connectivity.</summary>
internal sealed class ElementLayout
{
    public ElementLayout(ElementKind[] kinds)
    {
        (Kinds, Starts) = (kinds, new int[kinds.Length + 1]);
        for (int element = 0; element < kinds.Length; element++)
        {
            Starts[element + 1] = Starts[element] + kinds[element].Nodes;
        }
    }

    public ElementKind[] Kinds { get; }

    /// <summary>Lastly, where the last element ends.</summary>
    public int[] Starts { get; }

    public static ElementLayout OfTetrahedra(int count) => new([.. Enumerable.Repeat(Tetrahedron.Kind, count)]);
}
