using System.Text;

namespace AsepProofs.Symbolic.Formulas.Typesetting;

/// <summary>
/// Prints a layout as LaTeX that TeX can break into lines: best before a relation, then before a sign, and the later the deeper in
/// brackets. The document defines <c>\timesbreak</c>, a break between factors, and <c>\fit</c>, for a wide part that cannot break.
/// </summary>
internal static class LatexLines
{
    private const int WidestUnbroken = 30;
    private const int SourceWidth = 100;

    private static readonly Loosening Loose = new(Brackets: WidestUnbroken, Fractions: 62, Matrices: 90);

    public static string Of(Box box)
    {
        var parts = box.Items.SelectMany(Loose.Of).ToList();
        if (parts.Sum(part => part.Width) <= WidestUnbroken)
        {
            return Latex.Of(Box.Row(parts));
        }

        var (text, depth, lineStart) = (new StringBuilder(), 0, 0);
        Box? previous = null;
        foreach (var part in parts)
        {
            if (text.Length - lineStart > SourceWidth)
            {
                lineStart = text.Append('\n').Length;
            }

            if (previous is not null && Cost(previous, part) is { } cost)
            {
                text.Append(AreFactors(previous, part) ? @"\timesbreak" : FormattableString.Invariant($@"\penalty{Math.Min(cost + (100 * depth), 5000)}\relax"));
            }

            var latex = Latex.Of(part).Trim();
            text.Append(' ').Append(part.Width > WidestUnbroken ? $@"\fit{{{latex}}}" : latex);
            depth += Opens(part) ? 1 : Closes(part) ? -1 : 0;
            previous = part.Kind == BoxKind.Space ? previous : part;
        }

        return text.ToString().Trim();
    }

    /// <summary>Null where a line must not end.</summary>
    private static int? Cost(Box before, Box after) =>
        Opens(before) || Closes(after) || before.Kind == BoxKind.Infix || after.Kind == BoxKind.Space || after is { Kind: BoxKind.Sign, Text: "," or ";" } ? null
        : after is { Kind: BoxKind.Infix, Text: "+" or "−" } || before is { Kind: BoxKind.Sign, Text: "," or ";" } ? 100
        : after is { Kind: BoxKind.Infix, Text: not ("⋅" or "⊗") } ? 0
        : after.Kind == BoxKind.Infix ? 400
        : 2000;

    /// <summary>A name before a bracket may be a function, and what follows a sum sign is its term.</summary>
    private static bool AreFactors(Box before, Box after) => (Opens(after) || after.Kind is not (BoxKind.Infix or BoxKind.Sign)) && before.Kind switch
    {
        BoxKind.Row => before.Parts is [.., var last] && AreFactors(last, after),
        BoxKind.Scripts => before.Parts[0].Kind == BoxKind.Fence || Closes(before),
        _ => before.Kind is BoxKind.Fence or BoxKind.Fraction || Closes(before),
    };

    private static bool Opens(Box box) => box is { Kind: BoxKind.Sign or BoxKind.TallBracket, Text: "(" or "[" };

    private static bool Closes(Box box) =>
        box.Kind == BoxKind.Scripts ? Closes(box.Parts[0]) : box is { Kind: BoxKind.Sign or BoxKind.TallBracket, Text: ")" or "]" };
}
