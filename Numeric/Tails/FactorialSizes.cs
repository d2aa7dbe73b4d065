using AsepProofs.Numeric.Balls;
using AsepProofs.Numeric.Special;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Numeric.Tails;

/// <summary>
/// Bounds the factorials, rising factorials and binomials of one product together, since each alone grows faster than any
/// geometric series. All are first brought to powers of factorials, times something that grows only like a polynomial.
/// </summary>
/// <param name="forms">Reads their arguments.</param>
/// <param name="region">The indices.</param>
/// <param name="distance">About how far out the region starts.</param>
internal sealed class FactorialSizes(IndexForms forms, IndexRegion region, int distance)
{
    /// <summary>More than the rounding errors of the sums of logarithms below, for each step of an index.</summary>
    private const double Rounding = 1e-9;

    private const int LargestStep = 64;
    private const int LargestParameter = 2_000;

    private static readonly Formula One = Formula.Of(1);

    /// <summary>The power of n! for each n.</summary>
    private readonly Dictionary<Polynomial, int> powers = [];

    /// <summary>Whether the formula is a product with a factor of this kind that depends on an index.</summary>
    public static bool Occur(Formula formula, IndexForms forms, IndexRegion region) => formula switch
    {
        Call("factorial" or "rising" or "binom" or "kdelta" or "Gamma", _) => !forms.IsConstant(formula, region),
        Negation or Binary { Operation: Operation.Multiply or Operation.Divide } => formula.Children.Any(child => Occur(child, forms, region)),
        Binary(Operation.Power, var a, Number { Value.IsInteger: true } power) => power.Value <= LargestStep && Occur(a, forms, region),
        _ => false,
    };

    /// <summary>The size of such a product, given those of its other factors.</summary>
    public Envelope Of(Formula product, Func<Formula, Envelope> other)
    {
        var size = Collect(product, 1, other);
        var rays = powers.Where(power => power.Value != 0).ToLookup(power => FarCounter(power.Key), power => (N: power.Key, Power: power.Value));
        return rays.Aggregate(size, (total, ray) => total * (ray.Key is null
            ? ray.Aggregate(Envelope.One, (part, factor) => part * Raised(Alone(factor.N), factor.Power))
            : Together([.. ray], ray.Key)));
    }

    private static double Constant(Polynomial p) => p.Terms.GetValueOrDefault(Monomial.One).ToDouble();

    /// <summary>Stirling's formula for log₂ n!, which for n ≥ 1 is off by less than 1/8.</summary>
    private static double Stirling(double n) => n * Math.Log2(n / Math.E) + Math.Log2(2 * Math.PI * n) / 2;

    /// <summary>At least log₂ p, by the tangent at x.</summary>
    private static Polynomial LogAbove(Polynomial p, double x) => Logarithms.Above(Math.Log2(x / Math.E)) + p * Logarithms.Above(Logarithms.Log2E / x);

    /// <summary>
    /// At least log₂ Π nᵢ!^eᵢ, where nᵢ = cᵢ + mᵢu. A step of u multiplies it by factors (mu + c)^e, each of which lies between
    /// m(u + U) and c/(mU) times that, for the least U of the c/m.
    /// </summary>
    private static Polynomial Above(List<(Polynomial N, int Power)> factors, Monomial counter)
    {
        var steps = (
            from factor in factors
            let m = (int)factor.N.Terms[counter].Numerator
            from j in Enumerable.Range(1, m)
            select (Slope: m, Offset: (Constant(factor.N) + j) / m, factor.Power)).ToList();
        var (least, degree, u) = (steps.Min(step => step.Offset), steps.Sum(step => step.Power), Polynomial.Of(1, counter));
        var start = factors.Sum(factor => factor.Power * Stirling(Constant(factor.N)) + Math.Abs(factor.Power));
        var rate = degree * Math.Log2(least) + steps.Sum(step => step.Power * Math.Log2(step.Slope * (step.Power > 0 ? step.Offset / least : 1)) + Math.Abs(step.Power) * Rounding);
        var linear = Logarithms.Above(start) + u * Logarithms.Above(rate);
        return degree <= 0 ? linear : linear + u * u * Logarithms.Above(degree * Logarithms.Log2E / (2 * least));
    }

    private static Envelope Together(List<(Polynomial N, int Power)> factors, Monomial counter) =>
        new(Above(factors, counter), -Above(factors.ConvertAll(factor => (factor.N, -factor.Power)), counter));

    /// <summary>The u of n = c + mu with m > 0 and c well above 0.</summary>
    private static Monomial? FarCounter(Polynomial n) =>
        n.Terms.Keys.Where(monomial => !monomial.Equals(Monomial.One)).ToList() is [{ Powers: [(_, 1)] } counter]
        && n.Terms[counter] > 0 && n.Terms[counter] <= LargestStep && Constant(n) is >= 8 and <= Limits.Index ? counter : null;

    private Envelope Raised(Envelope size, int power) => (power < 0 ? size.Reciprocal : size).Pow(Polynomial.Of(Math.Abs(power)), region);

    private Polynomial? Integer(Formula formula) => forms.Rational(formula, region) is { } p && IndexForms.HasIntegerCoefficients(p) ? p : null;

    private Envelope Collect(Formula factor, int power, Func<Formula, Envelope> other) => factor switch
    {
        _ when !Occur(factor, forms, region) => Raised(other(factor), power),
        _ when Math.Abs(power) > LargestStep => Envelope.Unknown,
        Negation negation => Collect(negation.Operand, power, other),
        Binary(Operation.Multiply, var a, var b) => Collect(a, power, other) * Collect(b, power, other),
        Binary(Operation.Divide, var a, var b) => Collect(a, power, other) * Collect(b, -power, other),
        Binary(_, var a, Number times) => times.Value.IsZero ? Envelope.Unknown : Collect(a, power * (int)times.Value.Numerator, other),
        Call("factorial", [var n]) => Factorial(Integer(n), power),
        Call("rising", [var a, var n]) => Rising(a, n, power),
        Call("Gamma", [var z]) => Gamma(z, power),
        Call("binom", [var n, var k]) => Binomial(n, k, power),
        Call(_, [var m, var n]) => Raised(Integer(m - n) is { } gap && (region.IsAtLeast(gap, 1) || region.IsAtLeast(-gap, 1)) ? Envelope.Zero : Envelope.One.UpperOnly, power),
        _ => Envelope.Unknown,
    };

    /// <summary>Only factorials that are at no pole may cancel.</summary>
    private Envelope Factorial(Polynomial? n, int power)
    {
        if (n is null || !region.IsAtLeast(n, 0))
        {
            return n is null ? Envelope.Unknown : Raised(region.IsAtLeast(-n, 1) ? Envelope.Pole : Alone(n) with { Upper = null }, power);
        }

        powers[n] = powers.GetValueOrDefault(n) + power;
        return Envelope.One;
    }

    /// <summary>xⁿ/eˣ ≤ n! ≤ nⁿ, for any x > 0.</summary>
    private Envelope Alone(Polynomial n)
    {
        var log = (int)Math.Ceiling(Math.Log2(distance) / 2) + 2;
        var x = Math.ScaleB(1, log);
        return new(n * LogAbove(n, x), log * n - Logarithms.Above(x * Logarithms.Log2E));
    }

    private Envelope Binomial(Formula top, Formula bottom, int power)
    {
        if (Integer(bottom) is not { } k)
        {
            return Envelope.Unknown;
        }

        var n = Integer(top) is { } whole && region.IsAtLeast(whole, 0) ? whole : null;
        if (region.IsAtLeast(-k, 1) || (n is not null && region.IsAtLeast(k - n, 1)))
        {
            return Raised(Envelope.Zero, power);
        }

        // 1 ≤ binom(n, k) ≤ 2ⁿ serves where k runs over a whole row.
        var isInside = n is not null && region.IsAtLeast(k, 0) && region.IsAtLeast(n - k, 0);
        return n is not null && !(isInside && (k.AsConstant is not null || (n - k).AsConstant is not null || FarCounter(k) is not null))
            ? Raised(new(n, isInside ? IndexRegion.Zero : null), power)
            : Rising(forms.IsConstant(top, region) ? -top : top - bottom + One, bottom, power) * Factorial(k, -power);
    }

    /// <summary>(a + s)ₙ = (a)ₛ₊ₙ/(a)ₛ, where the integer s holds what depends on the indices.</summary>
    private Envelope Rising(Formula first, Formula count, int power)
    {
        if (Integer(count) is not { } n || !region.IsAtLeast(n, 0))
        {
            return Envelope.Unknown;
        }

        if (forms.Constant(first, region) is { } constant)
        {
            return Rising(constant, n, power);
        }

        return Shifted(first) is var (a, s) ? Rising(a, s + n, power) * Rising(a, s, -power) : Envelope.Unknown;
    }

    /// <summary>Γ(a + s) = Γ(a)·(a)ₛ.</summary>
    private Envelope Gamma(Formula z, int power) => Shifted(z) is var (a, s) && GammaFunction.Reciprocal(a) is { MayBeZero: false } reciprocal
        ? Raised(Envelope.Between(-reciprocal.Upper.Log2, -reciprocal.Lower.Log2), power) * Rising(a, s, power)
        : Envelope.Unknown;

    /// <summary>A formula as a constant a plus an integer s ≥ 0.</summary>
    private (Ball A, Polynomial S)? Shifted(Formula first)
    {
        if (forms.Complex(first, region) is not { } parts || parts.Exists(part => !part.Factor.IsOne && part.Polynomial.AsConstant is null))
        {
            return null;
        }

        var rational = parts.Where(part => part.Factor.IsOne).Aggregate(IndexRegion.Zero, (sum, part) => sum + part.Polynomial);
        var one = forms.Constant(One, region)!;
        var start = rational.Terms.GetValueOrDefault(Monomial.One);
        var offset = start.IsInteger ? Rational.One : start - start.Floor();
        var s = rational - Polynomial.Of(offset);
        var a = parts.Where(part => !part.Factor.IsOne).Aggregate(one.Constant(offset), (sum, part) => sum + part.Factor * one.Constant(part.Polynomial.AsConstant!.Value));
        return IndexForms.HasIntegerCoefficients(s) && region.IsAtLeast(s, 0) ? (a, s) : null;
    }

    /// <summary>
    /// With A ≥ |a|, each |a + j|/(j + 1) is at most ((j + 2)/(j + 1))^A, and from j + 1 ≥ 2(A + 1) on at least ((j + 1)/j)^(−2(A + 1)).
    /// So |(a)ₙ|/n! lies between two powers of n + 1.
    /// </summary>
    private Envelope Rising(Ball a, Polynomial n, int power)
    {
        if (a.IsOne)
        {
            return Factorial(n, power);
        }

        var most = (int)Math.Ceiling(Math.Min(a.Upper.ToDouble(), LargestParameter + 1));
        if (most > LargestParameter)
        {
            return Envelope.Unknown;
        }

        var early = Enumerable.Range(0, 2 * (most + 1)).Select(j => (a + j) / (j + 1)).ToList();
        if (early.FindIndex(factor => factor.IsZero) is >= 0 and var zero && region.IsAtLeast(n, zero + 1))
        {
            return Raised(Envelope.Zero, power);
        }

        var log = LogAbove(n + 1, Math.Max(distance, Constant(n)));
        var lower = early.Exists(factor => factor.MayBeZero) ? null : -Logarithms.Above(1 - early.Sum(factor => Math.Min(0, factor.Lower.Log2))) - 2 * (most + 1) * log;
        return Raised(new(most * log, lower), power) * Factorial(n, power);
    }
}
