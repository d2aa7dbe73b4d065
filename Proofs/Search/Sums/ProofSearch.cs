using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Sums;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Chains;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Search.Sums;

/// <summary>Looks for a certificate, depth first. Nothing here is trusted: what it returns is a proof only once <see cref="ProofChecker"/> accepts it.</summary>
internal sealed class ProofSearch(StepBudget budget)
{
    private const int Deepest = 60;
    private const int ShortSum = 4;
    private const int NarrowRegion = 16;
    private const int MostCitations = 3;
    private const int MostExpansions = 2;

    private readonly long start = budget.Spent;
    private int depth, citations, expansions;

    /// <summary>The steps that went into goals which are proved, and are part of the proof in hand.</summary>
    private long settled;
    private bool citesFirst;

    public StepBudget Budget => budget;

    /// <summary>How many steps may go by that settle no goal.</summary>
    public long Patience { get; init; } = long.MaxValue;

    /// <summary>The theorems that the claim offers.</summary>
    public IReadOnlyList<Citable> Lemmas { get; init; } = [];

    /// <summary>The classical theorems, which are tried last.</summary>
    public Func<IEnumerable<Citable>> Library { get; init; } = () => [];

    public bool CanExpand => expansions < MostExpansions;

    public bool CanCite => citations < MostCitations;

    public RecurrenceSearch Recurrences => field ??= new(this);

    private CitationSearch Citations => field ??= new(this);

    private ContiguitySearch Contiguity => field ??= new(this);

    public static ProofTree? FirstOf(IEnumerable<Func<ProofTree?>> attempts)
    {
        using var remaining = attempts.GetEnumerator();
        while (true)
        {
            try
            {
                if (!remaining.MoveNext())
                {
                    return null;
                }

                if (remaining.Current() is { } proof)
                {
                    return proof;
                }
            }
            catch (Exception failure) when (failure is NoProofException or PoleException)
            {
            }
        }
    }

    /// <exception cref="BudgetException">The steps are used up.</exception>
    public ProofTree? Prove(ProofGoal goal)
    {
        var (before, settledBefore) = (budget.Spent, settled);
        var proof = Counted(ref depth, Deepest, () => Apply(goal, new ProofStep.Simplification(), (simple, _) => Contiguity.Remember(simple, FirstOf(Attempts(simple)))));
        settled = settledBefore + (proof is null ? 0 : budget.Spent - before);
        return proof;
    }

    public ProofTree? Citing(Func<ProofTree?> attempt) => Counted(ref citations, MostCitations, attempt);

    public ProofTree? Expanding(Func<ProofTree?> attempt) => Counted(ref expansions, MostExpansions, attempt);

    /// <summary>A lemma between two sums that share their first indices. What is left of it is most likely a known theorem.</summary>
    public ProofTree? BySlices(ProofGoal lemma, int shared)
    {
        var outer = (citesFirst, citations);
        try
        {
            (citesFirst, citations) = (true, MostCitations - 1);
            return Chain(lemma, [.. Enumerable.Repeat(new ProofStep.Termwise(), shared)], Prove);
        }
        finally
        {
            (citesFirst, citations) = outer;
        }
    }

    public ProofTree? Apply(ProofGoal goal, ProofStep step) => Apply(goal, step, (premise, _) => Prove(premise));

    public ProofTree? Apply(ProofGoal goal, ProofStep step, Func<ProofGoal, int, ProofTree?> prove)
    {
        if (budget.Spent - start - settled > Patience)
        {
            throw new BudgetException($"the search takes more than {Patience} steps without progress");
        }

        var premises = ProofChecker.TryPremises(goal, step, budget);
        var proofs = premises?.Select(prove).TakeWhile(proof => proof is not null).OfType<ProofTree>().ToList();
        return proofs is not null && proofs.Count == premises!.Count ? new(step, proofs) : null;
    }

    /// <summary>Steps that each leave one goal.</summary>
    public ProofTree? Chain(ProofGoal goal, ProofStep[] steps, Func<ProofGoal, ProofTree?> prove) =>
        steps is [var first, .. var rest] ? Apply(goal, first, (premise, _) => Chain(premise, rest, prove)) : prove(goal);

    private static ProofTree? Counted(ref int count, int most, Func<ProofTree?> attempt)
    {
        try
        {
            return ++count > most ? null : attempt();
        }
        finally
        {
            count--;
        }
    }

    /// <summary>For a form with few values: the cut that parts its largest from the others.</summary>
    private static IEnumerable<LinearForm> TopValue(LinearForm form, int most, Polyhedron region) => !region.Implies(most - form) ? []
        : Enumerable.Range(1, most).Select(top => form - top).Where(cut => region.Implies(-cut) && region.IsCutBy(cut)).Take(1);

    /// <summary>The cuts after which a sum can drop its first or last terms, which are 0, and so join the class of another.</summary>
    private IEnumerable<LinearForm> BlockedTrims(ProofGoal goal) =>
        from sum in goal.Sums
        from form in sum.Term.Support
        where Math.Abs(form[LinearForm.Index]) == 1
        let end = form.SolveFor(LinearForm.Index)
        let trimmed = form[LinearForm.Index] > 0 ? sum.Range! with { Low = end } : sum.Range! with { High = end }
        let cut = form[LinearForm.Index] > 0 ? end - sum.Range!.Low : sum.Range!.High - end
        where cut is not null && goal.Region.IsCutBy(cut.Value)
            && goal.Sums.Any(other => !other.Range!.IsParallelTo(sum.Range!) && CreativeTelescoping.Multiple(sum with { Range = trimmed }, other, budget) is not null)
        select cut!.Value;

    private IEnumerable<Func<ProofTree?>> Attempts(ProofGoal goal)
    {
        var nests = new NestSearch(this, goal);
        if (goal.Nests.Any())
        {
            return nests.Tidying() is { } step ? [() => Apply(goal, step)] : Citations.Of(goal, depth == 1 ? Lemmas.Where(lemma => lemma.At.Count > 0) : []).Concat(nests.Attempts());
        }

        var shortSums = goal.Sums.Select(sum => sum.Range!.Length).OfType<LinearForm>().SelectMany(length => TopValue(length, ShortSum, goal.Region));
        if (shortSums.Concat(BlockedTrims(goal)).Take(1).ToList() is [var cut])
        {
            return [() => Apply(goal, new ProofStep.Cases(cut))];
        }

        // Last come the cases in which a term is 0, and the values of a variable that has few.
        var cuts = goal.Addends.Where(addend => addend.IsTerm).SelectMany(addend => addend.Term.Support).Where(goal.Region.IsCutBy)
            .Concat(goal.Region.Constraints.SelectMany(form => TopValue(form, NarrowRegion, goal.Region)));
        var residues = goal.Sums.Any() ? [] : goal.Addends.SelectMany(addend => addend.Term.Products.Keys).Where(product => product.Base <= RecurrenceSearch.LongestStride).SelectMany(
            product => product.Exponent.Variables.Where(n => product.Exponent[n] % product.Base != 0), (product, n) => new ProofStep.Residues(n, product.Base))
            .Concat(goal.Addends.SelectMany(addend => addend.Term.Powers.GetValueOrDefault("-1")?.Terms ?? new Dictionary<Monomial, Rational>())
                .Where(term => term.Key.Powers is [(_, 1)] && !(term.Value / 2).IsInteger && expansions == 0 && depth < 8).Select(term => new ProofStep.Residues(term.Key.Powers[0].Variable, 2)));
        return (goal.Sums.Any() ? OnSums(goal, nests) : Recurrences.OfTerms(goal).Prepend(() => Apply(goal, new ProofStep.Cancellation())))
            .Concat(cuts.Select(ProofStep (form) => new ProofStep.Cases(form)).Concat(residues).Take(1).Select(Func<ProofTree?> (step) => () => Apply(goal, step)));
    }

    private IEnumerable<Func<ProofTree?>> OnSums(ProofGoal goal, NestSearch nests)
    {
        if (Recurrences.Cancelling(goal) is [_, ..] cancelling)
        {
            yield return () => Recurrences.Telescope(goal, cancelling);
            yield break;
        }

        yield return () => Recurrences.Gosper(goal);
        foreach (var step in Reindexings.Matching(goal, budget))
        {
            yield return () => Apply(goal, step, (matched, _) => Recurrences.Gosper(matched) ?? (matched.Sums.Count() > 2 ? Expanding(() => Prove(matched)) : null));
        }

        foreach (var attempt in Contiguity.Attempts(goal))
        {
            yield return attempt;
        }

        foreach (var attempt in Citations.Of(goal, citesFirst ? Lemmas.Concat(Library().Take(Classics.Expansions)) : Lemmas).Concat(depth == 1 ? Citations.OfMultipleSums(goal, Lemmas) : []))
        {
            yield return attempt;
        }

        if (Reindexings.Symmetrising(goal, budget) is { } symmetrising)
        {
            yield return () => Apply(goal, symmetrising, (symmetric, _) => FirstOf(Recurrences.Attempts(symmetric, highestOrder: 2, []).Prepend(() => Recurrences.Gosper(symmetric))));
        }

        var rearranged = nests.Slicings(byPowersOnly: true).Concat(nests.Expansions().Take(1).Select(Func<ProofTree?> (attempt) => () => Expanding(attempt)));
        var hasSeries = goal.Sums.Any(sum => sum.IsSeries);
        foreach (var attempt in Recurrences.Attempts(goal, RecurrenceSearch.HighestOrder, hasSeries ? rearranged.Concat(Citations.Of(goal, Library().Skip(citesFirst ? Classics.Expansions : 0))) : nests.Slicings(byPowersOnly: true)))
        {
            yield return attempt;
        }
    }
}
