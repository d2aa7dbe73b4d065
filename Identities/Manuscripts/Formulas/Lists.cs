using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;
using AsepProofs.Symbolic.Syntaxes.Tex;
using Nodes = System.Collections.Generic.IReadOnlyList<AsepProofs.Symbolic.Syntaxes.Tex.TexNode>;

namespace AsepProofs.Identities.Manuscripts.Formulas;

/// <summary>A statement with lists such as a₁, …, aᵣ, taken at one choice of their lengths. Each aᵢ is then a variable of its own.</summary>
/// <param name="Letters">The letters of the lists.</param>
/// <param name="Lengths">The value of each letter that gives a length.</param>
internal sealed record Lists(IReadOnlySet<string> Letters, IReadOnlyDictionary<string, int> Lengths)
{
    private const int Longest = 8;

    public static Lists None { get; } = new(new HashSet<string>(), new Dictionary<string, int>());

    /// <summary>The choices at which a statement is read; one, with no lengths, if it has no such list.</summary>
    /// <param name="statement">Its nodes.</param>
    /// <param name="mayDefine">Whether it may be a definition, which is needed at more lengths than a test is.</param>
    public static List<Lists> Of(Nodes statement, bool mayDefine)
    {
        var ends = statement.Runs().SelectMany(run => Ends(run.Unbraced())).ToList();
        var lengths = ends.SelectMany(end => end.Last).OfType<TexAtom>().Select(atom => atom.Letter).OfType<string>().Distinct().ToList();
        int[][] choices = lengths.Count switch
        {
            1 => mayDefine ? [[1], [2], [3], [4], [5]] : [[2], [3]],
            2 => [[2, 2], [3, 2]],
            _ => [],
        };
        var letters = ends.Select(end => end.Letter).ToHashSet();
        return choices.Length == 0 ? [None] : [.. choices.Select(values => new Lists(letters, lengths.Zip(values).ToDictionary()))];
    }

    public override string ToString() => string.Join(", ", Lengths.Select(length => $"{length.Key} = {length.Value}"));

    /// <summary>The nodes with numbers for the lengths, and each list written out.</summary>
    public List<TexNode> WrittenOut(Nodes run)
    {
        var nodes = run.Unbraced().ConvertAll(node => node switch
        {
            TexScript script when ValueOf(script.Items) is >= 0 and var value => script with { Items = Digits(value, node.Offset) },
            TexAtom { Letter: { } letter } when Lengths.TryGetValue(letter, out var length) => new TexFence("(", Digits(length, node.Offset), node.Offset),
            _ => Mentions.Within(node, WrittenOut),
        });
        for (var at = nodes.Count - 1; at >= 0; at--)
        {
            if (ListAt(nodes, at) is var (start, _, _) && ValueOf(((TexScript)nodes[at + 3]).Items) is >= 0 and <= Longest and var last)
            {
                var (letter, offset) = (nodes[start], nodes[at].Offset);
                var items = Enumerable.Range(1, last).SelectMany(i => (TexNode[])[new TexAtom(",", offset), letter, new TexScript(false, Digits(i, offset), offset)]);
                nodes = [.. nodes[..start], .. items.Skip(1), .. nodes[(at + 4)..]];
                at = start;
            }
        }

        return nodes;
    }

    /// <summary>The formula with each sum or product over a list written out, and a variable for each item.</summary>
    public Formula Unrolled(Formula formula, Shapes shapes)
    {
        bool IsItem(Formula node) => node is Call call && shapes.Of(call.Name) is { Count: 1, Below: 1 } shape && Letters.Contains(shape.Name);
        var unrolled = formula.Rewrite(node =>
        {
            if (node is not Call(("sum" or "prod") and var name, [Symbol k, var low, var high, var term]) || !term.Nodes().Any(IsItem)
                || Tidy.IntegerOf(low) is not { } first || Tidy.IntegerOf(high) is not ({ } last and <= Longest) || last < first || first < 0)
            {
                return node;
            }

            return Enumerable.Range(first, last - first + 1).Select(i => term.Put(k.Name, Formula.Of(i))).Aggregate((a, b) => name == "sum" ? a + b : a * b);
        });
        return unrolled.Rewrite(node => IsItem(node) && Tidy.IntegerOf(node.Children[0]) is >= 0 and var i ? new Symbol($"{shapes.Of(((Call)node).Name)!.Name}{i}") : node);
    }

    private static TexNode[] Digits(int value, int offset) => [.. $"{value}".Select(digit => new TexAtom($"{digit}", offset))];

    private static IEnumerable<(string Letter, Nodes Last)> Ends(List<TexNode> nodes) =>
        Enumerable.Range(0, nodes.Count).Select(at => ListAt(nodes, at)).Where(list => list is not null).Select(list => (list!.Value.Letter, list.Value.Last));

    /// <summary>The list a₁, …, aᵣ or a₁, a₂, …, aᵣ whose dots stand at a position.</summary>
    private static (int Start, string Letter, Nodes Last)? ListAt(List<TexNode> nodes, int at)
    {
        if (!nodes[at].Is(@"\dots") || nodes[at..] is not [_, TexAtom { Text: "," }, TexAtom { Letter: { } letter } name, TexScript { IsRaised: false } last, ..])
        {
            return null;
        }

        bool Has(int start, string index) => start >= 0 && nodes[start].Is(name.Text) && nodes[start + 1] is TexScript { Items: [var only] } && only.Is(index) && nodes[start + 2].Is(",");
        return Has(at - 3, "1") ? (at - 3, letter, last.Items.Bare()) : Has(at - 3, "2") && Has(at - 6, "1") ? (at - 6, letter, last.Items.Bare()) : null;
    }

    /// <summary>The value of a script such as r − 1.</summary>
    private int? ValueOf(Nodes script)
    {
        var (total, sign, expectsTerm) = (0, 1, true);
        foreach (var node in script.Bare())
        {
            if (node is TexAtom { Text: "+" or "-" } && !expectsTerm)
            {
                (sign, expectsTerm) = (node.Is("-") ? -1 : 1, true);
            }
            else if (expectsTerm && node is TexAtom atom && (atom.IsDigit || Lengths.ContainsKey(atom.Letter ?? "")))
            {
                (total, expectsTerm) = (total + (sign * (atom.IsDigit ? atom.Text[0] - '0' : Lengths[atom.Letter!])), false);
            }
            else
            {
                return null;
            }
        }

        return expectsTerm ? null : total;
    }
}
