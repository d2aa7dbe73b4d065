using System.CommandLine;
using AsepProofs.Cli.Commands.Certifying;
using AsepProofs.Cli.Output;
using AsepProofs.Identities;
using AsepProofs.Identities.Pasting;
using AsepProofs.Identities.Suggestions;
using AsepProofs.Identities.Verification;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Syntaxes;

namespace AsepProofs.Cli.Commands.Pasting;

internal static class ProveCommand
{
    public static Command Create(Terminal terminal)
    {
        var (formula, trial, format) = (new FormulaFlags("An equation or inequality."), new TrialOptions(), CommonOptions.Format());
        var save = new Option<string>("--save") { Description = "Append the formula to this claim file, which is made if there is none.", HelpName = "FILE.toml" };
        var id = new Option<string>("--id") { Description = $"The claim's id. [default: {PastedFormula.DefaultId}]" };
        var certify = new Option<bool>("--certify") { Description = "Also have Lean check the proof." };
        var command = CommonOptions.Command("prove", "Verify one formula, and suggest a correction if it is refuted.", "prove 'qp(a, n + 1) = (1 - a)*qp(a*q, n)' --where 'n in 0..inf'")
            .With([.. formula.All, save, id, certify, .. trial.All, format]);
        command.SetAction(parsed =>
        {
            var (options, file) = (trial.Read(parsed), parsed.GetValue(save) is { } path ? new ClaimAppender(path) : null);
            var claim = formula.Read(parsed).ToClaim(ChooseId(parsed.GetValue(id), file));
            using var certification = parsed.GetValue(certify) ? new Certification(terminal) : null;
            var result = terminal.Verify([claim], options)[0];
            var lean = certification?.Run([result]) ?? [];
            if (parsed.GetValue(format) == "json")
            {
                var corrections = Suggester.For(result, options.Trial);
                terminal.WriteJson(LeanOutput.Added(SuggestionOutput.Json([(result, corrections)], options.Seed, showsStatements: true), lean));
            }
            else
            {
                // The search for a correction may take seconds, and the verdict need not wait for it.
                WriteVerdict(terminal, result);
                terminal.Out.Flush();
                SuggestionOutput.Write(terminal, result, Suggester.For(result, options.Trial));
                lean.ToList().ForEach(check => LeanOutput.WriteFields(terminal, check, certification!.Folder));
            }

            file?.Append(claim, terminal);
            return Certification.ExitCodeOf([result], lean);
        });
        return command;
    }

    private static string ChooseId(string? wanted, ClaimAppender? file) =>
        wanted is null ? ClaimText.FreeId(PastedFormula.DefaultId, file?.Ids ?? [])
        : string.IsNullOrWhiteSpace(wanted) || wanted.Any(char.IsControl) ? throw new InputException("an id must be one line of text, and not empty")
        : file is not null && file.Ids.Contains(wanted) ? throw new InputException($"{file.Path} already has a claim '{wanted}'")
        : wanted;

    private static void WriteVerdict(Terminal terminal, ClaimResult result)
    {
        var (claim, outcome) = (result.Claim, result.Outcome);
        var regions = claim.Holds.SelectMany(assertion => assertion.Problems).Select(problem => problem.Region).ToList();
        void Field(string name, params string?[] values) => Explanation.Field(terminal, name, values);
        Field("read as", [.. claim.Holds.Select(assertion => assertion.Text)]);
        Field("with", [.. claim.Definitions.Select(definition => $"{definition}")]);
        Field("where", [.. regions.Select(region => $"{region}").Distinct()]);
        Field("variables", string.Join(", ", regions.SelectMany(region => region.Continuous).Distinct()));
        terminal.Out.Write($"  {"verdict",-16}");
        terminal.Write(outcome.VerdictName, Terminal.StyleOf(outcome.Verdict));
        terminal.Out.WriteLine($" ({Wording.Meaning(outcome)})");
        Field("method", outcome.Holds ? Wording.How(outcome with { SideConditions = [], Theorems = [] }) : null);
        Field("assumes", string.Join(", ", outcome.SideConditions));
        Explanation.WriteProof(terminal, outcome, isFull: false, "--format json has every step");
        Field("counterexample", outcome.Verdict == Verdict.Refuted ? Wording.Refutation(outcome) : null);
        Field("reason", outcome.Reason);
        Field("hint", Hint(result));
    }

    /// <summary>What a paper would have left unsaid.</summary>
    private static string? Hint(ClaimResult result)
    {
        List<string> missing =
        [
            .. result.Outcome.Verdict == Verdict.Proved ? [] : MissingConditions.Exponents(result.Claim).Select(MissingConditions.RangeOf),
            .. MissingConditions.Convergence(result.Claim, result.Outcome),
        ];
        return missing.Count == 0 ? null : $"it may be meant with {PastedFormula.Flags(missing)}";
    }
}
