using GearFem.Checks;
using GearFem.Model;
using GearFem.Results;

namespace GearFem.Bearings;

/// <summary>A rolling bearing under one load case: its basic rating life by ISO 281 and its static safety by ISO 76.</summary>
/// <param name="Owner">The shaft or stage whose limits also apply to it.</param>
/// <param name="Speed">Of one ring against the other.</param>
internal sealed record BearingDuty(string Name, string Owner, RollingBearing Bearing, bool TwoRows, double Radial, double Axial, double Speed)
{
    public LoadFactors Factors => LoadFactors.Of(Bearing, TwoRows, Axial);

    public double EquivalentLoad => Applying.X * Radial + Applying.Y * Axial;

    /// <summary>L10 in seconds: infinite at rest or without load, and null without a rating.</summary>
    public double? Life => Bearing.DynamicRating is { } rating
        ? Math.Pow(rating / EquivalentLoad, Bearing.HasBalls ? 3 : 10.0 / 3) * 1e6 * Math.Tau / Math.Abs(Speed)
        : null;

    public double? StaticSafety => Bearing.StaticRating / Factors.Static(Radial, Axial);

    private (double X, double Y) Applying => Factors.Applying(Radial, Axial);

    /// <summary>The more loaded of a planet's bearings. They share its force evenly, and the outermost take its tilting moment.</summary>
    /// <param name="moment">About the tangent, so that it adds to the outward force on one bearing.</param>
    public static BearingDuty InOrbit(string name, string stage, OrbitBearings bearings, double tangential, double outward, double moment, double width, double speed)
    {
        double couple = bearings.Count == 1 ? 0 : moment / (bearings.Spacing ?? width * (bearings.Count - 1) / bearings.Count);
        double radial = double.Hypot(tangential / bearings.Count, Math.Abs(outward) / bearings.Count + couple);
        return new(name, stage, bearings.Bearing, TwoRows: false, radial, 0, speed);
    }

    public IEnumerable<Check> CheckLoad(Limits limits)
    {
        Limit? stated = limits.Find(LimitKind.StaticSafety, Name, Owner);
        Limit least = stated ?? new(1, "ours: the load stays within the static rating of ISO 76");
        if (StaticSafety is { } safety && double.IsFinite(safety))
        {
            yield return Check.AtLeast("static_safety", Name, safety, least, Dimension.Number);
        }
        else if (stated is null && Bearing.StaticRating is null && Factors.Static(Radial, Axial) > Bearing.DynamicRating / 4)
        {
            // A small ball bearing's static rating can be as little as a third of its dynamic one.
            yield return Check.NotMade(LimitKind.StaticSafety, Name, least, "'static_rating', and its load is over a quarter of its dynamic one");
        }

        if (Bearing.DynamicRating is { } rating && Speed != 0 && EquivalentLoad > rating / 2)
        {
            yield return Check.AtMost("life_formula_range", Name, EquivalentLoad, new(rating / 2, "ISO 281: half the dynamic rating"), Dimension.Force, Status.Warn)
                .Advise("Above this load the life formula may not hold.");
        }

        if (Axial > 0 && Factors.Y == 0)
        {
            yield return Check.AtMost("unrated_thrust", Name, Axial, new(0, "ISO 281 rates this type for radial load only"), Dimension.Force, Status.Warn)
                .Advise("This thrust is in neither its life nor its static safety. Ask the maker what the ribs can take.");
        }
    }

    public ResultGroup Describe() => new()
    {
        { "equivalent_load", EquivalentLoad, Dimension.Force },
        { "static_equivalent_load", Factors.Static(Radial, Axial), Dimension.Force },
        { "e", double.IsFinite(Factors.E) ? Factors.E : null },
        { "x", Applying.X },
        { "y", Applying.Y },
        { "life", Life, Dimension.Time },
        { "static_safety", StaticSafety },
    };
}
