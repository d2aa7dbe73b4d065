using AsepProofs.Asep.Statistics.Methods;
using AsepProofs.Asep.Statistics.Models;
using AsepProofs.Identities;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Verification;

namespace AsepProofs.Cli.Output;

/// <summary>Phrases about claims that read the same in the terminal, the report and the errata.</summary>
internal static class Wording
{
    public static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    public static IEnumerable<Display> Displays(Claim claim) => claim.Source.Select(key => Display.Find(key)!);

    /// <summary>The section of the paper that a claim belongs to, or else its file.</summary>
    public static string Heading(Claim claim) => Displays(claim).FirstOrDefault() is { } display ? $"Section {display.Section}" : claim.Location.Path;

    /// <summary>The displays that a claim cites, with their equation numbers.</summary>
    public static string Place(Claim claim) => string.Join(", ", Displays(claim).Select(display => display.Label));

    /// <summary>The method and the reach, and what a proof assumes.</summary>
    public static string How(Outcome outcome) =>
        string.Join(": ", ((string[])[outcome.Method, outcome.Reach]).Where(part => part is not ("" or "none"))) + Assuming(outcome);

    /// <summary>What the verdict says of the claim.</summary>
    public static string Meaning(Outcome outcome) => Meaning(outcome.Verdict) + Assuming(outcome);

    /// <summary>Says that the text of a claim with a check was not verified; null for a claim of formulas.</summary>
    public static string? Described(Claim claim) => claim.Check is null ? null : $"a description of the check {claim.Check.Name}, not a verified formula";

    public static string Meaning(Verdict verdict) => verdict switch
    {
        Verdict.Proved => "holds for all values of every variable",
        Verdict.Exact => "equal without rounding at random points, up to the stated reach",
        Verdict.Numeric => "agrees numerically, to the stated precision or criterion",
        Verdict.Refuted => "there is a counterexample",
        _ => "no method could tell, which never counts as a pass",
    };

    public static string Misprints(IReadOnlyList<ClaimResult> misprints) => Count(misprints.Count, "misprint")
        + (misprints.SelectMany(result => result.Claim.Source).Distinct().Count() is > 0 and var displays ? $" in {Count(displays, "display")}" : "");

    /// <summary>The heading of what a misprint's claim says holds. It is a correction only if the claim passes.</summary>
    public static string Correction(ClaimResult result) => result.Passed ? "Corrected" : "Proposed correction";

    /// <summary>What became of a printed form, which should be refuted.</summary>
    public static string Refutation(Outcome printed) => printed.Verdict == Verdict.Refuted
        ? printed.Counterexample?.ToString() ?? printed.Reason ?? How(printed)
        : $"none: the printed form is {printed.VerdictName}";

    /// <summary>The hypotheses that fit on a verdict line, and how many more there are.</summary>
    private static string InShort(IReadOnlyList<string> hypotheses)
    {
        const int Longest = 100;
        var shown = hypotheses.TakeWhile((_, i) => i == 0 || hypotheses.Take(i + 1).Sum(text => text.Length + 2) <= Longest).ToList();
        return string.Join(", ", shown) + (shown.Count < hypotheses.Count ? $" and {hypotheses.Count - shown.Count} more" : "");
    }

    private static string Assuming(Outcome outcome) =>
        (outcome.IsFormal ? $", as {outcome.Sense}" : "")
        + (outcome.SideConditions.Count == 0 ? "" : $", assuming {InShort(outcome.SideConditions)}")
        + (outcome.Jump is { } jump ? $"; without that it fails at {Counterexample.Describe(jump.Point)}" : "");
}
