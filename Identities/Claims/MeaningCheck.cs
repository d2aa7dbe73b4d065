using AsepProofs.Identities.Problems;
using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Meaning;

namespace AsepProofs.Identities.Claims;

/// <summary>Checks what the formulas of one claim mean, before any method sees them. It notes each fault or doubt with its place.</summary>
internal sealed class MeaningCheck(Declarations declared, Resolver resolver)
{
    private readonly List<string> warnings = [];

    /// <summary>Each name of the formulas, free or bound, with a way to find where it first stands.</summary>
    private readonly Dictionary<string, Func<Location>> names = [];

    public IReadOnlyList<string> Warnings => [.. warnings.Distinct(), .. names.Keys.Select(Confusion).OfType<string>()];

    /// <summary>The first part that has no meaning.</summary>
    public string? Refusal { get; private set; }

    private KindChecker Kinds => field ??= new(Problem.Library, KindOf) { MayCommute = MayCommute, AreInDifferentSpaces = AreInDifferentSpaces };

    /// <summary>Checks the resolved links of a statement, a rule or a condition.</summary>
    public void Check(IEnumerable<Comparison> links, SourceText text)
    {
        var order = new ArgumentOrder(Problem.Library, resolver, Kinds, declared.Base);
        foreach (var link in links)
        {
            foreach (var node in link.Nodes())
            {
                if (((node as Symbol)?.Name ?? (node as Binder)?.Variable ?? (node as FreeCall)?.Name) is { } name && !names.ContainsKey(name))
                {
                    names[name] = () => Locate(link, node, text).Place;
                }
            }

            try
            {
                Kinds.Check(link);
                foreach (var (call, doubt) in order.Doubts(link.Left).Concat(order.Doubts(link.Right)))
                {
                    var (place, part) = Locate(link, call, text);
                    warnings.Add($"{place}: in {part}: {doubt}");
                }
            }
            catch (MeaningException fault)
            {
                var (place, part) = Locate(link, fault.Where, text);
                Refusal ??= $"{fault.Message}, in {part} at {place}";
            }
        }

        var definitions = declared.Let.Entries(resolver.Used).Select(let => let.Text);
        warnings.AddRange(definitions.Prepend(text).Where(source => source.Misread is not null).Select(source => $"{source.Start}: {source.Misread}"));
        warnings.AddRange(resolver.Captures.Select(capture =>
            $"{Place(capture.Origin, text)}: the index {capture.Name} of a {capture.Binder} captures the {capture.Name} in the definition of '{capture.Origin.Within!.Name}'; "
            + "if that is meant, make it a parameter, and otherwise rename the index"));
    }

    /// <summary>A range is one of integers. A bound such as n/2 is rounded inwards, but a constant such as 0.9 was meant as the end of an interval.</summary>
    public void Check(WrittenRange written, IntegerRange range)
    {
        var hint = $"a range is one of integers; for a real interval, write {range.Low} <= {range.Name} <= {range.High}";
        foreach (var (source, bound) in ((Written<Formula>, Formula)[])[(written.Low, range.Low), (written.High, range.High)])
        {
            if (IsEndOfInterval(source.Value, bound))
            {
                Refusal ??= $"the bound {bound.Abridged()} at {source.Text.Start} is not an integer, and {hint}";
            }
            else if (source.Value is Number && source.Text.Text.Contains('.', StringComparison.Ordinal))
            {
                warnings.Add($"{source.Text.Start}: {hint}");
            }
        }
    }

    private static bool IsEndOfInterval(Formula written, Formula bound)
    {
        var isRounded = written is not (Symbol or Negation { Operand: Symbol }) && written.FreeNames().Count > 0;
        var isIrrational = bound.Nodes().Any(node => node.IsIrrational()) && !bound.Nodes().Any(node => node is Call("floor", _));
        return isIrrational || (!isRounded && Dimensions.AsNumber(bound) is { IsInteger: false });
    }

    /// <summary>A warning if a name holds a letter of another script, and so only looks like another name that is in use.</summary>
    private string? Confusion(string name)
    {
        var plain = LookAlikes.Skeleton(name);
        if (plain == name)
        {
            var foreign = declared.Variables.Concat(declared.Let.ForeignNames).FirstOrDefault(other => !names.ContainsKey(other)
                && LookAlikes.Skeleton(other) == name);
            return foreign is null
                ? null
                : $"{names[name]()}: '{name}' is not the declared '{foreign}', which has {LookAlikes.Describe(foreign)}";
        }

        var isDeclared = declared.Let.Find(plain) is not null || declared.Variables.Contains(plain) || plain is "I" or "inf" or "pi";
        var twin = isDeclared ? plain : names.Keys.FirstOrDefault(other => other != name && LookAlikes.Skeleton(other) == plain);
        return twin is null ? null : $"{names[name]()}: '{name}' has {LookAlikes.Describe(name)}, so it is another variable than '{twin}'";
    }

    /// <summary>The place of a resolved node, and the node as it is written there.</summary>
    private (Location Place, string Part) Locate(Comparison link, Formula part, SourceText text) =>
        (resolver.OriginOf(part, link.Left) ?? resolver.OriginOf(part, link.Right)) is { } origin
            ? (Place(origin, text), origin.Written.Abridged())
            : (text.Start, part.Abridged());

    private Location Place(Origin origin, SourceText text) =>
        (origin.Within is null ? text : declared.Let.Entry(origin.Within.Name)!.Text).Skip(origin.Offset).Start;

    private Kind KindOf(string name) =>
        declared.OperatorNames.Contains(name) || declared.Ladders.Contains(name) ? Kind.Operator
        : declared.Ranges.Any(range => range.Name == name) ? Kind.Integer
        : declared.RealNames.Contains(name) ? Kind.Real
        : Kind.Complex;

    /// <summary>With no rules, two operators of one space never commute.</summary>
    private bool MayCommute(Formula a, Formula b) => declared.Given.Count > 0 || declared.Operators.All(space =>
        !space.Intersect(a.FreeNames()).Any() || !space.Intersect(b.FreeNames()).Any() || space.Intersect(a.FreeNames().Concat(b.FreeNames())).Count() == 1);

    private bool AreInDifferentSpaces(Formula a, Formula b) =>
        declared.Operators.Count > 1 && declared.Operators.All(space => !space.Intersect(a.FreeNames()).Any() || !space.Intersect(b.FreeNames()).Any());
}
