namespace GearFem.Results;

/// <summary>The single values of a result tree, each with its path: what a calculation sheet lists. Curves and tables are left out.</summary>
internal static class ResultSheet
{
    /// <summary>A list of numbers up to this long is a vector or a pair, not a curve.</summary>
    private const int LongestVector = 3;

    public static IEnumerable<(string[] Path, ResultNumber Number)> Of(ResultNode node, params string[] path) => node switch
    {
        ResultNumber number => [(path, number)],
        ResultGroup group => group.SelectMany(member => Of(member.Value, [.. path, member.Key])),
        ResultSeries { Values.Count: <= LongestVector } series when !path[^1].EndsWith("frequencies", StringComparison.Ordinal) =>
            series.Values.Select((value, index) => ((string[])[.. path, $"{index}"], new ResultNumber(value, series.Dimension))),
        ResultList { Items.Count: <= LongestVector } list when list.Items.All(item => item is ResultNumber) => list.Items.SelectMany((item, index) => Of(item, [.. path, $"{index}"])),
        _ => [],
    };
}
