using System.CommandLine;
using AsepProofs.Cli.Output;
using AsepProofs.Symbolic;

namespace AsepProofs.Cli.Commands.Certifying;

internal static class CertifyCommand
{
    private const int MostSeconds = 86_400;
    private const int MostJobs = 256;

    public static Command Create(Terminal terminal)
    {
        var (claims, trial, format) = (new ClaimOptions(), new TrialOptions(), CommonOptions.Format());
        var folder = new Option<string>("--out")
        {
            Description = "The folder for the Lean project: a new or empty one, or one from an earlier run.",
            HelpName = "DIR",
            DefaultValueFactory = _ => "certified",
        };
        var exportOnly = new Option<bool>("--export-only") { Description = "Write the project, and do not run Lean." };
        var timeout = new Option<int?>("--timeout") { Description = $"Seconds that Lean gets for one claim. [default: {Certification.DefaultSeconds}]" };
        var jobs = new Option<int?>("--jobs") { Description = "Lean processes at once. [default: one for each core and 4 GB]" };
        var command = CommonOptions.Command("certify", "Export each proof to Lean 4, and have its kernel check it.", "certify my-claims.toml --out my-theorems")
            .With([claims.Paths, claims.Only, folder, exportOnly, timeout, jobs, .. trial.All, format]);
        command.SetAction(parsed =>
        {
            var (options, selected) = (trial.Read(parsed), claims.Read(parsed).Claims());
            var (seconds, processes) = (Count(parsed, timeout, MostSeconds), Count(parsed, jobs, MostJobs));
            using var certification = new Certification(terminal, parsed.GetValue(folder), runsLean: !parsed.GetValue(exportOnly))
            {
                Limit = TimeSpan.FromSeconds(seconds ?? Certification.DefaultSeconds),
                Jobs = processes ?? Certification.DefaultJobs,
            };
            var results = terminal.Verify(selected, options);
            var lean = certification.Run(results);
            if (parsed.GetValue(format) == "json")
            {
                terminal.WriteJson(LeanOutput.Added(VerdictJson.Of(results, options.Seed), lean));
            }
            else
            {
                LeanOutput.WriteTable(terminal, results, lean, parsed.GetValue(folder)!);
            }

            return Certification.ExitCodeOf(results, lean);
        });
        return command;
    }

    private static int? Count(ParseResult parsed, Option<int?> option, int most) => parsed.GetValue(option) is var value && (value < 1 || value > most)
        ? throw new InputException($"{option.Name} must be from 1 to {most}")
        : value;
}
