using AsepProofs.Numeric.Balls;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Numeric.Tails;

/// <summary>Bounds a summand on a whole region of indices at once, from the way its formula is built.</summary>
/// <param name="evaluator">Gives the parts that hold no index.</param>
/// <param name="ranges">What is remembered between tails.</param>
/// <param name="distance">About how far out the region starts. A power kᵈ is bounded by a growth of about d/distance in each step.</param>
/// <param name="mostFactors">How many of the first factors of a product that runs up to an index may be multiplied out.</param>
internal sealed partial class TermSizes(Evaluator<Ball> evaluator, BallRanges ranges, int distance, int mostFactors)
{
    /// <summary>The work of bounding one node, in the steps of <see cref="WorkingPrecision"/>.</summary>
    private const int NodeCost = 12;

    private static readonly Formula One = Formula.Of(1);

    private readonly IndexForms forms = new(evaluator, ranges.NamesOf);
    private readonly Logarithms logarithms = new();

    public IndexForms Forms => forms;

    private double Slack => Logarithms.Log2E / distance;

    /// <summary>At least Σ|f| over a single ray, where f has this size; null if no bound is found.</summary>
    public Magnitude? Total(Envelope size, IndexRegion ray) => size.IsZero ? default(Magnitude)
        : logarithms.Most(Sum(size, ray).Upper, IndexRegion.Empty) is double log ? Magnitude.Exp2(Math.Min(log, Magnitude.MostExponent * 1.5)) : null;

    /// <summary>Whether something of this size stays away from 0.</summary>
    public bool StaysLarge(Envelope size, IndexRegion region) => logarithms.Most(size.Reciprocal.Upper, region) is not null;

    public Envelope Of(Formula formula, IndexRegion region)
    {
        evaluator.Domain.One.Precision.Spend(NodeCost);
        return formula switch
        {
            // Constants are taken apart too, so that the base q² and the factor q^(k²) share a logarithm.
            _ when ranges.NamesOf(formula).Count == 0 => Constant(formula, region),
            _ when FactorialSizes.Occur(formula, forms, region) => new FactorialSizes(forms, region, distance).Of(formula, factor => Of(factor, region)),
            Negation negation => Of(negation.Operand, region),
            Binary(Operation.Multiply, var a, var b) => Of(a, region) * Of(b, region),
            Binary(Operation.Divide, var a, var b) => Of(a, region) / Of(b, region),
            Binary(Operation.Power, var a, var b) when forms.Rational(b, region) is { } exponent => Of(a, region).Pow(exponent, region),
            Call("sqrt", [var z]) => Of(z, region).Pow(Polynomial.One / 2, region),
            Call("abs" or "conj", [var z]) => Of(z, region),
            _ when forms.IsConstant(formula, region) => Constant(formula, region),
            Call("qp", [var a, var n, var q]) => Pochhammer(a, n, q, region),
            Call("qbinom", [var n, var k, var q]) => Binomial(formula, n, k, q, region),
            Binder { Name: "sum" or "prod" } binder => WrittenOut(binder, region) ?? Range(binder, region),

            // There are at most (N + 1)ⁿ compositions.
            Binder { Name: "compsum" or "partsum", Arguments: [var n, var total] } sum when !sum.Body.FreeNames().Contains(sum.Variable) && IsNatural(total, region) =>
                Of((total + One).Pow(n) * sum.Body, region).UpperOnly,
            _ when forms.Complex(formula, region) is { } polynomial => OfPolynomial(polynomial),
            Binary(Operation.Add or Operation.Subtract, _, _) sum => OfSum(sum, region),
            _ when forms.Powers(formula, region) is { } powers => powers.Aggregate(Envelope.One, (size, power) => size * logarithms.Of(power.Key).Pow(power.Value, region)),
            Call("exp", [var z]) => Exponential(Of(z, region), region),
            Call("sin", [var z]) when Of(z, region) is var small && Most(small, region) <= 1 => Times(small, 2),
            Call("sin" or "cos", [var z]) when forms.IsReal(z, region) && Of(z, region).Upper is not null => Envelope.One.UpperOnly,
            Binary(Operation.Power, var a, Call("floor", [var x])) when forms.Constant(a, region) is { MayBeZero: false } radix && forms.Rational(x, region) is { } exponent =>
                logarithms.Of(radix).Pow(exponent, region) * Envelope.Between(Math.Min(0, -radix.Upper.Log2), Math.Max(0, -radix.Lower.Log2)),
            Call("log", [var z]) => Logarithm(z, region),
            _ => Differenced(formula, region) ?? (AsSums(formula, region) is { } series ? Of(series, region) : Envelope.Unknown),
        };
    }

    private static Call Qp(Formula a, Formula n, Formula q) => new("qp", [a, n, q]);

    private static Envelope Times(Envelope size, double factor) => (size * Envelope.Between(double.NaN, new Magnitude(factor).Log2)).UpperOnly;

    private Formula? AsSums(Formula formula, IndexRegion region) =>
        Summands.WriteOut(formula) ?? TupleSums.At(evaluator, part => forms.IsConstant(part, region)).WriteOut(formula);

    /// <summary>At least |f| on the whole region, or ∞.</summary>
    private double Most(Envelope size, IndexRegion region) =>
        size.IsZero ? 0 : logarithms.Most(size.Upper, region) is double log && log < 900 ? Magnitude.Exp2(log).ToDouble() : double.PositiveInfinity;

    private Envelope Constant(Formula formula, IndexRegion region) =>
        forms.Constant(formula, region) is { } x ? logarithms.Of(x) : evaluator.Evaluate(formula) is Value<Ball>.Pole ? Envelope.Pole : Envelope.Unknown;

    private Envelope Exponential(Envelope exponent, IndexRegion region) =>
        Logarithms.Log2E * Most(exponent, region) is var most ? Envelope.Between(-most, most) : Envelope.Unknown;

    /// <summary>|log z| ≤ 4 + |z| + 1/|z|, and near 1 it is as small as z − 1.</summary>
    private Envelope Logarithm(Formula z, IndexRegion region) =>
        Limit(z, region) is ({ IsOne: true }, var error) && Most(error, region) <= 0.5 ? Times(error, 2)
        : Of(z, region) is var size ? logarithms.Add(logarithms.Add(Times(Envelope.One, 4), size, region), size.Reciprocal, region).UpperOnly
        : Envelope.Unknown;

    /// <summary>A counter u is at most distance·e^(u/distance). Terms that do not pull against the constant one cannot make it smaller.</summary>
    private Envelope OfPolynomial(List<(Ball Factor, Polynomial Polynomial)> parts)
    {
        var terms = parts.SelectMany(part => part.Polynomial.Terms.Select(term => (term.Key, Value: part.Factor * part.Factor.Constant(term.Value))))
            .GroupBy(term => term.Key).ToDictionary(like => like.Key, like => like.Select(term => term.Value).Aggregate((a, b) => a + b));
        var height = terms.Aggregate(default(Magnitude), (sum, term) => sum + term.Value.Upper * new Magnitude(distance).Pow(term.Key.Powers.Sum(power => power.Exponent)));
        var degrees = terms.Keys.SelectMany(monomial => monomial.Powers).GroupBy(power => power.Variable)
            .Aggregate(IndexRegion.Zero, (sum, powers) => sum + powers.Max(power => power.Exponent) * Polynomial.Variable(powers.Key));
        var isSteady = terms.TryGetValue(Monomial.One, out var first) && !first.MayBeZero && terms.Values.All(c => (c / first).Sign >= 0);
        return height.IsZero ? Envelope.Zero : new(Logarithms.Above(height.Log2) + degrees * Logarithms.Above(Slack), isSteady ? logarithms.Of(first!).Lower : null);
    }

    private Envelope OfSum(Binary sum, IndexRegion region)
    {
        var (left, right) = (Of(sum.Left, region), Of(sum.Right, region));
        var size = logarithms.Add(left, right, region);
        if (size.Lower is not null || size.Upper is null)
        {
            return size.Upper is null && !size.IsZero && !size.IsPole ? logarithms.AddApart(left, right) : size;
        }

        // Neither term outweighs the other. The sum may be c·(1 − a·xᵏ), which is a q-Pochhammer symbol, or the terms may cancel.
        var (constant, other) = forms.IsConstant(sum.Left, region) ? (sum.Left, sum.Right) : (sum.Right, sum.Left);
        if (forms.Constant(constant, region) is { MayBeZero: false } && forms.Powers(other, region) is not null
            && other.Nodes().FirstOrDefault(node => node is Binary(Operation.Power, var x, var k) && forms.IsConstant(x, region) && !forms.IsConstant(k, region)) is Binary power)
        {
            var ratio = sum.Operation == Operation.Add ? -other / constant : other / constant;
            return size with { Lower = (Of(constant, region) * Pochhammer(ratio, One, power.Left, region)).Lower };
        }

        return Limit(sum, region) is ({ IsZero: true }, var error) && (error.IsZero || error.Upper is not null) ? error : size;
    }

    private Envelope Binomial(Formula call, Formula n, Formula k, Formula q, IndexRegion region) =>
        IsNatural(n, region) ? Of(Qp(q, n, q) / Qp(q, k, q) / Qp(q, n - k, q), region)
        : IsNatural(k, region) ? Of(Summands.WriteOut(call)!, region)
        : IsNatural(-k - One, region) ? Envelope.Zero
        : Envelope.Unknown;

    private bool IsNatural(Formula n, IndexRegion region) =>
        n is Call("inf", _) || (forms.Rational(n, region) is { } p && IndexForms.HasIntegerCoefficients(p) && region.IsAtLeast(p, 0));

    private Envelope Pochhammer(Formula a, Formula n, Formula q, IndexRegion region)
    {
        var (index, isInfinite) = (forms.Rational(n, region), n is Call("inf", _));
        if (forms.Constant(q, region) is not { } radix)
        {
            return Envelope.Unknown;
        }

        if (!isInfinite && (index is null || !IndexForms.HasIntegerCoefficients(index)))
        {
            var infinity = new Call("inf", []);
            return Of(Qp(a, infinity, q) / Qp(a * q.Pow(n), infinity, q), region);
        }

        if (radix.GapToUnitCircle is not { IsZero: false } gap)
        {
            return !isInfinite && radix.Lower > Magnitude.One && !radix.Inverse().GapToUnitCircle.IsZero ? Pochhammer(a * q.Pow(n - One), n, One / q, region) : Envelope.Unknown;
        }

        if (forms.Shifted(a, q, region) is var (factor, s) && logarithms.Of(factor).Lower is { } logA && Of(q, region) is { Lower: { } logQ } size && logQ.Equals(size.Upper))
        {
            return ranges.SizesOf(factor, radix).Of(s, index, region, (logA, logQ));
        }

        // With |a| ≤ w, the logarithms of the factors add up to at most w/(1 − |q|), and to at least −1/(1 − w) times that.
        var argument = Of(a, region);
        var w = Most(argument, region);
        var most = Logarithms.Log2E * w / gap.ToDouble();
        return argument.IsZero ? Envelope.One : IsNatural(n, region) ? Envelope.Between(w < 0.99 ? -most / (1 - w) : double.NaN, most) : Envelope.Unknown;
    }
}
