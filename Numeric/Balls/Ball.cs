using AsepProofs.Numeric.Kernels;
using AsepProofs.Symbolic;

namespace AsepProofs.Numeric.Balls;

/// <summary>
/// A complex number that is either known exactly or known to lie in a disc. Every operation gives a ball that holds all its
/// possible results. Discs, unlike rectangles, do not swell when a long product rotates them.
/// </summary>
internal sealed partial class Ball : IRing<Ball>
{
    // The midpoint is (re + i·im)·2^exponent, and size bounds its modulus. An exact ball uses those of its rounding.
    private readonly Mantissa re;
    private readonly Mantissa im;
    private readonly long exponent;
    private readonly Magnitude size;
    private readonly Magnitude radius;
    private readonly Axes axes;
    private Ball? rounded;

    public Ball(ComplexRational exact, WorkingPrecision precision)
    {
        (Exact, Precision) = (exact, precision);
        axes = (exact.Re.IsZero ? 0 : Axes.Real) | (exact.Im.IsZero ? 0 : Axes.Imaginary);
    }

    private Ball(Mantissa re, Mantissa im, long exponent, Magnitude radius, Axes axes, WorkingPrecision precision)
    {
        (this.re, this.im, this.exponent, this.radius, Precision) = (re, im, exponent, radius, precision);
        size = Magnitude.Of(re, im, exponent);
        this.axes = size.IsZero && radius.IsZero ? 0 : axes;
        if (Math.Abs(size.Exponent) > Magnitude.MostExponent || Math.Abs(radius.Exponent) > 4 * Magnitude.MostExponent)
        {
            throw Magnitude.OutOfRange();
        }
    }

    /// <summary>The parts of a number that are not known to be 0.</summary>
    [Flags]
    private enum Axes
    {
        Real = 1,
        Imaginary = 2,
        Both = 3,
    }

    public WorkingPrecision Precision { get; }

    public ComplexRational? Exact { get; }

    /// <summary>The same number as a disc, with which long loops run faster than with fractions.</summary>
    public Ball Rounded => Exact is null ? this : rounded ??= Quotient(Exact.Re, Exact.Im, Exact.Denominator, 0, default, axes, Precision);

    public bool IsZero => axes == 0;

    public bool IsOne => Exact is { IsOne: true };

    /// <summary>Whether the imaginary part is known to be 0.</summary>
    public bool IsReal => (axes & Axes.Imaginary) == 0;

    /// <summary>Whether the real part is known to be 0.</summary>
    public bool IsImaginary => (axes & Axes.Real) == 0;

    public bool MayBeZero => Exact is null ? Lower.IsZero : IsZero;

    public Magnitude Radius => radius;

    /// <summary>At least the modulus.</summary>
    public Magnitude Upper => Rounded.size + Rounded.radius;

    /// <summary>At most the modulus.</summary>
    public Magnitude Lower => Rounded.size.Deflated().MinusDown(Rounded.radius);

    public double PivotWeight => MayBeZero ? 0 : Lower.ToDouble();

    /// <summary>The sign of the real part, if the ball settles it.</summary>
    public int? Sign => Exact?.Re.Sign ?? ((axes & Axes.Real) == 0 ? 0 : RealPart.MayBeZero ? null : re.Sign);

    public Ball RealPart => Exact is not null ? Constant(Exact.Real) : Part(re, Axes.Real);

    public Ball ImaginaryPart => Exact is not null ? Constant(Exact.Imaginary) : Part(im, Axes.Imaginary);

    /// <summary>The real part of the midpoint.</summary>
    public BigFloat Middle => new(Rounded.re.ToBigInteger(), Rounded.exponent, Precision.Bits + 64);

    public static Ball operator +(Ball a, Ball b)
    {
        if (a.IsZero || b.IsZero)
        {
            return a.IsZero ? b : a;
        }

        if (StayExact(a, b, isProduct: false))
        {
            return new(a.Exact! + b.Exact!, a.Precision);
        }

        (a, b) = (a.Rounded, b.Rounded);
        a.Precision.Spend(1 + a.Precision.Bits / 4_000);
        var radius = a.radius + b.radius;
        if (a.size.IsZero || b.size.IsZero)
        {
            var other = a.size.IsZero ? b : a;
            return new(other.re, other.im, other.exponent, radius, a.axes | b.axes, a.Precision);
        }

        var lowest = Math.Min(a.exponent, b.exponent);
        var exponent = Math.Max(lowest, Math.Max(a.size.Exponent, b.size.Exponent) - a.Precision.Bits);
        var (left, right) = (a.exponent - exponent, b.exponent - exponent);
        return new(
            Mantissa.Sum(a.re, left, b.re, right),
            a.IsReal && b.IsReal ? default : Mantissa.Sum(a.im, left, b.im, right),
            exponent,
            exponent > lowest ? radius + new Magnitude(3, exponent) : radius,
            a.axes | b.axes,
            a.Precision);
    }

    public static Ball operator -(Ball a, Ball b) => a + -b;

    public static Ball operator -(Ball a) => a.Exact is not null ? new(-a.Exact, a.Precision) : new(-a.re, -a.im, a.exponent, a.radius, a.axes, a.Precision);

    public static Ball operator *(Ball a, Ball b)
    {
        if (a.IsZero || b.IsZero || a.IsOne || b.IsOne)
        {
            a.Precision.Spend(1);
            return a.IsZero || b.IsOne ? a : b;
        }

        if (StayExact(a, b, isProduct: true))
        {
            return new(a.Exact! * b.Exact!, a.Precision);
        }

        (a, b) = (a.Rounded, b.Rounded);
        a.Precision.Spend(a.Precision.ProductCost * (a.IsReal && b.IsReal ? 1 : 3));
        var dropped = 0L;
        var (re, im) = Mantissa.Product(a.re, a.im, b.re, b.im, a.Precision.Bits, ref dropped);
        var axes = a.axes == Axes.Both || b.axes == Axes.Both ? Axes.Both : a.axes == b.axes ? Axes.Real : Axes.Imaginary;
        var radius = a.size * b.radius + a.radius * (b.size + b.radius);
        var exponent = a.exponent + b.exponent + dropped;
        return new(re, im, exponent, dropped == 0 ? radius : radius + new Magnitude(1.5, exponent), axes, a.Precision);
    }

    /// <summary>A real divisor that is rounded takes one long division, with no inverse to multiply by.</summary>
    public static Ball operator /(Ball a, Ball b)
    {
        if (a.IsZero || b.Exact is not null || !b.IsReal || b.MayBeZero)
        {
            return a * b.Inverse();
        }

        // |a/b − m/n| ≤ (r + s·|m/n|)/(|n| − s), for the midpoints m, n and the radii r, s.
        a = a.Rounded;
        var error = (a.radius + b.radius * (a.size / b.size.Deflated())) / b.Lower;
        return Quotient(b.re.Sign < 0 ? -a.re : a.re, b.re.Sign < 0 ? -a.im : a.im, b.re.Abs(), a.exponent - b.exponent, error, a.axes, a.Precision);
    }

    public Ball Constant(Rational value) => new(value, Precision);

    public Ball Inverse()
    {
        if (Exact is not null && (Exact.Im.IsZero || Precision.HoldsExactly(2 * Exact.BitLength)))
        {
            Precision.SpendOnFractions(IsReal ? 0 : 2 * Exact.BitLength, 2 * Exact.BitLength);
            return new(Exact.Inverse(), Precision);
        }

        var x = Rounded;
        if (x.MayBeZero)
        {
            throw IsZero ? new PoleException() : new PoleException("division by a number that cannot be told from zero") { MayBeRounding = true };
        }

        // |1/z − 1/m| ≤ r/(|m|·(|m| − r))
        var error = x.radius / x.Lower.TimesDown(x.size.Deflated());
        return IsReal
            ? Quotient(x.re.Sign, 0, x.re.Abs(), -x.exponent, error, axes, Precision)
            : Quotient(x.re, -x.im, x.MidpointNorm(), -x.exponent, error, axes, Precision);
    }

    /// <summary>This times 2^power.</summary>
    public Ball ScaleB(long power) => new(Rounded.re, Rounded.im, Rounded.exponent + power, Rounded.radius.ScaleB(power), axes, Precision);

    /// <summary>This over a positive integer, in time linear in the precision.</summary>
    public Ball Over(int n) => Quotient(Rounded.re, Rounded.im, n, Rounded.exponent, Rounded.radius / new Magnitude(n), axes, Precision);

    /// <summary>This plus an unknown number of modulus at most <paramref name="error"/>, which may be known to be real.</summary>
    public Ball Widened(Magnitude error, bool isReal) => error.IsZero ? this
        : new(Rounded.re, Rounded.im, Rounded.exponent, Rounded.radius + error, axes | (isReal ? Axes.Real : Axes.Both), Precision);

    /// <summary>The same ball for work at another precision.</summary>
    public Ball At(WorkingPrecision precision) => Exact is not null ? new(Exact, precision) : new(re, im, exponent, radius, axes, precision);

    /// <summary>Whether the two are known to be one number: equal fractions, or the very same ball.</summary>
    public override bool Equals(object? obj) => ReferenceEquals(this, obj) || (Exact is not null && Exact.Equals((obj as Ball)?.Exact));

    public override int GetHashCode() => Exact?.GetHashCode() ?? HashCode.Combine(re.Leading(0), im.Leading(0), exponent);

    public override string ToString() => BallText.Brief(this, 15);

    private static bool StayExact(Ball a, Ball b, bool isProduct)
    {
        if (a.Exact is not { BitLength: var first } || b.Exact is not { BitLength: var second } || !a.Precision.HoldsExactly(first + second))
        {
            return false;
        }

        var isDense = isProduct && !a.IsReal && !b.IsReal;
        a.Precision.SpendOnFractions(isDense ? first + second : first, isDense ? first + second : second);
        return true;
    }

    /// <summary>(re + i·im)/divisor·2^exponent ± radius, for a positive divisor.</summary>
    private static Ball Quotient(Mantissa re, Mantissa im, Mantissa divisor, long exponent, Magnitude radius, Axes axes, WorkingPrecision precision)
    {
        precision.Spend((divisor.BitLength > 64 ? precision.ProductCost : 1 + precision.Bits / 4_000) * (im.IsZero ? 2 : 5));
        var shift = precision.Bits + divisor.BitLength - Math.Max(re.BitLength, im.BitLength);
        if (divisor.IsOne && shift >= 0)
        {
            return new(re, im, exponent, radius, axes, precision);
        }

        var error = radius + new Magnitude(shift >= 0 ? 1.5 : 3, exponent - shift);
        return new(Mantissa.Quotient(re, shift, divisor), Mantissa.Quotient(im, shift, divisor), exponent - shift, error, axes, precision);
    }

    /// <summary>re² + im², exactly.</summary>
    private Mantissa MidpointNorm()
    {
        var dropped = 0L;
        return Mantissa.Product(re, im, re, -im, int.MaxValue, ref dropped).Re;
    }

    private Ball Part(Mantissa middle, Axes axis) => (axes & axis) == 0 ? Constant(0) : new(middle, 0, exponent, radius, Axes.Real, Precision);
}
