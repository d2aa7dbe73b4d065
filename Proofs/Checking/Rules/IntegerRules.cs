using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Rules;

/// <summary>A linear formula with whole coefficients is either non-negative or at most −1.</summary>
internal sealed record Cases(Formula Form) : Rule
{
    public override Reduction Apply(Sequent goal, StepBudget budget)
    {
        goal.Setting.Scope.Linear(Form);
        return new(goal.Where(Form), goal.Where(-Form - Formula.Of(1)));
    }
}

/// <summary>There is nothing to prove where no integers meet the conditions.</summary>
internal sealed record NoIntegers : Rule
{
    public override Reduction Apply(Sequent goal, StepBudget budget) => goal.Setting.Scopes.Count == 0 ? new() : throw new NoProofException("some integers may meet the conditions");
}

/// <summary>
/// The conditions fix an integer variable in terms of the others, so its value is put for it. A theorem is cited wherever its linear
/// conditions hold, so a condition that only this value makes linear is dropped.
/// </summary>
internal sealed record Fixing(string Variable, Formula Value) : Rule
{
    public override Reduction Apply(Sequent goal, StepBudget budget)
    {
        var (setting, scope) = (goal.Setting, goal.Setting.Scope);
        var form = scope.Linear(new Symbol(Variable) - Value);
        Unless(!Value.FreeNames().Contains(Variable) && scope.Region.Implies(form) && scope.Region.Implies(-form), "the conditions do not fix the variable");
        Comparison Put(Comparison relation) => relation.Map(side => side.Replace(Variable, Value));
        bool StaysAsItIs(Comparison condition) => scope.FormOf(condition) is not null || scope.FormOf(Put(condition)) is null;
        return new(new Sequent(Put(goal.Equation), setting with
        {
            Integers = [.. setting.Integers.Where(name => name != Variable)],
            Conditions = [.. setting.Conditions.Where(StaysAsItIs).Select(Put)],
            Operators = setting.Operators is { } operators ? operators with { Relations = [.. operators.Relations.Select(Put)] } : null,
            Hypothesis = null,
        }));
    }
}

/// <summary>
/// Induction on an integer that is at least Start. The step proves the equation at n + 1, and may use it at n, for all values of the
/// other variables. The given relations must not depend on n, nor may anything that the proof assumes.
/// </summary>
internal sealed record Induction(string Variable, int Start) : Rule
{
    public override Reduction Apply(Sequent goal, StepBudget budget)
    {
        var (setting, n, start) = (goal.Setting, new Symbol(Variable), Formula.Of(Start));
        Unless(setting.Hypothesis is null && setting.Scope.Region.Implies(setting.Scope.Linear(n - start)), "the induction has no start");
        Unless(setting.Operators?.Relations.Any(relation => relation.FreeNames().Intersect(setting.Integers).Any()) != true, "a given relation depends on an integer");
        Comparison Next(Comparison relation) => relation.Map(side => side.Replace(Variable, n + Formula.Of(1)));
        var step = new Sequent(Next(goal.Equation), setting with { Conditions = [.. setting.Conditions.Select(Next)], Hypothesis = (goal, Variable) });
        return new(goal.Where(start - n), step.Where(n - start));
    }

    public override Assumption Carry(Assumption assumption, Sequent goal) =>
        assumption.IsAboutContinuity || (!goal.HasNoOperators && !assumption.Condition.FreeNames().Intersect(goal.Setting.Integers).Any())
            ? assumption
            : throw new NoProofException("an induction assumes something of its variables");
}
