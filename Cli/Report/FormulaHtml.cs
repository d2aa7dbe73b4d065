using AsepProofs.Cli.Output;
using AsepProofs.Identities;
using AsepProofs.Identities.Claims;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Formulas.Typesetting;

namespace AsepProofs.Cli.Report;

/// <summary>Formulas on the page. Browsers do not break MathML into lines, so a formula is set in pieces that wrap.</summary>
internal static class FormulaHtml
{
    /// <summary>About as many letters as fit across a phone.</summary>
    private const int WidestPiece = 22;

    /// <summary>A fraction stays one while it fits a desktop's screen, and a matrix always. On a phone they scroll.</summary>
    private static readonly Loosening Loose = new(Brackets: WidestPiece, Fractions: 110, Matrices: int.MaxValue);

    public static Html Inline(Box box) => new(MathMl.Of(box, isDisplay: false));

    public static Html Of(Box box) => Html.Of($"""<div class="formula">{Terms(box)}</div>""");

    /// <summary>For a sentence. It takes lines of its own only if it does not fit into one.</summary>
    public static Html Wrapping(Box box) => Html.Of($"""<span class="formula">{Terms(box)}</span>""");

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
        return (Marked(runs.Select(run => (run.Old, run.IsShared))), Marked(runs.Select(run => (run.New, run.IsShared))));
    }

    /// <summary>A text that quotes a counterexample, with the names of its point typeset.</summary>
    public static Html WithPoint(string text, Counterexample? counterexample, Typesetter set)
    {
        if (counterexample is not { Point: [_, ..] point } || text.Split(Counterexample.Describe(point), 2) is not [var before, var after])
        {
            return Html.Of($"{text}");
        }

        Html NameOf(string key) => key.All(c => char.IsLetterOrDigit(c) || c is '_' or '\'') ? Inline(set.Of(new Symbol(key))) : Html.Of($"{key}");
        var values = point.Select((variable, i) => Html.Of($"{(i == 0 ? "" : ", ")}{NameOf(variable.Key)} = {variable.Value}"));
        return Html.Of($"{before}{values}{after}");
    }

    private static IEnumerable<Html> Terms(Box box) => Split(box.Items, (_, item) => IsSign(item)).Select(Term);

    private static string[] Words(Assertion assertion) => assertion.Text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);

    private static Html Marked(IEnumerable<(string[] Words, bool IsShared)> runs) => Html.Of($"""
        <p class="prose">{runs.Where(run => run.Words.Length > 0).Select(run =>
            run.IsShared ? Html.Of($"{string.Join(' ', run.Words)} ") : Html.Of($"""<mark class="changed">{string.Join(' ', run.Words)}</mark> """))}</p>
        """);

    /// <summary>A term with the sign before it. It moves to the next line whole, and is cut between its factors only if it is wider than that.</summary>
    private static Html Term(List<Box> term)
    {
        var pieces = Split(term.SelectMany(Loose.Of), IsFull).Select(piece => new Html(MathMl.Of(Box.Row(WithMarksJoined(piece))))).ToList();
        return pieces is [var only] ? only : Html.Of($"<span>{pieces}</span>");
    }

    private static IEnumerable<Box> WithMarksJoined(List<Box> piece) => Split(piece, (run, next) => run[0].Kind != BoxKind.Mark || next.Kind != BoxKind.Mark)
        .Select(run => run[0].Kind == BoxKind.Mark ? Box.Row(run.Select(mark => mark.Parts[0])).Marked() : run[0]);

    private static bool IsFull(List<Box> piece, Box next) =>
        piece.Sum(box => box.Width) is > 3 and var width && (IsSign(next) || (width + next.Width > WidestPiece && next.Kind != BoxKind.Space));

    private static List<List<Box>> Split(IEnumerable<Box> items, Func<List<Box>, Box, bool> endsBefore)
    {
        var runs = new List<List<Box>>();
        foreach (var item in items)
        {
            if (runs.Count == 0 || endsBefore(runs[^1], item))
            {
                runs.Add([]);
            }

            runs[^1].Add(item);
        }

        return runs;
    }

    private static bool IsSign(Box box) => box.Kind == BoxKind.Infix || (box.Kind == BoxKind.Mark && IsSign(box.Parts[0].Items[0]));
}
