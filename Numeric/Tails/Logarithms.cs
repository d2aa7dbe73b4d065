using AsepProofs.Numeric.Balls;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Numeric.Tails;

/// <summary>
/// Gives log₂|x| a name for each ball x, and bounds polynomials in those names. They stay symbols until the last moment,
/// so that |q|^(k²)·|q|^(−k²) is exactly 1: the least rounding error times k² would spoil every bound.
/// </summary>
internal sealed class Logarithms
{
    /// <summary>At least log₂ e.</summary>
    public const double Log2E = 1.4427;

    private const int FractionBits = 44;

    private readonly Dictionary<object, string> names = [];
    private readonly Dictionary<string, (double Low, double High)> values = [];

    /// <summary>A constant that is above x by more than the rounding errors of a few operations on doubles.</summary>
    public static Polynomial Above(double x) =>
        Polynomial.Of(new Rational((BigInteger)Math.Ceiling(Math.ScaleB(x + Math.ScaleB(Math.Abs(x) + 1, -FractionBits), FractionBits)), BigInteger.One << FractionBits));

    /// <summary>The size of a constant.</summary>
    public Envelope Of(Ball x)
    {
        if (x.MayBeZero)
        {
            return x.IsZero ? Envelope.Zero : Envelope.Between(double.NegativeInfinity, x.Upper.Log2);
        }

        // Fractions of equal or reciprocal modulus share a name.
        var (key, sign) = x.Exact?.Norm is { } norm ? (norm > 1 ? norm.Inverse() : norm, -norm.CompareTo(1)) : ((object)x, 1);
        if (!names.TryGetValue(key, out var name))
        {
            names[key] = name = $"L{names.Count}";
            values[name] = sign > 0 ? (x.Lower.Log2, x.Upper.Log2) : (-x.Upper.Log2, -x.Lower.Log2);
        }

        return Envelope.Exactly(Polynomial.Of(sign, Monomial.Of(name)));
    }

    /// <summary>At least the polynomial on the whole region; null if no bound is found.</summary>
    public double? Most(Polynomial? log, IndexRegion region) =>
        log is not null && region.Least(-RoundUp(log)) is { } least && -least.ToDouble() is var most && double.IsFinite(most) ? most + Math.ScaleB(Math.Abs(most), -50) : null;

    /// <summary>The size of a sum of two terms. It has a lower bound only where one of them outweighs the other.</summary>
    public Envelope Add(Envelope a, Envelope b, IndexRegion region)
    {
        if (a.IsZero || b.IsZero || a.Upper is null || b.Upper is null)
        {
            return a.IsZero ? b : b.IsZero ? a : Envelope.Unknown;
        }

        Polynomial? Upper(Envelope large, Envelope small) =>
            Most(small.Upper! - large.Upper!, region) is double ratio ? large.Upper! + Above(ratio > 64 ? ratio + 1 : (Magnitude.One + Magnitude.Exp2(ratio)).Log2) : null;
        Polynomial? Lower(Envelope large, Envelope small) =>
            large.Lower is not null && Most(small.Upper! - large.Lower, region) is double ratio && LogGeometric(ratio) is double loss ? large.Lower - Above(loss) : null;
        return new(Upper(a, b) ?? Upper(b, a), Lower(a, b) ?? Lower(b, a));
    }

    /// <summary>The size of a sum of two terms of which neither outweighs the other, as zᵏ + z⁻ᵏ near the unit circle.</summary>
    public Envelope AddApart(Envelope a, Envelope b)
    {
        if (a.Upper is null || b.Upper is null)
        {
            return Envelope.Unknown;
        }

        var first = RoundUp(a.Upper);
        var excess = (RoundUp(b.Upper) - first).Terms.Where(term => term.Value.Sign > 0);
        return new(excess.Aggregate(first + 1, (sum, term) => sum + Polynomial.Of(term.Value, term.Key)), null);
    }

    /// <summary>An upper bound on log₂ Σ 2^log over the innermost index, in terms of the others; null if none is found.</summary>
    /// <param name="log">Bounds the terms.</param>
    /// <param name="region">The indices.</param>
    /// <param name="slack">The rate, in bits for each step, at which the bound may overstate a growth that is only polynomial.</param>
    public Polynomial? SumOverInnermost(Polynomial log, IndexRegion region, double slack)
    {
        // With t(u) ≤ C·2^(−δu), the sum is at most C/(1 − 2^−δ). A finite sum may be largest at either end.
        var u = region.Counter;
        Polynomial[] directions = region.Last is { } last ? [log, log.Evaluate(name => Polynomial.Variable(name) is var v && v.Equals(u) ? last - u : v, Polynomial.One)] : [log];
        foreach (var (first, slope) in directions.Select(region.Split))
        {
            if (Most(slope, region) is double rate && LogGeometric(rate) is double sum && (region.Last is null || rate < -slack))
            {
                return first + Above(sum);
            }

            if (Most(u * (slope + Above(slack)), region) is double peak)
            {
                return first + Above(peak + LogGeometric(-slack)!.Value);
            }
        }

        var (start, rise) = region.Split(log);
        return region.LeastOverInnermost(-u * (RoundUp(rise) + Above(slack))) is { } least ? start - least + Above(LogGeometric(-slack)!.Value) : null;
    }

    /// <summary>At least log₂ 1/(1 − 2^rate); null unless the rate is negative.</summary>
    private static double? LogGeometric(double rate) => rate < 0 && Magnitude.One.MinusDown(Magnitude.Exp2(rate)) is { IsZero: false } gap ? -gap.Log2 : null;

    /// <summary>With numbers for the logarithms. No counter is negative, so rounding each coefficient up gives an upper bound.</summary>
    private Polynomial RoundUp(Polynomial log)
    {
        var coefficients = new Dictionary<Monomial, double>();
        var rounded = IndexRegion.Zero;
        foreach (var (monomial, coefficient) in log.Terms)
        {
            if (monomial.Powers is [.., (var name, _)] && values.TryGetValue(name, out var value))
            {
                var (factor, counters) = (coefficient.ToDouble(), monomial / Monomial.Of(name));
                var bound = factor > 0 ? value.High : value.Low;
                var sum = coefficients.GetValueOrDefault(counters);
                coefficients[counters] = sum + factor * bound + Math.ScaleB(Math.Abs(factor) * (1 + Math.Abs(bound)) + Math.Abs(sum), -48);
            }
            else
            {
                rounded += Polynomial.Of(coefficient, monomial);
            }
        }

        return coefficients.Aggregate(rounded, (sum, term) => sum + Above(double.IsFinite(term.Value) ? term.Value : throw Magnitude.OutOfRange()) * Polynomial.Of(1, term.Key));
    }
}
