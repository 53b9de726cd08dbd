namespace GearFem.Model;

internal sealed record Shaft
{
    /// <summary>Two axes closer than this, in metres, are one. Users round the origins that they type.</summary>
    private const double AxisTolerance = 1e-5;

    public required string Name { get; init; }

    public required Material Material { get; init; }

    public Vector3 Origin { get; init; }

    public Frame Frame { get; init; } = Frame.Along(Vector3.UnitX);

    public required IReadOnlyList<Section> Sections { get; init; }

    public IReadOnlyList<ShaftPart> Parts { get; init; } = [];

    /// <summary>The ISO 21940 grade: eccentricity times speed, in m/s.</summary>
    public double? BalanceGrade { get; init; }

    public SourceLocation Location { get; init; }

    public double Length => Sections.Sum(section => section.Length);

    public IEnumerable<Bearing> Bearings => Parts.OfType<Bearing>();

    /// <summary>A clamped shaft is a pin: it never turns.</summary>
    public bool IsClamped => Bearings.Any(bearing => bearing.Clamped);

    public Vector3 PointAt(double x) => Origin + x * Frame.X;

    /// <summary>How far along this shaft a point lies.</summary>
    public double PositionOf(Vector3 point) => Frame.X.Dot(point - Origin);

    public bool IsParallelTo(Shaft other) => Frame.X.Cross(other.Frame.X).Length < 1e-6;

    public bool IsCoaxialWith(Shaft other) => IsParallelTo(other) && Frame.Across(other.Origin - Origin).Length < AxisTolerance;

    /// <summary>The outer diameter. At a shoulder it is the smaller one, on which a part sits.</summary>
    public double DiameterAt(double x)
    {
        double start = 0, smallest = double.PositiveInfinity, slack = 1e-9 * Length;
        foreach (Section section in Sections)
        {
            if (x >= start - slack && x <= start + section.Length + slack)
            {
                smallest = Math.Min(smallest, double.Lerp(section.Diameter, section.EndDiameter, (x - start) / section.Length));
            }

            start += section.Length;
        }

        return smallest;
    }
}

/// <summary>A length of shaft. Its diameter and bore run straight from their start to their end values.</summary>
internal sealed record Section(double Length, double Diameter, double Bore, double EndDiameter, double EndBore)
{
    public Section(double length, double diameter, double bore = 0)
        : this(length, diameter, bore, diameter, bore)
    {
    }
}
