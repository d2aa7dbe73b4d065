using System.Text.RegularExpressions;
using AsepProofs.Identities.Manuscripts.Formulas;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;
using AsepProofs.Symbolic.Syntaxes.Tex;
using Nodes = System.Collections.Generic.IReadOnlyList<AsepProofs.Symbolic.Syntaxes.Tex.TexNode>;

namespace AsepProofs.Identities.Manuscripts.Prose;

/// <summary>Reads a condition from its formula, or from letters and the words beside them.</summary>
internal sealed partial class ConditionReader(EquationReader reader)
{
    private static readonly TexNode[] Truism = [new TexAtom("0", 0), new TexAtom("=", 0), new TexAtom("0", 0)];

    public static bool HasRelation(Nodes nodes) => nodes.Any(node => node is TexAtom { Relation: not null } or TexAtom { Text: @"\in" or @"\notin" or @"\equiv" });

    /// <summary>As in "n is a nonnegative integer" and "for positive a, b".</summary>
    /// <param name="letters">A formula that may be a list of letters.</param>
    /// <param name="before">The words before it.</param>
    /// <param name="after">The words after it.</param>
    public static List<Condition> Described(Nodes letters, string before, string after)
    {
        var names = letters.Bare().SplitAt(",").ConvertAll(item => item is [TexAtom { Letter: { } letter }] ? letter : null);
        var kind = KindAfter().Match(after) is { Success: true } following ? following.Groups["kind"].Value : KindBefore().Match(before).Groups["kind"].Value;
        return names.Contains(null) || kind == "" ? [] : [.. names.SelectMany(name => OfKind(name!, kind.Replace("-", "", StringComparison.Ordinal)))];
    }

    public List<Condition> Read(Nodes clause)
    {
        var nodes = clause.Bare();
        if (nodes.Count == 0 || nodes.Exists(node => node is TexAtom { Text: @"\notin" } or TexWord { Text: "arbitrary" }))
        {
            return [];
        }

        try
        {
            var or = nodes.FindIndex(node => node is TexWord { Text: "or" });
            var first = ReadFormula(or > 0 ? nodes[..or] : nodes);
            return or > 0 && first.Exists(condition => condition is Condition.Constraint) ? [Unread(nodes)] : first;
        }
        catch (InputException)
        {
            // Values that are only excluded, as in a ≠ 0, −1, …, are never drawn.
            return nodes.Exists(node => node.Is(@"\ne")) ? [] : [Unread(nodes)];
        }
    }

    /// <summary>Whether it is a limit, or speaks of divisibility, which no range or inequality says.</summary>
    public static bool IsBeyondRanges(Nodes nodes) => nodes.Any(node => node is TexAtom { Text: "|" or @"\nmid" or @"\to" })
        || nodes.Bare().SplitAt(@"\notin") is [_, [TexAtom { IsDigit: true }, ..]];

    public static Condition.Unread Unread(Nodes nodes) =>
        new(nodes[0].Offset, [.. nodes.Runs().SelectMany(run => run).Select(node => TexName.Of(node)?.Usual).OfType<string>().Distinct()]);

    /// <summary>A variable that is compared outside <c>abs</c> is real.</summary>
    private static Condition.Bound Real(Formula x) => new(new(x, Relation.LessOrEqual, Calls.Of("abs", x)));

    private static Condition[] OfKind(string name, string kind)
    {
        var isInteger = kind.Contains("integer", StringComparison.Ordinal) || kind.Contains("natural", StringComparison.Ordinal);
        var x = new Symbol(name);
        return (isInteger, kind.Split(' ')[0]) switch
        {
            (true, "positive") => [new Condition.Range(name, Tidy.One, Calls.Infinity)],
            (true, "nonnegative") => [new Condition.Range(name, Tidy.Zero, Calls.Infinity)],
            (true, "negative") => [new Condition.Range(name, -Calls.Infinity, -Tidy.One)],
            (true, _) => [new Condition.Whole(name)],
            (_, "positive") => [new Condition.Bound(new(x, Relation.Greater, Tidy.Zero))],
            (_, "nonnegative") => [new Condition.Bound(new(x, Relation.GreaterOrEqual, Tidy.Zero))],
            (_, "negative") => [new Condition.Bound(new(x, Relation.Less, Tidy.Zero))],
            _ => [Real(x)],
        };
    }

    private static IEnumerable<Condition> OfChain(Statement chain) => chain.Links.Where(link => !link.FreeNames().Contains("inf")).Select(link => link.Relation == Relation.Equal
        ? (Condition)new Condition.Constraint(link.Left, chain.Relations.All(relation => relation == Relation.Equal) ? chain.Sides[^1] : link.Right)
        : new Condition.Bound(link));

    [GeneratedRegex(@"^((, |and )+\$ )*(is |are |be |denotes? |to be )?(an? |any |arbitrary |fixed |all |both )*(?<kind>(non-?negative|positive|negative)( real| integers?)?|real|integers?|natural)\b(?! parts?)")]
    private static partial Regex KindAfter();

    [GeneratedRegex(@"\b(?<kind>(non-?negative|positive|negative)( real| integers?)?|real|integers?|natural)( numbers?| parameters?| values of)?( \$( ,| and)+)*$")]
    private static partial Regex KindBefore();

    private List<Condition> ReadFormula(List<TexNode> nodes)
    {
        if (nodes.SplitAt(@"\in") is [var members, var set])
        {
            return ReadMembership(nodes, members.SplitAt(","), set);
        }

        if (nodes.SplitAt("=") is [var names, var values] && values.SplitAt(",") is [_, _, ..] listed)
        {
            return ReadList(nodes, names.SplitAt(","), listed);
        }

        if (nodes is [TexAtom { Text: @"\max" }, TexFence list, TexAtom { Text: "<" or @"\le" }, ..])
        {
            nodes = [.. list.Items.Bare(), .. nodes.Skip(2)];
        }

        // In "0 < a, b < 1" and "|a|, |b| < 1", each of the list has the relations at both ends.
        var items = nodes.SplitAt(",");
        var tail = items[^1].SkipWhile(node => node is not TexAtom { Relation: not null }).ToList();
        var head = items.Count == 1 ? [] : items[0].Reverse().SkipWhile(node => node is not TexAtom { Relation: not null }).Reverse().ToList();
        var clauses = items.Select(Nodes (item, i) => [.. i == 0 ? [] : head, .. item, .. i == items.Count - 1 ? [] : tail]);
        return [.. clauses.Select(reader.Chain).SelectMany(OfChain)];
    }

    private List<Condition> ReadMembership(Nodes whole, List<Nodes> members, Nodes set) => set switch
    {
        [TexAccent { Name: @"\mathbb" or @"\mathbf", Items: [TexAtom { Text: "C" }] }, ..] => [],
        [TexAccent { Name: @"\mathbb" or @"\mathbf", Items: [TexAtom { Text: "R" }] }] => [.. members.Select(member => Real(reader.Expression(member)))],
        [TexAccent { Name: @"\mathbb" or @"\mathbf", Items: [TexAtom { Text: "R" }] }, TexScript script] when !script.Items.Any(node => node is TexAtom { Text: "-" or "<" or @"\le" }) =>
            [.. members.Select(member => new Condition.Bound(new(reader.Expression(member), Relation.Greater, Tidy.Zero)))],
        [TexFence { Open: "(" } interval] when interval.Items.Bare().SplitAt(",") is [var low, var high] =>
            [.. members.SelectMany(member => OfChain(new([reader.Expression(low), reader.Expression(member), reader.Expression(high)], [Relation.Less, Relation.Less])))],
        [TexFence { Open: @"\{" } listed] => ReadList(whole, members, listed.Items.Bare().SplitAt(",")),
        _ => Ranges(whole),
    };

    /// <summary>k = 1, 2, 3 is a range, as k = 1, 2, …, n is.</summary>
    private List<Condition> ReadList(Nodes whole, List<Nodes> names, List<Nodes> values)
    {
        if (values.Exists(value => value.Any(node => node.Is(@"\dots"))))
        {
            return Ranges(whole);
        }

        var (listed, letters) = (values.ConvertAll(reader.Expression), names.ConvertAll(reader.Expression));
        var isRun = listed.Index().All(value => Tidy.IntegerOf(value.Item) is { } n && n == Tidy.IntegerOf(listed[0]) + value.Index);
        return isRun && letters.TrueForAll(letter => letter is Symbol) ? [.. letters.Select(letter => new Condition.Range($"{letter}", listed[0], listed[^1]))]
            : throw new InputException("this list is no range");
    }

    private List<Condition> Ranges(Nodes clause)
    {
        var equation = new TexEquation(Truism);
        equation.Conditions.Add(clause);
        return [.. TexReader.Transcribe([equation], new(clause, reader.Vocabulary)).Where.SelectMany(entry => entry.Split([" in ", ".."], StringSplitOptions.None) is [var name, var low, var high]
            ? [new Condition.Range(name, FormulaParser.Parse(low), FormulaParser.Parse(high))]
            : OfChain(FormulaParser.ParseStatement(entry)))];
    }
}
