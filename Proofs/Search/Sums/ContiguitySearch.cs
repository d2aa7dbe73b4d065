using AsepProofs.Proofs.Checking.Sums;
using AsepProofs.Proofs.Checking.Terms;

namespace AsepProofs.Proofs.Search.Sums;

/// <summary>
/// Derives a goal from one that is already proved, whose series are rational multiples of its own. The coefficients of the powers of a
/// parameter in one identity are of this kind, and a recurrence for the later ones would be far larger than for the first.
/// </summary>
internal sealed class ContiguitySearch(ProofSearch search)
{
    private const int MostTried = 2;

    private readonly List<(ProofGoal Goal, ProofTree Proof)> proved = [];

    public ProofTree? Remember(ProofGoal goal, ProofTree? proof)
    {
        if (proof is { Step: not (ProofStep.Telescoping or ProofStep.ShiftedLemma) } && goal.Sums.Any(sum => sum.IsSeries) && !goal.Nests.Any())
        {
            proved.Add((goal, proof));
        }

        return proof;
    }

    public IEnumerable<Func<ProofTree?>> Attempts(ProofGoal goal) =>
        from known in Enumerable.Reverse(proved).Where(known => AreAlike(known.Goal, goal)).Take(MostTried).ToList()
        let parameters = known.Goal.Sums.SelectMany(sum => sum.Variables).Where(LinearForm.IsParameter).Distinct().Order(StringComparer.Ordinal)
        from z in parameters
        select (Func<ProofTree?>)(() => Derive(goal, known.Goal, known.Proof, z));

    private bool AreAlike(ProofGoal known, ProofGoal goal) => known.Region.Constraints.SequenceEqual(goal.Region.Constraints) && known.Variables.ToHashSet().SetEquals(goal.Variables)
        && known.Sums.Count() == goal.Sums.Count() && known.Sums.Zip(goal.Sums).All(pair => CreativeTelescoping.Multiple(pair.First, pair.Second, search.Budget) is not null);

    private ProofTree? Derive(ProofGoal goal, ProofGoal known, ProofTree proof, string z)
    {
        var stride = search.Recurrences.Stride(known, z);
        var shifts = new ProofStep.Recurrence(z, stride, []);
        List<Addend> Shifted(int j) => [.. known.Sums.Select(sum => sum.Substitute(z, shifts.Shift(j)))];
        if (stride == 0 || CreativeTelescoping.Relate(known, [Shifted(0), Shifted(1), [.. goal.Sums]], search.Budget) is not var (c, antidifferences))
        {
            return null;
        }

        var step = new ProofStep.ShiftedLemma(known.Addends, shifts with { Coefficients = [.. c[..^1].Select(coefficient => coefficient / c[^1])] });
        return search.Apply(goal, step, (premise, i) => i == 0 ? proof : search.Recurrences.Telescope(premise, [.. antidifferences.Select(one => (one.Model, c[^1].Pow(-1) * one.T))]));
    }
}
