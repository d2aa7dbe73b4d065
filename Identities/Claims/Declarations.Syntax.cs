using AsepProofs.Identities.Problems;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;

namespace AsepProofs.Identities.Claims;

/// <summary>What a reader of LaTeX or Mathematica needs from the declarations, and what it adds to them.</summary>
internal sealed partial record Declarations
{
    public static Declarations None { get; } = new(Table.Parse("", "").Top);

    /// <summary>How the statements are written, if a field says so. All else is in the plain syntax.</summary>
    public FormulaSyntax? Syntax { get; private init; }

    public Vocabulary Vocabulary
    {
        get
        {
            var functions = Let.Where(let => let.Value.Parameters.Count > 0).Select(let => (let.Value.Name, (int?)let.Value.Parameters.Count));
            var rules = Conditions.Concat(InheritedConditions).Concat(Given).SelectMany(rule => rule.Value.Sides).SelectMany(side => side.FreeNames());
            var inDefinitions = Let.SelectMany(let => let.Value.Body.FreeNames().Except(let.Value.Parameters));
            return new(Problem.Library)
            {
                Functions = functions.Concat(Free.Select(name => (name, (int?)null))).DistinctBy(function => function.Item1).ToDictionary(),
                Abbreviations = Let.Where(let => let.Value.Parameters.Count == 0).Select(let => let.Value.Name).ToHashSet(),
                Variables = Variables.Concat(rules).Concat(inDefinitions).Where(name => name is not ("I" or "inf") || Variables.Contains(name)).ToHashSet(),
                Integers = Ranges.Select(range => range.Name).ToHashSet(),
                Ranges = [.. Ranges.Select(range => (range.Name, range.Low.Value, range.High.Value))],
                Conditions = [.. Conditions.Concat(InheritedConditions).SelectMany(condition => condition.Value.Links)],
                Definitions = [.. Let.Select(let => let.Value)],
                Operators = OperatorNames.Concat(Ladders).ToHashSet(),
            };
        }
    }

    /// <summary>With more entries of <c>where</c>, <c>let</c> and <c>free</c>.</summary>
    public Declarations With(IReadOnlyList<SourceText> where, IReadOnlyList<SourceText>? let = null, IReadOnlyList<SourceText>? free = null)
    {
        var more = this with
        {
            Ranges = [.. Ranges, .. where.Where(IsRange).SelectMany(ReadRanges)],
            Conditions = [.. Conditions, .. where.Where(text => !IsRange(text)).Select(text => new Written<Statement>(text.Read(FormulaParser.ParseStatement), text))],
            Let = [.. Let, .. (let ?? []).Select(text => new Written<Definition>(text.Read(Definition.Parse), text))],
            Free = [.. Free, .. (free ?? []).Select(Name)],
        };
        return more.Names.Concat(more.Let.Select(definition => definition.Value.Name)).CountBy(name => name).FirstOrDefault(name => name.Value > 1).Key is { } twice
            && where.Concat(let ?? []).Concat(free ?? []).LastOrDefault(text => text.Text.Contains(twice, StringComparison.Ordinal)) is { } last
            ? throw last.Start.Fault($"'{twice}' is declared twice")
            : more;
    }

    private static FormulaSyntax? ReadSyntax(Table table) => table.String("syntax") is not { } name ? null
        : FormulaReader.Syntaxes.TryGetValue(name.Text, out var syntax) ? syntax
        : throw name.Start.Fault($"'syntax' is one of {string.Join(", ", FormulaReader.Syntaxes.Keys)}{Spelling.Suggest(name.Text, FormulaReader.Syntaxes.Keys)}");
}
