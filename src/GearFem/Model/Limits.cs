namespace GearFem.Model;

/// <summary>A limit that a case can set, by its key there.</summary>
internal sealed record LimitKind(string Key, Dimension Dimension)
{
    public static LimitKind GearDeflection { get; } = new("gear_deflection", Dimension.Length);

    public static LimitKind ShaftDeflection { get; } = new("shaft_deflection", Dimension.Length);

    public static LimitKind GearSlope { get; } = new("gear_slope", Dimension.Angle);

    public static LimitKind BearingSlope { get; } = new("bearing_slope", Dimension.Angle);

    public static LimitKind BearingLife { get; } = new("bearing_life", Dimension.Time);

    public static LimitKind StaticSafety { get; } = new("static_safety", Dimension.Number);

    public static LimitKind ContactRatio { get; } = new("contact_ratio", Dimension.Number);

    public static LimitKind TipThickness { get; } = new("tip_thickness", Dimension.Length);

    public static LimitKind TipClearance { get; } = new("tip_clearance", Dimension.Length);

    public static LimitKind ResonanceMargin { get; } = new("resonance_margin", Dimension.Percent);

    public static LimitKind CriticalSpeedMargin { get; } = new("critical_speed_margin", Dimension.Percent);

    public static LimitKind TorsionalMargin { get; } = new("torsional_margin", Dimension.Percent);

    public static LimitKind LogDecrement { get; } = new("log_decrement", Dimension.Number);

    public static LimitKind UnbalanceAmplitude { get; } = new("unbalance_amplitude", Dimension.Length);

    public static LimitKind ContactSafety { get; } = new("contact_safety", Dimension.Number);

    public static LimitKind RootSafety { get; } = new("root_safety", Dimension.Number);

    public static LimitKind PeakContactSafety { get; } = new("peak_contact_safety", Dimension.Number);

    public static LimitKind PeakRootSafety { get; } = new("peak_root_safety", Dimension.Number);

    public static LimitKind YieldSafety { get; } = new("yield_safety", Dimension.Number);

    public static LimitKind FatigueSafety { get; } = new("fatigue_safety", Dimension.Number);

    public static LimitKind Twist { get; } = new("twist", Dimension.Angle);

    public static LimitKind SlipSafety { get; } = new("slip_safety", Dimension.Number);

    public static LimitKind JointYieldSafety { get; } = new("joint_yield_safety", Dimension.Number);

    public static LimitKind OilTemperature { get; } = new("oil_temperature", Dimension.Temperature);
}

/// <summary>The limits that a case sets, for all of it (a null part) or for one part.</summary>
internal sealed record Limits
{
    public IReadOnlyDictionary<(string? Part, LimitKind Kind), double> Values { get; init; } = new Dictionary<(string?, LimitKind), double>();

    /// <summary>The limit of the first of the parts that has one, else that of the whole case.</summary>
    public Limit? Find(LimitKind kind, params string[] parts)
    {
        foreach (string? part in parts.Append<string?>(null))
        {
            if (Values.TryGetValue((part, kind), out double value))
            {
                return new(value, part is null ? $"the case's limits.{kind.Key}" : $"the case's limits.{part}.{kind.Key}");
            }
        }

        return null;
    }
}

/// <summary>A limit, and whose it is.</summary>
internal readonly record struct Limit(double Value, string Source);
