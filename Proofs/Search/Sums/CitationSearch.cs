using AsepProofs.Proofs.Checking.Sums;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Search.Sums;

/// <summary>Subtracts a theorem whose sum cancels one of the goal's, or leaves of it only what telescopes.</summary>
internal sealed class CitationSearch(ProofSearch search)
{
    private const int MostMatches = 2;
    private const int FarthestCentre = 4;

    public IEnumerable<Func<ProofTree?>> Of(ProofGoal goal, IEnumerable<Citable> theorems) =>
        from theorem in search.CanCite ? theorems : []
        where !theorem.IsForNumbers || !goal.Variables.Any()
        from sum in goal.Addends.Index().Where(addend => addend.Item.Range is not null)
        from match in new TheoremMatcher(search.Budget).Matches(theorem, sum.Item, goal).Take(MostMatches)
        select (Func<ProofTree?>)(() => search.Citing(() => search.Apply(goal, new ProofStep.Reindexing(sum.Index, match.Index), (aligned, _) =>
            match.IsExact ? Exactly(aligned, sum.Index, match)
            : match.Instance[match.Position].Range is null ? Bilaterally(aligned, match)
            : Contiguously(aligned, sum.Index, match))));

    /// <summary>A sum over several indices is never matched, so its theorem is subtracted as it stands, at the values of a hint.</summary>
    public IEnumerable<Func<ProofTree?>> OfMultipleSums(ProofGoal goal, IEnumerable<Citable> theorems) =>
        from theorem in search.CanCite ? theorems : []
        where theorem.Statement.Equation.Nodes().Any(node => node is Binder { Name: "sum" } sum && sum.Body.Nodes().Any(inner => inner is Binder { Name: "sum" }))
        from values in TheoremMatcher.HintedValues(theorem, goal)
        select (Func<ProofTree?>)(() => search.Citing(() => search.Apply(goal, new ProofStep.Citation(theorem.Theorem.Value!, values, QTerm.One))));

    /// <summary>A bilateral sum that is its own mirror image is twice its half.</summary>
    private ProofTree? Bilaterally(ProofGoal goal, TheoremMatcher.Match match)
    {
        var term = match.Instance[match.Position].Term;
        var isHalf = goal.Sums.Count(sum => sum.IsSeries) == 1 && Enumerable.Range(-FarthestCentre, 2 * FarthestCentre + 1)
            .Any(centre => ProductNormalForm.Ratio(term.At(centre - LinearForm.K), term, search.Budget) is { Factors.Count: 0, Monomial.Powers: [] } ratio && ratio.Coefficient == 1);
        return search.Apply(goal, isHalf ? match.Citation with { Factor = Factored.Of(new Rational(1, 2)) * match.Citation.Factor } : match.Citation);
    }

    private ProofTree? Exactly(ProofGoal goal, int position, TheoremMatcher.Match match)
    {
        ProofTree? Cancel(ProofGoal pair) => search.Apply(pair, new ProofStep.Simplification(), (simple, _) => simple.Sums.Any() ? search.Recurrences.Gosper(simple) : search.Prove(simple));
        return search.Apply(goal, match.Citation, (rest, _) =>
            search.Apply(rest, new ProofStep.Replacement([position, goal.Addends.Count + match.Position], []), (premise, i) => i == 0 ? Cancel(premise) : search.Prove(premise)));
    }

    /// <summary>Finds the multiple of the theorem's sum that differs from a whole class of the goal's sums by one that telescopes.</summary>
    private ProofTree? Contiguously(ProofGoal goal, int position, TheoremMatcher.Match match)
    {
        var members = goal.Sums.Where(sum => CreativeTelescoping.Multiple(sum, goal.Addends[position], search.Budget) is not null).ToList();
        var cited = new Addend(match.Citation.Factor) * match.Instance[match.Position];
        if (CreativeTelescoping.Relate(goal with { Addends = members }, [[cited], members], search.Budget) is not ([{ IsZero: false } ofCited, var ofGoal], [var (model, t)]))
        {
            return null;
        }

        var citation = match.Citation with { Factor = -ofCited / ofGoal * match.Citation.Factor };
        return search.Apply(goal, citation, (rest, _) => search.Recurrences.Telescope(rest, [(model, ofGoal.Pow(-1) * t)]));
    }
}
