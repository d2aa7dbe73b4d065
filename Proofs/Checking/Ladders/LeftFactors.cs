using AsepProofs.Proofs.Checking.Rows;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Ladders;

/// <summary>
/// A·X = A·Y follows from X = Y, and Z·X = Y from X = Z⁻¹·Y if Z has an inverse on each level. Such a Z joins each state to finitely many,
/// so it keeps the products free of their <see cref="Grouping"/>.
/// </summary>
/// <param name="Common">How many factors both sides start with.</param>
/// <param name="Moved">How many of the left side's next factors make Z.</param>
internal sealed record LeftFactors(int Common, int Moved) : Rule
{
    public override Reduction Apply(Sequent goal, StepBudget budget)
    {
        var setting = goal.Setting;
        var (left, right) = (Restatement.Ungrouped(goal.Equation.Left, setting), Restatement.Ungrouped(goal.Equation.Right, setting));
        Unless(setting.Ladders.Count > 0 && Common >= 0 && Moved >= 0 && Restatement.AreSame(left.Take(Common), right.Take(Common), setting, budget), "the sides start with other factors");
        var z = left.Skip(Common).Take(Moved).ToList();
        Unless(z.TrueForAll(factor => new LadderPaths(setting).IsInvertibleOnEachLevel(factor.Factor)), "a factor is not known to have an inverse");
        z.ForEach(factor => new RowSums(goal, budget).RequireDefined(factor.Factor / factor.Factor, setting));
        var inverse = z.AsEnumerable().Reverse().Select(factor => (factor.Factor, !factor.Inverted));
        return new(goal with { Equation = new(RowReader.Product(left.Skip(Common + Moved)), Relation.Equal, RowReader.Product(inverse.Concat(right.Skip(Common)))) });
    }

    public override Assumption Carry(Assumption assumption, Sequent goal) => assumption.OnlyIfAboutContinuity();
}
