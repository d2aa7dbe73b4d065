using AsepProofs.Symbolic.Syntaxes;
using AsepProofs.Symbolic.Syntaxes.Tex;
using Nodes = System.Collections.Generic.IReadOnlyList<AsepProofs.Symbolic.Syntaxes.Tex.TexNode>;

namespace AsepProofs.Identities.Manuscripts.Formulas;

/// <summary>Writes each of a document's own functions as a word with one list of arguments, which the reader of formulas then reads as a call.</summary>
/// <param name="shapes">The words.</param>
/// <param name="section">How the section uses its letters.</param>
/// <param name="document">How the document does.</param>
/// <param name="supplied">What the user declares.</param>
internal sealed class Mentions(Shapes shapes, Usage section, Usage document, Vocabulary supplied)
{
    /// <summary>In a document, I is a letter like any other.</summary>
    public const string CapitalI = "I_";

    private static readonly string[] IndexLetters = ["i", "j", "k", "l", "m", "n", "r", "s", "ell"];

    /// <summary>What the reader of formulas takes for a constant, an operator or an index only as long as it is not declared.</summary>
    private static readonly string[] Unsettled = ["e", "i", "I", "pi", "d", "D", "q", "Gamma", "j", "k", "l", "m", "n", "M", "N"];

    /// <summary>The letters that are variables here, so that brackets after them are a factor.</summary>
    public IEnumerable<string> Variables => section.Letters.Where(letter => !Unsettled.Contains(letter));

    /// <summary>The node with each of its runs changed.</summary>
    public static TexNode Within(TexNode node, Func<Nodes, List<TexNode>> change) => node switch
    {
        TexGroup group => group with { Items = change(group.Items) },
        TexFence fence => fence with { Items = change(fence.Items) },
        TexScript script => script with { Items = change(script.Items) },
        TexFraction fraction => fraction with { Above = change(fraction.Above), Below = change(fraction.Below) },
        TexRoot root => root with { Items = change(root.Items) },
        TexStack stack => stack with { Rows = [.. stack.Rows.Select(change)] },
        TexAccent { Name: @"\overline" } bar => bar with { Items = change(bar.Items) },
        _ => node,
    };

    public List<TexNode> Rewrite(Nodes run)
    {
        var (nodes, rewritten) = (run.Unbraced(), new List<TexNode>());
        for (var at = 0; at < nodes.Count;)
        {
            rewritten.AddRange(Factor(nodes, ref at));
        }

        return rewritten;
    }

    private TexNode[] Factor(List<TexNode> nodes, ref int at)
    {
        if (DifferenceOperator.At(nodes, at) is var (sign, length, order))
        {
            var (offset, next) = (nodes[at].Offset, at + length);
            List<TexNode> operand = [.. Factor(nodes, ref next)];
            for (; operand is [TexAtom or TexGroup, ..] && nodes.ElementAtOrDefault(next) is TexScript; next++)
            {
                operand.Add(Inside(nodes[next]));
            }

            at = next;
            return Call(sign.Shape, [order ?? [new TexAtom("1", offset)], operand is [TexFence { Open: "[" } fence] ? fence.Items : operand], offset);
        }

        var start = at;
        if (Mention.At(nodes, at) is not { } found || Settled(found) is not var (mention, shape))
        {
            return nodes[at++] is TexAtom { Text: "I" } ? [new TexWord(CapitalI, nodes[start].Offset)] : [Inside(nodes[start])];
        }

        at += mention.Length + (shape.Signs == "" ? 0 : 1);
        var arguments = mention.Above.Concat(mention.Below).Concat(shape.Signs == "" ? [] : mention.Arguments);
        return [.. Call(shape, [.. arguments.Select(Rewrite)], nodes[start].Offset), .. mention.Power is null ? [] : (TexNode[])[Inside(mention.Power)]];
    }

    private TexNode[] Call(Shape shape, IReadOnlyList<Nodes> arguments, int offset)
    {
        List<TexNode> list = [.. arguments.SelectMany(argument => argument.Prepend(new TexAtom(",", offset))).Skip(1)];
        return [new TexWord(shapes.WordOf(shape), offset), new TexFence("(", list, offset)];
    }

    /// <summary>The function that a mention is, if it is one.</summary>
    private (Mention Mention, Shape Shape)? Settled(Mention mention)
    {
        if (mention.WithPowerAsLabel is { Brackets: not null } labelled && document.Functions.Contains(labelled.Applied) && !section.Functions.Contains(mention.Applied))
        {
            return (labelled, labelled.Applied);
        }

        var isSupplied = mention.Name.Spellings.Any(supplied.Functions.ContainsKey);
        var isSequence = mention.Bare.Count > 0 && section.Functions.Contains(mention.Bare);
        var isLetter = mention.Bare.Count == 0 && section.Letters.Contains(mention.Name.Usual);
        var isKnown = section.Functions.Contains(mention.Applied) || (!isSequence && !isLetter && document.Functions.Contains(mention.Applied))
            || mention.Name.Spellings.Any(name => supplied.Functions.TryGetValue(name, out var count) && (count ?? mention.Applied.Count) == mention.Applied.Count);
        if (mention.Brackets is not null && (mention.IsPlainlyApplied || isKnown))
        {
            return (mention, WithUsualSigns(mention.Applied));
        }

        var hasIndex = mention.Above.Count > 0 || mention.Below.Count > 1 || mention.Below.SelectMany(index => index).Any(IsIndex);
        var isFamily = mention.Bare.Count > 0 && (hasIndex || isSequence || isSupplied || document.Functions.Contains(mention.Bare));
        var isPower = mention.Below.Count == 0 && mention.Above is [var only] && only.Any(node => node is TexAtom { Text: "+" or "-" }) && !isSequence;
        return isFamily && !isPower ? (mention, mention.Bare) : null;
    }

    /// <summary>Authors drop into commas for a function that they otherwise write with a semicolon.</summary>
    private Shape WithUsualSigns(Shape shape) => shape.Signs is ['(', ',', ',', ..] && shape.Signs.AsSpan(1).IndexOfAnyExcept(',') < 0
        && section.Functions.Where(other => other != shape && other with { Signs = other.Signs.Replace(';', ',') } == shape).ToList() is [var usual] ? usual : shape;

    private static bool IsIndex(TexNode node) => node is not TexAtom atom || IndexLetters.Contains(atom.Letter) || atom is { Letter: null, IsDigit: false };

    private TexNode Inside(TexNode node) => Within(node, Rewrite);
}
