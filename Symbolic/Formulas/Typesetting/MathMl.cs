using System.Security;

namespace AsepProofs.Symbolic.Formulas.Typesetting;

/// <summary>Prints a layout as MathML Core, which browsers render without scripts.</summary>
internal static class MathMl
{
    private const string Unspaced = " lspace=\"0\" rspace=\"0\"";

    /// <summary>TeX's four styles. It shrinks nothing past the last, but browsers do unless the page's class <c>least</c> stops them.</summary>
    private enum Style
    {
        Display,
        Text,
        Script,
        Least,
    }

    public static string Of(Box box, bool isDisplay = true) =>
        isDisplay ? $"<math displaystyle=\"true\">{Print(box, Style.Display)}</math>" : $"<math>{Print(box, Style.Text)}</math>";

    private static string Print(Box box, Style style) => box.Kind switch
    {
        BoxKind.Letter when box.Text is [>= 'Α' and <= 'Ω'] => Token("mi", box.Text, " mathvariant=\"normal\""),
        BoxKind.Letter => Token("mi", box.Text == "φ" ? "ϕ" : box.Text),
        BoxKind.Word => Token("mi", box.Text, box.Text.Length == 1 ? " mathvariant=\"normal\"" : ""),
        BoxKind.Digits => Token("mn", box.Text),
        BoxKind.Infix => Token("mo", box.Text, " form=\"infix\""),
        BoxKind.Sign => Token("mo", box.Text, box.Text is "," or ";" ? " form=\"infix\"" : $"{Unspaced} stretchy=\"false\""),
        BoxKind.TallBracket => $"<mrow>{Token("mo", box.Text, " stretchy=\"true\" symmetric=\"true\" minsize=\"2.4em\"")}<mspace></mspace></mrow>",
        BoxKind.Space => "<mspace width=\"0.17em\"></mspace>",
        BoxKind.Fraction => Shrinking("mfrac", style, All(box.Parts, Smaller(style))),
        BoxKind.Scripts when box.Parts is [var letter, { IsEmpty: true }, { Text: ['′', ..] } raised] => $"<mrow>{All([letter, raised], style)}</mrow>",
        BoxKind.Scripts => Scripts(Nucleus(box.Parts[0], style), box.Parts[1], box.Parts[2], style, "msub", "msup", "msubsup"),
        BoxKind.Limits when box.Text is "∫" or "∮" => Scripts(Token("mo", box.Text), box.Parts[0], box.Parts[1], style, "msub", "msup", "msubsup"),
        BoxKind.Limits => Scripts(Token("mo", box.Text), box.Parts[0], box.Parts[1], style, "munder", "mover", "munderover"),
        BoxKind.Fence => $"<mrow>{Bracket(box.Text[0], box.IsTall)}{All(box.Parts, style)}{Bracket(box.Text[1], box.IsTall)}</mrow>",
        BoxKind.Accent when box.Text == "overline" => $"<mrow style=\"border-top:0.05em solid;padding-top:0.1em\">{All(box.Parts, style)}</mrow>",
        BoxKind.Accent => $"<mover accent=\"true\">{All(box.Parts, style)}{Accent(box.Text)}</mover>",
        BoxKind.Root => $"<msqrt>{All(box.Parts, style)}</msqrt>",
        BoxKind.Grid => $"<mtable>{string.Concat(box.Parts.Select(row => TableRow(row, style == Style.Display ? Style.Text : style)))}</mtable>",
        BoxKind.Mark => $"<mrow class=\"changed\">{All(box.Parts, style)}</mrow>",
        _ => $"<mrow>{All(box.Parts, style)}</mrow>",
    };

    private static Style Smaller(Style style) => style == Style.Least ? style : style + 1;

    private static string Token(string name, string text, string attributes = "") => $"<{name}{attributes}>{SecurityElement.Escape(text)}</{name}>";

    private static string All(IEnumerable<Box> parts, Style style) => string.Concat(parts.Select(part => Print(part, style)));

    private static string Shrinking(string name, Style style, string content) =>
        $"<{name}{(style == Style.Least ? " class=\"least\"" : "")}>{content}</{name}>";

    private static string TableRow(Box row, Style style) => $"<mtr>{string.Concat(row.Parts.Select(cell => $"<mtd>{Print(cell, style)}</mtd>"))}</mtr>";

    private static string Accent(string name) =>
        Token("mo", name switch { "hat" => "ˆ", "bar" => "¯", _ => "˜" }, $" stretchy=\"false\" class=\"accent-{name}\"");

    /// <summary>Browsers hang a subscript from the foot of a bracket. Hiding the foot puts it where TeX does.</summary>
    private static string Nucleus(Box box, Style style) =>
        box is { Kind: BoxKind.Fence, IsTall: false } or { Kind: BoxKind.Sign, Text: ")" or "]" }
            ? $"<mpadded depth=\"0\">{Print(box, style)}</mpadded>"
            : Print(box, style);

    private static string Bracket(char bracket, bool stretches) =>
        bracket == ' ' ? "" : Token("mo", $"{bracket}", $" stretchy=\"{(stretches ? "true" : "false")}\"{(bracket is '|' or '‖' ? Unspaced : "")}");

    private static string Scripts(string core, Box below, Box above, Style style, string onlyBelow, string onlyAbove, string both)
    {
        var scripts = ((Box[])[below, above]).Where(script => !script.IsEmpty).Select(Tight);
        var name = above.IsEmpty ? onlyBelow : below.IsEmpty ? onlyAbove : both;
        return Shrinking(name, style, core + All(scripts, style < Style.Script ? Style.Script : Style.Least));
    }

    /// <summary>TeX leaves no space around the signs in a script, but browsers do. A dot keeps a little, or 2·2 would read as 2.2.</summary>
    private static Box Tight(Box box) => box switch
    {
        { Kind: BoxKind.Infix, Text: "⋅" } => Box.Row(Box.Space, Box.Sign(box.Text), Box.Space),
        { Kind: BoxKind.Infix } => Box.Sign(box.Text),
        _ => box with { Parts = [.. box.Parts.Select(Tight)] },
    };
}
