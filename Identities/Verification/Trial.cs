using AsepProofs.Numeric.Sampling;

namespace AsepProofs.Identities.Verification;

/// <summary>The settings of a run, as a method sees them.</summary>
/// <param name="Random">Fork it before drawing, so that no method's points depend on what ran before.</param>
/// <param name="Points">Points for each choice of the integer variables, or null for the method's own number.</param>
/// <param name="Deep">Whether to use the deep sizes.</param>
internal sealed record Trial(SeededRandom Random, int? Points = null, bool Deep = false)
{
    public const ulong DefaultSeed = 2014;

    public static Trial Default => new(new SeededRandom(DefaultSeed));

    /// <summary>Only a refutation matters, and it needs no counterexample that a reader could replay.</summary>
    public bool IsMutant { get; init; }

    /// <summary>The work that is left for the statement at hand. Without it, each method starts with a full allowance.</summary>
    public Allowance? Allowance { get; init; }

    /// <summary>All that the results of a whole run depend on.</summary>
    public (ulong Seed, int? Points, bool Deep) Settings => (Random.Seed, Points, Deep);

    public Trial For(string label) => this with { Random = Random.Fork(label) };
}
