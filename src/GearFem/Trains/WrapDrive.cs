using GearFem.Checks;
using GearFem.Model;
using GearFem.Results;

namespace GearFem.Trains;

/// <summary>An open chain or belt round two wheels. Each strand pulls along its own tangent.</summary>
internal sealed class WrapDrive : Drive
{
    private readonly Seat first;
    private readonly Seat second;
    private readonly double firstRadius;
    private readonly double secondRadius;
    private readonly Vector3 between;

    public WrapDrive(ChainStage stage, Gearbox gearbox)
        : this(stage, gearbox.Seat(stage.First), gearbox.Seat(stage.Second), part => stage.Pitch / (2 * Math.Sin(Math.PI / ((Gear)part).Teeth)))
    {
    }

    public WrapDrive(BeltStage stage, Gearbox gearbox)
        : this(stage, gearbox.Seat(stage.First), gearbox.Seat(stage.Second), part => ((Disk)part).Diameter / 2)
    {
    }

    private WrapDrive(Stage stage, Seat first, Seat second, Func<ShaftPart, double?> radiusOf)
        : base(stage)
    {
        (this.first, this.second) = (first, second);
        RequireParallel(first, second);
        double Radius(Seat seat) => radiusOf(seat.Part) ?? throw Fault($"pulley '{seat.Name}' needs a 'diameter'.");
        (firstRadius, secondRadius) = (Radius(first), Radius(second));
        between = first.Shaft.Frame.Across(second.Centre - first.Centre);
        if (between.Length <= firstRadius + secondRadius)
        {
            throw Fault($"'{first.Name}' and '{second.Name}' overlap: their axes are {Dimension.Length.Show(between.Length)} apart, "
                + $"and their pitch radii add up to {Dimension.Length.Show(firstRadius + secondRadius)}.");
        }

        Members = [new(first, firstRadius), new(second, -Sense(first, second) * Ratio * firstRadius)];
    }

    /// <summary>The effort is the difference between the strands' tensions.</summary>
    public override IReadOnlyList<Member> Members { get; }

    public override IEnumerable<GearSize> GearSizes =>
        Stage is ChainStage ? [new(first.Name, 2 * firstRadius, null), new(second.Name, 2 * secondRadius, null)] : [];

    /// <summary>A chain's mean ratio is that of the teeth, which is not quite that of the pitch circles.</summary>
    private double Ratio => (first.Part, second.Part) is (Gear a, Gear b) ? (double)b.Teeth / a.Teeth : secondRadius / firstRadius;

    /// <summary>Between each strand and the line of centres.</summary>
    private double StrandAngle => Math.Asin((secondRadius - firstRadius) / between.Length);

    /// <summary>Of the smaller wheel.</summary>
    private double WrapAngle => Math.PI - 2 * Math.Abs(StrandAngle);

    public override ResultGroup Describe() => new()
    {
        { "ratio", Ratio },
        { "centre_distance", between.Length, Dimension.Length },
        { "pitch_diameters", [2 * firstRadius, 2 * secondRadius], Dimension.Length },
        { "wrap_angle", WrapAngle, Dimension.Angle },
    };

    public override IEnumerable<Check> CheckGeometry(Limits limits) =>
    [
        Check.AtMost("wheel_offset", Name, Math.Abs(first.Axis.Dot(second.Centre - first.Centre)), new(between.Length / 100, "ours: 1% of the centre distance"), Dimension.Length)
            .Advise($"'{first.Name}' and '{second.Name}' do not face each other."),
    ];

    public override StageLoad Load(double effort, IReadOnlyList<double> speeds)
    {
        double pull = Math.Abs(effort);
        // Eytelwein: at the point of slipping, the tight strand carries exp(μθ) times the slack one's tension.
        double? leastSlack = Stage is BeltStage { Friction: { } friction } ? pull / (Math.Exp(friction * WrapAngle) - 1) : null;
        double? pretension = (Stage as BeltStage)?.Pretension;
        double slack = Stage is ChainStage chain ? chain.SlackTension : Math.Max(0, pretension - pull / 2 ?? leastSlack ?? 0);

        Vector3 along = between.Normalized, side = first.Axis.Cross(along);
        // A strand on the positive side turns the first wheel backward, so a positive effort tightens the other.
        Vector3 force = (pull + 2 * slack) * Math.Cos(StrandAngle) * along - effort * Math.Sin(StrandAngle) * side;
        int teeth = (first.Part as Gear)?.Teeth ?? 0;
        var needed = new Limit(pull / 2 + (leastSlack ?? 0), leastSlack is null ? "half the pull, so that no strand goes slack" : "Eytelwein's equation");
        return new(new()
        {
            { "tangential_force", pull, Dimension.Force },
            { "tight_tension", slack + pull, Dimension.Force },
            { "slack_tension", slack, Dimension.Force },
            { "shaft_force", force.Length, Dimension.Force },
            { "pitch_line_velocity", Math.Abs(speeds[0]) * firstRadius, Dimension.Velocity },
            { "mesh_frequency", teeth == 0 ? null : Excitation.Rate(speeds[0], teeth), Dimension.Frequency },
        })
        {
            Forces = [ShaftForce.Bending(first, first.Centre, force), ShaftForce.Bending(second, second.Centre, -force)],
            Excitations = teeth == 0 ? [] : [.. Excitation.Orders(Name, ExcitationKind.Chain, speeds[0], teeth, Excitation.MeshOrders)],
            Checks = pretension is { } stated ? [Check.AtLeast("belt_pretension", Name, stated, needed, Dimension.Force).Advise("The belt slips.")] : [],
        };
    }
}
