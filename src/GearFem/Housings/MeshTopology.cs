using System.Runtime.CompilerServices;
using GearFem.Model;
using GearFem.Numerics.Sparse;

namespace GearFem.Housings;

/// <summary>
/// Checks how the elements meet. A mesh that hangs together by faces has exactly six rigid modes; one that does not
/// has more, and frequencies that say nothing about the assembled housing.
/// </summary>
internal static class MeshTopology
{
    private const int Faces = 4, PartsNamed = 5;

    /// <param name="mesh">Its elements are all numbered in the positive sense. Only their corners are read.</param>
    public static void RequireOneBody(SolidMesh mesh, RawMesh raw)
    {
        int[] partOf = FindParts(mesh, raw);
        if (partOf.AsSpan().ContainsAnyExcept(0))
        {
            var parts = Enumerable.Range(0, partOf.Length).GroupBy(element => partOf[element])
                .Select(part => Measure(mesh, part)).OrderByDescending(part => part.Volume).ToList();
            var named = parts.Take(PartsNamed).Select(part => $"{part.Volume * 1e9:G4} mm³ around {RawMesh.InMillimetres(part.Centre)}");
            throw new InputException(
                raw.Locate(-1),
                $"the housing falls into {parts.Count} loose parts that share no face: {string.Join("; ", named)}{(parts.Count > PartsNamed ? "; and smaller ones" : "")}. "
                + "Join them into one solid, or leave out those that do not belong to it.");
        }
    }

    /// <summary>For each element, the first element of its part.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] FindParts(SolidMesh mesh, RawMesh raw)
    {
        // A face is filed under its lowest corner. Its key holds the other two and, in the last bit, its sense.
        int[] lowest = new int[mesh.ElementCount * Faces], leader = Permutation.Identity(mesh.ElementCount);
        long[] keys = new long[lowest.Length];
        for (int face = 0; face < lowest.Length; face++)
        {
            var nodes = mesh.Element(face / Faces);
            var corners = Tetrahedron.FaceCorners.Slice(3 * (face % Faces), 3);
            int a = nodes[corners[0]], b = nodes[corners[1]], c = nodes[corners[2]];
            (a, b, c) = a < b && a < c ? (a, b, c) : b < c ? (b, c, a) : (c, a, b);
            (lowest[face], keys[face]) = (a, (long)Math.Min(b, c) << 32 | (long)Math.Max(b, c) << 1 | (b < c ? 0L : 1L));
        }

        var facesAt = Graph.Grouping(mesh.Nodes.Length, lowest);
        for (int corner = 0; corner < facesAt.Count; corner++)
        {
            var faces = facesAt[corner];
            for (int i = 0; i < faces.Length; i++)
            {
                foreach (int other in faces[..i])
                {
                    long difference = keys[faces[i]] ^ keys[other];
                    if (difference == 0)
                    {
                        throw raw.Fault(faces[i] / Faces, "overlaps its neighbour, or is listed twice. Mesh the part again.");
                    }

                    if (difference == 1)
                    {
                        int first = Leader(leader, faces[i] / Faces), second = Leader(leader, other / Faces);
                        leader[Math.Max(first, second)] = Math.Min(first, second);
                    }
                }
            }
        }

        for (int element = 0; element < leader.Length; element++)
        {
            leader[element] = leader[leader[element]];
        }

        return leader;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Leader(int[] leader, int element)
    {
        while (leader[element] != element)
        {
            element = leader[element] = leader[leader[element]];
        }

        return element;
    }

    private static (double Volume, Vector3 Centre) Measure(SolidMesh mesh, IEnumerable<int> elements)
    {
        var corners = new Vector3[Tetrahedron.Corners];
        var moment = Vector3.Zero;
        double total = 0;
        foreach (int element in elements)
        {
            mesh.Gather(element, corners);
            double volume = Tetrahedron.StraightVolume(corners);
            total += volume;
            moment += volume / 4 * (corners[0] + corners[1] + corners[2] + corners[3]);
        }

        return (total, moment / total);
    }
}
