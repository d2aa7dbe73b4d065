using AsepProofs.Cli.Output;
using AsepProofs.Identities;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Verification;

namespace AsepProofs.Cli.Report;

/// <summary>The report's entry for a misprint. Each of its two forms has the colour of its own verdict, whatever the claim expects.</summary>
internal static class ErratumCards
{
    public static string Anchor(Claim claim) => $"erratum-{claim.Id}";

    public static Html Of(ClaimResult result, LeanMarks lean)
    {
        var (claim, set) = (result.Claim, PaperNotation.For(result.Claim));
        var (printed, corrected) = claim.Printed is null
            ? (Html.Empty, Html.Join(claim.Holds.Select(assertion => FormulaHtml.Of(assertion, set))))
            : FormulaHtml.Compared(claim.Printed, claim.Holds[0], set);
        var counterexample = result.Printed is not { Verdict: Verdict.Refuted } wrong ? Html.Empty
            : Html.Of($"Counterexample to the printed form: {FormulaHtml.WithPoint(Wording.Refutation(wrong), wrong.Counterexample, set)}. ");
        var names = Card.Context(claim, set);
        Html[] tags = [Html.Optional("span", "tag misprint", result.Passed ? "misprint" : null), Card.VerdictTag(result.Outcome, "correction ")];
        var slip = Html.Optional("p", "prose", ClaimWords.Shown(claim, claim.Slip));
        return Card.Of(result, lean, "erratum", Anchor(claim), tags, Html.Of($"""
            {Card.Failure(result, set)}{Card.Note(claim, claim.Note)}
            <div class="pair">
            {Form("printed", claim.Printed is null ? "Slip" : "Printed", result.Printed, Html.Join([printed, slip]))}
            {Form("corrected", Wording.Correction(result), result.Outcome, corrected)}
            </div>{Card.Described(claim)}
            <p class="evidence">{counterexample}<a href="{Html.Fragment(Links.Anchor(claim.Id))}">How it was checked</a></p>
            {(names == Html.Empty ? names : Html.Of($"<details><summary>Names in these formulas</summary><dl>{names}</dl></details>"))}
            """));
    }

    private static Html Form(string side, string heading, Outcome? outcome, Html body) => Html.Of($"""
        <div class="{side} {(outcome is { Holds: true } ? "holds" : "failed")}"><h5>{heading}{(outcome is null ? "" : $": {outcome.VerdictName}")}</h5>{body}</div>
        """);
}
