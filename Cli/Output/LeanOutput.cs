using System.Text.Json.Nodes;
using AsepProofs.Identities.Verification;
using AsepProofs.Proofs.Lean.Projects;

namespace AsepProofs.Cli.Output;

/// <summary>How claims stand with Lean, as JSON and as text.</summary>
internal static class LeanOutput
{
    /// <summary>The JSON of some claims, with the field <c>lean</c> added to each.</summary>
    public static JsonNode Added(JsonNode document, IEnumerable<LeanResult> results)
    {
        foreach (var (claim, result) in document["claims"]!.AsArray().Zip(results))
        {
            (string Name, string? Value)[] fields =
            [
                ("status", result.StatusName),
                ("theorem", result.Claim?.Theorem),
                ("statement", result.Claim?.Statement),
                ("file", result.Claim?.StatementFile),
                ("reason", result.Reason),
            ];
            claim!["lean"] = new JsonObject(fields.Where(field => field.Value is not null).Select(field => KeyValuePair.Create(field.Name, (JsonNode?)field.Value)));
        }

        return document;
    }

    public static void WriteTable(Terminal terminal, IReadOnlyList<ClaimResult> results, IReadOnlyList<LeanResult> lean, string folder)
    {
        foreach (var group in results.Zip(lean, (own, result) => (Own: own, Lean: result)).GroupBy(row => Wording.Heading(row.Own.Claim)))
        {
            terminal.WriteLine(group.Key, Style.Bold);
            var width = group.Max(row => row.Own.Claim.Id.Length);
            foreach (var (own, result) in group)
            {
                terminal.Out.Write($"  {own.Claim.Id.PadRight(width)}  ");
                terminal.Write($"{own.Outcome.VerdictName,-11}", Terminal.StyleOf(own.Outcome.Verdict));
                terminal.Write($"{result.StatusName,-13}", StyleOf(result.Status));
                terminal.Out.WriteLine(result.Reason ?? result.Claim!.Theorem);
                if (own.Failure is { } failure)
                {
                    terminal.WriteLine($"      {failure}", Style.Red);
                }
            }

            terminal.Out.WriteLine();
        }

        var counts = lean.OrderBy(result => result.Status).CountBy(result => result.StatusName).Select(count => $"{count.Value} {count.Key}");
        var isRejected = lean.Any(result => result.Status == LeanStatus.Rejected);
        var summary = $"{Wording.Count(results.Count, "claim")}: {string.Join(", ", counts)}. The Lean project is in {folder}.";
        terminal.WriteLine(summary, isRejected ? Style.Red : Style.Bold);
        if (isRejected)
        {
            terminal.WriteLine("Lean REJECTED a proof. Do not rely on 'proved' for that claim until the cause is known.", Style.Red);
        }
    }

    /// <summary>The last lines of <c>prove --certify</c>.</summary>
    public static void WriteFields(Terminal terminal, LeanResult result, string folder)
    {
        terminal.Out.Write($"  {"lean",-16}");
        terminal.Write(result.StatusName, StyleOf(result.Status));
        terminal.Out.WriteLine(result.Reason is null ? $" as {result.Claim!.Theorem}, in {folder}" : $": {result.Reason}");
        Explanation.Field(terminal, "in Lean", result.Status == LeanStatus.Certified ? result.Claim!.Statement.Split('\n') : []);
    }

    private static Style StyleOf(LeanStatus status) => status switch
    {
        LeanStatus.Certified => Style.Green,
        LeanStatus.Rejected => Style.Red,
        LeanStatus.Exported => Style.Cyan,
        _ => Style.Yellow,
    };
}
