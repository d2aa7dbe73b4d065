using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes;

/// <summary>Collects the conditions that stand beside pasted statements, and turns them into entries of <c>where</c>.</summary>
internal sealed class SideConditions(Vocabulary vocabulary)
{
    private readonly List<(string Name, Formula Low, Formula High)> ranges = [];
    private readonly List<Comparison> comparisons = [];

    /// <summary>What the declarations and these conditions say of the integers. As in n ≥ 0, a bound by an integer makes a letter such as n one.</summary>
    public IntegerFacts Facts => FactsWith(comparisons.Where(comparison => comparison.FreeNames().All(IntegerFacts.IsCountingLetter))
        .Where(comparison => !comparison.Nodes().Any(node => node is Call or Binary { Operation: Operation.Divide or Operation.Power } or Number { Value.IsInteger: false }))
        .SelectMany(comparison => comparison.FreeNames()).Where(name => !vocabulary.IsValue(name)));

    /// <summary>The same, where these names are integers too.</summary>
    public IntegerFacts FactsWith(IEnumerable<string> integers) => comparisons.Aggregate(
        ranges.Aggregate(IntegerFacts.Of(vocabulary).WithIntegers(integers), (facts, range) => facts.WithRange(range.Name, range.Low, range.High)),
        (facts, comparison) => facts.With(comparison));

    public void Add(Statement condition) => comparisons.AddRange(condition.Links);

    /// <summary>A variable that is compared is real, so a condition that always holds says no more than that.</summary>
    public void AddReal(string name) => comparisons.Add(new(new Symbol(name).Pow(Formula.Of(2)), Relation.GreaterOrEqual, Tidy.Zero));

    public void AddRange(string name, Formula low, Formula high)
    {
        if (!vocabulary.Integers.Contains(name) && !ranges.Exists(range => range.Name == name))
        {
            ranges.Add((name, low, high));
            return;
        }

        comparisons.AddRange(((Comparison[])[new(low, Relation.LessOrEqual, new Symbol(name)), new(new Symbol(name), Relation.LessOrEqual, high)])
            .Where(bound => !bound.FreeNames().Contains("inf")));
    }

    /// <summary>An index of the statements with a least value, as n has in n ≥ 0 or in n ≥ k ≥ 0, gets a range.</summary>
    /// <param name="statements">What the conditions are about.</param>
    /// <param name="integers">The names that are said to be integers.</param>
    public List<string> Entries(IEnumerable<Statement> statements, params IReadOnlyList<string> integers)
    {
        var compared = comparisons.Select(comparison => comparison.Ascending()).SelectMany(comparison => comparison.FreeNames()).ToList();
        var indices = statements.SelectMany(statement => Indices.Of(statement.Sides, vocabulary)).Concat(integers).ToHashSet();
        indices.ExceptWith(ranges.Select(range => range.Name).Concat(vocabulary.Integers).Concat(vocabulary.Abbreviations));
        var facts = FactsWith(indices);
        var least = compared.Distinct().Where(indices.Contains).Select(name => (Name: name, Bound: facts.Least(new Symbol(name))))
            .Where(index => index.Bound is not null).ToDictionary(index => index.Name, index => Formula.Of(-(-index.Bound!.Value).Floor()));
        bool IsInRange(Comparison comparison) => comparison.Ascending() is (var low, Relation.Less or Relation.LessOrEqual, Symbol index)
            && least.ContainsKey(index.Name) && Tidy.IntegerOf(low) is not null;
        return
        [
            .. least.Select(index => $"{index.Key} in {index.Value}..inf"),
            .. integers.Where(indices.Contains).Except(least.Keys).Select(name => $"{name} in -inf..inf"),
            .. ranges.Select(range => $"{range.Name} in {range.Low}..{range.High}"),
            .. comparisons.Distinct().Where(comparison => !IsInRange(comparison)).Select(comparison => $"{comparison}"),
        ];
    }
}
