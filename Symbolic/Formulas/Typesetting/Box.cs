namespace AsepProofs.Symbolic.Formulas.Typesetting;

internal enum BoxKind
{
    /// <summary>Its parts side by side.</summary>
    Row,

    /// <summary>One letter, or letters that read as a product.</summary>
    Letter,

    /// <summary>An upright name, such as log.</summary>
    Word,
    Digits,

    /// <summary>A sign between two operands, with space around it.</summary>
    Infix,

    /// <summary>A sign with no space of its own.</summary>
    Sign,

    /// <summary>One bracket, as high as a fraction, whose partner may stand on another line.</summary>
    TallBracket,
    Space,

    /// <summary>Numerator and denominator.</summary>
    Fraction,

    /// <summary>Base, subscript and superscript; either script may be empty.</summary>
    Scripts,

    /// <summary>The text is a sign such as ∑; the parts stand below and above it.</summary>
    Limits,

    /// <summary>The text is the two brackets around the part.</summary>
    Fence,

    /// <summary>The text is <c>tilde</c>, <c>hat</c>, <c>bar</c> or <c>overline</c>.</summary>
    Accent,
    Root,

    /// <summary>Rows of cells.</summary>
    Grid,

    /// <summary>Its part, highlighted.</summary>
    Mark,
}

/// <summary>The layout of a formula on the page, from which both MathML and LaTeX are printed.</summary>
internal sealed record Box(BoxKind Kind, string Text, IReadOnlyList<Box> Parts)
{
    public static Box Empty { get; } = Row();

    public static Box Space { get; } = new(BoxKind.Space, "", []);

    public bool IsEmpty => Kind == BoxKind.Row && Parts.Count == 0;

    /// <summary>Whether it rises above a line of text, so that brackets around it must stretch.</summary>
    public bool IsTall { get; } = Kind is BoxKind.Fraction or BoxKind.Limits or BoxKind.Grid || Parts.Any(part => part.IsTall);

    /// <summary>Its parts if it is a row, and otherwise itself.</summary>
    public IReadOnlyList<Box> Items => Kind == BoxKind.Row ? Parts : [this];

    /// <summary>Roughly how many letters wide it is.</summary>
    public int Width => Kind switch
    {
        BoxKind.Fraction or BoxKind.Grid or BoxKind.Limits => Parts.Max(part => part.Width) + 1,
        BoxKind.Scripts => Parts[0].Width + (2 * Math.Max(Parts[1].Width, Parts[2].Width) / 3),
        BoxKind.Accent => Parts[0].Width,
        _ => Text.Length + Parts.Sum(part => part.Width) + (Kind == BoxKind.Infix ? 1 : 0),
    };

    public static Box Row(params IEnumerable<Box> parts) =>
        parts.Where(part => !part.IsEmpty).ToList() is var kept && kept is [var only] ? only : new(BoxKind.Row, "", kept);

    public static Box Letter(string text) => new(BoxKind.Letter, text, []);

    public static Box Word(string text) => new(BoxKind.Word, text, []);

    public static Box Digits(string text) => new(BoxKind.Digits, text, []);

    public static Box Infix(string text) => new(BoxKind.Infix, text, []);

    public static Box Sign(string text) => new(BoxKind.Sign, text, []);

    public static Box Fraction(Box above, Box below) => new(BoxKind.Fraction, "", [above, below]);

    public static Box Limits(string sign, Box below, Box above) => new(BoxKind.Limits, sign, [below, above]);

    public static Box Join(IEnumerable<Box> items, string separator = ",") => Row(items.SelectMany(item => (Box[])[Sign(separator), item]).Skip(1));

    public Box Within(string brackets = "()") => new(BoxKind.Fence, brackets, [this]);

    public Box Accented(string accent) => Kind == BoxKind.Scripts ? this with { Parts = [Parts[0].Accented(accent), Parts[1], Parts[2]] } : new(BoxKind.Accent, accent, [this]);

    /// <summary>With a subscript, after any that it has.</summary>
    public Box Sub(Box index) => Kind == BoxKind.Scripts
        ? new(Kind, "", [Parts[0], Parts[1].IsEmpty ? index : Join([Parts[1], index]), Parts[2]])
        : new(BoxKind.Scripts, "", [this, index, Empty]);

    /// <summary>With a superscript. One that it has already goes inside brackets, so that the two cannot be read as one.</summary>
    public Box Sup(Box power) => Kind == BoxKind.Scripts && Parts[2].IsEmpty
        ? new(Kind, "", [Parts[0], Parts[1], power])
        : new(BoxKind.Scripts, "", [Kind is BoxKind.Scripts or BoxKind.Root ? Within() : this, Empty, power]);

    public Box Marked() => IsEmpty ? this : new(BoxKind.Mark, "", [this]);
}
