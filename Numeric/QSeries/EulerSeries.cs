using AsepProofs.Numeric.Balls;

namespace AsepProofs.Numeric.QSeries;

/// <summary>(x;q)∞ at many x for one q: the factors in which x is large, and then Σ (−x)ᵏ·q^(k(k−1)/2)/(q;q)ₖ with tabled coefficients.</summary>
internal sealed class EulerSeries
{
    private readonly List<Ball> coefficients = [];
    private readonly Ball q;

    /// <summary>Up to this |x|, the terms cancel by a few bits at most.</summary>
    private readonly Magnitude reach;

    private readonly Magnitude rest;

    public EulerSeries(Ball q)
    {
        var gap = Convergence.RequireBase(q);
        (this.q, reach) = (q.Rounded, gap.ScaleB(1));
        var (coefficient, power, size) = (q.RingOne.Rounded, q.RingOne.Rounded, Magnitude.One);
        while (true)
        {
            // The ratio of terms is at most |q|ᵏ·reach/(1 − |q|ᵏ⁺¹) from here on.
            var next = power * this.q;
            rest = (coefficient.Upper * size).ScaleB(1);
            if (rest <= new Magnitude(1, -q.Precision.Bits) && (power.Upper * reach).ScaleB(1) <= Magnitude.One.MinusDown(next.Upper))
            {
                return;
            }

            coefficients.Add(coefficient);
            (coefficient, power, size) = (coefficient * power / (next - 1), next, size * reach);
        }
    }

    public Ball At(Ball x)
    {
        var (one, sum) = (coefficients[0], coefficients[^1]);
        var product = one;
        for (; x.Upper > reach; x *= q)
        {
            product *= one - x;
        }

        for (var k = coefficients.Count - 2; k >= 0; k--)
        {
            sum = sum * x + coefficients[k];
        }

        return product * sum.Widened(rest, x.IsReal && q.IsReal);
    }
}
