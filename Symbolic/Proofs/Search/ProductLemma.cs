namespace AsepProofs.Symbolic;

/// <summary>
/// Gives a series with no parameter to shift a new one. If f(t) = Σ F(k)·tᵏ has f(t) = r(t)·f(qᵐt), with r a product of
/// binomials, then f(t) = f(0)·r(t)·r(qᵐt)⋯ is a product, and t = 1 sums the series.
/// </summary>
internal static class ProductLemma
{
    public static IReadOnlyList<int> Strides { get; } = [1, 2];

    public static ProofStep.Lemma? Guess(ProofGoal goal, Addend series, StepBudget budget)
    {
        var taken = goal.Addends.SelectMany(addend => addend.Variables).ToHashSet();
        var t = Enumerable.Range(0, taken.Count + 1).Select(count => "t" + new string('_', count)).First(name => !taken.Contains(name));
        var low = series.Range!.Low;
        var general = series with { Term = series.Term * QTerm.Power(Factored.Of(1, Monomial.Of(t)), (LinearForm.K - low).ToPolynomial()) };
        var found = Strides.Select(m => CreativeTelescoping.Find(goal with { Addends = [general] }, t, m, 1, budget)).FirstOrDefault(one => one is not null);
        if (found?.Recurrence is not { Coefficients: [{ IsZero: false } c0, var c1], Stride: var stride })
        {
            return null;
        }

        var product = series.Term.At(low);
        foreach (var (factor, exponent) in (c1 / c0).Factors)
        {
            if (factor.Terms.OrderBy(term => term.Key.ExponentOf(t)).ToList() is not [var constant, var top] || top.Key.ExponentOf(t) == 0)
            {
                return null;
            }

            product *= QTerm.Of(new QProduct(-top.Value / constant.Value, top.Key / constant.Key, stride * top.Key.ExponentOf(t)), exponent);
        }

        return new([general, new(-product)], t);
    }
}
