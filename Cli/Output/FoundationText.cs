using System.Text.Json.Nodes;
using AsepProofs.Identities.Verification;

namespace AsepProofs.Cli.Output;

/// <summary>What a claim rests on, as <c>explain</c> gives it.</summary>
internal static class FoundationText
{
    private const string Indent = "  ";

    /// <summary>A tree, whose leaves come with their statements. What is cited twice is opened once.</summary>
    public static List<string> Tree(Foundation foundation)
    {
        var (lines, shown) = (new List<string>(), new HashSet<Ground>());
        void Write(Ground ground, string margin)
        {
            if (!shown.Add(ground))
            {
                lines.Add($"{margin}{ground.Name}: see above");
                return;
            }

            lines.Add($"{margin}{ground.Name}: {Standing(ground)}");
            lines.AddRange(Details(ground).Select(detail => $"{margin}{Indent}| {detail}"));
            ground.Below.ToList().ForEach(lower => Write(lower, margin + Indent));
        }

        foundation.Top.Below.ToList().ForEach(ground => Write(ground, ""));
        return lines;
    }

    public static JsonArray ToJson(Foundation foundation) => new([.. foundation.Grounds.Select(ground => new JsonObject
    {
        ["name"] = ground.Name,
        ["classical"] = ground.Result is null,
        ["verdict"] = ground.VerdictName,
        ["method"] = ground.Result?.Outcome.Method,
        ["holds"] = VerdictJson.Strings(ground.Statements),
        ["given"] = VerdictJson.Strings(ground.Given),
        ["assumes"] = VerdictJson.Strings(ground.Assumes),
        ["restsOn"] = VerdictJson.Strings(ground.Below.Select(lower => lower.Name)),
    })]);

    /// <summary>The verdict, and how it was reached.</summary>
    public static string Standing(Ground ground) => ground.Result is null ? "proved, a classical theorem"
        : Wording.How(ground.Result.Outcome) is { Length: > 0 } how ? $"{ground.VerdictName} by {how}"
        : ground.VerdictName;

    private static IEnumerable<string> Details(Ground ground)
    {
        var statements = ground.Below.Count == 0 ? ground.Statements : [];
        return statements.Concat(ground.Given.Select(rule => $"given {rule}"));
    }
}
