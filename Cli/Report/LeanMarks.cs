using AsepProofs.Identities;
using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Verification;
using AsepProofs.Proofs.Lean.Projects;

namespace AsepProofs.Cli.Report;

/// <summary>How the claims of a report stand with Lean. If it was not run, nothing is marked.</summary>
internal sealed class LeanMarks(IReadOnlyList<ClaimResult> results, IReadOnlyList<LeanResult> lean)
{
    private readonly Dictionary<string, LeanResult> resultOf = results.Zip(lean).ToDictionary(pair => pair.First.Claim.Id, pair => pair.Second);

    public static LeanMarks None { get; } = new([], []);

    public int Certified => lean.Count(result => result.Status == LeanStatus.Certified);

    public int Rejected => lean.Count(result => result.Status == LeanStatus.Rejected);

    public bool IsCertified(Claim claim) => resultOf.GetValueOrDefault(claim.Id)?.Status == LeanStatus.Certified;

    /// <summary>A claim whose proof Lean rejects is shown as a failure, whatever its verdict.</summary>
    public bool Fails(ClaimResult result) => !result.Passed || resultOf.GetValueOrDefault(result.Claim.Id)?.Status == LeanStatus.Rejected;

    /// <summary>The values of the filter by verdict that Lean adds to a claim.</summary>
    public string[] Kinds(ClaimResult result) => Of(result)?.Status switch
    {
        null => [],
        LeanStatus.Certified => ["certified"],
        LeanStatus.Rejected => ["failed"],
        _ => ["uncertified"],
    };

    public Html Tag(ClaimResult result) => Of(result)?.Status switch
    {
        LeanStatus.Certified => Html.Optional("span", "tag certified", "certified in Lean"),
        LeanStatus.Rejected => Html.Optional("span", "tag failed", "rejected by Lean"),
        _ => Html.Empty,
    };

    /// <summary>The statement that Lean accepted, or why there is none.</summary>
    public Html Standing(ClaimResult result) => Of(result) switch
    {
        null => Html.Empty,
        { Status: LeanStatus.Certified, Claim: { } claim } => Fold.Of("lean", "Lean statement", Html.Of($"""
            <p>Lean's kernel accepted <code>{claim.Theorem}</code>, a proof of this statement. Its hypotheses and its sense are the ones written here.</p>
            <pre tabindex="0">{claim.StatementText}</pre>
            """)),
        { Status: LeanStatus.Rejected, Reason: var reason } =>
            Html.Optional("p", "failure", $"Lean rejected the proof, so do not rely on it until the cause is known: {reason}"),
        var other => Html.Of($"""<p class="note"><b>Not certified in Lean:</b> {other.Reason}</p>"""),
    };

    /// <summary>Only a proof goes to Lean.</summary>
    private LeanResult? Of(ClaimResult result) => result.Outcome.Verdict == Verdict.Proved ? resultOf.GetValueOrDefault(result.Claim.Id) : null;
}
