using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Rules;

/// <summary>
/// a·Σ Aₖ = b·Σ Bₖ, for two series that each have a first term, if a·Aₖ = b·Bₖ for the terms in turn. Their partial sums are then equal, so
/// this needs no convergence beyond that of the goal. Factors that both sides of that equation have are left out of it.
/// </summary>
internal sealed record EqualTerms : Rule
{
    /// <summary>The last series among the factors of a side.</summary>
    public static Binder? SeriesOf(Formula side) =>
        Factors(side).Where(factor => !factor.Inverted).Select(factor => factor.Factor).OfType<Binder>().LastOrDefault(sum => sum is { Name: "sum", Arguments: [_, Call("inf", _)] });

    public override Reduction Apply(Sequent goal, StepBudget budget)
    {
        Unless(Kinds.IsNumber(goal.Difference, goal.Setting), "it is not about numbers");
        var (k, setting) = Index(goal);
        List<(Formula Factor, bool Inverted)> Term(Formula side)
        {
            var (factors, series) = (Factors(side).ToList(), SeriesOf(side) ?? throw new NoProofException("a side is no multiple of a series"));
            _ = goal.Setting.Scope.Linear(series.Arguments[0]);
            factors.Remove((series, false));
            return [.. factors, .. Factors(series.Body.Replace(series.Variable, series.Arguments[0].Equals(Formula.Of(0)) ? k : k + series.Arguments[0]))];
        }

        var (left, right) = (Term(goal.Equation.Left), Term(goal.Equation.Right));
        left.RemoveAll(right.Remove);
        return new(new Sequent(new(Product(left), Relation.Equal, Product(right)), setting));
    }

    /// <summary>With |q| &lt; 1, a bound |u·qⁿᵏ| &lt; 1 with n ≥ 0 holds for every k if it holds for the first.</summary>
    public override Assumption Carry(Assumption assumption, Sequent goal)
    {
        var (k, setting) = Index(goal);
        if (assumption.IsAboutContinuity || assumption.Condition is not { Left: Call("abs", [var u]), Relation: Relation.Less } bound || !bound.Right.Equals(Formula.Of(1)) || !u.FreeNames().Contains(k.Name))
        {
            return assumption;
        }

        var (reader, first) = (new AddendReader(SquareRoots.None, new(long.MaxValue)), u.Replace(k.Name, Formula.Of(0)));
        var ratio = reader.Rational(u / first, setting.Scope);
        Unless(ratio.IsUnit && ratio.Coefficient == 1 && ratio.Monomial.Powers.All(power => power.Variable == LinearForm.VariableFor(k.Name) && power.Exponent > 0), "a bound may fail for later terms");
        return Assumption.BelowOne(reader.StandIns.Restore(TermFormulas.Of(reader.Rational(first, setting.Scope), new HashSet<string>())));
    }

    private static (Symbol Index, Setting Setting) Index(Sequent goal)
    {
        var setting = goal.Setting;
        var taken = goal.Equation.FreeNames().Concat(setting.Integers).Concat(setting.Conditions.SelectMany(condition => condition.FreeNames())).Append(LinearForm.Q);
        var k = Rewriting.Unused(SeriesOf(goal.Equation.Left)?.Variable ?? "k", [.. taken.Select(name => new Symbol(name))]);
        return (k, (setting with { Integers = [.. setting.Integers, k.Name], Operators = null, Ladders = [], Hypothesis = null }).Where(k));
    }

    private static IEnumerable<(Formula Factor, bool Inverted)> Factors(Formula product) => product switch
    {
        Binary(Operation.Multiply, var a, var b) => Factors(a).Concat(Factors(b)),
        Binary(Operation.Divide, var a, var b) => Factors(a).Append((b, true)),
        _ => [(product, false)],
    };

    private static Formula Product(List<(Formula Factor, bool Inverted)> factors) =>
        factors.Aggregate((Formula)Formula.Of(1), (product, next) => next.Inverted ? product / next.Factor : product * next.Factor);
}
