using System.Text;

namespace AsepProofs.Identities.Pasting;

/// <summary>One claim in the plain syntax, as it is written to a claim file.</summary>
internal sealed record ClaimText(string Id, IReadOnlyList<string> Holds)
{
    public string? Title { get; init; }

    public string? Note { get; init; }

    public IReadOnlyList<string> Where { get; init; } = [];

    public IReadOnlyList<string> Let { get; init; } = [];

    public IReadOnlyList<string> Free { get; init; } = [];

    public IReadOnlyList<string> Series { get; init; } = [];

    public IReadOnlyList<string> Sizes { get; init; } = [];

    /// <summary>Whether it must say that it is plain, because its file says otherwise.</summary>
    public bool NamesSyntax { get; init; }

    /// <summary>A basic string of TOML.</summary>
    public static string Quoted(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (var rune in text.EnumerateRunes())
        {
            quoted.Append(rune.Value is '"' or '\\' ? $"\\{rune}" : Rune.IsControl(rune) ? $"\\u{rune.Value:X4}" : $"{rune}");
        }

        return quoted.Append('"').ToString();
    }

    /// <summary>The wanted id, or if that is taken, the first of id-2, id-3, … that is not.</summary>
    public static string FreeId(string wanted, IReadOnlySet<string> taken) =>
        Enumerable.Range(1, taken.Count + 1).Select(number => number == 1 ? wanted : $"{wanted}-{number}").First(id => !taken.Contains(id));

    public override string ToString()
    {
        static string? Text(string? text) => text is null ? null : Quoted(text);
        static string? List(IReadOnlyList<string> items) => items.Count == 0 ? null : $"[{string.Join(", ", items.Select(Quoted))}]";
        (string Name, string? Value)[] fields =
        [
            ("id", Text(Id)), ("title", Text(Title)), ("syntax", Text(NamesSyntax ? "plain" : null)), ("free", List(Free)), ("let", List(Let)),
            ("holds", Holds is [var only] ? Text(only) : List(Holds)), ("where", List(Where)),
            ("series", List(Series)), ("sizes", List(Sizes)), ("note", Text(Note)),
        ];
        return $"[[claim]]\n{string.Concat(fields.Where(field => field.Value is not null).Select(field => $"{field.Name} = {field.Value}\n"))}";
    }
}
