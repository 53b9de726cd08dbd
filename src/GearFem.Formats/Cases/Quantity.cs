using System.Globalization;
using System.Text.RegularExpressions;
using GearFem.Model;

namespace GearFem.Formats.Cases;

/// <summary>A number as a case writes it: bare, or followed by its unit.</summary>
internal static partial class Quantity
{
    /// <summary>Beyond these sizes, products of inputs could overflow. A smaller number is a script's way to write zero.</summary>
    private const double Largest = 1e24, Smallest = 1e-24;

    /// <returns>The value, or else the end of a sentence that says what is wrong with it.</returns>
    public static (WrittenValue? Value, string? Fault) Parse(string text)
    {
        Match match = Pattern().Match(text.Trim().Replace('−', '-'));
        if (!match.Success)
        {
            return (null, $"must be a number, not '{text}'.");
        }

        double number = double.Parse(match.Groups["number"].ValueSpan, CultureInfo.InvariantCulture);
        string written = match.Groups["unit"].Value;
        number = Math.Abs(number) < Smallest ? 0 : number;
        if (Math.Abs(number) > Largest)
        {
            return (null, $"is out of range: {text}.");
        }

        string digits = match.Groups["digits"].Value.Replace(".", "", StringComparison.Ordinal);
        var value = new WrittenValue(text, number, null) { Rounding = 0.5 / double.Parse(digits, CultureInfo.InvariantCulture) };
        if (written == "")
        {
            return (value, null);
        }

        if (written == "%")
        {
            return (value with { ToSi = dimension => dimension.SiUnit == "" ? number / 100 : null }, null);
        }

        if (Unit.Parse(written) is { } unit)
        {
            return (value with { ToSi = dimension => dimension.SiUnit == "" ? null : number * unit.In(Unit.Parse(dimension.SiUnit)!.Value) }, null);
        }

        return (null, written[0] == ',' || char.IsDigit(written[0])
            ? $"must be a number, not '{text}'. Write a decimal point, and no separator for thousands."
            : $"has a unit that is not known: '{written}'. Units are case-sensitive, as in mm, in, kN, N·m, GPa, rpm and N/mm.");
    }

    [GeneratedRegex(@"^(?<number>[+-]?(?<digits>[0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?)\s*(?<unit>.{0,40})$")]
    private static partial Regex Pattern();
}
