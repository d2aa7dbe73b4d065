using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Problems;
using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Proofs.Printing;
using AsepProofs.Proofs.Recording;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;

namespace AsepProofs.Identities;

/// <summary>How a claim stands, from the weakest verdict to the strongest.</summary>
public enum Verdict
{
    /// <summary>There is a counterexample.</summary>
    Refuted,

    /// <summary>No method could tell. It never counts as a pass.</summary>
    Undecided,

    /// <summary>The sides agree to many digits at random points, or a limit meets its stated criterion.</summary>
    Numeric,

    /// <summary>The sides are equal without rounding at random points, up to the stated sizes and orders.</summary>
    Exact,

    /// <summary>It holds for all values of every variable.</summary>
    Proved,
}

/// <summary>A point where a relation fails, and both sides' values there.</summary>
internal sealed record Counterexample(IReadOnlyList<KeyValuePair<string, string>> Point, string Left, string Right)
{
    /// <summary>Which entry or coefficient differs; empty for a scalar relation.</summary>
    public string Part { get; init; } = "";

    /// <summary>The prime, if no point was found outside a prime field.</summary>
    public string? Modulus { get; init; }

    /// <summary>How many digits tell the values apart, if they are rounded.</summary>
    public int? Digits { get; init; }

    /// <summary>The first coefficient in which the sides differ as series, if that is how the point was found.</summary>
    public string? Coefficient { get; init; }

    /// <summary>The resolved relation that fails.</summary>
    public Comparison? Comparison { get; init; }

    public override string ToString()
    {
        string[] parts = [Modulus is null ? "" : $"modulo {Modulus}", Point.Count == 0 ? "" : $"at {Describe(Point)}", Point.Count == 0 && Part.Length > 0 ? $"in {Part}" : Part];
        var place = string.Join(", ", parts.Where(part => part.Length > 0));
        return $"{place}{(place.Length > 0 ? ": " : "")}left {Left}, right {Right}{(Coefficient is null ? "" : $"; they differ in {Coefficient}")}";
    }

    public static string Describe(IEnumerable<KeyValuePair<string, string>> point) => string.Join(", ", point.Select(v => $"{v.Key} = {v.Value}"));
}

/// <summary>What a method found.</summary>
/// <param name="Verdict">The verdict.</param>
/// <param name="Method">A few words.</param>
/// <param name="Reach">Sizes, orders and numbers of points, separated by commas.</param>
internal sealed record Outcome(Verdict Verdict, string Method, string Reach = "")
{
    public bool Holds => Verdict > Verdict.Undecided;

    /// <summary>The verdict as users read it.</summary>
    public string VerdictName => Verdict.ToString().ToLowerInvariant();

    /// <summary>Why it is undecided.</summary>
    public string? Reason { get; init; }

    /// <summary>It is undecided for a reason that other methods could overlook, such as a divergent series, so that their pass does not count.</summary>
    public bool IsVeto { get; init; }

    /// <summary>It is undecided because the work ran out, and its reason says what to set.</summary>
    public bool IsTooCostly { get; init; }

    public Counterexample? Counterexample { get; init; }

    /// <summary>The proof for a reader, which is written only when it is asked for; null if there is none.</summary>
    public ProofDocument? Proof => Verdict == Verdict.Proved ? Written?.Value : null;

    /// <summary>The same as plain text.</summary>
    public IReadOnlyList<string> Certificate => Proof is { } proof ? ProofText.Lines(proof) : [];

    /// <summary>What the checker has made of each relation that is proved.</summary>
    public IReadOnlyList<Theorem> Theorems { get; init; } = [];

    /// <summary>Whether what is proved holds point by point, or between formal series; null if nothing is.</summary>
    public string? Sense => Verdict != Verdict.Proved ? null : Judgement.SenseOf([.. Theorems.SelectMany(theorem => theorem.FormalVariables).Distinct()]);

    public bool IsFormal => Verdict == Verdict.Proved && Theorems.Any(theorem => theorem.FormalVariables.Count > 0);

    /// <summary>The same theorems as data, which is made only when it is asked for.</summary>
    public IReadOnlyList<Derivation> Derivations => [.. Theorems.Select(Recorder.Of)];

    /// <summary>The claims and classical theorems that a proof applies.</summary>
    public IReadOnlyList<string> Cites { get; init; } = [];

    /// <summary>For a relation that holds and is not proved: what stopped the search.</summary>
    public string? Obstacle { get; init; }

    /// <summary>The hypotheses of a proof, as formulas. The region and the plain divisors of the statement are not repeated.</summary>
    public IReadOnlyList<string> SideConditions { get; init; } = [];

    /// <summary>A special value of a generic parameter, which the proof's assumptions exclude, at which a limit jumps and the sides differ.</summary>
    public Counterexample? Jump { get; init; }

    private Lazy<ProofDocument>? Written { get; init; }

    /// <summary>The outcome whose proof is written with the definitions of its claim, and of the claims which that cites.</summary>
    public Outcome WrittenFor(Claim? claim) => this with
    {
        Written = new(() => ProofWriter.Of(Derivations, Problem.Library, claim?.ResolvedDefinitions.Value ?? [], Borrowed(claim))),
    };

    private static IEnumerable<Definition> Borrowed(Claim? claim) => claim?.Uses.SelectMany(lemma => lemma.ResolvedDefinitions.Value) ?? [];

    public static Outcome Undecided(string reason) => new(Verdict.Undecided, "none") { Reason = reason };

    /// <summary>The outcome of several relations that must all hold: the weakest verdict, with the methods that gave it.</summary>
    public static Outcome All(IReadOnlyList<Outcome> parts)
    {
        var weakest = parts.MinBy(part => part.Verdict)!;
        var peers = parts.Where(part => part.Verdict == weakest.Verdict).ToList();
        return !weakest.Holds ? weakest : weakest with
        {
            Method = string.Join("; ", peers.Select(part => part.Method).Distinct()),
            Reach = string.Join("; ", peers.Select(part => part.Reach).Distinct()),
            Theorems = [.. parts.SelectMany(part => part.Theorems)],
            Obstacle = peers.Select(part => part.Obstacle).FirstOrDefault(obstacle => obstacle is not null),
            Cites = [.. parts.SelectMany(part => part.Cites).Distinct()],
            Jump = parts.Select(part => part.Jump).FirstOrDefault(jump => jump is not null),
            SideConditions = [.. parts.SelectMany(part => part.SideConditions).Distinct()],
        };
    }
}
