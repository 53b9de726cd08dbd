using GearFem.Model;

namespace GearFem.Shafts.Statics;

/// <summary>
/// The state of a cross-section, in the shaft's own axes. Force and moment are what the part of the shaft
/// beyond the section puts on the part before it.
/// </summary>
internal readonly record struct BeamState(Vector3 Force, Vector3 Moment, Vector3 Displacement, Vector3 Rotation)
{
    /// <summary>The displacements along x, y and z, then the rotations about them.</summary>
    public double Motion(int freedom) => freedom switch
    {
        0 => Displacement.X,
        1 => Displacement.Y,
        2 => Displacement.Z,
        3 => Rotation.X,
        4 => Rotation.Y,
        _ => Rotation.Z,
    };
}

internal readonly record struct PointLoad(double At, Vector3 Force, Vector3 Moment);

internal readonly record struct LineLoad(double Start, double End, Vector3 Intensity);

/// <summary>The loads on one shaft, in its own axes.</summary>
/// <param name="Gravity">Acts on the shaft's own mass.</param>
internal sealed record BeamLoads(IReadOnlyList<PointLoad> Points, IReadOnlyList<LineLoad> Lines, Vector3 Gravity = default);

/// <summary>
/// A beam's state everywhere, found by integrating Timoshenko's equations from its left end (the method of initial
/// parameters). It has no elements, so it is as exact between two stations as at them.
/// </summary>
internal sealed class ElasticLine
{
    private readonly Beam beam;
    private readonly BeamLoads loads;
    private readonly double[] stations;

    /// <summary>The state just after each station, with the loads there taken in.</summary>
    private readonly BeamState[] states;

    public ElasticLine(Beam beam, BeamLoads loads, Vector3 displacement = default, Vector3 rotation = default)
    {
        (this.beam, this.loads) = (beam, loads);
        ILookup<double, PointLoad> pointLoads = loads.Points.ToLookup(load => Inside(load.At));
        stations = [.. beam.Breaks.Concat(pointLoads.Select(at => at.Key)).Concat(loads.Lines.SelectMany(line => new[] { Inside(line.Start), Inside(line.End) })).Distinct().Order()];
        states = new BeamState[stations.Length];
        for (int index = 0; index < stations.Length; index++)
        {
            BeamState state = index == 0 ? new(default, default, displacement, rotation) : Advance(index - 1, stations[index]);
            foreach (PointLoad load in pointLoads[stations[index]])
            {
                state = state with { Force = state.Force - load.Force, Moment = state.Moment - load.Moment };
            }

            states[index] = state;
        }
    }

    /// <summary>The points between which every curve is smooth.</summary>
    public IReadOnlyList<double> Stations => stations;

    /// <summary>The state past the right end. Its force and moment vanish where the loads are in balance.</summary>
    public BeamState PastEnd => states[^1];

    /// <summary>At a load, the state just after it, or just before it. The ends give the state inside the beam.</summary>
    public BeamState At(double x, bool before = false)
    {
        int index = Intervals.Holding(stations, x);
        return Advance(before && index > 0 && x == stations[index] ? index - 1 : index, Inside(x));
    }

    private double Inside(double x) => Math.Clamp(x, 0, beam.Length);

    private BeamState Advance(int index, double x)
    {
        double start = stations[index];
        BeamState from = states[index];
        Vector3 spread = loads.Lines.Where(line => line.Start <= start && start < line.End).Aggregate(Vector3.Zero, (sum, line) => sum + line.Intensity);

        (Vector3 Force, Vector3 Moment) Resultants(double s)
        {
            Vector3 load = (s - start) * spread, leverage = (s - start) * (s - start) / 2 * spread;
            if (loads.Gravity != Vector3.Zero)
            {
                load += beam.Integrate(start, s, (section, _) => section.MassPerLength) * loads.Gravity;
                leverage += beam.Integrate(start, s, (section, t) => (s - t) * section.MassPerLength) * loads.Gravity;
            }

            return (from.Force - load, from.Moment + Vector3.UnitX.Cross(leverage - (s - start) * from.Force));
        }

        Vector3 rotation = from.Rotation, displacement = from.Displacement + (x - start) * from.Rotation.Cross(Vector3.UnitX);
        foreach (var (s, weight, section) in beam.Quadrature(start, x))
        {
            var (force, moment) = Resultants(s);
            Vector3 curvature = new(moment.X / section.TorsionalRigidity, moment.Y / section.BendingRigidity, moment.Z / section.BendingRigidity);
            Vector3 strain = new(force.X / section.AxialRigidity, force.Y * section.ShearFlexibility, force.Z * section.ShearFlexibility);
            rotation += weight * curvature;
            displacement += weight * (strain + (x - s) * curvature.Cross(Vector3.UnitX));
        }

        var (endForce, endMoment) = Resultants(x);
        return new(endForce, endMoment, displacement, rotation);
    }
}
