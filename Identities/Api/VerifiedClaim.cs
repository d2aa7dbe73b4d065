using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Pasting;
using AsepProofs.Identities.Suggestions;
using AsepProofs.Identities.Verification;

namespace AsepProofs.Identities;

/// <summary>A claim, and how it fared.</summary>
public sealed class VerifiedClaim
{
    private readonly ClaimResult result;

    internal VerifiedClaim(ClaimResult result, IEnumerable<Correction>? corrections = null) =>
        (this.result, Suggestions) = (result, [.. (corrections ?? []).Select(correction => new Suggestion(correction))]);

    /// <summary>The claim's <c>id</c>.</summary>
    public string Id => result.Claim.Id;

    /// <summary>Its <c>title</c>, if it has one.</summary>
    public string? Title => result.Claim.Title;

    /// <summary>The keys of the paper's displays that it cites.</summary>
    public IReadOnlyList<string> Source => result.Claim.Source;

    /// <summary>Whether it records a misprint, in <c>printed</c> or <c>slip</c>.</summary>
    public bool IsMisprint => result.Claim.IsMisprint;

    /// <summary>Its <c>reading</c>: how its source must be understood for it to hold. Most claims need none.</summary>
    public string? Reading => result.Claim.Reading;

    /// <summary>The check in C# that gave the verdict, if it names one. Its <c>holds</c> is then a description, and was not verified.</summary>
    public string? Check => result.Claim.Check?.Name;

    /// <summary>What in the claim has a meaning, but probably not the intended one. Each starts with its place in the file.</summary>
    public IReadOnlyList<string> Warnings => result.Claim.Warnings;

    /// <summary>The verdict on what it says holds.</summary>
    public Verdict Verdict => result.Outcome.Verdict;

    /// <summary>The method that gave the verdict, in a few words.</summary>
    public string Method => result.Outcome.Method;

    /// <summary>The sizes, orders and numbers of points that were tried.</summary>
    public string Reach => result.Outcome.Reach;

    /// <summary>The steps of its proof, if it has one.</summary>
    public IReadOnlyList<string> Certificate => result.Outcome.Certificate;

    /// <summary>What the proof assumes, beyond the claim's <c>where</c> and that both sides are defined.</summary>
    public IReadOnlyList<string> Assumes => result.Outcome.SideConditions;

    /// <summary>For a proved claim: <c>pointwise</c>, or <c>formal series in</c> its variables. Otherwise null.</summary>
    public string? Sense => result.Outcome.Sense;

    /// <summary>Whether it holds, and its printed form, if it has one, is refuted.</summary>
    public bool Passed => result.Passed;

    /// <summary>The counterexample or the reason why it did not pass; null if it did.</summary>
    public string? Failure => result.Failure;

    /// <summary>Its statements in the plain syntax, however they were written.</summary>
    public IReadOnlyList<string> Holds => [.. result.Claim.Holds.Select(assertion => assertion.Text)];

    /// <summary>The same as Mathematica's input, with the definitions written out.</summary>
    public IReadOnlyList<string> Mathematica => [.. MathematicaText.Of(result.Claim)];

    /// <summary>The smallest edits that make it hold, best first. Only the calls that prove or suggest look for them.</summary>
    public IReadOnlyList<Suggestion> Suggestions { get; }

    /// <summary>The id and the verdict.</summary>
    public override string ToString() => $"{Id}: {Failure ?? result.Outcome.VerdictName}";
}
