using System.Text;

namespace AsepProofs.Symbolic.Formulas.Typesetting;

/// <summary>Prints a layout as LaTeX that needs only amsmath.</summary>
internal static class Latex
{
    private static readonly Dictionary<char, string> Commands = new()
    {
        ['−'] = "-",
        ['⋅'] = @"\cdot",
        ['⊗'] = @"\otimes",
        ['≠'] = @"\neq",
        ['≤'] = @"\leq",
        ['≥'] = @"\geq",
        ['→'] = @"\to",
        ['∞'] = @"\infty",
        ['∑'] = @"\sum",
        ['∏'] = @"\prod",
        ['⨂'] = @"\bigotimes",
        ['∫'] = @"\int",
        ['∮'] = @"\oint",
        ['…'] = @"\ldots",
        ['⌊'] = @"\lfloor",
        ['⌋'] = @"\rfloor",
        ['⋆'] = @"\star",
        ['′'] = @"\prime",
        ['‖'] = @"\|",
        ['⟪'] = @"\langle\!\langle",
        ['⟫'] = @"\rangle\!\rangle",
        ['⟨'] = @"\langle",
        ['⟩'] = @"\rangle",
        ['×'] = @"\times",
        ['·'] = @"\cdot",
        ['±'] = @"\pm",
        ['∈'] = @"\in",
        ['√'] = @"\surd",
        ['_'] = @"\_",
    };

    public static string Of(Box box) => box.Kind switch
    {
        BoxKind.Word => $@"\mathrm{{{Spell(box.Text)}}}",
        BoxKind.Infix => $" {Spell(box.Text)} ",
        BoxKind.TallBracket => (box.Text is "(" or "[" ? @"\biggl" : @"\biggr") + box.Text,
        BoxKind.Space => @"\,",
        BoxKind.Fraction => $@"\frac{{{Of(box.Parts[0])}}}{{{Of(box.Parts[1])}}}",
        BoxKind.Scripts => (box.Parts[0].IsEmpty ? "{}" : Of(box.Parts[0])) + Script('_', box.Parts[1]) + Script('^', box.Parts[2]),
        BoxKind.Limits => (box.Text == "lim" ? @"\lim" : Spell(box.Text)) + Script('_', box.Parts[0]) + Script('^', box.Parts[1]),
        BoxKind.Fence when box.IsTall && !box.Text.Contains('‖') =>
            Concat([@"\left" + Spell(box.Text[..1].Replace(' ', '.')), Of(box.Parts[0]), @"\right" + Spell(box.Text[1..])]),
        BoxKind.Fence => Concat([Spell(box.Text[..1]), Of(box.Parts[0]), Spell(box.Text[1..])]),
        BoxKind.Accent => $@"\{box.Text}{{{Of(box.Parts[0])}}}",
        BoxKind.Root => $@"\sqrt{{{Of(box.Parts[0])}}}",
        BoxKind.Grid => $@"\begin{{matrix}} {string.Join(@" \\ ", box.Parts.Select(row => Guard(string.Join(" & ", row.Parts.Select(Of)))))} \end{{matrix}}",
        BoxKind.Mark => $@"\boxed{{{Of(box.Parts[0])}}}",
        BoxKind.Row => Concat(box.Parts.Select(Of)),
        _ => Spell(box.Text),
    };

    /// <summary>Whether a character has a spelling in ASCII.</summary>
    public static bool Knows(char c) => char.IsAsciiLetterOrDigit(c) || Commands.ContainsKey(c) || Lexer.GreekName(c) is not null;

    /// <summary>After a line break, TeX would read a square bracket as the start of a length.</summary>
    private static string Guard(string row) => row.StartsWith('[') ? "{}" + row : row;

    private static string Script(char sign, Box script) =>
        script.IsEmpty ? "" : script.Text is ['′', ..] ? new('\'', script.Text.Length) : $"{sign}{{{Of(script)}}}";

    private static string Spell(string text) =>
        Concat(text.Select(c => Lexer.GreekName(c) is { } name ? $@"\{name}" : Commands.GetValueOrDefault(c) ?? $"{c}"));

    /// <summary>A command such as \mu needs a space before a letter.</summary>
    private static string Concat(IEnumerable<string> pieces)
    {
        var text = new StringBuilder();
        foreach (var piece in pieces.Where(piece => piece.Length > 0))
        {
            text.Append(char.IsLetter(piece[0]) && EndsInCommand(text) ? " " : "").Append(piece);
        }

        return text.ToString();
    }

    private static bool EndsInCommand(StringBuilder text)
    {
        var start = text.Length;
        while (start > 0 && char.IsAsciiLetter(text[start - 1]))
        {
            start--;
        }

        return start > 0 && start < text.Length && text[start - 1] == '\\';
    }
}
