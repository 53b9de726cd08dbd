using GearFem.Model;
using GearFem.Results;
using MathNet.Numerics.RootFinding;

namespace GearFem.Gears;

/// <summary>Two cylindrical gears in mesh, as ISO 21771 defines it. The first is external; the second may be internal.</summary>
/// <param name="Width">The face width that both share.</param>
internal sealed record GearPair(Toothing First, Toothing Second, double CentreDistance, double Width)
{
    public ToothSystem System => First.System;

    /// <summary>The centre distance at which the base circles touch. No mesh exists at or below it.</summary>
    public double LeastCentreDistance => Math.Abs(First.BaseRadius + Second.Sign * Second.BaseRadius);

    public double ReferenceCentreDistance => Math.Abs(First.ReferenceRadius + Second.Sign * Second.ReferenceRadius);

    /// <summary>In the transverse plane.</summary>
    public double WorkingPressureAngle => Math.Acos(LeastCentreDistance / CentreDistance);

    public double ProfileShiftSum => First.ProfileShift + Second.ProfileShift;

    /// <summary>The sum of the profile shifts at which the teeth mesh at this centre distance without backlash.</summary>
    public double FittingProfileShiftSum =>
        (Toothing.Involute(WorkingPressureAngle) - Toothing.Involute(First.TransversePressureAngle)) / InvolutePerShift;

    /// <summary>The centre distance at which the profile shifts leave no backlash; NaN where there is none.</summary>
    public double TightCentreDistance
    {
        get
        {
            double involute = Toothing.Involute(First.TransversePressureAngle) + ProfileShiftSum * InvolutePerShift;
            return Brent.TryFindRoot(angle => Toothing.Involute(angle) - involute, 0, 1.5, 1e-14, 200, out double working)
                ? LeastCentreDistance / Math.Cos(working)
                : double.NaN;
        }
    }

    /// <summary>The length of the line of action between its points of tangency with the base circles.</summary>
    public double LineOfAction => CentreDistance * Math.Sin(WorkingPressureAngle);

    /// <summary>Where the second gear's tip meets the first gear's flank, along the line of action from that gear's base circle.</summary>
    public double FirstStartRoll => Second.Sign * (LineOfAction - Second.TipRoll);

    /// <summary>The same for the first gear's tip on the second gear's flank.</summary>
    public double SecondStartRoll => LineOfAction - Second.Sign * First.TipRoll;

    /// <summary>Counts no contact beyond a base circle, where there is no involute.</summary>
    public double TransverseContactRatio
    {
        get
        {
            double end = Second.Internal ? First.TipRoll : Math.Min(First.TipRoll, LineOfAction);
            return Math.Max(0, end - Math.Max(0, FirstStartRoll)) / First.TransverseBasePitch;
        }
    }

    /// <summary>Of one helix, where there are two.</summary>
    public double OverlapRatio => (System.DoubleHelical ? Width / 2 : Width) * Math.Sin(System.HelixAngle) / (Math.PI * System.Module);

    public double TotalContactRatio => TransverseContactRatio + OverlapRatio;

    /// <summary>The smaller of the two gaps between a tip and the root that faces it.</summary>
    public double TipClearance => Second.Sign * CentreDistance
        + Math.Min(-First.TipRadius - Second.Sign * Second.RootRadius, -First.RootRadius - Second.Sign * Second.TipRadius);

    private double InvolutePerShift => 2 * Math.Tan(System.PressureAngle) / (First.Teeth + Second.Sign * Second.Teeth);

    public double WorkingRadius(Toothing gear) => gear.BaseRadius / Math.Cos(WorkingPressureAngle);

    /// <summary>Why these gears cannot mesh at all, or null where they can.</summary>
    public string? Fault()
    {
        if (Second.Internal && Second.Teeth <= First.Teeth)
        {
            return $"internal gear '{Second.Name}' has {Second.Teeth} teeth, and needs more than the {First.Teeth} of '{First.Name}'.";
        }

        if (new[] { First, Second }.FirstOrDefault(gear => gear.RootRadius <= 0 || gear.Sign * (gear.TipRadius - gear.RootRadius) <= 0) is { } toothless)
        {
            return $"'{toothless.Name}' has a root diameter of {Dimension.Length.Show(2 * toothless.RootRadius)} and a tip diameter of "
                + $"{Dimension.Length.Show(2 * toothless.TipRadius)}, which leaves no teeth.";
        }

        if (CentreDistance > LeastCentreDistance && TransverseContactRatio > 0)
        {
            return null;
        }

        string tight = double.IsNaN(TightCentreDistance) ? "no centre distance" : $"a centre distance of {Dimension.Length.Show(TightCentreDistance, 6)}";
        return double.IsNaN(CentreDistance)
            ? $"the profile shifts of '{First.Name}' and '{Second.Name}' fit no centre distance."
            : $"'{First.Name}' and '{Second.Name}' cannot mesh with their axes {Dimension.Length.Show(CentreDistance, 6)} apart. Their teeth, module and profile shifts fit {tight}.";
    }

    public ResultGroup Describe() => new()
    {
        { "centre_distance", CentreDistance, Dimension.Length },
        { "reference_centre_distance", ReferenceCentreDistance, Dimension.Length },
        { "transverse_module", First.TransverseModule, Dimension.Length },
        { "transverse_pressure_angle", First.TransversePressureAngle, Dimension.Angle },
        { "working_pressure_angle", WorkingPressureAngle, Dimension.Angle },
        { "base_helix_angle", First.BaseHelixAngle, Dimension.Angle },
        { "transverse_base_pitch", First.TransverseBasePitch, Dimension.Length },
        { "working_pitch_diameters", [2 * WorkingRadius(First), 2 * WorkingRadius(Second)], Dimension.Length },
        { "profile_shift_sum", ProfileShiftSum },
        { "fitting_profile_shift_sum", FittingProfileShiftSum },
        { "transverse_contact_ratio", TransverseContactRatio },
        { "overlap_ratio", OverlapRatio },
        { "total_contact_ratio", TotalContactRatio },
        { "tip_clearance", TipClearance, Dimension.Length },
    };
}
