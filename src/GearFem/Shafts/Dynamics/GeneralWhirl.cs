using System.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace GearFem.Shafts.Dynamics;

/// <summary>Any bearings: M q̈ + (C + ΩG) q̇ + K q = 0 over both planes, in state space.</summary>
internal sealed class GeneralWhirl : WhirlSolver
{
    /// <summary>
    /// A trace of Coriolis coupling. Two modes of one frequency can be mixed at will; this parts them into a forward
    /// and a backward one, and moves their frequencies by half this share.
    /// </summary>
    private const double Parting = 1e-7;

    private readonly int spin;
    private readonly double[] rootMass;
    private readonly Matrix<double> stiffness;
    private readonly Matrix<double> gyroscopic;
    private readonly Matrix<double> flexibility;
    private readonly Matrix<double> damping;

    /// <param name="damping">Null for a conservative rotor.</param>
    public GeneralWhirl(ReducedRotor rotor, Matrix<double> stiffness, Matrix<double>? damping, int spin, bool axisymmetric)
        : base(rotor)
    {
        (this.stiffness, this.spin, IsAxisymmetric, IsConservative) = (stiffness, spin, axisymmetric, damping is null);
        rootMass = [.. rotor.RootMass, .. rotor.RootMass];
        gyroscopic = Coupling(rotor.Gyroscopic);
        flexibility = stiffness.Inverse();
        Matrix<double> parting = Coupling(Parting * Matrix<double>.Build.DenseOfDiagonalArray(rotor.RootMass));
        this.damping = damping is null ? parting : damping + parting;
    }

    public override bool IsConservative { get; }

    public override bool IsAxisymmetric { get; }

    public override IReadOnlyList<WhirlMode> Modes(double speed)
    {
        // The state is q and λ √M q, which keeps both halves of one size.
        int n = rootMass.Length;
        var state = Matrix<double>.Build.Dense(2 * n, 2 * n);
        state.SetSubMatrix(0, 0, -flexibility * (damping + speed * gyroscopic));
        state.SetSubMatrix(0, n, flexibility.MapIndexed((_, j, value) => -value * rootMass[j]));
        state.SetSubMatrix(n, 0, Matrix<double>.Build.DenseOfDiagonalArray(rootMass));
        var evd = state.Evd(Symmetricity.Asymmetric);
        double least = Massless * evd.EigenValues.Max(value => Math.Abs(value.Imaginary));

        List<WhirlMode> modes = [];
        for (int column = 0; column < 2 * n - 1; column++)
        {
            // A conjugate pair's vector comes as its real part and, in the next column, its imaginary part.
            Complex inverse = Complex.Conjugate(evd.EigenValues[column]);
            if (-inverse.Imaginary > Math.Max(least, 1e-3 * inverse.Magnitude))
            {
                Complex eigenvalue = 1 / inverse;
                modes.Add(ModeOf(IsConservative ? new(0, eigenvalue.Imaginary) : eigenvalue, row => new(evd.EigenVectors[row, column], -evd.EigenVectors[row, column + 1])));
            }
        }

        return Ascending(modes, mode => (mode.Frequency, mode.Whirl));
    }

    public override IReadOnlyList<CriticalSpeed> UndampedCriticalSpeeds(double order)
    {
        // K q = ω² (M − iG/order) q is Hermitian. Its real form has each eigenvalue twice.
        int n = rootMass.Length;
        Matrix<double> inverse = ((stiffness + stiffness.Transpose()) / 2).Cholesky().Factor.Inverse();
        Matrix<double> mass = Matrix<double>.Build.DenseOfDiagonalArray([.. rootMass.Select(root => root * root)]);
        Matrix<double> real = inverse * mass * inverse.Transpose();
        Matrix<double> imaginary = -inverse * (gyroscopic / order + Coupling(Parting * mass.SubMatrix(0, n / 2, 0, n / 2))) * inverse.Transpose();
        double scale = real.Trace();
        var evd = (Matrix<double>.Build.DenseOfMatrixArray(new[,] { { real, -imaginary }, { imaginary, real } }) / scale).Evd(Symmetricity.Symmetric);

        List<CriticalSpeed> speeds = [];
        for (int column = 0; column < 2 * n; column += 2)
        {
            if (evd.EigenValues[column].Real is > Massless * Massless and var value)
            {
                var (re, im) = (evd.EigenVectors.Column(column, 0, n) * inverse, evd.EigenVectors.Column(column, n, n) * inverse);
                speeds.Add(new(1 / (order * Math.Sqrt(value * scale)), ModeOf(0, row => new(re[row], im[row])).Whirl));
            }
        }

        return Ascending(speeds, critical => (critical.Speed, critical.Whirl));
    }

    /// <summary>The skew matrix that joins the planes, for the shaft's direction of spin.</summary>
    private Matrix<double> Coupling(Matrix<double> plane) => Matrix<double>.Build.DenseOfMatrixArray(new[,] { { 0 * plane, spin * plane }, { -spin * plane, 0 * plane } });

    /// <summary>Parts of a rotor can whirl in opposite directions; the mode takes that of its angular momentum.</summary>
    private WhirlMode ModeOf(Complex eigenvalue, Func<int, Complex> amplitude)
    {
        int n = Rotor.Size;
        Complex[] y = [.. Enumerable.Range(0, n).Select(amplitude)], z = [.. Enumerable.Range(n, n).Select(amplitude)];
        double momentum = Enumerable.Range(0, n).Sum(i => rootMass[i] * rootMass[i] * (y[i] * Complex.Conjugate(z[i])).Imaginary);
        return new(eigenvalue, spin * momentum > 0 ? Whirl.Forward : Whirl.Backward, y, z);
    }
}
