using System.Text.RegularExpressions;
using AsepProofs.Identities.Claims;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Cli.Output;

/// <summary>Sentences in which names show as they do in the formulas beside them.</summary>
internal static partial class ClaimWords
{
    /// <summary>The text of a claim about the paper gets its Greek letters: mu is μ, and 2phi1 is ₂φ₁. Any other text stays as typed.</summary>
    public static string? Shown(Claim claim, string? text) => text is null || claim.Source.Count == 0 ? text : Word().Replace(text, word =>
        Lexer.GreekLetter(word.Groups["name"].Value) is { } letter
            ? $"{(letter == 'φ' ? Lowered(word.Groups["before"].Value) : word.Groups["before"].Value)}{letter}{Lowered(word.Groups["after"].Value)}"
            : word.Value);

    private static string Lowered(string digits) => string.Concat(digits.Select(digit => (char)('₀' + (digit - '0'))));

    [GeneratedRegex(@"(?<![\w-])(?<before>[0-9]?)(?<name>[A-Za-z]{2,7})(?<after>[0-9]?)(?![\w-]| function)")]
    private static partial Regex Word();
}
