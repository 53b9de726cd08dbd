using GearFem.Model;

namespace GearFem.Shafts.Dynamics;

/// <summary>The lowest forward critical speeds with every bearing at one and the same radial stiffness, from soft to nearly rigid.</summary>
/// <param name="CriticalSpeeds">For each stiffness, ascending.</param>
internal sealed record StiffnessMap(IReadOnlyList<double> Stiffness, IReadOnlyList<double[]> CriticalSpeeds)
{
    public const int Modes = 4;

    private const int Decades = 6, StepsPerDecade = 3;

    public static StiffnessMap? Of(PlaneRotor plane)
    {
        Bearing[] bearings = [.. plane.Group.Supports.Select(support => support.Bearing)];
        if (bearings.All(bearing => bearing.Clamped || !bearing.HoldsRadially))
        {
            return null;
        }

        // The map starts two decades below the stiffness of the shaft itself as a simply supported beam.
        Beam beam = plane.Group.Beams[plane.Spinning];
        double own = 48 / (beam.Length * beam.Length * beam.Integrate(0, beam.Length, (section, _) => 1 / section.BendingRigidity));
        double softest = Math.Pow(10, Math.Round(Math.Log10(own)) - 2);
        double?[] All(double stiffness) => [.. bearings.Select(bearing => bearing.Clamped ? (double?)null : bearing.HoldsRadially ? stiffness : 0)];

        var rotor = new ReducedRotor(plane, All(softest), 3 * Modes);
        double[] steps = [.. Enumerable.Range(0, Decades * StepsPerDecade + 1).Select(step => softest * Math.Pow(10, (double)step / StepsPerDecade))];
        return new(steps, [.. steps.Select(stiffness =>
            WhirlSolver.Of(rotor, [.. All(stiffness).Select(k => k is { } spring ? new RadialMatrix(spring, spring) : (RadialMatrix?)null)], 1, damped: false)
                .UndampedCriticalSpeeds(1).Where(critical => critical.Whirl == Whirl.Forward).Take(Modes).Select(critical => critical.Speed).ToArray())]);
    }
}
