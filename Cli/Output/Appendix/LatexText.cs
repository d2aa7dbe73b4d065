using System.Globalization;
using System.Text.RegularExpressions;
using AsepProofs.Symbolic.Formulas.Typesetting;

namespace AsepProofs.Cli.Output.Appendix;

/// <summary>Any text as ASCII that pdflatex prints as it was typed, with its default fonts. A character that they lack shows as its code.</summary>
internal static partial class LatexText
{
    private const string Lowered = "₀₁₂₃₄₅₆₇₈₉ₐᵢⱼₖₘₙₚᵣₛₓ₊₋";
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹ᵃⁱʲᵏᵐⁿᵖʳˢˣ⁺⁻";
    private const string Scripts = "0123456789aijkmnprsx+-";

    /// <summary>Each combining accent: its commands, and pairs of a letter and its accented form. The tool has no tables of Unicode.</summary>
    private static readonly Dictionary<char, (string Text, string Math, string Pairs)> Accents = new()
    {
        ['\u0300'] = ("`", "grave", "aàeèiìoòuùAÀEÈOÒUÙ"),
        ['\u0301'] = ("'", "acute", "aácćeéiínńoórŕsśuúzźAÁCĆEÉOÓSŚUÚZŹ"),
        ['\u0302'] = ("^", "hat", "aâcĉeêiîoôsŝuûAÂCĈEÊOÔSŜUÛ"),
        ['\u0303'] = ("~", "tilde", "aãiĩnñoõuũAÃOÕUŨ"),
        ['\u0304'] = ("=", "bar", "aāeēiīoōuūAĀEĒOŌUŪ"),
        ['\u0308'] = ("\"", "ddot", "aäeëiïoöuüAÄEËOÖUÜ"),
        ['\u030C'] = ("v", "check", "cčeěnňrřsšzžCČEĚSŠZŽ"),
    };

    public static string Of(string text) => string.Concat(Letters(LongWord().Replace(text.ReplaceLineEndings(" "), WithBreaks)).Select(Letter));

    /// <summary>LaTeX of a formula, in which only a name in another alphabet is not ASCII yet.</summary>
    public static string InFormula(string latex) => NotAscii().Replace(latex, letters => $@"\mbox{{{Of(letters.Value)}}}");

    private static IEnumerable<string> Letters(string text)
    {
        for (var letters = StringInfo.GetTextElementEnumerator(text); letters.MoveNext();)
        {
            yield return letters.GetTextElement();
        }
    }

    /// <summary>A zero-width space marks where a long word may break.</summary>
    private static string WithBreaks(Match word) => string.Join('\u200B', WordPart().Matches(word.Value).Select(part => part.Value));

    private static string Letter(string letter) => letter switch
    {
        [var c] => Plain(c) ?? Accented(c) ?? Code(letter),
        [var c, var mark] when Accents.TryGetValue(mark, out var accent) && Latex.Knows(c) => $@"$\{accent.Math}{{{Latex.Of(Box.Letter($"{c}"))}}}$",
        _ => Code(letter),
    };

    private static string? Plain(char c) => c switch
    {
        '#' or '%' or '&' or '_' => $@"\{c}",
        '$' or '^' or '~' or '"' => $@"{{\tt\char{(int)c}}}",
        '\\' => @"$\backslash$",
        '{' or '}' => $@"$\{c}$",
        '<' or '>' or '|' or '*' => $"${{{c}}}$",
        '–' => "--",
        '—' => "---",
        '‘' or '’' => c == '‘' ? "`" : "'",
        '“' or '”' => c == '“' ? "``" : "''",
        '…' => @"\ldots{}",
        '′' => "$'$",
        'ß' => @"\ss{}",
        '\t' or '\u00A0' => " ",
        '\u200B' => @"\allowbreak{}",
        >= ' ' and <= '~' => $"{c}",
        _ when Lowered.Contains(c) => $"$_{Scripts[Lowered.IndexOf(c)]}$",
        _ when Raised.Contains(c) => $"$^{Scripts[Raised.IndexOf(c)]}$",
        _ => c > '~' && Latex.Knows(c) ? $"${{{Latex.Of(Box.Sign($"{c}"))}}}$" : null,
    };

    private static string? Accented(char c) => Accents.Values.Where(accent => accent.Pairs.Contains(c))
        .Select(accent => $@"\{accent.Text}{{{accent.Pairs[accent.Pairs.IndexOf(c) - 1]}}}").FirstOrDefault();

    private static string Code(string letter) => string.Concat(letter.EnumerateRunes().Select(rune => $@"{{[U+{rune.Value:X4}]}}\allowbreak{{}}"));

    [GeneratedRegex(@"[!-~]{24,}")]
    private static partial Regex LongWord();

    [GeneratedRegex(@"[^-+*/,=]{1,20}[-+*/,=]?|.")]
    private static partial Regex WordPart();

    [GeneratedRegex(@"[^\n -~]+")]
    private static partial Regex NotAscii();
}
