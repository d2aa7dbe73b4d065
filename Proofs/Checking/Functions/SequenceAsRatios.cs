using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Functions;

/// <summary>
/// A sequence w with no zeros is g(i)/g(i + 1) for another such sequence g. So if a free function is taken only at integers, that ratio
/// may be put for it. Each integer point of the goal holds finitely many of its values, so continuity reaches those that are 0.
/// </summary>
/// <param name="Name">The function, whose name g keeps.</param>
internal sealed record SequenceAsRatios(string Name) : Rule
{
    public override Reduction Apply(Sequent goal, StepBudget budget)
    {
        Unless(goal.Setting is { Operators: null, Hypothesis: null }, "a given relation or a hypothesis may hold the function");
        RequireIntegerArguments(goal.Difference, goal.Setting);
        return new(goal.Map(side => side.Rewrite(node => Is(node) ? node / node.With([node.Children[0] + Formula.Of(1)]) : node)));
    }

    public override Assumption Carry(Assumption assumption, Sequent goal) => assumption.OnlyIfAboutContinuity();

    private bool Is(Formula node) => node is FreeCall call && call.Name == Name;

    private void RequireIntegerArguments(Formula node, Setting setting)
    {
        if (Is(node))
        {
            Unless(node.Children.Count == 1, "the function is no sequence");
            setting.Scope.Linear(node.Children[0]);
        }
        else if (node is Binder { Name: "band" } band && !band.Nodes().Any(part => Is(part) && part.FreeNames().Contains(band.Variable)))
        {
            band.Children.ToList().ForEach(child => RequireIntegerArguments(child, setting));
        }
        else if (node is Binder binder && binder.Nodes().Any(Is))
        {
            Unless(binder.Name is "sum" or "prod" or "list" or "tensor" && !binder.Arguments.Any(end => Summands.MayBeInfinite(end) || end.Nodes().Any(Is)), "the function is not in a finite range");
            var (safe, inner) = Regularity.Inside(binder, setting);
            RequireIntegerArguments(safe.Body, inner);
        }
        else
        {
            node.Children.ToList().ForEach(child => RequireIntegerArguments(child, setting));
        }
    }
}
