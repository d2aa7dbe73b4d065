using AsepProofs.Cli.Output;
using AsepProofs.Proofs.Printing;
using AsepProofs.Symbolic.Formulas.Typesetting;

namespace AsepProofs.Cli.Report;

/// <summary>A proof on the page: its steps in order, with the steps that prove one folded inside it.</summary>
/// <param name="set">The typesetter of the theorem.</param>
/// <param name="links">Where its lemmas are.</param>
internal sealed class ProofHtml(Typesetter set, Links links)
{
    /// <summary>A wider formula in a sentence gets lines of its own, on which it can wrap.</summary>
    private const int WidestInline = 28;

    /// <summary>So many inner steps start unfolded.</summary>
    private const int MostUnfolded = 3;

    public Html Sentence(IEnumerable<Piece> pieces) => Html.Join(pieces.Select(piece => piece switch
    {
        Piece.Mathematics(var statement) when set.Of(statement) is var box => box.Width > WidestInline ? FormulaHtml.Wrapping(box) : FormulaHtml.Inline(box),
        Piece.Reference reference => links.Titled(reference.Name),
        _ => Html.Of($"{((Piece.Words)piece).Text}"),
    }));

    public Html Folded(ProofDocument? proof)
    {
        if (proof is null)
        {
            return Html.Empty;
        }

        var outline = proof.Outline.Count == 0 ? Html.Empty : Html.Of($"<h5>Outline</h5>{Steps(Outline.InWords(proof.Outline))}<h5>In full</h5>");
        var unfold = proof.Steps.Any(IsFolded) ? new Html("""<button type="button" class="unfold">Unfold all steps</button>""") : Html.Empty;
        return Fold.Of("proof", "Proof", Html.Of($"{Steps(proof.Notation)}{outline}{unfold}{Steps(proof.Steps)}"));
    }

    private static int Size(Passage passage) => passage.Inner.Sum(inner => 1 + Size(inner));

    private static bool IsFolded(Passage passage) => Size(passage) > MostUnfolded;

    private Html Steps(IReadOnlyList<Passage> passages) => Html.Join(passages.Select(Step));

    private Html Step(Passage passage)
    {
        var label = Html.Optional("b", "label", passage.Label is null ? null : $"({passage.Label})");
        var inner = passage.Inner.Count == 0 ? Html.Empty : Html.Of($"""
            <details{(IsFolded(passage) ? "" : " open")}><summary>{Wording.Count(Size(passage), "step")}</summary>{Steps(passage.Inner)}</details>
            """);
        var displays = passage.Displays.Select(display => FormulaHtml.Of(set.Of(display)));
        return Html.Of($"""<div class="step"><p>{label}{Sentence(passage.Sentence)}</p>{displays}{inner}</div>""");
    }
}
