using System.Globalization;

namespace AsepProofs.Symbolic;

/// <summary>An exact fraction in lowest terms.</summary>
public readonly struct Rational : IRing<Rational>, IEquatable<Rational>, IComparable<Rational>
{
    // Parts of at most 31 bits are always held in the two integers, where sums of two products fit a long. Longer ones are in
    // large, and the first integer is then the sign. The default value is the number 0.
    private readonly int top;
    private readonly int bottomLessOne;
    private readonly Large? large;

    /// <summary>The fraction <paramref name="numerator"/>/<paramref name="denominator"/>.</summary>
    /// <exception cref="InputException">The denominator is zero.</exception>
    public Rational(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
        {
            throw new PoleException();
        }

        var common = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        this = common.IsOne ? Reduced(numerator, denominator) : Reduced(numerator / common, denominator / common);
    }

    private Rational(int top, int bottomLessOne, Large? large) => (this.top, this.bottomLessOne, this.large) = (top, bottomLessOne, large);

    /// <summary>The number 0.</summary>
    public static Rational Zero => default;

    /// <summary>The number 1.</summary>
    public static Rational One => 1;

    /// <summary>The numerator, which carries the sign.</summary>
    public BigInteger Numerator => large is null ? top : large.Numerator;

    /// <summary>The denominator, always positive.</summary>
    public BigInteger Denominator => large is null ? bottomLessOne + 1 : large.Denominator;

    /// <summary>Whether this is 0.</summary>
    public bool IsZero => top == 0;

    /// <summary>−1, 0 or 1.</summary>
    public int Sign => Math.Sign(top);

    internal bool IsInteger => large is null ? bottomLessOne == 0 : large.Denominator.IsOne;

    /// <summary>The bits of the longer of numerator and denominator.</summary>
    internal long BitLength => large is null
        ? 32 - BitOperations.LeadingZeroCount((uint)(top ^ top >> 31 | (bottomLessOne == 0 ? 0 : bottomLessOne + 1)))
        : Math.Max(Numerator.GetBitLength(), IsInteger ? 0 : Denominator.GetBitLength());

    double IRing<Rational>.PivotWeight => IsZero ? 0 : 1;

    private long ShortBottom => bottomLessOne + 1L;

    /// <summary>An integer as a fraction.</summary>
    public static implicit operator Rational(long value) => value is >= -int.MaxValue and <= int.MaxValue ? new((int)value, 0, null) : Reduced(value, BigInteger.One);

    /// <summary>An integer as a fraction.</summary>
    public static implicit operator Rational(BigInteger value) => Reduced(value, BigInteger.One);

    /// <summary>The sum.</summary>
    public static Rational operator +(Rational a, Rational b) =>
        a.large is null && b.large is null ? Short(a.top * b.ShortBottom + b.top * a.ShortBottom, a.ShortBottom * b.ShortBottom) : LongSum(a, b);

    /// <summary>The difference.</summary>
    public static Rational operator -(Rational a, Rational b) => a + -b;

    /// <summary>The negative.</summary>
    public static Rational operator -(Rational a) => new(-a.top, a.bottomLessOne, a.large is null ? null : new(-a.large.Numerator, a.large.Denominator));

    /// <summary>The product.</summary>
    public static Rational operator *(Rational a, Rational b) =>
        a.large is null && b.large is null ? Short((long)a.top * b.top, a.ShortBottom * b.ShortBottom) : LongProduct(a, b);

    /// <summary>The quotient.</summary>
    /// <exception cref="InputException">The divisor is zero.</exception>
    public static Rational operator /(Rational a, Rational b) => a * b.Inverse();

    /// <summary>Whether the two are equal.</summary>
    public static bool operator ==(Rational a, Rational b) => a.Equals(b);

    /// <summary>Whether the two differ.</summary>
    public static bool operator !=(Rational a, Rational b) => !a.Equals(b);

    /// <summary>Whether the first is smaller.</summary>
    public static bool operator <(Rational a, Rational b) => a.CompareTo(b) < 0;

    /// <summary>Whether the first is larger.</summary>
    public static bool operator >(Rational a, Rational b) => a.CompareTo(b) > 0;

    /// <summary>Whether the first is not larger.</summary>
    public static bool operator <=(Rational a, Rational b) => a.CompareTo(b) <= 0;

    /// <summary>Whether the first is not smaller.</summary>
    public static bool operator >=(Rational a, Rational b) => a.CompareTo(b) >= 0;

    /// <summary>Reads <c>0.3</c>, <c>3/10</c> or <c>3e-1</c> exactly, whatever the culture.</summary>
    /// <exception cref="InputException">The text is not such a number.</exception>
    public static Rational Parse(string text) => RationalText.Parse(text);

    /// <summary>The nearest double, up to rounding in its last bit.</summary>
    public double ToDouble()
    {
        if (large is null && IsInteger)
        {
            return top;
        }

        var shift = (int)(Numerator.GetBitLength() - Denominator.GetBitLength()) - 64;
        var scaled = shift >= 0 ? Numerator / (Denominator << shift) : (Numerator << -shift) / Denominator;
        return Math.ScaleB((double)scaled, shift);
    }

    /// <inheritdoc/>
    public int CompareTo(Rational other) =>
        large is null && other.large is null ? (top * other.ShortBottom).CompareTo(other.top * ShortBottom)
        : Denominator == other.Denominator ? Numerator.CompareTo(other.Numerator)
        : (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    /// <inheritdoc/>
    public bool Equals(Rational other) => top == other.top && bottomLessOne == other.bottomLessOne && large == other.large;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => large?.GetHashCode() ?? top + bottomLessOne * -1_640_531_535;

    /// <summary>The fraction as <c>-3/10</c>, or the integer alone.</summary>
    public override string ToString() => IsInteger
        ? Numerator.ToString(CultureInfo.InvariantCulture)
        : string.Create(CultureInfo.InvariantCulture, $"{Numerator}/{Denominator}");

    Rational IRing<Rational>.Constant(Rational value) => value;

    Rational IRing<Rational>.Inverse() => Inverse();

    internal Rational Inverse() =>
        IsZero ? throw new PoleException()
        : large is null ? new(Sign * (bottomLessOne + 1), Math.Abs(top) - 1, null)
        : Reduced(Denominator * Sign, BigInteger.Abs(Numerator));

    internal Rational Abs() => Sign < 0 ? -this : this;

    internal BigInteger Floor() => (Sign < 0 ? Numerator - Denominator + 1 : Numerator) / Denominator;

    /// <exception cref="InputException">The result would be longer than <see cref="Limits.PowerBits"/>.</exception>
    internal Rational Pow(long exponent)
    {
        if (exponent < 0)
        {
            return Inverse().Pow(-exponent);
        }

        var mayBeLong = (double)BitLength * exponent > Limits.PowerBits;
        if (exponent > int.MaxValue || (mayBeLong && BigInteger.Log(BigInteger.Max(BigInteger.Abs(Numerator), Denominator), 2) * exponent > Limits.PowerBits + 0.5))
        {
            throw new LimitException($"a power would have more than {Limits.PowerBits} bits, which is the limit");
        }

        return Reduced(BigInteger.Pow(Numerator, (int)exponent), BigInteger.Pow(Denominator, (int)exponent));
    }

    /// <summary>A fraction with a positive denominator, which need not be in lowest terms.</summary>
    private static Rational Short(long numerator, long denominator) => denominator == 1 ? numerator : ShortFraction(numerator, denominator);

    private static Rational ShortFraction(long numerator, long denominator)
    {
        var (common, rest) = (denominator, Math.Abs(numerator));
        while (rest != 0)
        {
            (common, rest) = (rest, common % rest);
        }

        (numerator, denominator) = (numerator / common, denominator / common);
        return Math.Max(Math.Abs(numerator), denominator) <= int.MaxValue ? new((int)numerator, (int)denominator - 1, null) : Reduced(numerator, denominator);
    }

    private static Rational LongSum(Rational a, Rational b)
    {
        if (a.IsInteger && b.IsInteger)
        {
            return a.Numerator + b.Numerator;
        }

        if (a.IsInteger || b.IsInteger)
        {
            var (whole, fraction) = a.IsInteger ? (a, b) : (b, a);
            return Reduced(whole.Numerator * fraction.Denominator + fraction.Numerator, fraction.Denominator);
        }

        // Only the common part of the denominators can cancel, which keeps both gcds small.
        var common = BigInteger.GreatestCommonDivisor(a.Denominator, b.Denominator);
        if (common.IsOne)
        {
            return Reduced(a.Numerator * b.Denominator + b.Numerator * a.Denominator, a.Denominator * b.Denominator);
        }

        var left = a.Denominator / common;
        var sum = a.Numerator * (b.Denominator / common) + b.Numerator * left;
        var cancelled = BigInteger.GreatestCommonDivisor(sum, common);
        return sum.IsZero ? Zero : Reduced(sum / cancelled, left * (b.Denominator / cancelled));
    }

    private static Rational LongProduct(Rational a, Rational b)
    {
        if (a == One || b == One)
        {
            return a == One ? b : a;
        }

        if ((a.IsInteger && b.IsInteger) || a.IsZero || b.IsZero)
        {
            return a.Numerator * b.Numerator;
        }

        var first = Cancelled(a.Numerator, b.Denominator);
        var second = Cancelled(b.Numerator, a.Denominator);
        return Reduced(first.Above * second.Above, first.Below * second.Below);
    }

    private static (BigInteger Above, BigInteger Below) Cancelled(BigInteger above, BigInteger below)
    {
        var common = below.IsOne ? below : BigInteger.GreatestCommonDivisor(above, below);
        return common.IsOne ? (above, below) : (above / common, below / common);
    }

    private static Rational Reduced(BigInteger numerator, BigInteger denominator) =>
        numerator >= -int.MaxValue && numerator <= int.MaxValue && denominator <= int.MaxValue
            ? new((int)numerator, (int)denominator - 1, null)
            : new(numerator.Sign, 0, new(numerator, denominator));

    private sealed record Large(BigInteger Numerator, BigInteger Denominator);
}
