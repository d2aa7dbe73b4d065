using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Sequences;

/// <summary>
/// What holds for all functions holds for those that the built-ins stand for. A proof for a free function takes its values to be other than
/// 0, and one of them is rational in finitely many values, so by continuity it covers the rest. Limits are refused, since they look at
/// infinitely many.
/// </summary>
internal sealed record Abstraction : Rule
{
    private const char Mark = '#';

    /// <summary>The formula with a free function for each built-in that has a definition.</summary>
    public static Formula Of(Formula formula, Setting setting) =>
        formula.Rewrite(node => node is Call call && setting.Definition(call) is not null ? new FreeCall(call.Name + Mark, call.Children) : node);

    /// <summary>The call that a free function stands for.</summary>
    public static Formula Restore(string name, IReadOnlyList<Formula> arguments) => name[^1] == Mark ? new Call(name[..^1], arguments) : new FreeCall(name, arguments);

    public override Reduction Apply(Sequent goal, StepBudget budget)
    {
        Unless(Kinds.IsNumber(goal.Difference, goal.Setting), "it is not about numbers");
        Unless(!goal.Equation.Nodes().Any(Assumption.IsLimit), "a built-in may stand in a limit");
        Unless(!goal.Equation.Nodes().Any(node => node is FreeCall { Name: [.., Mark] }), "the name of a built-in has another role");
        return new(new Sequent(goal.Equation.Map(side => Of(side, goal.Setting)), goal.Setting with { Hypothesis = null }));
    }

    public override Assumption Carry(Assumption assumption, Sequent goal) => assumption.OnlyIfAboutContinuity();
}
