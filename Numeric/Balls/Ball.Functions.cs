using AsepProofs.Numeric.Kernels;
using AsepProofs.Symbolic;

namespace AsepProofs.Numeric.Balls;

/// <content>The elementary functions, on their principal branches. A root of a fraction is exact where it is a fraction.</content>
internal sealed partial class Ball
{
    /// <summary>The bits before the point of the imaginary part of an exponent.</summary>
    private const int LongestAngle = 10_000;

    private const int HighestExactRoot = 64;

    /// <summary>At most 1 − |z|, and not 0 if the ball shows that |z| &lt; 1, however narrowly.</summary>
    public Magnitude GapToUnitCircle =>
        Magnitude.One.MinusDown(Upper) is { IsZero: false, Exponent: > -30 } gap ? gap
        : 1 - Norm() is { Sign: 1 } excess ? excess.Lower.ScaleB(-1)
        : default;

    /// <summary>|z|².</summary>
    public Ball Norm() => Exact is not null ? Constant(Exact.Norm) : RealPart * RealPart + ImaginaryPart * ImaginaryPart;

    public Ball Abs()
    {
        if (IsReal && Sign is int sign)
        {
            return sign < 0 ? -this : this;
        }

        if (Exact is not null && ExactRoot(Exact.Norm, 2) is { } modulus)
        {
            return Constant(modulus);
        }

        var x = Rounded;
        return x.RootOf(x.MidpointNorm().ToBigInteger(), 2 * x.exponent).Widened(x.radius, isReal: true);
    }

    public Ball Sqrt()
    {
        if (Exact is not null && ExactRoot(Exact.Norm, 2) is { } modulus
            && ExactRoot((modulus + Exact.Real) / 2, 2) is { } a && ExactRoot((modulus - Exact.Real) / 2, 2) is { } b)
        {
            return Constant(a) + ImaginaryUnit * Constant(Exact.Im.Sign < 0 ? -b : b);
        }

        if (MayBeZero)
        {
            return Constant(0).Widened(Upper.Sqrt(), isReal: false);
        }

        if (!IsReal)
        {
            return Log().ScaleB(-1).Exp();
        }

        // |√x − √m| ≤ r/√m
        var x = Rounded;
        var root = x.RootOf(x.re.Abs().ToBigInteger(), x.exponent);
        root = root.Widened(x.radius / root.Lower, isReal: true);
        return x.re.Sign < 0 ? ImaginaryUnit * root : root;
    }

    public Ball Exp()
    {
        if (IsZero)
        {
            return Constant(1);
        }

        // A large imaginary part only turns the value round, at one squaring for each of its bits.
        var real = Upper.Exponent >= 40 ? RealPart : this;
        if (real.Upper.Exponent >= 40 || Radius.Exponent >= 4 || Upper.Exponent > LongestAngle)
        {
            throw real.Lower.Exponent >= 39 ? Magnitude.OutOfRange()
                : Lower.Exponent >= LongestAngle ? new LimitException("an angle is above 10^3000, which is the limit")
                : new UndefinedException("an exponent is lost to rounding") { MayBeRounding = true };
        }

        // Each squaring doubles the relative error, so the series is summed with as many more bits.
        var halvings = (int)Math.Max(0, Upper.Exponent + 1 + (int)Math.Sqrt(Precision.Bits / 2.0));
        var wide = new WorkingPrecision(Precision.Bits + halvings + 8);
        var x = (Upper.Exponent >= 20 ? At(wide).Rounded : Rounded.At(wide)).ScaleB(-halvings);
        var (sum, term) = (x.RingOne, x);
        for (var n = 2; term.Upper.Exponent > -wide.Bits; n++)
        {
            (sum, term) = (sum + term, (term * x).Over(n));
        }

        sum = sum.Widened(term.Upper.ScaleB(1), IsReal);
        for (var i = 0; i < halvings; i++)
        {
            sum *= sum;
        }

        Precision.Spend(wide.Spent);
        return sum.At(Precision);
    }

    public Ball Sin() => IsReal ? Turn(1).ImaginaryPart : (Turn(-1) - Turn(1)) * ImaginaryUnit / 2;

    public Ball Cos() => IsReal ? Turn(1).RealPart : (Turn(1) + Turn(-1)) / 2;

    public Ball Log()
    {
        if (IsOne)
        {
            return Constant(0);
        }

        if (MayBeZero)
        {
            throw new PoleException(IsZero ? "the logarithm of zero" : "the logarithm of a number that cannot be told from zero") { MayBeRounding = !IsZero };
        }

        var x = Rounded;
        if (!IsReal && x.re.Sign < 0 && x.ImaginaryPart.MayBeZero)
        {
            throw new UndefinedException("a number cannot be told from the negative real axis, where the branch cut lies") { MayBeRounding = true };
        }

        // Any guess y would do: log x = y + 2·atanh(t) with t = (x − e^y)/(x + e^y). The grid hides the last bits of Atan2.
        var scale = x.exponent - x.size.Exponent + 60;
        var angle = Math.Atan2(x.im.Leading(-scale), x.re.Leading(-scale));
        var (u, v) = (Math.Round(Math.ScaleB(x.size.Log2 * Math.Log(2), 30)), Math.Round(Math.ScaleB(angle, 30)));
        var guess = new Ball((BigInteger)u, (BigInteger)v, -30, default, v == 0 ? Axes.Real : Axes.Both, Precision);
        var near = guess.Exp();
        var t = (this - near) / (this + near);
        if (t.Upper >= new Magnitude(1, -2))
        {
            throw new UndefinedException("the argument of a logarithm is lost to rounding") { MayBeRounding = true };
        }

        var (sum, power, square) = (t.Rounded, t.Rounded, t * t);
        for (var n = 3; (power *= square).Upper > t.Upper.ScaleB(-Precision.Bits); n += 2)
        {
            sum += power.Over(n);
        }

        var log = guess + sum.Widened(power.Upper, t.IsReal).ScaleB(1);
        return Exact is { Norm: var norm } && norm == 1 ? ImaginaryUnit * log.ImaginaryPart : log;
    }

    /// <summary>exp(power·log z).</summary>
    public Ball Raise(Ball power)
    {
        if (IsZero || IsOne)
        {
            return IsOne || power.Sign > 0 ? this : throw new PoleException("zero to a power whose real part is not positive") { MayBeRounding = power.Sign is null };
        }

        if (power.Exact is { Im.IsZero: true, Denominator.IsOne: true, BitLength: < 63 } integer)
        {
            return this.Pow((long)integer.Re);
        }

        if (power.Exact is { Im.IsZero: true, BitLength: < 24 } fraction && fraction.Denominator <= HighestExactRoot)
        {
            var root = fraction.Denominator == 2 ? Sqrt()
                : Exact is { Im.IsZero: true, Re.Sign: > 0 } && ExactRoot(Exact.Real, (int)fraction.Denominator) is { } exact ? Constant(exact)
                : null;
            if (root is not null)
            {
                return root.Pow((long)fraction.Re);
            }
        }

        return (power * Log()).Exp();
    }

    private Ball ImaginaryUnit => new(ComplexRational.Of(0, 1, 1), Precision);

    /// <summary>e^(±iz).</summary>
    private Ball Turn(int sign) => (sign > 0 ? ImaginaryUnit * this : -ImaginaryUnit * this).Exp();

    /// <summary>⌊x^(1/n)⌋, by Newton's iteration from above. The root of the leading half of the bits gives the start.</summary>
    private static BigInteger FloorRoot(BigInteger x, int n)
    {
        var half = (int)(x.GetBitLength() / (2 * n));
        var root = half < 4 ? BigInteger.One << (int)(x.GetBitLength() / n + 1) : FloorRoot(x >> half * n, n) + 1 << half;
        while (!x.IsZero && ((n - 1) * root + x / BigInteger.Pow(root, n - 1)) / n is var next && next < root)
        {
            root = next;
        }

        return x.IsZero ? x : root;
    }

    private Rational? ExactRoot(Rational x, int n) =>
        x.BitLength <= Precision.ExactBits
        && FloorRoot(x.Denominator, n) is var bottom && BigInteger.Pow(bottom, n) == x.Denominator
        && FloorRoot(x.Numerator, n) is var top && BigInteger.Pow(top, n) == x.Numerator
            ? new Rational(top, bottom)
            : (Rational?)null;

    /// <summary>√(square·2^power).</summary>
    private Ball RootOf(BigInteger square, long power)
    {
        Precision.Spend(12 * Precision.ProductCost);
        var shift = Math.Max(0, 2L * Precision.Bits - square.GetBitLength());
        shift += power - shift & 1;
        var half = (power - shift) / 2;
        return new(FloorRoot(square << (int)shift, 2), 0, half, square.IsZero ? default : new Magnitude(1, half), Axes.Real, Precision);
    }
}
