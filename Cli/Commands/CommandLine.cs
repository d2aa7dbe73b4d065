using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Cli.Commands;

/// <summary>Reads the words of a command line, among which a formula may start with a minus sign.</summary>
internal static class CommandLine
{
    /// <summary>With bundling, <c>-h^2</c> would be the flags -h, -^ and -2.</summary>
    private static readonly ParserConfiguration Plain = new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false };

    /// <exception cref="InputException">The words are not a command with its arguments.</exception>
    public static ParseResult Parse(RootCommand root, string[] words)
    {
        // A space in front keeps a formula from being read as a flag.
        var guarded = words.Select(word => IsFormulaInH(word, words) ? $" {word}" : word).ToArray();
        var parsed = root.Parse(guarded is [] ? ["--help"] : guarded, Plain);
        var asksForHelp = parsed.Action is System.CommandLine.Help.HelpAction;
        if (!asksForHelp && parsed.CommandResult.Children.OfType<OptionResult>().FirstOrDefault(option => TookAFlagAsItsValue(option, words)) is { } starved)
        {
            throw new InputException($"{starved.Option.Name} needs a value, but {starved.Tokens[^1].Value} follows it. See --help.");
        }

        return parsed.Action is ParseErrorAction ? throw new InputException(Complaint(parsed)) : parsed;
    }

    public static string UnknownFlag(string flag, Command command)
    {
        var hint = Spelling.Suggest(flag, command.Options.Select(option => option.Name));
        return $"unknown option '{flag}'{(hint == "" ? ". See --help." : hint)}";
    }

    private static bool LooksLikeAFlag(string word) => word is ['-', '-', var letter, ..] && char.IsAsciiLetter(letter);

    /// <summary>Alone, -h asks for help, unless h is given a value. So would <c>-h=…</c>.</summary>
    private static bool IsFormulaInH(string word, string[] words) =>
        word.StartsWith("-h=", StringComparison.Ordinal) || (word == "-h" && words.Any(other => other.Split('=') is ["h", _] or ["--set", "h", _]));

    /// <summary>After an equals sign, as in <c>--only=--id</c>, it is meant as a value.</summary>
    private static bool TookAFlagAsItsValue(OptionResult option, string[] words) =>
        option.Tokens is [.., var last] && LooksLikeAFlag(last.Value) && !words.Contains($"{option.Option.Name}={last.Value}");

    private static string Complaint(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        if (command.Subcommands.Count == 0)
        {
            var strays = parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens, (_, token) => token.Value).Concat(parsed.UnmatchedTokens);
            return strays.FirstOrDefault(LooksLikeAFlag) is { } flag ? UnknownFlag(flag, command) : $"{parsed.Errors[0].Message} See --help.";
        }

        var commands = command.Subcommands.Select(subcommand => subcommand.Name).ToList();
        return parsed.UnmatchedTokens is [var word, ..] && Spelling.Suggest(word, commands) is { Length: > 0 } hint
            ? $"unknown command '{word}'{hint}"
            : $"give one of the commands {string.Join(", ", commands)}. See --help.";
    }
}
