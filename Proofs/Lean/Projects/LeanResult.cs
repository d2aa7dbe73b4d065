using System.Globalization;
using System.Text.RegularExpressions;
using AsepProofs.Proofs.Lean.Guards;
using AsepProofs.Symbolic;

namespace AsepProofs.Proofs.Lean.Projects;

internal enum LeanStatus
{
    /// <summary>Lean's kernel accepted the theorem, on the allowed axioms alone, and its guards hold.</summary>
    Certified,

    /// <summary>The files are written, and Lean was not run.</summary>
    Exported,

    /// <summary>It has no form in Lean, a tactic gave up, or the time ran out.</summary>
    Unsupported,

    /// <summary>Lean found a fault in the proof or in a guard.</summary>
    Rejected,
}

/// <summary>How a claim stands with Lean.</summary>
/// <param name="Status">The status.</param>
/// <param name="Claim">Its files, if any were written.</param>
/// <param name="Reason">Why it is unsupported or rejected.</param>
internal sealed partial record LeanResult(LeanStatus Status, LeanClaim? Claim, string? Reason = null)
{
    /// <summary>A tactic starts its error so if the goal is beyond it, and not false.</summary>
    private const string GivesUp = "unsupported: ";

    private const int LongestReason = 400;

    public string StatusName => Status.ToString().ToLowerInvariant();

    public static LeanResult Of(LeanClaim claim, LakeRun run, TimeSpan limit)
    {
        if (run.ExitCode is not int code)
        {
            return new(LeanStatus.Unsupported, claim, $"Lean did not finish in {(Rational)(long)limit.TotalSeconds} s; --timeout allows more");
        }

        if (code == 0)
        {
            return new(LeanStatus.Certified, claim);
        }

        if (OutOfRoom().IsMatch(run.Output))
        {
            return new(LeanStatus.Unsupported, claim, "Lean ran out of memory or stack, or was ended");
        }

        // A proof with a hole also fails the check of its axioms, which says nothing new.
        var errors = Error().Matches(run.Output).Where((error, i) => i == 0 || !error.Groups["text"].Value.Contains("sorryAx", StringComparison.Ordinal)).ToList();
        if (errors.Find(error => !error.Groups["text"].Value.StartsWith(GivesUp, StringComparison.Ordinal)) is { } fault)
        {
            var (file, line) = (fault.Groups["file"].Value.Replace('\\', '/'), int.Parse(fault.Groups["line"].Value, CultureInfo.InvariantCulture));
            var isGuard = file == claim.ProofFile && claim.ProofText.Split('\n').Take(line).Contains(Guard.Heading);
            var place = $"{(isGuard ? "a guard on the statement fails at " : "")}{file}:{(Rational)line}";
            return new(LeanStatus.Rejected, claim, OneLine($"{place}: {fault.Groups["text"]}"));
        }

        return errors is [var first, ..] ? new(LeanStatus.Unsupported, claim, OneLine(first.Groups["text"].Value[GivesUp.Length..]))
            : new(LeanStatus.Rejected, claim, OneLine(run.Output));
    }

    public static string OneLine(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)) is var line && line.Length > LongestReason
            ? $"{line[..LongestReason]}…" : line;

    [GeneratedRegex(@"^error: (?<file>\S+\.lean):(?<line>\d+):\d+: (?<text>.*?)(?=^(?:error|warning|info|trace): |\z)",
        RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Error();

    [GeneratedRegex(@"Lean exited with code (?!1\b)\d+|excessive memory consumption|deep recursion|maximum recursion depth")]
    private static partial Regex OutOfRoom();
}
