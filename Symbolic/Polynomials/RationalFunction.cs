using AsepProofs.Symbolic.Evaluation;

namespace AsepProofs.Symbolic.Polynomials;

/// <summary>
/// A polynomial over a product of polynomials. The denominator stays factored, so sums need no gcd;
/// the form is not unique, but a function is zero exactly when its numerator is.
/// </summary>
internal sealed class RationalFunction : IRing<RationalFunction>
{
    private static readonly Dictionary<Polynomial, int> NoFactors = [];

    private readonly Dictionary<Polynomial, int> factors;

    public RationalFunction(Polynomial polynomial, WorkBudget? work = null) : this(polynomial, NoFactors, work)
    {
    }

    private RationalFunction(Polynomial numerator, Dictionary<Polynomial, int> factors, WorkBudget? work) =>
        (Numerator, this.factors, Work) = (numerator, numerator.IsZero ? NoFactors : factors, work);

    public static RationalFunction One { get; } = new(Polynomial.One);

    public Polynomial Numerator { get; }

    /// <summary>If it is set, it pays for the arithmetic of this function and of all that are made from it.</summary>
    public WorkBudget? Work { get; }

    /// <summary>The factors of the denominator with their multiplicities. None has a monomial factor.</summary>
    public IReadOnlyDictionary<Polynomial, int> Denominator => factors;

    public bool IsZero => Numerator.IsZero;

    public double PivotWeight => IsZero ? 0 : 1.0 / Numerator.Terms.Count;

    /// <summary>The function as a Laurent polynomial, if it is one.</summary>
    public Polynomial? AsPolynomial => Cancel() is { factors.Count: 0 } cancelled ? cancelled.Numerator : null;

    public static RationalFunction Variable(string name, WorkBudget? work = null) => new(Polynomial.Variable(name), work);

    public static RationalFunction operator +(RationalFunction a, RationalFunction b)
    {
        var (common, work) = (Combine(a.factors, b.factors, Math.Max), a.Work ?? b.Work);
        var (left, right) = (a.NumeratorOver(common, work), b.NumeratorOver(common, work));
        work?.Spend(Costs.OfSum(left, right) + Costs.Factor * common.Count);
        return new(left + right, common, work);
    }

    public static RationalFunction operator -(RationalFunction a, RationalFunction b) => a + -b;

    public static RationalFunction operator -(RationalFunction a)
    {
        a.Work?.Spend(Costs.OfSum(a.Numerator, Polynomial.Zero));
        return new(-a.Numerator, a.factors, a.Work);
    }

    public static RationalFunction operator *(RationalFunction a, RationalFunction b)
    {
        var work = a.Work ?? b.Work;
        work?.Spend(Costs.Factor * (a.factors.Count + b.factors.Count));
        return new(Times(a.Numerator, b.Numerator, work), Combine(a.factors, b.factors, (m, n) => m + n), work);
    }

    public RationalFunction Constant(Rational value) => new(Polynomial.Of(value), Work);

    public RationalFunction Inverse()
    {
        if (IsZero)
        {
            throw new PoleException();
        }

        // Scaling the lowest term to 1 makes proportional factors equal.
        var unit = Polynomial.Of(Numerator.Trailing.Value, Numerator.Lowest).Inverse();
        return new(new RationalFunction(unit).NumeratorOver(factors, Work), Numerator.Terms.Count == 1 ? NoFactors : new() { [unit * Numerator] = 1 }, Work);
    }

    /// <summary>The same function without the factors of the denominator that divide the numerator.</summary>
    public RationalFunction Cancel()
    {
        var (numerator, kept) = (Numerator, new Dictionary<Polynomial, int>());
        foreach (var (factor, multiplicity) in factors)
        {
            var left = multiplicity;
            for (; left > 0 && numerator.DivideExactly(factor) is { } quotient; left--)
            {
                numerator = quotient;
            }

            if (left > 0)
            {
                kept[factor] = left;
            }
        }

        return new(numerator, kept, Work);
    }

    /// <summary>The value over any commutative ring.</summary>
    public T Evaluate<T>(Func<string, T> valueOf, T one) where T : IRing<T> =>
        factors.Aggregate(Numerator.Evaluate(valueOf, one), (value, factor) => value * factor.Key.Evaluate(valueOf, one).Pow(-factor.Value));

    public override string ToString()
    {
        var cancelled = Cancel();
        var below = cancelled.factors.Select(factor => $"/({factor.Key}){(factor.Value > 1 ? $"^{factor.Value}" : "")}").Order(StringComparer.Ordinal);
        var isBare = cancelled.factors.Count == 0 || cancelled.Numerator.Terms.Count == 1;
        return (isBare ? $"{cancelled.Numerator}" : $"({cancelled.Numerator})") + string.Concat(below);
    }

    private static Dictionary<Polynomial, int> Combine(Dictionary<Polynomial, int> a, Dictionary<Polynomial, int> b, Func<int, int, int> combine) =>
        a.Count == 0 ? b
        : b.Count == 0 ? a
        : a.Keys.Union(b.Keys).ToDictionary(factor => factor, factor => combine(a.GetValueOrDefault(factor), b.GetValueOrDefault(factor)));

    /// <summary>The product, paid for before it is formed. Its terms are paid for too, which bounds the memory.</summary>
    private static Polynomial Times(Polynomial a, Polynomial b, WorkBudget? work)
    {
        work?.Spend(Costs.OfProduct(a, b));
        var product = a * b;
        work?.Spend(Costs.Term * product.Terms.Count);
        return product;
    }

    private Polynomial NumeratorOver(Dictionary<Polynomial, int> common, WorkBudget? payer)
    {
        var numerator = Numerator;
        foreach (var (factor, multiplicity) in common)
        {
            for (var have = factors.GetValueOrDefault(factor); have < multiplicity && !numerator.IsZero; have++)
            {
                numerator = Times(numerator, factor, payer);
            }
        }

        return numerator;
    }
}
