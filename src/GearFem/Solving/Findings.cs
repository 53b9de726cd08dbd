using GearFem.Bearings;
using GearFem.Checks;
using GearFem.Model;

namespace GearFem.Solving;

/// <summary>Gathers the checks and warnings of everything but resonance and hand values.</summary>
internal static class Findings
{
    public static IEnumerable<Check> Checks(Mechanics mechanics)
    {
        Limits limits = mechanics.Gearbox.Limits;
        bool hasCycle = mechanics.Gearbox.LoadCases.Any(loadCase => loadCase.TimeShare is not null);
        return
        [
            .. mechanics.Train.CheckGeometry(),
            .. mechanics.LoadCases.SelectMany(solution => Of(solution, mechanics).Select(check => check with { LoadCase = solution.LoadCase.Name })),
            .. from rotor in mechanics.Rotors
               from running in rotor.Running
               from check in RotorChecks.Of(running, rotor.Shaft.Name, limits)
               select check with { LoadCase = running.Condition.LoadCase.Name },
            .. mechanics.DutyCycles.SelectMany(cycle => cycle.CheckLife(limits, hasCycle)),
            .. UncheckedLimits(mechanics),
        ];
    }

    public static IEnumerable<string> Warnings(Mechanics mechanics)
    {
        Gearbox gearbox = mechanics.Gearbox;
        return
        [
            .. mechanics.DutyCycles.Where(cycle => cycle.Assumption is not null).Select(cycle => $"Bearing '{cycle.Name}' {cycle.Assumption}."),
            .. from shaft in gearbox.Shafts
               from bearing in shaft.Bearings
               where bearing is { EstimateStiffness: true, Rolling: { Elements: null } or { ElementSize: null } }
               let elements = StiffnessEstimate.Elements(shaft, bearing)
               select $"The stiffness of bearing '{bearing.Name}' is estimated for {elements.Count} elements of {Dimension.Length.Show(elements.Size, 3)}. Give its 'elements' and 'element_size'.",
            .. gearbox.Shafts.SelectMany(shaft => shaft.Bearings)
                .Where(bearing => bearing is { Axial: AxialSupport.None, Rolling.Type: BearingType.TaperedRoller or BearingType.AngularContactBall })
                .Select(bearing => $"Bearing '{bearing.Name}' has no 'axial' direction, so the thrust that its contact angle makes is left out."),
            .. gearbox.Shafts.SelectMany(shaft => shaft.Parts.OfType<Gear>()).Where(gear => !mechanics.Train.GearSizes.ContainsKey(gear.Name))
                .Select(gear => $"Gear '{gear.Name}' is in no stage, so it has no module{(gear.Mass is null ? ", size or mass" : "")}, and its deflection has no default limit."),
            .. gearbox.Housing is not null && !mechanics.LoadCases.Any(solution => solution.State.Excitations.Any())
                ? ["Nothing turns in this case, so the housing's modes were held against no excitation."]
                : Array.Empty<string>(),
        ];
    }

    private static IEnumerable<Check> Of(LoadCaseSolution solution, Mechanics mechanics) =>
    [
        .. solution.Shafts.SelectMany(shaft => ShaftChecks.Of(shaft, solution.State.Train)),
        .. solution.Bearings.SelectMany(load => ShaftChecks.Of(load, mechanics.Gearbox.Limits)),
        .. solution.Duties.SelectMany(duty => duty.CheckLoad(mechanics.Gearbox.Limits)),
        .. solution.State.Drives.SelectMany(drive => drive.Load.Checks),
        .. solution.State.Drives.Where(drive => drive.Load.Resonance is { Ratio: > 0 }).Select(drive => drive.Load.Resonance!.Check(drive.Drive.Name, solution.LoadCase.Range)),
    ];

    /// <summary>A limit that the case sets must not pass in silence for want of the input that its check needs.</summary>
    private static IEnumerable<Check> UncheckedLimits(Mechanics mechanics)
    {
        Check Unchecked(LimitKind kind, string part, string lack) =>
            new(kind.Key, part, 0, mechanics.Gearbox.Limits.Find(kind, part, OwnerOf(part))!.Value, kind.Dimension, IsUpperLimit: true, Status.Warn) { Note = $"Not checked: it has no {lack}." };
        string OwnerOf(string part) => mechanics.Gearbox.Shafts.FirstOrDefault(shaft => shaft.Bearings.Any(bearing => bearing.Name == part))?.Name ?? part;
        bool Asks(LimitKind kind, string part) => mechanics.Gearbox.Limits.Find(kind, part, OwnerOf(part)) is not null;

        Bearing[] bearings = [.. mechanics.Gearbox.Shafts.SelectMany(shaft => shaft.Bearings).Where(bearing => !bearing.Clamped)];
        return
        [
            .. bearings.Where(bearing => bearing.Rolling?.DynamicRating is null && Asks(LimitKind.BearingLife, bearing.Name)).Select(bearing => Unchecked(LimitKind.BearingLife, bearing.Name, "'dynamic_rating'")),
            .. bearings.Where(bearing => bearing.Rolling?.StaticRating is null && Asks(LimitKind.StaticSafety, bearing.Name)).Select(bearing => Unchecked(LimitKind.StaticSafety, bearing.Name, "'static_rating'")),
            .. mechanics.Rotors.Where(rotor => rotor is { Unbalances.Count: 0, Running.Count: > 0 } && Asks(LimitKind.UnbalanceAmplitude, rotor.Shaft.Name))
                .Select(rotor => Unchecked(LimitKind.UnbalanceAmplitude, rotor.Shaft.Name, "'unbalances' or 'balance_grade'")),
        ];
    }
}
