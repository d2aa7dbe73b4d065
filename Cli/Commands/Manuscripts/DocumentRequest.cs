using System.CommandLine;
using AsepProofs.Cli.Output;
using AsepProofs.Identities.Manuscripts;
using AsepProofs.Symbolic;

namespace AsepProofs.Cli.Commands.Manuscripts;

/// <summary>A LaTeX document on the command line, with the claim file beside it.</summary>
internal sealed record DocumentRequest(string Path, string? With, string? Only = null)
{
    public static Option<string> WithOption() => new("--with")
    {
        Description = "For a LaTeX document: a claim file whose top supplies or overrides its definitions and conditions.",
        HelpName = "FILE.toml",
    };

    /// <summary>The document among the files of a command, or null if they are claim files.</summary>
    public static DocumentRequest? Of(ParseResult parsed, ClaimOptions claims, Option<string> with)
    {
        var words = claims.Words(parsed);
        if (!words.Any(Manuscript.IsDocument))
        {
            return parsed.GetValue(with) is null ? null : throw new InputException("--with goes with a LaTeX document; a claim file takes 'include'");
        }

        return words is [var path] ? new(path, parsed.GetValue(with), parsed.GetValue(claims.Only))
            : throw new InputException("give one LaTeX document alone: its main file, and a claim file with --with");
    }

    public Manuscript Read(Terminal terminal)
    {
        var manuscript = Manuscript.Read(Path, With is null ? Supplement.None : Supplement.Read(With));
        manuscript.Files.Warnings.ForEach(terminal.Warn);
        return manuscript;
    }
}
