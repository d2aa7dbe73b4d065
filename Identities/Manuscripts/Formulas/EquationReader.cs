using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;
using AsepProofs.Symbolic.Syntaxes.Tex;
using Nodes = System.Collections.Generic.IReadOnlyList<AsepProofs.Symbolic.Syntaxes.Tex.TexNode>;

namespace AsepProofs.Identities.Manuscripts.Formulas;

/// <summary>Reads the formulas of one section, side by side, so that one side that cannot be read does not take the others with it.</summary>
/// <param name="shapes">The words for the document's functions.</param>
/// <param name="mentions">How the section writes them.</param>
/// <param name="supplied">What the user declares.</param>
internal sealed class EquationReader(Shapes shapes, Mentions mentions, Vocabulary supplied)
{
    /// <summary>It has the general built-ins alone: in a document, no letter is the ASEP's by its look.</summary>
    public Vocabulary Vocabulary { get; } = new(Library.Standard)
    {
        Functions = shapes.Functions,
        Variables = mentions.Variables.Concat(supplied.Variables).Concat(supplied.Abbreviations).Append(Ellipses.Word).Append(Mentions.CapitalI).ToHashSet(),
        Integers = supplied.Integers,
    };

    public Formula Expression(Nodes nodes) => Read([nodes], [])[0] is var side && side.Value is { } value ? value : throw new InputException(side.Fault!);

    public Statement Chain(Nodes nodes)
    {
        var (sides, signs) = Split(nodes, [], Lists.None);
        return signs.Count > 0 && sides.TrueForAll(side => side.Value is not null)
            ? new([.. sides.Select(side => side.Value!)], [.. signs.Select(sign => sign.Relation)])
            : throw new InputException("this is no relation");
    }

    /// <summary>The sides and signs of a statement. One that ends in "=: name" is given with that name first.</summary>
    /// <param name="statement">Its nodes.</param>
    /// <param name="conventions">Takes what the reading rests on.</param>
    /// <param name="lists">The lengths at which its lists are taken.</param>
    public (List<Side> Sides, List<Sign> Signs) Split(Nodes statement, List<string> conventions, Lists lists)
    {
        var (nodes, parts, signs) = (OwnNotations.Plain(lists == Lists.None ? statement : lists.WrittenOut(statement)).Bare(), new List<List<TexNode>> { new() }, new List<Sign>());
        var endsInName = false;
        foreach (var (i, node) in nodes.Index())
        {
            var (isAfterColon, isBeforeColon) = (i > 0 && nodes[i - 1].Is(":"), nodes.ElementAtOrDefault(i + 1)?.Is(":") ?? false);
            if (node is TexAtom { Relation: not null } or TexAtom { Text: @"\equiv" })
            {
                signs.Add(new(((TexAtom)node).Relation ?? Relation.Equal, isAfterColon || isBeforeColon || node.Is(@"\equiv"), node.Offset));
                parts.Add([]);
                endsInName = isBeforeColon;
            }
            else if (!node.Is(":") || !((nodes.ElementAtOrDefault(i + 1)?.Is("=") ?? false) || (i > 0 && nodes[i - 1].Is("="))))
            {
                parts[^1].Add(node);
            }
        }

        // A display that goes on from the one before has no first side.
        (parts, signs) = parts is [[], _, _, ..] ? (parts[1..], signs[1..]) : (parts, signs);
        (parts, signs) = endsInName ? ([parts[^1], .. parts[..^1]], [signs[^1], .. signs[..^1]]) : (parts, signs);
        return (Read([.. parts], conventions).ConvertAll(side => side.Value is null ? side : new(lists.Unrolled(side.Value, shapes))), signs);
    }

    private static List<TexNode> Replaced(Nodes nodes, string text, string word) =>
        [.. nodes.Select(node => node.Is(text) ? new TexWord(word, node.Offset) : Mentions.Within(node, run => Replaced(run, text, word)))];

    private List<Side> Read(List<Nodes> written, List<string> conventions)
    {
        var parts = written.ConvertAll(part => (Nodes)Replaced(mentions.Rewrite(part), @"\dots", Ellipses.Word));
        var sides = ReadTogether(parts, conventions);
        if (sides.Exists(side => side.Fault?.StartsWith("i may be the imaginary unit", StringComparison.Ordinal) ?? false))
        {
            conventions.Add("a lone i is the imaginary unit");
            return ReadTogether(parts.ConvertAll(part => (Nodes)Replaced(part, "i", "i")), conventions);
        }

        return sides;
    }

    private List<Side> ReadTogether(List<Nodes> parts, List<string> conventions)
    {
        static Side Failed(InputException fault) => new(null, Shapes.Plain(fault.Message));
        try
        {
            var context = new TexContext([.. parts.SelectMany(part => part.Append(new TexAtom("=", 0)))], Vocabulary);
            var sides = parts.ConvertAll(part =>
            {
                try
                {
                    return new Side(ReadSide(part, context));
                }
                catch (InputException fault)
                {
                    context.Bound.Clear();
                    context.Indices.Clear();
                    return Failed(fault);
                }
            });
            var settled = new Queue<Formula>(context.Settle([.. sides.Select(side => side.Value).OfType<Formula>()]));
            conventions.AddRange(context.Conventions.Select(Shapes.Plain));
            return sides.ConvertAll(side => side.Value is null ? side : new(settled.Dequeue()));
        }
        catch (InputException fault)
        {
            return parts.ConvertAll(_ => Failed(fault));
        }
    }

    private static Formula ReadSide(Nodes part, TexContext context)
    {
        var isListed = part.Runs().Any(run => run.SplitAt(",", ";", "&") is [_, _, ..] items && items.Exists(item => item is [TexWord { Text: Ellipses.Word }]));
        return isListed ? throw new InputException("a list with an ellipsis has no fixed length")
            : Ellipses.Read(TexParser.ReadFormula(part, context, part.Count > 0 ? part[0].Offset : 0), context.Assume);
    }
}
