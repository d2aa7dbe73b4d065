using AsepProofs.Numeric.Balls;

namespace AsepProofs.Numeric.Special;

/// <summary>The coefficients B₂ₙ/(2n(2n − 1)) of Stirling's series, from the tangent numbers.</summary>
internal static class Bernoulli
{
    private static BigInteger[] tangents = [];

    /// <summary>The coefficient n ≥ 1. B₂ₙ = (−1)ⁿ⁻¹·2n·Tₙ/(4ⁿ(4ⁿ − 1)).</summary>
    public static Ball Stirling(int n, WorkingPrecision precision)
    {
        // Whether the table is at hand must not change an outcome, so each coefficient is charged its share of it.
        precision.Spend(1 + (long)n * n / 500);
        var known = Volatile.Read(ref tangents);
        if (known.Length < n)
        {
            Volatile.Write(ref tangents, known = Tangents(n + n / 2 + 32));
        }

        var top = Ball.Dyadic(n % 2 == 0 ? -known[n - 1] : known[n - 1], -2L * n, default, precision);
        return top / Ball.Dyadic(((BigInteger.One << 2 * n) - 1) * (2 * n - 1), 0, default, precision);
    }

    /// <summary>1, 2, 16, 272, …, by the recurrence of Knuth and Buckholtz.</summary>
    private static BigInteger[] Tangents(int count)
    {
        var t = new BigInteger[count];
        t[0] = 1;
        for (var k = 1; k < count; k++)
        {
            t[k] = k * t[k - 1];
        }

        for (var k = 1; k < count; k++)
        {
            for (var j = k; j < count; j++)
            {
                t[j] = (j - k) * t[j - 1] + (j - k + 2) * t[j];
            }
        }

        return t;
    }
}
