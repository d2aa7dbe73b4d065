using AsepProofs.Asep;
using AsepProofs.Asep.Statistics;
using AsepProofs.Symbolic;

namespace AsepProofs.Cli.Commands.Statistics.Sweeps;

/// <summary>A computation over a grid of models and values of μ.</summary>
/// <param name="Grid">The models.</param>
/// <param name="Mu">The values of μ or of the current, or null for 0 without a column.</param>
/// <param name="Compute">The findings for one model at several μ, which may share their work.</param>
internal sealed record SweepJob(ModelGrid Grid, SweepAxis? Mu, Func<ExclusionProcess, IReadOnlyList<Rational>, IProgress<double>?, IEnumerable<Finding>> Compute)
{
    /// <summary>The axes that have a column.</summary>
    public SweepAxis[] Axes => [.. Grid.Axes.Where(axis => axis.IsSwept), .. Mu is null ? [] : new[] { Mu }];

    private IReadOnlyList<Rational> Mus => Mu?.Values ?? [0];

    /// <summary>A row for every point. If none is reached, the first failure is thrown instead.</summary>
    public List<SweepRow> Run(IProgress<double> progress)
    {
        if (Grid.Count * Mus.Count > StatisticsLimits.Points)
        {
            throw new InputException($"the ranges have more than {StatisticsLimits.Points} points together, which is the limit");
        }

        StatisticsLimits.CheckMus(Mu?.Name == "mu" ? Mus : [0], digits: 1);
        var (outer, inner) = Grid.Count > 1 ? (progress, null) : ((IProgress<double>?)null, progress);
        var rows = Sweep.Run(Grid.Points(), point => Rows(point, inner), outer)
            .SelectMany(each => each.Result ?? [.. Mus.Select(mu => Row(each.Point, mu, null, null, each.Failure))]).ToList();
        return rows.Exists(row => row.Finding is not null) ? rows : throw (rows.Find(row => row.Failure is NotReachedException) ?? rows[0]).Failure!;
    }

    private List<SweepRow> Rows(Rational[] point, IProgress<double>? progress)
    {
        var process = Grid.Build(point);
        return [.. Findings(process, Mus, progress).Zip(Mus, (outcome, mu) => Row(point, mu, (process as OpenChain)?.Phase, outcome.Finding, outcome.Failure))];
    }

    /// <summary>Values of μ that fail together are tried again in halves.</summary>
    private IEnumerable<(Finding? Finding, Exception? Failure)> Findings(ExclusionProcess process, IReadOnlyList<Rational> mus, IProgress<double>? progress)
    {
        var outcome = Sweep.Run([mus], each => Compute(process, each, progress).ToList())[0];
        return outcome.Result is { } findings ? findings.Select(finding => ((Finding?)finding, (Exception?)null))
            : mus.Count == 1 ? [(null, outcome.Failure)]
            : mus.Chunk((mus.Count + 1) / 2).SelectMany(half => Findings(process, half, null));
    }

    private SweepRow Row(Rational[] point, Rational mu, Phase? phase, Finding? finding, Exception? failure) =>
        new([.. Grid.Swept(point), .. Mu is null ? [] : new[] { mu }], phase, finding, failure);
}
