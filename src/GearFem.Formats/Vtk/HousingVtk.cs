using System.Globalization;
using System.Runtime.CompilerServices;
using GearFem.Housings;

namespace GearFem.Formats.Vtk;

/// <summary>The housing with all its mode shapes, in one file for ParaView, in mm.</summary>
internal static class HousingVtk
{
    public const string FileName = "housing.vtu";

    // A mode has no size of its own. At this share of the diagonal, Warp By Vector shows it well with a factor of 1.
    private const double Amplitude = 0.05;

    /// <summary>Writes nothing for a housing whose frequencies were given.</summary>
    public static void Write(HousingResult result, string folder)
    {
        if (result.Mesh is not { } mesh)
        {
            return;
        }

        double[] points = new double[3 * mesh.Nodes.Length];
        for (int node = 0; node < mesh.Nodes.Length; node++)
        {
            (points[3 * node], points[3 * node + 1], points[3 * node + 2]) = 1e3 * mesh.Nodes[node];
        }

        var file = new VtuFile(points, mesh.Connectivity, VtuFile.QuadraticTetrahedron, Tetrahedron.Nodes);
        file.FieldData.Add(VtuFileArray.Of("frequencies_Hz", result.Frequencies.ToArray()));
        double amplitude = Amplitude * 1e3 * mesh.Diagonal();
        for (int mode = 0; mode < result.Shapes.Count; mode++)
        {
            // Padded numbers keep the modes in order in ParaView's alphabetical lists.
            string name = string.Create(CultureInfo.InvariantCulture, $"mode_{mode + 1:000}_{result.Frequencies[mode]:F1}_Hz");
            file.PointData.Add(VtuFileArray.Of(name, Scaled(result.Shapes[mode], amplitude), 3));
        }

        Directory.CreateDirectory(folder);
        string path = Path.Combine(folder, FileName), partial = $"{path}.partial";
        try
        {
            using (var stream = File.Create(partial))
            {
                file.Write(stream);
            }

            File.Move(partial, path, overwrite: true);
        }
        finally
        {
            File.Delete(partial);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static float[] Scaled(float[] shape, double amplitude)
    {
        double largestSquare = 0;
        for (int i = 0; i < shape.Length; i += 3)
        {
            double x = shape[i], y = shape[i + 1], z = shape[i + 2], square = x * x + y * y + z * z;
            largestSquare = square > largestSquare ? square : largestSquare;
        }

        float scale = (float)(amplitude / Math.Sqrt(largestSquare));
        float[] scaled = GC.AllocateUninitializedArray<float>(shape.Length);
        for (int i = 0; i < shape.Length; i++)
        {
            scaled[i] = scale * shape[i];
        }

        return scaled;
    }
}
