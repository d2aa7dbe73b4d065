using System.Text.RegularExpressions;

namespace AsepProofs.Symbolic.Syntaxes.Tex;

/// <summary>What stands in a formula and is no mathematics: words, the number of an equation, and a remark above a relation.</summary>
internal static partial class TexWords
{
    private static readonly string[] English =
        ["or", "and", "for", "if", "iff", "when", "where", "with", "then", "else", "otherwise", "as", "is", "even", "odd", "mod", "const", "constant", "resp"];

    private static readonly string[] Functions = ["sin", "cos", "tan", "cot", "sinh", "cosh", "tanh", "log", "exp", "sqrt", "det"];

    public static bool IsEnglish(string word) => English.Contains(word);

    /// <summary>Letters that spell a word between spaces are that word. The name of a function without its backslash is refused.</summary>
    public static List<TexNode> Spelt(List<TexNode> nodes)
    {
        var spelt = new List<TexNode>();
        for (var at = 0; at < nodes.Count;)
        {
            var letters = nodes.Skip(at).TakeWhile((node, i) => node is TexAtom { Text: [var c] } atom && char.IsAsciiLetter(c)
                && (i == 0 || !(atom.FollowsSpace || atom.FollowsBlank))).ToList();
            var (word, first, end) = (string.Concat(letters.Select(letter => letter.Shown)), nodes[at], at + Math.Max(1, letters.Count));
            if (Functions.Contains(word))
            {
                throw first.Fault($@"{word} may be the function or the product {string.Join('*', word.ToCharArray())}: write \{word}, or put spaces between the letters");
            }

            var startsApart = first.FollowsSpace || (at > 0 && nodes[at - 1].Is("&"));
            var endsApart = end == nodes.Count ? word.Length > 2 : nodes[end].FollowsSpace || nodes[end] is TexAtom { Text: @"\quad" or @"\\" or "&" };
            spelt.AddRange(IsEnglish(word) && startsApart && (endsApart || word.Length > 4) ? [new TexWord(word, first.Offset) { IsProse = true }] : nodes[at..end]);
            at = end;
        }

        return spelt;
    }

    /// <summary>Without a number such as (2.3) or (A.1b) that was typed at either end of a row, beyond a wide space.</summary>
    public static List<TexNode> WithoutNumbers(List<TexNode> nodes)
    {
        static bool IsGap(TexNode? node) => node is TexAtom { Text: @"\quad" or "&" };
        static bool IsBlank(TexNode node) => IsGap(node) || node is TexLabel or TexAtom { Text: "." or "," or ";" };
        bool IsAlone(int from, int step)
        {
            for (; from >= 0 && from < nodes.Count && IsBlank(nodes[from]); from += step)
            {
            }

            return from < 0 || from == nodes.Count || nodes[from].Is(@"\\");
        }

        bool FollowsSign(int i) => nodes.Take(i).LastOrDefault(node => !IsGap(node)) is TexAtom { Relation: not null } or TexAtom { Text: "+" or "-" or "/" or @"\cdot" };
        bool IsNumber(TexNode node, int i) => NumberIn(node) is { } text && EquationNumber().IsMatch(text) && (IsAlone(i + 1, 1)
            ? IsGap(nodes.ElementAtOrDefault(i - 1)) && !FollowsSign(i)
            : IsAlone(i - 1, -1) && nodes[i + 1].Is(@"\quad"));
        return [.. nodes.Where((node, i) => !IsNumber(node, i))];
    }

    /// <summary>A relation with something above it. A reference or a question mark changes nothing; d, a.s. or x → 0 makes another relation.</summary>
    public static IReadOnlyList<TexNode> Marked(IReadOnlyList<TexNode> above, TexAtom relation)
    {
        var mark = Spell(above);
        return Remark().IsMatch(mark) ? [relation]
            : mark.TrimEnd('.') is "def" or "df" or "Delta" or @"\Delta" or @"\triangle" ? [new TexAtom(":", relation.Offset), relation]
            : [new TexAtom(@"\stackrel", relation.Offset)];
    }

    private static string? NumberIn(TexNode node) => node switch
    {
        TexFence { Open: "(" } fence => Spell(fence.Items),
        TexWord { Text: ['(', .. var inside, ')'] } => inside,
        _ => null,
    };

    private static string Spell(IReadOnlyList<TexNode> nodes) => string.Concat(nodes.Bare().Select(node => node switch
    {
        TexFence fence => $"({Spell(fence.Items)})",
        TexAccent accent => Spell(accent.Items),
        _ => node.Shown,
    }));

    [GeneratedRegex(@"^(([A-Z]+\.?)?[0-9][0-9.]*[a-h]?|[a-h]|[ivx]{2,4}|[IVX]+|(\*|\\star|\\dagger)+)'*$")]
    private static partial Regex EquationNumber();

    [GeneratedRegex(@"^([?!]*|\(([abce]|[ivx]+|\*+|\\star)\)|[(),.0-9A-C]*[0-9][(),.0-9a-h]*|.*\\(eq|c|C|auto)?ref.*|(by|Lem|Th|Prop|Cor|Eq).*)$")]
    private static partial Regex Remark();
}
