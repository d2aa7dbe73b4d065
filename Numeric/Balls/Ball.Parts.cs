using AsepProofs.Symbolic;

namespace AsepProofs.Numeric.Balls;

/// <content>Functions that look at the real and imaginary parts.</content>
internal sealed partial class Ball
{
    public Ball Conjugate() => Exact is not null ? RealPart - ImaginaryUnit * ImaginaryPart : IsReal ? this : new(re, -im, exponent, radius, axes, Precision);

    /// <summary>The floor of a real number, if the whole ball has the same one.</summary>
    public Ball Floor()
    {
        if (!IsReal)
        {
            throw new UndefinedException("floor needs a real number");
        }

        if (Exact is not null)
        {
            return Constant(Exact.Real.Floor());
        }

        var floor = Constant(exponent > Precision.Bits ? 0 : re.Shift(exponent).ToBigInteger());
        return (this - floor).Sign >= 0 && (this - floor - 1).Sign < 0
            ? floor
            : throw new UndefinedException("the floor of a number that cannot be told from an integer") { MayBeRounding = true };
    }
}
