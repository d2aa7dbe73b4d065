namespace AsepProofs.Numeric;

/// <summary>
/// A series ᵣφₛ that does not terminate. With x = qᵏ, the ratio of its terms is r(x) = P(x)/Q(x), where
/// P = z·(−x)^(1+s−r)·Π(1 − a·x) and Q = (1 − q·x)·Π(1 − b·x).
/// </summary>
internal sealed class BasicHypergeometric
{
    /// <summary>About how many terms of the series cost as much as one of the expansion of its tail.</summary>
    private const int TermsPerCoefficient = 2;

    private readonly Ball[] upper;
    private readonly Ball[] lower;
    private readonly Ball z;
    private readonly Ball q;
    private readonly Ball one;
    private readonly int excess;
    private readonly bool isReal;

    private BasicHypergeometric(IReadOnlyList<Ball> upper, IReadOnlyList<Ball> lower, Ball z, Ball q)
    {
        (this.upper, this.lower) = ([.. upper.Where(a => !a.IsZero)], [q, .. lower.Where(b => !b.IsZero)]);
        (this.z, this.q, one, excess) = (z.Rounded, q, z.RingOne.Rounded, 1 + lower.Count - upper.Count);
        isReal = z.IsReal && upper.Concat(this.lower).All(parameter => parameter.IsReal);
    }

    public static Ball Of(IReadOnlyList<Ball> upper, IReadOnlyList<Ball> lower, Ball z, Ball q, QPowers powers)
    {
        var last = z.IsZero ? 0 : upper.Min(powers.TerminationIndex);
        if (lower.Min(powers.TerminationIndex) is int pole && !(last <= pole))
        {
            throw new PoleException($"a pole, since a lower parameter is the base to the power {-pole}");
        }

        if (last is not null)
        {
            return QSeries.Hypergeometric(upper, lower, z, q, last.Value);
        }

        Convergence.RequireBase(q);
        return upper.Count > lower.Count + 1 ? throw Convergence.Diverges("has too many upper parameters", null, upper, q)
            : upper.Count > lower.Count && z.GapToUnitCircle.IsZero ? throw Convergence.Diverges($"needs abs(z) < 1, but its argument is {BallText.Brief(z, 6)}", z, upper, q)
            : new BasicHypergeometric(upper, lower, z, q).Sum();
    }

    /// <summary>The coefficients of a polynomial times 1 − root·t.</summary>
    private static Ball[] TimesLinear(Ball[] polynomial, Ball root) =>
        [polynomial[0], .. Enumerable.Range(1, polynomial.Length - 1).Select(i => polynomial[i] - root * polynomial[i - 1]), -(root * polynomial[^1])];

    private Ball Sum()
    {
        var bits = z.Precision.Bits;
        var reach = lower.Concat(upper).Select(parameter => parameter.Upper).Aggregate(Magnitude.One, Magnitude.Max);
        var (sum, term, x, largest) = (z.RingZero, one, one, Magnitude.One);
        for (var k = 0; !term.IsZero; k++, x *= q)
        {
            if (k % 2 == 0 && RatioBound(x.Upper) is { } ratio)
            {
                var gap = Magnitude.One.MinusDown(ratio);
                if (!gap.IsZero && term.Upper <= (largest * gap).ScaleB(-bits))
                {
                    return sum.Widened(term.Upper / gap, isReal);
                }

                // The bits that the tail must still supply, and how many each term or coefficient gives.
                var missing = bits + Math.Min(0, term.Upper.Exponent - largest.Exponent);
                var gain = -(reach * x.Upper).Log2;
                var order = gain >= 1 ? missing / gain + 2 : double.MaxValue;
                if (order * TermsPerCoefficient <= k && (gap.IsZero || -ratio.Log2 * order * TermsPerCoefficient < missing) && Tail(x, (int)Math.Max(order, 2), ratio) is { } tail)
                {
                    return sum + term * tail;
                }
            }

            sum += term;
            var (top, bottom) = (excess == 0 ? z : z * (-x).Pow(excess), one - q * x);
            foreach (var a in upper)
            {
                top *= one - a * x;
            }

            foreach (var b in lower.AsSpan(1))
            {
                bottom *= one - b * x;
            }

            term *= top / bottom;
            largest = Magnitude.Max(largest, term.Upper);
        }

        return sum;
    }

    /// <summary>At most |Q| on the disc of this radius; 0 if Q may vanish there.</summary>
    private Magnitude LeastDenominator(Magnitude radius) =>
        lower.Aggregate(Magnitude.One, (product, b) => product.TimesDown(Magnitude.One.MinusDown(b.Upper * radius)));

    /// <summary>At least |r| on the disc of this radius.</summary>
    private Magnitude? RatioBound(Magnitude radius) => LeastDenominator(radius) is { IsZero: false } bottom
        ? upper.Aggregate(z.Upper * radius.Pow(excess), (product, a) => product * (Magnitude.One + a.Upper * radius)) / bottom
        : null;

    /// <summary>
    /// The sum of all terms from x = qᵏ on, over the first of them. It is f(1), where f(t) = 1 + r(xt)·f(qt). Let g be the
    /// Taylor polynomial of f with <paramref name="order"/> terms, and R(t) = Q(xt)·(1 − g(t)) + P(xt)·g(qt) = O(t^order).
    /// Then f − g = R/Q + r·(f − g)(qt), so |f − g| ≤ sup|R/Q| / (1 − sup|r|·|q|^order).
    /// </summary>
    private Ball? Tail(Ball x, int order, Magnitude ratio)
    {
        var contraction = Magnitude.One.MinusDown(ratio * q.Upper.Pow(order));
        if (contraction.IsZero)
        {
            return null;
        }

        Ball[] top = [.. Enumerable.Repeat(z.RingZero, excess), .. upper.Aggregate((Ball[])[z * (-x).Pow(excess)], (p, a) => TimesLinear(p, a * x))];
        var bottom = lower.Aggregate((Ball[])[one], (p, b) => TimesLinear(p, b * x));
        var (g, shifted) = (new Ball[order], new Ball[order]);
        var (sum, power, residual) = (z.RingZero, one, default(Magnitude));
        for (var n = 0; n < order + Math.Max(top.Length, bottom.Length); n++)
        {
            var known = n < bottom.Length ? bottom[n] : z.RingZero;
            for (var i = Math.Max(1, n - order + 1); i <= n && i < Math.Max(top.Length, bottom.Length); i++)
            {
                known = i < top.Length ? known + top[i] * shifted[n - i] : known;
                known = i < bottom.Length ? known - bottom[i] * g[n - i] : known;
            }

            if (n < order)
            {
                g[n] = known / (one - top[0] * power);
                (shifted[n], sum, power) = (g[n] * power, sum + g[n], power * q);
            }
            else
            {
                residual += known.Upper;
            }
        }

        return sum.Widened(residual / LeastDenominator(x.Upper).TimesDown(contraction), isReal);
    }
}
