using System.CommandLine;
using AsepProofs.Asep;
using AsepProofs.Cli.Commands.Statistics.Sweeps;
using AsepProofs.Cli.Output;
using AsepProofs.Cli.Plots;

namespace AsepProofs.Cli.Commands.Statistics;

/// <summary><c>scgf</c>: E(μ) at a point or over a range.</summary>
internal static class ScgfCommand
{
    public static Command Create(Terminal terminal)
    {
        var (model, limit) = (new ModelOptions(sweeps: true), new LimitOptions());
        var mu = StatisticsOptions.Range("--mu", "The field that counts one bond");
        var (digits, method, format) = (CommonOptions.Digits(), StatisticsOptions.Method(), CommonOptions.Format("csv"));
        var plot = StatisticsPlots.Option();
        var command = CommonOptions.Command(
            "scgf",
            "Computes E(mu), the scaled cumulant generating function of the current.",
            "scgf --sites 20 --q 0.3 --alpha 0.7 --beta 0.6 --mu -2:2:0.5").With([.. model.All, mu, .. limit.All, digits, method, format, plot]);

        command.SetAction(parsed =>
        {
            var (wanted, how) = (parsed.GetValue(digits), StatisticsOptions.ReadMethod(parsed, method));
            var job = new SweepJob(model.ReadGrid(parsed), SweepAxis.Read(mu.Name, parsed.GetRequiredValue(mu)), (process, mus, progress) =>
                Finding.Along(CurrentStatistics.Scgf(process, mus, wanted, how, progress)));
            var request = limit.Read(parsed, job.Grid, wanted);

            // A single model is drawn against μ, even at a single μ.
            var draw = SweepPlots.Writer(parsed, plot, job.Grid.IsSwept ? job : job with { Mu = job.Mu! with { IsSwept = true } });
            var rows = job.Run(terminal.Progress);
            draw(rows, StatisticsPlots.Scgf().Title, ["E(μ)"]);
            if (job.Grid.IsSwept || rows.Exists(row => row.Finding is null || row.Finding.Method != rows[0].Finding?.Method))
            {
                return new SweepTable(job, rows, ["value"]) { Limit = request }.Print(terminal, parsed.GetValue(format));
            }

            var table = new TextTable(["mu", "value"], [.. rows.Select(row => (string[])[NumberText.Write(row.Place[0]), $"{row.Finding!.Values[0]}"])], Keys: 1);
            return new ResultTable(job.Grid.Only, rows[0].Finding!.Method, table).Print(terminal, parsed.GetValue(format), "E(mu)");
        });
        return command;
    }
}
