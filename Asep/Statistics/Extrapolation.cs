namespace AsepProofs.Asep.Statistics;

/// <summary>The limit of a sequence as L → ∞, with a guess at its error. Nothing bounds that error.</summary>
internal readonly record struct LimitEstimate(double Value, double Error);

/// <summary>
/// Estimates the limit of values y at growing lengths L, by fits y = limit + w·P(h) through the last few of them, for a polynomial P in
/// h = 1/L or 1/√L. Richardson takes w = h. Levin takes w = dy/d ln L, which suits any power of L, and exponential decay too.
/// </summary>
internal sealed class Extrapolation
{
    public const int FewestLengths = 5;

    private const int LeastOrder = 4;
    private const int HighestOrder = 12;

    /// <summary>The error of a fit is taken to be this many times the largest change that dropping a length makes.</summary>
    private const double Safety = 10;

    /// <summary>The other kind of fit has a say in the error, unless its own is this many times larger.</summary>
    private const double Rivalry = 300;

    /// <summary>Steps that fall more slowly than L to the minus this cannot be told from those of a logarithm.</summary>
    private const double SlowestDecay = 0.2;

    private static readonly double[] Powers = [1, 0.5];

    private readonly double[] lengths;
    private readonly double[] values;
    private readonly double accuracy;

    private Extrapolation(double[] lengths, double[] values, double accuracy) => (this.lengths, this.values, this.accuracy) = (lengths, values, accuracy);

    private int Count => values.Length;

    /// <summary>The estimate, or null where the values show no convergence.</summary>
    /// <param name="points">At least <see cref="FewestLengths"/> different lengths, each with its value.</param>
    /// <param name="digits">How many digits of each value are right.</param>
    public static LimitEstimate? Of(IEnumerable<(double Length, double Value)> points, int digits)
    {
        var sorted = points.OrderBy(point => point.Length).ToArray();
        var accuracy = Math.Pow(10, 1 - Math.Min(digits, 15));
        return Array.TrueForAll(sorted, point => double.IsFinite(point.Value))
            ? new Extrapolation([.. sorted.Select(point => point.Length)], [.. sorted.Select(point => point.Value)], accuracy).Estimate()
            : null;
    }

    private LimitEstimate? Estimate()
    {
        var (last, unit) = (values[^1], Math.Abs(values[^1]) * accuracy);
        if (Math.Abs(Step(Count - 1)) <= 2 * unit)
        {
            return new(last, Safety * unit * Closeness() + Math.Abs(Step(Count - 2)));
        }

        // Levin's fit also gives a value to a sequence that diverges, so it needs steps that are seen to shrink.
        var isSteady = IsSteady();
        var (value, error) = Best(isLevin: false);
        if (isSteady)
        {
            var levin = Best(isLevin: true);
            var (best, rival) = levin.Error < error ? (levin, new(value, error)) : (new LimitEstimate(value, error), levin);
            var distance = Math.Abs(best.Value - rival.Value);
            if (distance > best.Error + rival.Error)
            {
                return null;
            }

            (value, error) = (best.Value, Math.Max(best.Error, rival.Error < Rivalry * best.Error ? 2 * distance : 0));
            error = Math.Max(error, (value - last) * Step(Count - 1) < 0 ? 2 * Math.Abs(value - last) : 0);
        }

        var tolerated = isSteady ? values.Max() - values.Min() : Enumerable.Range(Count - 3, 3).Max(i => Math.Abs(Slope(i))) / 2;
        return error <= tolerated ? new(value, error) : null;
    }

    private double Step(int i) => values[i] - values[i - 1];

    private double Slope(int i) => Step(i) / Math.Log(lengths[i] / lengths[i - 1]);

    /// <summary>Lengths that lie close together change a fit little, however wrong it is. This undoes that.</summary>
    private double Closeness() => Math.Max(1, 1 / Math.Log(lengths[^1] / lengths[^2]));

    /// <summary>Whether the last steps have one sign, and their slope falls as a power of L that stays away from 0.</summary>
    private bool IsSteady()
    {
        double Middle(int i) => Math.Sqrt(lengths[i] * lengths[i - 1]);
        double Decay(int i) => Math.Log(Slope(i - 1) / Slope(i)) / Math.Log(Middle(i) / Middle(i - 1));
        var (earlier, latest) = (Decay(Count - 2), Decay(Count - 1));
        var eventual = latest + (latest - earlier) * Middle(Count - 2) / (Middle(Count - 1) - Middle(Count - 2));
        return double.IsFinite(eventual) && Math.Min(latest, eventual) >= SlowestDecay;
    }

    /// <summary>Of the fits of one kind, the one that changes least when a length is dropped at either end.</summary>
    private LimitEstimate Best(bool isLevin)
    {
        var rounded = new Extrapolation(lengths, [.. values.Select((value, i) => value * (1 + (i % 2 == 0 ? accuracy : -accuracy)))], accuracy);
        var best = new LimitEstimate(double.NaN, double.PositiveInfinity);
        foreach (var power in Powers)
        {
            for (var order = LeastOrder; order <= Math.Min(HighestOrder, isLevin ? Count - 1 : Count); order++)
            {
                var (whole, later) = (Fit(isLevin, power, order, Count), Fit(isLevin, power, order - 1, Count));
                var (earlier, latest) = (Fit(isLevin, power, order - 1, Count - 1), Fit(isLevin, power, order - 2, Count));
                var change = Math.Max(
                    Math.Max(Math.Abs(whole - later), Math.Abs(whole - earlier)), Math.Max(Math.Abs(later - latest), Math.Abs(later - earlier) * Closeness()));
                var error = Safety * change + 2 * Math.Abs(whole - rounded.Fit(isLevin, power, order, Count)) + Math.Abs(values[^1]) * accuracy;
                best = error < best.Error ? new(whole, error) : best;
            }
        }

        return best;
    }

    /// <summary>The limit that so many values before <paramref name="end"/> give: their divided difference of (y − limit)/w in h is 0.</summary>
    private double Fit(bool isLevin, double power, int order, int end)
    {
        var used = Enumerable.Range(end - order, order).ToList();
        double H(int i) => Math.Pow(lengths[end - 1] / lengths[i], power);
        var weights = used.ConvertAll(i => used.Where(j => j != i).Aggregate(1 / (isLevin ? Slope(i) : H(i)), (weight, j) => weight / (H(i) - H(j))));
        return values[end - 1] + used.Zip(weights, (i, weight) => weight * (values[i] - values[end - 1])).Sum() / weights.Sum();
    }
}
