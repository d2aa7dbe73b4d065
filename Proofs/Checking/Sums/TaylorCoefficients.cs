using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Polynomials;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Sums;

/// <summary>
/// Coefficients of powers of a parameter z. They rest on Euler's series (x;p)∞ = Σ (−x)ⁱ·p^(i(i−1)/2)/(p;p)ᵢ and 1/(x;p)∞ = Σ xⁱ/(p;p)ᵢ,
/// and on Weierstrass's theorem: a series that converges uniformly near 0 may be expanded term by term.
/// </summary>
internal static class TaylorCoefficients
{
    /// <summary>The most powers past the lowest for which series are multiplied out.</summary>
    public const int Deepest = 6;

    /// <summary>The coefficient of a power of z in the Laurent series of an addend about 0. A series must converge uniformly there.</summary>
    public static List<Addend> Of(Addend addend, string z, LinearForm power, Polyhedron region, StepBudget budget)
    {
        var (order, analytic) = SeriesLimits.NearZero(addend, z, region, budget);
        var (points, gap) = (addend.Over(region), power - order);
        var depth = Enumerable.Range(0, Deepest + 1).FirstOrDefault(most => points.Implies(most - gap), -1);
        if (depth < 0)
        {
            Unless(!addend.IsSeries, "a coefficient is taken through a series");
            return [ByIndices(addend with { Term = analytic }, z, gap)];
        }

        var constant = FreeOf(analytic, z);
        return [.. Truncated(analytic, z, depth, budget).Select((coefficient, j) => (addend with { Term = coefficient * constant }).Where(gap - j, j - gap))];
    }

    /// <summary>The factors of a term that do not hold z.</summary>
    private static QTerm FreeOf(QTerm term, string z) =>
        term.WithRational(term.Rational.Unit * term.Rational.Where((factor, _) => !factor.Has(z))).MapProducts(product => product.Argument.ExponentOf(z) == 0 ? null : QTerm.One);

    /// <summary>Each product that holds z becomes a sum over a new index, and the powers of z must add up to the one that is wanted.</summary>
    private static Addend ByIndices(Addend addend, string z, LinearForm power)
    {
        Unless(!addend.Term.Rational.Factors.Keys.Any(factor => factor.Has(z)), "a coefficient of variable order is taken of a rational function");
        var (term, count, constraints) = (FreeOf(addend.Term, z), addend.IndexCount, addend.Constraints.ToList());
        foreach (var (product, sign) in SingleProducts(addend.Term, z))
        {
            var i = LinearForm.Of(LinearForm.IndexAt(count++));
            term *= EulerTerm(product, sign, z, i);
            power -= product.Argument.ExponentOf(z) * i;
            constraints.Add(i);
        }

        return Addend.Of(term, count, [.. constraints, power, -power]);
    }

    /// <summary>The coefficients of z⁰ to z^depth in the product of the factors that hold z.</summary>
    private static Factored[] Truncated(QTerm term, string z, int depth, StepBudget budget)
    {
        Factored[] Series(Func<int, Factored> coefficient) => [.. Enumerable.Range(0, depth + 1).Select(coefficient)];
        Factored[] OfPolynomial(Polynomial factor) => Series(j => Factored.Of(factor.Where(monomial => monomial.ExponentOf(z) == j).Substitute(z, Monomial.One)));
        Factored[] OfProduct(QProduct product, int sign) => Series(j => Math.DivRem(j, product.Argument.ExponentOf(z)) is (var i, 0)
            ? ProductNormalForm.Merge(EulerTerm(product, sign, z, i), _ => true).AsRational!
            : Factored.Zero);

        var polynomials = term.Rational.Factors.Where(factor => factor.Key.Has(z)).SelectMany(factor =>
            Enumerable.Repeat(factor.Value > 0 ? OfPolynomial(factor.Key) : Reciprocal(OfPolynomial(factor.Key), budget), Math.Abs(factor.Value)));
        var products = SingleProducts(term, z).Select(single => OfProduct(single.Product, single.Sign));
        return polynomials.Concat(products).Aggregate(
            Series(j => j == 0 ? Factored.One : Factored.Zero),
            (a, b) => Series(j => Factored.Sum(Enumerable.Range(0, j + 1).Select(i => a[i] * b[j - i]), budget)));
    }

    /// <summary>From Σ aᵢ·bⱼ₋ᵢ = 0 for j ≥ 1. It divides only by a₀.</summary>
    private static Factored[] Reciprocal(Factored[] a, StepBudget budget)
    {
        List<Factored> b = [a[0].Pow(-1)];
        for (var j = 1; j < a.Length; j++)
        {
            b.Add(-b[0] * Factored.Sum(Enumerable.Range(1, j).Select(i => a[i] * b[j - i]), budget));
        }

        return [.. b];
    }

    /// <summary>The products that hold z, each as often as its exponent says, with the sign of that exponent.</summary>
    private static IEnumerable<(QProduct Product, int Sign)> SingleProducts(QTerm term, string z) => term.Products.Where(product => product.Key.Argument.ExponentOf(z) != 0)
        .SelectMany(product => Enumerable.Repeat((product.Key, Math.Sign(product.Value)), Math.Abs(product.Value)));

    /// <summary>The term i ≥ 0 of Euler's series for a product or its reciprocal, without its power of z.</summary>
    private static QTerm EulerTerm(QProduct product, int sign, string z, LinearForm i)
    {
        var x = product with { Argument = product.Argument.Substitute(z, Monomial.One) };
        var factorial = new QProduct(1, Monomial.Of(LinearForm.Q, x.Base), x.Base);
        var power = sign > 0 ? x.Reversal(i) : QTerm.Power(Factored.Of(x.Coefficient, x.Argument), i.ToPolynomial());
        return power * QTerm.Of(factorial.Skip(i)) / QTerm.Of(factorial);
    }
}
