using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Meaning;

namespace AsepProofs.Identities.Claims;

/// <content>What the fields declare without saying so.</content>
internal sealed partial record Declarations
{
    private const string Pi = "pi";

    /// <summary>The names that shadow the built-ins. A condition declares pi if it compares that name alone with a number, as 0 &lt; pi &lt; 1 does.</summary>
    public IEnumerable<string> OwnVariables => Links.Any(link => Bounds(link.Left, link.Right) || Bounds(link.Right, link.Left)) ? Variables.Append(Pi) : Variables;

    /// <summary>The names that a condition puts in order, outside <c>abs</c>.</summary>
    public IEnumerable<string> RealNames =>
        Links.Where(link => link.Relation is not (Relation.Equal or Relation.NotEqual)).SelectMany(link => OutsideAbs(link.Left).Concat(OutsideAbs(link.Right)));

    /// <summary>What the name q stands for.</summary>
    public Formula Base => Let.Find("q") is { Parameters: [] } definition ? definition.Body : new Symbol("q");

    private IEnumerable<Comparison> Links => Conditions.Concat(InheritedConditions).SelectMany(condition => condition.Value.Links);

    private static bool Bounds(Formula side, Formula other) => side is Symbol { Name: Pi } or Call("abs", [Symbol { Name: Pi }]) && other.FreeNames().Count == 0;

    private static IEnumerable<string> OutsideAbs(Formula formula) =>
        formula is Symbol symbol ? [symbol.Name] : formula is Call("abs", _) ? [] : formula.Children.SelectMany(OutsideAbs);

    private static WrittenRange Hull(WrittenRange a, WrittenRange b) => new(
        a.Name,
        Dimensions.AsNumber(b.Low.Value - a.Low.Value) is { Sign: < 0 } ? b.Low : a.Low,
        Dimensions.AsNumber(b.High.Value - a.High.Value) is { Sign: > 0 } ? b.High : a.High);

    /// <summary>A name that has sizes and is declared nowhere else is an integer that ranges over them.</summary>
    private Declarations WithRangesOfSizes()
    {
        var taken = Names.ToHashSet();
        var implied = Sizes.Concat(Deep).Where(range => !taken.Contains(range.Name) && Let.Find(range.Name) is null)
            .GroupBy(range => range.Name).Select(ranges => ranges.Aggregate(Hull));
        return this with { Ranges = [.. Ranges, .. implied] };
    }
}
