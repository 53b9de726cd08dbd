using GearFem.Checks;
using GearFem.Gears;
using GearFem.Model;
using GearFem.Results;

namespace GearFem.Trains;

/// <summary>A spur or helical pair, external or internal, on parallel shafts.</summary>
internal sealed class CylindricalDrive : Drive
{
    private readonly CylindricalStage stage;

    // Whatever their order in the case, `first` is external.
    private readonly Seat first;
    private readonly Seat second;
    private readonly Hand hand;
    private readonly Vector3 outward;
    private readonly Vector3 firstContact;
    private readonly Vector3 secondContact;

    public CylindricalDrive(CylindricalStage stage, Gearbox gearbox)
        : base(stage)
    {
        this.stage = stage;
        (first, second) = (gearbox.Seat(stage.First), gearbox.Seat(stage.Second));
        if (first.Part is Gear { Internal: true })
        {
            (first, second) = (second, first);
        }

        var (a, b) = ((Gear)first.Part, (Gear)second.Part);
        if (a.Internal)
        {
            throw Fault($"'{a.Name}' and '{b.Name}' are both internal.");
        }

        RequireParallel(first, second);
        Vector3 between = first.Shaft.Frame.Across(second.Centre - first.Centre);
        var (middle, shared) = Overlap(first, a.Width, second, b.Width);
        Pair = new(Toothing.Of(a, stage.Teeth), Toothing.Of(b, stage.Teeth), between.Length, shared > 0 ? shared : Math.Min(a.Width, b.Width));
        RequireMeshing(Pair);
        hand = HandOf(stage.Teeth, a, b, alike: b.Internal);

        // A pinion touches a ring on the side that is away from the ring's centre.
        outward = Pair.Second.Sign * between.Normalized;
        firstContact = first.Shaft.PointAt(shared > 0 ? middle : a.At) + Pair.WorkingRadius(Pair.First) * outward;
        // Gears that miss each other fail a check; until that is mended, each is loaded in its own plane.
        secondContact = shared > 0 ? firstContact : firstContact + first.Axis.Dot(second.Centre - first.Centre) * first.Axis;
        Members = [new(first, Pair.First.BaseRadius), new(second, Sense(first, second) * Pair.Second.Sign * Pair.Second.BaseRadius)];
    }

    public GearPair Pair { get; }

    /// <summary>With base radii as coefficients, the effort is the force along the transverse line of action.</summary>
    public override IReadOnlyList<Member> Members { get; }

    public override IEnumerable<GearSize> GearSizes => [GearSize.Of(Pair.First), GearSize.Of(Pair.Second)];

    public override double? StatedStiffness => stage.Teeth.MeshStiffness;

    public override ResultGroup Describe() => new()
    {
        { "ratio", stage.First == first.Name ? (double)Pair.Second.Teeth / Pair.First.Teeth : (double)Pair.First.Teeth / Pair.Second.Teeth },
        Pair.Describe(),
    };

    public override IEnumerable<Check> CheckGeometry(Limits limits) =>
    [
        CheckFacing(first, Pair.First.Width, second, Pair.Second.Width),
        .. ToothChecks.Of(Pair, Name, Name, limits),
        .. ToothChecks.Of(Pair.First, Name, limits),
        .. ToothChecks.Of(Pair.Second, Name, limits),
    ];

    public override StageLoad Load(double effort, IReadOnlyList<double> speeds)
    {
        double torque = effort * Pair.First.BaseRadius;
        double referenceForce = Math.Abs(torque) / Pair.First.ReferenceRadius;
        var iso = MeshStiffness.Of(Pair, MaterialOf(first), MaterialOf(second), referenceForce / Pair.Width);
        double stiffness = StatedStiffness ?? iso.Mean * Pair.Width;
        double meshFrequency = Excitation.Rate(speeds[0], Pair.First.Teeth);
        var resonance = MeshResonance.Of(Pair, first, second, stiffness, meshFrequency, referenceForce / Pair.Width);

        // The spring lies along the normal of the loaded flank.
        Vector3 force = ForceOnFirst(torque), unit = ForceOnFirst((effort < 0 ? -1 : 1) * Pair.First.BaseRadius);
        return new(new()
        {
            ToothForce.From(torque, Pair, Pair.First).Describe(),
            { "reference_tangential_force", referenceForce, Dimension.Force },
            { "normal_force", Math.Abs(effort) / Math.Cos(Pair.First.BaseHelixAngle), Dimension.Force },
            { "mesh_frequency", meshFrequency, Dimension.Frequency },
            { "pitch_line_velocity", Math.Abs(speeds[0]) * Pair.First.ReferenceRadius, Dimension.Velocity },
            iso.Describe(),
            { "mesh_stiffness", stiffness, Dimension.Stiffness },
            { "resonance_ratio", resonance?.Ratio },
        })
        {
            Forces = [ShaftForce.Bending(first, firstContact, force), ShaftForce.Bending(second, secondContact, -force)],
            Excitations = [.. Excitation.Orders(Name, ExcitationKind.Mesh, speeds[0], Pair.First.Teeth, Excitation.MeshOrders)],
            Spring = new(stiffness, [ShaftForce.Through(first, firstContact, unit), ShaftForce.Through(second, secondContact, -unit)]),
            // Idle teeth rattle rather than resonate, and the standard's stiffness falls to nothing with the load.
            Resonance = effort == 0 ? null : resonance,
        };
    }

    private static Material MaterialOf(Seat seat) => ((Gear)seat.Part).Material ?? seat.Shaft.Material;

    private Vector3 ForceOnFirst(double torque) => ToothForce.From(torque, Pair, Pair.First).On(Pair.First, hand, torque, first.Axis, outward);
}
