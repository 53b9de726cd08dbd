namespace GearFem.Formats.Meshes;

/// <summary>The numbers by which Gmsh's files name the types of element.</summary>
internal static class GmshElementTypes
{
    public const int Tetrahedron4 = 4, Tetrahedron10 = 11;

    public static bool IsPointOrLine(long type) => type is 15 or 1 or 8 or (>= 26 and <= 28) or (>= 62 and <= 66);

    /// <summary>Triangles and quadrangles of any order.</summary>
    public static bool IsSurface(long type) => type is 2 or 3 or 9 or 10 or 16 or (>= 20 and <= 25) or (>= 36 and <= 61);

    public static string Plural(long type) => type switch
    {
        5 => "8-node hexahedra",
        6 => "6-node prisms",
        7 => "5-node pyramids",
        12 => "27-node hexahedra",
        13 => "18-node prisms",
        14 => "14-node pyramids",
        17 => "20-node hexahedra",
        18 => "15-node prisms",
        19 => "13-node pyramids",
        29 => "20-node tetrahedra",
        30 => "35-node tetrahedra",
        31 => "56-node tetrahedra",
        _ => $"elements of Gmsh's type {type}",
    };
}
