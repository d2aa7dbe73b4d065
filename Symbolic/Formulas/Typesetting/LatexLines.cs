using System.Text;

namespace AsepProofs.Symbolic.Formulas.Typesetting;

/// <summary>
/// Prints a layout as LaTeX that TeX can break into lines: best before a relation, then before a sign, and the later the deeper in
/// brackets. A wide part that cannot break stands in <c>\fit</c>, which the document defines.
/// </summary>
internal static class LatexLines
{
    private const int WidestUnbroken = 30;
    private const int SourceWidth = 100;

    private static readonly Loosening Loose = new(Brackets: WidestUnbroken, Fractions: 80, Matrices: 110);

    public static string Of(Box box)
    {
        if (box.Width <= WidestUnbroken)
        {
            return Latex.Of(box);
        }

        var (text, depth, lineStart) = (new StringBuilder(), 0, 0);
        Box? previous = null;
        foreach (var part in box.Items.SelectMany(Loose.Of))
        {
            if (text.Length - lineStart > SourceWidth)
            {
                lineStart = text.Append('\n').Length;
            }

            if (previous is not null && Cost(previous, part) is { } cost)
            {
                text.Append(FormattableString.Invariant($@"\penalty{Math.Min(cost + (150 * depth), 5000)}\relax"));
            }

            var latex = Latex.Of(part).Trim();
            text.Append(' ').Append(part.Width > WidestUnbroken ? $@"\fit{{{latex}}}" : latex);
            depth += Opens(part) ? 1 : Closes(part) ? -1 : 0;
            previous = part;
        }

        return text.ToString().Trim();
    }

    /// <summary>Null where a line must not end.</summary>
    private static int? Cost(Box before, Box after) =>
        Opens(before) || Closes(after) || before.Kind == BoxKind.Infix || after is { Kind: BoxKind.Sign, Text: "," or ";" } ? null
        : after is { Kind: BoxKind.Infix, Text: "+" or "−" } || before is { Kind: BoxKind.Sign, Text: "," or ";" } ? 100
        : after is { Kind: BoxKind.Infix, Text: not ("⋅" or "⊗") } ? 0
        : before.Kind is BoxKind.Sign or BoxKind.Limits or BoxKind.Letter or BoxKind.Word or BoxKind.Accent ? 1200
        : 400;

    private static bool Opens(Box box) => box is { Kind: BoxKind.Sign or BoxKind.TallBracket, Text: "(" or "[" };

    private static bool Closes(Box box) =>
        box.Kind == BoxKind.Scripts ? Closes(box.Parts[0]) : box is { Kind: BoxKind.Sign or BoxKind.TallBracket, Text: ")" or "]" };
}
