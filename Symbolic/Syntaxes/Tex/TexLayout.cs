using System.Text;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes.Tex;

/// <summary>Turns tokens into nodes: what a reader sees on the page. Sizes, spaces and the many spellings of one shape end here.</summary>
internal sealed class TexLayout(IEnumerable<TexToken> tokens)
{
    /// <summary>The environments that open a display, without their star.</summary>
    public static readonly string[] Displays =
        ["equation", "align", "alignat", "flalign", "gather", "multline", "eqnarray", "displaymath", "math", "dmath", "IEEEeqnarray", "empheq"];

    private static readonly HashSet<string> Ignored = Commands("displaystyle textstyle scriptstyle scriptscriptstyle limits nolimits nonumber notag "
        + "allowbreak nobreak relax xspace qed qedhere small footnotesize scriptsize normalsize large Large protect displaybreak noindent it");

    private static readonly HashSet<string> Sizes = Commands("left right middle mleft mright big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr bigm Bigm biggm Biggm");

    private static readonly Dictionary<string, string> MatrixBrackets = new()
    {
        ["matrix"] = "",
        ["smallmatrix"] = "",
        ["array"] = "",
        ["subarray"] = "",
        ["gathered"] = "",
        ["aligned"] = "",
        ["pmatrix"] = "(",
        ["psmallmatrix"] = "(",
        ["bmatrix"] = "[",
        ["bsmallmatrix"] = "[",
        ["vmatrix"] = "|",
    };

    private readonly TexStream stream = new(tokens);
    private int depth;

    /// <summary>The width of the spaces since the last node.</summary>
    private double gap;

    /// <summary>The nodes of a text that is all mathematics, or that has its mathematics between delimiters.</summary>
    public static IReadOnlyList<TexNode> Of(IReadOnlyList<TexToken> tokens)
    {
        var layout = new TexLayout(tokens);
        return tokens is [{ Text: "$" or @"\[" or @"\(" }, ..] ? layout.Text(null) : layout.Run(null, "");
    }

    private static HashSet<string> Commands(string names) => [.. names.Split(' ').Select(name => $@"\{name}")];

    /// <summary>The nodes up to <paramref name="end"/>, which is taken too.</summary>
    private IReadOnlyList<TexNode> Run(TexToken? opening, string end)
    {
        var nodes = new List<TexNode>();
        while (stream.Next.Text != end)
        {
            nodes.AddRange(stream.IsAtEnd ? throw opening!.Value.Fault($"'{opening.Value.Text}' is never closed") : Spaced());
        }

        if (opening is not null)
        {
            stream.Take();
        }

        return TexBrackets.Pair(TexDelimiters.Settle(TexWords.Spelt(nodes)), Limits.BracketDepth - depth);
    }

    /// <summary>The next item, which knows of the space before it. A wide space is a \quad.</summary>
    private IReadOnlyList<TexNode> Spaced()
    {
        var before = gap;
        gap = 0;
        var made = Item();
        if (made is [] or [TexAtom { Text: TexDelimiters.Left or TexDelimiters.NoLeft }])
        {
            gap += before;
            return made;
        }

        gap = made is [TexAtom { Text: @"\quad" }] ? 1 : 0;
        IReadOnlyList<TexNode> marked = before > 0 ? [made[0] with { FollowsSpace = true }, .. made.Skip(1)] : made;
        return before >= TexSpaces.Wide && made[0] is not TexScript ? [new TexAtom(@"\quad", made[0].Offset), .. marked] : marked;
    }

    /// <summary>What the next token makes, with its arguments.</summary>
    private IReadOnlyList<TexNode> Item()
    {
        var token = stream.Take();
        var nodes = ++depth <= Limits.BracketDepth + 1 ? Item(token) : throw FormulaReader.TooDeep(token.Offset);
        depth--;
        return nodes;
    }

    private IReadOnlyList<TexNode> Item(TexToken token) => token.Text switch
    {
        "{" => Group(token),
        "}" => throw token.Fault("'}' has no opening brace to match"),
        "^" or "_" => Script(token) is var script && script.Items.Bare().Count > 0 ? [script] : [],
        @"\frac" => [new TexFraction(Argument(), Argument(), token.Offset)],
        @"\genfrac" => [GeneralFraction(token)],
        @"\qbinom" => GaussianBinomial(token),
        @"\sqrt" => [new TexRoot(stream.Next.Text == "[" ? Run(stream.Take(), "]") : null, Argument(), token.Offset)],
        @"\stackrel" => Stacked(Argument(), Argument(), token),
        @"\atopwithdelims" => [new TexAtom((stream.TextArgument(), stream.TextArgument()) switch { ("(", _) => @"\choose", ("[", _) => @"\brack", (".", _) => @"\atop", _ => token.Text }, token.Offset)],
        @"\cases" => TexDelimiters.Braced(Argument().SplitAt(@"\\"), token.Offset),
        @"\substack" => [Stack(Argument(), token)],
        @"\tilde" or @"\hat" or @"\bar" or @"\overline" or @"\mathcal" or @"\mathbf" or @"\mathfrak" or @"\mathsf" or @"\mathbb" => [new TexAccent(token.Text, Argument(), token.Offset)],
        @"\mathrm" or @"\operatorname" or @"\text" => TextArgument(token),
        @"\rm" => Upright(token),
        @"\begin" => Environment(token),
        @"\end" => throw token.Fault($@"\end{{{stream.TextArgument()}}} has no \begin to match"),
        @"\label" => [new TexLabel(stream.TextArgument(), token.Offset)],
        @"\\" => RowBreak(token),
        @"\not" when stream.Skip("=") => [new TexAtom(@"\ne", token.Offset)],
        "<" or ">" when stream.Skip("=") => [new TexAtom(token.Text == "<" ? @"\le" : @"\ge", token.Offset)],
        "." when stream.Skip(".") => [new TexAtom(@"\dots", token.Offset)],
        "$" or @"\]" or @"\)" => throw token.Fault($"'{token.Text}' closes mathematics that was never opened"),
        _ when Sizes.Contains(token.Text) => Delimiter(token),
        _ when TexSpaces.Take(token, stream) is { } width => Space(width, token),
        _ => Ignored.Contains(token.Text) || token.Text == "@" ? [] : [new TexAtom(token.Text, token.Offset) { FollowsBlank = token.FollowsSpace }],
    };

    /// <summary>A subscript after a space does not belong to what stands before.</summary>
    private IReadOnlyList<TexNode> Space(double width, TexToken token)
    {
        gap += width;
        return stream.Next.Text == "_" ? [new TexGroup([], token.Offset)] : [];
    }

    /// <summary>A bracket alone in braces, as in \biggl{(}, still pairs with one outside.</summary>
    private IReadOnlyList<TexNode> Group(TexToken opening)
    {
        if (TexBrackets.IsDelimiter(stream.Next.Text))
        {
            var bracket = stream.Take();
            if (stream.Skip("}"))
            {
                return [new TexAtom(bracket.Text, bracket.Offset)];
            }

            stream.PutBack([bracket]);
        }

        return [new TexGroup(Run(opening, "}"), opening.Offset)];
    }

    private IReadOnlyList<TexNode> Argument() => stream.Next.Text == "{" ? Run(stream.Take(), "}") : Item();

    private TexScript Script(TexToken sign)
    {
        var first = stream.Next;
        var script = new TexScript(sign.Text == "^", Argument(), sign.Offset);
        if (first.Text != "{" && Overrun(first.Text, script.IsRaised) is { } more)
        {
            var both = first.Text + more;
            throw first.Fault($"TeX takes only '{first.Text}' as the script in {sign.Text}{both}: write {sign.Text}{{{both}}}, or {sign.Text}{{{first.Text}}} if that is meant");
        }

        return script;
    }

    /// <summary>What follows a script without braces and looks like more of it, as in x^23, x^0.5, x^1/2 and q^-n.</summary>
    private string? Overrun(string first, bool isRaised)
    {
        if (first == "(" || stream.IsAtEnd || stream.Next.FollowsSpace)
        {
            return first == "(" ? "…)" : null;
        }

        var second = new TexAtom(stream.Next.Text, 0);
        var taken = stream.Take();
        var third = new TexAtom(stream.Next.Text, 0);
        stream.PutBack([taken]);
        return (first, second) switch
        {
            ("-" or [>= '0' and <= '9'], { IsDigit: true }) => second.Text,
            ([>= '0' and <= '9'], { Text: "." }) when third.IsDigit => second.Text + third.Text,
            ("1", { Text: "/" }) when isRaised => second.Text + third.Text,
            ("-", { Letter: [>= 'a' and <= 'z', ..] or "L" or "M" or "N" } or { Text: @"\frac" }) when isRaised => second.Text,
            _ => null,
        };
    }

    /// <summary>A size leaves its bracket, and a mark if it is \left or \right. A bar or a slash keeps its size.</summary>
    private List<TexNode> Delimiter(TexToken size)
    {
        var side = size.Text switch { @"\left" or @"\mleft" => TexDelimiters.Left, @"\right" or @"\mright" => TexDelimiters.Right, _ => null };
        var isInvisible = stream.Skip(".");
        List<TexNode> mark = side is null ? [] : [new TexAtom(isInvisible ? $"{side}." : side, size.Offset)];
        return !isInvisible && stream.Next is { Text: "|" or "/" } sign ? [.. mark, new TexAtom(stream.Take().Text, sign.Offset) { Size = size.Text }] : mark;
    }

    /// <summary>A length in square brackets belongs to the break. Anything else in them starts the next row.</summary>
    private IReadOnlyList<TexNode> RowBreak(TexToken token)
    {
        stream.Skip("*");
        if (stream.Next is { Text: "[", FollowsSpace: false } open && stream.OptionalArgument() is { } inside
            && string.Concat(inside.Select(part => part.Text)) is not ([.., 'p', 't'] or [.., 'm' or 'c' or 'e', 'm'] or [.., 'e', 'x'] or [.., 'i', 'n'] or [.., 'j', 'o', 't']))
        {
            stream.PutBack([open, .. inside, open with { Text = "]" }]);
        }

        return [new TexAtom(token.Text, token.Offset)];
    }

    private TexNode GeneralFraction(TexToken token)
    {
        var (open, _, thickness, _) = (stream.TextArgument(), stream.Argument(), stream.TextArgument(), stream.Argument());
        var hasLine = thickness == "" || thickness.Any(c => c is >= '1' and <= '9');
        TexNode inner = hasLine ? new TexFraction(Argument(), Argument(), token.Offset) : new TexStack([Argument(), Argument()], token.Offset);
        return open is "" or "." ? inner : new TexFence(open, [inner], token.Offset);
    }

    /// <summary>Papers give \qbinom two arguments, and DLMF gives the base as a third. Braces that hold no base are a factor.</summary>
    private IReadOnlyList<TexNode> GaussianBinomial(TexToken token)
    {
        var binomial = new TexFence("[", [new TexStack([Argument(), Argument()], token.Offset)], token.Offset);
        if (stream.Next is not { Text: "{", FollowsSpace: false } brace)
        {
            return [binomial];
        }

        var third = Argument();
        var atoms = third.Runs().SelectMany(run => run).OfType<TexAtom>().ToList();
        var isSum = third.Runs().Any(run => run.Skip(1).Any(node => node is TexAtom { Text: "+" or "-" }));
        if (stream.Next.Text is "^" or "_" || isSum || atoms.Count == 0)
        {
            return [binomial, new TexGroup(third, brace.Offset)];
        }

        return atoms.Count(atom => atom.Letter is not null) > 1
            ? throw brace.Fault(@"the braces after \qbinom{n}{k} may be its base or a factor: write the base as a subscript, or \cdot before a factor")
            : [binomial, new TexScript(false, third, token.Offset) { IsArgument = true }];
    }

    private static IReadOnlyList<TexNode> Stacked(IReadOnlyList<TexNode> above, IReadOnlyList<TexNode> below, TexToken token) =>
        below.Bare() is [TexAtom { Relation: not null } relation] ? TexWords.Marked(above, relation) : [new TexStack([above, below], token.Offset)];

    private static TexStack Stack(IReadOnlyList<TexNode> items, TexToken token)
    {
        var rows = items.SplitAt(@"\\");
        return new(rows is [_, _, _, ..] and [.., []] ? rows[..^1] : rows, token.Offset);
    }

    private IReadOnlyList<TexNode> Environment(TexToken begin)
    {
        var name = stream.TextArgument();
        var kind = name.TrimEnd('*');
        var hasCases = kind is "cases" or "dcases";
        if (!hasCases && !MatrixBrackets.ContainsKey(kind) && !Displays.Contains(kind) && kind is not ("split" or "alignedat" or "multlined" or "subequations"))
        {
            throw begin.Fault($"unknown environment '{name}'");
        }

        if (kind is "array" or "empheq" or "dmath" or "multlined" || (kind is "aligned" or "gathered" && stream.Next is { Text: "[", FollowsSpace: false }))
        {
            stream.OptionalArgument();
        }

        if (kind is "array" or "subarray" or "alignat" or "alignedat" or "IEEEeqnarray" or "empheq")
        {
            stream.Argument();
        }

        var items = Run(begin with { Text = $@"\begin{{{name}}}" }, @"\end");
        if (stream.Next is var closing && stream.TextArgument() is var closed && closed != name)
        {
            throw closing.Fault($@"\begin{{{name}}} is closed by \end{{{closed}}}");
        }

        if (hasCases)
        {
            return TexDelimiters.Braced(items.SplitAt(@"\\"), begin.Offset);
        }

        if (kind is "multline" or "multlined" or "split" or "dmath")
        {
            items = [.. items.Select(item => item is TexAtom { Text: @"\\" } end ? end with { IsInsideEquation = true } : item)];
        }

        // An array may only lay out an equation, and an alignment may stack the parameters of a series.
        var isLayout = kind is "array" or "aligned" or "gathered" && items.Any(item => item is TexAtom { Relation: not null } or TexAtom { Text: @"\cdot" });
        return !MatrixBrackets.TryGetValue(kind, out var bracket) || isLayout || (kind == "aligned" && !items.Any(item => item.Is(",")))
            ? [.. items, .. Displays.Contains(kind) ? [new TexAtom(@"\\", closing.Offset)] : (TexNode[])[]]
            : [bracket == "" ? Stack(items, begin) : new TexFence(bracket, [Stack(items, begin)], begin.Offset)];
    }

    private List<TexNode> TextArgument(TexToken command)
    {
        stream.Skip("*");
        return stream.Next.Text != "{" ? [new TexWord(stream.Take().Text, command.Offset)]
            : Text(stream.Take()) is [_, ..] nodes ? nodes.ConvertAll(node => node is TexWord word && command.Text == @"\text" ? word with { IsProse = true } : node)
            : [new TexGroup([], command.Offset)];
    }

    private IReadOnlyList<TexNode> Upright(TexToken command)
    {
        var word = new StringBuilder();
        while (stream.Next.Text is [var c] && char.IsAsciiLetter(c))
        {
            word.Append(stream.Next.FollowsSpace && word.Length > 0 ? " " : "").Append(stream.Take().Text);
        }

        return word.Length == 0 ? [] : [new TexWord(word.ToString(), command.Offset)];
    }

    /// <summary>Words, and the mathematics among them, up to a closing brace or the end.</summary>
    private List<TexNode> Text(TexToken? opening)
    {
        var (nodes, word, start) = (new List<TexNode>(), new StringBuilder(), stream.Next.Offset);
        void EndWord()
        {
            nodes.AddRange(word.ToString().Trim() is { Length: > 0 } text ? [new TexWord(text, start)] : []);
            word.Clear();
        }

        while (opening is null ? !stream.IsAtEnd : !stream.Skip("}"))
        {
            var token = stream.IsAtEnd ? throw opening!.Value.Fault("'{' is never closed") : stream.Next;
            if (token.Text is "$" or @"\[" or @"\(" or "{" or "}" or "," or "." or ";" or @"\quad" or @"\begin" or @"\label")
            {
                EndWord();
                nodes.AddRange(token.Text is "$" or @"\[" or @"\(" ? Mathematics(stream.Take()) : Item());
                continue;
            }

            start = word.Length == 0 ? token.Offset : start;
            word.Append(token.FollowsSpace ? " " : "").Append(TexSpaces.Take(stream.Take(), stream) is not null || Ignored.Contains(token.Text) ? " " : token.Text == @"\_" ? "_" : token.Text);
        }

        EndWord();
        return nodes;
    }

    private List<TexNode> Mathematics(TexToken opening)
    {
        var isDouble = opening.Text == "$" && stream.Skip("$");
        var items = ++depth <= Limits.BracketDepth ? Run(opening, opening.Text switch { "$" => "$", @"\[" => @"\]", _ => @"\)" }) : throw FormulaReader.TooDeep(opening.Offset);
        depth--;
        return isDouble && !stream.Skip("$") ? throw opening.Fault("'$$' is never closed")
            : [.. items, new TexAtom(isDouble || opening.Text == @"\[" ? @"\\" : @"\quad", stream.Next.Offset)];
    }
}
