using MathNet.Numerics.RootFinding;

namespace GearFem.Shafts.Dynamics;

/// <summary>A peak of the response. Without damping its amplitude and amplification factor are infinite.</summary>
internal sealed record ResponsePeak(double Speed, double Amplitude, double AmplificationFactor)
{
    /// <summary>Below this factor API 684 asks for no margin.</summary>
    public const double Harmless = 2.5;

    /// <summary>The separation margin that API 684 asks of this peak, as a share of the nearest running speed.</summary>
    public double RequiredMargin(bool aboveRunningSpeed)
    {
        double margin = 0.17 * (1 - 1 / (AmplificationFactor - 1.5));
        return AmplificationFactor < Harmless ? 0 : aboveRunningSpeed ? Math.Min(0.26, 0.10 + margin) : Math.Min(0.16, margin);
    }
}

/// <summary>The unbalance response over a range of speeds, and its peaks.</summary>
internal sealed record UnbalanceSweep(IReadOnlyList<SteadyResponse> Responses, IReadOnlyList<ResponsePeak> Peaks)
{
    private const int Steps = 100;

    /// <param name="criticalSpeeds">Those that unbalance can excite. A sharp peak would slip through an even grid.</param>
    public static UnbalanceSweep Of(UnbalancedRotor rotor, double highestSpeed, IEnumerable<CriticalSpeed> criticalSpeeds, bool damped)
    {
        CriticalSpeed[] criticals = [.. criticalSpeeds.Where(critical => critical.Speed < highestSpeed)];
        double[] offsets = damped ? [-0.02, -0.005, 0, 0.005, 0.02] : [-0.02, -0.005, 0.005, 0.02];
        SteadyResponse[] responses =
        [
            .. Enumerable.Range(1, Steps).Select(step => highestSpeed * step / Steps).Where(speed => criticals.All(critical => Math.Abs(speed / critical.Speed - 1) > 0.004))
                .Concat(criticals.SelectMany(critical => offsets.Select(offset => critical.Speed * (1 + offset))))
                .DistinctBy(speed => Math.Round(Math.Log(speed), 5)).Order().Select(rotor.At),
        ];
        return new(responses, damped
            ? [.. Enumerable.Range(1, responses.Length - 2).Where(i => responses[i].Largest > responses[i - 1].Largest && responses[i].Largest >= responses[i + 1].Largest).Select(i => Peak(rotor, responses, i))]
            : [.. criticals.Select(critical => new ResponsePeak(critical.Speed, double.PositiveInfinity, double.PositiveInfinity))]);
    }

    /// <summary>The amplification factor is the peak's speed over its width at half power.</summary>
    private static ResponsePeak Peak(UnbalancedRotor rotor, SteadyResponse[] responses, int top)
    {
        double speed = GoldenSection.Maximum(trial => rotor.At(trial).Largest, responses[top - 1].Speed, responses[top + 1].Speed, 1e-5 * responses[top].Speed);
        double amplitude = rotor.At(speed).Largest, halfPower = amplitude / Math.Sqrt(2);

        // Null where the curve runs into a higher peak, or off the range, before it has fallen that far.
        double? HalfWidth(int direction)
        {
            for (int i = top + direction; i >= 0 && i < responses.Length && responses[i].Largest <= amplitude; i += direction)
            {
                if (responses[i].Largest < halfPower)
                {
                    double far = responses[i].Speed / speed;
                    Brent.TryFindRoot(share => rotor.At(share * speed).Largest / halfPower - 1, Math.Min(1, far), Math.Max(1, far), 1e-6, 60, out double root);
                    return Math.Abs(root - 1) * speed;
                }
            }

            return null;
        }

        var (below, above) = (HalfWidth(-1), HalfWidth(1));
        // With one side hidden the peak counts as symmetric; with both, as a mere ripple.
        return new(speed, amplitude, speed / (below + above ?? 2 * (below ?? above)) ?? 0);
    }
}
