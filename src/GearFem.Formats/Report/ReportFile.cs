using System.Net;
using System.Reflection;
using System.Text;
using GearFem.Formats.Output;
using GearFem.Model;
using GearFem.Results;
using GearFem.Solving;

namespace GearFem.Formats.Report;

/// <summary>
/// Writes report.html: one file with the results as data, and the scripts that lay them out. The page builds every element from
/// text nodes, and its policy allows no request, so nothing in a case can become markup or reach the network.
/// </summary>
internal static class ReportFile
{
    public const string FileName = "report.html";

    private static readonly string[] Scripts = ["dom.js", "tables.js", "drawings.js", "charts.js", "modes.js", "sheet.js", "report.js"];

    public static Stream OpenPlotly()
    {
        var plotly = Assembly.Load("Plotly.NET");
        return plotly.GetManifestResourceStream(plotly.GetManifestResourceNames().Single(resource => resource.EndsWith(".min.js", StringComparison.Ordinal)))!;
    }

    public static void Write(Solution solution, Stream stream)
    {
        void Text(string text) => stream.Write(Encoding.UTF8.GetBytes(text));
        void Resource(Assembly assembly, string name)
        {
            using Stream resource = assembly.GetManifestResourceStream(name)!;
            resource.CopyTo(stream);
        }

        string name = WebUtility.HtmlEncode(solution.Mechanics.Gearbox.Name), verdict = Wording.Key(solution.Verdict);
        Assembly own = typeof(ReportFile).Assembly;
        Text($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; img-src data: blob:">
            <meta name="viewport" content="width=960">
            <link rel="icon" href="data:,">
            <title>{verdict.ToUpperInvariant()}: {name}</title>
            <style>

            """);
        Resource(own, "report/report.css");
        Text($"""
            </style>
            </head>
            <body>
            <header><p class="verdict {verdict}">{verdict.ToUpperInvariant()}</p><h1>{name}</h1></header>
            <noscript>The tables and charts need JavaScript. The same results are in results.json.</noscript>
            <main></main>
            <script type="application/json" id="data">
            """);
        ResultsJson.WriteForPage(new() { { "results", SolutionResults.Describe(solution) }, ReportData.Describe(solution), { "case", solution.Mechanics.Gearbox.Text } }, stream);
        Text("</script>\n<script>\n");
        using Stream plotly = OpenPlotly();
        plotly.CopyTo(stream);
        Text("\n</script>\n<script>\n'use strict';\n");
        foreach (string script in Scripts)
        {
            Resource(own, $"report/{script}");
        }

        Text("</script>\n</body>\n</html>\n");
    }
}
