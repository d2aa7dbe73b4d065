using AsepProofs.Proofs.Derivations;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Printing;

/// <summary>A short form, and the formula that it stands for.</summary>
/// <param name="Head">The short form, in the parameters.</param>
/// <param name="Parameters">The names that may stand for anything.</param>
/// <param name="Body">The formula.</param>
/// <param name="Source">The definition that it comes from; null for a built-in.</param>
internal sealed record Pattern(Formula Head, IReadOnlyList<string> Parameters, Formula Body, Definition? Source)
{
    /// <summary>The checker forgets how a product was grouped, so a body is also sought as a run of factors.</summary>
    public List<(Formula Factor, bool Divides)> Factors { get; } = FactorsOf(Body);

    /// <summary>The factors of a product, from left to right. A divisor stays whole.</summary>
    public static List<(Formula Factor, bool Divides)> FactorsOf(Formula product) => product switch
    {
        Binary(Operation.Multiply, var a, var b) => [.. FactorsOf(a), .. FactorsOf(b)],
        Binary(Operation.Divide, var a, var b) => [.. FactorsOf(a), (b, true)],
        _ => [(product, false)],
    };

    /// <summary>The patterns of some definitions and of the built-in operators under some formulas, as written and with those opened.</summary>
    public static List<Pattern> Of(IEnumerable<Definition> definitions, IEnumerable<Formula> formulas, Library library)
    {
        Formula? Operator(Formula node) =>
            node is Call call && library.Open(call) is { } body && Opened(body) is var open && open.Nodes().Any(IsOperator) ? open : null;
        Formula Opened(Formula formula) => formula.Rewrite(node => Operator(node) ?? node);
        IEnumerable<Call> Under(Formula formula) =>
            formula.Nodes().OfType<Call>().Distinct().Where(call => Operator(call) is not null).SelectMany(call => Under(library.Open(call)!).Prepend(call));
        Pattern? General(Call call, bool keepsNumbers)
        {
            var names = library.Signatures[call.Name].Parameters;
            var head = new Call(call.Name, [.. names.Select((name, i) => keepsNumbers && call.Children[i] is Number ? call.Children[i] : new Symbol(name))]);
            return Operator(head) is { } body ? new(head, [.. head.FreeNames().Take(library.Signatures[call.Name].MostArguments)], body, null) : null;
        }

        var named = definitions.SelectMany(
            definition => new[] { definition.Body, Opened(definition.Body) }.Distinct(),
            (definition, body) => new Pattern(Prose.At(definition.Name, definition.Parameters.Select(name => new Symbol(name))), definition.Parameters, body, definition));
        var objects = formulas.SelectMany(Under).Distinct().Select(call => General(call, false) ?? General(call, true)).OfType<Pattern>().DistinctBy(one => one.Head);
        return [.. named.Concat(objects).OrderByDescending(pattern => pattern.Body.Size)];
    }

    /// <summary>The short form of a formula, if it is the body at some arguments. Putting those in confirms it, since a match may overlook a capture.</summary>
    public Formula? ShortFormOf(Formula formula) => ShortFormOf(Body, formula);

    /// <summary>The same for the factors from a position on.</summary>
    public Formula? ShortFormOf(List<(Formula Factor, bool Divides)> factors, int start)
    {
        var run = factors.GetRange(start, Factors.Count);
        return run.Zip(Factors).All(pair => pair.First.Divides == pair.Second.Divides && pair.First.Factor.Size >= pair.Second.Factor.Size)
            ? ShortFormOf(new ListOf([.. Factors.Select(one => one.Factor)]), new ListOf([.. run.Select(one => one.Factor)]))
            : null;
    }

    private static bool IsOperator(Formula node) => node is ListOf or Binder { Name: "band" or "band2" };

    private static bool HaveOneHead(Formula a, Formula b) => (a, b) switch
    {
        (Binary x, Binary y) => x.Operation == y.Operation,
        (Call x, Call y) => x.Name == y.Name,
        (FreeCall x, FreeCall y) => x.Name == y.Name,
        (Negation, Negation) or (ListOf, ListOf) => true,
        _ => a.Equals(b),
    };

    private static bool Match(Formula pattern, Formula node, IReadOnlyList<string> open, Dictionary<string, Formula> values) => (pattern, node) switch
    {
        (Symbol x, _) when open.Contains(x.Name) => values.TryAdd(x.Name, node) || values[x.Name].Equals(node),
        (Binder a, Binder b) => a.Name == b.Name && a.Arguments.Zip(b.Arguments).All(pair => Match(pair.First, pair.Second, open, values))
            && Match(a.Body, b.Body.Replace(b.Variable, new Symbol(a.Variable)), [.. open.Except([a.Variable])], values),
        _ => pattern.Children.Count == node.Children.Count && HaveOneHead(pattern, node)
            && pattern.Children.Zip(node.Children).All(pair => Match(pair.First, pair.Second, open, values)),
    };

    private Formula? ShortFormOf(Formula body, Formula formula)
    {
        if (body.Size > formula.Size || body.GetType() != formula.GetType())
        {
            return null;
        }

        var values = new Dictionary<string, Formula>();
        var fits = Match(body, formula, Parameters, values) && Parameters.All(values.ContainsKey);
        return fits && body.Substitute(values).Canonical().Equals(formula.Canonical()) ? Head.Substitute(values) : null;
    }
}
