using GearFem.Model;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace GearFem.Formats.Cases;

/// <summary>Reads YAML, and so JSON, into nodes. It works on the parser's events, to keep every key's place and to catch keys that repeat.</summary>
internal sealed class YamlTree(string text, string file, List<Problem> problems)
{
    private const int DeepestNesting = 32;

    private readonly Parser parser = new(new StringReader(text));
    private readonly Dictionary<string, CaseNode> anchors = [];

    public CaseNode Read()
    {
        try
        {
            parser.Consume<StreamStart>();
            if (!parser.TryConsume<DocumentStart>(out _))
            {
                throw new InputException(new(file, 1), "the file is empty. A case starts with the line 'gearfem: 1'.");
            }

            CaseNode root = Node(0);
            parser.Consume<DocumentEnd>();
            return parser.Accept<DocumentStart>(out var second) ? throw new InputException(At(second.Start), "a second document starts here. A file holds one case.") : root;
        }
        catch (YamlException fault)
        {
            // For a tab, the parser points at the start of the mapping, which may be pages earlier.
            int tabbed = Array.FindIndex(text.Split('\n'), line => line.TrimStart(' ').StartsWith('\t') && line.Trim().Length > 0);
            throw Malformed(tabbed >= 0 && fault.Message.Contains(" tab", StringComparison.Ordinal) ? new(0, tabbed + 1, 1) : fault.Start, fault.Message);
        }
        catch (Exception fault) when (fault is InvalidOperationException or ArgumentException)
        {
            // The scanner gives up in these ways on some brackets that are never closed.
            throw Malformed(parser.Current?.End ?? Mark.Empty, "A bracket or quotation mark is not closed.");
        }
    }

    private SourceLocation At(Mark mark) => new(file, (int)mark.Line, (int)mark.Column);

    private InputException Malformed(Mark mark, string cause) =>
        new([.. problems, new(At(mark), $"this is not valid YAML or JSON. {cause} Check the indentation, which takes spaces and no tabs, and the brackets, colons and commas.")]);

    private CaseNode Node(int depth)
    {
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            return anchors.GetValueOrDefault(alias.Value.Value) ?? throw new InputException(At(alias.Start), $"no anchor '&{alias.Value}' comes before this alias.");
        }

        var start = parser.Consume<NodeEvent>();
        if (depth > DeepestNesting)
        {
            throw new InputException(At(start.Start), $"this is nested more than {DeepestNesting} levels deep.");
        }

        CaseNode node = start switch
        {
            Scalar { Style: ScalarStyle.Plain, Value: "" or "~" or "null" } => new ScalarNode(At(start.Start), null),
            Scalar scalar => new ScalarNode(At(start.Start), scalar.Value),
            SequenceStart => List(At(start.Start), depth),
            _ => Map(At(start.Start), depth),
        };
        if (!start.Anchor.IsEmpty)
        {
            anchors[start.Anchor.Value] = node;
        }

        return node;
    }

    private ListNode List(SourceLocation location, int depth)
    {
        List<CaseNode> items = [];
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(Node(depth + 1));
        }

        return new(location, items);
    }

    private MapNode Map(SourceLocation location, int depth)
    {
        OrderedDictionary<string, MapEntry> entries = [];
        List<MapNode> merged = [];
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var (key, value) = (Node(depth + 1), Node(depth + 1));
            if (key is not ScalarNode { Text: { } name })
            {
                problems.Add(new(key.Location, "a key must be a name."));
            }
            else if (name == "<<" && value is MapNode defaults)
            {
                merged.Add(defaults);
            }
            else if (!entries.TryAdd(name, new(name, key.Location, value)))
            {
                problems.Add(new(key.Location, $"'{name}' is given twice; the first is on line {entries[name].Location.Line}."));
            }
        }

        return new(location, [.. entries.Values.Concat(merged.SelectMany(defaults => defaults.Entries)).DistinctBy(entry => entry.Key)]);
    }
}
