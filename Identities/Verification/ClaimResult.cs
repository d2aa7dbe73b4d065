using AsepProofs.Identities.Claims;

namespace AsepProofs.Identities.Verification;

/// <summary>How a claim fared.</summary>
/// <param name="Claim">The claim.</param>
/// <param name="Outcome">The outcome of what it says holds.</param>
/// <param name="Printed">The outcome of its printed form, which must be refuted.</param>
/// <param name="Control">The wrong version whose refutation shows that the check can fail.</param>
internal sealed record ClaimResult(Claim Claim, Outcome Outcome, Outcome? Printed, string? Control)
{
    /// <summary>The results of the claims in its <c>uses</c>.</summary>
    public IReadOnlyList<ClaimResult> Used { get; init; } = [];

    public bool Passed => Failure is null;

    /// <summary>Why the claim does not pass.</summary>
    public string? Failure =>
        Outcome.Verdict == Verdict.Refuted ? $"refuted {Outcome.Counterexample}"
        : Outcome.Verdict == Verdict.Undecided ? $"undecided: {Outcome.Reason}"
        : Printed is { Verdict: not Verdict.Refuted } ? $"the printed form must be refuted, but is {Printed.VerdictName}{(Printed.Reason is null ? "" : $": {Printed.Reason}")}"
        : null;
}
