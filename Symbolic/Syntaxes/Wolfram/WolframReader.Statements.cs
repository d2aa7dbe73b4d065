using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes.Wolfram;

/// <summary>Statements, their assumptions, and the conditions of cases.</summary>
internal sealed partial class WolframReader
{
    private static readonly Dictionary<string, Relation> Relations = new()
    {
        ["=="] = Relation.Equal,
        ["!="] = Relation.NotEqual,
        ["<"] = Relation.Less,
        ["<="] = Relation.LessOrEqual,
        [">"] = Relation.Greater,
        [">="] = Relation.GreaterOrEqual,
        ["Equal"] = Relation.Equal,
        ["Unequal"] = Relation.NotEqual,
        ["Less"] = Relation.Less,
        ["LessEqual"] = Relation.LessOrEqual,
        ["Greater"] = Relation.Greater,
        ["GreaterEqual"] = Relation.GreaterOrEqual,
    };

    private static bool IsChain(Formula expression) => expression is Call(var name, [_, _, ..]) && Relations.ContainsKey(name);

    private static IEnumerable<Formula> Conjuncts(Formula assumption) => assumption switch
    {
        Call("&&" or "And", _) or ListOf => assumption.Children.SelectMany(Conjuncts),
        Call("->", [Symbol { Name: "Assumptions" }, var inner]) => Conjuncts(inner),
        Symbol { Name: "True" } or Call("∈" or "Element", [_, Symbol { Name: "Complexes" }]) => [],
        _ => [assumption],
    };

    /// <summary>Each relation of an expression, with the assumptions that enclose it.</summary>
    private static IEnumerable<(Formula Relation, List<Formula> Assumptions)> Asserted(Formula expression, List<Formula> assumptions) => expression switch
    {
        Call("&&" or "And", var parts) => parts.SelectMany(part => Asserted(part, assumptions)),
        Call("Assuming" or "Implies", [var assumed, var inner]) => Asserted(inner, [.. assumptions, .. Conjuncts(assumed)]),
        Call(var name, [var inner, ..] all) when (Wrappers.Contains(name) && name != "N") || name == "ConditionalExpression" =>
            Asserted(inner, [.. assumptions, .. all.Skip(1).SelectMany(Conjuncts)]),
        _ => [(expression, [.. assumptions, .. expression.Nodes().Where(IsAssumptionsOption).SelectMany(Conjuncts)])],
    };

    private static bool IsAssumptionsOption(Formula node) => node is Call("->", [Symbol { Name: "Assumptions" }, _]);

    /// <summary>All the statements of a claim share its <c>where</c>, so an assumption must not touch a statement that does not make it.</summary>
    private static void RequireSharedAssumptions(List<(Formula Relation, List<Formula> Assumptions)> asserted)
    {
        static IEnumerable<string> Variables(Formula formula) => formula.FreeNames().Where(name => char.IsLetter(name[0]) && !IsSet(name) && name is not ("Pi" or "Infinity"));
        var all = asserted.SelectMany(statement => statement.Assumptions).Distinct().ToList();
        foreach (var (relation, own) in asserted)
        {
            var names = own.Prepend(relation).SelectMany(Variables).ToHashSet();
            names.UnionWith(relation.Nodes().Any(node => node is Call { Name: [>= 'a' and <= 'z', _, ..] }) ? ["q"] : []);
            if (all.Except(own).FirstOrDefault(other => Variables(other).Any(names.Contains)) is { } foreign)
            {
                throw Fault(foreign, $"this assumption on {Variables(foreign).First(names.Contains)} may hold for its own statement only, or for all: "
                    + "give the statements one at a time, or put one Assuming around them");
            }
        }
    }

    private static bool IsSet(string name) => name is "Integers" or "NonNegativeIntegers" or "PositiveIntegers" or "Reals" or "PositiveReals" or "NonNegativeReals";

    private List<Statement> Statements(List<Formula> expressions)
    {
        var asserted = expressions.SelectMany(expression => Asserted(expression, [])).ToList();
        RequireSharedAssumptions(asserted);
        asserted.SelectMany(statement => statement.Assumptions).Distinct().ToList().ForEach(Assume);
        return [.. asserted.SelectMany(statement => Chains(statement.Relation)).Select(Settled)];
    }

    private Statement Settled(Statement statement) => statement with { Sides = new SpecialCases(vocabulary, conventions.Add).Of(statement.Sides, Facts) };

    /// <summary>A relation as statements. a != b != c says that all three differ, and two lists are equal if their items are.</summary>
    private List<Statement> Chains(Formula expression)
    {
        static IEnumerable<Formula> Sides(Formula chain) => chain is Call("=", [var first, var rest]) ? Sides(rest).Prepend(first) : [chain];
        if (expression is Call("/.", [var inner, var rules]))
        {
            return Chains(inner).ConvertAll(statement => statement with { Sides = [.. statement.Sides.Select(side => Replaced(side, rules))] });
        }

        Statement chain = expression switch
        {
            Call(WolframParser.Chain, var parts) => new(
                [.. parts.Where((_, i) => i % 2 == 0).Select(Value)], [.. parts.Where((_, i) => i % 2 == 1).Select(sign => Relations[((Symbol)sign).Name])]),
            Call("=", _) => new([.. Sides(expression).Select(Value)], [.. Sides(expression).Skip(1).Select(_ => Relation.Equal)]),
            Call(var name, var sides) when IsChain(expression) => new([.. sides.Select(Value)], [.. sides.Skip(1).Select(_ => Relations[name])]),
            _ => throw new FormulaException($"a statement needs two sides, as in {Settled(Value(expression)).Abridged()} == 0", 0),
        };
        lists.RequireLikeSides(chain, expression.Offset);
        if (chain.Relations.All(relation => relation == Relation.NotEqual))
        {
            return chain.Sides.Count > Limits.BracketDepth
                ? throw Fault(expression, $"more than {Limits.BracketDepth} sides are to differ, which is the limit")
                : [.. chain.Sides.SelectMany((a, i) => chain.Sides.Skip(i + 1).Select(b => new Statement([a, b], [Relation.NotEqual])))];
        }

        var length = chain.Sides[0].Children.Count;
        var areVectors = chain.Relations.All(relation => relation == Relation.Equal)
            && chain.Sides.All(side => side is ListOf { Children: [not ListOf, ..] items } && items.Count == length);
        return areVectors ? [.. Enumerable.Range(0, length).Select(i => chain with { Sides = [.. chain.Sides.Select(side => side.Children[i])] })] : [chain];
    }

    private void Assume(Formula assumption)
    {
        static IEnumerable<Formula> Members(Formula members) => members is ListOf or Call("|", _) ? members.Children.SelectMany(Members) : [members];
        if (assumption is not Call("∈" or "Element", [var members, Symbol set]) || !IsSet(set.Name))
        {
            var chains = IsChain(assumption) ? Chains(assumption) : throw Fault(assumption, "an assumption is read only as an inequality, or as a set of integers or reals");
            chains.ForEach(chain => conditions.Add(Settled(chain)));
            return;
        }

        foreach (var member in Members(members).Select(member => Value(member) as Symbol ?? throw Fault(member, "a range needs the name of a variable")))
        {
            integers.AddRange(set.Name.EndsWith("Integers", StringComparison.Ordinal) ? [member.Name] : []);
            if (set.Name == "Reals")
            {
                conditions.AddReal(member.Name);
            }
            else if (set.Name != "Integers")
            {
                conditions.Add(new([member, Tidy.Zero], [set.Name.StartsWith("Positive", StringComparison.Ordinal) ? Relation.Greater : Relation.GreaterOrEqual]));
            }
        }
    }

    /// <summary>If, Piecewise and Boole.</summary>
    private Formula ByCases(IEnumerable<(Formula Value, Formula Condition)> cases, Formula otherwise)
    {
        var read = new List<(Formula, Formula)>();
        foreach (var (value, condition) in cases)
        {
            var multiple = Multiple(condition);
            read.Add((multiple is var (m, n) ? Piecewise.WithExactQuotients(Value(value), m, n) : Value(value), Indicator(condition)));
        }

        conventions.Add(Piecewise.Convention);
        return Piecewise.Of(read, Value(otherwise));
    }

    /// <summary>The m and n of a condition that says that m divides n.</summary>
    private (Formula M, Formula N)? Multiple(Formula condition) => condition switch
    {
        Call("EvenQ", [var n]) => (Formula.Of(2), Value(n)),
        Call("OddQ", [var n]) => (Formula.Of(2), Tidy.Shift(Value(n), -1)),
        Call("Divisible", [var n, var m]) => (Value(m), Value(n)),
        _ => null,
    };

    private Formula Indicator(Formula condition)
    {
        bool IsInteger(string name) => IntegerFacts.IsIndexLetter(name) || iterators.Contains(name) || Facts.IsInteger(new Symbol(name));
        return condition switch
        {
            Symbol { Name: "True" } => Tidy.One,
            Call("&&" or "And", var parts) => Piecewise.All(parts.Select(Indicator)),
            Call("||" or "Or", var parts) => Piecewise.Any(parts.Select(Indicator)),
            Call("Not", [var inner]) => Piecewise.Not(Indicator(inner)),
            _ when Multiple(condition) is var (m, n) => Piecewise.Divides(m, n),
            _ when IsChain(condition) => Piecewise.All(Chains(condition).Select(new Piecewise(vocabulary, IsInteger, conditions.AddReal).Indicator)),
            _ => throw Fault(condition, "a condition is read only as equations, inequalities, EvenQ, OddQ and Divisible"),
        };
    }
}
