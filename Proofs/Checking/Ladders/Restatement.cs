using AsepProofs.Proofs.Checking.Algebra;
using AsepProofs.Proofs.Checking.Rows;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Ladders;

/// <summary>The goal is an instance of a theorem on as many ladders: with the built-ins opened, each side has the same factors in the same order.</summary>
internal sealed record Restatement(TheoremInstance Instance) : Rule
{
    /// <summary>The factors of a side, other than 1.</summary>
    public static List<(Formula Factor, bool Inverted)> Factors(Formula side, Setting setting) =>
        [.. new LadderPaths(setting).Factors(RowReader.Open(side, setting)).Where(factor => !factor.Factor.Equals(Formula.Of(1)))];

    public override Reduction Apply(Sequent goal, StepBudget budget)
    {
        var setting = goal.Setting;
        Unless(Instance is { Theorem: not null, Ladder: 0 } && Instance.Source(goal).Setting.Ladders.Count == setting.Ladders.Count, "the theorem has other ladders");
        var equation = Instance.Check(goal, budget);
        var reader = new AlgebraReader(setting, [], budget, whole: true);
        IEnumerable<(string, bool)> Texts(Formula side) => Factors(side, setting).Select(factor => (reader.Text(factor.Factor, setting.Scope), factor.Inverted));
        Unless(Texts(equation.Left).SequenceEqual(Texts(goal.Equation.Left)) && Texts(equation.Right).SequenceEqual(Texts(goal.Equation.Right)), "the theorem says something else");
        return new() { Assumptions = Instance.Theorem!.Assumptions, Cited = [Instance.Theorem] };
    }
}
