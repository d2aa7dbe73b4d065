using AsepProofs.Symbolic.Syntaxes.Tex;

namespace AsepProofs.Identities.Manuscripts.Formulas;

/// <summary>Notations of documents, rewritten as ones that are read: a series of the document's own, and the indicator of a condition.</summary>
internal static class OwnNotations
{
    public static List<TexNode> Plain(IReadOnlyList<TexNode> run)
    {
        var (nodes, plain) = (run.Unbraced().ConvertAll(node => Mentions.Within(node, Plain)), new List<TexNode>());
        for (var at = 0; at < nodes.Count; at++)
        {
            switch (nodes.Skip(at).Take(5).ToArray())
            {
                case [TexGroup { Items: [] }, TexScript { IsRaised: false }, TexAccent name, TexScript { IsRaised: false }, TexFence list] when TexName.Of(name) is { } spelt:
                    plain.AddRange(new TexWord(spelt.Usual, name.Offset), new TexFence("(", [.. list.Items.Bare().SelectMany(Flat)], list.Offset));
                    at += 4;
                    break;
                case [TexAccent { Name: @"\mathbf" or @"\mathbb", Items: [TexAtom { Text: "1" }] } one, TexScript { IsRaised: false } condition, ..]:
                    plain.AddRange(Indicator(condition.Items.Bare() is [TexFence inner] ? inner.Items.Bare() : condition.Items.Bare(), one.Offset));
                    at++;
                    break;
                default:
                    plain.Add(nodes[at]);
                    break;
            }
        }

        return plain;
    }

    /// <summary>Rows of parameters, one after the other.</summary>
    private static IEnumerable<TexNode> Flat(TexNode node) =>
        node is TexStack stack ? stack.Rows.SelectMany(row => row.Bare().Prepend(new TexAtom(";", node.Offset))).Skip(1) : [node];

    private static TexNode[] Indicator(List<TexNode> condition, int offset)
    {
        TexAtom Atom(string text) => new(text, offset);
        return condition.SplitAt("=") is [var left, var right] ? [Atom(@"\delta"), new TexScript(false, [.. left, Atom(","), .. right], offset)]
            : [.. TexDelimiters.Braced([[Atom("1"), Atom("&"), .. condition], [Atom("0"), Atom("&"), new TexWord("otherwise", offset)]], offset)];
    }
}
