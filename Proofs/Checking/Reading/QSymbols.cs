using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Checking.Reading;

/// <summary>The q-symbols of the claim language as terms that are regular in a scope. The base is qᵐ, and m may be negative.</summary>
internal static class QSymbols
{
    private const int LongestWrittenOut = 32;

    /// <summary>(x;qᵐ)ₙ or its reciprocal, which is 0 at a pole of the symbol. A null length is infinite.</summary>
    public static QTerm Pochhammer(Factored x, LinearForm? length, int m, bool inverted, ReadingScope scope)
    {
        NoProofException.Unless(x.Factors.Count == 0, "an argument is not a monomial");
        if (x.IsZero)
        {
            return QTerm.One;
        }

        var product = new QProduct(x.Coefficient, x.Monomial, m);
        if (length is not { } n)
        {
            NoProofException.Unless(m > 0, "an infinite product diverges");
            return Regular(QTerm.Of(product, inverted ? -1 : 1), scope);
        }

        // (x;1/p)ₙ = (x·p¹⁻ⁿ;p)ₙ, and 1/(x;p)ₙ = (x·pⁿ;p)₋ₙ.
        product = m < 0 ? product.Skip(n - 1) with { Base = -m } : product;
        return inverted ? Finite(product.Skip(n), -n, scope) : Finite(product, n, scope);
    }

    /// <summary>The Gaussian binomial, for all integers n and k.</summary>
    public static QTerm Binomial(LinearForm n, LinearForm k, int m, ReadingScope scope)
    {
        var p = Factored.Of(1, Monomial.Of(LinearForm.Q, m));
        QTerm Factorial(LinearForm length, bool inverted) => Pochhammer(p, length, m, inverted, scope);
        return scope.Decide(n) ? Factorial(n, false) * Factorial(k, true) * Factorial(n - k, true)
            : scope.Decide(k) ? Pochhammer(Factored.Of(1, (m * (n - k + 1)).Power), k, m, false, scope) * Factorial(k, true)
            : QTerm.Of(Factored.Zero);
    }

    /// <summary>The term k of ᵣφₛ.</summary>
    public static QTerm HypergeometricTerm(IReadOnlyList<Factored> upper, IReadOnlyList<Factored> lower, Factored z, int m, LinearForm k, ReadingScope scope)
    {
        var p = Factored.Of(1, Monomial.Of(LinearForm.Q, m));
        var balance = QTerm.Power(-Factored.One, k.ToPolynomial()) * QTerm.Power(p, QTerm.Pairs(k));
        return QTerm.Product(upper.Select(a => Pochhammer(a, k, m, false, scope)).Concat(lower.Append(p).Select(b => Pochhammer(b, k, m, true, scope))))
            * QTerm.Power(z, k.ToPolynomial()) * balance.Pow(1 + lower.Count - upper.Count);
    }

    /// <summary>Whether an upper parameter is q⁻ᵐⁿ for some values of the integers.</summary>
    public static bool MayEnd(Factored a, int m) => a.Factors.Count == 0 && new QProduct(a.Coefficient, a.Monomial, Math.Abs(m)).CanVanish;

    /// <summary>The n for which an upper parameter is q⁻ᵐⁿ, the least if that is known; null if the series does not terminate.</summary>
    public static LinearForm? LastIndex(IReadOnlyList<Factored> upper, int m, ReadingScope scope)
    {
        var exponents = upper.Where(a => MayEnd(a, m))
            .Select(a => -Math.Sign(m) * new LinearForm(a.Monomial)).Where(form => !scope.Region.Implies(-form - 1)).ToList();
        var ends = exponents.Select(form => form.Over(Math.Abs(m))).OfType<LinearForm>().Where(scope.Region.Implies).ToList();
        return ends.Count > 0 ? ends.Aggregate((least, end) => scope.Region.Implies(least - end) ? end : least)
            : exponents is [var first, ..] ? throw new CaseNeededException(first, first.Over(Math.Abs(m)) is null ? Math.Abs(m) : null)
            : (LinearForm?)null;
    }

    /// <summary>The term, if no denominator vanishes in the scope.</summary>
    public static QTerm Regular(QTerm term, ReadingScope scope) => term.IsRegularOn(scope.Region) ? term : throw new NoProofException("a denominator may vanish");

    /// <summary>(x;p)ₙ = (x;p)∞/(x·pⁿ;p)∞. Where that is 0/0, the factors are taken in reverse.</summary>
    private static QTerm Finite(QProduct product, LinearForm n, ReadingScope scope)
    {
        var tail = product.Skip(n);
        if (n is { IsConstant: true, Constant: >= -LongestWrittenOut and <= LongestWrittenOut })
        {
            return Regular(QTerm.Of(n.Constant >= 0 ? product.Head(n.Constant) : tail.Head(-n.Constant).Pow(-1)), scope);
        }

        if (tail.IsNonZeroOn(scope.Region))
        {
            return QTerm.Of(product) * QTerm.Of(tail, -1);
        }

        if (product.Mirror.IsNonZeroOn(scope.Region))
        {
            return product.Reversal(n) * QTerm.Of(tail.Mirror) * QTerm.Of(product.Mirror, -1);
        }

        var cuts = new[] { product.Mirror.Exponent - 1, tail.Exponent - 1 }.Where(scope.Region.IsCutBy).OrderBy(form => form.Variables.Count(LinearForm.IsIndex)).ToList();
        throw cuts is [var cut, ..] ? new CaseNeededException(cut) : new NoProofException("a q-Pochhammer symbol may be at a pole");
    }
}
