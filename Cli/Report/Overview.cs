using AsepProofs.Cli.Output;
using AsepProofs.Identities;
using AsepProofs.Identities.Verification;

namespace AsepProofs.Cli.Report;

/// <summary>The top of the report. All its counts are of claims.</summary>
internal static class Overview
{
    public static Html Provenance { get; } = new("""
        <p class="lead" id="provenance">Language models transcribed the paper's formulas into claims, and judged what is a misprint and how to mend it.
        The verdicts are computed from the claims as shown here, and each has a command that replays it.</p>
        """);

    public static Html Summary(IReadOnlyList<ClaimResult> results, LeanMarks lean)
    {
        var (failed, tested) = (results.Count(lean.Fails), results.Count(Card.IsOnlyTested));
        var tiles = Enum.GetValues<Verdict>().OrderDescending()
            .Select(verdict => Tile(verdict.ToString().ToLowerInvariant(), results.Count(result => result.Outcome.Verdict == verdict), Wording.Meaning(verdict)))
            .Append(Tile("certified", lean.Certified, "among the proved: Lean's kernel has checked them again"))
            .Append(Tile("misprint", results.Count(Card.IsConfirmedMisprint), "among these claims: wrong as printed, and checked as corrected"));
        var headline = failed > 0 ? Html.Of($"""<a href="#failures">{failed} of {Wording.Count(results.Count, "claim")} did not pass.</a>""")
            : Html.Of($"{(results.Count == 1 ? "The claim passes." : $"All {results.Count} claims pass.")}");
        var unproved = tested == 0 || failed > 0 ? Html.Empty
            : Html.Of($""" <a href="#verdict=tested">{tested} {(tested == 1 ? "is" : "are")} tested, not proved.</a>""");
        return Html.Of($"""<p class="headline {(failed > 0 ? "failed" : "")}">{headline}{unproved}</p><div class="tiles">{tiles}</div>""");
    }

    private static Html Tile(string kind, int count, string meaning) => count == 0 ? Html.Empty : Html.Of($"""
        <a class="tile {kind}" href="#verdict={kind}"><strong>{count}</strong>
        <span>{(kind == "misprint" && count > 1 ? "misprints" : kind)}</span><small>{meaning}</small></a>
        """);
}
