using GearFem.Model;

namespace GearFem.Formats.Cases;

/// <summary>
/// The keys of one mapping. It notes which keys its reader asks for, so that whatever is left over is unknown, and the
/// nearest key asked for can be suggested: the reader is the only list of keys that there is.
/// </summary>
/// <param name="subject">What the mapping describes, such as "bearing 'B'".</param>
internal sealed class Fields(IReadOnlyList<MapEntry> entries, string subject, SourceLocation location, List<Problem> problems)
{
    private readonly List<string> known = [];
    private readonly List<string> missing = [];

    public string Subject => subject;

    public SourceLocation Location => location;

    /// <summary>Null where the key is absent or left empty.</summary>
    public Value? this[string key]
    {
        get
        {
            known.Add(key);
            return entries.FirstOrDefault(entry => entry.Key == key) is { Value: not ScalarNode { Text: null } } found
                ? new(found.Value, $"'{key}' of {subject}", found.Location, problems)
                : null;
        }
    }

    /// <summary>Where the key is absent, that is reported, and the value reads as a stand-in.</summary>
    public Value Need(string key)
    {
        if (this[key] is { } value)
        {
            return value;
        }

        missing.Add(key);
        return new(null, key, location, problems);
    }

    public void Fault(string cause) => problems.Add(new(location, $"{subject} {cause}"));

    /// <summary>Takes every key as known: with a kind that is wrong, no more can be said of them.</summary>
    public void SkipRest() => known.AddRange(entries.Select(entry => entry.Key));

    public void ReportLeftovers()
    {
        foreach (MapEntry entry in entries.Where(entry => !known.Contains(entry.Key)))
        {
            // A mistyped key is one fault, not also a missing one.
            missing.Remove(Wording.Nearest(entry.Key, known) ?? "");
            string advice = entry.Value is not ScalarNode { Text: null } ? Wording.Suggest(entry.Key, known)
                : entry.Key.All(char.IsDigit) && entry.Key != "" ? " Write a decimal point, not a comma."
                : entry.Key.Contains(':', StringComparison.Ordinal) ? " Put a space after the colon."
                : Wording.Suggest(entry.Key, known);
            problems.Add(new(entry.Location, $"unknown key '{entry.Key}' in {subject}.{advice}"));
        }

        if (missing.Count > 0)
        {
            Fault($"needs {Wording.Quoted(missing)}.");
        }
    }
}
