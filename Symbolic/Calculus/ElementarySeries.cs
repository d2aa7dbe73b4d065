using AsepProofs.Symbolic.Evaluation;

namespace AsepProofs.Symbolic.Calculus;

/// <summary>
/// exp, log and powers of a series c + u, where u = O(t). The domain of the constants gives the value at c, and a Taylor series
/// the rest. Each method returns null where the function has no such expansion.
/// </summary>
internal sealed class ElementarySeries<T>(SeriesDomain<T> domain) where T : IRing<T>
{
    /// <summary>Whether a logarithm or a root was expanded, so that a series describes only one branch of its function.</summary>
    public bool HasBranches { get; private set; }

    private Series<T> One => domain.One;

    private Domain<T> Constants => domain.Constants;

    /// <summary>exp(c + u) = exp(c)·exp(u).</summary>
    public Series<T>? Exp(Series<T> x) =>
        x.IsZero ? One
        : x.Valuation > 0 ? One + Taylor(x, n => new(1, n))
        : Split(x) is var (c, u) ? domain.Lift(Constants.Elementary("exp", c)) * Exp(u)!
        : null;

    /// <summary>sin(c + u) = sin c·cos u + cos c·sin u, and cos(c + u) = cos c·cos u − sin c·sin u. No I is needed, so real values stay real.</summary>
    public Series<T>? Circular(string name, Series<T> x)
    {
        if (x.Valuation > 0)
        {
            return name == "sin" ? Taylor(x, n => new(-1, (2 * n - 1) * (2 * n - 2)), x * x) : One + Taylor(-x * x / 2, n => new(-1, 2 * n * (2 * n - 1)), x * x);
        }

        if (Split(x) is not var (c, u))
        {
            return null;
        }

        var (sine, cosine) = (domain.Lift(Constants.Elementary("sin", c)), domain.Lift(Constants.Elementary("cos", c)));
        return name == "sin" ? sine * Circular("cos", u)! + cosine * Circular("sin", u)! : cosine * Circular("cos", u)! - sine * Circular("sin", u)!;
    }

    /// <summary>log(c + u) = log c + log(1 + u/c).</summary>
    public Series<T>? Log(Series<T> x) =>
        Factor(x) is not var (c, logarithm) ? null
        : IsOne(c) ? logarithm
        : domain.Lift(Constants.Elementary("log", c)) + logarithm;

    /// <summary>√(c + u) = √c·√(1 + u/c).</summary>
    public Series<T>? Sqrt(Series<T> x) =>
        Factor(x) is var (c, logarithm) ? (IsOne(c) ? One : domain.Lift(Constants.Elementary("sqrt", c))) * Exp(logarithm / 2)! : null;

    /// <summary>(c + u)ᵉ = cᵉ·(1 + u/c)ᵉ for a constant e, and otherwise exp(e·log(c + u)).</summary>
    public Series<T>? Power(Series<T> x, Series<T> exponent)
    {
        if (!exponent.IsConstant)
        {
            return Log(x) is { } whole ? Exp(exponent * whole) : null;
        }

        return Factor(x) is var (c, logarithm) ? (IsOne(c) ? One : domain.Lift(Constants.Power(c, exponent[0]))) * Exp(exponent * logarithm)! : null;
    }

    /// <summary>On the branch cut only a real polynomial is expanded, since any other series may leave it to either side.</summary>
    /// <exception cref="DivergenceException">A logarithm or a root of the series may jump at t = 0.</exception>
    public void RequireOffCut(Series<T> x)
    {
        if (x is { Valuation: 0, IsConstant: false } && domain.IsNegative(x) && !domain.IsReal(x))
        {
            throw new DivergenceException("it is expanded about a point of the negative real axis, where the branch cut lies");
        }
    }

    private bool IsOne(T c) => (c - Constants.One).IsZero;

    /// <summary>c and u, if the series starts with a number c, which commutes with u.</summary>
    private (T Constant, Series<T> Remainder)? Split(Series<T> x) =>
        x.Valuation > 0 || (x.Valuation < 0 && !x.Coefficients.IsEmpty) || !Constants.IsNumber(x[0])
            ? null
            : (x[0], new(x.Coefficients[1..].ToArray(), 1, x.Precision, x.Terms, Constants.One.RingZero));

    /// <summary>c and log(1 + u/c).</summary>
    private (T Constant, Series<T> Logarithm)? Factor(Series<T> x)
    {
        if (Split(x) is not var (c, u))
        {
            return null;
        }

        if (u.IsZero)
        {
            return (c, u);
        }

        RequireOffCut(x);
        HasBranches = true;
        return (c, Taylor(u * domain.Lift(c.Inverse()), n => new(1 - n, n)));
    }

    /// <summary>c₁ + c₂ + … from the first term u = O(t) and the ratios cₙ/cₙ₋₁, each of which is a fraction times the step (by default u).</summary>
    private Series<T> Taylor(Series<T> u, Func<int, Rational> ratio, Series<T>? step = null)
    {
        var (sum, term) = (One.RingZero.Truncate(One.Terms), u);
        for (var n = 2; term.Valuation < One.Terms; n++)
        {
            sum += term;
            term = term.Truncate(One.Terms) * (step ?? u) * One.Constant(ratio(n));
        }

        return sum;
    }
}
