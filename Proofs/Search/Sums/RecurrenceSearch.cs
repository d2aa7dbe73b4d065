using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Sums;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Search.Sums;

/// <summary>Proofs of goals with single sums, by telescoping and by recurrences. Every recurrence leaves goals with one variable fewer.</summary>
internal sealed class RecurrenceSearch(ProofSearch search)
{
    public const int HighestOrder = 4;
    public const int LongestStride = 4;

    /// <summary>How many terms at each end of a range stay outside the telescoping, if the certificate has poles there.</summary>
    private static readonly (int Low, int High)[] Margins = [(0, 0), (0, 1), (1, 0), (1, 1), (0, 2), (2, 0), (2, 2), (4, 4)];

    /// <summary>The shift and the order that last settled a goal in the same variables. The goals that one recurrence leaves are much alike.</summary>
    private readonly Dictionary<string, (Shift Shift, int Order)> successes = [];

    private StepBudget Budget => search.Budget;

    /// <summary>Steps that change the parameters, and then a shift of one variable.</summary>
    private sealed record Shift(string Variable, int Stride, ProofStep[] Changes, int Cost);

    /// <summary>An operator of order 0 shifts nothing, so any integer will do as its variable.</summary>
    public ProofTree? Gosper(ProofGoal goal) =>
        Recur(goal, CreativeTelescoping.Find(goal, goal.Sums.SelectMany(sum => sum.Variables).FirstOrDefault(LinearForm.IsInteger, LinearForm.VariableFor("n")), 1, 0, Budget));

    /// <summary>The classes of sums whose summands cancel, each with 0 for its term T.</summary>
    public List<(Addend Model, QTerm T)> Cancelling(ProofGoal goal) =>
    [
        .. from positions in CreativeTelescoping.Classes(goal, Budget)
           let model = goal.Addends[positions[0]]
           where positions.Count > 1 && positions.Sum(i => ModularImage.Of(CreativeTelescoping.Multiple(goal.Addends[i], model, Budget)!)) % ModularImage.Prime == 0
           select (model, QTerm.Of(Factored.Zero)),
    ];

    /// <summary>Recurrences of rising order. <paramref name="others"/> are tried after those of order 2.</summary>
    public IEnumerable<Func<ProofTree?>> Attempts(ProofGoal goal, int highestOrder, IEnumerable<Func<ProofTree?>> others)
    {
        var variables = goal.Sums.SelectMany(sum => sum.Variables).Distinct().Order(StringComparer.Ordinal).ToList();
        var hasSeries = goal.Sums.Any(sum => sum.IsSeries);
        if (hasSeries && successes.TryGetValue(Key(goal), out var last) && LinearForm.IsParameter(last.Shift.Variable))
        {
            var again = Start(goal, last.Shift.Variable, [.. last.Shift.Changes.Where(step => step is not ProofStep.Division)]).ToList();
            foreach (var order in Enumerable.Range(1, again.Count == 0 ? 0 : last.Order))
            {
                yield return () => again.Count == 0 ? null : Attempt(goal, again[0], order, again);
            }
        }

        var shifts = variables.Where(variable => LinearForm.IsInteger(variable) || hasSeries).SelectMany(variable => Shifts(goal, variable)).OrderBy(shift => shift.Cost).ToList();
        for (var order = 1; order <= highestOrder; order++)
        {
            foreach (var shift in shifts.ToList())
            {
                yield return () => Attempt(goal, shift, order, shifts);
            }

            // An integer with no end in either direction is taken outwards from 0.
            if (order == 1 && variables.Find(n => LinearForm.IsInteger(n) && goal.Region.Constraints.All(form => form[n] == 0)) is { } unbounded)
            {
                yield return () => search.Apply(goal, new ProofStep.Cases(LinearForm.Of(unbounded)));
            }

            if (order != 2)
            {
                continue;
            }

            foreach (var (general, t, stride) in ProductLemma.Generalisations(goal))
            {
                yield return () => ProductLemma.Guess(goal.Region, general, t, stride, Budget) is { } lemma
                    ? search.Apply(goal, lemma, (premise, i) => i == 0 ? Recur(premise, CreativeTelescoping.Find(premise, t, stride, 1, Budget)) : search.Prove(premise))
                    : null;
            }

            foreach (var attempt in others.Concat(hasSeries ? [() => AlongDirections(goal)] : []))
            {
                yield return attempt;
            }
        }
    }

    /// <summary>Terms that do not cancel as they stand, such as (2n)! and 4ⁿ·n!·(1/2)ₙ, may yet have the same ratio in an integer.</summary>
    public IEnumerable<Func<ProofTree?>> OfTerms(ProofGoal goal) =>
        from first in goal.Addends.Take(1)
        where goal.Addends.Any(addend => addend.Term.Calls.Keys.Any(call => call.IsGamma))
        from n in goal.Variables.Where(LinearForm.IsInteger)
        from shift in Shifts(goal, n)
        let ratio = ProductNormalForm.Ratio(first.Term.Substitute(n, (LinearForm.Of(n) + shift.Stride).Power), first.Term, Budget)!
        let below = ratio.Where((_, exponent) => exponent < 0).Pow(-1)
        select (Func<ProofTree?>)(() => search.Apply(goal, new ProofStep.Recurrence(n, shift.Stride, [-ratio * below, below]),
            (premise, i) => i == 0 ? search.Apply(premise, new ProofStep.Cancellation()) : InitialValue(premise)));

    /// <summary>Telescopes each class of sums, and proves what is left, by default with the whole search.</summary>
    public ProofTree? Telescope(ProofGoal goal, IReadOnlyList<(Addend Model, QTerm T)> pending, Func<ProofGoal, ProofTree?>? prove = null)
    {
        if (pending is not [var (model, antidifference), ..])
        {
            return (prove ?? search.Prove)(goal);
        }

        var positions = Enumerable.Range(0, goal.Addends.Count).Where(i => CreativeTelescoping.Multiple(goal.Addends[i], model, Budget) is not null).ToList();
        var ranges = positions.ConvertAll(i => goal.Addends[i].Range!);
        foreach (var margin in Margins.Where(_ => ranges.Count > 0))
        {
            var range = new IndexRange(ranges.MaxBy(one => one.Low.Constant)!.Low + margin.Low, ranges.MinBy(one => one.High?.Constant ?? 0)!.High - margin.High);
            var points = (range with { High = range.High + 1 }).Over(goal.Region);
            if (points.IsEmpty || CreativeTelescoping.AbsorbPoles(antidifference, points, Budget) is not { } t || !t.IsRegularOn(points))
            {
                continue;
            }

            // The search has solved for T, so it leaves the identity between the summands to the checker.
            return range.Length is { } length && !goal.Region.Implies(length)
                ? search.Apply(goal, new ProofStep.Cases(length), (part, i) => i == 0 ? Telescope(part, pending, prove) : search.Prove(part))
                : search.Apply(goal, new ProofStep.Telescoping(positions, range, t), (premise, i) => i == 0 ? new(new ProofStep.Cancellation(), []) : Telescope(premise, [.. pending.Skip(1)], prove));
        }

        return null;
    }

    private ProofTree? AlongDirections(ProofGoal goal)
    {
        var shifts = Directions.Of(goal, Budget).SelectMany(direction => Start(goal, direction.Parameter, direction.Steps)).OrderBy(shift => shift.Cost).ToList();
        return ProofSearch.FirstOf(Enumerable.Range(1, 2).SelectMany(_ => shifts.ToList(), Func<ProofTree?> (order, shift) => () => Attempt(goal, shift, order, shifts)));
    }

    private static string Key(ProofGoal goal) => string.Join(' ', goal.Sums.SelectMany(sum => sum.Variables).Distinct().Order(StringComparer.Ordinal));

    /// <summary>An operator of higher order would leave the same initial values, so a shift that has given one is not tried again.</summary>
    private ProofTree? Attempt(ProofGoal goal, Shift shift, int order, List<Shift> shifts)
    {
        var proof = search.Chain(goal, shift.Changes, target =>
            CreativeTelescoping.Find(target, shift.Variable, shift.Stride, order, Budget) is { } found && shifts.Remove(shift)
                ? ProofSearch.FirstOf([() => LinearForm.IsParameter(shift.Variable) && order == 1 && target.Sums.Count() > 1 ? AtSpecialValue(target, found) : null, () => Recur(target, found)])
                : null);
        if (proof is not null)
        {
            successes[Key(goal)] = (shift, order);
        }

        return proof;
    }

    /// <summary>Checks the goal where a series drops out or ends. Products that have a pole there are first divided out.</summary>
    private ProofTree? AtSpecialValue(ProofGoal goal, CreativeTelescoping found)
    {
        var (z, stride, series) = (found.Recurrence.Variable, found.Recurrence.Stride, goal.Sums.Count(sum => sum.IsSeries));
        ProofTree? AtBest(ProofGoal target, CreativeTelescoping? own) => own is null ? null : Recur(target, Directions.SpecialValues(target, z)
            .Select(point => own with { Recurrence = own.Recurrence with { At = point } })
            .Select(at => (Found: at, Series: ProofChecker.TryPremises(target, at.Recurrence, Budget)?[1].Simplify().Sums.Count(sum => sum.IsSeries)))
            .Where(at => at.Series < series).OrderBy(at => at.Series).FirstOrDefault().Found);
        var divisions = goal.Sums.Select(sum => Directions.Prefactor(sum, z)).Where(factor => factor.Products.Values.Any(exponent => exponent < 0)).Take(2);
        return ProofSearch.FirstOf(divisions
            .Select(Func<ProofTree?> (factor) => () => search.Apply(goal, new ProofStep.Division(factor), (divided, _) => AtBest(divided, CreativeTelescoping.Find(divided, z, stride, 1, Budget))))
            .Prepend(() => AtBest(goal, found)));
    }

    /// <summary>The least stride under which each addend changes by a rational factor; 0 if there is none.</summary>
    public int Stride(ProofGoal goal, string variable) => Enumerable.Range(1, LongestStride).FirstOrDefault(m => goal.Addends.All(addend =>
        ProductNormalForm.Ratio(addend.Term.Substitute(variable, Monomial.Of(variable) * Monomial.Of(LinearForm.Q, m)), addend.Term, Budget) is not null));

    /// <summary>The ways to shift a variable under which a recurrence has a start.</summary>
    private IEnumerable<Shift> Shifts(ProofGoal goal, string variable)
    {
        if (!LinearForm.IsInteger(variable))
        {
            return [.. Start(goal, variable, []), .. Start(goal, variable, [new ProofStep.Inversion(variable)])];
        }

        var faces = goal.Region.Constraints.Select(form => Math.Sign(form[variable])).Where(sign => sign != 0).ToList();
        var isBound = goal.Sums.Any(sum => sum.Range!.Length?[variable] is not (null or 0));
        return faces.Count > 0 && Stride(goal, variable) is > 0 and var stride ? [new(variable, stride * faces.Max(), [], faces.Count(sign => sign == faces.Max()) - (isBound ? 2 : 0))] : [];
    }

    private Shift[] Start(ProofGoal goal, string z, ProofStep[] changes)
    {
        ProofGoal After(ProofGoal before, ProofStep step) => ProofChecker.TryPremises(before, step, Budget)?[0] ?? throw new NoProofException("the change does not apply");
        try
        {
            var changed = changes.Aggregate(goal, After);
            ProofStep[] steps = Directions.Singularity(changed, z, Budget) is { } factor ? [.. changes, new ProofStep.Division(factor)] : changes;
            changed = steps.Skip(changes.Length).Aggregate(changed, After);
            var atZero = SeriesLimits.AtZero(changed, z, Budget);
            return Stride(changed, z) is > 0 and var stride ? [new(z, stride, steps, 4 * atZero.Sums.Count() + 2 + steps.Length)] : [];
        }
        catch (Exception failure) when (failure is NoProofException or PoleException)
        {
            return [];
        }
    }

    private ProofTree? Recur(ProofGoal goal, CreativeTelescoping? found) => found switch
    {
        null => null,
        { Recurrence.Coefficients: [{ Factors.Count: 0 } unit] } => Telescope(goal, [.. found.Antidifferences.Select(one => (one.Model, unit.Pow(-1) * one.T))]),
        _ => search.Apply(goal, found.Recurrence, (premise, i) => i == 0 ? Telescope(premise, found.Antidifferences)
            : LinearForm.IsInteger(found.Recurrence.Variable) ? InitialValue(premise)
            : search.Prove(premise)),
    };

    /// <summary>If the zeros of a leading coefficient are not known, the checker asks for the whole goal again, which is no progress.</summary>
    private ProofTree? InitialValue(ProofGoal goal) => goal.Region.Constraints.Any(form => goal.Region.Implies(-form)) ? search.Prove(goal) : null;
}
