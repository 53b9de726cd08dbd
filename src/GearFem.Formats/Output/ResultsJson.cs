using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using GearFem.Model;
using GearFem.Results;

namespace GearFem.Formats.Output;

/// <summary>Writes a result tree as JSON, with plain numbers in the user's units.</summary>
internal static class ResultsJson
{
    /// <summary>Twelve digits keep all that is known, and drop the rounding that converting units leaves.</summary>
    private const string AllDigits = "G12", ShownDigits = "G7";

    public static void Write(ResultGroup results, Stream stream)
    {
        // The file is read as JSON, never pasted into a page, so quotation marks and symbols can stay legible.
        using (var json = new Utf8JsonWriter(stream, new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            Write(json, results, AllDigits);
        }

        stream.WriteByte((byte)'\n');
    }

    /// <summary>Compact, and safe inside a script element: the default encoder writes out every character that HTML would read.</summary>
    public static void WriteForPage(ResultGroup results, Stream stream)
    {
        using var json = new Utf8JsonWriter(stream, new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) });
        Write(json, results, ShownDigits);
    }

    private static void Write(Utf8JsonWriter json, ResultNode node, string format)
    {
        switch (node)
        {
            case ResultNumber number:
                json.WriteRawValue(Text(number.Value, number.Dimension, format), skipInputValidation: true);
                break;
            case ResultSeries series:
                // On one line, so that a diagram does not fill pages.
                json.WriteRawValue($"[{string.Join(", ", series.Values.Select(value => Text(value, series.Dimension, format)))}]", skipInputValidation: true);
                break;
            case ResultText text:
                json.WriteStringValue(text.Value);
                break;
            case ResultFlag flag:
                json.WriteBooleanValue(flag.Value);
                break;
            case ResultList list:
                json.WriteStartArray();
                foreach (ResultNode item in list.Items)
                {
                    Write(json, item, format);
                }

                json.WriteEndArray();
                break;
            case ResultGroup group:
                json.WriteStartObject();
                foreach (var (name, member) in group)
                {
                    json.WritePropertyName(name);
                    Write(json, member, format);
                }

                json.WriteEndObject();
                break;
        }
    }

    /// <summary>A number as the results print it, in the user's unit.</summary>
    public static string Text(double value, Dimension dimension, string format = AllDigits) =>
        double.IsFinite(value) ? (dimension.FromSi(value) + 0.0).ToString(format, CultureInfo.InvariantCulture) : "null";
}
