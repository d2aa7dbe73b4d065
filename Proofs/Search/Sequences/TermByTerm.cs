using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Sums;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Search.Sequences;

/// <summary>Sums with their indices shifted to match: the steps that do it, their summands on each common range, and the terms left over.</summary>
internal sealed record Alignment(IReadOnlyList<ProofStep> Steps, IReadOnlyList<(IndexRange Range, IReadOnlyList<Addend> Summands)> Ranges, ProofGoal Rest);

/// <summary>The quick proofs for finite sums whose terms cancel once their indices are shifted. It gives up at once on any other goal.</summary>
internal sealed class TermByTerm(StepBudget budget)
{
    private const int Deepest = 16;

    private static readonly ProofTree Cancelled = new(new ProofStep.Cancellation(), []);

    /// <summary>A form whose sign must be known before every addend is a term or a sum between two bounds.</summary>
    public static LinearForm? Undecided(ProofGoal goal)
    {
        var conditions = goal.Nests.SelectMany(nest => nest.Constraints).Where(form => !form.Variables.Any(LinearForm.IsIndex));
        var bounds = goal.Nests.Where(nest => nest.IndexCount == 1).SelectMany(
            nest => nest.Constraints.SelectMany(_ => nest.Constraints, (a, b) => a - b).Where(form => form[LinearForm.Index] == 0));
        return conditions.Concat(bounds).Where(goal.Region.IsCutBy).Cast<LinearForm?>().FirstOrDefault();
    }

    /// <summary>The functions by whose argument the sums may be aligned. Null leaves the indices as they are.</summary>
    public static IEnumerable<string?> Anchors(ProofGoal goal) => goal.Sums.SelectMany(sum => sum.Term.Calls.Keys).Select(call => (string?)call.Name).Distinct().Prepend(null);

    public ProofTree? Prove(ProofGoal goal, int depth = 0)
    {
        var simple = goal.Simplify();
        budget.Spend(100 * (1 + goal.Addends.Count));
        var rest = Undecided(simple) is { } form ? InCases(simple, form, depth)
            : simple.Nests.Any() || simple.Sums.Any(sum => sum.IsSeries) ? null
            : Anchors(simple).Select(anchor => Aligned(simple, anchor, depth)).FirstOrDefault(tree => tree is not null);
        return rest is null ? null : new(new ProofStep.Simplification(), [rest]);
    }

    /// <exception cref="CaseNeededException">A common range may be empty.</exception>
    public Alignment? Align(ProofGoal goal, string? anchor)
    {
        var shifts = goal.Addends.Select((addend, i) => NewIndex(addend, anchor) is { } index ? new ProofStep.Reindexing(i, index) : null).OfType<ProofStep.Reindexing>().ToList();
        List<ProofStep> steps = [.. shifts];
        var ranges = new List<(IndexRange, IReadOnlyList<Addend>)>();
        goal = shifts.Aggregate(goal, (rest, shift) => rest.Replace([shift.Position], [rest.Addends[shift.Position].Reindex(shift.NewIndex)]));
        while (goal.Sums.FirstOrDefault()?.Range is { } model)
        {
            var parallel = goal.Addends.Index().Where(sum => sum.Item.Range?.IsParallelTo(model) == true).ToList();
            var common = new IndexRange(
                parallel.Select(sum => sum.Item.Range!.Low).MaxBy(low => low.Constant), parallel.Select(sum => sum.Item.Range!.High!.Value).MinBy(high => high.Constant));
            if (goal.Region.IsCutBy(common.Length!.Value))
            {
                throw new CaseNeededException(common.Length.Value);
            }

            steps.Add(new ProofStep.Telescoping([.. parallel.Select(sum => sum.Index)], common, QTerm.Of(Factored.Zero)));
            if (ProofChecker.TryPremises(goal, steps[^1], budget) is not [var summands, var rest])
            {
                return null;
            }

            ranges.Add((common, summands.Addends));
            goal = rest;
        }

        return new(steps, ranges, goal);
    }

    public bool Cancels(IEnumerable<Addend> terms) => ProductNormalForm.Cancels(terms.Select(addend => addend.Term), budget);

    /// <summary>The index that makes the first varying argument of a function the index itself.</summary>
    private static LinearForm? NewIndex(Addend sum, string? anchor)
    {
        var arguments = sum.Range is null ? [] : sum.Term.Calls.Keys.Where(call => call.Name == anchor).SelectMany(call => call.Arguments);
        var varying = arguments.Select(CallMatcher.AsInteger).FirstOrDefault(form => form?[LinearForm.Index] is 1 or -1);
        return varying is { } form && form != LinearForm.K ? form[LinearForm.Index] * (LinearForm.K - form.Substitute(LinearForm.Index, 0)) : (LinearForm?)null;
    }

    private ProofTree? InCases(ProofGoal goal, LinearForm form, int depth) =>
        depth < Deepest && Prove(goal with { Region = goal.Region.With(form) }, depth + 1) is { } then && Prove(goal with { Region = goal.Region.With(-form - 1) }, depth + 1) is { } otherwise
            ? new(new ProofStep.Cases(form), [then, otherwise])
            : null;

    private ProofTree? Aligned(ProofGoal goal, string? anchor, int depth)
    {
        if (!goal.Sums.Any())
        {
            return Cancels(goal.Addends) ? Cancelled : null;
        }

        try
        {
            return Align(goal, anchor) is { } aligned && aligned.Ranges.All(range => Cancels(range.Summands)) && Prove(aligned.Rest, depth) is { } last
                ? aligned.Steps.Reverse().Aggregate(last, (rest, step) => new(step, step is ProofStep.Telescoping ? [Cancelled, rest] : [rest]))
                : null;
        }
        catch (CaseNeededException need)
        {
            return InCases(goal, need.Form, depth);
        }
    }
}
