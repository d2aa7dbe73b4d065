using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Checking.Terms;

/// <summary>
/// A rational function as a monomial times powers of polynomials, none of which has a monomial factor. Ratios of
/// q-hypergeometric terms are products of binomials, and in this form they cancel with no gcd. An integer n can be 0, so it is a factor and never part of the monomial.
/// </summary>
internal sealed class Factored
{
    private static readonly Dictionary<Polynomial, int> None = [];

    private readonly Dictionary<Polynomial, int> factors;

    private Factored(Rational coefficient, Monomial monomial, Dictionary<Polynomial, int> factors) =>
        (Coefficient, Monomial, this.factors) = coefficient.IsZero ? (coefficient, Monomial.One, None) : (coefficient, monomial, factors);

    public static Factored Zero { get; } = Of(0);

    public static Factored One { get; } = Of(1);

    public Rational Coefficient { get; }

    public Monomial Monomial { get; }

    /// <summary>The polynomials with their exponents, which are not 0.</summary>
    public IReadOnlyDictionary<Polynomial, int> Factors => factors;

    public IEnumerable<Polynomial> Denominators => factors.Where(factor => factor.Value < 0).Select(factor => factor.Key);

    /// <summary>The coefficient and the monomial alone.</summary>
    public Factored Unit => Of(Coefficient, Monomial);

    public bool IsZero => Coefficient.IsZero;

    /// <summary>Whether it is a monomial other than 0.</summary>
    public bool IsUnit => !IsZero && factors.Count == 0;

    public IEnumerable<string> Variables =>
        factors.Keys.SelectMany(factor => factor.Terms.Keys).Prepend(Monomial).SelectMany(monomial => monomial.Powers, (_, power) => power.Variable).Distinct();

    private bool IsOne => factors.Count == 0 && Monomial.IsOne && Coefficient == Rational.One;

    public static Factored operator *(Factored a, Factored b) => a.IsOne ? b : b.IsOne ? a
        : new(a.Coefficient * b.Coefficient, a.Monomial * b.Monomial, Exponents.Add(a.factors, b.factors));

    public static Factored operator /(Factored a, Factored b) => a * b.Pow(-1);

    public static Factored operator -(Factored a) => new(-a.Coefficient, a.Monomial, a.factors);

    public static Factored Of(Rational coefficient, Monomial? monomial = null) => monomial is { Span: [(['#', ..], _), ..] }
        ? new(coefficient, monomial.Where(name => !LinearForm.IsPlain(name)), monomial.Where(LinearForm.IsPlain).Powers.ToDictionary(n => Polynomial.Variable(n.Variable), n => n.Exponent))
        : new(coefficient, monomial ?? Monomial.One, None);

    /// <summary>A polynomial as one factor, except that 1 ± yᵈ is split, so that (1 − y)(1 + y) cancels 1 − y².</summary>
    public static Factored Of(Polynomial polynomial)
    {
        if (polynomial.Terms.Count <= 1)
        {
            return polynomial.IsZero ? Zero : Of(polynomial.Leading.Value, polynomial.Leading.Key);
        }

        var (coefficient, lowest) = (polynomial.Trailing.Value, polynomial.Lowest);
        var factor = Polynomial.Of(coefficient.Inverse(), lowest.Pow(-1)) * polynomial;
        return CyclotomicDivisor(factor) is { } divisor && factor.DivideExactly(divisor) is { } quotient
            ? Of(coefficient, lowest) * Of(divisor) * Of(quotient)
            : Of(coefficient, lowest) * new Factored(1, Monomial.One, new() { [factor] = 1 });
    }

    public static Factored Product(IEnumerable<Factored> factors) => factors.Aggregate(One, (product, factor) => product * factor);

    /// <summary>The lowest power of each factor among the non-zero functions: dividing by it leaves polynomials.</summary>
    public static Factored Common(IEnumerable<Factored> functions)
    {
        var all = functions.Where(function => !function.IsZero).ToList();
        var (monomial, lowest) = (all.Count == 0 ? Monomial.One : all[0].Monomial, new Dictionary<Polynomial, int>());
        var uses = new Dictionary<Polynomial, (int Count, int Least)>();
        foreach (var function in all)
        {
            monomial = Monomial.Min(monomial, function.Monomial);
            foreach (var (factor, exponent) in function.factors)
            {
                uses[factor] = uses.TryGetValue(factor, out var use) ? (use.Count + 1, Math.Min(use.Least, exponent)) : (1, exponent);
            }
        }

        // A function without a factor has it to the power 0.
        foreach (var (factor, (count, least)) in uses)
        {
            if (least < 0 || count == all.Count)
            {
                lowest[factor] = least;
            }
        }

        return new(1, monomial, lowest);
    }

    /// <summary>Keeps the common factors, and multiplies out and adds the rest.</summary>
    public static Factored Sum(IEnumerable<Factored> functions, StepBudget budget)
    {
        var all = functions.Where(function => !function.IsZero).ToList();
        if (all.Count <= 1)
        {
            return all.FirstOrDefault(Zero);
        }

        var common = Common(all);
        var inverse = common.Pow(-1);
        return common * Of(Polynomial.Sum(all.Select(function => (function * inverse).Expand(budget))));
    }

    /// <exception cref="PoleException">A negative power of 0.</exception>
    public Factored Pow(int exponent) => exponent == 1 ? this : new(Coefficient.Pow(exponent), Monomial.Pow(exponent), Exponents.Scale(factors, exponent));

    /// <summary>The product of the factors that <paramref name="keep"/> accepts, given each with its exponent.</summary>
    public Factored Where(Func<Polynomial, int, bool> keep) => new(1, Monomial.One, factors.Where(factor => keep(factor.Key, factor.Value)).ToDictionary());

    /// <exception cref="PoleException">A denominator becomes 0.</exception>
    public Factored Substitute(string variable, Monomial value) =>
        Of(Coefficient, Monomial.Substitute(variable, value)) * MapFactors(variable, factor => LinearForm.Substitute(factor, variable, value));

    /// <summary>The coefficient of the lowest power of a variable, which is the power in <see cref="Monomial"/>.</summary>
    public Factored LowestCoefficient(string variable) =>
        Of(Coefficient, Monomial.Substitute(variable, Monomial.One)) * MapFactors(variable, factor => factor.Where(monomial => monomial.ExponentOf(variable) == 0));

    /// <summary>Multiplies out a function that has no denominator.</summary>
    public Polynomial Expand(StepBudget budget)
    {
        var product = Polynomial.Of(Coefficient, Monomial);
        foreach (var (factor, exponent) in factors.OrderByDescending(factor => factor.Key.Terms.Count))
        {
            NoProofException.Unless(exponent > 0, "a denominator stands where a polynomial is needed");
            for (var i = 0; i < exponent; i++)
            {
                budget.Spend((long)factor.Terms.Count * product.Terms.Count);
                product = factor * product;
            }
        }

        return product;
    }

    /// <summary>For 1 − yᵈ or 1 + yᵈ: the same with d divided by a small prime, if that divides it.</summary>
    private static Polynomial? CyclotomicDivisor(Polynomial factor)
    {
        var (high, sign) = factor.Leading;
        if (factor.Terms.Count != 2 || sign.Abs() != 1)
        {
            return null;
        }

        var power = high / factor.Trailing.Key;
        var prime = Array.Find([2, 3, 5], p => (p > 2 || sign.Sign < 0) && power.Powers.All(variable => variable.Exponent % p == 0));
        return prime == 0 ? null : Polynomial.One + Polynomial.Of(sign, power.MapExponents(exponent => exponent / prime));
    }

    private Factored MapFactors(string variable, Func<Polynomial, Polynomial> map)
    {
        if (factors.Count == 0)
        {
            return One;
        }

        var plain = LinearForm.Plain(variable);
        var changed = factors.Where(factor => factor.Key.Has(variable) || factor.Key.Has(plain)).ToDictionary();
        return changed.Aggregate(Where((factor, _) => !changed.ContainsKey(factor)), (product, factor) => product * Of(map(factor.Key)).Pow(factor.Value));
    }
}
