using AsepProofs.Identities.Problems;
using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Methods;

/// <summary>
/// An index with no range is a complex number, and (q⁻ⁿ;q)ₖ is then 0 at every random k. So the region of such a claim has integer
/// points that no random one speaks for.
/// </summary>
internal static class IntegerIndices
{
    private const int Highest = 3;
    private const int MostNames = 3;

    /// <summary>The problem with small integers for those variables; null if it has none, or is read at generic parameters.</summary>
    public static Problem? Of(Problem problem)
    {
        var (nodes, region) = (problem.Comparison.Nodes().ToList(), problem.Region);
        var names = nodes.OfType<Call>().SelectMany(IndicesOf).SelectMany(index => index.FreeNames()).Intersect(region.Continuous)
            .Except([Nome.Name]).Take(MostNames).ToList();
        if (names.Count == 0 || BallComparer.MayJump(problem))
        {
            return null;
        }

        var ranges = names.Select(name => new IntegerRange(name, Formula.Of(0), Formula.Of(Highest)));
        return problem with { Region = region with { Integers = [.. region.Integers, .. ranges], Continuous = [.. region.Continuous.Except(names)] } };
    }

    private static IEnumerable<Formula> IndicesOf(Call call) =>
        Problem.Library.Of(call) is { } builtin ? builtin.Indices.Select(name => new ResolvedCall(builtin.Signature, call)[name]) : [];
}
