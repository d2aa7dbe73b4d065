using AsepProofs.Numeric.Balls;

namespace AsepProofs.Numeric.Special;

/// <summary>The ratio t(k + 1)/t(k) = z·P(k)/Q(k) of a hypergeometric series, for monic P and Q of one degree and |z| ≤ 1.</summary>
internal sealed record TermRatio(Ball Z, BallPolynomial P, BallPolynomial Q)
{
    private static readonly Magnitude Half = new(0.5);

    /// <summary>The terms behave as zᵏ·k to this power.</summary>
    public Ball Power => P[Degree - 1] - Q[Degree - 1];

    /// <summary>On the unit circle, the series converges if the real part of this is negative, and otherwise diverges.</summary>
    public Ball Excess => Z.IsOne ? Power + 1 : Power;

    private int Degree => Q.Degree;

    /// <summary>Whether P and Q are within a half of their leading terms from this index on.</summary>
    public bool IsSettledAt(int start) => start > 0 && P.Below(Degree, start) <= Half && Q.Below(Degree, start) <= Half;

    /// <summary>
    /// The sum of the terms from a settled index N on, over the first of them, for a series that converges; null if N is too small
    /// for the tolerance. For any g, it is g(N) + Σ t(k)/t(N)·r(k)/Q(k), where r(k) = Q(k) + zP(k)·g(k + 1) − Q(k)·g(k).
    /// Here g is a factorial series Σ cⱼφⱼ in φⱼ(k) = Γ(k)/Γ(k + j), in which each cⱼ cancels the largest term of r.
    /// </summary>
    public Ball? Tail(int start, Magnitude tolerance)
    {
        var (one, first, lead) = (Z.RingOne, Z.IsOne ? -1 : 0, Z.IsOne ? 1 : 0);

        // The residual holds the coefficients of φ from the index j − Degree + lead on.
        var residual = Times(Q, [one], 0).Concat([one.RingZero, one.RingZero]).ToArray();
        var (sum, basis) = (one.RingZero, one.Constant(Z.IsOne ? start - 1 : 1).Rounded);
        var (least, growth) = (Magnitude.One.MinusDown(Q.Below(Degree, start)), GrowthFrom(start));
        for (var j = first; j < start + Degree; j++)
        {
            // φⱼ(k + 1) = φⱼ(k) − j·φⱼ₊₁(k).
            var image = Times(P, [Z, -j * Z], j).Zip(Times(Q, [one, one.RingZero], j), (a, b) => a - b).Skip(lead).ToArray();
            if (image[0].MayBeZero)
            {
                return null;
            }

            var c = -residual[0].Rounded / image[0];
            residual = [.. Enumerable.Range(1, Degree + 1).Select(i => i < image.Length ? residual[i] + c * image[i] : residual[i]), one.RingZero];
            (sum, basis) = (sum + c * basis, basis.Over(start + j));
            if (Remainder(residual, j + 1 - Degree + lead, start, growth) / least is { } error && error <= tolerance)
            {
                return sum.Widened(error, Z.IsReal && sum.IsReal && residual.All(r => r.IsReal));
            }
        }

        return null;
    }

    /// <summary>A polynomial times Σ cᵢφ(lowest + i), from the index lowest − degree on. It uses k·φⱼ = φⱼ₋₁ − (j − 1)·φⱼ.</summary>
    private static Ball[] Times(BallPolynomial polynomial, Ball[] series, int lowest)
    {
        var product = series;
        for (var done = 1; done <= polynomial.Degree; done++)
        {
            var next = new Ball[product.Length + 1];
            for (var i = 0; i < next.Length; i++)
            {
                var shifted = i < product.Length ? product[i] : series[0].RingZero;
                var scaled = i > 0 ? shifted - (lowest - done + i - 1) * product[i - 1] : shifted;
                next[i] = i >= done ? scaled + polynomial[polynomial.Degree - done] * series[i - done] : scaled;
            }

            product = next;
        }

        return product;
    }

    /// <summary>An A with |P(k)/Q(k)| ≤ 1 + A/k from start on.</summary>
    private double GrowthFrom(int start) =>
        ((P + -Q).Below(Degree, start) * new Magnitude(start) / Magnitude.One.MinusDown(Q.Below(Degree, start))).ToDouble();

    /// <summary>
    /// At least Σ |t(k)/t(N)|·|r(k)|/k^Degree over k ≥ N, or null. The part with φᵢ has ratios of at most (k + A)/(k + i), so by
    /// Gauss's sum it is at most (N + i − 1)/(i − A − 1) times its first term.
    /// </summary>
    private Magnitude? Remainder(Ball[] residual, int lowest, int start, double growth)
    {
        if (lowest < growth + 3)
        {
            return null;
        }

        // φᵢ(N) ≤ N⁻ⁱ.
        var inverse = Magnitude.One / new Magnitude(start);
        var first = Enumerable.Reverse(residual).Aggregate(default(Magnitude), (sum, r) => sum * inverse + r.Upper) * inverse.Pow(lowest + Degree);
        return first * new Magnitude(start + lowest);
    }
}
