using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Reading;

/// <summary>Reads a <c>prod</c> whose factors are binomials in a power of qʲ, or linear in j.</summary>
internal sealed class ProductReader(AddendReader reader, PowerReader powers, StepBudget budget)
{
    private const int LongestWrittenOut = 32;

    public List<Addend> Read(Binder product, ReadingScope scope, bool inverted)
    {
        var range = new IndexRange(scope.Linear(product.Arguments[0]), AddendReader.Bound(product.Arguments[1], scope));
        if (range.Length is { IsConstant: true, Constant: <= LongestWrittenOut and var count })
        {
            return Enumerable.Range(0, Math.Max(0, count))
                .Select(i => reader.Read(product.Body, scope.Bind(product.Variable, range.Low + i), inverted)).Aggregate((List<Addend>)[new(QTerm.One)], AddendReader.Multiply);
        }

        if (range.Length is { } length && !scope.Decide(length))
        {
            return [new(QTerm.One)];
        }

        var j = scope.NextIndex;
        var inner = scope.Inside(new[] { LinearForm.Of(j) - range.Low, range.High - LinearForm.Of(j) }.OfType<LinearForm>()).Bind(product.Variable, LinearForm.Of(j));
        var body = Body(product.Body, inner, j);

        // The factor (x + qʲ)/(x + qʲ⁺¹) tends to 1 unless x = 0, where the product is defined and jumps.
        Unless(range.Length is not null || !body.Denominators.Any(factor => MayTendToZero(factor, j)), "the poles of an infinite product may accumulate");
        var factors = body.Factors.SelectMany(factor => BinomialFactors.Split(factor.Key, [], budget) is var split
            ? split.Factors.Select(part => (Part: part.Key, Exponent: part.Value * factor.Value)).Append((Part: split.Unit.Expand(budget), Exponent: factor.Value))
            : []).Append((Part: body.Unit.Expand(budget), Exponent: 1));

        // The leading monomials of all factors are gathered, since in an infinite product they may only cancel.
        var (term, monomial) = (QTerm.One, Factored.One);
        foreach (var (part, exponent) in factors.Select(factor => (factor.Part, inverted ? -factor.Exponent : factor.Exponent)))
        {
            var (leading, symbol) = Factor(part, j, range, exponent < 0, scope);
            (term, monomial) = (term * symbol.Pow(Math.Abs(exponent)), monomial * leading.Pow(exponent));
        }

        if (range.Length is not { } n)
        {
            Unless(monomial is { IsUnit: true, Monomial.Powers: [] } && monomial.Coefficient == 1, "an infinite product diverges");
            return [new(term)];
        }

        var slope = Factored.Of(1, Monomial.Of(LinearForm.Q, monomial.Monomial.ExponentOf(j)));
        return [new(term * powers.Whole(monomial.Substitute(j, range.Low.Power), n.ToPolynomial(), scope) * QTerm.Power(slope, QTerm.Pairs(n)))];
    }

    private static bool MayTendToZero(Polynomial factor, string j) =>
        factor.Has(j) && Factored.Of(factor.Where(monomial => monomial.ExponentOf(j) == 0)).Variables.Any(LinearForm.IsParameter);

    private Factored Body(Formula body, ReadingScope scope, string j)
    {
        try
        {
            var factor = reader.Rational(body, scope);
            Unless(!factor.IsZero, "a factor is 0");
            return factor;
        }
        catch (CaseNeededException need) when (need.Form[j] != 0)
        {
            throw new NoProofException("a factor changes its form along its product");
        }
    }

    /// <summary>Π (u + v·qᵈʲ) is Π u times a q-Pochhammer symbol in base qᵈ, and Π (c·j + a) is Π c times a rising factorial.</summary>
    private (Factored Leading, QTerm Symbol) Factor(Polynomial part, string j, IndexRange range, bool inverted, ReadingScope scope)
    {
        var plain = LinearForm.Plain(j);
        if (part.Has(plain))
        {
            var slope = part.Where(monomial => monomial.ExponentOf(plain) != 0);
            Unless(slope is { Terms.Count: 1, Leading.Key.Powers: [(_, 1)] } && !part.Has(j) && range.Length is not null, "a factor is not linear in its index");
            var first = LinearForm.Substitute(part, j, range.Low.Power) * Polynomial.Of(slope.Leading.Value.Inverse());
            return (Factored.Of(slope.Leading.Value), GammaSymbols.Rising(first, range.Length!.Value, inverted, scope));
        }

        var terms = part.Terms.OrderBy(term => term.Key.ExponentOf(j)).Select(term => Factored.Of(term.Value, term.Key)).ToList();
        if (terms.Count == 1 || !part.Has(j))
        {
            return (Factored.Of(part), QTerm.One);
        }

        Unless(terms.Count == 2, "a factor is not a binomial");
        budget.Spend(20);
        var ratio = -terms[1] / terms[0];
        return (terms[0], QSymbols.Pochhammer(ratio.Substitute(j, range.Low.Power), range.Length, ratio.Monomial.ExponentOf(j), inverted, scope));
    }
}
