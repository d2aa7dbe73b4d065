using AsepProofs.Numeric.Balls;

namespace AsepProofs.Numeric.Special;

/// <summary>A polynomial in one index k, with balls as coefficients.</summary>
internal sealed class BallPolynomial
{
    private readonly Ball[] coefficients;

    /// <param name="coefficients">From the constant term upwards.</param>
    public BallPolynomial(params Ball[] coefficients) =>
        this.coefficients = coefficients[..(Math.Max(Array.FindLastIndex(coefficients, c => !c.IsZero), 0) + 1)];

    public int Degree => coefficients.Length - 1;

    public Ball Leading => coefficients[^1];

    public Ball this[int power] => power >= 0 && power <= Degree ? coefficients[power] : Leading.RingZero;

    public static BallPolynomial operator +(BallPolynomial a, BallPolynomial b) =>
        new([.. Enumerable.Range(0, Math.Max(a.Degree, b.Degree) + 1).Select(n => a[n] + b[n])]);

    public static BallPolynomial operator -(BallPolynomial a) => new(Array.ConvertAll(a.coefficients, c => -c));

    public static BallPolynomial operator *(BallPolynomial a, BallPolynomial b) => new([.. Enumerable.Range(0, a.Degree + b.Degree + 1)
        .Select(n => Enumerable.Range(0, Math.Min(n, a.Degree) + 1).Aggregate(a.Leading.RingZero, (sum, i) => sum + a[i] * b[n - i]))]);

    /// <summary>Π (k + aᵢ).</summary>
    public static BallPolynomial WithShifts(IEnumerable<Ball> shifts, Ball one) =>
        shifts.Aggregate(new BallPolynomial(one), (product, a) => product * new BallPolynomial(a, one));

    /// <summary>Over its leading coefficient, which becomes exactly 1.</summary>
    public BallPolynomial Monic() => new([.. coefficients.SkipLast(1).Select(c => c / Leading), Leading.RingOne]);

    /// <summary>At k + 1.</summary>
    public BallPolynomial Next()
    {
        var next = new BallPolynomial(Leading.RingOne, Leading.RingOne);
        return Enumerable.Reverse(coefficients).Aggregate(new BallPolynomial(Leading.RingZero), (sum, c) => sum * next + new BallPolynomial(c));
    }

    /// <summary>At least the sum of the moduli of the terms below a degree, over k to that degree, for all k from start on.</summary>
    public Magnitude Below(int degree, int start) => Enumerable.Range(0, degree)
        .Aggregate(default(Magnitude), (sum, n) => (sum + this[n].Upper) / new Magnitude(start));
}
