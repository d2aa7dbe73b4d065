using System.CommandLine;
using AsepProofs.Asep;
using AsepProofs.Asep.Statistics;
using AsepProofs.Asep.Statistics.Methods;
using AsepProofs.Asep.Statistics.Models;
using AsepProofs.Cli.Commands.Statistics.Sweeps;
using AsepProofs.Cli.Output;
using AsepProofs.Cli.Plots;
using AsepProofs.Numeric.Kernels;
using AsepProofs.Symbolic;

namespace AsepProofs.Cli.Commands.Statistics;

/// <summary><c>cumulants</c>: the derivatives of E(μ), at 0 or at another μ.</summary>
internal static class CumulantsCommand
{
    public static Command Create(Terminal terminal)
    {
        var (model, limit) = (new ModelOptions(sweeps: true), new LimitOptions());
        var (mu, plot) = (StatisticsOptions.OptionalMu(sweeps: true), StatisticsPlots.Option());
        var order = new Option<int>("--order") { Description = "How many cumulants, from the mean current on.", DefaultValueFactory = _ => 4 };
        var (digits, exact, method, format) = (CommonOptions.Digits(), StatisticsOptions.Exact(), StatisticsOptions.Method(), CommonOptions.Format("csv"));
        var command = CommonOptions.Command(
            "cumulants",
            "Computes the cumulants of the current, per unit time: the derivatives of E(mu).",
            "cumulants --sites 80 --q 0.3 --alpha 0.7 --beta 0.6 --order 4").With([.. model.All, order, mu, .. limit.All, digits, exact, method, format, plot]);

        command.SetAction(parsed =>
        {
            var (count, how, wanted) = (parsed.GetValue(order), StatisticsOptions.ReadMethod(parsed, method), CommonOptions.ReadDigits(parsed, digits, exact));
            var mus = parsed.GetValue(mu) is { } text ? SweepAxis.Read(mu.Name, text) : null;
            if (wanted is null && mus?.Values.Any(each => !each.IsZero) == true)
            {
                throw new InputException("--exact needs mu = 0: elsewhere the cumulants are not fractions");
            }

            var job = new SweepJob(model.ReadGrid(parsed), mus, (process, each, progress) => Concurrently.Map(each, field => Find(process, field, count, wanted, how, each.Count == 1 ? progress : null)));
            var request = limit.Read(parsed, job.Grid, wanted, count, shared: Math.Clamp(count, 0, StatisticsLimits.Order));
            var draw = SweepPlots.Writer(parsed, plot, job);
            var rows = job.Run(terminal.Progress);
            draw(rows, "Cumulants of the current", [.. Enumerable.Range(1, count).Select(n => n == 1 ? "mean current" : $"cumulant {n}")]);
            return job.Axes.Any(axis => axis.IsSwept)
                ? new SweepTable(job, rows, [.. Enumerable.Range(1, count).Select(n => $"cumulant{n}")], "cumulants") { Limit = request }
                    .Print(terminal, parsed.GetValue(format))
                : ResultTable.Numbered(job.Grid.Only, rows[0].Finding!.Method, ["order", "cumulant"], rows[0].Finding!.Values)
                    .Print(terminal, parsed.GetValue(format), mus is null ? "cumulant" : $"cumulant at mu = {NumberText.Write(mus.Values[0])}", "cumulants", isList: true);
        });
        return command;
    }

    private static Finding Find(ExclusionProcess process, Rational mu, int order, int? digits, SolverMethod method, IProgress<double>? progress)
    {
        var result = digits is { } wanted
            ? CurrentStatistics.CumulantsAt(process, mu, order, wanted, method, progress)
            : CurrentStatistics.ExactCumulants(process, order, method, progress);
        return new(result.Method.Describe(), result.Cumulants);
    }
}
