using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Checking.Terms;

/// <summary>Stands in for a gcd and a factorisation. It guesses divisors and divides exactly, so a miss costs only size.</summary>
internal static class BinomialFactors
{
    private const int WidestGap = 4;
    private const int MostLooked = 24;

    /// <summary>The sum, with its binomial factors drawn out and the denominators that divide it cancelled.</summary>
    public static Factored Sum(IReadOnlyList<Factored> functions, StepBudget budget)
    {
        var sum = Factored.Sum(functions, budget);
        return Factored.Product(sum.Factors
            .Where(factor => factor is { Value: 1, Key.Terms.Count: > 2 } && !functions.All(function => function.Factors.ContainsKey(factor.Key)))
            .Select(factor => Split(factor.Key, sum.Denominators, budget) / Factored.Of(factor.Key))
            .Prepend(sum));
    }

    public static Factored Split(Polynomial polynomial, IEnumerable<Polynomial> suspects, StepBudget budget)
    {
        var found = Factored.One;
        foreach (var divisor in Candidates(polynomial, budget).Concat(suspects))
        {
            while (polynomial.Terms.Count > 2 && MayDivide(divisor, polynomial))
            {
                budget.Spend(3L * polynomial.Terms.Count * divisor.Terms.Count);
                if (polynomial.DivideExactly(divisor) is not { } quotient)
                {
                    break;
                }

                (found, polynomial) = (found * Factored.Of(divisor), quotient);
            }
        }

        return found * Factored.Of(polynomial);
    }

    /// <summary>If 1 ∓ y divides a polynomial, the terms on the line through the leading one in the direction y cancel at y = ±1.</summary>
    private static List<Polynomial> Candidates(Polynomial polynomial, StepBudget budget)
    {
        if (polynomial.Terms.Count <= 2)
        {
            return [];
        }

        budget.Spend(4L * polynomial.Terms.Count);
        var (leading, first) = polynomial.Leading;
        var lines = polynomial.Terms.Where(term => !term.Key.Equals(leading))
            .Select(term => (Offset: leading / term.Key, Coefficient: term.Value))
            .Select(term => (term.Offset, term.Coefficient, Steps: term.Offset.Powers.Aggregate(0, (gcd, power) => LinearForm.Gcd(gcd, power.Exponent))))
            .GroupBy(term => term.Offset.MapExponents(exponent => exponent / term.Steps));
        return
        [
            .. lines.SelectMany(line => ((int[])[1, -1])
                .Where(y => line.Aggregate(first, (sum, term) => y > 0 || term.Steps % 2 == 0 ? sum + term.Coefficient : sum - term.Coefficient).IsZero)
                .Select(y => Polynomial.One - Polynomial.Of(y, line.Key))),
        ];
    }

    /// <summary>In a multiple of a binomial, no term is alone on its line.</summary>
    private static bool MayDivide(Polynomial divisor, Polynomial polynomial)
    {
        if (divisor.Terms.Count > 2)
        {
            return divisor.Terms.Count <= 2 * polynomial.Terms.Count;
        }

        var (step, looked) = (divisor.Terms.Keys.First() / divisor.Terms.Keys.Last(), 0);
        foreach (var (monomial, _) in polynomial)
        {
            if (looked++ == MostLooked)
            {
                break;
            }

            if (!HasNeighbour(polynomial, monomial, step))
            {
                return false;
            }
        }

        return true;
    }

    private static bool HasNeighbour(Polynomial polynomial, Monomial monomial, Monomial step)
    {
        var (above, below) = (monomial, monomial);
        for (var gap = 1; gap <= WidestGap; gap++)
        {
            if (polynomial.Terms.ContainsKey(above *= step) || polynomial.Terms.ContainsKey(below /= step))
            {
                return true;
            }
        }

        return false;
    }
}
