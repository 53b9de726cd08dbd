namespace GearFem.Model;

/// <summary>How the gearbox is used, as far as its strength depends on that.</summary>
internal sealed record Service
{
    /// <summary>In seconds. Null is unlimited.</summary>
    public double? Life { get; init; }

    /// <summary>KA: the load that fatigues as the real, uneven one does, over the nominal load.</summary>
    public double? ApplicationFactor { get; init; }

    /// <summary>The largest load that ever occurs, over the nominal load.</summary>
    public double? PeakFactor { get; init; }

    /// <summary>Kinematic, at 40 °C.</summary>
    public double? OilViscosity { get; init; }

    public LoadCycle LoadCycle { get; init; }

    public Service Under(LoadCase loadCase) => this with { ApplicationFactor = loadCase.ApplicationFactor ?? ApplicationFactor, PeakFactor = loadCase.PeakFactor ?? PeakFactor };

    /// <summary>What a part must bear once, over the nominal load.</summary>
    public double LargestFactor => Math.Max(ApplicationFactor ?? 1, PeakFactor ?? 1);
}

/// <summary>How a shaft's torque and thrust come and go.</summary>
internal enum LoadCycle
{
    /// <summary>From zero, or from the most opposite value of any load case.</summary>
    Pulsating,
    Steady,
    Alternating,
}

/// <summary>How the teeth of a stage are made. What is null is assumed, with a warning.</summary>
internal sealed record ToothFinish
{
    /// <summary>Of ISO 1328-1.</summary>
    public int? AccuracyGrade { get; init; }

    /// <summary>Rz.</summary>
    public double? FlankRoughness { get; init; }

    /// <summary>Rz.</summary>
    public double? RootRoughness { get; init; }

    /// <summary>Of the basic rack, in modules.</summary>
    public double? RootRadius { get; init; }

    /// <summary>Rates the root by the simpler method that loads the tooth at its tip.</summary>
    public bool LoadAtTip { get; init; }

    public double? TipRelief { get; init; }

    /// <summary>Across the whole face. Positive relieves the end that lies further along the pinion's or sun's shaft.</summary>
    public double LeadCorrection { get; init; }
}

/// <summary>The housing as a cooler.</summary>
/// <param name="Stages">Those inside it. Null is all.</param>
internal sealed record Cooling(double Area, double Ambient, IReadOnlyList<string>? Stages)
{
    /// <summary>Null takes that of a cube with this area.</summary>
    public double? Height { get; init; }

    /// <summary>What the stages' efficiencies leave out, such as the loss in seals.</summary>
    public double OtherLosses { get; init; }

    /// <summary>The power that an oil cooler takes away.</summary>
    public double Cooler { get; init; }

    public StatedFactors? Factors { get; init; }
}
