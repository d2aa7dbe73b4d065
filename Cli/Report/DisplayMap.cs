using AsepProofs.Identities;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Checks;
using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Verification;

namespace AsepProofs.Cli.Report;

/// <summary>The map of the paper: a cell for each display, coloured by what became of it.</summary>
internal sealed class DisplayMap(IReadOnlyList<Coverage> displays, IReadOnlyList<ClaimResult> results, LeanMarks lean)
{
    private static readonly (string Style, string Meaning)[] Statuses =
    [
        ("holds", "right as printed"), ("reading", "right under a reading"), ("misprint", "misprinted"), ("definition", "defining"),
        ("failed", "not passed"), ("missing", "without a claim"),
    ];

    private static readonly (string Style, string Meaning)[] Evidence =
        [("by-proof", "proved"), ("by-lean", "certified in Lean"), ("by-test", "tested, not wholly proved")];

    private readonly Dictionary<string, ClaimResult> resultOf = results.ToDictionary(result => result.Claim.Id);

    public Html Section()
    {
        var used = displays.SelectMany(StylesOf).ToHashSet();
        IEnumerable<Html> Legend((string Style, string Meaning)[] entries, string ground) => entries.Where(entry => used.Contains(entry.Style))
            .Select(entry => Html.Of($"""<li><i class="swatch {ground}{entry.Style}"></i>{entry.Meaning}</li>"""));
        var strips = displays.GroupBy(coverage => coverage.Display.Section).Select(section => Html.Of($"""
            <div class="strip"><h3><b>{section.Key}</b> {Sections.Subject(section.Key)}</h3><div class="cells">{section.Select(Cell)}</div></div>
            """));
        return Html.Of($"""
            <section id="map"><h2>Map of the paper</h2>
            <p class="lead">A cell for each displayed formula, with its equation number if it has one. It leads to the claims about that formula.</p>
            <ul class="legend">{Legend(Statuses, "")}{Legend(Evidence, "holds ")}</ul><div class="strips">{strips}</div></section>
            """);
    }

    /// <summary>The claims that state a display. One that goes beyond it does not, nor one that repeats another in floating point.</summary>
    private static List<Claim> Stating(Coverage coverage)
    {
        var stated = coverage.Claims.Where(claim => !claim.Beyond).ToList();
        return stated.FindAll(claim => !CutoffChecks.All.Contains(claim.Check)) is [_, ..] first ? first : stated;
    }

    private string[] StylesOf(Coverage coverage)
    {
        if (coverage.Claims.Any(claim => lean.Fails(resultOf[claim.Id])))
        {
            return ["failed"];
        }

        var stating = Stating(coverage);
        var isProved = stating.TrueForAll(claim => resultOf[claim.Id].Outcome.Verdict == Verdict.Proved);
        return stating.Count == 0 ? [coverage.StatusName]
            : stating.TrueForAll(lean.IsCertified) ? [coverage.StatusName, "by-proof", "by-lean"]
            : [coverage.StatusName, isProved ? "by-proof" : "by-test"];
    }

    private Html Cell(Coverage coverage)
    {
        var (display, styles) = (coverage.Display, StylesOf(coverage));
        var meanings = Statuses.Concat(Evidence).Where(entry => styles.Contains(entry.Style)).Select(entry => entry.Meaning);
        var (label, number) = ($"{display.Label}: {string.Join(", ", meanings)}", display.Equations is [var first, ..] ? first : "");
        return Html.Of($"""<a class="cell {string.Join(' ', styles)}" href="#{display.Key}" title="{label}" aria-label="{label}">{number}</a>""");
    }
}
