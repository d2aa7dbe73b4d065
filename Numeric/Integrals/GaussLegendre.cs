using System.Collections.Concurrent;
using AsepProofs.Numeric.Balls;

namespace AsepProofs.Numeric.Integrals;

/// <summary>The positive nodes of the Gauss-Legendre rules on [−1, 1], with their weights. A rule is computed once for all threads.</summary>
internal static class GaussLegendre
{
    public const int MostNodes = 512;

    /// <summary>
    /// Covers the error of the recurrence in fixed point, below 4n² units (Johansson and Mezzarobba, 2018), and the powers of n by which
    /// a node and its weight depend on that.
    /// </summary>
    private const int GuardBits = 96;

    private static readonly ConcurrentDictionary<(int Nodes, int Bits), (Ball Node, Ball Weight)[]> Rules = new();

    /// <summary>The next of the few even sizes that are used.</summary>
    public static int SizeFor(int nodes)
    {
        var step = nodes <= 32 ? 4 : nodes <= 64 ? 8 : nodes <= 128 ? 16 : 64;
        return (nodes + step - 1) / step * step;
    }

    /// <summary>Whether a rule is at hand must not change an outcome, so it is never charged for. One that the budget could not pay is refused.</summary>
    public static (Ball Node, Ball Weight)[] Of(int nodes, WorkingPrecision precision)
    {
        precision.Foresee(precision.ProductCost * nodes * nodes);
        return Rules.GetOrAdd((nodes, (precision.Bits + 31) / 32 * 32), key => Compute(key.Nodes, key.Bits));
    }

    private static (Ball Node, Ball Weight)[] Compute(int n, int bits)
    {
        var (precision, error) = (new WorkingPrecision(bits), new Magnitude(1, 2 - bits));
        var rule = new (Ball Node, Ball Weight)[n / 2];
        for (var k = 0; k < rule.Length; k++)
        {
            var (x, weight) = Refine(n, Guess(n, k), bits + GuardBits);
            rule[k] = (Ball.Dyadic(x >> GuardBits, -bits, error, precision), Ball.Dyadic(weight >> GuardBits - 24, -bits - 24, error.ScaleB(-24), precision));

            // The n/2 discs each hold a root, so if they are apart they hold all the positive ones.
            if (rule[k].Node.Sign != 1 || (k > 0 && (rule[k - 1].Node - rule[k].Node).Sign != 1))
            {
                throw new InvalidOperationException($"the roots of the Legendre polynomial of degree {n} were not separated");
            }
        }

        return rule;
    }

    /// <summary>The root k from the top, on a grid that hides the last bits of the cosine.</summary>
    private static long Guess(int n, int k)
    {
        var x = Math.Cos(Math.PI * (k + 0.75) / (n + 0.5));
        for (var step = 0; step < 5; step++)
        {
            var (before, value) = (1.0, x);
            for (var j = 2; j <= n; j++)
            {
                (before, value) = (value, ((2 * j - 1) * x * value - (j - 1) * before) / j);
            }

            x -= value * (1 - x * x) / (n * (before - x * value));
        }

        return (long)Math.Round(Math.ScaleB(x, 44));
    }

    /// <summary>Newton's method in fixed point. A polynomial of degree n has a root within n times Newton's step.</summary>
    private static (BigInteger Node, BigInteger Weight) Refine(int n, long guess, int bits)
    {
        var (x, one) = (new BigInteger(guess) << bits - 44, BigInteger.One << bits);
        while (true)
        {
            var (before, value) = (one, x);
            for (var j = 2; j <= n; j++)
            {
                (before, value) = (value, ((2 * j - 1) * (x * value >> bits) - (j - 1) * before) / j);
            }

            // (1 − x²)·Pₙ′ = n·(Pₙ₋₁ − x·Pₙ), and the weight is 2/((1 − x²)·Pₙ′²).
            var (gap, slope) = (one - (x * x >> bits), n * (before - (x * value >> bits)));
            var step = value * gap / slope;
            if (step.GetBitLength() < 28)
            {
                return (x, (gap << 2 * bits + 1) / (slope * slope));
            }

            x -= step;
        }
    }
}
