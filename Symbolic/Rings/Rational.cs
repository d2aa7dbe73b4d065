using System.Globalization;

namespace AsepProofs.Symbolic;

/// <summary>An exact fraction in lowest terms.</summary>
public readonly struct Rational : IRing<Rational>, IEquatable<Rational>, IComparable<Rational>
{
    // Zero stands for a denominator of 1, which makes the default value the number 0.
    private readonly BigInteger denominator;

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

    private Rational(BigInteger numerator, BigInteger denominator, bool isInteger)
    {
        Numerator = numerator;
        this.denominator = isInteger ? BigInteger.Zero : denominator;
    }

    /// <summary>The number 0.</summary>
    public static Rational Zero => default;

    /// <summary>The number 1.</summary>
    public static Rational One => 1;

    /// <summary>The numerator, which carries the sign.</summary>
    public BigInteger Numerator { get; }

    /// <summary>The denominator, always positive.</summary>
    public BigInteger Denominator => IsInteger ? BigInteger.One : denominator;

    /// <summary>Whether this is 0.</summary>
    public bool IsZero => Numerator.IsZero;

    /// <summary>−1, 0 or 1.</summary>
    public int Sign => Numerator.Sign;

    internal bool IsInteger => denominator.IsZero;

    /// <summary>The bits of the longer of numerator and denominator.</summary>
    internal long BitLength => Math.Max(Numerator.GetBitLength(), denominator.GetBitLength());

    double IRing<Rational>.PivotWeight => IsZero ? 0 : 1;

    /// <summary>An integer as a fraction.</summary>
    public static implicit operator Rational(long value) => new(value, default, isInteger: true);

    /// <summary>An integer as a fraction.</summary>
    public static implicit operator Rational(BigInteger value) => new(value, default, isInteger: true);

    /// <summary>The sum.</summary>
    public static Rational operator +(Rational a, Rational b)
    {
        if (a.IsInteger && b.IsInteger)
        {
            return a.Numerator + b.Numerator;
        }

        if (a.IsInteger || b.IsInteger)
        {
            var (whole, fraction) = a.IsInteger ? (a, b) : (b, a);
            return Reduced(whole.Numerator * fraction.denominator + fraction.Numerator, fraction.denominator);
        }

        // Only the common part of the denominators can cancel, which keeps both gcds small.
        var common = BigInteger.GreatestCommonDivisor(a.Denominator, b.Denominator);
        if (common.IsOne)
        {
            return Reduced(a.Numerator * b.denominator + b.Numerator * a.denominator, a.denominator * b.denominator);
        }

        var left = a.Denominator / common;
        var sum = a.Numerator * (b.Denominator / common) + b.Numerator * left;
        var cancelled = BigInteger.GreatestCommonDivisor(sum, common);
        return sum.IsZero ? Zero : Reduced(sum / cancelled, left * (b.Denominator / cancelled));
    }

    /// <summary>The difference.</summary>
    public static Rational operator -(Rational a, Rational b) => a + -b;

    /// <summary>The negative.</summary>
    public static Rational operator -(Rational a) => new(-a.Numerator, a.denominator, a.IsInteger);

    /// <summary>The product.</summary>
    public static Rational operator *(Rational a, Rational b)
    {
        if ((a.IsInteger && b.IsInteger) || a.IsZero || b.IsZero)
        {
            return a.Numerator * b.Numerator;
        }

        var first = Cancelled(a.Numerator, b.Denominator);
        var second = Cancelled(b.Numerator, a.Denominator);
        return Reduced(first.Above * second.Above, first.Below * second.Below);
    }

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
        var shift = (int)(Numerator.GetBitLength() - Denominator.GetBitLength()) - 64;
        var scaled = shift >= 0 ? Numerator / (Denominator << shift) : (Numerator << -shift) / Denominator;
        return Math.ScaleB((double)scaled, shift);
    }

    /// <inheritdoc/>
    public int CompareTo(Rational other) =>
        denominator == other.denominator ? Numerator.CompareTo(other.Numerator) : (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    /// <inheritdoc/>
    public bool Equals(Rational other) => Numerator == other.Numerator && denominator == other.denominator;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Numerator, denominator);

    /// <summary>The fraction as <c>-3/10</c>, or the integer alone.</summary>
    public override string ToString() => IsInteger
        ? Numerator.ToString(CultureInfo.InvariantCulture)
        : string.Create(CultureInfo.InvariantCulture, $"{Numerator}/{denominator}");

    Rational IRing<Rational>.Constant(Rational value) => value;

    Rational IRing<Rational>.Inverse() => Inverse();

    internal Rational Inverse() =>
        IsZero ? throw new PoleException() : Reduced(Denominator * Sign, BigInteger.Abs(Numerator));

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

    private static (BigInteger Above, BigInteger Below) Cancelled(BigInteger above, BigInteger below)
    {
        var common = below.IsOne ? below : BigInteger.GreatestCommonDivisor(above, below);
        return common.IsOne ? (above, below) : (above / common, below / common);
    }

    private static Rational Reduced(BigInteger numerator, BigInteger denominator) =>
        new(numerator, denominator, denominator.IsOne);
}
