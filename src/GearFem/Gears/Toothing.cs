using GearFem.Model;
using GearFem.Results;

namespace GearFem.Gears;

/// <summary>
/// The involute geometry of one cylindrical gear, as ISO 21771 defines it. Radii are positive, also those
/// of an internal gear; <see cref="Sign"/> carries the difference.
/// </summary>
internal sealed record Toothing(string Name, ToothSystem System, int Teeth, double Width, double ProfileShift, bool Internal, double? StatedTipDiameter)
{
    public static Toothing Of(Gear gear, ToothSystem system) =>
        new(gear.Name, system, gear.Teeth, gear.Width, gear.ProfileShift, gear.Internal, gear.TipDiameter);

    public static Toothing Of(string name, Wheel wheel, ToothSystem system, double defaultWidth, bool isInternal = false) =>
        new(name, system, wheel.Teeth, wheel.Width ?? defaultWidth, wheel.ProfileShift, isInternal, wheel.TipDiameter);

    public int Sign => Internal ? -1 : 1;

    public double TransverseModule => System.Module / Math.Cos(System.HelixAngle);

    public double TransversePressureAngle => Math.Atan(Math.Tan(System.PressureAngle) / Math.Cos(System.HelixAngle));

    public double BaseHelixAngle => Math.Atan(Math.Tan(System.HelixAngle) * Math.Cos(TransversePressureAngle));

    public double VirtualTeeth => Teeth / (Math.Pow(Math.Cos(BaseHelixAngle), 2) * Math.Cos(System.HelixAngle));

    public double ReferenceRadius => Teeth * TransverseModule / 2;

    public double BaseRadius => ReferenceRadius * Math.Cos(TransversePressureAngle);

    public double TipRadius => StatedTipDiameter / 2 ?? ReferenceRadius + Sign * System.Module * (System.Addendum + ProfileShift);

    public double RootRadius => ReferenceRadius - Sign * System.Module * (System.Dedendum - ProfileShift);

    public double TransverseBasePitch => Math.PI * TransverseModule * Math.Cos(TransversePressureAngle);

    /// <summary>The pressure angle at the tip. There is no involute inside the base circle, so it stops at zero.</summary>
    public double TipPressureAngle => Math.Acos(Math.Min(1, BaseRadius / TipRadius));

    /// <summary>The tip's distance along the line of action from the base circle.</summary>
    public double TipRoll => BaseRadius * Math.Tan(TipPressureAngle);

    /// <summary>The normal thickness of the tooth at its tip.</summary>
    public double TipThickness
    {
        get
        {
            double halfAngleAtReference = (Math.PI / 2 + 2 * ProfileShift * Math.Tan(System.PressureAngle)) / Teeth;
            double halfAngle = halfAngleAtReference + Sign * (Involute(TransversePressureAngle) - Involute(TipPressureAngle));
            double tipHelixAngle = Math.Atan(Math.Tan(System.HelixAngle) * TipRadius / ReferenceRadius);
            return 2 * TipRadius * halfAngle * Math.Cos(tipHelixAngle);
        }
    }

    /// <summary>The least profile shift at which a rack cuts these external teeth without undercut.</summary>
    public double LeastProfileShift => System.Addendum - Teeth * RackDepthPerTooth;

    /// <summary>Where the involute of an external gear begins. Below it lies the fillet that the rack left.</summary>
    public double FormRadius
    {
        get
        {
            double roll = (ProfileShift - LeastProfileShift) * System.Module / Math.Sin(TransversePressureAngle);
            return double.Hypot(BaseRadius, Math.Max(0, roll));
        }
    }

    /// <summary>How far inside the reference circle the line of action touches the base circle, in modules per tooth.</summary>
    private double RackDepthPerTooth => Math.Pow(Math.Sin(TransversePressureAngle), 2) / (2 * Math.Cos(System.HelixAngle));

    public static double Involute(double angle) => Math.Tan(angle) - angle;

    /// <summary>The fewest teeth free of undercut at this profile shift, where a share of the rack's addendum counts.</summary>
    public double UndercutTeeth(double addendumShare = 1) => Math.Round(Math.Max(0, (addendumShare * System.Addendum - ProfileShift) / RackDepthPerTooth), 10);

    public ResultGroup Describe() => new()
    {
        { "teeth", Teeth },
        { "reference_diameter", 2 * ReferenceRadius, Dimension.Length },
        { "base_diameter", 2 * BaseRadius, Dimension.Length },
        { "tip_diameter", 2 * TipRadius, Dimension.Length },
        { "root_diameter", 2 * RootRadius, Dimension.Length },
        { "virtual_teeth", VirtualTeeth },
        { "tip_thickness", TipThickness, Dimension.Length },
        { "undercut_teeth", Internal ? null : UndercutTeeth() },
        { "least_profile_shift", Internal ? null : LeastProfileShift },
    };
}
