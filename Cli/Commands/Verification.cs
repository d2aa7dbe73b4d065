using AsepProofs.Cli.Output;
using AsepProofs.Identities;
using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Verification;

namespace AsepProofs.Cli.Commands;

internal static class Verification
{
    /// <summary>Verifies claims, counting them in the terminal's progress.</summary>
    public static IReadOnlyList<ClaimResult> Verify(this Terminal terminal, IReadOnlyList<Claim> claims, VerificationOptions options) => terminal.Verify(claims, options.Trial);

    /// <summary>The same, within a run that may know some results already.</summary>
    public static IReadOnlyList<ClaimResult> Verify(this Terminal terminal, IReadOnlyList<Claim> claims, Trial trial)
    {
        claims.SelectMany(claim => claim.Warnings).ToList().ForEach(terminal.Warn);
        claims.ToList().ForEach(claim => claim.RequireMeaning());
        terminal.Progress.Expect(claims.Count, "claims");
        var results = Verifier.Verify(claims, trial, result => terminal.Progress.Advance(result.Claim.Id), claim => terminal.Progress.Begin(claim.Id));
        FailedLemmas(claims, trial).ForEach(lemma => terminal.Warn($"{lemma.Claim.Location}: the cited claim '{lemma.Claim.Id}' did not pass: {lemma.Failure}"));
        return results;
    }

    public static int ExitCodeOf(IEnumerable<ClaimResult> results) => results.All(result => result.Passed) ? ExitCode.Success : ExitCode.Failed;

    /// <summary>The claims that were verified only because others cite them, and did not pass. No table shows them.</summary>
    private static List<ClaimResult> FailedLemmas(IReadOnlyList<Claim> claims, Trial trial)
    {
        var unlisted = CitationOrder.LemmasFirst(claims).Except<Claim>(claims, ReferenceEqualityComparer.Instance);
        return [.. unlisted.Select(lemma => Verifier.Verify(lemma, trial)).Where(lemma => !lemma.Passed)];
    }
}
