using GearFem.Model;

namespace GearFem.Formats.Cases;

/// <summary>Reads the block <c>housing</c>.</summary>
/// <param name="folder">The case's, from which its files are found.</param>
internal sealed class HousingReader(Materials materials, string folder)
{
    public Housing Read(Fields fields)
    {
        var (geometry, mesh, frequencies) = (fields["geometry"], fields["mesh"], fields["frequencies"]);
        if (new[] { geometry, mesh, frequencies }.Count(source => source is not null) != 1)
        {
            fields.Fault("needs exactly one of 'geometry', 'mesh' and 'frequencies'.");
        }

        Material? material = ((geometry ?? mesh) is null ? fields["material"] : fields.Need("material")) is { } named ? materials.Resolve(named) : null;
        if (material?.Density == 0 && frequencies is null)
        {
            fields.Fault($"is of '{material.Name}', whose density is zero, so it has no modes.");
        }

        fields["supports"]?.Choice(["free"]);
        return new()
        {
            Geometry = FileOf(geometry),
            Mesh = FileOf(mesh),
            Frequencies = frequencies is null ? null : ReadFrequencies(frequencies),
            Material = material,
            ElementSize = fields["element_size"]?.Number(Dimension.Length, Bounds.Size),
            LengthUnit = fields["length_unit"] is { } unit ? ReadLengthUnit(unit) : 1e-3,
            Modes = fields["modes"]?.Count(1, GearFem.Housings.ModeRange.Limit),
            Location = fields.Location,
        };
    }

    private static double[] ReadFrequencies(Value value) =>
        value.Items(CaseLimits.HousingFrequencies).Select(item => item.Number(Dimension.Frequency, Bounds.Positive)).Order().ToArray() is { Length: > 0 } frequencies
            ? frequencies
            : value.Fault<double[]>("needs at least one frequency.", []);

    private static double ReadLengthUnit(Value value) => Unit.Parse(value.Scalar ?? "")?.In(new(1, Length: 1)) ?? value.Fault("must be a unit of length, such as mm, m or in.", 1e-3);

    private string? FileOf(Value? value)
    {
        if (value is null)
        {
            return null;
        }

        string path = Path.Combine(folder, value.Text().Replace('\\', '/'));
        if (value.Scalar is not null && !File.Exists(path))
        {
            value.Report($"there is no file '{path}'. Paths count from the case file's folder.");
        }

        return path;
    }
}
