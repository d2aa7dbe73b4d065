using AsepProofs.Symbolic.Calculus;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Evaluation;

/// <summary>
/// Laurent series in one variable t, which keep <paramref name="terms"/> terms. Infinite sums and products are formal:
/// they exist where the order of their terms is proven to rise, whether or not they converge for any t.
/// </summary>
internal sealed class SeriesDomain<T>(Domain<T> coefficients, int terms)
    : ExtensionDomain<Series<T>, T>(Series<T>.Monomial(coefficients.One, 0, terms), coefficients)
    where T : IRing<T>
{
    private static readonly string[] AppellParameters = ["a", "b1", "b2", "c", "z1", "z2", "q"];
    private static readonly Formula AppellSum = Summands.WriteOut(new Call("appell", [.. AppellParameters.Select(name => new Symbol(name))]))!;

    public Series<T> Variable => Series<T>.Monomial(Constants.One, 1, One.Terms);

    public InfiniteRanges<T> Ranges => field ??= new(this);

    /// <summary>Whether a logarithm or a root was expanded, so that a series describes only one branch of its function.</summary>
    public bool HasBranches => Functions.HasBranches;

    /// <summary>Whether each series must be the expansion of a function, as for a limit. Then what is infinite must converge uniformly near t = 0.</summary>
    public bool MustConverge { get; init; }

    public ElementarySeries<T> Functions => field ??= new(this);

    public override Series<T> Lift(T constant) => One.Lift(constant);

    public override bool IsNumber(Series<T> element) => element.Coefficients.ToArray().All(Constants.IsNumber);

    public override bool IsReal(Series<T> element) => element.Precision == Series<T>.Exact && element.Coefficients.ToArray().All(Constants.IsReal);

    public override bool IsNegative(Series<T> element) => element.Coefficients is [var leading, ..] && Constants.IsNegative(leading);

    public override bool IsInsideUnitCircle(Series<T> element) =>
        element.Valuation > 0 || (element is { Valuation: 0, Coefficients: [var leading, ..] } && Constants.IsInsideUnitCircle(leading));

    public override Series<T> Elementary(string name, Series<T> x) => name switch
    {
        _ when x.IsConstant => base.Elementary(name, x),
        "exp" => Functions.Exp(x) ?? throw Singular(name, x),
        "log" => Functions.Log(x) ?? throw Singular(name, x),
        "sqrt" => Functions.Sqrt(x) ?? throw Singular(name, x),
        "sin" or "cos" => Functions.Circular(name, x) ?? throw Singular(name, x),
        _ => base.Elementary(name, x),
    };

    public override Series<T> Power(Series<T> x, Series<T> exponent) =>
        x.IsConstant && exponent.IsConstant ? base.Power(x, exponent) : Functions.Power(x, exponent) ?? throw Singular("a power that is not an integer", x);

    public override Series<T> Pochhammer(Series<T> a, int n, Series<T> q) =>
        IsSmall(q) ? QExpansions.Pochhammer(a, n, q) : base.Pochhammer(a, n, q);

    /// <summary>For a = O(t) and constant q, it is Euler's expansion ₀φ₀(a) = Σ (−a)ᵏ q^(k(k−1)/2)/(q)ₖ.</summary>
    public override Series<T> InfiniteProduct(Series<T> a, Series<T> q) =>
        IsSmall(q) ? QExpansions.Pochhammer(a, int.MaxValue, q)
        : MustConverge && !a.IsConstant && !IsInsideUnitCircle(q) ? throw UniformConvergence.Unknown("an infinite product whose base may not be below 1")
        : q.IsConstant && IsSmall(a) ? QExpansions.Hypergeometric([], [], a, q)
        : q.IsConstant && !a.IsConstant && a.Valuation == 0 && IsAnalytic ? TaylorProduct(a, q[0])
        : base.InfiniteProduct(a, q);

    public override (int Terms, Series<T> Remainder) Cutoff(Series<T> z, IEnumerable<Series<T>> constants) =>
        z.Valuation > 0 && !z.IsZero && constants.All(constant => constant.IsConstant)
            ? ((One.Terms - 1) / z.Valuation + 1, One.RingZero.Truncate(One.Terms))
            : base.Cutoff(z, constants);

    public override int? TerminationIndex(Series<T> a, Series<T> q) =>
        !IsSmall(q) ? base.TerminationIndex(a, q)
        : a.Valuation <= 0 && -a.Valuation / q.Valuation is var n && (a * q.Pow(n) - One).IsZero ? n
        : null;

    protected override Series<T> VaryingHypergeometric(IReadOnlyList<Series<T>> upper, IReadOnlyList<Series<T>> lower, Series<T> z, Series<T> q)
    {
        if (upper.Min(a => TerminationIndex(a, q)) is int last)
        {
            return QFunctions.Hypergeometric(upper, lower, z, q, last);
        }

        var sum = QExpansions.Hypergeometric(upper, lower, z, q);
        if (MustConverge)
        {
            UniformConvergence.RequireOfPhi(upper, lower, z, q, this);
        }

        return sum;
    }

    protected override Series<T> VaryingAppell(Series<T>[] x) =>
        new Evaluator<Series<T>>(Library.Standard, this, AppellParameters.Zip(x, (name, value) => KeyValuePair.Create(name, (Value<Series<T>>)value))).Scalar(AppellSum);

    protected override Value<Series<T>> VaryingRange(Binder binder, Evaluator<Series<T>> evaluator)
    {
        var value = Ranges.Expand(binder, evaluator);
        if (MustConverge)
        {
            UniformConvergence.Require(binder, evaluator, Ranges.BoundsAt(evaluator), binder.Abridged().Replace("#", "", StringComparison.Ordinal));
        }

        return value;
    }

    protected override bool IsConstant(Series<T> element, out T constant)
    {
        constant = element.IsConstant ? element[0] : Constants.One;
        return element.IsConstant;
    }

    private static bool IsSmall(Series<T> x) => !x.IsZero && x.Valuation > 0;

    /// <summary>A number at a singularity has no expansion at this point, and another point may do. For an operator, none will.</summary>
    private Exception Singular(string name, Series<T> x) => MustConverge && IsNumber(x)
        ? new PoleException($"{name} has a branch point or an essential singularity there, so it has no Laurent expansion")
        : Cannot(name);

    /// <summary>(a;q)∞ about a(0) ≠ 0, by differentiating Euler's expansion term by term.</summary>
    private Series<T> TaylorProduct(Series<T> a, T q)
    {
        var (k, x, radix, one) = (new Symbol("k"), new Symbol("x"), new Symbol("q"), Formula.Of(1));
        var evaluator = new Evaluator<T>(Library.Standard, Constants, [new(x.Name, a[0]), new(radix.Name, q)]);
        var step = new Series<T>(a.Coefficients[1..].ToArray(), 1, a.Precision, a.Terms, q.RingZero);
        var (sum, power) = (Lift(Constants.InfiniteProduct(a[0], q)), step);
        var term = (-x).Pow(k) * radix.Pow(k * (k - one) / Formula.Of(2)) / new Call("qp", [radix, k, radix]);
        for (var n = 1; power.Valuation < One.Terms; n++, power *= step)
        {
            term = term * (k - Formula.Of(n - 1)) / (Formula.Of(n) * x);
            sum += Lift(evaluator.Scalar(new Binder("sum", k.Name, [Formula.Of(n), new Call("inf", [])], term))) * power;
        }

        return sum.Truncate(One.Terms);
    }
}
