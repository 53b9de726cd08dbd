using GearFem.Model;
using GearFem.Numerics.Cholesky;
using GearFem.Numerics.Eigen;
using GearFem.Numerics.Sparse;

namespace GearFem.Housings;

/// <summary>The bytes that a housing's modes will take, known before any of them is allocated.</summary>
/// <param name="Matrices">The stiffness, the mass and the factor.</param>
internal readonly record struct MemoryBudget(long Matrices, long Vectors)
{
    // Small features keep their elements whatever the size, so a suggestion leaves room.
    private const double Margin = 1.2;

    public long Total => Matrices + Vectors;

    public static MemoryBudget Of(SymbolicFactor symbolic, Graph pattern, int modes) =>
        new(symbolic.Entries * sizeof(double) + Pencil.BytesFor(pattern), Eigensolver.BytesForVectors(3 * pattern.Count, modes));

    /// <exception cref="SolverException">The mesh cannot fit. The message names an element size that should.</exception>
    public void Require(long free, SolidMesh mesh)
    {
        if (Total <= free)
        {
            return;
        }

        // The nodes of a thin wall fall with the square of the size. Those of a thick part fall faster, and so does the factor.
        double size = ElementSize(mesh), fitting = size * Math.Sqrt(Margin * Total / Math.Max(free, 1));
        string advice = fitting < mesh.Diagonal()
            ? $"Its elements measure about {Dimension.Length.Show(size, 2)}; an element size of {Dimension.Length.Show(RoundedUp(fitting), 2)} should fit, unless small features set the mesh. Or ask for fewer modes."
            : "Free some memory.";
        throw new SolverException($"The housing's {3L * mesh.Nodes.Length:N0} unknowns need about {Total / 1e9:G3} GB of memory, but {free / 1e9:G3} GB are free. {advice}");
    }

    /// <summary>The mean length of the edges, by volume, so that the many small elements at small features do not count.</summary>
    private static double ElementSize(SolidMesh mesh)
    {
        double sum = 0, total = 0;
        for (int element = 0; element < mesh.ElementCount; element++)
        {
            Span<int> nodes = mesh.Element(element);
            int[] ends = mesh.Kind(element).EdgeEnds;
            double volume = mesh.Volume(element);
            for (int end = 0; end < ends.Length; end += 2)
            {
                sum += volume * (mesh.Nodes[nodes[ends[end]]] - mesh.Nodes[nodes[ends[end + 1]]]).Length / (ends.Length / 2);
            }

            total += volume;
        }

        return sum / total;
    }

    /// <summary>To two digits.</summary>
    private static double RoundedUp(double value)
    {
        double step = Math.Pow(10, Math.Floor(Math.Log10(value)) - 1);
        return Math.Ceiling(value / step) * step;
    }
}
