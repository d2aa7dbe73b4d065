using AsepProofs.Numeric.Balls;

namespace AsepProofs.Numeric.Integrals;

/// <summary>
/// The mean of a periodic function g(θ) by the trapezoidal rule. If |g| ≤ M on the strip |Im θ| ≤ a, then N nodes are off by at
/// most 2M/(e^(aN) − 1).
/// </summary>
internal static class Trapezoid
{
    private const double FirstHeight = 0.4;
    private const double HeightStep = 1.4;

    /// <summary>Past this many nodes for each bit, a singular point is so near that subdivision is cheaper.</summary>
    private const int MostNodesPerBit = 7;

    /// <summary>The mean, or null if it takes too many nodes.</summary>
    /// <param name="g">A function of the turn, and of its conjugate.</param>
    /// <param name="turn">The node e^(iθ).</param>
    /// <param name="pi">π.</param>
    public static Ball? Mean(Node g, Node turn, Ball pi)
    {
        var tape = new Tape(g, pi.Precision);
        if (Plan(tape, pi.Precision) is not var (count, error))
        {
            return null;
        }

        var isSymmetric = HasRealCoefficients(g, turn);
        var step = pi.ScaleB(1).Over(count);
        var root = (new Ball(ComplexRational.Of(0, 1, 1), pi.Precision) * step).Exp();
        var (sum, angle, power) = (pi.RingZero, pi.RingZero, pi.RingOne.Rounded);
        var nodes = isSymmetric ? count / 2 + 1 : count;
        for (var j = 0; j < nodes; j++, angle += step, power *= root)
        {
            var before = pi.Precision.Spent;
            var value = tape.At(angle, (turn, power));
            pi.Precision.Foresee(j == 1 ? (pi.Precision.Spent - before) * (nodes - 2) : 0);
            sum += !isSymmetric ? value : value.RealPart.ScaleB(j == 0 || 2 * j == count ? 0 : 1);
        }

        return sum.Over(count).Widened(Enclosure.MagnitudeOf(error), isSymmetric);
    }

    /// <summary>If it has, the lower half of the circle gives the conjugates of the values on the upper.</summary>
    public static bool HasRealCoefficients(Node g, Node turn)
    {
        var known = new Dictionary<Node, object> { [turn] = true };
        return g.Fold((node, left, right) => node.Value?.IsReal ?? (node.Foreign is null && left is true && right is not false), known) is true;
    }

    /// <summary>An even number of nodes, and the logarithm of their error.</summary>
    private static (int Count, double Error)? Plan(Tape tape, WorkingPrecision precision)
    {
        var typical = Enumerable.Range(0, 7).Max(j => tape.On(0.1 + 0.9 * j, 0).High);
        var (aim, most) = (typical + Quadrature.Tolerance(precision), MostNodesPerBit * precision.Bits);
        (double Count, double Height, double Bound) Try(double height)
        {
            var bound = Cover.OfStrip(tape, height, typical) + Math.Log(4);
            return (Math.Max(bound - aim, 1) / height, height, bound);
        }

        if (!double.IsFinite(typical))
        {
            return null;
        }

        var best = Try(FirstHeight);
        while (best.Count > 8 && best.Height >= FirstHeight && double.IsFinite(best.Count) && Try(best.Height * HeightStep) is var wider && wider.Count < best.Count)
        {
            best = wider;
        }

        while (best.Count > most && (typical - aim) * HeightStep / best.Height < most)
        {
            best = Try(best.Height / HeightStep);
        }

        var count = best.Count > most ? 0 : 2 * (int)Math.Ceiling(best.Count / 2);
        return count == 0 ? null : (count, best.Bound - best.Height * count + 1e-6);
    }
}
