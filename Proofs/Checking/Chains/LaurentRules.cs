using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Chains;

/// <summary>
/// The right side sums the Laurent series of F(y) at 0 over a range of powers. The matrix product of F shows that it is a polynomial in y
/// and 1/y, and bounds its powers. If the terms between those bounds and the range are 0, the sum is F itself.
/// </summary>
internal sealed record LaurentPolynomial : Rule
{
    private const int MostSpareOrders = 4;

    private static readonly Formula Zero = Formula.Of(0);

    public override Reduction Apply(Sequent goal, StepBudget budget)
    {
        var sum = LaurentSum.Of(goal.Equation.Right) is { Point: Number { Value.IsZero: true } } found ? found : throw new NoProofException("the right side is no Laurent series at 0");
        var (y, f, setting) = (new Symbol(sum.Variable), sum.Function, goal.Setting with { Hypothesis = null });
        var (product, expansion, problem) = sum.Expand(f, setting, budget);
        var below = problem.Scope.Linear(sum.Low) - expansion.LowestOrder(product);
        var above = expansion.Degree(product) - problem.Scope.Linear(sum.High);

        Unless(!Assumption.NamesInLimits(setting.Open(f, [])).Contains(sum.Variable), "the function may jump at a special value");
        var value = f.Replace(sum.Variable, sum.Argument);
        new Regularity(goal, budget).Require(value, setting);
        IEnumerable<Formula> vanishing =
        [
            .. Steps(below, problem.Scope).Select(j => sum.Coefficient(sum.Low - j, f)),
            .. Steps(above, problem.Scope).Select(j => sum.Coefficient(-sum.High - j, f.Replace(sum.Variable, Formula.Of(1) / y))),
        ];
        return new([goal with { Equation = new(goal.Equation.Left, Relation.Equal, value) }, .. vanishing.Select(term => new Sequent(new(term, Relation.Equal, Zero), setting))]);
    }

    public override Assumption Carry(Assumption assumption, Sequent goal) => assumption.OnlyIfAboutContinuity();

    /// <summary>1, 2, … as far as a form can reach.</summary>
    private static IEnumerable<Formula> Steps(LinearForm reach, ReadingScope scope)
    {
        Unless(scope.Region.Implies(MostSpareOrders - reach), "a polynomial may have many powers outside the range of its sum");
        return Enumerable.Range(1, MostSpareOrders).Where(j => !scope.Region.Implies(j - 1 - reach)).Select(j => Formula.Of(j));
    }
}

/// <summary>
/// Both sides sum the same terms of a Laurent series, of F on the left and of G on the right. They agree if F = G + R, and the matrix
/// product of R has a higher order than the last term.
/// </summary>
/// <param name="Remainder">R, in the variable of the left side.</param>
internal sealed record SameTerms(Formula Remainder) : Rule
{
    public override Reduction Apply(Sequent goal, StepBudget budget)
    {
        var (left, right, setting) = (LaurentSum.Of(goal.Equation.Left), LaurentSum.Of(goal.Equation.Right), goal.Setting with { Hypothesis = null });
        Unless(left is not null && right is not null && left with { Function = right.Function } == right, "the sides are not the same terms of two series");
        var (product, expansion, problem) = left!.Expand(Remainder, setting, budget);
        Unless(problem.Scope.Region.Implies(expansion.LowestOrder(product) - problem.Scope.Linear(left.High) - 1), "the remainder may have too low an order");
        var regularity = new Regularity(goal, budget);
        regularity.Require(left.Function, setting);
        regularity.Require(right!.Function, setting);
        return new(new Sequent(new(left.Function, Relation.Equal, right.Function + Remainder), setting));
    }

    public override Assumption Carry(Assumption assumption, Sequent goal) => assumption.OnlyIfAboutContinuity();
}
