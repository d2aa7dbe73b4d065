using System.CommandLine;
using AsepProofs.Asep;
using AsepProofs.Cli.Commands.Statistics.Sweeps;
using AsepProofs.Cli.Output;
using AsepProofs.Cli.Plots;
using AsepProofs.Symbolic;

namespace AsepProofs.Cli.Commands.Statistics;

/// <summary><c>profile</c>: the density at each site in the steady state.</summary>
internal static class ProfileCommand
{
    /// <summary>The sites of all the profiles of a sweep.</summary>
    private const int MostRows = 2_000_000;

    public static Command Create(Terminal terminal)
    {
        var model = new ModelOptions(sweeps: true);
        var (digits, exact, format) = (CommonOptions.Digits(), StatisticsOptions.Exact(), CommonOptions.Format("csv"));
        var plot = StatisticsPlots.Option();
        var command = CommonOptions.Command(
            "profile",
            "Computes the density at each site in the steady state.",
            "profile --sites 100 --q 0.3 --alpha 0.7 --beta 0.6").With([.. model.All, digits, exact, format, plot]);

        command.SetAction(parsed =>
        {
            var (grid, wanted) = (model.ReadGrid(parsed), CommonOptions.ReadDigits(parsed, digits, exact));
            var job = new SweepJob(grid, null, (process, _, progress) =>
            {
                var result = wanted is { } count ? CurrentStatistics.Profile(process, count, progress) : CurrentStatistics.ExactProfile(process, progress);
                return [new Finding(result.Method, result.Densities)];
            });

            if (grid.IsSwept && grid.Count * grid.Axes[0].Values.Average(sites => sites.ToDouble()) > MostRows)
            {
                throw new InputException($"the profiles have more than {MostRows} sites together, which is the limit");
            }

            var draw = SweepPlots.ProfileWriter(parsed, plot, job);
            var rows = job.Run(terminal.Progress);
            draw(rows);
            return !grid.IsSwept
                ? ResultTable.Numbered(grid.Only, rows[0].Finding!.Method, ["site", "density"], rows[0].Finding!.Values)
                    .Print(terminal, parsed.GetValue(format), "density", "density", isList: true)
                : new SweepTable(job, rows, ["density"], "density") { Numbering = "site" }.Print(terminal, parsed.GetValue(format));
        });
        return command;
    }
}
