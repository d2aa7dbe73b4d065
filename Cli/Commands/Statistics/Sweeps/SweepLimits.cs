using System.Text.Json.Nodes;
using AsepProofs.Asep.Statistics;
using AsepProofs.Numeric.Kernels;
using AsepProofs.Symbolic;

namespace AsepProofs.Cli.Commands.Statistics.Sweeps;

/// <summary>What is asked by <c>--limit</c>: the limit as L → ∞ of each value times a power of L.</summary>
/// <param name="Powers">The power for each of the first columns.</param>
/// <param name="Digits">The digits of the values.</param>
internal sealed record LimitRequest(IReadOnlyList<Rational> Powers, int Digits);

/// <summary>The limits of a sweep over L: one for each column, and each choice on the other axes.</summary>
internal sealed class SweepLimits
{
    /// <summary>Doubles end not far below this.</summary>
    private const double LeastError = 1e-290;

    private readonly SweepAxis[] others;
    private readonly List<Limit> limits = [];

    public SweepLimits(SweepJob job, IReadOnlyList<SweepRow> rows, IReadOnlyList<string> columns, LimitRequest request)
    {
        others = job.Axes[1..];
        foreach (var series in rows.GroupBy(row => string.Join(' ', row.Place[1..])))
        {
            var reached = series.Where(row => row.Finding is not null).DistinctBy(row => row.Place[0]).ToList();
            foreach (var (k, power) in request.Powers.Index())
            {
                var points = reached.Select(row => (Length: row.Place[0].ToDouble(), Value: row.Finding!.Values[k].ToDouble()))
                    .Select(point => (point.Length, point.Value * Math.Pow(point.Length, power.ToDouble())));
                var hasEnough = reached.Count >= Extrapolation.FewestLengths;
                var estimate = hasEnough ? Extrapolation.Of(points, request.Digits) : null;
                var failure = estimate is not null ? null
                    : hasEnough ? "these values show no convergence: try another --scale, or lengths that are longer and further apart"
                    : $"fewer than {Extrapolation.FewestLengths} lengths were reached";
                var (value, error) = estimate is { } found ? Rounded(found) : (null, null);
                limits.Add(new([.. series.First().Place[1..].Select(NumberText.Write)], columns[k], NumberText.Write(power), value, error, failure));
            }
        }
    }

    /// <summary>Why the command fails, if some limit is not given.</summary>
    public string? Failure => limits.Count(limit => limit.Failure is not null) is > 0 and var missed
        ? $"{missed} of {limits.Count} limits could not be estimated; the output gives the reasons"
        : null;

    public TextTable Table => new(
        [.. others.Select(axis => axis.Name), "of", "scale", "estimate", "estimatedError", "error"],
        [.. limits.Select(limit => (string[])[.. limit.Place, limit.Column, limit.Power, limit.Value ?? "", limit.Error ?? "", limit.Failure ?? ""])],
        others.Length);

    public IEnumerable<string> Lines => limits.Select(Line)
        .Prepend("As L → ∞, by extrapolation. Each limit and its error is an estimate, not a bound:");

    /// <summary>The rows of the table, each marked as <c>eval</c> marks an estimate.</summary>
    public JsonArray ToJson() => new([.. Table.Rows.Select(row => new JsonObject(Table.Columns.Zip(row).Where(cell => cell.Second != "")
        .Select(cell => KeyValuePair.Create<string, JsonNode?>(cell.First, cell.Second))) { ["rigorous"] = false })]);

    /// <summary>The error goes up to one digit, after it has taken in the rounding of the value to that place.</summary>
    private static (string? Value, string? Error) Rounded(LimitEstimate estimate)
    {
        if (estimate is (0, 0))
        {
            return ("0", "0");
        }

        var error = Math.Max(estimate.Error, LeastError);
        var place = (int)Math.Floor(Math.Log10(error));
        place += error / Math.Pow(10, place) > 8.5 ? 1 : 0;
        var unit = Math.Pow(10, place);
        string Written(double units) => units == 0 ? "0" : $"{new RoundedDecimal(new(units), place)}";
        return (Written(Math.Round(estimate.Value / unit)), Written(Math.Ceiling(error / unit + 0.5)));
    }

    private string Line(Limit limit)
    {
        var place = string.Join(", ", others.Zip(limit.Place).Where(pair => pair.First.IsSwept).Select(pair => $"{pair.First.Symbol} = {pair.Second}"));
        var power = limit.Power.Contains('/') || limit.Power[0] == '-' ? $"({limit.Power})" : limit.Power;
        var subject = $"{limit.Column}{(power == "0" ? "" : $"*L^{power}")}{(place == "" ? "" : $" at {place}")}";
        return limit.Failure is null ? $"  {subject} → {limit.Value} ± {limit.Error}" : $"  {subject}: {limit.Failure}";
    }

    private sealed record Limit(string[] Place, string Column, string Power, string? Value, string? Error, string? Failure);
}
