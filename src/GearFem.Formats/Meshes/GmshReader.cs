using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GearFem.Housings;
using GearFem.Model;

namespace GearFem.Formats.Meshes;

/// <summary>Reads the tetrahedra of a text file in Gmsh's format 2.2 or 4.1.</summary>
internal sealed class GmshReader(MeshText text, double lengthUnit)
{
    private readonly NodeNumbers numbers = new();
    private readonly List<Vector3> nodes = [];
    private readonly List<int> connectivity = [], lines = [], surfaceNodes = [];
    private readonly HashSet<(int, int, int, int)> listed = [];
    private bool inBlocks;

    public RawMesh Read()
    {
        ReadFormat();
        for (string section = text.Word(); section.Length > 0; section = text.Word())
        {
            if (!section.StartsWith('$'))
            {
                throw text.Fault($"expected a section such as $Nodes, but found '{section}'.");
            }

            if (section is "$Nodes" or "$Elements")
            {
                ReadSection(section == "$Nodes" ? ReadNodes : ReadElements);
                text.Expect($"$End{section[1..]}");
            }
            else
            {
                text.SkipPast($"$End{section[1..]}");
            }
        }

        return new([.. nodes], [.. connectivity], Locator(text.File, lines))
        {
            Warnings = HasFreeSurfaces() ? ["The housing's mesh has surface elements that lie on no solid. They were left out: only solids carry stiffness and mass."] : [],
        };
    }

    // Static, so that the mesh does not keep the reader and the file's bytes alive.
    private static Func<int, SourceLocation> Locator(string file, List<int> lines) => element => new(file, element < 0 ? 0 : lines[element]);

    private void ReadFormat()
    {
        string first = text.Word();
        for (; first == "$Comments"; first = text.Word())
        {
            text.SkipPast("$EndComments");
        }

        if (first != "$MeshFormat")
        {
            throw text.Fault("this is not a Gmsh mesh, which starts with $MeshFormat. Give CAD files and Gmsh scripts as 'geometry'.");
        }

        string version = text.Word();
        if (version is not ("2" or "2.0" or "2.1" or "2.2" or "4.1"))
        {
            throw text.Fault($"Gmsh's format '{version}' is not supported. Save the mesh in format 4.1 or 2.2.");
        }

        if (text.Integer() != 0)
        {
            throw text.Fault("binary Gmsh meshes are not supported. Save the mesh as text (Mesh.Binary = 0).");
        }

        inBlocks = version == "4.1";
        text.SkipPast("$EndMeshFormat");
    }

    /// <summary>Format 2.2 has one list. Format 4.1 has a block for each entity, whose header ends in a kind and a count.</summary>
    private void ReadSection(Action<long, int> readBlock)
    {
        int count = text.Count();
        if (!inBlocks)
        {
            readBlock(0, count);
            return;
        }

        int announced = text.Count();
        (_, _) = (text.Integer(), text.Integer());
        for (int block = 0; block < count; block++)
        {
            var (_, _, kind, size) = (text.Integer(), text.Integer(), text.Integer(), text.Count());
            readBlock(kind, size);
            announced -= size;
        }

        if (announced != 0)
        {
            throw text.Fault("the section's blocks do not hold the number of items that its header announces.");
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadNodes(long parametric, int count)
    {
        for (int i = 0; inBlocks && i < count; i++)
        {
            ReadNodeNumber(nodes.Count + i);
        }

        for (int i = 0; i < count; i++)
        {
            if (!inBlocks)
            {
                ReadNodeNumber(nodes.Count);
            }

            nodes.Add(lengthUnit * new Vector3(text.Number(), text.Number(), text.Number()));
            while (parametric != 0 && text.LineGoesOn())
            {
                text.Number();
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReadNodeNumber(int index)
    {
        long number = text.Integer();
        if (!numbers.TryAdd(number, index))
        {
            throw text.Fault($"node {number} is defined twice.");
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadElements(long type, int count)
    {
        for (int i = 0; i < count; i++)
        {
            text.Integer();
            if (!inBlocks)
            {
                type = text.Integer();
                for (int tags = text.Count(); tags > 0; tags--)
                {
                    text.Integer();
                }
            }

            if (type is GmshElementTypes.Tetrahedron4 or GmshElementTypes.Tetrahedron10)
            {
                ReadTetrahedron(type == GmshElementTypes.Tetrahedron4 ? Tetrahedron.Corners : Tetrahedron.Nodes);
            }
            else if (GmshElementTypes.IsSurface(type) || GmshElementTypes.IsPointOrLine(type))
            {
                while (text.LineGoesOn())
                {
                    long number = text.Integer();
                    if (GmshElementTypes.IsSurface(type))
                    {
                        surfaceNodes.Add(IndexOf(number));
                    }
                }
            }
            else
            {
                throw text.Fault($"{GmshElementTypes.Plural(type)} are not supported. Mesh the housing with tetrahedra of 4 or 10 nodes.");
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadTetrahedron(int nodeCount)
    {
        Span<int> element = [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1];
        int read = 0;
        while (read < nodeCount && text.LineGoesOn())
        {
            element[read++] = IndexOf(text.Integer());
        }

        if (read < nodeCount || text.LineGoesOn())
        {
            throw text.Fault($"this tetrahedron must list exactly {nodeCount} nodes.");
        }

        // Gmsh has the last two edges the other way round from VTK, Abaqus and Nastran.
        (element[8], element[9]) = (element[9], element[8]);

        // Format 2.2 repeats an element for each physical group that it is in.
        if (inBlocks || listed.Add((element[0], element[1], element[2], element[3])))
        {
            connectivity.AddRange(element);
            lines.Add(text.Line);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int IndexOf(long number) => numbers.Find(number) is >= 0 and int index ? index : throw Undefined(number);

    private InputException Undefined(long number) => text.Fault($"node {number} is not defined.");

    private bool HasFreeSurfaces()
    {
        bool[] inSolid = new bool[nodes.Count + 1];
        foreach (int node in surfaceNodes.Count == 0 ? [] : CollectionsMarshal.AsSpan(connectivity))
        {
            inSolid[node + 1] = true; // shifted, for the -1 of a missing edge node
        }

        return surfaceNodes.Exists(node => !inSolid[node + 1]);
    }
}
