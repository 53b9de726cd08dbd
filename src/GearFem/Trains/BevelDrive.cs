using GearFem.Checks;
using GearFem.Gears;
using GearFem.Model;
using GearFem.Results;

namespace GearFem.Trains;

/// <summary>Straight or spiral bevel gears on shafts that meet at 90°. The force acts at the middle of the face, on the pitch cone.</summary>
internal sealed class BevelDrive : Drive
{
    private readonly ToothSystem teeth;
    private readonly Cone first;
    private readonly Cone second;
    private readonly Vector3 apex;
    private readonly Hand hand;

    public BevelDrive(BevelStage stage, Gearbox gearbox)
        : base(stage)
    {
        teeth = stage.Teeth;
        Seat a = gearbox.Seat(stage.First), b = gearbox.Seat(stage.Second);
        double miss = Math.Abs(a.Axis.Cross(b.Axis).Dot(b.Centre - a.Centre));
        if (Math.Abs(a.Axis.Dot(b.Axis)) > 1e-4 || miss > teeth.Module / 100)
        {
            throw Fault($"the axes of shafts '{a.Shaft.Name}' and '{b.Shaft.Name}' must meet at 90°. Check their origins and directions.");
        }

        var (gearA, gearB) = ((Gear)a.Part, (Gear)b.Part);
        double width = Math.Min(gearA.Width, gearB.Width), coneDistance = teeth.Module / 2 * double.Hypot(gearA.Teeth, gearB.Teeth);
        if (gearA.Internal || gearB.Internal || width >= coneDistance)
        {
            throw Fault($"bevel gears must be external, and narrower than their cone distance of {Dimension.Length.Show(coneDistance)}.");
        }

        apex = a.Shaft.PointAt(a.Shaft.PositionOf(b.Centre));
        MeanModule = teeth.Module * (1 - width / (2 * coneDistance));
        Cone ConeOf(Seat seat, Gear gear, Gear mate)
        {
            double side = seat.Axis.Dot(seat.Centre - apex);
            return Math.Abs(side) > teeth.Module / 100
                ? new(seat, gear, Math.Sign(side) * seat.Axis, MeanModule * gear.Teeth / 2, Math.Atan2(gear.Teeth, mate.Teeth))
                : throw Fault($"'{gear.Name}' sits where the axes meet. It belongs {Dimension.Length.Show(MeanModule * mate.Teeth / 2)} to one side.");
        }

        (first, second) = (ConeOf(a, gearA, gearB), ConeOf(b, gearB, gearA));
        hand = HandOf(teeth, gearA, gearB, alike: false);
        // Both gears move the point of contact alike.
        Members = [new(a, first.Radius), new(b, -Math.Sign(a.Axis.Cross(second.Away).Dot(b.Axis.Cross(first.Away))) * second.Radius)];
    }

    /// <summary>The effort is the tangential force.</summary>
    public override IReadOnlyList<Member> Members { get; }

    public override IEnumerable<GearSize> GearSizes => new[] { first, second }.Select(cone => new GearSize(cone.Gear.Name, 2 * cone.Radius, teeth.Module));

    private double MeanModule { get; }

    private Vector3 Contact => apex + second.Radius * first.Away + first.Radius * second.Away;

    public override ResultGroup Describe() => new()
    {
        { "ratio", (double)second.Gear.Teeth / first.Gear.Teeth },
        { "cone_angles", [first.Angle, second.Angle], Dimension.Angle },
        { "mean_diameters", [2 * first.Radius, 2 * second.Radius], Dimension.Length },
        { "mean_cone_distance", double.Hypot(first.Radius, second.Radius), Dimension.Length },
    };

    public override IEnumerable<Check> CheckGeometry(Limits limits) => new[] { first, second }.Select(cone =>
    {
        double place = cone.Seat.Shaft.PositionOf(Contact);
        return Check.AtMost("bevel_position", cone.Gear.Name, Math.Abs(place - cone.Gear.At), new(cone.Gear.Width / 2, "ours: half the face width"), Dimension.Length)
            .Advise($"The gears do not face each other: the middle of this one's teeth belongs at {Dimension.Length.Show(place)}.");
    });

    public override StageLoad Load(double effort, IReadOnlyList<double> speeds)
    {
        var (sine, cosine) = Math.SinCos(first.Angle);
        Vector3 intoFirst = sine * first.Away - cosine * second.Away, alongCone = cosine * first.Away + sine * second.Away;
        Vector3 force = effort * first.Seat.Axis.Cross(second.Away)
            + Math.Abs(effort) * Math.Tan(teeth.PressureAngle) / Math.Cos(teeth.HelixAngle) * intoFirst
            - (int)hand * effort * first.Seat.Axis.Dot(first.Away) * Math.Tan(teeth.HelixAngle) * alongCone;
        return new(new()
        {
            new ToothForce(Math.Abs(effort), Math.Abs(force.Dot(second.Away)), Math.Abs(force.Dot(first.Away))).Describe(),
            { "mesh_frequency", Excitation.Rate(speeds[0], first.Gear.Teeth), Dimension.Frequency },
            { "pitch_line_velocity", Math.Abs(speeds[0]) * first.Radius, Dimension.Velocity },
        })
        {
            Forces = [ShaftForce.Bending(first.Seat, Contact, force), ShaftForce.Bending(second.Seat, Contact, -force)],
            Excitations = [.. Excitation.Orders(Name, ExcitationKind.Mesh, speeds[0], first.Gear.Teeth, Excitation.MeshOrders)],
        };
    }

    /// <param name="Away">Along the gear's axis, from the apex toward the gear.</param>
    /// <param name="Radius">The mean pitch radius.</param>
    private sealed record Cone(Seat Seat, Gear Gear, Vector3 Away, double Radius, double Angle);
}
