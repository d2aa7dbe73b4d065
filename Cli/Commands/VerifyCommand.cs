using System.CommandLine;
using AsepProofs.Cli.Commands.Manuscripts;
using AsepProofs.Cli.Output;
using AsepProofs.Identities.Problems;
using AsepProofs.Identities.Verification;
using AsepProofs.Symbolic;

namespace AsepProofs.Cli.Commands;

internal static class VerifyCommand
{
    public static Command Create(Terminal terminal)
    {
        var (claims, trial, format) = (new ClaimOptions(), new TrialOptions(), CommonOptions.Format("junit"));
        var watch = new Option<bool>("--watch") { Description = "Keep running, and verify each claim again when it changes. Ctrl-C ends it." };
        var proofs = new Option<bool>("--proofs") { Description = "With --format json, add the whole derivation of each proved claim." };
        var with = DocumentRequest.WithOption();
        var command = CommonOptions.Command("verify", "Give each claim its verdict, or referee a LaTeX document.", "verify my-claims.toml --only 'heine-*'")
            .With([claims.Paths, claims.Only, with, .. trial.All, watch, proofs, format]);
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(proofs) && parsed.GetValue(format) != "json")
            {
                throw new InputException("--proofs needs --format json; 'explain --full' prints a proof as text");
            }

            var options = trial.Read(parsed);
            if (DocumentRequest.Of(parsed, claims, with) is { } document)
            {
                var run = new DocumentRun(terminal, document, options);
                if (parsed.GetValue(watch))
                {
                    Watcher.Repeat(terminal, () => run.Poll(parsed.GetValue(format), parsed.GetValue(proofs)));
                }

                return run.Verify(parsed.GetValue(format), parsed.GetValue(proofs));
            }

            void Show(IReadOnlyList<ClaimResult> results) => Write(terminal, parsed.GetValue(format), results, options.Seed, parsed.GetValue(proofs));
            if (parsed.GetValue(watch))
            {
                new Watcher(terminal, parsed.GetValue(claims.Paths) ?? [], parsed.GetValue(claims.Only), options, Show).Run();
            }

            var results = terminal.Verify(claims.Read(parsed).Claims(), options);
            Show(results);
            return parsed.GetValue(proofs) && !AreReplayed(terminal, results) ? ExitCode.Failed : Verification.ExitCodeOf(results);
        });
        return command;
    }

    /// <summary>What is written must be a proof by itself, so each derivation goes back to the checker.</summary>
    private static bool AreReplayed(Terminal terminal, IReadOnlyList<ClaimResult> results)
    {
        var replay = new Proofs.Replaying.Replay(Problem.Library);
        var refusals = results.SelectMany(result => result.Outcome.Derivations).Select(proof => (proof.Name, Reason: replay.Refusal(proof)))
            .Where(one => one.Reason is not null).ToList();
        refusals.ForEach(one => terminal.Warn($"the checker refuses the written derivation of {one.Name}: {one.Reason}"));
        return refusals.Count == 0;
    }

    private static void Write(Terminal terminal, string? format, IReadOnlyList<ClaimResult> results, ulong seed, bool withProofs)
    {
        switch (format)
        {
            case "json":
                terminal.WriteJson(VerdictJson.Of(results, seed, withProofs));
                break;
            case "junit":
                terminal.Out.WriteLine(JunitXml.Of(results, seed));
                break;
            default:
                VerdictTable.Write(terminal, results, seed);
                break;
        }
    }
}
