using AsepProofs.Cli.Output;
using AsepProofs.Identities;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Verification;

namespace AsepProofs.Cli.Report;

/// <summary>The top of the report: the counts, and the map of the paper's displays.</summary>
internal static class Overview
{
    private static readonly (string Style, string Meaning)[] Legend =
    [
        ("holds", "right as printed"), ("reading", "right under a reading"), ("misprint", "misprinted"), ("definition", "defining"), ("failed", "not passed"), ("missing", "without a claim"),
    ];

    private static readonly (string Style, string Meaning)[] EvidenceLegend = [("by-proof", "proved"), ("by-test", "tested, not proved")];

    public static Html Summary(IReadOnlyList<ClaimResult> results)
    {
        var failed = results.Count(result => !result.Passed);
        var tiles = Enum.GetValues<Verdict>().OrderDescending()
            .Select(verdict => Tile(verdict.ToString().ToLowerInvariant(), results.Count(result => result.Outcome.Verdict == verdict), Wording.Meaning(verdict)))
            .Append(Tile("misprint", results.Count(result => result.Claim.IsMisprint), "wrong as printed, and checked as corrected"));
        var headline = failed > 0 ? $"{failed} of {Wording.Count(results.Count, "claim")} did not pass." : results.Count == 1 ? "The claim passes." : $"All {results.Count} claims pass.";
        return Html.Of($"""<p class="headline {(failed > 0 ? "failed" : "")}">{headline}</p><div class="tiles">{tiles}</div>""");
    }

    public static Html Map(IReadOnlyList<Coverage> displays, IReadOnlyList<ClaimResult> results)
    {
        var failed = results.Where(result => !result.Passed).SelectMany(result => result.Claim.Source).ToHashSet();
        string StyleOf(Coverage coverage) => failed.Contains(coverage.Display.Key) ? "failed" : coverage.StatusName;
        var resultOf = results.ToDictionary(result => result.Claim.Id);
        string EvidenceOf(Coverage coverage) => StyleOf(coverage) == "failed" ? "" : Evidence([.. coverage.Claims.Select(claim => resultOf[claim.Id])]);
        var evidence = displays.CountBy(EvidenceOf).ToDictionary();
        var key = EvidenceLegend.Where(entry => evidence.ContainsKey(entry.Style))
            .Select(entry => Html.Of($"""<li><i class="swatch holds {entry.Style}"></i>{evidence[entry.Style]} {entry.Meaning}</li>"""));
        var counts = displays.CountBy(StyleOf).ToDictionary();
        var legend = Legend.Where(entry => counts.ContainsKey(entry.Style)).Select(entry => Html.Of($"""<li><i class="swatch {entry.Style}"></i>{counts[entry.Style]} {entry.Meaning}</li>"""));
        var sections = displays.GroupBy(coverage => coverage.Display.Section).Select(section => Html.Of($"""
            <div class="strip"><h3><b>{section.Key}</b> {Sections.Subject(section.Key)}</h3><div class="cells">{section.Select(coverage => Cell(coverage.Display, StyleOf(coverage), EvidenceOf(coverage)))}</div></div>
            """));
        return Html.Of($"""
            <section id="map"><h2>The paper's {displays.Count} displays</h2>
            <ul class="legend">{legend}<li class="hint">Numbers are the paper's equation numbers.</li></ul><ul class="legend">{key}</ul><div class="strips">{sections}</div></section>
            """);
    }

    /// <summary>A display is proved if all its claims are. Those that go beyond the paper do not count.</summary>
    private static string Evidence(List<ClaimResult> claims)
    {
        var stated = claims.FindAll(result => !result.Claim.Beyond);
        return stated.Count == 0 ? "" : stated.TrueForAll(result => result.Outcome.Verdict == Verdict.Proved) ? "by-proof" : "by-test";
    }

    private static Html Tile(string kind, int count, string meaning) => count == 0 ? Html.Empty : Html.Of($"""
        <a class="tile {kind}" href="#verdict={kind}"><strong>{count}</strong> <span>{(kind == "misprint" && count > 1 ? "misprints" : kind)}</span><small>{meaning}</small></a>
        """);

    private static Html Cell(Display display, string style, string evidence)
    {
        var meanings = Legend.Concat(EvidenceLegend).Where(entry => entry.Style == style || entry.Style == evidence).Select(entry => entry.Meaning);
        var label = $"{display.Label}: {string.Join(", ", meanings)}";
        return Html.Of($"""<a class="cell {style} {evidence}" href="#{display.Key}" title="{label}" aria-label="{label}">{(display.Equations is [var first, ..] ? first : "")}</a>""");
    }
}
