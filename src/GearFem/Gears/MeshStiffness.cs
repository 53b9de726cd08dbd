using GearFem.Model;
using GearFem.Results;

namespace GearFem.Gears;

/// <summary>Tooth stiffness per face width by ISO 6336-1, method B, for solid blanks. In N/m².</summary>
/// <param name="Theoretical">c'th.</param>
/// <param name="Single">c', of one pair of teeth.</param>
/// <param name="Mean">cγα, of all pairs in contact.</param>
internal readonly record struct MeshStiffness(double Theoretical, double Single, double Mean)
{
    /// <summary>The line load in N/m below which teeth are softer and their resonance band wider.</summary>
    public const double LowLineLoad = 100e3;

    private const double SteelModulus = 206e9;

    /// <param name="lineLoad">The tangential force at the reference circle per face width.</param>
    public static MeshStiffness Of(GearPair pair, Material first, Material second, double lineLoad)
    {
        var (pinion, wheel) = pair.First.Teeth <= pair.Second.Teeth ? (pair.First, pair.Second) : (pair.Second, pair.First);
        double z1 = pinion.VirtualTeeth, z2 = wheel.Internal ? double.PositiveInfinity : wheel.VirtualTeeth;
        double x1 = pinion.ProfileShift, x2 = wheel.ProfileShift;
        double flexibility = 0.04723 + 0.15551 / z1 + 0.25791 / z2 - 0.00635 * x1 - 0.11654 * x1 / z1
            - 0.00193 * x2 - 0.24188 * x2 / z2 + 0.00529 * x1 * x1 + 0.00182 * x2 * x2;
        double theoretical = Dimension.ToothStiffness.ToSi(1 / flexibility);

        ToothSystem teeth = pair.System;
        const double measuredOverTheoretical = 0.8;
        double basicRack = (1 + 0.5 * (1.2 - teeth.Dedendum)) * (1 - 0.02 * (20 - Dimension.Angle.FromSi(teeth.PressureAngle)));
        double modulus = 2 * first.YoungsModulus * second.YoungsModulus / (first.YoungsModulus + second.YoungsModulus);
        // The standard's reduction reaches zero with the load, so an idle mesh counts as loaded to a hundredth.
        double lowLoad = Math.Pow(Math.Clamp(lineLoad / LowLineLoad, 0.01, 1), 0.25);
        double single = theoretical * measuredOverTheoretical * basicRack * Math.Cos(teeth.HelixAngle) * modulus / SteelModulus * lowLoad;
        return new(theoretical, single, single * (0.75 * pair.TransverseContactRatio + 0.25));
    }

    public ResultGroup Describe() => new()
    {
        { "theoretical_single_stiffness", Theoretical, Dimension.ToothStiffness },
        { "single_stiffness", Single, Dimension.ToothStiffness },
        { "mean_mesh_stiffness", Mean, Dimension.ToothStiffness },
    };
}
