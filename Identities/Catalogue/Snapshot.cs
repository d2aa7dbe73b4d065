using AsepProofs.Identities.Verification;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Catalogue;

/// <summary>The text that is approved for a claim file. It holds nothing that depends on the machine, the culture or the time.</summary>
internal static class Snapshot
{
    /// <summary>One block for each claim: its id in square brackets, then one field a line.</summary>
    public static string Of(IEnumerable<ClaimResult> results) => string.Join("\n\n", results.Select(Block)) + "\n";

    private static string Block(ClaimResult result)
    {
        var (claim, outcome) = (result.Claim, result.Outcome);
        (string Name, string? Value)[] fields =
        [
            ("source", string.Join(", ", claim.Source)),
            .. claim.Holds.Select(assertion => ("holds", assertion.Text)),
            ("where", string.Join("; ", claim.Regions)),
            ("verdict", outcome.VerdictName),
            ("method", outcome.Method),
            ("reach", outcome.Reach),
            ("sense", outcome.Sense),
            ("assumes", string.Join(", ", outcome.SideConditions)),
            ("cites", string.Join("; ", outcome.Cites)),
            .. Lemmas(result).Select(lemma => ("rests on", Standing(lemma))),
            ("reason", outcome.Reason ?? outcome.Counterexample?.ToString()),
            ("control", result.Control),
            ("witness", outcome.Holds ? Witness.Of(claim) : null),
            ("printed", claim.Printed?.Text),
            ("which is", result.Printed is null ? null : $"{result.Printed.VerdictName} {result.Printed.Counterexample}".TrimEnd()),
            ("slip", claim.Slip),
            ("reading", claim.Reading),
        ];
        return string.Join('\n', fields
            .Where(field => !string.IsNullOrEmpty(field.Value))
            .Select(field => $"{field.Name + ":",-10}{OneLine(field.Value!)}")
            .Prepend($"[{claim.Id}]"));
    }

    /// <summary>The claims that it rests on at any depth, so that a change in one shows in every block above it.</summary>
    private static IEnumerable<ClaimResult> Lemmas(ClaimResult result) =>
        new Foundation(result).Grounds.Select(ground => ground.Result).OfType<ClaimResult>().OrderBy(lemma => lemma.Claim.Id, StringComparer.Ordinal);

    /// <summary>All in which a lemma can weaken: its verdict, region, assumptions and, short of a proof, its reach.</summary>
    private static string Standing(ClaimResult lemma)
    {
        var outcome = lemma.Outcome;
        (string Words, string Value)[] parts =
        [
            ("", outcome.VerdictName),
            ("where ", string.Join("; ", lemma.Claim.Regions)),
            ("assuming ", string.Join(", ", outcome.SideConditions)),
            ("reach ", outcome.Verdict == Verdict.Proved ? "" : outcome.Reach),
        ];
        return $"{lemma.Claim.Id}: {string.Join(", ", parts.Where(part => part.Value != "").Select(part => part.Words + part.Value))}";
    }

    /// <summary>A zero byte or an end-of-file mark would not be read back, so they are spelt out.</summary>
    private static string OneLine(string text) =>
        text.ReplaceLineEndings(" ").Replace("\0", @"\u0000", StringComparison.Ordinal).Replace("\u001A", @"\u001A", StringComparison.Ordinal);
}
