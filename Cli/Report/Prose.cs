using System.Text.RegularExpressions;
using AsepProofs.Identities;
using AsepProofs.Identities.Claims;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Formulas.Typesetting;

namespace AsepProofs.Cli.Report;

/// <summary>Sentences in which names show as they do in the formulas beside them.</summary>
internal static partial class Prose
{
    /// <summary>The text of a claim about the paper gets its Greek letters: mu is μ, and 2phi1 is ₂φ₁. Any other text stays as typed.</summary>
    public static string? Of(Claim claim, string? text) => text is null || claim.Source.Count == 0 ? text : Word().Replace(text, word =>
        Lexer.GreekLetter(word.Groups["name"].Value) is { } letter
            ? $"{(letter == 'φ' ? Lowered(word.Groups["before"].Value) : word.Groups["before"].Value)}{letter}{Lowered(word.Groups["after"].Value)}"
            : word.Value);

    /// <summary>A text that quotes a counterexample, with the names of its point typeset.</summary>
    public static Html WithPoint(string text, Counterexample? counterexample, Typesetter set)
    {
        if (counterexample is not { Point: [_, ..] point } || text.Split(Counterexample.Describe(point), 2) is not [var before, var after])
        {
            return Html.Of($"{text}");
        }

        Html NameOf(string key) => Name().IsMatch(key) ? FormulaHtml.Inline(set.Of(new Symbol(key))) : Html.Of($"{key}");
        var values = point.Select((variable, i) => Html.Of($"{(i == 0 ? "" : ", ")}{NameOf(variable.Key)} = {variable.Value}"));
        return Html.Of($"{before}{values}{after}");
    }

    private static string Lowered(string digits) => string.Concat(digits.Select(digit => (char)('₀' + (digit - '0'))));

    [GeneratedRegex(@"(?<![\w-])(?<before>[0-9]?)(?<name>[A-Za-z]{2,7})(?<after>[0-9]?)(?![\w-]| function)")]
    private static partial Regex Word();

    [GeneratedRegex(@"^\p{L}\w*'*$")]
    private static partial Regex Name();
}
