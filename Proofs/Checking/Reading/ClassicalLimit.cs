using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Polynomials;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Reading;

/// <summary>The limit as q → 1 of a term that is a rational function of q at each integer point.</summary>
internal static class ClassicalLimit
{
    /// <summary>Each factor is a power of 1 − q times a function with a finite limit. The powers must not add up to a negative one.</summary>
    public static Addend Of(Addend addend, ReadingScope scope, PowerReader powers)
    {
        var (term, points) = (addend.Term, addend.Over(scope.Region));
        Unless(addend.IsTerm || addend.Range?.High is not null, "a limit is taken through a series");
        Unless(term.Calls.Keys.All(call => !call.Arguments.Any(HoldsQ)), "a function of q is not known to be continuous");
        Unless(!term.Variables.Any(StandIns.IsOne), "a parameter in a limit is not known to be generic");
        var free = term.MapProducts(_ => QTerm.One).WithRational(Factored.Of(term.Rational.Coefficient, term.Rational.Monomial.Where(LinearForm.IsParameter)));
        List<(LinearForm Order, QTerm Value)> factors =
        [
            (0, free / QTerm.Power(Factored.Of(1, Monomial.Of(LinearForm.Q)), term.Powers.GetValueOrDefault(LinearForm.Q, Polynomial.Of(0)))),
            .. term.Rational.Factors.Select(factor => OfPolynomial(factor.Key, factor.Value, points)),
            .. term.Products.GroupBy(product => Start(product.Key)).Select(like => OfProducts(like.Key, [.. like], scope, powers)),
        ];

        var (order, value) = (factors.Aggregate((LinearForm)0, (sum, factor) => sum + factor.Order), QTerm.Product(factors.Select(factor => factor.Value)));
        Unless(value.IsRegularOn(points) && (order == 0 || points.Implies(order - 1)), "a term may have a pole at q = 1");
        return addend with { Term = order == 0 ? value : QTerm.Of(Factored.Zero) };
    }

    private static bool HoldsQ(Polynomial polynomial) => polynomial.Terms.Keys.Any(monomial => LinearForm.ExponentIn(monomial) != 0);

    /// <summary>If Σ cᵢ·q^(eᵢ) is 0 at q = 1, then divided by 1 − q it tends to −Σ cᵢ·eᵢ.</summary>
    private static (LinearForm Order, QTerm Value) OfPolynomial(Polynomial factor, int exponent, Polyhedron points)
    {
        Polynomial Weighted(Func<LinearForm, Polynomial> weight) => factor.Terms.Aggregate(
            Polynomial.Of(0), (sum, term) => sum + weight(LinearForm.ExponentIn(term.Key)) * Polynomial.Of(term.Value, term.Key / LinearForm.ExponentIn(term.Key).Power));
        var (order, limit) = Weighted(_ => Polynomial.One) is { IsZero: false } atOne ? (0, atOne) : (1, Weighted(e => -e.ToPlain()));
        Unless(!limit.IsZero && (exponent > 0 || points.AvoidsZerosOf(limit)), "a factor vanishes at q = 1 to a higher order");
        return (order * exponent, QTerm.Of(Factored.Of(limit).Pow(exponent)));
    }

    /// <summary>The product of which this one is a tail, with an exponent of q from 1 to its base.</summary>
    private static QProduct Start(QProduct product)
    {
        var slope = product.Exponent.Slope.Over(product.Base) ?? throw new NoProofException("a product is no rational function of q");
        return product.Skip(-slope - (int)new Rational(product.Exponent.Constant - 1, product.Base).Floor());
    }

    /// <summary>
    /// A tail (x·pⁿ;p)∞ is (x;p)∞/(x;p)ₙ, and the infinite products must cancel. With p = qᵐ, the factor 1/(p;p)ₙ is 1/(n!·mⁿ·(1 − q)ⁿ) in the limit,
    /// and both are 0 for n &lt; 0. If x tends to a value other than 1, then 1/(x;p)ₙ tends to (1 − x)⁻ⁿ.
    /// </summary>
    private static (LinearForm Order, QTerm Value) OfProducts(QProduct start, List<KeyValuePair<QProduct, int>> tails, ReadingScope scope, PowerReader powers)
    {
        Unless(tails.Sum(tail => tail.Value) == 0, "an infinite product has no limit at q = 1");
        LinearForm Length(QProduct tail) => (tail.Exponent - start.Exponent).Over(start.Base)!.Value;
        var exponent = tails.Aggregate((LinearForm)0, (sum, tail) => sum - tail.Value * Length(tail.Key));
        var x = Polynomial.Of(start.Coefficient, start.Argument.Where(LinearForm.IsParameter));
        if (!x.Equals(Polynomial.One))
        {
            return (0, powers.Whole(Factored.Of(Polynomial.One - x), exponent.ToPolynomial(), scope));
        }

        // (qʳ;qᵐ)ₙ is mⁿ·(1 − q)ⁿ·Γ(r/m + n)/Γ(r/m) in the limit, and the factors Γ(r/m) cancel.
        var first = new Rational(start.Exponent.Constant, start.Base);
        var gammas = tails.Select(tail => QTerm.Of(Application.Gamma(Length(tail.Key).ToPlain() + Polynomial.Of(first)), tail.Value));
        return (exponent, QTerm.Power(Factored.Of(start.Base), exponent.ToPolynomial()) * QTerm.Product(gammas));
    }
}
