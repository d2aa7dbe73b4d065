using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Printing;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Search.Sums;

/// <summary>
/// A generating function whose coefficients are terminating series need not converge absolutely as a double sum. So each of its terms is
/// first replaced by the term of the Cauchy product that the other side expands to.
/// </summary>
internal sealed class GeneratingFunctions(Prover prover, Sequent goal)
{
    private const int MostFactors = 3;

    private static readonly Formula Zero = Formula.Of(0), One = Formula.Of(1);

    /// <summary>A basic hypergeometric series.</summary>
    private sealed record Series(IReadOnlyList<Formula> Upper, IReadOnlyList<Formula> Lower, Formula Z, Formula Base)
    {
        public Formula Term(Formula k)
        {
            Formula Rising(Formula a) => new Call("qp", [a, k, Base]);
            var balance = (-One).Pow(k) * Base.Pow(k * (k - One) / Formula.Of(2));
            var term = Lower.Append(Base).Aggregate(Upper.Aggregate(Z.Pow(k), (product, a) => product * Rising(a)), (product, b) => product / Rising(b));
            return Lower.Count + 1 == Upper.Count ? term : term * balance.Pow(Formula.Of(Lower.Count + 1 - Upper.Count));
        }
    }

    public IEnumerable<Func<Proof?>> Attempts() =>
        from sides in new[] { (Own: goal.Equation.Left, Other: goal.Equation.Right), (Own: goal.Equation.Right, Other: goal.Equation.Left) }
        let series = sides.Own as Binder
        where series is { Name: "sum", Arguments: [Number { Value.IsZero: true }, Call("inf", _)] } && series.Body.Nodes().Any(node => node is Call("phi", _))
        from s in series!.FreeNames().Where(name => series.Body.Nodes().Contains(new Symbol(name).Pow(new Symbol(series.Variable))))
        where series.Body.Nodes().Count(node => node.Equals(new Symbol(s))) == 1
        let factors = Expansions(sides.Other, s)
        where factors is { Count: > 1 and <= MostFactors }
        select (Func<Proof?>)(() => Replace(series, factors!));

    /// <summary>The side as a product of power series in s: each quotient of infinite products by the q-binomial theorem.</summary>
    private static List<Series>? Expansions(Formula side, string s)
    {
        bool Holds(Formula formula) => formula.FreeNames().Contains(s);
        var (series, above, below) = (new List<Series>(), new List<Call>(), new List<Call>());
        foreach (var (factor, inverted) in Factors(side, false))
        {
            switch (factor)
            {
                case Call("qp", [var x, Call("inf", _), _]) product when Holds(x):
                    (inverted ? below : above).Add(product);
                    break;
                case Call("phi", [ListOf upper, ListOf lower, var z, var p]) when !inverted && Holds(z) && !Holds(upper) && !Holds(lower):
                    series.Add(new(upper.Children, lower.Children, z, p));
                    break;
                case var _ when !factor.Equals(One):
                    return null;
            }
        }

        foreach (var (z, p) in below.Select(product => (product.Children[0], product.Children[2])))
        {
            var partner = above.Find(product => product.Children[2].Equals(p));
            above.Remove(partner!);
            series.Add(new([partner is null ? Zero : partner.Children[0] / z], [], z, p));
        }

        return [.. series, .. above.Select(product => new Series([], [], product.Children[0], product.Children[2]))];
    }

    private static IEnumerable<(Formula Factor, bool Inverted)> Factors(Formula product, bool inverted) => product switch
    {
        Binary(Operation.Multiply, var a, var b) => Factors(a, inverted).Concat(Factors(b, inverted)),
        Binary(Operation.Divide, var a, var b) => Factors(a, inverted).Concat(Factors(b, !inverted)),
        _ => [(product, inverted)],
    };

    private Formula CauchyTerm(List<Series> factors, Formula n)
    {
        if (factors is [var only])
        {
            return only.Term(n);
        }

        var k = Rewriting.Unused("k", goal.Difference, n);
        return new Binder("sum", k.Name, [Zero, n], factors[0].Term(k) * CauchyTerm(factors[1..], n - k));
    }

    private Proof? Replace(Binder series, List<Series> factors)
    {
        var (safe, inner) = Regularity.Inside(series, goal.Setting);
        return prover.By(
            goal,
            new Congruence((node, setting) => node.Equals(safe.Body) && setting.Integers.SequenceEqual(inner.Integers) ? CauchyTerm(factors, new Symbol(safe.Variable)) : null),
            "generating function",
            parts => [.. ProofText.Under($"Each term is {ProofText.Brief(parts[1].Theorem.Statement.Equation)}:", parts[1].Lines()), .. ProofText.Under("With these terms:", parts[0].Lines())],
            (premise, _) => new NumberSearch(prover, premise).BySums(signsThroughI: false));
    }
}
