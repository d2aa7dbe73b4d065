using AsepProofs.Numeric.Balls;
using AsepProofs.Symbolic;

namespace AsepProofs.Numeric.Special;

/// <summary>Γ(z) by Stirling's series, after a shift to large z or a reflection.</summary>
internal static class GammaFunction
{
    public static Ball Of(Ball z) => Reciprocal(z) is { MayBeZero: false } reciprocal ? reciprocal.Inverse()
        : throw new PoleException("the argument of Gamma cannot be told from a pole") { MayBeRounding = true };

    /// <summary>1/Γ(z), which is entire.</summary>
    public static Ball Reciprocal(Ball z)
    {
        if (z.Exact is { Im.IsZero: true, Denominator.IsOne: true, Re.Sign: <= 0 })
        {
            return z.RingZero;
        }

        var start = z.Precision.Bits / (z.Precision.Bits < 2_000 ? 4 : 1) + 10;
        if ((z + start).Sign < 0)
        {
            // 1/Γ(z) = Γ(1 − z)·sin(πz)/π, where the whole part of an exact z leaves the sine exactly.
            var pi = z.Precision.Pi;
            var turns = z.Exact is { } exact ? z.Constant((exact.Real / 2).Floor() * 2) : z.RingZero;
            return (pi * (z - turns)).Sin() / (pi * Reciprocal(1 - z));
        }

        if (z.Radius > Magnitude.One.ScaleB(3))
        {
            throw new UndefinedException("the argument of Gamma is lost to rounding") { MayBeRounding = true };
        }

        var (product, one) = (z.RingOne.Rounded, z.RingOne);
        for (; z.Lower < new Magnitude(start) || z.Sign is not > 0; z += one)
        {
            product *= z.Rounded;
        }

        return product * (-Logarithm(z.Rounded)).Exp();
    }

    /// <summary>For Re z > 0, the rest of the series is at most sec²ⁿ(arg z/2) ≤ 2ⁿ times its first term n.</summary>
    private static Ball Logarithm(Ball z)
    {
        var precision = z.Precision;
        var sum = (z - z.Constant(new(1, 2))) * z.Log() - z + precision.LogOfTwoPi.ScaleB(-1);
        var power = z.Inverse();
        var square = power * power;
        for (var n = 1; ; n++, power *= square)
        {
            var term = Bernoulli.Stirling(n, precision) * power;
            if (term.Upper.ScaleB(z.IsReal ? 0 : n) is var rest && (rest.Exponent < -precision.Bits || n > precision.Bits / 2))
            {
                return sum.Widened(rest, z.IsReal);
            }

            sum += term;
        }
    }
}
