using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Manuscripts.Definitions;
using AsepProofs.Identities.Manuscripts.Formulas;
using AsepProofs.Identities.Manuscripts.Prose;
using AsepProofs.Identities.Manuscripts.Readings;
using AsepProofs.Identities.Pasting;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Syntaxes.Tex;

namespace AsepProofs.Identities.Manuscripts;

/// <summary>A part of a display with its reading, or with the reason why it has none.</summary>
internal sealed record Attempt(Part Part, Reading? Reading, string? Fault)
{
    /// <summary>The functions in it that nothing defines, each as the left side of a <c>let</c>.</summary>
    public IReadOnlyDictionary<(string Name, int Count), string> Missing { get; init; } = new Dictionary<(string, int), string>();
}

/// <summary>A display, or one of its labelled rows.</summary>
internal sealed record Entry(SourceLine Line, string? Label)
{
    public List<Attempt> Attempts { get; } = [];

    public List<Learnt> Defines { get; } = [];

    public bool HasCondition { get; set; }

    public string Definition => $"it defines {string.Join(", ", Defines.Select(learnt => learnt.Name).Distinct())}";

    /// <summary>Why none of it is read.</summary>
    public string? Fault { get; set; }
}

/// <summary>A LaTeX document, read: each display as its definitions, conditions and claims. Nothing is verified yet.</summary>
internal sealed class Manuscript
{
    private readonly HashSet<string> ids = [];

    private Manuscript(string path, string text, string? folder, Supplement supplement)
    {
        (Path, Files) = (path, new(folder));
        var outline = new Outline(new TexDocument(Files.Add(path, text), Files.Open).Read());
        Formulas = new(outline, supplement.Vocabulary);
        Glossary = new(outline, Formulas, supplement, Files);
        var equations = Formulas.Equations.Where(equation => !equation.IsInline).ToLookup(equation => equation.Anchor);
        Entries = [.. outline.Displays.SelectMany(shown => EntriesOf(shown, [.. equations[shown]]))];
    }

    public string Path { get; }

    public SourceFiles Files { get; }

    public DocumentFormulas Formulas { get; }

    public Glossary Glossary { get; }

    public IReadOnlyList<Entry> Entries { get; }

    public static bool IsDocument(string path) => System.IO.Path.GetExtension(path).ToLowerInvariant() is ".tex" or ".ltx";

    /// <summary>A file, with what it includes from its folder.</summary>
    public static Manuscript Read(string path, Supplement supplement) =>
        new(path, TextFile.ReadDocument(path), path == TextFile.StandardInput ? null : System.IO.Path.GetDirectoryName(path) ?? "", supplement);

    public static Manuscript FromText(string text) => new("text", TextFile.Normalise(text), null, Supplement.None);

    public Attempt Attempt(Part part, Stance stance)
    {
        var maker = new ClaimMaker(Glossary, part, stance);
        try
        {
            return new(part, maker.Make(), null) { Missing = maker.Missing };
        }
        catch (Exception fault) when (fault is InputException or NotReachedException)
        {
            return new(part, null, Shapes.Plain(fault.Message)) { Missing = maker.Missing };
        }
    }

    /// <summary>A label belongs to the last link that starts in or before its row. An entry runs from there to the next such link.</summary>
    private List<Entry> EntriesOf(Shown shown, List<Equation> equations)
    {
        var labels = DisplayTokens.Labels(shown.Source.Tokens);
        var links = equations.SelectMany(equation => Enumerable.Range(0, Math.Max(1, equation.Signs.Count)), (equation, i) => (Equation: equation, Index: i)).ToList();
        static int Start((Equation Equation, int Index) link) => link.Index == 0 ? link.Equation.Offset : link.Equation.Signs[link.Index].Offset;
        var starts = new List<int> { 0 };
        foreach (var label in labels.Skip(1))
        {
            var inRow = links.FindIndex(link => Start(link) >= label.Start && Start(link) < label.End);
            starts.Add(Math.Max(starts[^1], inRow >= 0 ? inRow : links.FindLastIndex(link => Start(link) < label.End)));
        }

        var entries = new List<Entry>();
        foreach (var (i, first) in starts.Index())
        {
            var own = links.Skip(first).Take(Math.Max(1, starts.Skip(i + 1).FirstOrDefault(start => start > first, links.Count) - first)).ToList();
            var offset = i == 0 ? shown.Source.Offset : own.Count > 0 && first > starts[i - 1] ? Start(own[0]) : labels[i].Start;
            var label = i < labels.Count ? string.Concat(labels[i].Label.Where(c => !char.IsControl(c))).Trim() : "";
            var entry = new Entry(Files.LineAt(offset), label == "" ? null : label) { Fault = links.Count > 0 ? null : Formulas.Faults.GetValueOrDefault(shown, "it is empty") };
            foreach (var group in own.GroupBy(link => link.Equation, link => link.Index))
            {
                Add(entry, group.Key, group.Min(), group.Max() + 1, group.Key == own[0].Equation ? entry.Line : Files.LineAt(group.Key.Offset));
            }

            entries.Add(entry);
        }

        return entries;
    }

    private void Add(Entry entry, Equation equation, int first, int last, SourceLine line)
    {
        entry.HasCondition |= equation.Supposed is not null;
        entry.Defines.AddRange(Glossary.All.Where(learnt => learnt.Source == equation).Take(last).Skip(first));
        if (equation.Supposed is null && last > equation.Defined)
        {
            var id = ClaimText.FreeId(entry.Label ?? $"line-{line.Line}", ids);
            var attempt = Attempt(new(equation, Math.Max(first, equation.Defined), Math.Min(last, equation.Signs.Count), id, line), Stance.Stated);
            entry.Attempts.Add(attempt);
            ids.UnionWith(attempt is { Reading: null, Missing.Count: 0 } ? [] : [id]);
        }
    }
}
