using AsepProofs.Cli.Output;
using AsepProofs.Identities;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Verification;
using AsepProofs.Symbolic.Formulas.Typesetting;

namespace AsepProofs.Cli.Report;

/// <summary>What the entries of claims and of errata share. Their data attributes feed the search and the filters.</summary>
internal static class Card
{
    public static Html Of(ClaimResult result, LeanMarks lean, string kind, string anchor, IEnumerable<Html> tags, Html body)
    {
        var (claim, displays) = (result.Claim, Wording.Displays(result.Claim).ToList());
        var sections = displays.Count == 0 ? [claim.Location.Path] : displays.Select(display => display.Section).Distinct();
        var data = Html.Of($"""data-kinds="{string.Join(' ', Kinds(result, lean))}" data-sections="{string.Join('\n', sections)}" data-refs="{References(displays)}" """);
        return Html.Of($"""
            <article class="card {kind}{(lean.Fails(result) ? " not-passed" : "")}" id="{anchor}" {data}data-text="{string.Join(' ', Findable(result, lean))}">
            <header>{Html.Optional("span", "place", Wording.Place(claim))}
            <h4>{ClaimWords.Shown(claim, claim.Title)} <a class="id" href="{Html.Fragment(anchor)}">{claim.Id}</a></h4>
            <span class="tags">{tags}{lean.Tag(result)}{Html.Optional("span", "tag failed", result.Passed ? null : "not passed")}</span></header>
            {body}</article>

            """);
    }

    /// <summary>The values of the filter by verdict under which a claim shows.</summary>
    public static IEnumerable<string> Kinds(ClaimResult result, LeanMarks lean) => ((string?[])
    [
        result.Outcome.VerdictName,
        IsOnlyTested(result) ? "tested" : null,
        IsConfirmedMisprint(result) ? "misprint" : null,
        result.Claim.Reading is null ? null : "reading",
        result.Passed ? null : "failed",
        .. lean.Kinds(result),
    ]).OfType<string>();

    public static bool IsOnlyTested(ClaimResult result) => result.Outcome is { Holds: true, Verdict: not Verdict.Proved };

    public static bool IsConfirmedMisprint(ClaimResult result) => result is { Claim.IsMisprint: true, Passed: true };

    public static string References(IEnumerable<Display> displays) =>
        string.Join(' ', displays.SelectMany(display => display.Equations.Prepend(display.Key)));

    public static Html VerdictTag(Outcome outcome, string prefix = "") =>
        Html.Of($"""<span class="tag {outcome.VerdictName}" title="{Wording.Meaning(outcome)}">{prefix}{outcome.VerdictName}</span>""");

    public static Html Note(Claim claim, string? text) => text is null ? Html.Empty : Html.Of($"""<p class="note">{ClaimWords.Shown(claim, text)}</p>""");

    public static Html Described(Claim claim) => Note(claim, Wording.Described(claim) is { } described ? $"This is {described}." : null);

    public static Html Failure(ClaimResult result, Typesetter set) => result.Failure is { } failure
        ? Html.Of($"""<p class="failure">{FormulaHtml.WithPoint(failure, result.Outcome.Counterexample, set)}</p>""")
        : Html.Empty;

    /// <summary>The rows that say what the names in a claim's formulas mean.</summary>
    public static Html Context(Claim claim, Typesetter set) => Html.Join(
    [
        Row("With", claim.Definitions.Select(definition => FormulaHtml.Of(set.Of(definition)))),
        Row("Objects", ObjectDefinitions.OfPaper.UsedBy(claim).Select(ObjectCards.Link)),
        Row("Given", claim.Given.Select(rule => FormulaHtml.Of(set.Of(rule)))),
    ]);

    public static Html Code(string text) => Html.Optional("code", "line", text);

    public static Html Command(string text) =>
        Html.Of($"""<div class="command"><code tabindex="0">{text}</code><button type="button">Copy</button></div>""");

    public static Html Row(string name, params IEnumerable<Html> values) =>
        Html.Join(values) is { Markup: not "" } joined ? Html.Of($"<dt>{name}</dt><dd>{joined}</dd>") : Html.Empty;

    private static IEnumerable<string?> Findable(ClaimResult result, LeanMarks lean)
    {
        var claim = result.Claim;
        return
        [
            claim.Id, claim.Title, claim.Note, claim.Slip, claim.Reading, result.Outcome.Method, .. Kinds(result, lean),
            claim.IsMisprint ? "misprints erratum errata corrected" : null,
            claim.Beyond ? "beyond the paper" : null,
            result.Passed ? null : "not passed",
            .. Wording.Displays(claim).Select(display => Sections.Subject(display.Section)).Distinct(),
            .. claim.Holds.Select(assertion => assertion.Text),
        ];
    }
}
