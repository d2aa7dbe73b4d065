using AsepProofs.Symbolic;

namespace AsepProofs.Numeric.Balls;

/// <content>The ways between balls and other numbers: fractions, for searches that move a point, and doubles.</content>
internal sealed partial class Ball
{
    private const int FarthestCentre = 8_000;

    /// <summary>The number if it is exact, and otherwise the midpoint; null if that is too large or too small to write out.</summary>
    public ComplexRational? Centre =>
        Exact ?? (size.IsZero ? Rational.Zero
        : Math.Abs(size.Exponent) > FarthestCentre ? null
        : ComplexRational.Of(re.Shift(Math.Max(exponent, 0)).ToBigInteger(), im.Shift(Math.Max(exponent, 0)).ToBigInteger(), BigInteger.One << (int)Math.Max(-exponent, 0)));

    /// <summary>The midpoint in doubles, which are 0 or infinite outside their range.</summary>
    public Complex RoughCentre
    {
        get
        {
            var x = Rounded;
            var dropped = Math.Max(Math.Max(x.re.BitLength, x.im.BitLength) - 62, 0);
            var scale = (int)Math.Clamp(x.exponent + dropped, -4_000, 4_000);
            return new(Math.ScaleB(x.re.Leading(dropped), scale), Math.ScaleB(x.im.Leading(dropped), scale));
        }
    }

    /// <summary>The real ball mantissa·2^exponent ± radius.</summary>
    public static Ball Dyadic(BigInteger mantissa, long exponent, Magnitude radius, WorkingPrecision precision) =>
        new(mantissa, 0, exponent, radius, Axes.Real, precision);

    /// <summary>A finite double, with no error.</summary>
    public static Ball Of(double x, WorkingPrecision precision)
    {
        var exponent = x == 0 ? 0 : Math.ILogB(x) - 52;
        return Dyadic((long)Math.ScaleB(x, -exponent), exponent, default, precision);
    }

    /// <summary>A disc about a pair of finite doubles.</summary>
    public static Ball Disc(Complex centre, Magnitude radius, WorkingPrecision precision) =>
        (Of(centre.Real, precision) + Of(centre.Imaginary, precision) * new Ball(ComplexRational.Of(0, 1, 1), precision)).Widened(radius, isReal: false);
}
