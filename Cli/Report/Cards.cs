using AsepProofs.Cli.Commands.Statistics;
using AsepProofs.Cli.Output;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Problems;
using AsepProofs.Identities.Verification;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas.Typesetting;

namespace AsepProofs.Cli.Report;

/// <summary>The report's entries: one for each claim, misprint and defining display. Their data attributes feed the filters.</summary>
internal static class Cards
{
    public static string ClaimAnchor(Claim claim) => $"claim-{claim.Id}";

    public static string ErratumAnchor(Claim claim) => $"erratum-{claim.Id}";

    public static Html Claim(Explanation explanation, ProofGraph graph)
    {
        var (result, claim, set) = (explanation.Result, explanation.Claim, PaperNotation.For(explanation.Claim));
        Html[] tags =
        [
            claim.IsMisprint ? Html.Of($"""<a class="tag misprint" href="{Html.Fragment(ErratumAnchor(claim))}">corrected</a>""") : Html.Empty,
            Html.Optional("span", "tag reading", claim.Reading is null ? null : "under a reading"),
            Html.Optional("span", "tag", claim.Check is null ? null : "description"),
            Html.Optional("span", "tag", claim.Beyond ? "beyond the paper" : null),
        ];
        return Card(result, "claim", ClaimAnchor(claim), Html.Join(tags), Html.Of($"""
            {claim.Holds.Select(assertion => FormulaHtml.Of(assertion, set))}{Described(claim)}
            {Html.Optional("p", "note", claim.Reading is null ? null : $"Reading: {claim.Reading}")}
            {Html.Optional("p", "note", claim.IsMisprint ? null : claim.Note)}{Html.Optional("p", "failure", result.Failure)}
            <details><summary>{(Wording.How(result.Outcome) is { Length: > 0 } how ? how : "details")}</summary><dl>
            {Context(claim, set)}
            {Row("Where", explanation.Domain.Select(Code))}
            {Row("Variables", [Code(string.Join(", ", explanation.Variables))])}
            {Row("Certificate", result.Outcome.Certificate.Select(step => Html.Optional("p", "step", step)))}
            {Row("Cites", result.Outcome.Cites.Select(name => Html.Optional("p", "step", name)))}
            {Row("Rests on", [graph.Of(explanation.Foundation)])}
            {Row("Assumes", result.Outcome.SideConditions.Select(Code))}
            {Row("Control", [Html.Optional("p", "step", result.Control is null ? null : $"A wrong version is refuted: {result.Control}.")])}
            {Row("As typed", claim.Check is null ? claim.Holds.Select(assertion => Code(assertion.Text)) : [])}
            {Row("Replay", explanation.SideCommands.Prepend(explanation.Command).Select(Code))}
            </dl></details>
            """));
    }

    public static Html Erratum(ClaimResult result)
    {
        var (claim, set) = (result.Claim, PaperNotation.For(result.Claim));
        var (printed, corrected) = claim.Printed is null
            ? (Html.Empty, Html.Join(claim.Holds.Select(assertion => FormulaHtml.Of(assertion, set))))
            : FormulaHtml.Compared(claim.Printed, claim.Holds[0], set);
        var counterexample = result.Printed is null ? Html.Empty : Html.Of($"Counterexample: <code>{Wording.Refutation(result.Printed)}</code>. ");
        return Card(result, "erratum", ErratumAnchor(claim), Html.Empty, Html.Of($"""
            {Html.Optional("p", "note", claim.Note)}
            <div class="pair">
            <div class="printed"><h5>{(claim.Printed is null ? "Slip" : "Printed")}</h5>{printed}{Html.Optional("p", "prose", claim.Slip)}</div>
            <div class="corrected"><h5>Corrected</h5>{corrected}</div>
            </div>{Described(claim)}{Html.Optional("p", "failure", result.Failure)}
            <p class="evidence">{counterexample}<a href="{Html.Fragment(ClaimAnchor(claim))}">How it was checked</a></p>
            {(Context(claim, set) is { Markup: not "" } context ? Html.Of($"<details><summary>Names in these formulas</summary><dl>{context}</dl></details>") : Html.Empty)}
            """));
    }

    public static Html Definition(Coverage coverage) => Html.Of($"""
        <article class="card definition" data-kinds="definition" data-sections="{coverage.Display.Section}" data-refs="{References([coverage.Display])}" data-text="{coverage.Code}">
        <header><span class="place">{coverage.Display.Label}</span><h4>{(Problem.Library.Signatures.GetValueOrDefault(coverage.Code!) is { } builtin
            ? Html.Of($"<code>{builtin.Usage}</code> {builtin.Summary}")
            : Html.Of($"Implemented by <code>{coverage.Code}</code>"))}</h4></header></article>
        """);

    private static Html Card(ClaimResult result, string kind, string anchor, Html tags, Html body)
    {
        var (claim, verdict, displays) = (result.Claim, result.Outcome.VerdictName, Wording.Displays(result.Claim).ToList());
        var kinds = ((string?[])[verdict, claim.IsMisprint ? "misprint" : null, claim.Reading is null ? null : "reading", result.Passed ? null : "failed"]).OfType<string>();
        var sections = displays.Count == 0 ? [claim.Location.Path] : displays.Select(display => display.Section).Distinct();
        return Html.Of($"""
            <article class="card {kind}" id="{anchor}" data-kinds="{string.Join(' ', kinds)}" data-sections="{string.Join('\n', sections)}" data-refs="{References(displays)}" data-text="{claim.Id} {claim.Title} {claim.Note} {claim.Slip} {claim.Reading} {result.Outcome.Method}">
            <header>{Html.Optional("span", "place", Wording.Place(claim))}<h4>{claim.Title} <a class="id" href="{Html.Fragment(anchor)}">{claim.Id}</a></h4>
            <span class="tags">{tags}<span class="tag {verdict}" title="{Wording.Meaning(result.Outcome)}">{verdict}</span></span></header>
            {body}</article>

            """);
    }

    private static Html Described(Claim claim) => Html.Optional("p", "note", Wording.Described(claim) is { } described ? $"This is {described}." : null);

    private static Html Context(Claim claim, Typesetter set) => Html.Join(
    [
        Row("With", claim.Definitions.Select(definition => FormulaHtml.Of(set.Of(definition)))),
        Row("Objects", ObjectDefinitions.OfPaper.UsedBy(claim).Select(ObjectCards.Link)),
        Row("Given", claim.Given.Select(rule => FormulaHtml.Of(set.Of(rule)))),
    ]);

    private static string References(IEnumerable<Display> displays) => string.Join(' ', displays.SelectMany(display => display.Equations.Prepend(display.Key)));

    private static Html Code(string text) => Html.Optional("code", "line", text);

    private static Html Row(string name, IEnumerable<Html> values) =>
        Html.Join(values) is { Markup: not "" } joined ? Html.Of($"<dt>{name}</dt><dd>{joined}</dd>") : Html.Empty;
}
