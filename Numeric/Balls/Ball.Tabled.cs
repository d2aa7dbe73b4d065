using AsepProofs.Symbolic;

namespace AsepProofs.Numeric.Balls;

/// <content>exp and log of short real balls from tables in fixed point, for integrands, which ask for them by the thousand.</content>
internal sealed partial class Ball
{
    private const int MostTabledBits = 160;
    private const double Ln2 = 0.6931471805599453;

    /// <summary>The same as <see cref="Exp"/>. With x = n·log 2 + r, the first sixteen bits of r are looked up and the rest go into the series.</summary>
    public Ball TabledExp()
    {
        if (!IsTabled || size.Exponent >= 28 || radius > new Magnitude(1, -8))
        {
            return Exp();
        }

        var n = (long)Math.Floor(RoughCentre.Real / Ln2 - 0.001);
        var r = Fraction192.Of(Mantissa.Sum(re, exponent + Fraction192.Bits, Tables.TimesLogOfTwo(-n), 0));
        var leading = (int)(r.High >> 112);
        var rest = r - Fraction192.OfSixteenBits(leading);
        var quarter = Tables.QuarterOfExp(leading);
        var value = (quarter + quarter * (rest + rest * rest.Horner(Tables.ExpSeries))).ToMantissa();

        // The value is at least 1/4. The error of log 2 counts n times, and e^ρ − 1 ≤ 1.01ρ.
        var (dropped, scale) = (Fraction192.Bits - 2 - Precision.Bits, n + 2 - Fraction192.Bits);
        var error = Magnitude.Of(value, 0, scale) * (radius * new Magnitude(1.01) + new Magnitude(1, -Precision.Bits + 1));
        return new(value.Shift(-dropped), 0, scale + dropped, error, Axes.Real, Precision);
    }

    /// <summary>The same as <see cref="Log"/>. With x = 2ⁿ·m, a tabled eᵗ brings m to 1 − δ, and log m = −t − δ − δ²/2 − ….</summary>
    public Ball TabledLog()
    {
        if (!IsTabled || re.Sign <= 0 || Math.Abs(size.Exponent) >= 1 << 28 || radius >= size.ScaleB(-8))
        {
            return Log();
        }

        var (n, m) = (exponent + re.BitLength, Fraction192.Of(re.Shift(Fraction192.Bits - re.BitLength)));
        var t = (int)Math.Max(0, -new Magnitude((ulong)(m.High >> 64), -64).Log2 * Ln2 * (1 << 16) - 0.01);
        var quarter = Fraction192.OfSixteenBits(1 << 14) - m * Tables.QuarterOfExp(t);
        var delta = quarter + quarter + quarter + quarter;
        var below = Fraction192.OfSixteenBits(t) + delta + delta * delta.Horner(Tables.LogSeries);
        var value = Mantissa.Sum(Tables.TimesLogOfTwo(n), 0, -below.ToMantissa(), 0);
        var dropped = Math.Max(0, value.BitLength - Precision.Bits);
        var error = radius / Lower + new Magnitude(2.0 * Math.Abs(n) + 1_024, -Fraction192.Bits) + new Magnitude(1, dropped - Fraction192.Bits);
        return new(value.Shift(-dropped), 0, dropped - Fraction192.Bits, error, Axes.Real, Precision);
    }

    private bool IsTabled
    {
        get
        {
            var isTabled = Exact is null && axes == Axes.Real && Precision.Bits <= MostTabledBits;
            Precision.Spend(isTabled ? 4 : 0);
            return isTabled;
        }
    }

    /// <summary>Each entry is within 2 units of 2⁻¹⁹², and what the series leave out is below one.</summary>
    private static class Tables
    {
        private static readonly Ball One = new(Rational.One, new(Fraction192.Bits + 40));
        private static readonly Mantissa LogOfTwo = Fixed(One.Constant(2).Log()).ToMantissa();
        private static readonly Fraction192[] Coarse = Array.ConvertAll(One.ScaleB(-8).Exp().Powers(200), power => Fixed(power.ScaleB(-2)));
        private static readonly Fraction192[] Fine = Array.ConvertAll(One.ScaleB(-16).Exp().Powers(256), power => Fixed(power - 1));

        /// <summary>1/2!, 1/3!, ….</summary>
        public static Fraction192[] ExpSeries { get; } = [.. Enumerable.Range(2, 9).Select(n => Fixed(Enumerable.Range(2, n - 1).Aggregate(One, (x, k) => x.Over(k))))];

        /// <summary>1/2, 1/3, ….</summary>
        public static Fraction192[] LogSeries { get; } = [.. Enumerable.Range(2, 11).Select(n => Fixed(One.Over(n)))];

        /// <summary>e^(t/2¹⁶)/4.</summary>
        public static Fraction192 QuarterOfExp(int t) => Coarse[t >> 8] + Coarse[t >> 8] * Fine[t & 255];

        public static Mantissa TimesLogOfTwo(long n)
        {
            var dropped = 0L;
            return Mantissa.Product(LogOfTwo, 0, n, 0, int.MaxValue, ref dropped).Re;
        }

        private static Fraction192 Fixed(Ball x) => Fraction192.Of(x.Rounded.re.Shift(x.Rounded.exponent + Fraction192.Bits));
    }
}
