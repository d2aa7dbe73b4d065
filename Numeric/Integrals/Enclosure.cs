using AsepProofs.Numeric.Balls;

namespace AsepProofs.Numeric.Integrals;

/// <summary>Why a function is not known to be analytic and bounded on a disc.</summary>
internal enum Obstacle
{
    None,
    Pole,
    Cut,
    NoBound,
}

/// <summary>
/// The values of an analytic function on a disc, in doubles: they lie in a disc, and their moduli between e^Low and e^High.
/// The moduli never overflow, and still show that a long product has no zero when its disc has come to hold 0.
/// </summary>
internal readonly partial struct Enclosure : IMultiplyOperators<Enclosure, Enclosure, Enclosure>
{
    /// <summary>More than the relative rounding error of one operation or elementary function.</summary>
    private const double Rounding = 2e-15;

    /// <summary>A disc stays between these, so that its squares are normal doubles.</summary>
    private const double Tiny = 1e-140, Huge = 1e140;

    private const double Ln2 = 0.6931471805599453;

    private readonly double size;

    /// <summary>Each part is widened by the rounding error of the operation that made it, and then narrowed by the others.</summary>
    public Enclosure(Complex centre, double radius, double low = double.NegativeInfinity, double high = double.PositiveInfinity)
    {
        size = Math.Sqrt(centre.Real * centre.Real + centre.Imaginary * centre.Imaginary);
        radius += (size + radius) * Rounding + Tiny;
        if (!(size + radius < Huge))
        {
            (centre, size, radius) = (0, 0, double.PositiveInfinity);
        }

        var least = size - radius - size * Rounding;
        High = Above(Math.Min(high, Math.Log(size + radius)));
        Low = -Above(-Math.Max(low, least > 0 ? Math.Log(least) : double.NegativeInfinity));
        if (least <= 0 && Math.Exp(High) + Tiny is var most && most < Math.Min(radius, Huge))
        {
            (centre, size, radius) = (0, 0, most);
        }

        (Centre, Radius) = (centre, radius);
        Obstacle = High < double.PositiveInfinity ? Obstacle.None : Obstacle.NoBound;
    }

    private Enclosure(Obstacle obstacle) =>
        (Obstacle, Radius, Low, High) = (obstacle, double.PositiveInfinity, double.NegativeInfinity, double.PositiveInfinity);

    public static Enclosure One { get; } = new(1, 0);

    public Complex Centre { get; }

    public double Radius { get; }

    public double Low { get; }

    public double High { get; }

    public Obstacle Obstacle { get; }

    public bool IsBounded => Obstacle == Obstacle.None;

    public bool HasDisc => double.IsFinite(Radius);

    public static Enclosure operator -(Enclosure a) => a.IsBounded ? new(-a.Centre, a.Radius, a.Low, a.High) : a;

    public static Enclosure operator +(Enclosure a, Enclosure b) => Sum(a, b, a.Centre + b.Centre);

    public static Enclosure operator -(Enclosure a, Enclosure b) => Sum(a, b, a.Centre - b.Centre);

    public static Enclosure operator *(Enclosure a, Enclosure b)
    {
        if (!a.IsBounded || !b.IsBounded)
        {
            return a.IsBounded ? b : a;
        }

        var radius = a.size * b.Radius + a.Radius * (b.size + b.Radius);
        return new(a.Centre * b.Centre, radius, a.Low + b.Low, a.High + b.High);
    }

    public static Enclosure Failure(Obstacle obstacle) => new(obstacle);

    /// <summary>Any number whose modulus is at most e^high.</summary>
    public static Enclosure AtMost(double high) => new(0, double.PositiveInfinity, high: high);

    public static Enclosure Of(Ball x)
    {
        // 0 has no logarithm, and any number bounds it from above.
        var high = Math.Max(x.Upper.Log2 * Ln2, -Magnitude.MostExponent);
        var radius = x.Rounded.Radius.Exponent < 1000 ? x.Rounded.Radius.ToDouble() : double.PositiveInfinity;
        return new(x.RoughCentre, radius, x.Lower.Log2 * Ln2, high);
    }

    /// <summary>A little more than a logarithm that has been rounded.</summary>
    public static double Above(double log) => double.IsFinite(log) ? log + (1 + Math.Abs(log)) * 4 * Rounding : log;

    /// <summary>At least e^log.</summary>
    public static Magnitude MagnitudeOf(double log) => Magnitude.Exp2(Above(log / Ln2));

    /// <summary>log(e^a + e^b).</summary>
    public static double LogOfSum(double a, double b) => Math.Max(a, b) + Math.Log(1 + Math.Exp(-Math.Abs(a - b)));

    public Ball ToBall(WorkingPrecision precision) =>
        HasDisc ? Ball.Disc(Centre, new(Radius), precision) : Ball.Disc(0, MagnitudeOf(High), precision);

    public Enclosure Conjugate() => IsBounded ? new(Complex.Conjugate(Centre), Radius, Low, High) : this;

    public Enclosure Inverse()
    {
        if (double.IsNegativeInfinity(Low))
        {
            return IsBounded ? new(Obstacle.Pole) : this;
        }

        if (Radius > 0.99 * size)
        {
            return new(0, double.PositiveInfinity, -High, -Low);
        }

        // The image of a disc that does not hold 0 is a disc.
        var divisor = size * size - Radius * Radius;
        var rounding = 2 * Rounding * size * (size * size / divisor);
        return new(Complex.Conjugate(Centre) / divisor, (Radius + rounding) / divisor, -High, -Low);
    }

    private static Enclosure Sum(Enclosure a, Enclosure b, Complex centre)
    {
        if (!a.IsBounded || !b.IsBounded)
        {
            return a.IsBounded ? b : a;
        }

        var radius = a.Radius + b.Radius;
        if (2 * radius < Math.Abs(centre.Real) + Math.Abs(centre.Imaginary) && Math.Abs(a.High) + Math.Abs(b.High) < 300)
        {
            return new(centre, radius);
        }

        var (large, small) = a.High > b.High ? (a, b) : (b, a);
        var low = small.High < large.Low - 0.05 ? large.Low + Math.Log(1 - Math.Exp(small.High - large.Low)) - 1e-12 : double.NegativeInfinity;
        return new(centre, radius, low, LogOfSum(a.High, b.High));
    }
}
