using AsepProofs.Cli.Output;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Claims;

namespace AsepProofs.Cli.Report;

/// <summary>The report's entry for a claim: its statement, its verdict, and how that was reached.</summary>
internal static class ClaimCards
{
    public static string Anchor(Claim claim) => $"claim-{claim.Id}";

    public static Html Of(Explanation explanation, ProofGraph graph)
    {
        var (result, claim, set) = (explanation.Result, explanation.Claim, PaperNotation.For(explanation.Claim));
        var erratum = Html.Fragment(ErratumCards.Anchor(claim));
        Html[] tags =
        [
            claim.IsMisprint ? Html.Of($"""<a class="tag misprint" href="{erratum}">{(result.Passed ? "corrected" : "proposed correction")}</a>""") : Html.Empty,
            Html.Optional("span", "tag reading", claim.Reading is null ? null : "under a reading"),
            Html.Optional("span", "tag", claim.Check is null ? null : "description"),
            Html.Optional("span", "tag", claim.Beyond ? "beyond the paper" : null),
            Card.VerdictTag(result.Outcome),
        ];
        var replay = Html.Join(explanation.SideCommands.Prepend(explanation.Command).Select(Card.Command));
        var control = result.Control is null ? null : $"A wrong version is refuted: {result.Control}.";
        return Card.Of(result, "claim", Anchor(claim), tags, Html.Of($"""
            {claim.Holds.Select(assertion => FormulaHtml.Of(assertion, set))}{Card.Described(claim)}
            {Card.Note(claim, claim.Reading is null ? null : $"Reading: {claim.Reading}")}
            {Card.Note(claim, claim.IsMisprint ? null : claim.Note)}{WhyNotProved(explanation, graph)}
            {Card.Failure(result, set)}{(result.Passed ? Html.Empty : replay)}
            <details><summary>{(Wording.How(result.Outcome) is { Length: > 0 } how ? how : "details")}</summary><dl>
            {Card.Context(claim, set)}
            {Card.Row("Where", explanation.Domain.Select(Card.Code))}
            {Card.Row("Variables", Card.Code(string.Join(", ", explanation.Variables)))}
            {Card.Row("Certificate", result.Outcome.Certificate.Select(step => Html.Optional("p", "step", step)))}
            {Card.Row("Cites", result.Outcome.Cites.Select(name => Html.Optional("p", "step", name)))}
            {Card.Row("Rests on", graph.Of(explanation.Foundation))}
            {Card.Row("Assumes", result.Outcome.SideConditions.Select(Card.Code))}
            {Card.Row("Control", Html.Optional("p", "step", control))}
            {Card.Row("As typed", claim.Check is null ? claim.Holds.Select(assertion => Card.Code(assertion.Text)) : [])}
            {Card.Row("Replay", result.Passed ? replay : Html.Empty)}
            </dl></details>
            """));
    }

    private static Html WhyNotProved(Explanation explanation, ProofGraph graph)
    {
        if (!Card.IsOnlyTested(explanation.Result))
        {
            return Html.Empty;
        }

        var reason = explanation.Claim.Check is not null ? "it is a numerical check in C#, which gives the provers no formula"
            : explanation.Result.Outcome.Obstacle is { } obstacle ? $"the search for a proof stopped here: {obstacle}"
            : "no prover found a proof";
        var lacking = explanation.Result.Used.Where(lemma => Card.IsOnlyTested(lemma) || !lemma.Outcome.Holds)
            .Select((lemma, i) => Html.Of($"{(i == 0 ? " It uses what is not proved either: " : ", ")}{graph.Link(lemma.Claim)}"));
        return Html.Of($"""<p class="why"><b>Not proved:</b> {reason.TrimEnd('.')}.{lacking}</p>""");
    }
}
