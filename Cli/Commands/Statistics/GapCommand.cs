using System.CommandLine;
using AsepProofs.Asep;
using AsepProofs.Asep.Statistics.Methods;
using AsepProofs.Cli.Commands.Statistics.Sweeps;
using AsepProofs.Cli.Output;
using AsepProofs.Cli.Plots;

namespace AsepProofs.Cli.Commands.Statistics;

/// <summary><c>gap</c>: the second eigenvalue of the generator.</summary>
internal static class GapCommand
{
    public static Command Create(Terminal terminal)
    {
        var (model, limit) = (new ModelOptions(sweeps: true), new LimitOptions());
        var (mu, digits, method) = (StatisticsOptions.OptionalMu(sweeps: true), CommonOptions.Digits(), StatisticsOptions.Method());
        var (format, plot) = (CommonOptions.Format("csv"), StatisticsPlots.Option());
        var command = CommonOptions.Command(
            "gap",
            "Computes the eigenvalue of the generator with the second largest real part. At mu = 0, that part is -1 over the relaxation time.",
            "gap --sites 10:40:10 --q 0.3 --alpha 0.7 --beta 0.6").With([.. model.All, mu, .. limit.All, digits, method, format, plot]);

        command.SetAction(parsed =>
        {
            var (wanted, how) = (parsed.GetValue(digits), StatisticsOptions.ReadMethod(parsed, method));
            var job = new SweepJob(model.ReadGrid(parsed), SweepAxis.Read(mu.Name, parsed.GetValue(mu) ?? "0"), (process, mus, progress) =>
            {
                var gap = Relaxation.Gap(process, mus, wanted, how, progress);
                return gap.Points.Select(point => new Finding(gap.Method.Describe(), [point.Eigenvalue.Real, point.Eigenvalue.Imaginary], point.Order));
            });

            var request = limit.Read(parsed, job.Grid, wanted, columns: 2);
            var draw = SweepPlots.Writer(parsed, plot, job);
            var rows = job.Run(terminal.Progress);
            var isComplex = rows.Exists(row => row.Finding?.Values[1].Sign > 0);
            draw(rows, "Second eigenvalue", isComplex ? ["real part", "imaginary part"] : ["real part"]);
            return new SweepTable(job, rows, ["real", "imaginary"]) { Limit = request }.Print(terminal, parsed.GetValue(format));
        });
        return command;
    }
}
