using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using GearFem.Model;
using GearFem.Results;

namespace GearFem.Formats.Output;

/// <summary>Writes a result tree as JSON, with plain numbers in the user's units.</summary>
internal static class ResultsJson
{
    public static void Write(ResultGroup results, Stream stream)
    {
        // The file is read as JSON, never pasted into a page, so quotation marks and symbols can stay legible.
        using (var json = new Utf8JsonWriter(stream, new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            Write(json, results);
        }

        stream.WriteByte((byte)'\n');
    }

    private static void Write(Utf8JsonWriter json, ResultNode node)
    {
        switch (node)
        {
            case ResultNumber number:
                json.WriteRawValue(Text(number.Value, number.Dimension), skipInputValidation: true);
                break;
            case ResultSeries series:
                // On one line, so that a diagram does not fill pages.
                json.WriteRawValue($"[{string.Join(", ", series.Values.Select(value => Text(value, series.Dimension)))}]", skipInputValidation: true);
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
                    Write(json, item);
                }

                json.WriteEndArray();
                break;
            case ResultGroup group:
                json.WriteStartObject();
                foreach (var (name, member) in group)
                {
                    json.WritePropertyName(name);
                    Write(json, member);
                }

                json.WriteEndObject();
                break;
        }
    }

    /// <summary>Twelve digits keep all that is known, and drop the rounding that converting units leaves.</summary>
    private static string Text(double value, Dimension dimension) =>
        double.IsFinite(value) ? (dimension.FromSi(value) + 0.0).ToString("G12", CultureInfo.InvariantCulture) : "null";
}
