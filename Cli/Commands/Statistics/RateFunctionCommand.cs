using System.CommandLine;
using AsepProofs.Asep;
using AsepProofs.Cli.Commands.Statistics.Sweeps;
using AsepProofs.Cli.Output;
using AsepProofs.Cli.Plots;

namespace AsepProofs.Cli.Commands.Statistics;

/// <summary><c>rate-function</c>: the Legendre transform of E(μ).</summary>
internal static class RateFunctionCommand
{
    public static Command Create(Terminal terminal)
    {
        var (model, limit) = (new ModelOptions(sweeps: true), new LimitOptions());
        var current = StatisticsOptions.Range("--current", "The time-averaged current");
        var (digits, format) = (CommonOptions.Digits(), CommonOptions.Format("csv"));
        var plot = StatisticsPlots.Option();
        var command = CommonOptions.Command(
            "rate-function",
            "Computes the large-deviation function of the current, the Legendre transform of E(mu).",
            "rate-function --sites 12 --q 0.5 --particles 6 --current -0.2:0.4:0.1").With([.. model.All, current, .. limit.All, digits, format, plot]);

        command.SetAction(parsed =>
        {
            var (grid, currents, wanted) = (model.ReadGrid(parsed), SweepAxis.Read(current.Name, parsed.GetRequiredValue(current)), parsed.GetValue(digits));
            var request = limit.Read(parsed, grid, wanted);
            if (!grid.IsSwept)
            {
                var (process, drawCurve) = (grid.Only, StatisticsPlots.Writer(parsed, plot));
                var curve = CurrentStatistics.RateFunction(process, currents.Values, wanted, terminal.Progress);
                drawCurve(process, () => StatisticsPlots.RateFunction(StatisticsPlots.Line(curve)));
                return ResultTable.Of(process, curve, "current").Print(terminal, parsed.GetValue(format), "I(current)");
            }

            var job = new SweepJob(grid, currents, (process, each, progress) => Finding.Along(CurrentStatistics.RateFunction(process, each, wanted, progress)));
            var draw = SweepPlots.Writer(parsed, plot, job);
            var rows = job.Run(terminal.Progress);
            draw(rows, StatisticsPlots.RateFunction().Title, ["I(j)"]);
            return new SweepTable(job, rows, ["value"]) { Limit = request }.Print(terminal, parsed.GetValue(format));
        });
        return command;
    }
}
