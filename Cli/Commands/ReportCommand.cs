using System.CommandLine;
using AsepProofs.Cli.Output;
using AsepProofs.Cli.Plots;
using AsepProofs.Cli.Report;
using AsepProofs.Symbolic;

namespace AsepProofs.Cli.Commands;

internal static class ReportCommand
{
    public static Command Create(Terminal terminal)
    {
        var (claims, trial) = (new ClaimOptions(), new TrialOptions());
        var output = new Option<string>("--out") { Description = "The page to write.", HelpName = "FILE.html", Required = true };
        var command = CommonOptions.Command("report", "Verify claims and write the results as one HTML page that works offline.", "report --out report.html")
            .With([claims.Paths, output, claims.Only, .. trial.All]);
        command.SetAction(parsed =>
        {
            var (path, selection, options) = (OutputKind.Page.Checked(parsed.GetRequiredValue(output)), claims.Read(parsed), trial.Read(parsed));
            if (selection.Paths.Any(input => Path.GetFullPath(input) == Path.GetFullPath(path)))
            {
                throw new InputException($"--out {path} names a claim file; the report needs a file of its own, such as report.html");
            }

            var results = terminal.Verify(selection.Claims(), options);
            var page = new ReportPage(selection, results, options) { Figures = selection is { IsPaper: true, Pattern: null } ? PaperFigures.All() : [] };
            OutputKind.Page.Write(path, page.Render());
            terminal.WriteLine($"Wrote {path}: {Wording.Count(results.Count, "claim")}, {(results.Count(result => !result.Passed) is > 0 and var failed ? $"{failed} not passed" : "all passed")}.");
            return Verification.ExitCodeOf(results);
        });
        return command;
    }
}
