using System.Globalization;
using GearFem.Model;

namespace GearFem.Formats.Cases;

/// <summary>
/// One value of a case, to be read as some type. A fault is noted and a stand-in returned, so that reading goes on and one run
/// reports everything. The stand-in for a number is NaN, which fails no later comparison and so causes no further errors.
/// </summary>
/// <param name="node">Null for a required value that is missing, which has been reported.</param>
/// <param name="location">Of its key, or of itself in a list.</param>
internal sealed class Value(CaseNode? node, string label, SourceLocation location, List<Problem> problems)
{
    public SourceLocation Location => location;

    public bool IsMapping => node is MapNode;

    /// <summary>The text, where this is a single value.</summary>
    public string? Scalar => (node as ScalarNode)?.Text;

    /// <summary>Reports a fault that is phrased in full.</summary>
    public void Report(string message)
    {
        if (node is not null)
        {
            problems.Add(new(node is ScalarNode ? node.Location : location, message));
        }
    }

    public T Fault<T>(string cause, T standIn)
    {
        Report($"{label} {cause}");
        return standIn;
    }

    public string Text() => Scalar ?? Fault("must be a single word or text.", "");

    public bool Flag() => Scalar?.ToUpperInvariant() switch
    {
        "TRUE" or "YES" or "ON" => true,
        "FALSE" or "NO" or "OFF" => false,
        _ => Fault("must be true or false.", false),
    };

    /// <returns>Null where it is none of the choices.</returns>
    public string? Choice(IEnumerable<string> choices) =>
        choices.FirstOrDefault(choice => choice.Equals(Scalar, StringComparison.OrdinalIgnoreCase))
        ?? Fault<string?>($"cannot be {(Scalar is null ? "a list or mapping" : $"'{Scalar}'")}.{Wording.Suggest(Scalar ?? "", choices)}", null);

    public T Choice<T>()
        where T : struct, Enum => Choice(Enum.GetValues<T>().Select(choice => Wording.Key(choice))) is { } key ? Enum.GetValues<T>().First(choice => Wording.Key(choice) == key) : default;

    public int Count(int least, int most) =>
        double.TryParse(Scalar, NumberStyles.Float, CultureInfo.InvariantCulture, out double count) && double.IsInteger(count) && count >= least && count <= most
            ? (int)count
            : Fault($"must be a whole number from {least} to {most}{(Scalar is null ? "" : $", not '{Scalar}'")}.", least);

    /// <returns>Null where it is no number with a known unit.</returns>
    /// <param name="skip">Characters at its start that are no part of the number.</param>
    public WrittenValue? Written(int skip = 0)
    {
        var (value, fault) = Scalar is null ? (null, "must be a number.") : Quantity.Parse(Scalar[skip..]);
        return value ?? Fault<WrittenValue?>(fault!, null);
    }

    /// <summary>In SI units.</summary>
    public double Number(Dimension dimension, Bounds? bounds = null)
    {
        if (Written() is not { } written)
        {
            return double.NaN;
        }

        if (written.As(dimension) is not { } value)
        {
            return Fault($"is a {dimension.Name}{(dimension.Unit == "" ? "" : $", such as {dimension.Unit}")}; '{written.Text}' is not.", double.NaN);
        }

        return bounds?.Fault(value, dimension) is { } fault ? Fault($"{fault}, not {written.Text}.", double.NaN) : value;
    }

    public Vector3 Vector(Dimension dimension) =>
        node is ListNode { Items.Count: 3 } && Items(3).Select(item => item.Number(dimension)).ToList() is [var x, var y, var z]
            ? new(x, y, z)
            : Fault("must be three numbers, as in [0, 100, 0].", new Vector3(double.NaN, 0, 0));

    /// <summary>A list's items. A value that is no list counts as a list of one.</summary>
    public IReadOnlyList<Value> Items(int most) => node switch
    {
        null => [],
        ListNode list when list.Items.Count > most => Fault<Value[]>($"has {list.Items.Count} entries; the limit is {most}.", []),
        ListNode list => [.. list.Items.Select((item, index) => new Value(item, $"entry {index + 1} of {label}", item.Location, problems))],
        _ => [this],
    };

    /// <summary>Reads a mapping with known keys.</summary>
    public T Read<T>(string subject, Func<Fields, T> read)
    {
        bool readable = node is MapNode or ScalarNode { Text: null } || Fault("must be a mapping, as in {key: value}.", false);
        var fields = new Fields((node as MapNode)?.Entries ?? [], subject, location, readable ? problems : []);
        T result = read(fields);
        fields.ReportLeftovers();
        return result;
    }

    /// <summary>The entries of a mapping whose keys are the user's own names.</summary>
    public IReadOnlyList<(string Name, Value Value)> Entries(int most) => node switch
    {
        MapNode map when map.Entries.Count > most => Fault<(string, Value)[]>($"has {map.Entries.Count} entries; the limit is {most}.", []),
        MapNode map => [.. map.Entries.Select(entry => (entry.Key, new Value(entry.Value, $"'{entry.Key}' in {label}", entry.Location, problems)))],
        _ => Fault<(string, Value)[]>("must be a mapping from names to their descriptions, as in {A: {...}, B: {...}}.", []),
    };

    /// <summary>Reads each entry of a mapping from names to things of one kind.</summary>
    public IReadOnlyList<T> Named<T>(string noun, int most, Func<string, Fields, T> read) =>
        [.. Entries(most).Select(entry => entry.Value.Read($"{noun} '{entry.Name}'", fields => read(entry.Name, fields)))];
}
