using GearFem.Bearings;
using GearFem.Checks;
using GearFem.Gears;
using GearFem.Model;
using GearFem.Results;
using GearFem.Shafts;

namespace GearFem.Trains;

/// <summary>Involute or cycloidal wheels that orbit on an eccentric inside a ring with a few more teeth.</summary>
internal sealed class EccentricDrive : Drive
{
    private readonly EccentricStage stage;
    private readonly Seat eccentric;
    private readonly Seat? output;
    private readonly Seat? ringSeat;
    private readonly EpicyclicMembers members;
    private readonly int ringTeeth;
    private readonly double eccentricity;
    private readonly double width;
    private readonly BodyInertia wheel;

    /// <summary>Null for a cycloidal wheel.</summary>
    private readonly GearPair? pair;

    public EccentricDrive(EccentricStage stage, Gearbox gearbox)
        : base(stage)
    {
        this.stage = stage;
        eccentric = gearbox.Seat(stage.Eccentric);
        output = stage.Output is null ? null : gearbox.Seat(stage.Output);
        ringSeat = stage.Ring.Gear is null ? null : gearbox.Seat(stage.Ring.Gear);
        if (output is null && ringSeat is null)
        {
            throw Fault("only one of output and ring can be fixed.");
        }

        RequireCoaxial(eccentric, output, ringSeat);
        ringTeeth = (ringSeat?.Part as Gear)?.Teeth ?? stage.Ring.Fixed!.Teeth;
        width = stage.Wheel.Width!.Value;
        if (ringTeeth <= WheelTeeth)
        {
            throw Fault($"its ring has {ringTeeth} teeth, and needs more than the wheel's {WheelTeeth}.");
        }

        if (stage.Teeth is { } teeth)
        {
            Toothing ring = ringSeat is null ? Toothing.Of($"{Name} ring", stage.Ring.Fixed!, teeth, width) : Toothing.Of((Gear)ringSeat.Part, teeth);
            pair = new(Toothing.Of($"{Name} wheel", stage.Wheel, teeth, width), ring with { Internal = true }, double.NaN, Math.Min(width, ring.Width));
            pair = pair with { CentreDistance = stage.Eccentricity ?? pair.TightCentreDistance };
            RequireMeshing(pair);
        }

        eccentricity = pair?.CentreDistance ?? stage.Eccentricity!.Value;
        if (pair is null && (ringTeeth != WheelTeeth + 1 || Shortening >= 1))
        {
            throw Fault("a cycloidal wheel needs one roller more than it has lobes, and an eccentricity below the roller circle's radius over the number of rollers.");
        }

        members = new(eccentric.Axis, [eccentric, output, ringSeat], [ringTeeth - WheelTeeth, WheelTeeth, -ringTeeth]);
        double diameter = 2 * pair?.First.ReferenceRadius ?? stage.RollerCircleDiameter!.Value;
        double mass = stage.WheelMass ?? BodyInertia.OfDisk(eccentric.Shaft.Material.Density, diameter, 0, width).Mass;
        wheel = new(mass, mass * diameter * diameter / 8, 0);
    }

    public override IReadOnlyList<Member> Members => members.Members;

    public override IEnumerable<GearSize> GearSizes =>
        ringSeat is null ? [] : [pair is null ? new(ringSeat.Name, stage.RollerCircleDiameter!.Value, null) : GearSize.Of(pair.Second)];

    public override IEnumerable<OrbitingInertia> Inertias =>
    [
        new(stage.WheelCount * wheel.Mass * eccentricity * eccentricity, members.Weights(1, 0, 0)),
        new(stage.WheelCount * wheel.Polar, members.Weights(0, 1, 0)),
    ];

    public override IEnumerable<CarriedMass> CarriedMasses => [new(eccentric, stage.WheelCount * wheel.Mass, 0)];

    private int WheelTeeth => stage.Wheel.Teeth;

    /// <summary>The ring's rolling circle over its roller circle.</summary>
    private double Shortening => eccentricity * ringTeeth / (stage.RollerCircleDiameter!.Value / 2);

    /// <summary>
    /// The ring's force along the eccentricity, over its force across it. For rollers, each of the loaded half
    /// pushes toward the pitch point in proportion to its lever arm; this is their sum, for many rollers.
    /// </summary>
    private double Separation => pair is not null
        ? Math.Tan(pair.WorkingPressureAngle)
        : 2 / Math.PI * (1 / Shortening + (Shortening * Shortening - 1) / (Shortening * Shortening) * Math.Atanh(Shortening));

    public override ResultGroup Describe() => new()
    {
        { "ratio", (output is null ? ringTeeth : -WheelTeeth) / (double)(ringTeeth - WheelTeeth) },
        { "eccentricity", eccentricity, Dimension.Length },
        pair?.Describe(),
        { "wheel", pair?.First.Describe() },
        { "ring", pair?.Second.Describe() },
        { "wheel_mass", wheel.Mass, Dimension.Mass },
    };

    public override IEnumerable<Check> CheckGeometry(Limits limits) => pair is null
        ? []
        : [.. ToothChecks.Of(pair, Name, Name, limits), .. ToothChecks.Of(pair.First, Name, limits), .. ToothChecks.Of(pair.Second, Name, limits)];

    public override StageLoad Load(double effort, IReadOnlyList<double> speeds)
    {
        double[] all = members.AllSpeeds(speeds);
        double relative = all[1] - all[0];
        double each = effort / stage.WheelCount;
        double tangential = each * (ringTeeth - WheelTeeth) / eccentricity;
        double radial = Math.Abs(tangential) * Separation;
        // The pins of the loaded half push along the eccentricity, each in proportion to its lever arm.
        double pins = 4 * Math.Abs(each) * WheelTeeth / (Math.PI * stage.PinCircleDiameter / 2) ?? 0;
        double centrifugal = wheel.Mass * all[0] * all[0] * eccentricity;
        // A cycloid's rollers push the wheel outward, past the pitch point, as its mass does; the pins push it back.
        double inward = (pair is null ? -radial : radial) + pins - centrifugal;
        return new(new()
        {
            new ToothForce(Math.Abs(tangential), radial, 0).Describe(),
            { "mesh_frequency", Excitation.Rate(relative, WheelTeeth), Dimension.Frequency },
            { "planet_speed", Math.Abs(relative), Dimension.Speed },
            { "output_pins_force", pins, Dimension.Force },
            { "centrifugal_force", centrifugal, Dimension.Force },
            { "bearing_force", double.Hypot(tangential, inward), Dimension.Force },
        })
        {
            RotatingForces = [.. Enumerable.Range(0, stage.WheelCount).SelectMany(index => OfWheel(index, tangential, inward, pins, centrifugal))],
            Excitations = [.. Excitation.Orders(Name, ExcitationKind.Mesh, relative, WheelTeeth, Excitation.MeshOrders)],
            OrbitBearing = stage.Bearings is { } bearings ? BearingDuty.InOrbit($"{Name} wheel", Name, bearings, tangential, inward, 0, width, Math.Abs(relative)) : null,
        };
    }

    private IEnumerable<ShaftForce> OfWheel(int index, double tangential, double inward, double pins, double centrifugal)
    {
        Frame frame = eccentric.Shaft.Frame;
        var (sine, cosine) = Math.SinCos(Math.Tau * index / stage.WheelCount);
        Vector3 outward = cosine * frame.Y + sine * frame.Z;
        Vector3 plane = eccentric.Centre + (index - (stage.WheelCount - 1) / 2.0) * (stage.WheelSpacing ?? width) * frame.X;
        Vector3 onEccentric = tangential * frame.X.Cross(outward) - inward * outward;
        return new (Seat? Seat, Vector3 Force)[] { (eccentric, onEccentric), (output, pins * outward), (ringSeat, (centrifugal - pins) * outward - onEccentric) }
            .Where(load => load.Seat is not null).Select(load => ShaftForce.Bending(load.Seat!, plane, load.Force));
    }
}
