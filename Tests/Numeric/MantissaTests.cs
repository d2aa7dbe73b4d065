using AsepProofs.Numeric.Balls;
using CsCheck;

namespace AsepProofs.Tests;

internal sealed class MantissaTests
{
    private const int Samples = 5_000;

    /// <summary>Limbs at which a carry, a sign or a guessed digit of a quotient goes wrong.</summary>
    private static readonly ulong[] Edges = [0, 1, ulong.MaxValue, ulong.MaxValue - 1, 1UL << 63, (1UL << 63) - 1, (1UL << 63) + 1];

    private static readonly Gen<ulong> Limb = Gen.Select(Gen.ULong, Gen.Int[0, 2 * Edges.Length], (limb, i) => i < Edges.Length ? Edges[i] : limb);

    private static readonly Gen<BigInteger> Short = Integers(0, 5);

    private static readonly Gen<BigInteger> Any = Gen.Frequency((200, Short), (10, Integers(6, 110)), (1, Integers(250, 270)));

    private static readonly Gen<int> Shifts = Gen.OneOf(Gen.Int[-400, 400], Gen.Int[-6, 6].Select(limbs => 64 * limbs));

    [Test]
    public void A_mantissa_has_the_sign_length_and_negative_of_its_integer() => Any.Check(x =>
    {
        AssertSame(x, x);
        AssertSame(-(Mantissa)x, -x);
        AssertSame(((Mantissa)x).Abs(), BigInteger.Abs(x));
    }, Samples);

    [Test]
    public void Shifts_and_sums_round_down() => Gen.Select(Any, Shifts, Any, Shifts).Check(sample =>
    {
        var (a, m, b, n) = sample;
        AssertSame(((Mantissa)a).Shift(m), a << m);
        AssertSame(Mantissa.Sum(a, m, b, n), (a << m) + (b << n));
        AssertSame(Mantissa.Sum(a, m, -a, m), (a << m) + (-a << m));
    }, Samples);

    [Test]
    public void A_shift_past_every_bit_leaves_the_sign() => Short.Check(x => AssertSame(((Mantissa)x).Shift(-(1L << 41)), Math.Min(x.Sign, 0)));

    [Test]
    public void A_product_is_the_exact_one_without_its_lowest_bits() => Gen.Select(Any, Any, Any, Any, Gen.Int[1, 700], Shifts).Check(sample =>
    {
        var (a, b, c, d, bits, least) = sample;
        var (re, im, dropped) = (a * c - b * d, a * d + b * c, (long)least);
        var product = Mantissa.Product(a, b, c, d, bits, ref dropped);

        Assert.That(dropped, Is.EqualTo(Math.Max(least, Math.Max(re.GetBitLength(), im.GetBitLength()) - bits)));
        AssertSame(product.Re, re >> (int)dropped);
        AssertSame(product.Im, im >> (int)dropped);
    }, Samples);

    [Test]
    public void Long_factors_give_the_exact_product() => Gen.Select(Integers(250, 270), Integers(250, 270)).Check(sample =>
    {
        var (a, b) = sample;
        var dropped = 0L;
        AssertSame(Mantissa.Product(a, b, b, a, int.MaxValue, ref dropped).Im, a * a + b * b);
    });

    [Test]
    public void A_quotient_rounds_towards_zero() => Gen.Select(Any, Shifts, Any.Where(x => !x.IsZero).Select(BigInteger.Abs)).Check(sample =>
    {
        var (x, left, divisor) = sample;
        AssertSame(Mantissa.Quotient(x, left, divisor), (x << left) / divisor);
        AssertSame(Mantissa.Quotient(x * divisor, 0, divisor), x);
        AssertSame(Mantissa.Quotient(x * divisor - 1, 0, divisor), (x * divisor - 1) / divisor);
    }, Samples);

    [Test]
    public void The_magnitude_of_a_midpoint_encloses_its_modulus() => Gen.Select(Short, Short).Check(sample =>
    {
        var (re, im) = sample;
        var size = Magnitude.Of(re, im, 0);
        var (lower, upper) = (size.Deflated().ToBigFloat().ToRational(), size.ToBigFloat().ToRational());
        Assert.That(lower * lower <= re * re + im * im && re * re + im * im <= upper * upper);
    }, Samples);

    private static Gen<BigInteger> Integers(int least, int most) =>
        Gen.Select(Limb.Array[least, most], Gen.Bool, (limbs, isNegative) => limbs.Aggregate(BigInteger.Zero, (sum, limb) => (sum << 64) + limb) * (isNegative ? -1 : 1));

    private static void AssertSame(Mantissa actual, BigInteger expected) =>
        Assert.That((actual.ToBigInteger(), actual.Sign, actual.BitLength, actual.IsOne).Equals((expected, expected.Sign, expected.GetBitLength(), expected.IsOne)));
}
