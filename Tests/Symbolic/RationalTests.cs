using AsepProofs.Symbolic;
using CsCheck;

namespace AsepProofs.Tests;

/// <summary>Short fractions have arithmetic of their own, which must meet that of long ones at the border.</summary>
internal sealed class RationalTests
{
    private static readonly Gen<BigInteger> Integers = Gen.Select(
        Gen.OneOf(Gen.Int[0, 3], Gen.Int[15, 16], Gen.Int[30, 32], Gen.Int[62, 64]), Gen.Int[-2, 2], Gen.Bool, (bits, offset, isNegative) => ((BigInteger.One << bits) + offset) * (isNegative ? -1 : 1));

    private static readonly Gen<(BigInteger Top, BigInteger Bottom)> Pairs = Gen.Select(Integers, Gen.OneOf(Gen.Const(BigInteger.One), Integers.Where(n => n.Sign > 0)));

    [Test]
    public void Arithmetic_near_the_size_of_a_machine_word_is_that_of_integers() => Gen.Select(Pairs, Pairs).Check(pair =>
    {
        var (x, y) = pair;
        var (a, b) = (new Rational(x.Top, x.Bottom), new Rational(y.Top, y.Bottom));
        AssertIs(a + b, x.Top * y.Bottom + y.Top * x.Bottom, x.Bottom * y.Bottom);
        AssertIs(a - b, x.Top * y.Bottom - y.Top * x.Bottom, x.Bottom * y.Bottom);
        AssertIs(a * b, x.Top * y.Top, x.Bottom * y.Bottom);
        Assert.That(Math.Sign(a.CompareTo(b)), Is.EqualTo((x.Top * y.Bottom - y.Top * x.Bottom).Sign));
        if (!b.IsZero)
        {
            AssertIs(a / b, x.Top * y.Bottom * y.Top.Sign, x.Bottom * BigInteger.Abs(y.Top));
        }
    }, cases: 20_000);

    [TestCase(int.MinValue)]
    [TestCase(int.MaxValue)]
    [TestCase(long.MinValue)]
    [TestCase(long.MaxValue)]
    public void The_extreme_integers_have_negatives(long value) => AssertIs(-(Rational)value, -(BigInteger)value, 1);

    private static void AssertIs(Rational actual, BigInteger top, BigInteger bottom)
    {
        var (common, expected) = (BigInteger.GreatestCommonDivisor(top, bottom), new Rational(top, bottom));
        Assert.That((actual.Numerator, actual.Denominator, actual.Sign, actual.IsInteger), Is.EqualTo((top / common, bottom / common, top.Sign, bottom == common)));
        Assert.That(actual.BitLength, Is.EqualTo(Math.Max(actual.Numerator.GetBitLength(), actual.IsInteger ? 0 : actual.Denominator.GetBitLength())));
        Assert.That((actual == expected, actual.GetHashCode()), Is.EqualTo((true, expected.GetHashCode())));
    }
}
