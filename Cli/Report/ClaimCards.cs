using AsepProofs.Cli.Output;
using AsepProofs.Identities;
using AsepProofs.Identities.Catalogue;

namespace AsepProofs.Cli.Report;

/// <summary>The report's entry for a claim or a classical theorem: its statement, its verdict, and how that was reached.</summary>
internal sealed class ClaimCards(Selection selection, VerificationOptions options, Links links, LeanMarks lean)
{
    /// <param name="shown">The claim or theorem.</param>
    /// <param name="kind">"claim", or "lemma" if it is on the page only because another cites it.</param>
    public Html Of(ShownTheorem shown, string kind) => shown.Result is { } result ? OfClaim(new(result, selection, options), shown, kind) : OfClassical(shown);

    private Html OfClassical(ShownTheorem shown)
    {
        var proof = new ProofHtml(shown.Set, links);
        return Html.Of($"""
            <article class="card lemma" id="{Links.Anchor(shown.Name)}" data-kinds="lemma" data-sections="" data-refs="" data-text="{shown.Name} classical">
            <header><h4>{shown.Name}</h4><span class="tags"><span class="tag">classical</span><span class="tag proved">proved</span></span></header>
            {shown.Statements.Select(statement => FormulaHtml.Of(shown.Set.Of(statement)))}{Scope(shown, proof)}{proof.Folded(shown.Proof.Value)}</article>
            """);
    }

    private Html OfClaim(Explanation explanation, ShownTheorem shown, string kind)
    {
        var (result, claim, set) = (explanation.Result, explanation.Claim, shown.Set);
        var proof = new ProofHtml(set, links);
        var correction = result.Passed ? "corrected" : "proposed correction";
        var erratum = kind == "lemma" ? Html.Optional("span", "tag misprint", correction)
            : Html.Of($"""<a class="tag misprint" href="{Html.Fragment(ErratumCards.Anchor(claim))}">{correction}</a>""");
        Html[] tags =
        [
            claim.IsMisprint ? erratum : Html.Empty,
            Html.Optional("span", "tag reading", claim.Reading is null ? null : "under a reading"),
            Html.Optional("span", "tag", claim.Check is null ? null : "description"),
            Html.Optional("span", "tag", claim.Beyond ? "beyond the paper" : null),
            Card.VerdictTag(result.Outcome),
        ];
        var replay = Html.Join(explanation.SideCommands.Prepend(explanation.Command).Select(Card.Command));
        var control = result.Control is null ? null : $"A wrong version is refuted: {result.Control}.";
        var how = string.Join("; ", ((string[])[result.Outcome.Method, result.Outcome.Reach]).Where(part => part is not ("" or "none")));
        return Card.Of(result, lean, kind, Links.Anchor(claim.Id), tags, Html.Of($"""
            {claim.Holds.Select(assertion => FormulaHtml.Of(assertion, set))}{Scope(shown, proof)}{Card.Described(claim)}
            {Card.Note(claim, claim.Reading is null ? null : $"Reading: {claim.Reading}")}
            {Card.Note(claim, claim.IsMisprint ? null : claim.Note)}{WhyNotProved(explanation)}
            {Card.Failure(result, set)}{(result.Passed ? Html.Empty : replay)}
            <details><summary>Details{(how.Length == 0 ? "" : $": {how}")}</summary><dl>
            {Card.Context(claim, set)}
            {Card.Row("Where", explanation.Domain.Select(Card.Code))}
            {Card.Row("Variables", Card.Code(string.Join(", ", explanation.Variables)))}
            {Card.Row("Cites", result.Outcome.Cites.Select(name => Html.Of($"<p>{links.Titled(name)}</p>")))}
            {Card.Row("Rests on", new ProofGraph(links).Of(explanation.Foundation))}
            {Card.Row("Control", Html.Optional("p", "control", control))}
            {Card.Row("As typed", claim.Check is null ? claim.Holds.Select(assertion => Card.Code(assertion.Text)) : [])}
            {Card.Row("Replay", result.Passed ? replay : Html.Empty)}
            </dl></details>{proof.Folded(shown.Proof.Value)}{lean.Standing(result)}
            """));
    }

    /// <summary>Where it is claimed and, if it is proved, under which hypotheses and in what sense.</summary>
    private static Html Scope(ShownTheorem shown, ProofHtml proof)
    {
        var outcome = shown.Result?.Outcome;
        var sense = outcome?.Verdict is null or Verdict.Proved ? Html.Of($"It holds {proof.Sentence(Premises.Sense(shown))}.") : Html.Empty;
        var jump = outcome?.Jump is not { } counterexample ? Html.Empty
            : FormulaHtml.WithPoint($" Without the hypotheses it fails at {Counterexample.Describe(counterexample.Point)}.", counterexample, shown.Set);
        var sentences = new[] { Premises.Operators(shown), Premises.Region(shown), Premises.Hypotheses(shown) }.Where(sentence => sentence.Count > 0);
        var scope = Html.Of($"{sentences.Select(sentence => Html.Of($"{proof.Sentence(sentence)} "))}{sense}{jump}");
        return scope == Html.Empty ? scope : Html.Of($"""<p class="scope">{scope}</p>""");
    }

    private Html WhyNotProved(Explanation explanation)
    {
        if (!Card.IsOnlyTested(explanation.Result))
        {
            return Html.Empty;
        }

        var reason = explanation.Claim.Check is not null ? "it is a numerical check in C#, which gives the provers no formula"
            : explanation.Result.Outcome.Obstacle is { } obstacle ? $"the search for a proof stopped here: {obstacle}"
            : "no prover found a proof";
        var lacking = explanation.Result.Used.Where(lemma => Card.IsOnlyTested(lemma) || !lemma.Outcome.Holds)
            .Select((lemma, i) => Html.Of($"{(i == 0 ? " It uses what is not proved either: " : ", ")}{links.Titled(lemma.Claim.Id)}"));
        return Html.Of($"""<p class="why"><b>Not proved:</b> {reason.TrimEnd('.')}.{lacking}</p>""");
    }
}
