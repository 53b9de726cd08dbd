using GearFem.Model;
using GearFem.Results;

namespace GearFem.Gears;

/// <summary>The magnitudes of the force of one mesh, resolved at the working pitch circle.</summary>
internal readonly record struct ToothForce(double Tangential, double Radial, double Axial)
{
    /// <param name="torque">What this mesh puts on <paramref name="gear"/>, of either sign.</param>
    public static ToothForce From(double torque, GearPair pair, Toothing gear)
    {
        double tangential = Math.Abs(torque) / pair.WorkingRadius(gear);
        return new(
            tangential,
            Radial: tangential * Math.Tan(pair.WorkingPressureAngle),
            // The helix angle is defined at the reference circle, so the radius must be too.
            Axial: pair.System.DoubleHelical ? 0 : Math.Abs(torque) / gear.ReferenceRadius * Math.Tan(pair.System.HelixAngle));
    }

    /// <summary>The force on a gear as a vector.</summary>
    /// <param name="torque">What the mesh puts on the gear about <paramref name="axis"/>; only its sign counts.</param>
    /// <param name="outward">From the gear's axis toward the point of contact.</param>
    public Vector3 On(Toothing gear, Hand hand, double torque, Vector3 axis, Vector3 outward) =>
        Math.Sign(torque) * (Tangential * axis.Cross(outward) - (int)hand * Axial * axis) - gear.Sign * Radial * outward;

    public ResultGroup Describe() => new()
    {
        { "tangential_force", Tangential, Dimension.Force },
        { "radial_force", Radial, Dimension.Force },
        { "axial_force", Axial, Dimension.Force },
    };
}
