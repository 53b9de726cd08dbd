using System.Text.RegularExpressions;
using UnitsNet;

namespace GearFem.Formats.Cases;

/// <summary>
/// A unit as its size in SI units and its powers of length, mass, time and angle. Any product or quotient of the symbols below
/// is one, such as lbf·in·s² or N·s/m. A hertz is a turn a second, so speeds and frequencies convert into each other.
/// Kelvins are for differences and °C for temperatures; no factor converts one into the other, so they count as two kinds.
/// </summary>
internal readonly partial record struct Unit(double Size, int Length = 0, int Mass = 0, int Time = 0, int Angle = 0, int Kelvin = 0, int Celsius = 0)
{
    private static readonly Unit One = new(1);

    /// <returns>Null where the text is no unit.</returns>
    public static Unit? Parse(string text)
    {
        // All that follows a stroke is below it, as in N/mm·µm.
        string[] parts = text.Replace("**", "^", StringComparison.Ordinal).Split('/');
        Unit? unit = parts[0].Trim() is ("" or "1") && parts.Length > 1 ? One : Product(parts[0]);
        foreach (string part in parts.Skip(1))
        {
            unit = Product(part) is { } divisor ? unit?.Times(divisor, -1) : null;
        }

        // What happens so many times a minute is turns.
        return unit is { Length: 0, Mass: 0, Time: -1, Angle: 0 } rate ? rate.Times(new(Math.Tau, Angle: 1), 1) : unit;
    }

    /// <summary>How many of another unit this is; null where the two measure different things.</summary>
    public double? In(Unit other) => this with { Size = 1 } == other with { Size = 1 } ? Size / other.Size : null;

    private static Unit? Product(string text)
    {
        Unit? product = null;
        // A power belongs to the last symbol alone, so those that are commonly run together are parted first.
        text = text.Replace("kgm", "kg·m", StringComparison.Ordinal).Replace("gmm", "g·mm", StringComparison.Ordinal);
        foreach (string factor in text.Replace("²", "2", StringComparison.Ordinal).Replace("³", "3", StringComparison.Ordinal).Replace("⁻¹", "-1", StringComparison.Ordinal)
            .Split(['·', '⋅', '*', '.', ' ', '(', ')'], StringSplitOptions.RemoveEmptyEntries).SelectMany(word => Hyphen().Split(word)))
        {
            Match match = Factor().Match(factor);
            if (!match.Success || Symbol(match.Groups["symbol"].Value) is not { } symbol)
            {
                return null;
            }

            product = (product ?? One).Times(symbol, match.Groups["power"].Success ? int.Parse(match.Groups["power"].ValueSpan, provider: null) : 1);
        }

        return product;
    }

    /// <summary>UnitsNet knows the sizes. It is asked only for units outside SI, since it takes a while to load.</summary>
    private static Unit? Symbol(string symbol) => symbol switch
    {
        "in" or "inch" => new(UnitsNet.Length.FromInches(1).Meters, Length: 1),
        "mil" => new(UnitsNet.Length.FromMils(1).Meters, Length: 1),
        "ft" => new(UnitsNet.Length.FromFeet(1).Meters, Length: 1),
        "lb" or "lbm" => new(UnitsNet.Mass.FromPounds(1).Kilograms, Mass: 1),
        "oz" => new(UnitsNet.Mass.FromOunces(1).Kilograms, Mass: 1),
        "lbf" => new(Force.FromPoundsForce(1).Newtons, 1, 1, -2),
        "kip" => new(Force.FromKilopoundsForce(1).Newtons, 1, 1, -2),
        "kgf" or "kp" => new(Force.FromKilogramsForce(1).Newtons, 1, 1, -2),
        "psi" => new(Pressure.FromPoundsForcePerSquareInch(1).Pascals, -1, 1, -2),
        "ksi" or "kpsi" => new(Pressure.FromKilopoundsForcePerSquareInch(1).Pascals, -1, 1, -2),
        "Mpsi" => Symbol("psi")?.Times(new(1e6), 1),
        "hp" => Parse("lbf·ft/s")?.Times(new(550), 1),
        "PS" => new((double)Power.FromMetricHorsepower(1).Watts, 2, 1, -3),
        "t" => new(1e3, Mass: 1),
        "min" => new(60, Time: 1),
        "h" or "hours" => new(3600, Time: 1),
        "°" or "deg" => new(Math.PI / 180, Angle: 1),
        "arcmin" => new(Math.PI / 10800, Angle: 1),
        "rev" => new(Math.Tau, Angle: 1),
        "rpm" or "RPM" or "cpm" => new(Math.Tau / 60, Time: -1, Angle: 1),
        "K" => new(1, Kelvin: 1),
        "°C" or "degC" => new(1, Celsius: 1),
        "cSt" => new(1e-6, Length: 2, Time: -1),
        "Nmm" => new(1e-3, 2, 1, -2),
        _ => Metric(symbol) ?? (symbol.Length > 1 && Prefix(symbol[0]) is { } factor ? Metric(symbol[1..])?.Times(new(factor), 1) : null),
    };

    private static Unit? Metric(string symbol) => symbol switch
    {
        "m" => new(1, Length: 1),
        "g" => new(1e-3, Mass: 1),
        "s" => new(1, Time: 1),
        "rad" => new(1, Angle: 1),
        "Hz" => new(Math.Tau, Time: -1, Angle: 1),
        "N" => new(1, 1, 1, -2),
        "Nm" => new(1, 2, 1, -2),
        "Ns" => new(1, 1, 1, -1),
        "Nms" => new(1, 2, 1, -1),
        "Pa" => new(1, -1, 1, -2),
        "W" => new(1, 2, 1, -3),
        _ => null,
    };

    private static double? Prefix(char prefix) => prefix switch
    {
        'µ' or 'μ' or 'u' => 1e-6,
        'm' => 1e-3,
        'c' => 1e-2,
        'd' => 1e-1,
        'k' => 1e3,
        'M' => 1e6,
        'G' => 1e9,
        _ => null,
    };

    [GeneratedRegex(@"^(?<symbol>[\p{L}°]+)(\^?(?<power>-?[1-4]))?$")]
    private static partial Regex Factor();

    [GeneratedRegex(@"-(?=\p{L})")]
    private static partial Regex Hyphen();

    private Unit Times(Unit other, int power) =>
        new(Size * Math.Pow(other.Size, power), Length + power * other.Length, Mass + power * other.Mass, Time + power * other.Time, Angle + power * other.Angle,
            Kelvin + power * other.Kelvin, Celsius + power * other.Celsius);
}
