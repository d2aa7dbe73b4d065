using AsepProofs.Numeric.Balls;
using AsepProofs.Symbolic;

namespace AsepProofs.Numeric.Special;

/// <summary>A series ₚF_q that does not terminate. Its tail is bounded by a geometric series, or expanded by <see cref="TermRatio"/>.</summary>
internal static class HypergeometricSeries
{
    /// <param name="upper">None is known to be an integer ≤ 0.</param>
    /// <param name="lower">Nor is any of these.</param>
    /// <param name="z">The argument.</param>
    /// <param name="isOnCircle">Whether |z| is known to be 1.</param>
    /// <param name="onlyJudges">Whether to stop once the series is known to converge, with a wide ball.</param>
    public static Ball Of(IReadOnlyList<Ball> upper, IReadOnlyList<Ball> lower, Ball z, bool isOnCircle, bool onlyJudges)
    {
        var one = z.RingOne;
        Ball[] bottom = [.. lower, one];
        var ratio = upper.Count == bottom.Length ? new TermRatio(z, BallPolynomial.WithShifts(upper, one), BallPolynomial.WithShifts(bottom, one)) : null;
        RequireConvergence(upper, bottom, z, isOnCircle, ratio);
        if (onlyJudges)
        {
            return one.Widened(new(1, 32), isReal: false);
        }

        // The expansion of the tail starts to work at about bits/|1 − z| terms.
        var bits = z.Precision.Bits;
        var isSlow = ratio is not null && (isOnCircle || (z.Lower > new Magnitude(0.9) && (1 - z).Lower > z.GapToUnitCircle.ScaleB(2)));
        var (sum, term, largest, nextTry) = (one.RingZero, one.Rounded, Magnitude.One, bits);
        var isReal = upper.Concat(lower).Append(z).All(parameter => parameter.IsReal);
        for (var k = 0; !term.IsZero; k++)
        {
            var tolerance = largest.ScaleB(-bits);
            if (k % 4 == 0 && term.Upper <= tolerance && RatioBound(upper, bottom, z, k) is { } bound
                && Magnitude.One.MinusDown(bound) is { IsZero: false } gap && term.Upper <= tolerance.TimesDown(gap))
            {
                return sum.Widened(term.Upper / gap, isReal);
            }

            if (isSlow && k == nextTry)
            {
                if (ratio!.IsSettledAt(k) && ratio.Tail(k, tolerance / term.Upper) is { } tail)
                {
                    return sum + term * tail;
                }

                nextTry = k < Limits.Index ? 2 * k : throw new BudgetException("it needs more work than the limit allows");
            }

            var index = one.Constant(k).Rounded;
            sum += term;
            term = upper.Aggregate(term * z, (product, a) => product * (a + index)) / bottom.Select(b => b + index).Aggregate((a, b) => a * b);
            largest = Magnitude.Max(largest, term.Upper);
        }

        return sum;
    }

    private static void RequireConvergence(IReadOnlyList<Ball> upper, Ball[] bottom, Ball z, bool isOnCircle, TermRatio? ratio)
    {
        var (reason, mayBeRounding) = ratio switch
        {
            null => (upper.Count > bottom.Length ? "has too many upper parameters" : null, false),
            _ when isOnCircle => (
                ratio.Excess.Sign < 0 ? null : $"needs Re(sum of lower - sum of upper) > {(z.IsOne ? 0 : -1)} at this argument",
                ratio.Excess.Sign is null),
            _ => (z.GapToUnitCircle.IsZero ? $"needs abs(z) <= 1, but its argument is {BallText.Brief(z, 6)}" : null, (1 - z.Norm()).Sign is null),
        };
        if (reason is not null)
        {
            var mayTerminate = upper.Any(a => a.Exact is null && a.Sign is not > 0 && (a.Precision.Pi * a).Sin().MayBeZero);
            throw new DivergenceException($"the series diverges, since it does not terminate and {reason}") { MayBeRounding = mayBeRounding || mayTerminate };
        }
    }

    /// <summary>At least the ratio of terms from k on, by |(a + k)/(b + k)| ≤ 1 + |a − b|/|b + k|; null while some b + k may yet shrink.</summary>
    private static Magnitude? RatioBound(IReadOnlyList<Ball> upper, Ball[] bottom, Ball z, int k)
    {
        var bound = z.Upper;
        foreach (var (i, b) in bottom.Index())
        {
            if (b + k is not { Sign: > 0, Lower: { IsZero: false } least })
            {
                return null;
            }

            bound = i < upper.Count ? bound * (Magnitude.One + (upper[i] - b).Upper / least) : bound / least;
        }

        return bound;
    }
}
