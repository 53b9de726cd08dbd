using GearFem.Housings.Elements;

namespace GearFem.Formats.Meshes;

/// <summary>The numbers by which Gmsh's files name the types of element, and its order of their edges.</summary>
internal static class GmshElementTypes
{
    public static ListedSolid? Solid(long type) => type switch
    {
        4 => ListedSolid.Linear(Tetrahedron.Kind),
        5 => ListedSolid.Linear(Hexahedron.Kind),
        6 => ListedSolid.Linear(Wedge.Kind),
        11 => new(Tetrahedron.Kind, Tetrahedron.Kind.PlacesOf(0, 1, 1, 2, 2, 0, 3, 0, 3, 2, 3, 1)),
        17 => new(Hexahedron.Kind, Hexahedron.Kind.PlacesOf(0, 1, 0, 3, 0, 4, 1, 2, 1, 5, 2, 3, 2, 6, 3, 7, 4, 5, 4, 7, 5, 6, 6, 7)),
        18 => new(Wedge.Kind, Wedge.Kind.PlacesOf(0, 1, 0, 2, 0, 3, 1, 2, 1, 4, 2, 5, 3, 4, 3, 5, 4, 5)),
        _ => null,
    };

    /// <summary>Points, lines and faces, up to the fifth order: those come first in a file, and the error should name its solids.</summary>
    public static (int Corners, int Nodes)? Marker(long type) => type switch
    {
        15 => (1, 1),
        1 => (2, 2),
        8 => (2, 3),
        >= 26 and <= 28 => (2, (int)type - 22),
        2 => (3, 3),
        9 => (3, 6),
        20 => (3, 9),
        21 => (3, 10),
        22 => (3, 12),
        23 or 24 => (3, 15),
        25 => (3, 21),
        3 => (4, 4),
        16 => (4, 8),
        10 => (4, 9),
        36 => (4, 16),
        _ => null,
    };

    public static string Refusal(long type) =>
        $"{Plural(type)} are not supported. {MeshBuilder.Supported}{(type is 12 or 13 ? " Set Mesh.SecondOrderIncomplete = 1 in Gmsh." : "")}";

    private static string Plural(long type) => type switch
    {
        7 => "5-node pyramids",
        12 => "27-node hexahedra",
        13 => "18-node prisms",
        14 => "14-node pyramids",
        19 => "13-node pyramids",
        29 => "20-node tetrahedra",
        30 => "35-node tetrahedra",
        31 => "56-node tetrahedra",
        92 => "64-node hexahedra",
        _ => $"elements of Gmsh's type {type}",
    };
}
