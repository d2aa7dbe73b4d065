using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;

namespace AsepProofs.Proofs.Search.Sums;

/// <summary>
/// A generating function whose coefficients are terminating series need not converge absolutely as a double sum. So each of its terms is
/// first replaced by the term of the Cauchy product that the other side expands to.
/// </summary>
internal sealed class GeneratingFunctions(Prover prover, Sequent goal)
{
    private const int MostFactors = 3;

    private static readonly Formula Zero = Formula.Of(0), One = Formula.Of(1);

    public IEnumerable<Func<Proof?>> Attempts() => Products().Select(Func<Proof?> (one) => () => Replace(one.Series, one.Factors));

    /// <summary>The term of a series of the goal, and that of the Cauchy product.</summary>
    public Comparison? TermFor(Formula series) => (
        from one in Products()
        where one.Series.Equals(series)
        let safe = Regularity.Inside(one.Series, goal.Setting).Binder
        select new Comparison(safe.Body, Relation.Equal, CauchyTerm(one.Factors, new Symbol(safe.Variable)))).FirstOrDefault();

    private IEnumerable<(Binder Series, List<Call> Factors)> Products() =>
        from sides in new[] { (Own: goal.Equation.Left, Other: goal.Equation.Right), (Own: goal.Equation.Right, Other: goal.Equation.Left) }
        let series = sides.Own as Binder
        where series is { Name: "sum", Arguments: [Number { Value.IsZero: true }, Call("inf", _)] } && series.Body.Nodes().Any(node => node is Call("phi", _))
        from s in series!.FreeNames().Where(name => series.Body.Nodes().Contains(new Symbol(name).Pow(new Symbol(series.Variable))))
        where series.Body.Nodes().Count(node => node.Equals(new Symbol(s))) == 1
        let factors = Expansions(sides.Other, s)
        where factors is { Count: > 1 and <= MostFactors }
        select (series, factors);

    /// <summary>The side as a product of power series in s: each quotient of infinite products by the q-binomial theorem.</summary>
    private static List<Call>? Expansions(Formula side, string s)
    {
        bool Holds(Formula formula) => formula.FreeNames().Contains(s);
        var (series, above, below) = (new List<Call>(), new List<Call>(), new List<Call>());
        foreach (var (inverted, factor) in Tidy.Factors(side))
        {
            switch (factor)
            {
                case Call("qp", [var x, Call("inf", _), _]) product when Holds(x):
                    (inverted ? below : above).Add(product);
                    break;
                case Call("phi", [ListOf upper, ListOf lower, var z, _]) phi when !inverted && Holds(z) && !Holds(upper) && !Holds(lower):
                    series.Add(phi);
                    break;
                case var _ when !factor.Equals(One):
                    return null;
            }
        }

        foreach (var (z, p) in below.Select(product => (product.Children[0], product.Children[2])))
        {
            var partner = above.Find(product => product.Children[2].Equals(p));
            above.Remove(partner!);
            series.Add(Phi([partner is null ? Zero : partner.Children[0] / z], z, p));
        }

        return [.. series, .. above.Select(product => Phi([], product.Children[0], product.Children[2]))];
    }

    private static Call Phi(Formula[] upper, Formula z, Formula p) => new("phi", [new ListOf(upper), new ListOf([]), z, p]);

    private static Formula Term(Call phi, Formula k)
    {
        var sum = (Binder)Summands.WriteOut(phi)!;
        return sum.Body.Replace(sum.Variable, k);
    }

    private Formula CauchyTerm(List<Call> factors, Formula n)
    {
        if (factors is [var only])
        {
            return Term(only, n);
        }

        var k = Rewriting.Unused("k", goal.Difference, n);
        return new Binder("sum", k.Name, [Zero, n], Term(factors[0], k) * CauchyTerm(factors[1..], n - k));
    }

    private Proof? Replace(Binder series, List<Call> factors)
    {
        var (safe, inner) = Regularity.Inside(series, goal.Setting);
        return prover.By(
            goal,
            new Congruence((node, setting) => node.Equals(safe.Body) && setting.Integers.SequenceEqual(inner.Integers) ? CauchyTerm(factors, new Symbol(safe.Variable)) : null),
            "generating function",
            (premise, _) => new NumberSearch(prover, premise).BySums(signsThroughI: false));
    }
}
