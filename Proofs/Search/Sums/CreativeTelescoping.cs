using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Sums;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Search.Sums;

/// <summary>One operator under which all the sums of a goal telescope: q-Zeilberger's algorithm, which at order 0 is q-Gosper's.</summary>
/// <param name="Recurrence">The operator.</param>
/// <param name="Antidifferences">For each class of sums with rational ratios and parallel ranges: one of them, and the term T.</param>
internal sealed record CreativeTelescoping(ProofStep.Recurrence Recurrence, IReadOnlyList<(Addend Model, QTerm T)> Antidifferences)
{
    /// <summary>The multiple that one summand is of another, if the sums are of one class.</summary>
    public static Factored? Multiple(Addend sum, Addend model, StepBudget budget) =>
        sum.Range?.IsParallelTo(model.Range!) == true ? ProductNormalForm.Ratio(sum.Term, model.Term, budget) : null;

    /// <summary>The positions of the sums, class by class.</summary>
    public static List<List<int>> Classes(ProofGoal goal, StepBudget budget)
    {
        var classes = new List<List<int>>();
        foreach (var (position, sum) in goal.Addends.Index().Where(addend => addend.Item.Range is not null))
        {
            if (classes.Find(known => Multiple(sum, goal.Addends[known[0]], budget) is not null) is { } own)
            {
                own.Add(position);
            }
            else
            {
                classes.Add([position]);
            }
        }

        return classes;
    }

    public static CreativeTelescoping? Find(ProofGoal goal, string variable, int stride, int order, StepBudget budget)
    {
        var step = new ProofStep.Recurrence(variable, stride, []);
        var shifted = Enumerable.Range(0, order + 1).Select(j => goal.Sums.Select(sum => j == 0 ? sum : sum.Substitute(variable, step.Shift(j))).ToList());
        return Relate(goal, [.. shifted], budget) is var (coefficients, antidifferences) ? new(step with { Coefficients = coefficients }, antidifferences) : null;
    }

    /// <summary>Polynomial coefficients, the last of them not 0, with which some lists of sums telescope together. The sums are of the goal's classes.</summary>
    public static (Factored[] Coefficients, List<(Addend Model, QTerm T)> Antidifferences)? Relate(ProofGoal goal, IReadOnlyList<List<Addend>> columns, StepBudget budget)
    {
        var classes = Classes(goal, budget);
        var (models, owners) = (classes.ConvertAll(positions => goal.Addends[positions[0]]), classes.Index().SelectMany(one => one.Item, (one, position) => (position, one.Index)).Order().ToList());

        // A sum is most likely of the class of the goal's sum in the same place.
        (int Class, Factored Multiple) Place(Addend sum, int place) => Enumerable.Range(0, models.Count).OrderBy(i => i != owners[place % owners.Count].Index)
            .Select(i => (Class: i, Multiple: Multiple(sum, models[i], budget)!)).FirstOrDefault(found => found.Multiple is not null) is { Multiple: not null } own ? own : throw new NoProofException("a shift is not rational");
        var multiples = columns.Select(column => column.Select(Place).ToLookup(found => found.Class, found => found.Multiple)).ToList();
        var equations = new List<GosperEquation>();
        foreach (var (i, model) in models.Index())
        {
            equations.Add(new(model.Term, multiples.ConvertAll(column => LinearRelation.Sum([.. column[i]], budget)), budget));
            if (GosperSystem.Image(equations, columns.Count, budget) is null)
            {
                return null;
            }
        }

        if (GosperSystem.Solve(equations, columns.Count, budget) is not var (coefficients, terms))
        {
            return null;
        }

        // Where a denominator of T vanishes for some n, it moves to the leading coefficient, whose zeros the checker treats apart.
        var poles = Factored.Common(terms.Select(t => t.Rational.Where((factor, exponent) =>
            exponent < 0 && !factor.Has(LinearForm.Index) && !factor.Has(LinearForm.Plain(LinearForm.Index)) && !goal.Region.AvoidsZerosOf(factor))));
        return ([.. coefficients.Select(c => c / poles)], [.. models.Zip(terms, (model, t) => (model, poles.Pow(-1) * t))]);
    }

    /// <summary>
    /// The same term with fewer denominators that can vanish. At k = n + 1 the term (qⁿ⁻ᵏ⁺¹;q)∞/(1 − qⁿ⁻ᵏ⁺¹) is 0/0, but
    /// written as (qⁿ⁻ᵏ⁺²;q)∞ it has a value.
    /// </summary>
    public static QTerm AbsorbPoles(QTerm term, Polyhedron region, StepBudget budget)
    {
        const int LongestAdvance = 8;
        var doubtful = term.DoubtfulDenominators(region);
        budget.Spend(doubtful == 0 ? 0 : 2_000);
        var better = doubtful == 0 ? null : Enumerable.Range(1, LongestAdvance)
            .SelectMany(count => term.Products.Where(product => product.Key.CanVanish).Select(product => (ProductNormalForm.Advance(product.Key, count) / QTerm.Of(product.Key)).Pow(Math.Sign(product.Value)))
                .Concat(term.Calls.Where(call => call.Key.Safe is not null).Select(call => (call.Key.Advance(count) / QTerm.Of(call.Key)).Pow(Math.Sign(call.Value)))))
            .Select(change => term * change)
            .FirstOrDefault(candidate => candidate.DoubtfulDenominators(region) < doubtful);
        return better is null ? term : AbsorbPoles(better, region, budget);
    }
}
