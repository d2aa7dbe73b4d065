using System.CommandLine;
using AsepProofs.Cli.Commands.Certifying;
using AsepProofs.Cli.Commands.Manuscripts;
using AsepProofs.Cli.Output;
using AsepProofs.Cli.Plots;
using AsepProofs.Cli.Report;
using AsepProofs.Identities.Verification;
using AsepProofs.Symbolic;

namespace AsepProofs.Cli.Commands;

internal static class ReportCommand
{
    public static Command Create(Terminal terminal)
    {
        var (claims, trial, with) = (new ClaimOptions(), new TrialOptions(), DocumentRequest.WithOption());
        var output = new Option<string>("--out") { Description = "The page to write.", HelpName = "FILE.html", Required = true };
        var certify = new Option<bool>("--certify") { Description = "Run Lean, as certify does, and mark what it accepted." };
        var command = CommonOptions.Command("report", "Verify claims and write the results as one HTML page that works offline.", "report --out report.html")
            .With([claims.Paths, output, claims.Only, with, certify, .. trial.All]);
        command.SetAction(parsed =>
        {
            if (DocumentRequest.Of(parsed, claims, with) is { } document)
            {
                return parsed.GetValue(certify) ? throw new InputException("--certify needs a claim file, which 'extract' writes from a document")
                    : new DocumentRun(terminal, document, trial.Read(parsed)).Report(OutputKind.Page.Checked(parsed.GetRequiredValue(output)));
            }

            var (path, selection, options) = (OutputKind.Page.Checked(parsed.GetRequiredValue(output)), claims.Read(parsed), trial.Read(parsed));
            if (selection.Paths.Any(input => Path.GetFullPath(input) == Path.GetFullPath(path)))
            {
                throw new InputException($"--out {path} names a claim file; the report needs a file of its own, such as report.html");
            }

            using var certification = parsed.GetValue(certify) ? new Certification(terminal) : null;
            var results = terminal.Verify(selection.Claims(), options);
            var lean = certification?.Run(results) ?? [];
            var figures = selection is { IsPaper: true, Pattern: null } ? PaperFigures.All() : [];
            var page = new ReportPage(selection, results, options) { Figures = figures, Lean = new(results, lean) };
            OutputKind.Page.Write(path, page.Render());
            terminal.WriteLine($"Wrote {path}: {Summary(results, certification is null ? null : page.Lean)}.");
            return Certification.ExitCodeOf(results, lean);
        });
        return command;
    }

    private static string Summary(IReadOnlyList<ClaimResult> results, LeanMarks? lean) => string.Join(", ", ((string?[])
    [
        Wording.Count(results.Count, "claim"),
        results.Count(result => !result.Passed) is > 0 and var failed ? $"{failed} not passed" : "all passed",
        lean is null ? null : $"{lean.Certified} certified in Lean",
        lean?.Rejected > 0 ? $"{lean.Rejected} REJECTED by Lean" : null,
    ]).OfType<string>());
}
