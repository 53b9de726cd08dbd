using GearFem.Model;

namespace GearFem.Shafts.Dynamics;

/// <summary>
/// The lateral modes of a reduced rotor on one set of bearings. Both solvers seek the eigenvalues' inverses, so that
/// a motion without mass is a zero and the lowest modes are the most exact.
/// </summary>
internal abstract class WhirlSolver(ReducedRotor rotor)
{
    /// <summary>An inverse eigenvalue below this share of the largest belongs to a motion without mass.</summary>
    protected const double Massless = 1e-6;

    public ReducedRotor Rotor => rotor;

    /// <summary>Whether no bearing takes energy out or puts it in.</summary>
    public abstract bool IsConservative { get; }

    /// <summary>Whether the bearings are alike all round, so that unbalance cannot excite backward whirl.</summary>
    public abstract bool IsAxisymmetric { get; }

    /// <param name="bearings">Each support's radial stiffness; null is rigid.</param>
    /// <param name="spin">+1 or −1: the direction in which the shaft turns.</param>
    /// <param name="damped">False leaves out the damping, and the part of the cross-coupling that does work.</param>
    public static WhirlSolver Of(ReducedRotor rotor, IReadOnlyList<RadialMatrix?> bearings, int spin, bool damped)
    {
        RadialMatrix?[] springs = [.. bearings.Select(bearing => damped ? bearing : bearing?.Symmetric)];
        BearingDamping[] dampers = [.. rotor.Plane.Group.Supports.Where(_ => damped).Select(support => support.Bearing.Damping)];
        bool conservative = springs.All(spring => spring?.Yz == spring?.Zy) && dampers.All(damper => damper is { Tilt: 0 } && damper.Radial == default);
        bool axisymmetric = springs.OfType<RadialMatrix>().Concat(dampers.Select(damper => damper.Radial)).All(matrix => matrix.Yy == matrix.Zz && matrix.Yz == -matrix.Zy);
        return conservative && axisymmetric
            ? new IsotropicWhirl(rotor, rotor.Stiffness(springs).SubMatrix(0, rotor.Size, 0, rotor.Size), spin)
            : new GeneralWhirl(rotor, rotor.Stiffness(springs), conservative ? null : rotor.Damping(), spin, axisymmetric);
    }

    /// <summary>Every mode that vibrates, by ascending frequency.</summary>
    /// <param name="speed">A magnitude, in rad/s.</param>
    public abstract IReadOnlyList<WhirlMode> Modes(double speed);

    /// <summary>
    /// Every speed at which a mode's frequency is <paramref name="order"/> times the speed, ascending. Without damping, putting
    /// that ratio into the equation of motion leaves an eigenproblem for the speed itself.
    /// </summary>
    public abstract IReadOnlyList<CriticalSpeed> UndampedCriticalSpeeds(double order);

    /// <summary>Where spin does not split a pair, backward comes first, as it does where spin does.</summary>
    protected static List<T> Ascending<T>(IEnumerable<T> items, Func<T, (double Value, Whirl Whirl)> key) =>
        [.. items.OrderBy(item => key(item).Value * (key(item).Whirl == Whirl.Forward ? 1 + 1e-12 : 1))];
}
