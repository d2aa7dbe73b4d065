using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Search.Sums;

/// <summary>
/// A finite sum over a weight times two terminating series seldom has a closed form term by term. It has one when the second series is
/// written in a basis that merges with the weight. Sears's transformation of a ₄φ₃, or its limit for a ₃φ₂, suggests that form, which is proved like any other.
/// </summary>
internal sealed class Orthogonality(Prover prover, Sequent goal)
{
    private static readonly Formula One = Formula.Of(1);

    /// <summary>Whether a sum holds two series that depend on its index.</summary>
    public static bool IsRelation(Sequent goal) => goal.Equation.Nodes().Any(node => node is Binder { Name: "sum" } sum && SeriesIn(sum).Count == 2);

    public IEnumerable<Func<Proof?>> Attempts() =>
        from sum in goal.Equation.Nodes().OfType<Binder>().Where(binder => binder is { Name: "sum", Arguments: [_, not Call("inf", _)] }).Take(1)
        let safe = Regularity.Inside(sum, goal.Setting).Binder
        let series = SeriesIn(safe)
        where series.Count == 2
        from other in Transforms(series[1], safe.Variable)
        select (Func<Proof?>)(() => Replace(series[1], other));

    private static List<Call> SeriesIn(Binder sum) => [.. sum.Body.Nodes().OfType<Call>().Where(call => call.Name == "phi" && call.FreeNames().Contains(sum.Variable))];

    /// <summary>The series with d/x for each upper parameter x that holds the index, for each lower parameter d.</summary>
    private static IEnumerable<Formula> Transforms(Call series, string index)
    {
        var (upper, lower, p) = (series.Children[0].Children.ToLookup(x => x.FreeNames().Contains(index)), series.Children[1].Children, series.Children[3]);
        if (upper[false].ToList() is not [Binary(Operation.Power, _, Negation { Operand: var n }) end, var a] || !series.Children[2].Equals(p) || upper[true].Count() + 1 != lower.Count || lower.Contains(Formula.Of(0)))
        {
            yield break;
        }

        foreach (var (position, d) in lower.Index())
        {
            var (varying, rest) = (upper[true].ToList(), lower.Where((_, i) => i != position).ToList());
            var z = rest is [var c] ? varying[0] * p / c : p;
            var factor = rest.Aggregate(a.Pow(n), (product, e) => product * new Call("qp", [e / a, n, p]) / new Call("qp", [e, n, p]));
            yield return factor * new Call("phi", [new ListOf([end, a, .. varying.Select(x => d / x)]), new ListOf([d, .. rest.Select(e => a * p.Pow(One - n) / e)]), z, p]);
        }
    }

    private Proof? Replace(Call series, Formula other) => prover.By(
        goal,
        new Congruence((node, _) => node.Equals(series) ? other : null),
        "rearrangement of sums",
        (premise, _) => new NumberSearch(prover, premise).BySums(signsThroughI: false));
}
