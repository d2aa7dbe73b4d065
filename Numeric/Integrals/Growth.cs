using AsepProofs.Symbolic;

namespace AsepProofs.Numeric.Integrals;

/// <summary>The function e^(Rate·u)·u^Degree of u ≥ 1. Scales are ordered by how fast they grow.</summary>
internal readonly record struct Scale(Rational Rate, int Degree)
{
    public static Scale One => new(0, 0);

    public static Scale Linear => new(0, 1);

    public static Scale operator *(Scale a, Scale b) => new(a.Rate + b.Rate, a.Degree + b.Degree);
}

/// <summary>
/// An upper bound on a real function of u ≥ 1, as a combination of scales. Every scale is positive, so coefficients are rounded up.
/// A lower bound is kept as an upper bound on the negative.
/// </summary>
internal sealed class Growth(Dictionary<Scale, double> terms)
{
    /// <summary>A coefficient is never lower than this, so that it stays finite.</summary>
    private const double Floor = -1e11;

    private Dictionary<Scale, double> Terms => terms;

    public static Growth operator +(Growth a, double b) => a.Plus(Of(b));

    public static Growth Of(double constant, double slope = 0, double exponential = 0) => new(
        new Dictionary<Scale, double> { [Scale.One] = constant, [Scale.Linear] = slope, [new(1, 0)] = exponential }
            .Where(term => term.Value != 0).ToDictionary(term => term.Key, term => Above(term.Value)));

    /// <summary>At least both. One that outgrows the other is kept as it is.</summary>
    public static Growth Max(Growth a, Growth b, double start)
    {
        Growth Excess(Growth x, Growth y) => x.Merge(y, (first, second) => Add(first, -second));
        var (overA, overB) = (Excess(b, a).Most(start), Excess(a, b).Most(start));
        return Math.Min(overA, overB) > 10 ? a.Merge(b, Math.Max) : overA < overB ? a + Math.Max(overA, 0) : b + Math.Max(overB, 0);
    }

    public Growth Plus(Growth other) => Merge(other, Add);

    /// <summary>Times any factor between two numbers that are not negative.</summary>
    public Growth Times(double least, double most) =>
        new(terms.ToDictionary(term => term.Key, term => Above(term.Value * (term.Value > 0 ? most : least))));

    /// <summary>At least the function from start on; ∞ if no bound is found.</summary>
    public double Most(double start) => Tangent(start) is var (value, slope) && slope <= 0 ? value : double.PositiveInfinity;

    /// <summary>At least the logarithm of the integral of its exponential from start on; ∞ if no bound is found.</summary>
    public double LogIntegral(double start) =>
        Tangent(start) is var (value, slope) && slope < 0 ? Add(value, -Math.Log(-slope)) : double.PositiveInfinity;

    private static double Above(double x) => Math.Max(x + Math.Abs(x) * 1e-13, Floor);

    private static double Add(double a, double b) => a + b + (Math.Abs(a) + Math.Abs(b)) * 1e-13;

    private Growth Merge(Growth other, Func<double, double, double> combine) => new(terms.Keys.Union(other.Terms.Keys)
        .ToDictionary(scale => scale, scale => combine(terms.GetValueOrDefault(scale), other.Terms.GetValueOrDefault(scale))));

    /// <summary>
    /// A line above the function from start on. A negative multiple of the highest scale is at most that multiple of the next
    /// which meets it at the start, as long as their ratio rises.
    /// </summary>
    private (double Value, double Slope) Tangent(double start)
    {
        var (carried, above) = (0.0, Scale.One);
        var scales = terms.Keys.Append(Scale.Linear).Except([Scale.One]);
        foreach (var scale in scales.OrderByDescending(scale => scale.Rate).ThenByDescending(scale => scale.Degree))
        {
            var (rate, degree) = ((above.Rate - scale.Rate).ToDouble(), above.Degree - scale.Degree);
            if (carried != 0 && !(carried < 0 && 0.99 * rate * start + degree >= 0))
            {
                return (double.PositiveInfinity, double.PositiveInfinity);
            }

            var ratio = carried == 0 ? 0 : 0.999999 * Math.Exp(Math.Min(rate * start + degree * Math.Log(start), 100));
            (carried, above) = (Add(Above(carried * ratio), terms.GetValueOrDefault(scale)), scale);
        }

        return (Add(Above(carried * start), terms.GetValueOrDefault(Scale.One)), carried);
    }
}
