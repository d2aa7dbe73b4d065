using AsepProofs.Symbolic.Chains;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes.Tex;

/// <summary>Reads LaTeX: tokens, then macros, then the layout on the page, then its statements, then their meaning.</summary>
internal static class TexReader
{
    public static Transcript Statements(string text, Vocabulary vocabulary)
    {
        var display = Layout(text);
        var context = new TexContext(display, vocabulary);
        return Transcribe(TexDisplay.Equations(display) is [_, ..] equations ? equations : throw new FormulaException("the formula is empty", 0), context);
    }

    public static (Formula Formula, IReadOnlyList<string> Conventions) Expression(string text, Vocabulary vocabulary)
    {
        var nodes = TexWords.WithoutNumbers(Layout(text).Unbraced()).Bare();
        var context = new TexContext(nodes, vocabulary);
        var formula = TexParser.ReadFormula(nodes is [_, .., TexAtom { Text: "." or "," or ";" }] ? nodes[..^1] : nodes, context, 0);
        return (context.Settle([formula])[0], context.Conventions);
    }

    public static Transcript Transcribe(IReadOnlyList<TexEquation> equations, TexContext context)
    {
        var conditions = new SideConditions(context.Vocabulary);
        var definitions = new List<string>();
        foreach (var condition in equations.SelectMany(equation => equation.Conditions).Distinct())
        {
            var items = condition.SplitAt(",");
            if (items[^1].SplitAt(@"\in") is [var member, var set])
            {
                ReadMembership([.. items.SkipLast(1), member], set, conditions, context);
            }
            else if (condition.SplitAt("=") is [var names, var values] && values.SplitAt(",") is [_, _, ..] listed)
            {
                ReadEnumeration(names.SplitAt(","), listed, conditions, context);
            }
            else
            {
                ReadComparison(items, conditions, definitions, context);
            }
        }

        // The conditions come first, since a series ends at n only if n is a natural number.
        context.Facts = conditions.Facts;
        var statements = equations.Select(equation => Chain(equation.Nodes, context)).ToList();
        context.Real.ToList().ForEach(conditions.AddReal);
        equations.SelectMany(equation => equation.Conventions).ToList().ForEach(context.Assume);
        return new(statements) { Where = conditions.Entries(statements), Let = definitions, Conventions = context.Conventions };
    }

    private static IReadOnlyList<TexNode> Layout(string text)
    {
        FormulaReader.CheckLength(text);
        return TexLayout.Of(new TexMacros().Expand(TexLexer.Split(text)));
    }

    private static Statement Chain(IReadOnlyList<TexNode> nodes, TexContext context)
    {
        var start = nodes.Count > 0 ? nodes[0].Offset : 0;

        // The range of a sum and the condition of a case may have one.
        var all = nodes.Runs().SelectMany(run => run).ToList();
        var ranges = all.Where(node => node is TexFence { Open: TexDelimiters.Cases } or TexScript { IsRaised: false }).ToList().Runs().SelectMany(run => run);
        if (all.Except<TexNode>(ranges, ReferenceEqualityComparer.Instance).FirstOrDefault(node => node.Is(@"\dots")) is { } ellipsis)
        {
            throw ellipsis.Fault("an ellipsis is not read: write the sum or product with its bounds");
        }

        var chain = TexParser.ReadChain(nodes, context, start);
        return chain.Relations.Count > 0
            ? chain with { Sides = context.Settle(chain.Sides) }
            : throw new FormulaException("a statement needs two sides, as in a = b", nodes[^1].Offset);
    }

    private static string Name(IReadOnlyList<TexNode> nodes, TexNode near, TexContext context) =>
        (TexParser.ReadFormula(nodes, context, near.Offset) as Symbol ?? throw near.Fault("a range needs the name of a variable")).Name;

    /// <summary>m, n ∈ ℕ₀. A complex variable needs no condition.</summary>
    private static void ReadMembership(List<IReadOnlyList<TexNode>> members, IReadOnlyList<TexNode> set, SideConditions conditions, TexContext context)
    {
        if (set is [TexAccent { Name: @"\mathbb", Items: [TexAtom { Text: "C" }] }])
        {
            return;
        }

        if (set is [TexFence { Open: @"\{" } listed])
        {
            ReadEnumeration(members, listed.Items.Bare().SplitAt(","), conditions, context);
            return;
        }

        var near = members.SelectMany(member => member).Concat(set).FirstOrDefault() ?? new TexAtom("", 0);
        var (low, high) = TexRanges.IntegersOf(set) ?? throw near.Fault("this set is not read: give a range of integers, or inequalities");
        if (low is null)
        {
            context.Assume("the natural numbers start at 1");
        }

        members.ForEach(member => conditions.AddRange(Name(member, near, context), low ?? Tidy.One, high));
    }

    /// <summary>n = 0, 1, 2, … and k = 0, …, n.</summary>
    private static void ReadEnumeration(List<IReadOnlyList<TexNode>> names, List<IReadOnlyList<TexNode>> values, SideConditions conditions, TexContext context)
    {
        var near = names.Concat(values).SelectMany(part => part).FirstOrDefault() ?? new TexAtom("", 0);
        var refusal = near.Fault(@"a list of values is read only in the form 0, 1, 2, \dots or 0, 1, \dots, n");
        var dots = values.FindIndex(value => value is [TexAtom { Text: @"\dots" }] or [TexAtom { Text: @"\dots" }, TexAtom { Text: "." }]);
        if (dots < 1 || dots < values.Count - 2)
        {
            throw refusal;
        }

        Formula Value(IReadOnlyList<TexNode> nodes) => TexParser.ReadFormula(nodes, context, near.Offset);
        var isSymmetric = values[..dots] is [[TexAtom { Text: "0" }], [TexAtom { Text: @"\pm" }, TexAtom { Text: "1" }], ..] && dots == values.Count - 1;
        var first = isSymmetric ? -Calls.Infinity : Value(values[0]);
        if (!isSymmetric && values[..dots].Index().Any(value => !Value(value.Item).Equals(Tidy.Shift(first, value.Index))))
        {
            throw refusal;
        }

        names.ForEach(name => conditions.AddRange(Name(name, near, context), first, dots == values.Count - 1 ? Calls.Infinity : Value(values[^1])));
    }

    /// <summary>|a|, |b| &lt; 1 holds for each of the list. An equation for one name defines it.</summary>
    private static void ReadComparison(List<IReadOnlyList<TexNode>> items, SideConditions conditions, List<string> definitions, TexContext context)
    {
        var relation = items[^1].SkipWhile(node => node is not TexAtom { Relation: not null }).ToList();
        foreach (var (i, item) in items.Index())
        {
            var condition = Chain(i == items.Count - 1 ? item : [.. item, .. relation], context);
            if (condition is { Relations: [Relation.Equal], Sides: [Symbol name, var value] } && !context.Vocabulary.Mentions(value, name.Name))
            {
                context.Assume($"{condition} defines {name}");
                definitions.Add($"{condition}");
            }
            else
            {
                conditions.Add(condition.Relations.Contains(Relation.Equal)
                    ? throw new FormulaException($"the condition {condition} is an equation: solve it for one variable", item.Count > 0 ? item[0].Offset : 0)
                    : condition);
            }
        }
    }
}
