using System.CommandLine;
using System.Text.Json.Nodes;
using AsepProofs.Cli.Output;
using AsepProofs.Cli.Output.Appendix;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Problems;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Cli.Commands;

internal static class ExplainCommand
{
    public static Command Create(Terminal terminal)
    {
        var id = new Argument<string>("ID") { Description = "A claim's id, a display's key such as II.C-24, or an equation number such as 23 or B7." };
        var (claims, trial, format) = (new ClaimOptions(), new TrialOptions(), CommonOptions.Format("latex", "mathematica"));
        var full = new Option<bool>("--full") { Description = "Give every step of a long proof, and not only its outline. With --format latex, a whole document." };
        var command = CommonOptions.Command("explain", "Show a claim, how it was checked, and how to replay that.", "explain I.D-09 --format latex")
            .With([id, claims.Paths, .. trial.All, full, format]);
        command.SetAction(parsed =>
        {
            var (selection, options) = (claims.Read(parsed), trial.Read(parsed));
            var (found, definition) = Find(parsed.GetValue(id)!, selection);
            var explanations = terminal.Verify(found, options).Select(result => new Explanation(result, selection, options) { IsFull = parsed.GetValue(full) }).ToList();
            Write(terminal, parsed.GetValue(format)!, explanations, definition);
            return Verification.ExitCodeOf(explanations.Select(explanation => explanation.Result));
        });
        return command;
    }

    /// <summary>The claims of this name, and the display if it is a definition.</summary>
    private static (IReadOnlyList<Claim> Claims, Coverage? Definition) Find(string name, Selection selection)
    {
        if (selection.All.FirstOrDefault(claim => claim.Id == name) is { } named)
        {
            return ([named], null);
        }

        var display = Coverage.Of(selection.Files).FirstOrDefault(coverage => coverage.Display.IsCalled(name)) ?? throw new InputException(
            $"'{name}' is not a claim's id, a display's key or an equation number{Spelling.Suggest(name, selection.All.Select(claim => claim.Id))}");
        return display is { Claims: [], Code: null }
            ? throw new InputException($"no claim cites the display {display.Display.Label}")
            : (display.Claims, display.Code is null ? null : display);
    }

    private static void Write(Terminal terminal, string format, List<Explanation> explanations, Coverage? definition)
    {
        if (format == "json")
        {
            terminal.WriteJson(new JsonObject { ["claims"] = new JsonArray([.. explanations.Select(explanation => explanation.ToJson())]), ["definition"] = definition?.Code });
            return;
        }

        if (definition is not null)
        {
            var code = Problem.Library.Signatures.GetValueOrDefault(definition.Code!) is { } builtin ? $"the built-in {builtin.Usage}. {builtin.Summary}" : definition.Code;
            var line = $"{definition.Display.Label} is a definition, implemented by {code}.";
            terminal.WriteLine(format switch { "latex" => $"% {line}", "mathematica" => MathematicaPage.Comment(line), _ => line });
        }

        if (format == "latex" && explanations is [{ IsFull: true }, ..])
        {
            LatexAppendix.Write(terminal.Out, explanations);
            return;
        }

        foreach (var (i, explanation) in explanations.Index())
        {
            terminal.Out.Write(i > 0 || definition is not null ? terminal.Out.NewLine : "");
            if (format == "latex")
            {
                explanation.WriteLatex(terminal.Out);
            }
            else if (format == "mathematica")
            {
                MathematicaPage.Write(terminal.Out, explanation);
            }
            else
            {
                explanation.WriteText(terminal);
            }
        }
    }
}
