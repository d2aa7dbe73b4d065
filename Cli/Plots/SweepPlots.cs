using System.CommandLine;
using AsepProofs.Asep.Statistics.Methods;
using AsepProofs.Asep.Statistics.Models;
using AsepProofs.Cli.Commands.Statistics;
using AsepProofs.Cli.Commands.Statistics.Sweeps;
using AsepProofs.Cli.Output;
using AsepProofs.Symbolic;

namespace AsepProofs.Cli.Plots;

/// <summary>The plot of a sweep: a curve over one range and a map over two, with a panel for each value.</summary>
internal static class SweepPlots
{
    /// <summary>Checks <c>--plot</c> now, and returns what draws the rows later, given a title and the names of the values to draw.</summary>
    public static Action<IReadOnlyList<SweepRow>, string, string[]> Writer(ParseResult parsed, Option<string> option, SweepJob job)
    {
        if (StatisticsPlots.File(parsed, option) is not { } path)
        {
            return (_, _, _) => { };
        }

        var axes = job.Axes;
        int[] swept = [.. Enumerable.Range(0, axes.Length).Where(k => axes[k].IsSwept)];
        if (swept.Length is not (1 or 2))
        {
            throw new InputException($"--plot needs one range for a curve or two for a map, and there are {swept.Length}");
        }

        var subtitle = job.Grid.Describe() + (job.Mu is { IsSwept: false } mu ? $", mu = {NumberText.Write(mu.Values[0])}" : "");
        return (rows, title, names) => OutputKind.Plot.Write(path, Plot.Stack([.. names.Select((name, k) =>
        {
            double Place(SweepRow row, int axis) => StatisticsPlots.Plottable(row.Place[swept[axis]].ToDouble());
            double Value(SweepRow row) => row.Finding is { } finding ? StatisticsPlots.Plottable(finding.Values[k].ToDouble()) : double.NaN;
            var panel = swept.Length == 1
                ? new Plot(title, axes[swept[0]].Letter, name, [new(null, [.. rows.Select(row => (Place(row, 0), Value(row)))])])
                : new HeatMap([.. rows.Select(row => new HeatMap.Cell(Place(row, 0), Place(row, 1), Value(row), row.Phase?.Describe()))])
                    .ToPlot(title, axes[swept[0]].Letter, axes[swept[1]].Letter, name);
            return panel with { Subtitle = subtitle };
        })]));
    }
}
