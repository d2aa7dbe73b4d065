using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Search.Sums;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Search;

/// <summary>A theorem, with the methods that found it. Only the theorem is trusted.</summary>
internal sealed record Proof(Theorem Theorem, IReadOnlyList<string> Methods)
{
    public string Method => string.Join(", ", Methods);
}

/// <summary>A theorem that a proof may cite, under the name that a reader knows it by.</summary>
internal sealed record Lemma(string Name, Theorem Theorem)
{
    /// <summary>Values at which the claim asks for it, beside those that the search finds.</summary>
    public IReadOnlyList<IReadOnlyDictionary<string, Formula>> At { get; init; } = [];
}

/// <summary>What a claim offers to the search. None of it is trusted.</summary>
/// <param name="Lemmas">The theorems that it may cite.</param>
/// <param name="Hints">Operators to try in an intertwiner. A matrix of rows [J, K] with Σ J·K = 1 is put into a trace.</param>
internal sealed record Advice(IReadOnlyList<Lemma> Lemmas, IReadOnlyList<Formula> Hints)
{
    /// <summary>The id of the claim, under which its theorem will be cited.</summary>
    public string Name { get; init; } = "";

    public static Advice None { get; } = new([], []);

    public string NameOf(Theorem theorem) => Lemmas.Concat(Classics.Known).FirstOrDefault(lemma => lemma.Theorem == theorem)?.Name ?? $"{theorem.Statement.Equation}";
}
