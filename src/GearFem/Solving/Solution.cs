using GearFem.Checks;
using GearFem.Housings;
using GearFem.Model;
using GearFem.Results;

namespace GearFem.Solving;

/// <summary>A solved and checked case.</summary>
/// <param name="Checks">The worst first.</param>
/// <param name="Quantities">Everything that a hand check can name.</param>
internal sealed record Solution(
    Mechanics Mechanics, HousingResult? Housing, IReadOnlyList<Check> Checks, IReadOnlyList<string> Warnings, IReadOnlyList<HandComparison> HandChecks, ResultGroup Quantities)
{
    public Status Verdict => Checks.Max(check => check.Status);

    /// <param name="solveHousing">Finds the housing's modes up to a frequency in Hz. That takes files and programs, so the caller supplies it.</param>
    public static Solution Of(Gearbox gearbox, Func<Housing, double, HousingResult> solveHousing, RunContext context)
    {
        var mechanics = Mechanics.Solve(gearbox, context);
        Findings findings = context.Time("checks", () => Findings.Of(mechanics));
        // A mistyped path should not have to wait for the housing.
        Compare(gearbox.HandChecks.Where(hand => !ScreeningResults.Holds(hand.Quantity)), findings.Quantities);

        double reach = mechanics.LoadCases.Select(solution => Spectrum.OfHousing([]).Reach(solution.State, gearbox.Limits)).DefaultIfEmpty().Max();
        HousingResult? housing = gearbox.Housing is null ? null : solveHousing(gearbox.Housing, reach);
        return context.Time("checks", () => Judge(mechanics, housing, findings));
    }

    private static Solution Judge(Mechanics mechanics, HousingResult? housing, Findings findings)
    {
        Gearbox gearbox = mechanics.Gearbox;
        Spectrum[] ofHousing = housing is null ? [] : [Spectrum.OfHousing(housing.Frequencies) with { Errors = housing.MeshErrors }];
        Screening[] screenings = [.. mechanics.LoadCases.SelectMany(solution => ofHousing.Concat(solution.Spectra).Select(spectrum => Screening.Of(solution.State, spectrum, gearbox.Limits)))];
        ResultGroup quantities = new() { findings.Quantities, ScreeningResults.Describe(mechanics, housing, screenings) };
        List<HandComparison> hands = Compare(gearbox.HandChecks, quantities);

        List<Check> checks = [.. findings.Checks, .. screenings.SelectMany(screening => screening.Checks), .. hands.Select(hand => hand.ToCheck())];
        if (checks.Count == 0)
        {
            checks.Add(Check.AtLeast("checks_made", gearbox.Name, 0, new(1, "ours: what was not checked has not passed"), Dimension.Number, Status.Warn)
                .Advise("The case has no load case, stage or hand check to judge it by."));
        }

        return new(
            mechanics,
            housing,
            [.. checks.OrderByDescending(check => check.Status).ThenByDescending(check => Math.Round(check.Utilisation, 9))],
            [.. findings.Warnings, .. housing?.Warnings ?? []],
            hands,
            quantities);
    }

    private static List<HandComparison> Compare(IEnumerable<HandCheck> hands, ResultGroup quantities)
    {
        List<Problem> problems = [];
        List<HandComparison> comparisons = InputException.Gather(hands, hand => HandComparison.Of(hand, quantities), problems);
        InputException.ThrowIfAny(problems);
        return comparisons;
    }
}
