using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using AsepProofs.Symbolic;

namespace AsepProofs.Numeric.Kernels;

/// <summary>
/// The fast counterpart of <see cref="BigFloat"/> for linear algebra: Σ dᵢ·2^(20(exponent−i)), with signed digits of about
/// 20 bits held in doubles. Digit products then add up exactly in vector registers, with no carries until a sum is complete,
/// so the result is the same on every processor. Both operands of an operation must have the same precision.
/// </summary>
internal readonly partial struct PackedFloat : IFloatField<PackedFloat>
{
    private const int DigitBits = 20;
    private const double Radix = 1 << DigitBits;

    /// <summary>The digits of a product that are summed together, and the zeros that stand before the digits of a number.</summary>
    private const int Block = 16;

    /// <summary>The leading digit may hold a single bit, and a product drops the carries into its last two.</summary>
    private const int SpareDigits = 3;

    /// <summary>So many products of digits, each at most 2¹⁹ + 2¹⁴, add up to less than 2⁵³.</summary>
    private const int ExactProducts = 30_000;

    private const int ZeroExponent = int.MinValue / 4;

    private readonly double[] digits;
    private readonly int exponent;

    private PackedFloat(double[] digits, int exponent) => (this.digits, this.exponent) = (digits, exponent);

    public static int MaxPrecision => DigitBits * (ExactProducts - SpareDigits);

    public int Precision => DigitBits * (Count - SpareDigits);

    public bool IsZero => exponent == ZeroExponent;

    public int Sign => Math.Sign(digits[Block]);

    public double Log2 => Math.Log2(Math.Abs(Leading)) + (double)DigitBits * exponent;

    public double PivotWeight => Log2 is var log && log > 0 ? 1 + log : 1 / (1 - log);

    private int Count => digits.Length - Block;

    private double Leading => digits[Block] + (digits[Block + 1] + (digits[Block + 2] + digits[Block + 3] / Radix) / Radix) / Radix;

    public static PackedFloat From(Rational value, int precision) => From(BigFloat.From(value, precision + 4 * DigitBits), precision);

    public static PackedFloat From(BigFloat value, int precision)
    {
        var count = DigitCount(precision);
        var top = value.IsZero ? 0 : checked((int)(value.Magnitude / DigitBits));
        var whole = value.Abs().ToFixed((long)DigitBits * (count - 1 - top));
        var bytes = new byte[count * DigitBits / 8 + 8];
        whole.TryWriteBytes(bytes, out _, isUnsigned: true);

        Span<double> sum = stackalloc double[2 * Block + count];
        for (var i = 0; i < count; i++)
        {
            var bit = DigitBits * (count - 1 - i);
            sum[Block + i] = value.Sign * (BitConverter.ToInt32(bytes, bit / 8) >> bit % 8 & (1 << DigitBits) - 1);
        }

        return Normalize(sum, top);
    }

    public static PackedFloat operator +(PackedFloat a, PackedFloat b) => Add(a, b, 1);

    public static PackedFloat operator -(PackedFloat a, PackedFloat b) => Add(a, b, -1);

    public static PackedFloat operator -(PackedFloat a) => Add(new(a.digits, ZeroExponent), a, -1);

    public static PackedFloat operator *(PackedFloat a, PackedFloat b) => Dot([a], [b]);

    public static PackedFloat Dot(ReadOnlySpan<PackedFloat> a, ReadOnlySpan<PackedFloat> b) => DotDifference(a, b, subtracted: 0);

    /// <summary>Σ ±a[i]·b[i], where the first <paramref name="subtracted"/> products, which must not be all, count negative.</summary>
    public static PackedFloat DotDifference(ReadOnlySpan<PackedFloat> a, ReadOnlySpan<PackedFloat> b, int subtracted) =>
        DotDifference(a, b, subtracted, Vector512.IsHardwareAccelerated);

    /// <summary>The same by the loop for registers of eight doubles, or by that for four. Both run on every processor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static PackedFloat DotDifference(ReadOnlySpan<PackedFloat> a, ReadOnlySpan<PackedFloat> b, int subtracted, bool isWide)
    {
        var count = a[0].Count;
        if (a.Length * count > ExactProducts)
        {
            var split = subtracted > 0 ? subtracted : a.Length / 2;
            return Add(Dot(a[split..], b[split..]), Dot(a[..split], b[..split]), subtracted > 0 ? -1 : 1);
        }

        var top = 2 * ZeroExponent;
        for (var j = 0; j < a.Length; j++)
        {
            // This test is what keeps the unchecked loads within their arrays.
            RequireSamePrecision(a[j].Count == count && b[j].Count == count);
            top = Math.Max(top, a[j].exponent + b[j].exponent);
        }

        Span<double> sum = stackalloc double[2 * Block + count];
        for (var end = count; end > 0 && top > ZeroExponent / 2; end -= Block)
        {
            if (isWide)
            {
                WideBlock(a, b, subtracted, top, end, sum[end..]);
            }
            else
            {
                NarrowBlock(a, b, subtracted, top, end, sum[end..]);
            }
        }

        return Normalize(sum, top);
    }

    public PackedFloat Constant(Rational value) => From(value, Precision);

    /// <summary>value·2^power for a finite double, at this precision.</summary>
    public PackedFloat FromDouble(double value, long power = 0)
    {
        var top = value == 0 ? 0 : checked((int)((Math.ILogB(value) + power + (DigitBits << 24)) / DigitBits - (1 << 24)));
        var rest = Math.ScaleB(value, (int)(power - (long)DigitBits * top));
        Span<double> sum = stackalloc double[2 * Block + Count];
        for (var i = Block; i < Block + 4; i++)
        {
            sum[i] = Math.Round(rest);
            rest = (rest - sum[i]) * Radix;
        }

        return Normalize(sum, top);
    }

    public PackedFloat Inverse()
    {
        var inverse = IsZero ? throw new PoleException() : FromDouble(1 / Leading, -(long)DigitBits * exponent);
        var one = FromDouble(1);
        for (var bits = 48; bits < Precision + SpareDigits * DigitBits; bits *= 2)
        {
            inverse += inverse * (one - this * inverse);
        }

        return inverse;
    }

    public PackedFloat WithPrecision(int precision)
    {
        var resized = digits;
        Array.Resize(ref resized, Block + DigitCount(precision));
        return new(resized, exponent);
    }

    /// <summary>x·2^power as a double, which is 0 or infinite outside the range of doubles.</summary>
    public double ToDouble(long power = 0) => Math.ScaleB(Leading, (int)Math.Clamp((long)DigitBits * exponent + power, -5000, 5000));

    public BigFloat ToBigFloat() => new(Whole(digits.AsSpan(Block)), (long)DigitBits * (exponent - Count + 1), DigitBits * Count);

    public ComplexFloat ToComplex() => ToBigFloat();

    public override string ToString() => ToBigFloat().ToString();

    private static int DigitCount(int precision) => precision <= MaxPrecision
        ? Math.Max(1, (precision + DigitBits - 1) / DigitBits) + SpareDigits
        : throw new NotReachedException($"the work needs more than {MaxPrecision} bits of precision");

    private static BigInteger Whole(ReadOnlySpan<double> digits) => digits.Length == 1
        ? (long)digits[0]
        : (Whole(digits[..^(digits.Length / 2)]) << DigitBits * (digits.Length / 2)) + Whole(digits[^(digits.Length / 2)..]);

    private static void RequireSamePrecision(bool isSame)
    {
        if (!isSame)
        {
            throw new ArgumentException("The operands differ in precision.");
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static PackedFloat Add(PackedFloat a, PackedFloat b, double sign)
    {
        RequireSamePrecision(a.Count == b.Count);
        if (b.IsZero)
        {
            return a.IsZero ? b : a;
        }

        var top = Math.Max(a.exponent, b.exponent);
        Span<double> sum = stackalloc double[2 * Block + a.Count];
        if (top - a.exponent < a.Count)
        {
            a.digits.AsSpan(Block, a.Count - (top - a.exponent)).CopyTo(sum[(Block + top - a.exponent)..]);
        }

        for (int i = Block, k = Block + top - b.exponent; k < b.digits.Length; i++, k++)
        {
            sum[k] += sign * b.digits[i];
        }

        return Normalize(sum, top);
    }

    /// <summary>Rounds a sum that has <see cref="Block"/> spare places at each end and whose first digit has the exponent <paramref name="top"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static PackedFloat Normalize(Span<double> sum, int top)
    {
        // All digits carry at once. Two such passes bring 2⁵³ down to 2¹⁹ + 2¹⁴.
        var end = sum.Length - Block;
        for (var pass = 0; pass < 2; pass++)
        {
            for (var k = Block - 8; k < end; k += 8)
            {
                var here = Vector512.Create<double>(sum[k..]);
                var carryIn = Vector512.Round(Vector512.Create<double>(sum[(k + 1)..]) * (1 / Radix));
                (here - Vector512.Round(here * (1 / Radix)) * Radix + carryIn).CopyTo(sum[k..]);
            }
        }

        var first = Block - 2;
        while (first < end && sum[first] == 0)
        {
            first++;
        }

        var digits = new double[end];
        sum[first..Math.Min(end, first + end - Block)].CopyTo(digits.AsSpan(Block));
        var exponent = top + Block - first;
        return first == end ? new(digits, ZeroExponent)
            : Math.Abs(exponent) < 1 << 24 ? new(digits, exponent)
            : throw new NotReachedException("an intermediate result left the range of floating-point numbers");
    }
}
