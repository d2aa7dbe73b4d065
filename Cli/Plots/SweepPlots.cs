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

        var subtitle = job.Grid.Describe() + (job.Mu is { IsSwept: false } mu ? $", {mu.Name} = {NumberText.Write(mu.Values[0])}" : "");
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

    /// <summary>The same for profiles, which get a curve each. Those of different lengths are drawn against i/L.</summary>
    public static Action<IReadOnlyList<SweepRow>> ProfileWriter(ParseResult parsed, Option<string> option, SweepJob job)
    {
        var (path, grid) = (StatisticsPlots.File(parsed, option), job.Grid);
        if (path is not null && grid.Count > Plot.MostCurves)
        {
            throw new InputException($"--plot draws up to {Plot.MostCurves} profiles, and there are {grid.Count}");
        }

        PlotLine Line(SweepRow row)
        {
            var name = string.Join(", ", job.Axes.Zip(row.Place, (axis, value) => $"{axis.Letter} = {NumberText.Write(value)}"));
            var line = StatisticsPlots.Line(row.Finding!.Values, name);
            return grid.Axes[0].IsSwept ? line with { Points = [.. line.Points.Select(point => (point.X / line.Points.Count, point.Y))] } : line;
        }

        if (path is null)
        {
            return _ => { };
        }

        return rows =>
        {
            var plot = StatisticsPlots.Profile([.. rows.Where(row => row.Finding is not null).Select(Line)]);
            var subtitle = grid.IsSwept ? grid.Describe() : ModelOptions.Describe(grid.Only)[0];
            OutputKind.Plot.Write(path, (plot with { Subtitle = subtitle, XLabel = grid.Axes[0].IsSwept ? "i/L" : plot.XLabel, HasLegend = grid.IsSwept }).ToSvg());
        };
    }
}
