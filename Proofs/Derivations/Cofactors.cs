using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Operators;

namespace AsepProofs.Proofs.Derivations;

/// <summary>Why some sums of words are 0. Each can be rechecked by multiplying out, with no relation applied.</summary>
/// <param name="Steps">The completion that the checker replays.</param>
/// <param name="Relations">The sums of words that are used. Each is 0 from the start, or is a combination of those before it.</param>
/// <param name="Goals">The entries of the difference of the sides, row by row, each as a combination of the relations.</param>
internal sealed record Cofactors(IReadOnlyList<CompletionStep?> Steps, IReadOnlyList<ZeroSum> Relations, IReadOnlyList<ZeroSum> Goals) : IDatum
{
    /// <summary>The weight of each declared operator in the order of words. With none, words are ordered by length.</summary>
    public IReadOnlyList<int> Weights { get; init; } = [];

    public IEnumerable<(string Name, object? Value)> Fields => [("weights", Weights), ("completion", Describe(Steps)), ("relations", Relations), ("goals", Goals)];

    /// <summary>A relation by its position, or two earlier steps with the offset at which their words overlap.</summary>
    public static IReadOnlyList<int[]> Describe(IEnumerable<CompletionStep?> steps) =>
        [.. steps.Select(step => step is not { } one ? [] : one.Second is int second ? [one.First, second, one.At] : (int[])[one.First])];
}

/// <summary>A sum of words that is 0, as the sum of some terms. With no terms, it is a relation that holds from the start.</summary>
internal sealed record ZeroSum(Formula Value, IReadOnlyList<Cofactor> Terms) : IDatum
{
    /// <summary>The position of the cited instance of which it is an entry, if it is one.</summary>
    public int? Instance { get; init; }

    public IEnumerable<(string, object?)> Fields => [("value", Value), ("terms", Terms), ("instance", Instance)];
}

/// <summary>Coefficient·Left·relation·Right, for two words and a position in <see cref="Cofactors.Relations"/>.</summary>
internal sealed record Cofactor(Formula Coefficient, Formula Left, int Relation, Formula Right) : IDatum
{
    public IEnumerable<(string, object?)> Fields => [("coefficient", Coefficient), ("left", Left), ("relation", Relation), ("right", Right)];
}

/// <summary>The relation at a position, among all that the checker reads, is linear in a part, and so gives it a value.</summary>
internal sealed record Solution(int Relation, Formula Part, Formula Value) : IDatum
{
    /// <summary>The position of the cited instance of which it is an entry, if it is one.</summary>
    public int? Instance { get; init; }

    public IEnumerable<(string, object?)> Fields => [("relation", Relation), ("part", Part), ("value", Value), ("instance", Instance)];
}
