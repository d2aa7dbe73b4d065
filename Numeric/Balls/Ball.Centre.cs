using AsepProofs.Symbolic;

namespace AsepProofs.Numeric.Balls;

/// <content>The way back from a ball to a fraction, for searches that move a point.</content>
internal sealed partial class Ball
{
    private const int FarthestCentre = 8_000;

    /// <summary>The number if it is exact, and otherwise the midpoint; null if that is too large or too small to write out.</summary>
    public ComplexRational? Centre =>
        Exact ?? (size.IsZero ? Rational.Zero
        : Math.Abs(size.Exponent) > FarthestCentre ? null
        : ComplexRational.Of(re.Shift(Math.Max(exponent, 0)).ToBigInteger(), im.Shift(Math.Max(exponent, 0)).ToBigInteger(), BigInteger.One << (int)Math.Max(-exponent, 0)));
}
