using System.Globalization;
using System.Text;
using System.Text.Unicode;
using GearFem.Model;

namespace GearFem.Formats.Meshes;

/// <summary>A line of an Abaqus or Nastran deck, which may have come from a file that the deck includes.</summary>
internal readonly record struct DeckLine(string Text, SourceLocation Location)
{
    private const int DeepestInclusion = 16, LongestQuote = 40;

    /// <param name="included">The file that a line includes, or null.</param>
    public static IEnumerable<DeckLine> Read(string path, ArraySegment<byte> bytes, InputScope scope, Func<DeckLine, string?> included, int depth = 0)
    {
        // Only names and comments can be other than ASCII, so a wrong guess at an old code page changes no number.
        using var reader = new StreamReader(new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count), Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1);
        int number = 0;
        while (reader.ReadLine() is { } text)
        {
            var line = new DeckLine(text.TrimEnd().TrimEnd('\x1a'), new(path, ++number));
            if (included(line) is not { } name)
            {
                yield return line;
                continue;
            }

            if (depth == DeepestInclusion)
            {
                throw line.Fault($"files are included more than {DeepestInclusion} deep. Does one include itself?");
            }

            foreach (DeckLine each in line.Open(name, scope, included, depth + 1))
            {
                yield return each;
            }
        }
    }

    /// <summary>The lines of a file that this line names.</summary>
    public IEnumerable<DeckLine> Open(string name, InputScope scope, Func<DeckLine, string?> included, int depth = 0)
    {
        var (path, fault) = scope.Find(Path.GetDirectoryName(Location.File) ?? "", name);
        return fault is null ? Read(path, MeshFile.Load(path, Location, scope.MostBytes), scope, included, depth) : throw Fault(fault);
    }

    public InputException Fault(string cause) => new(Location, cause);

    public long Integer(string word) =>
        long.TryParse(word, NumberStyles.Integer, CultureInfo.InvariantCulture, out long value) ? value : throw Unexpected("a whole number", word);

    /// <summary>As Fortran reads it: a blank is zero, D may stand for E, and in 1.5-3 the exponent has no letter.</summary>
    public double Number(string word)
    {
        static bool Parses(string text, out double value) => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);
        int sign = word.LastIndexOfAny(['+', '-']);
        return word.Length == 0 ? 0
            : Parses(word, out double value) || Parses(word.Replace('D', 'E').Replace('d', 'E'), out value) || (sign > 0 && Parses(word.Insert(sign, "E"), out value)) ? value
            : throw Unexpected("a number", word);
    }

    private InputException Unexpected(string expected, string word) =>
        Fault(word.Length == 0 ? $"expected {expected}, but the field is empty." : $"expected {expected}, but found '{word[..Math.Min(word.Length, LongestQuote)]}'.");
}
