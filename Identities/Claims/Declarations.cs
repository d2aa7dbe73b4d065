using System.Text.RegularExpressions;
using AsepProofs.Identities.Problems;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Operators;

namespace AsepProofs.Identities.Claims;

/// <summary>Something parsed, with the text it came from.</summary>
internal sealed record Written<T>(T Value, SourceText Text);

/// <summary><c>n in lo..hi</c> as written.</summary>
internal sealed record WrittenRange(string Name, Written<Formula> Low, Written<Formula> High);

/// <summary>The fields that set the scene for a statement. They may stand in a claim, or once at the top of its file.</summary>
internal sealed partial record Declarations
{
    public const int HighestOrder = 200;

    public static readonly string[] Fields = ["operators", "given", "let", "where", "sizes", "deep", "free", "series", "ladders", "order", "states", "syntax"];

    public Declarations(Table table)
    {
        Operators = [.. table.Groups("operators").Where(space => space.Count > 0).Select(space => space.Select(OperatorName).ToList())];
        Given = [.. table.Strings("given").Select(text => new Written<Statement>(text.Read(FormulaParser.ParseStatement), text))];
        Let = [.. table.Strings("let").Select(text => new Written<Definition>(text.Read(Definition.Parse), text)), .. States(table)];
        Ranges = [.. table.Strings("where").Where(IsRange).SelectMany(ReadRanges)];
        Conditions = [.. table.Strings("where").Where(text => !IsRange(text)).Select(text => new Written<Statement>(text.Read(FormulaParser.ParseStatement), text))];
        Sizes = [.. table.Strings("sizes").SelectMany(ReadRanges)];
        Deep = [.. table.Strings("deep").SelectMany(ReadRanges)];
        Free = [.. table.Strings("free").Select(Name)];
        Series = [.. table.Strings("series").Select(Name)];
        Ladders = [.. table.Strings("ladders").Select(Name)];
        Order = table.Integer("order", 1, HighestOrder);
        Syntax = ReadSyntax(table);

        var kinds = ((string[])["operators", "series", "ladders"]).Where(table.Has).ToList();
        HasStructure = kinds.Count > 0;
        if (kinds is ["operators", _, ..])
        {
            throw table.LocationOf(kinds[1]).Fault($"'{kinds[0]}' and '{kinds[1]}' cannot stand together");
        }

        if (Names.Concat(Let.Select(let => let.Value.Name)).CountBy(name => name).FirstOrDefault(name => name.Value > 1).Key is { } twice)
        {
            throw table.Location.Fault($"'{twice}' is declared twice");
        }
    }

    public IReadOnlyList<IReadOnlyList<string>> Operators { get; private init; }

    public IReadOnlyList<Written<Statement>> Given { get; private init; }

    public Definitions Let { get; private init; }

    public IReadOnlyList<WrittenRange> Ranges { get; private init; }

    public IReadOnlyList<Written<Statement>> Conditions { get; private init; }

    /// <summary>The file's conditions, each of which applies to the statements that have one of its variables.</summary>
    public IReadOnlyList<Written<Statement>> InheritedConditions { get; private init; } = [];

    public IReadOnlyList<WrittenRange> Sizes { get; private init; }

    public IReadOnlyList<WrittenRange> Deep { get; private init; }

    public IReadOnlyList<string> Free { get; private init; }

    public IReadOnlyList<string> Series { get; private init; }

    public IReadOnlyList<string> Ladders { get; private init; }

    public int? Order { get; private init; }

    public IEnumerable<string> OperatorNames => Operators.SelectMany(space => space);

    /// <summary>Declared variables and operators, which shadow built-ins and the file's definitions.</summary>
    public IEnumerable<string> Variables => OperatorNames.Concat(Ranges.Select(range => range.Name)).Concat(Series).Concat(Ladders);

    private IEnumerable<string> Names => Variables.Concat(Free);

    private bool HasStructure { get; }

    /// <summary>A claim's declarations on top of its file's. Of two for one name, or two rules with one left side, the claim's stands.</summary>
    public Declarations Over(Declarations file)
    {
        var own = Names.Concat(Let.Select(let => let.Value.Name)).ToHashSet();
        var structure = HasStructure ? this : file;
        var dropped = file.OperatorNames.Except(structure.OperatorNames).ToHashSet();
        bool IsReplaced(Statement rule) => Given.Any(mine => mine.Value.Sides[0].Equals(rule.Sides[0]));
        var merged = this with
        {
            Operators = structure.Operators,
            Series = [.. structure.Series.Where(name => structure == this || !own.Contains(name))],
            Ladders = structure.Ladders,
            Given = [.. file.Given.Where(rule => structure.Operators.Count > 0 && !IsReplaced(rule.Value)
                && !rule.Value.Sides.Any(side => side.FreeNames().Any(dropped.Contains))), .. Given],
            Let = Let.Over(file.Let, own),
            Ranges = [.. file.Ranges.Where(range => !own.Contains(range.Name)), .. Ranges],
            InheritedConditions = file.Conditions,
            Sizes = [.. Sizes.Concat(file.Sizes).DistinctBy(range => range.Name)],
            Deep = [.. Deep.Concat(file.Deep.ExceptBy(Sizes.Select(range => range.Name), range => range.Name)).DistinctBy(range => range.Name)],
            Free = [.. file.Free.Except(own), .. Free],
            Order = Order ?? file.Order,
            Syntax = Syntax ?? file.Syntax,
        };
        return merged.WithRangesOfSizes();
    }

    /// <summary>The field <c>states</c> is a definition of that name, which <c>on</c> takes as an implied argument.</summary>
    private static IEnumerable<Written<Definition>> States(Table table) => table.Integer("states", 1, Limits.MatrixSide) is int states
        ? [new(new("states", [], Formula.Of(states)), new("states", table.LocationOf("states")))]
        : [];

    private static string Name(SourceText text) => text.Read(FormulaParser.Parse) is Symbol symbol ? symbol.Name : throw text.Start.Fault($"'{text.Text}' is not a name");

    private static string OperatorName(SourceText text) =>
        text.Read(FormulaParser.Parse) is Binary(Operation.Power, Symbol symbol, Negation { Operand: Number { Value: var n } }) && n == 1
            ? symbol.Name + Generators.InverseSuffix
            : Name(text);

    private static bool IsRange(SourceText text) => RangeStart().IsMatch(text.Text);

    private static IEnumerable<WrittenRange> ReadRanges(SourceText text)
    {
        var start = RangeStart().Match(text.Text);
        var dots = text.Text.IndexOf("..", start.Length, StringComparison.Ordinal);
        if (!start.Success || dots < 0 || text.Text.Contains("...", StringComparison.Ordinal))
        {
            throw text.Start.Fault("a range reads n in 0..inf");
        }

        static Written<Formula> Bound(SourceText bound) => new(bound.Read(FormulaParser.Parse), bound);
        var (low, high) = (Bound((text with { Text = text.Text[..dots] }).Skip(start.Length)), Bound(text.Skip(dots + 2)));
        return [.. start.Groups["names"].Value.Split(',').Select(name => new WrittenRange(Name(text with { Text = name }), low, high))];
    }

    [GeneratedRegex(@"^(?<names>[^<>=()]*?)(\sin\s|∈)")]
    private static partial Regex RangeStart();
}
