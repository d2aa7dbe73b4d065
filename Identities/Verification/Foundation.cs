using AsepProofs.Proofs.Search;
using AsepProofs.Proofs.Search.Sums;

namespace AsepProofs.Identities.Verification;

/// <summary>A claim or a classical theorem, with what it rests on directly.</summary>
/// <param name="name">The claim's id, or the theorem's name.</param>
/// <param name="result">How the claim fared; null for a classical theorem.</param>
/// <param name="statements">What it says.</param>
/// <param name="below">What its proof cites. If it has no proof, the claims in its <c>uses</c> that have none either.</param>
internal sealed class Ground(string name, ClaimResult? result, IReadOnlyList<string> statements, IReadOnlyList<Ground> below)
{
    public string Name => name;

    public ClaimResult? Result => result;

    public IReadOnlyList<string> Statements => statements;

    public IReadOnlyList<Ground> Below => below;

    /// <summary>A classical theorem is cited only once the checker has accepted its proof.</summary>
    public string VerdictName => result?.Outcome.VerdictName ?? "proved";

    public IEnumerable<string> Given => result?.Claim.Given.Select(rule => $"{rule}") ?? [];

    public IReadOnlyList<string> Assumes => result?.Outcome.SideConditions ?? [];
}

/// <summary>All that a claim rests on, down to the statements that cite nothing.</summary>
internal sealed class Foundation
{
    private readonly Dictionary<ClaimResult, Ground> claims = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, Ground> theorems = [];

    public Foundation(ClaimResult result)
    {
        Top = Of(result);
        Grounds = Under(Top);
    }

    /// <summary>The claim itself.</summary>
    public Ground Top { get; }

    /// <summary>What it rests on at any depth, each once, and after all that cite it.</summary>
    public IReadOnlyList<Ground> Grounds { get; }

    private static List<Ground> Under(Ground top)
    {
        var (seen, bottomUp) = (new HashSet<Ground>(), new List<Ground>());
        void Visit(Ground ground)
        {
            foreach (var lower in ground.Below.Reverse().Where(seen.Add))
            {
                Visit(lower);
                bottomUp.Add(lower);
            }
        }

        Visit(top);
        bottomUp.Reverse();
        return bottomUp;
    }

    private Ground Of(ClaimResult result)
    {
        if (claims.TryGetValue(result, out var known))
        {
            return known;
        }

        var cited = result.Outcome.Cites.Select(name => result.Used.FirstOrDefault(lemma => lemma.Claim.Id == name) is { } lemma ? Of(lemma) : Classical(name));
        var lacking = result.Outcome.Verdict == Verdict.Proved ? [] : result.Used.Where(lemma => lemma.Outcome.Verdict != Verdict.Proved).Select(Of);
        List<string> statements = [.. result.Claim.Holds.Select(assertion => assertion.Text)];
        return claims[result] = new(result.Claim.Id, result, statements, [.. cited.Union(lacking)]);
    }

    private Ground Classical(string name)
    {
        if (theorems.TryGetValue(name, out var known))
        {
            return known;
        }

        var theorem = Classics.Known.FirstOrDefault(lemma => lemma.Name == name)?.Theorem;
        var cited = theorem?.Cited.Select(Advice.None.NameOf).Distinct() ?? [];
        return theorems[name] = new(name, null, theorem is null ? [] : [$"{theorem.Statement.Equation}"], [.. cited.Select(Classical)]);
    }
}
