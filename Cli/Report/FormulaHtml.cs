namespace AsepProofs.Cli;

/// <summary>Formulas on the page. Browsers do not break MathML into lines, so a formula is set in pieces that wrap.</summary>
internal static class FormulaHtml
{
    /// <summary>About as many letters as fit across a phone.</summary>
    private const int WidestPiece = 22;

    public static Html Of(Box box) => Html.Of($"""<div class="formula">{Pieces(box.Items).Select(piece => new Html(MathMl.Of(piece)))}</div>""");

    public static Html Of(Assertion assertion, Typesetter set) =>
        assertion.Statement is null ? Html.Optional("p", "prose", assertion.Text) : Of(set.Of(assertion.Statement));

    /// <summary>The printed form and the corrected one, with their difference marked.</summary>
    public static (Html Printed, Html Corrected) Compared(Assertion printed, Assertion corrected, Typesetter set)
    {
        if (printed.Statement is not null && corrected.Statement is not null)
        {
            var (old, now) = Difference.Mark(set.Of(printed.Statement), set.Of(corrected.Statement));
            return (Of(old), Of(now));
        }

        var runs = Difference.Runs(Words(printed), Words(corrected), word => word).ToList();
        return (Prose(runs.Select(run => (run.Old, run.IsShared))), Prose(runs.Select(run => (run.New, run.IsShared))));
    }

    private static string[] Words(Assertion assertion) => assertion.Text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);

    private static Html Prose(IEnumerable<(string[] Words, bool IsShared)> runs) => Html.Of($"""
        <p class="prose">{runs.Where(run => run.Words.Length > 0).Select(run =>
            run.IsShared ? Html.Of($"{string.Join(' ', run.Words)} ") : Html.Of($"""<mark class="changed">{string.Join(' ', run.Words)}</mark> """))}</p>
        """);

    /// <summary>Each term with the sign before it. A wide term is cut between its factors.</summary>
    private static IEnumerable<Box> Pieces(IEnumerable<Box> items)
    {
        var piece = new List<Box>();
        foreach (var item in items.SelectMany(Loosened))
        {
            var isFull = piece.Sum(box => box.Width) is > 3 and var width && width + item.Width > WidestPiece && item.Kind != BoxKind.Space;
            if (piece.Count > 0 && (IsSign(item) || isFull))
            {
                yield return Box.Row(piece);
                piece.Clear();
            }

            piece.Add(item);
        }

        yield return Box.Row(piece);
    }

    private static bool IsSign(Box box) => box.Kind == BoxKind.Infix || (box.Kind == BoxKind.Mark && IsSign(box.Parts[0].Items[0]));

    /// <summary>Brackets that need not stretch can stand in different pieces.</summary>
    private static IEnumerable<Box> Loosened(Box box) => box.Width <= WidestPiece ? [box] : box switch
    {
        { Kind: BoxKind.Row } => box.Parts.SelectMany(Loosened),
        { Kind: BoxKind.Mark } => Loosened(box.Parts[0]).Select(part => part.Marked()),
        { Kind: BoxKind.Fence, IsTall: false, Text: "()" or "[]" } => [Box.Sign(box.Text[..1]), .. Loosened(box.Parts[0]), Box.Sign(box.Text[1..])],
        _ => [box],
    };
}
