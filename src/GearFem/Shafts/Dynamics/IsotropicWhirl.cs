using System.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace GearFem.Shafts.Dynamics;

/// <summary>
/// Undamped bearings that are alike all round. Every orbit is then a circle, and with r = y + iz the two planes become
/// one real symmetric problem, (K + ΩωG − ω²M) r = 0, in which ω is positive for forward whirl.
/// </summary>
internal sealed class IsotropicWhirl : WhirlSolver
{
    private readonly int spin;

    // With K = L Lᵀ: L⁻ᵀ, then L⁻¹ √M, then L⁻¹ G L⁻ᵀ.
    private readonly Matrix<double> back;
    private readonly Matrix<double> rootMass;
    private readonly Matrix<double> gyroscopic;

    public IsotropicWhirl(ReducedRotor rotor, Matrix<double> stiffness, int spin)
        : base(rotor)
    {
        this.spin = spin;
        Matrix<double> inverse = stiffness.Cholesky().Factor.Inverse();
        back = inverse.Transpose();
        rootMass = inverse.MapIndexed((_, j, value) => value * rotor.RootMass[j]);
        gyroscopic = inverse * rotor.Gyroscopic * back;
    }

    public override bool IsConservative => true;

    public override bool IsAxisymmetric => true;

    public override IReadOnlyList<WhirlMode> Modes(double speed)
    {
        int n = Rotor.Size;
        var state = Matrix<double>.Build.Dense(2 * n, 2 * n);
        state.SetSubMatrix(0, 0, -speed * gyroscopic);
        state.SetSubMatrix(0, n, rootMass);
        state.SetSubMatrix(n, 0, rootMass.Transpose());
        var evd = state.Evd(Symmetricity.Symmetric);
        Matrix<double> shapes = back * evd.EigenVectors.SubMatrix(0, n, 0, 2 * n);
        double least = Massless * evd.EigenValues.Max(value => Math.Abs(value.Real));

        WhirlMode Mode(int column)
        {
            double inverse = evd.EigenValues[column].Real;
            Complex[] y = [.. shapes.Column(column).Select(amplitude => new Complex(amplitude, 0))];
            var lag = new Complex(0, -spin * Math.Sign(inverse));
            return new(new(0, 1 / Math.Abs(inverse)), inverse > 0 ? Whirl.Forward : Whirl.Backward, y, Array.ConvertAll(y, amplitude => lag * amplitude));
        }

        return Ascending(Enumerable.Range(0, 2 * n).Where(column => Math.Abs(evd.EigenValues[column].Real) > least).Select(Mode), mode => (mode.Frequency, mode.Whirl));
    }

    public override IReadOnlyList<CriticalSpeed> UndampedCriticalSpeeds(double order)
    {
        Matrix<double> mass = rootMass.TransposeAndMultiply(rootMass);
        double scale = mass.Trace();
        IEnumerable<CriticalSpeed> Of(Whirl whirl) =>
            ((mass + (whirl == Whirl.Forward ? -1 : 1) / order * gyroscopic) / scale).Evd(Symmetricity.Symmetric).EigenValues
                .Where(value => value.Real > Massless * Massless).Select(value => new CriticalSpeed(1 / (order * Math.Sqrt(value.Real * scale)), whirl));
        return Ascending(Of(Whirl.Backward).Concat(Of(Whirl.Forward)), critical => (critical.Speed, critical.Whirl));
    }
}
