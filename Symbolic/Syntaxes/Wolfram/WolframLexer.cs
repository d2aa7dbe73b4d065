using System.Text.RegularExpressions;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes.Wolfram;

/// <summary>Splits Mathematica's input form into tokens. Comments go, and named characters such as \[Alpha] get their plain spelling.</summary>
internal static partial class WolframLexer
{
    private static readonly Dictionary<string, string> Synonyms = new()
    {
        ["==="] = "==",
        ["=!="] = "!=",
        [@"\[Equal]"] = "==",
        ["\uF431"] = "==",
        [@"\[NotEqual]"] = "!=",
        ["≠"] = "!=",
        [@"\[LessEqual]"] = "<=",
        ["≤"] = "<=",
        [@"\[GreaterEqual]"] = ">=",
        ["≥"] = ">=",
        [@"\[Rule]"] = "->",
        ["→"] = "->",
        [@"\[Element]"] = "∈",
        [@"\[And]"] = "&&",
        [@"\[Or]"] = "||",
        [@"\[Times]"] = "*",
        ["×"] = "*",
        ["−"] = "-",
        [@"\[Infinity]"] = "Infinity",
        ["∞"] = "Infinity",
        [@"\[Pi]"] = "Pi",
        ["π"] = "Pi",
        [@"\[ExponentialE]"] = "E",
        [@"\[ImaginaryI]"] = "I",
    };

    public static List<Token> Split(string text)
    {
        FormulaReader.CheckLength(text);
        var (tokens, curly) = (new List<Token>(), CurlyTwins(text));
        for (var at = Prompt().Match(text).Length; at < text.Length;)
        {
            if (text.AsSpan(at).StartsWith("(*"))
            {
                at = AfterComment(text, at);
                continue;
            }

            var match = NextToken().Match(text, at);
            if (!match.Success)
            {
                throw new FormulaException($"unexpected {(char.IsControl(text[at]) || char.IsSurrogate(text[at]) ? $"U+{(int)text[at]:X4}" : $"'{text[at]}'")}", at);
            }

            tokens.AddRange(match.Groups["space"].Success ? [] : [ToToken(match, curly)]);
            at += match.Length;
        }

        RequireOneSpelling(tokens, text);
        return WithLineEnds(tokens, text);
    }

    /// <summary>
    /// Outside brackets, a line break between two operands ends an expression, where a space would multiply. So does one before a sign,
    /// if there is a relation or an assignment on each side of it.
    /// </summary>
    private static List<Token> WithLineEnds(List<Token> tokens, string text)
    {
        var (lines, depth) = (new List<List<Token>>(), 0);
        foreach (var token in tokens)
        {
            var last = lines.LastOrDefault()?[^1];
            var isComplete = last is { Kind: not TokenKind.Sign } or { Text: ")" or "]" or "}" or "!" };
            if (last is not { } before || (depth == 0 && (before.Text == ";" || (isComplete && LineEnd().IsMatch(text.AsSpan(before.Offset, token.Offset - before.Offset))))))
            {
                lines.Add([]);
            }

            depth += token.Text switch { "(" or "[" or "{" => 1, ")" or "]" or "}" => -1, _ => 0 };
            lines[^1].Add(token);
        }

        static bool IsRelation(Token token) => token.Text is "==" or "!=" or "<" or "<=" or ">" or ">=" or "=" or ":=";
        var (separated, hasRelation) = (new List<Token>(), false);
        foreach (var line in lines)
        {
            var isApart = separated is [.., { Text: not ";" }]
                && (line[0] is { Kind: not TokenKind.Sign } or { Text: "(" or "{" } || (line[0].Text is "+" or "-" && hasRelation && line.Exists(IsRelation)));
            hasRelation = line[^1].Text != ";" && ((hasRelation && !isApart) || line.Exists(IsRelation));
            separated.AddRange(isApart ? [new(TokenKind.Sign, ";", line[0].Offset), .. line] : line);
        }

        return separated;
    }

    private static Token ToToken(Match match, HashSet<string> curly)
    {
        if (match.Value is "..." or "…" or @"\[Ellipsis]")
        {
            throw new FormulaException("an ellipsis is not read: write the sum or product with its bounds", match.Index);
        }

        if (Synonyms.TryGetValue(match.Value, out var synonym))
        {
            return new(char.IsLetter(synonym[0]) ? TokenKind.Name : TokenKind.Sign, synonym, match.Index);
        }

        return match.Groups["digits"].Success ? new(TokenKind.Number, match.Groups["digits"].Value.TrimEnd('.') + match.Groups["power"].Value.Replace("*^", "e", StringComparison.Ordinal), match.Index)
            : match.Groups["name"].Success ? new(TokenKind.Name, Name(match, curly), match.Index)
            : new(TokenKind.Sign, match.Value, match.Index);
    }

    /// <summary>A pattern such as n_Integer is its name and the blank.</summary>
    private static string Name(Match match, HashSet<string> curly) =>
        Letter().Replace(match.Groups["name"].Value, letter => Spell(letter.Value, curly, match.Index + letter.Index)) + (match.Groups["blank"].Success ? "_" : "");

    /// <summary>The Greek letter that a character or its name stands for, and whether it is the curly form.</summary>
    private static (string? Name, bool IsCurly) Greek(string letter)
    {
        if (letter is not ['\\', '[', .. var inside, ']'])
        {
            return (letter switch { "ϖ" => "pi", "ϰ" => "kappa", "ϱ" => "rho", _ => Lexer.GreekName(letter[0]) }, "φεϑϖϰϱ".Contains(letter[0]));
        }

        var name = inside.Replace("Curly", "", StringComparison.Ordinal);
        return (name.StartsWith("Capital", StringComparison.Ordinal) ? name["Capital".Length..] : name.ToLowerInvariant(), name != inside);
    }

    /// <summary>The Greek letters that the text also has in their plain form, or spelt out. Their curly forms need names of their own.</summary>
    private static HashSet<string> CurlyTwins(string text) =>
    [
        .. Letter().Matches(text).Select(letter => Greek(letter.Value)).Where(letter => !letter.IsCurly).Select(letter => letter.Name).OfType<string>(),
        .. SpeltOut().Matches(text).Select(word => word.Value),
        "pi",
    ];

    private static string Spell(string letter, HashSet<string> twins, int offset) => Greek(letter) switch
    {
        ("prime", _) => "'",
        ({ } greek, true) when Lexer.GreekLetter(greek) is not null && twins.Contains(greek) => $"var{greek}",
        ({ } greek, _) when Lexer.GreekLetter(greek) is not null => greek + (char.IsUpper(greek[0]) || greek == "pi" ? "$" : ""),
        _ => throw new FormulaException($"unknown character {letter}", offset),
    };

    /// <summary>α and alpha are one name here, and two in Mathematica.</summary>
    private static void RequireOneSpelling(List<Token> tokens, string text)
    {
        var letters = tokens.Where(token => token.Kind == TokenKind.Name && Lexer.GreekLetter(token.Text) is not null).ToList();
        var spelt = letters.Where(token => char.IsAsciiLetter(text[token.Offset])).Select(token => token.Text).ToHashSet();
        foreach (var token in letters.Where(token => !char.IsAsciiLetter(text[token.Offset]) && spelt.Contains(token.Text)))
        {
            throw new FormulaException($"{Lexer.GreekLetter(token.Text)} and {token.Text} may be one variable or two: write them alike, or rename one", token.Offset);
        }
    }

    /// <summary>Comments nest.</summary>
    private static int AfterComment(string text, int start)
    {
        for (int at = start, depth = 0; at + 1 < text.Length;)
        {
            var step = text.AsSpan(at, 2) switch { "(*" => 1, "*)" => -1, _ => 0 };
            (depth, at) = (depth + step, at + (step == 0 ? 1 : 2));
            if (depth == 0)
            {
                return at;
            }
        }

        throw new FormulaException("'(*' is never closed", start);
    }

    [GeneratedRegex(@"\b[a-z]{2,7}\b")]
    private static partial Regex SpeltOut();

    [GeneratedRegex(@"(?<!\\\r?)\n")]
    private static partial Regex LineEnd();

    [GeneratedRegex(@"\A\s*(In\[\d+\]\s*:=|Out\[\d+\]\s*=)")]
    private static partial Regex Prompt();

    [GeneratedRegex("""
        \G(?: (?<space>[\s\u200B\uFEFF]+ | \\\r?\n | \\\[(?:IndentingNewLine|InvisibleTimes|InvisibleSpace)\])
          | \.\.\. | (?<digits>[0-9]+(?:\.(?!\.)[0-9]*)? | \.[0-9]+) (?:`[0-9.]*)? (?<power>\*\^[+-]?[0-9]+)?
          | \\\[(?:Equal|NotEqual|LessEqual|GreaterEqual|Rule|Element|And|Or|Times|Infinity|Ellipsis)\]
          | (?<name>(?:[A-Za-z\u0391-\u03F5] | \\\[[A-Za-z]+\]) (?:[A-Za-z0-9$\u0391-\u03F5] | \\\[(?!(?:Equal|NotEqual|LessEqual|GreaterEqual|Rule|Element|And|Or|Times)\])[A-Za-z]+\])*)
            (?<blank>_(?:Integer)?)?
          | === | =!= | == | != | <= | >= | -> | := | && | \|\| | // | /\. | @@ | \*\* | !! | [-+*/^()\[\]{},=<>!.;@|∈≠≤≥→×−∞…\uF431] )
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex NextToken();

    [GeneratedRegex(@"\\\[[A-Za-z]+\]|[^\u0000-\u007F]")]
    private static partial Regex Letter();
}
