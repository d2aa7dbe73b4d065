using AsepProofs.Asep.Statistics;

namespace AsepProofs.Tests;

internal sealed class ExtrapolationTests
{
    private static readonly int[][] Sweeps =
    [
        [10, 20, 30, 40, 50], [10, 20, 30, 40, 50, 60, 70, 80], [5, 10, 15, 20, 25, 30, 35, 40], [20, 40, 60, 80, 100], [5, 10, 20, 40, 80],
        [10, 20, 40, 80, 160, 320], [10, 20, 30, 50, 70, 100], [50, 100, 150, 200, 250, 300],
    ];

    /// <summary>Pairs of densities in every phase, on each border, and close to those.</summary>
    private static readonly (double Left, double Right)[] Densities =
    [
        (1, 0), (0.7, 0.35), (0.53, 0.2), (0.5, 0.1), (0.5, 0.5), (0.47, 0), (0.35, 0.2), (0.15, 0.6), (0.7, 0.85), (0.25, 0.75), (0.1, 0.9), (0.25, 0.73),
    ];

    [Test]
    public void The_limit_of_the_current_lies_within_the_estimated_error_in_every_phase()
    {
        var outcomes = (
            from q in (double[])[0, 0.25, 0.6]
            from pair in Densities
            let currents = Currents(q, 1 / pair.Left - 1, pair.Right / (1 - pair.Right), 320)
            let density = Math.Min(0.5, Math.Min(pair.Left, 1 - pair.Right))
            from lengths in Sweeps
            let estimate = Extrapolation.Of(lengths.Select(length => ((double)length, currents[length])), digits: 15)
            select estimate is { } found ? Math.Abs(found.Value - (1 - q) * density * (1 - density)) / found.Error : (double?)null).ToList();

        Assert.That(outcomes.Max(), Is.LessThan(1), $"{outcomes.Count(ratio => ratio >= 1)} miss");
        Assert.That(outcomes.Count(ratio => ratio is null), Is.LessThan(outcomes.Count / 10));
    }

    [Test]
    public void Values_that_grow_or_swing_get_no_limit()
    {
        Func<double, double>[] sequences = [Math.Log, Math.Sqrt, x => Math.Pow(x, 0.1) * (1 - 2 / x), x => Math.Log(x) + 3 / x, x => Math.Sin(x / 7), x => 1 - x];
        var estimates = sequences.SelectMany(_ => Sweeps, (f, lengths) => Extrapolation.Of(lengths.Select(length => ((double)length, f(length))), digits: 15));
        Assert.That(estimates, Is.All.Null);
    }

    /// <summary>J = (1 − q)Z(L − 1)/Z(L), from the tridiagonal form of the matrix Ansatz.</summary>
    private static double[] Currents(double q, double a, double b, int longest)
    {
        var (currents, weights) = (new double[longest + 1], new double[longest + 2]);
        weights[0] = 1;
        for (var length = 1; length <= longest; length++)
        {
            double Next(int n) => (2 + (a + b) * Math.Pow(q, n)) * weights[n] + (n > 0 ? weights[n - 1] : 0)
                + (1 - Math.Pow(q, n + 1)) * (1 - a * b * Math.Pow(q, n)) * weights[n + 1];
            var first = Next(0);
            currents[length] = (1 - q) / first;
            weights = [.. Enumerable.Range(0, longest + 1).Select(n => Next(n) / first), 0];
        }

        return currents;
    }
}
