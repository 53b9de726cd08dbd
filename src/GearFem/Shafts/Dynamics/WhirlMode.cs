using System.Numerics;

namespace GearFem.Shafts.Dynamics;

/// <summary>Forward whirl goes the way that the shaft spins.</summary>
internal enum Whirl
{
    Backward,
    Forward,
}

/// <summary>A lateral mode that moves as the real part of (Y, Z)·exp(λt), on a reduced rotor's shapes.</summary>
internal sealed record WhirlMode(Complex Eigenvalue, Whirl Whirl, Complex[] Y, Complex[] Z)
{
    /// <summary>The damped frequency, in rad/s.</summary>
    public double Frequency => Eigenvalue.Imaginary;

    public double LogDecrement => -Math.Tau * Eigenvalue.Real / Eigenvalue.Imaginary + 0.0;

    /// <summary>From 0 to 1: the modal assurance criterion, weighted by mass.</summary>
    public double Likeness(WhirlMode other, double[] rootMass)
    {
        Complex cross = 0;
        double own = 0, others = 0;
        static double Square(Complex value) => value.Real * value.Real + value.Imaginary * value.Imaginary;
        for (int i = 0; i < rootMass.Length; i++)
        {
            double mass = rootMass[i] * rootMass[i];
            cross += mass * (Complex.Conjugate(Y[i]) * other.Y[i] + Complex.Conjugate(Z[i]) * other.Z[i]);
            own += mass * (Square(Y[i]) + Square(Z[i]));
            others += mass * (Square(other.Y[i]) + Square(other.Z[i]));
        }

        return Square(cross) / (own * others);
    }
}

/// <summary>A speed, in rad/s, at which an excitation meets a mode.</summary>
internal sealed record CriticalSpeed(double Speed, Whirl Whirl, double LogDecrement = 0);
