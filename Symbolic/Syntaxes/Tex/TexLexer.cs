using System.Collections.Immutable;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes.Tex;

/// <summary>A character or a command, which keeps its backslash.</summary>
internal readonly record struct TexToken(string Text, int Offset)
{
    public bool FollowsSpace { get; init; }

    /// <summary>The macros from whose bodies it came, innermost first.</summary>
    public ImmutableStack<string>? Origin { get; init; }

    /// <summary>Whether it keeps its standard meaning, whatever the text has defined under its name.</summary>
    public bool IsStandard { get; init; }

    public bool IsCommand => Text is ['\\', _, ..];

    public FormulaException Fault(string message) => new(message, Offset);
}

/// <summary>Splits TeX into tokens. Comments go, and mathematics pasted as Unicode gets its TeX spelling.</summary>
internal static class TexLexer
{
    /// <summary>The token after the last of a file. No text gives it.</summary>
    public const string EndOfFile = "end of file";

    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿᵏᵐⁱʲ";
    private const string Lowered = "₀₁₂₃₄₅₆₇₈₉₊₋ₙₖₘᵢⱼ";
    private const string Level = "0123456789+-nkmij";

    private static readonly Dictionary<char, string> Spellings = new()
    {
        ['−'] = "-",
        ['–'] = "-",
        ['—'] = "-",
        ['·'] = @"\cdot",
        ['⋅'] = @"\cdot",
        ['×'] = @"\times",
        ['≤'] = @"\le",
        ['≥'] = @"\ge",
        ['≠'] = @"\ne",
        ['∞'] = @"\infty",
        ['∑'] = @"\sum",
        ['∏'] = @"\prod",
        ['∈'] = @"\in",
        ['→'] = @"\to",
        ['±'] = @"\pm",
        ['…'] = @"\dots",
        ['⋯'] = @"\dots",
        ['φ'] = @"\varphi",
        ['ϑ'] = @"\vartheta",
        ['ε'] = @"\varepsilon",
        ['ϖ'] = @"\varpi",
        ['′'] = "'",
        ['’'] = "'",
    };

    public static List<TexToken> Split(string text)
    {
        var tokens = new List<TexToken>();
        var followsSpace = false;
        for (var at = 0; at < text.Length;)
        {
            var start = at++;
            var c = text[start];
            void Add(string token)
            {
                tokens.Add(new(token, start) { FollowsSpace = followsSpace });
                followsSpace = false;
            }

            if (c == '%')
            {
                at = text.IndexOf('\n', at) is >= 0 and var end ? end + 1 : text.Length;
            }
            else if (char.IsWhiteSpace(c) || c is '\u200B' or '\uFEFF' or (>= '\u2061' and <= '\u2063'))
            {
                followsSpace = true;
            }
            else if (c == '\\' && at < text.Length)
            {
                at = char.IsAsciiLetter(text[at]) ? End(text, at, char.IsAsciiLetter) : at + 1;
                Add(char.IsWhiteSpace(text[at - 1]) ? @"\ " : text[start..at]);
                at = Verbatim(text, tokens[^1].Text, at);
            }
            else if ((Raised.Contains(c) ? Raised : Lowered.Contains(c) ? Lowered : null) is { } script)
            {
                at = End(text, at, script.Contains);
                Array.ForEach([script == Raised ? "^" : "_", "{", .. text[start..at].Select(digit => $"{Level[script.IndexOf(digit)]}"), "}"], Add);
            }
            else
            {
                Add(Spellings.GetValueOrDefault(c) ?? (Lexer.GreekName(c) is { } greek ? $@"\{greek}" : $"{c}"));
            }
        }

        return tokens;
    }

    private static int End(string text, int at, Func<char, bool> belongs)
    {
        while (at < text.Length && belongs(text[at]))
        {
            at++;
        }

        return at;
    }

    /// <summary>Where the text goes on after a command: past the argument of \verb, in which nothing has its meaning.</summary>
    private static int Verbatim(string text, string command, int at) =>
        command == @"\verb" && at + 1 < text.Length && text.IndexOfAny([text[at], '\n'], at + 1) is >= 0 and var end ? end + 1 : at;
}
