namespace AsepProofs.Symbolic.Formulas.Typesetting;

/// <summary>Cuts a wide layout into boxes between which a line may end. Neither browsers nor TeX break inside a fraction or a pair of brackets.</summary>
/// <param name="Brackets">The widest pair of brackets that stays whole, in letters.</param>
/// <param name="Fractions">The same for a fraction or a root. A wider one is written with a power.</param>
/// <param name="Matrices">The same for a matrix. A wider one is written as the list of its rows.</param>
internal sealed record Loosening(int Brackets, int Fractions, int Matrices)
{
    /// <summary>A longer column is written as a row, transposed.</summary>
    private const int LongestColumn = 6;

    private static readonly Box One = Box.Digits("1");

    public IEnumerable<Box> Of(Box box) => box switch
    {
        { Kind: BoxKind.Fence, Text: "[]", Parts: [{ Kind: BoxKind.Grid, Parts: { Count: > LongestColumn } and [{ Parts: [_] }, ..] } column] } =>
            Of(Box.Join(column.Parts.Select(row => row.Parts[0])).Within("[]").Sup(Box.Word("T"))),
        { Kind: BoxKind.Fence, Text: "[]", Parts: [{ Kind: BoxKind.Grid } grid] } when Extent(grid) > Matrices =>
            Of(Box.Join(grid.Parts.Select(row => Box.Join(row.Parts).Within("[]"))).Within("[]")),
        _ when box.Width <= Brackets => [box],
        { Kind: BoxKind.Row } => box.Parts.SelectMany(Of),
        { Kind: BoxKind.Mark } => Of(box.Parts[0]).Select(part => part.Marked()),
        { Kind: BoxKind.Fence, Text: "()" or "[]" or " |" } when !HasGrid(box) || box.Width > Fractions => Opened(box),
        { Kind: BoxKind.Scripts, Parts: [{ Kind: BoxKind.Fence } nucleus, ..] } => WithScripts([.. Of(nucleus)], box),
        { Kind: BoxKind.Fraction } when box.Width > Fractions => Of(AsProduct(box.Parts[0], box.Parts[1])),
        { Kind: BoxKind.Root } when box.Width > Fractions => Of(box.Parts[0].Within().Sup(Box.Row(One, Box.Sign("/"), Box.Digits("2")))),
        { Kind: BoxKind.Digits } when box.Width > Fractions => box.Text.Chunk(Brackets).Select(digits => Box.Digits(new(digits))),
        _ => [box],
    };

    /// <summary>Its width with the gaps between its columns, or its height in the same unit.</summary>
    private static int Extent(Box grid) => Math.Max(grid.Width + (2 * grid.Parts[0].Parts.Count), 4 * grid.Parts.Count);

    private static bool HasGrid(Box box) => box.Kind == BoxKind.Grid || box.Parts.Any(HasGrid);

    private static IEnumerable<Box> WithScripts(Box[] nucleus, Box scripts) =>
        nucleus[^1].Kind == BoxKind.Scripts ? [scripts] : [.. nucleus[..^1], scripts with { Parts = [nucleus[^1], scripts.Parts[1], scripts.Parts[2]] }];

    private IEnumerable<Box> Opened(Box fence)
    {
        if (fence.Parts[0].Kind == BoxKind.Grid)
        {
            return [fence];
        }

        // The bar of an evaluation has no partner to show where it starts.
        var brackets = fence.Text == " |" ? "[]" : fence.Text;
        Box Bracket(string text) => fence.IsTall ? new(BoxKind.TallBracket, text, []) : Box.Sign(text);
        return [Bracket(brackets[..1]), .. Of(fence.Parts[0]), Bracket(brackets[1..])];
    }

    /// <summary>The divisor stays on the right, as factors may not commute.</summary>
    private Box AsProduct(Box above, Box below)
    {
        var isPlainProduct = !above.IsTall && above.Items.All(item => item.Kind is not (BoxKind.Infix or BoxKind.Sign or BoxKind.Mark))
            && above.Items[0].Items[0].Kind is not (BoxKind.Sign or BoxKind.Digits);
        var inverse = below.Width < Fractions ? Box.Fraction(One, below) : below.Within().Sup(Box.Row(Box.Sign("−"), One));
        return above is { Kind: BoxKind.Digits, Text: "1" } && inverse.Kind != BoxKind.Fraction ? inverse
            : Box.Row(isPlainProduct ? above : above.Within(), Box.Infix("⋅"), inverse);
    }
}
