using System.Runtime.CompilerServices;
using AsepProofs.Numeric.Kernels;
using AsepProofs.Symbolic;

namespace AsepProofs.Numeric.Balls;

/// <summary>
/// A non-negative bound: a double with an exponent of its own. Operators round up, and the methods named Down round down.
/// Only operations that IEEE 754 fixes are used, so every machine gets the same bits.
/// </summary>
internal readonly struct Magnitude
{
    /// <summary>The absolute value of a binary exponent. It lets a number reach about 10^(3·10^11).</summary>
    public const long MostExponent = 1L << 40;

    private const double Up = 1 + 1.0 / (1L << 50);
    private const double Down = 1 - 1.0 / (1L << 50);
    private const double Ln2 = 0.6931471805599453;

    // 0, or in [1, 2).
    private readonly double fraction;

    /// <summary>Exactly value·2^exponent, for a value that is 0 or a positive normal double.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Magnitude(double value, long exponent = 0)
    {
        if (value != 0)
        {
            var bits = BitConverter.DoubleToInt64Bits(value);
            fraction = BitConverter.Int64BitsToDouble(bits & 0xF_FFFF_FFFF_FFFF | 1023L << 52);
            Exponent = exponent + (bits >> 52) - 1023;
        }
    }

    public static Magnitude One => new(1);

    /// <summary>⌊log₂⌋, unless this is 0.</summary>
    public long Exponent { get; }

    public bool IsZero => fraction == 0;

    /// <summary>log₂, to within 2⁻⁵⁰·(1 + |log₂|); −∞ at 0.</summary>
    public double Log2
    {
        get
        {
            // ln x = 2·atanh((x − 1)/(x + 1)). Math.Log2 may differ between machines in its last bit.
            var t = (fraction - 1) / (fraction + 1);
            var sum = 0.0;
            for (var n = 35; n > 0; n -= 2)
            {
                sum = 1.0 / n + t * t * sum;
            }

            return IsZero ? double.NegativeInfinity : Exponent + 2 * t * sum / Ln2;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Magnitude operator +(Magnitude a, Magnitude b) =>
        a.IsZero ? b
        : b.IsZero ? a
        : a.Exponent >= b.Exponent ? new((a.fraction + b.Relative(a.Exponent)) * Up, a.Exponent)
        : new((b.fraction + a.Relative(b.Exponent)) * Up, b.Exponent);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Magnitude operator *(Magnitude a, Magnitude b) => new(a.fraction * b.fraction * Up, a.Exponent + b.Exponent);

    /// <summary>An upper bound, if the divisor is a positive lower bound.</summary>
    public static Magnitude operator /(Magnitude a, Magnitude b) =>
        b.IsZero ? throw new DivideByZeroException() : new(a.fraction / b.fraction * Up, a.Exponent - b.Exponent);

    public static bool operator <(Magnitude a, Magnitude b) =>
        a.IsZero || b.IsZero || a.Exponent == b.Exponent ? a.fraction < b.fraction : a.Exponent < b.Exponent;

    public static bool operator >(Magnitude a, Magnitude b) => b < a;

    public static bool operator <=(Magnitude a, Magnitude b) => !(b < a);

    public static bool operator >=(Magnitude a, Magnitude b) => !(a < b);

    public static Magnitude Max(Magnitude a, Magnitude b) => a < b ? b : a;

    /// <summary>At least 2^power. Below the range of exponents it is the least bound there is.</summary>
    public static Magnitude Exp2(double power)
    {
        power = Math.Clamp(power, -2.0 * MostExponent, double.MaxValue);
        var whole = power < 2.0 * MostExponent ? Math.Floor(power) : throw OutOfRange();
        var sum = 1.0;
        for (var n = 20; n > 0; n--)
        {
            sum = 1 + sum * (power - whole) * Ln2 / n;
        }

        return new(sum * Up * Up * Up, (long)whole);
    }

    /// <summary>At least |re + i·im|·2^exponent, and more by a factor below 1 + 2⁻⁴⁸.</summary>
    public static Magnitude Of(Mantissa re, Mantissa im, long exponent)
    {
        var excess = Math.Max(Math.Max(re.BitLength, im.BitLength) - 62, 0);
        var (x, y) = ((double)re.Leading(excess), (double)im.Leading(excess));
        return new((y == 0 ? Math.Abs(x) : Math.Sqrt(x * x + y * y)) * Up * Up, exponent + excess);
    }

    public static LimitException OutOfRange() => new("a number is above 10^(3e11) or below 10^(-3e11), which is the limit");

    /// <summary>A lower bound on the number of which <see cref="Of"/> made this.</summary>
    public Magnitude Deflated() => new(fraction * (1 - 1.0 / (1L << 47)), Exponent);

    /// <summary>At most this − b, or 0.</summary>
    public Magnitude MinusDown(Magnitude b) => b.IsZero ? this : this <= b ? default : new((fraction - b.Relative(Exponent)) * Down, Exponent);

    public Magnitude TimesDown(Magnitude b) => new(fraction * b.fraction * Down, Exponent + b.Exponent);

    public Magnitude ScaleB(long power) => new(fraction, Exponent + power);

    public Magnitude Sqrt() => new(Math.Sqrt(fraction * (1 + (Exponent & 1))) * Up, Exponent >> 1);

    /// <summary>This to a power n ≥ 0.</summary>
    public Magnitude Pow(long n)
    {
        var (result, square) = (One, this);
        for (; n > 0; n >>= 1, square *= square)
        {
            result = (n & 1) == 1 ? result * square : result;
        }

        return result;
    }

    /// <summary>The value, held between 2⁻¹⁰⁰⁰ and 2¹⁰⁰¹ unless it is 0.</summary>
    public double ToDouble() => fraction * PowerOfTwo(Math.Clamp(Exponent, -1000, 1000));

    public BigFloat ToBigFloat() => BigFloat.FromDouble(fraction, 64).ScaleB(Exponent);

    private static double PowerOfTwo(long power) => BitConverter.Int64BitsToDouble(power + 1023 << 52);

    /// <summary>At least this over 2^exponent, for an exponent that is not below its own.</summary>
    private double Relative(long exponent) => fraction * PowerOfTwo(Math.Max(Exponent - exponent, -100));
}
