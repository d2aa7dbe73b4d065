namespace AsepProofs.Numeric.Balls;

/// <summary>A number in [0, 1) in fixed point. Sums wrap round, and a product is too small by less than 6 units of 2⁻¹⁹².</summary>
internal readonly record struct Fraction192(UInt128 High, ulong Low)
{
    public const int Bits = 192;

    public static Fraction192 operator +(Fraction192 a, Fraction192 b) => new(a.High + b.High + (a.Low + b.Low < a.Low ? 1u : 0u), a.Low + b.Low);

    public static Fraction192 operator -(Fraction192 a, Fraction192 b) => new(a.High - b.High - (a.Low < b.Low ? 1u : 0u), a.Low - b.Low);

    public static Fraction192 operator *(Fraction192 a, Fraction192 b)
    {
        var (a2, a1, b2, b1) = ((ulong)(a.High >> 64), (ulong)a.High, (ulong)(b.High >> 64), (ulong)b.High);
        var (first, second) = (Math.BigMul(a2, b1), Math.BigMul(a1, b2));
        var low = (Math.BigMul(a2, b.Low) >> 64) + (Math.BigMul(a1, b1) >> 64) + (Math.BigMul(a.Low, b2) >> 64) + (ulong)first + (ulong)second;
        return new(Math.BigMul(a2, b2) + (first >> 64) + (second >> 64) + (low >> 64), (ulong)low);
    }

    /// <summary>The lowest 192 bits of an integer.</summary>
    public static Fraction192 Of(Mantissa x) => new(new((ulong)x.Leading(128), (ulong)x.Leading(64)), (ulong)x.Leading(0));

    /// <summary>n/2¹⁶.</summary>
    public static Fraction192 OfSixteenBits(int n) => new((UInt128)(uint)n << 112, 0);

    public Mantissa ToMantissa() => Mantissa.OfUnsigned([Low, (ulong)High, (ulong)(High >> 64), 0]);

    /// <summary>x·(c₀ + x·(c₁ + …)) at this x.</summary>
    public Fraction192 Horner(Fraction192[] coefficients)
    {
        var sum = default(Fraction192);
        for (var n = coefficients.Length - 1; n >= 0; n--)
        {
            sum = (sum + coefficients[n]) * this;
        }

        return sum;
    }
}
