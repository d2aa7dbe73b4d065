using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Sequences;

/// <summary>Cases that cover the integers, each with what to subtract there.</summary>
internal abstract record CaseTree
{
    /// <summary>The cases Form ≥ 0 and Form &lt; 0.</summary>
    public sealed record Split(Formula Form, CaseTree Then, CaseTree Otherwise) : CaseTree;

    public sealed record Leaf(Subtraction Step) : CaseTree;
}

/// <summary>
/// Strong induction. If the equation failed, it would fail at a point where the measure is least, since that is an integer and at least
/// Least. There it may be used at every point of its range with a smaller measure, for any parameters.
/// </summary>
internal sealed record Descent(Formula Measure, int Least, CaseTree Tree) : Rule
{
    /// <summary>No variable has this name, so the hypothesis is open to all values, and this rule alone checks that the measure falls.</summary>
    private const string NoVariable = "#measure";

    /// <summary>A case of the goal, in which an instance without a theorem is one of the goal itself.</summary>
    public static Sequent Assuming(Sequent goal, Sequent part) => part with { Setting = part.Setting with { Hypothesis = (goal, NoVariable) } };

    public static bool Falls(Formula measure, IReadOnlyDictionary<string, Formula> values, ReadingScope scope) =>
        scope.Region.Implies(scope.Linear(measure - measure.Substitute(values)) - 1);

    public override Reduction Apply(Sequent goal, StepBudget budget)
    {
        var scope = goal.Setting.Scope;
        Unless(goal.Setting.Hypothesis is null && scope.Region.Implies(scope.Linear(Measure) - Least), "the induction has no start");
        var steps = Steps(goal, goal, Tree, budget).ToList();
        return new([.. steps.SelectMany(step => step.Premises)])
        {
            Assumptions = [.. steps.SelectMany(step => step.Assumptions)],
            Cited = [.. steps.SelectMany(step => step.Cited)],
        };
    }

    public override Assumption Carry(Assumption assumption, Sequent goal) => assumption.OnlyIfAboutContinuity();

    private IEnumerable<Reduction> Steps(Sequent goal, Sequent part, CaseTree tree, StepBudget budget)
    {
        if (tree is CaseTree.Split(var form, var then, var otherwise))
        {
            var cases = new Cases(form).Apply(part, budget).Premises;
            return Steps(goal, cases[0], then, budget).Concat(Steps(goal, cases[1], otherwise, budget));
        }

        var step = ((CaseTree.Leaf)tree).Step;
        var earlier = step.Multiples.Where(multiple => multiple.Instance.Theorem is null);
        Unless(earlier.All(multiple => Falls(Measure, multiple.Instance.Values, (multiple.Over?.Inside(part) ?? part).Setting.Scope)), "the measure may not fall");
        return [step.Apply(Assuming(goal, part), budget)];
    }
}
