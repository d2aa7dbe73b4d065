namespace AsepProofs.Symbolic.Polynomials;

/// <summary>
/// A polynomial over a product of polynomials. The denominator stays factored, so sums need no gcd;
/// the form is not unique, but a function is zero exactly when its numerator is.
/// </summary>
internal sealed class RationalFunction : IRing<RationalFunction>
{
    private static readonly Dictionary<Polynomial, int> NoFactors = [];

    private readonly Dictionary<Polynomial, int> factors;

    public RationalFunction(Polynomial polynomial) : this(polynomial, NoFactors)
    {
    }

    private RationalFunction(Polynomial numerator, Dictionary<Polynomial, int> factors) =>
        (Numerator, this.factors) = (numerator, numerator.IsZero ? NoFactors : factors);

    public static RationalFunction One { get; } = new(Polynomial.One);

    public Polynomial Numerator { get; }

    /// <summary>The factors of the denominator with their multiplicities. None has a monomial factor.</summary>
    public IReadOnlyDictionary<Polynomial, int> Denominator => factors;

    public bool IsZero => Numerator.IsZero;

    public double PivotWeight => IsZero ? 0 : 1.0 / Numerator.Terms.Count;

    /// <summary>The function as a Laurent polynomial, if it is one.</summary>
    public Polynomial? AsPolynomial => Cancel() is { factors.Count: 0 } cancelled ? cancelled.Numerator : null;

    public static RationalFunction Variable(string name) => new(Polynomial.Variable(name));

    public static RationalFunction operator +(RationalFunction a, RationalFunction b)
    {
        var common = Combine(a.factors, b.factors, Math.Max);
        return new(a.NumeratorOver(common) + b.NumeratorOver(common), common);
    }

    public static RationalFunction operator -(RationalFunction a, RationalFunction b) => a + -b;

    public static RationalFunction operator -(RationalFunction a) => new(-a.Numerator, a.factors);

    public static RationalFunction operator *(RationalFunction a, RationalFunction b) =>
        new(a.Numerator * b.Numerator, Combine(a.factors, b.factors, (m, n) => m + n));

    public RationalFunction Constant(Rational value) => new(Polynomial.Of(value));

    public RationalFunction Inverse()
    {
        if (IsZero)
        {
            throw new PoleException();
        }

        // Scaling the lowest term to 1 makes proportional factors equal.
        var unit = Polynomial.Of(Numerator.Trailing.Value, Numerator.Lowest).Inverse();
        return new(new RationalFunction(unit).NumeratorOver(factors), Numerator.Terms.Count == 1 ? NoFactors : new() { [unit * Numerator] = 1 });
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

        return new(numerator, kept);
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

    private Polynomial NumeratorOver(Dictionary<Polynomial, int> common) => common.Aggregate(
        Numerator,
        (numerator, factor) => factor.Value - factors.GetValueOrDefault(factor.Key) is > 0 and var missing ? numerator * factor.Key.Pow(missing) : numerator);
}
