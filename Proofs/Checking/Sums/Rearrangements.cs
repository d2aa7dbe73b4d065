using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Sums;

/// <summary>The steps that regroup the terms of sums. Each rests on absolute convergence, under which the order of terms does not matter.</summary>
internal static class Rearrangements
{
    private const int LargestModulus = 12;

    public static IReadOnlyList<ProofGoal>? Premises(ProofGoal goal, ProofStep step, StepBudget budget)
    {
        SeriesLimits.RequireConvergence(goal, budget);
        return step switch
        {
            ProofStep.Splitting(var position, var form) => [Change(goal, position, sum => [sum.Where(form), sum.Where(-form - 1)])],
            ProofStep.Dissection dissection => [Change(goal, dissection.Position, sum => Dissect(sum, dissection))],
            ProofStep.ChangeOfIndices(var position, var values) => [Change(goal, position, sum => [Reindex(sum, values)])],
            ProofStep.Termwise => [Slice(goal)],
            ProofStep.Replacement replacement => Replace(goal, replacement, budget),
            ProofStep.Division(var factor) => [Divide(goal, factor)],
            _ => null,
        };
    }

    private static ProofGoal Change(ProofGoal goal, int position, Func<Addend, Addend[]> change)
    {
        Unless(position >= 0 && position < goal.Addends.Count, "there is no such addend");
        var parts = change(goal.Addends[position]);
        Unless(parts.All(part => part.IsClosed), "the step has a stray index");
        return goal.Replace([position], parts);
    }

    /// <summary>Every integer is m·k + r for one k and one r from 0 to m − 1.</summary>
    private static Addend[] Dissect(Addend sum, ProofStep.Dissection step)
    {
        Unless(step.Modulus is > 0 and <= LargestModulus && step.Index >= 0 && step.Index < sum.IndexCount, "there is no such dissection");
        return [.. Enumerable.Range(0, step.Modulus).Select(residue =>
            sum.WithIndices(sum.IndexCount, [.. sum.Indices.Select(LinearForm.Of).Select((index, i) => i == step.Index ? step.Modulus * index + residue : index)]))];
    }

    /// <summary>An affine map with determinant ±1 permutes the integer points.</summary>
    private static Addend Reindex(Addend sum, IReadOnlyList<LinearForm> values)
    {
        Unless(values.Count == sum.IndexCount && values.All(value => value.Variables.All(LinearForm.IsInteger)), "the new indices are not integers");
        Unless(Math.Abs(MultipleSeries.Determinant(values, [.. sum.Indices])) == 1, "the change of indices is not one to one");
        return sum.WithIndices(sum.IndexCount, values);
    }

    /// <summary>The goal is the sum over all integers N of the premise.</summary>
    private static ProofGoal Slice(ProofGoal goal)
    {
        var n = LinearForm.Of(goal.NewInteger());
        return goal with { Addends = [.. goal.Addends.Select(addend => addend.IndexCount == 0 ? addend.Where(n, -n) : addend.Fix(0, n))] };
    }

    /// <summary>Both premises hold on the open set where the old and the new series converge, and the goal follows by analytic continuation.</summary>
    private static ProofGoal[] Replace(ProofGoal goal, ProofStep.Replacement step, StepBudget budget)
    {
        Unless(step.Positions.Count > 0 && step.Positions.All(i => i >= 0 && i < goal.Addends.Count), "there is no such addend");
        Unless(step.Addends.All(addend => addend.IsClosed), "the step has a stray index");
        SeriesLimits.RequireConvergence(goal with { Addends = [.. goal.Addends, .. step.Addends] }, budget);

        // What follows must not depend on the order in which the certificate lists its constraints.
        var others = step.Addends.Select(one => Addend.Of(one.Term, one.IndexCount, one.Constraints.OrderBy(form => form.Power))).ToList();
        var replaced = goal.Addends.Where((_, i) => step.Positions.Contains(i));
        return [goal with { Addends = [.. replaced, .. others.Select(addend => -addend)] }, goal.Replace(step.Positions, others)];
    }

    /// <summary>A regular term times 0 is 0.</summary>
    private static ProofGoal Divide(ProofGoal goal, QTerm factor)
    {
        Unless(!factor.IsZero && new Addend(factor).IsClosed && factor.IsRegularOn(goal.Region), "the factor may have a pole");
        return goal with { Addends = [.. goal.Addends.Select(addend => addend with { Term = addend.Term / factor })] };
    }
}
