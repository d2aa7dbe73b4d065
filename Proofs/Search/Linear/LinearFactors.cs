using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Proofs.Search.Sums;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Search.Linear;

/// <summary>Splits off factors of degree 1 with small coefficients, which are to ordinary sums what binomials are to q-series.</summary>
internal static class LinearFactors
{
    private const int MostCandidates = 200;

    private static readonly (Rational Value, long Image)[] Constants = Small(24), Slopes = Small(4);

    public static Factored Refine(Factored function, StepBudget budget) => function.Factors
        .Where(factor => factor.Key.Terms.Keys.Any(monomial => monomial.Powers.Sum(power => power.Exponent) > 1) && !factor.Key.Has(LinearForm.Q))
        .Aggregate(function, (rest, factor) => rest * (Split(factor.Key, budget) / Factored.Of(factor.Key)).Pow(factor.Value));

    private static (Rational, long)[] Small(int largest) =>
        [.. Enumerable.Range(1, 4).SelectMany(bottom => Enumerable.Range(-largest, 2 * largest + 1).Select(top => new Rational(top, bottom))).Distinct().Select(x => (x, ModularImage.Of(Factored.Of(x))))];

    private static bool Vanishes(long[] coefficients, long root)
    {
        var value = 0L;
        for (var i = coefficients.Length - 1; i >= 0; i--)
        {
            value = (value * root + coefficients[i]) % ModularImage.Prime;
        }

        return value == 0;
    }

    /// <summary>A root of one variable is built up as a linear function of the others, one at a time, with those still to come at 0.</summary>
    private static Factored Split(Polynomial polynomial, StepBudget budget)
    {
        var found = Factored.One;
        var variables = polynomial.Highest.Powers.Select(power => power.Variable).ToList();
        var terms = polynomial.Terms.Select(term => (Coefficient: ModularImage.Of(Factored.Of(term.Value)), Exponents: variables.Select(term.Key.ExponentOf).ToArray())).ToList();
        var generic = variables.ConvertAll(name => ModularImage.Of(Factored.Of(1, Monomial.Of(name))));
        for (var v = 0; v < variables.Count; v++)
        {
            // Earlier variables are left generic, so only factors that are free of them are found.
            long[] InOneVariable(int last)
            {
                var coefficients = new long[terms.Max(term => term.Exponents[v]) + 1];
                foreach (var (coefficient, exponents) in terms)
                {
                    coefficients[exponents[v]] += exponents.Index().Aggregate(coefficient, (product, power) =>
                        power.Item == 0 || power.Index == v ? product : product * ModularImage.Pow(power.Index <= last ? generic[power.Index] : 0, power.Item) % ModularImage.Prime);
                }

                return coefficients;
            }

            budget.Spend(10L * terms.Count);
            var image = InOneVariable(v);
            var roots = Constants.Where(c => Vanishes(image, c.Image)).Select(c => (Root: Polynomial.Of(c.Value), c.Image)).ToList();
            for (var w = v + 1; w < variables.Count && roots.Count <= MostCandidates; w++)
            {
                budget.Spend(2L * roots.Count * terms.Count);
                image = InOneVariable(w);
                roots = [.. roots.SelectMany(_ => Slopes, (root, slope) => (root.Root, Slope: slope.Value, Image: (root.Image + slope.Image * generic[w]) % ModularImage.Prime))
                    .Where(root => Vanishes(image, root.Image)).Select(root => (root.Root + Polynomial.Of(root.Slope, Monomial.Of(variables[w])), root.Image))];
            }

            foreach (var divisor in roots.Take(MostCandidates).Select(root => Polynomial.Variable(variables[v]) - root.Root).Where(divisor => divisor.Terms.Count > 1))
            {
                while (polynomial.DivideExactly(divisor) is { } quotient)
                {
                    (found, polynomial) = (found * Factored.Of(divisor), quotient);
                }
            }
        }

        return found * Factored.Of(polynomial);
    }
}
