using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Sequences;

/// <summary>The values of an index from Low to High.</summary>
internal sealed record Summation(string Index, Formula Low, Formula High)
{
    /// <summary>The goal with the index as one more integer. Its name must be new, and its bounds finite.</summary>
    public Sequent Inside(Sequent goal)
    {
        var setting = goal.Setting;
        var taken = goal.Equation.FreeNames().Concat(setting.Integers).Concat(setting.Conditions.SelectMany(condition => condition.FreeNames())).Append(LinearForm.Q);
        Unless(!taken.Contains(Index) && !setting.IsOperator(Index), "the index has another role");
        _ = (setting.Scope.Linear(Low), setting.Scope.Linear(High));
        var k = new Symbol(Index);
        return goal with { Setting = (setting with { Integers = [.. setting.Integers, Index] }).Where(k - Low).Where(High - k) };
    }
}

/// <summary>A number times the difference of the sides of a theorem, perhaps summed over an index that both hold.</summary>
internal sealed record Multiple(Formula Factor, TheoremInstance Instance, Summation? Over = null);

/// <summary>A defined number times 0 is 0, and so is a finite sum of such terms. Subtracting them leaves an equivalent equation.</summary>
internal sealed record Subtraction(IReadOnlyList<Multiple> Multiples) : Rule
{
    public override Reduction Apply(Sequent goal, StepBudget budget)
    {
        Unless(Kinds.IsNumber(goal.Difference, goal.Setting), "it is not about numbers");
        var zero = Multiples.Aggregate((Formula)Formula.Of(0), (sum, multiple) => sum + Zero(multiple, goal, budget));
        var cited = Multiples.Select(multiple => multiple.Instance.Theorem).OfType<Theorem>().Distinct().ToList();
        return new(new Sequent(new(goal.Difference, Relation.Equal, zero), goal.Setting with { Hypothesis = null }))
        {
            Assumptions = [.. Multiples.SelectMany(multiple => multiple.Instance.Hypotheses).Select(assumption => assumption.OnlyIfAboutContinuity())],
            Cited = cited,
        };
    }

    private static Formula Zero(Multiple multiple, Sequent goal, StepBudget budget)
    {
        var inner = multiple.Over?.Inside(goal) ?? goal;
        var equation = multiple.Instance.Check(inner, budget);
        var term = multiple.Factor * (equation.Left - equation.Right);
        Unless(Kinds.IsNumber(term, inner.Setting), "a step is not about numbers");
        new Regularity(inner, budget).Require(multiple.Factor, inner.Setting);
        return multiple.Over is var (index, low, high) ? new Binder("sum", index, [low, high], term) : term;
    }
}
