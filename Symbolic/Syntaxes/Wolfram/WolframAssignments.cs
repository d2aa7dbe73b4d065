using System.Collections.Immutable;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes.Wolfram;

/// <summary>Carries out x = 2, f[n_] := … and With[{…}, …] by writing them into the expressions that follow. Nothing is evaluated.</summary>
internal sealed class WolframAssignments
{
    private readonly Dictionary<string, (IReadOnlyList<string> Parameters, Formula Body)> functions = [];
    private readonly List<string> expanding = [];
    private ImmutableDictionary<string, Formula> values = [];
    private int steps;

    /// <summary>The expressions that are no assignments. An = that assigns nothing is an equation.</summary>
    public static List<Formula> CarryOut(List<Formula> expressions)
    {
        var (assignments, rest) = (new WolframAssignments(), new List<Formula>());
        var hasRelation = expressions.Exists(expression => expression.Nodes().Any(node => node is Call(WolframParser.Chain or "Equal", _)));
        foreach (var (i, expression) in expressions.Index())
        {
            bool IsUsed(Symbol name) => i + 1 < expressions.Count && expressions.Where((_, j) => j != i).Any(other => other.Nodes().Contains(name));
            var assigns = expression switch
            {
                Call(":=", _) => true,
                Call("=", [Symbol name, _]) => hasRelation || IsUsed(name),
                Call("=", [Call head, _]) => head.Children.Any(IsPattern) || (hasRelation && i + 1 < expressions.Count),
                _ => false,
            };
            if (assigns)
            {
                assignments.Assign((Call)expression);
            }
            else if (expression is not Call("Clear" or "ClearAll", _) clear || !assignments.Clear(clear))
            {
                rest.Add(assignments.Expand(expression, assignments.values));
            }
        }

        return rest.Count > 0 ? rest : throw new FormulaException("this is a definition, which asserts nothing", expressions[0].Offset);
    }

    /// <summary>The variables of the iterators of a sum, a product or a table.</summary>
    public static IEnumerable<string> Iterators(Formula node) => node is Call("Sum" or "Product" or "Table" or "NSum" or "NProduct", var all)
        ? all.Skip(1).Select(iterator => iterator is ListOf { Children: [Symbol k, _, ..] } ? k.Name : null).OfType<string>()
        : [];

    private static bool IsPattern(Formula node) => node is Symbol { Name: [.., '_'] };

    private static Formula Rebuilt(Formula node, Func<Formula, Formula> map)
    {
        var children = node.Children.Select(map).ToList();
        return children.SequenceEqual(node.Children, ReferenceEqualityComparer.Instance) ? node
            : node is Call call ? new Call(call.Name, children) { Offset = call.Offset }
            : node.With(children);
    }

    /// <summary>A body with values for its parameters. Its own iterators are renamed where a value has their letter.</summary>
    private static Formula Instance(Formula body, Dictionary<string, Formula> arguments)
    {
        var taken = arguments.Values.SelectMany(argument => argument.FreeNames()).ToHashSet();
        Formula Put(Formula node, ImmutableDictionary<string, Formula> names)
        {
            foreach (var k in Iterators(node).Where(k => taken.Contains(k) && !names.ContainsKey(k)))
            {
                var used = taken.Concat(body.FreeNames()).ToHashSet();
                names = names.Add(k, new Symbol(Enumerable.Range(1, used.Count + 1).Select(i => $"{k}{i}").First(name => !used.Contains(name))));
            }

            return node is Symbol symbol ? names.GetValueOrDefault(symbol.Name, node) : Rebuilt(node, child => Put(child, names));
        }

        return Put(body, [.. arguments]);
    }

    private bool Clear(Call clear)
    {
        foreach (var name in clear.Children.OfType<Symbol>())
        {
            values = values.Remove(name.Name);
            functions.Remove(name.Name);
        }

        return true;
    }

    private void Assign(Call assignment)
    {
        var (target, value, isDelayed) = (assignment.Children[0], assignment.Children[1], assignment.Name == ":=");
        if (target is Symbol name)
        {
            values = values.SetItem(name.Name, isDelayed ? value : Expand(value, values));
            return;
        }

        if (target is not Call head || !head.Children.All(IsPattern) || head.Children.Distinct().Count() < head.Children.Count || functions.ContainsKey(head.Name))
        {
            throw new FormulaException("a definition is read only as one rule, such as f[n_, x_] := …; an equation takes ==", assignment.Offset);
        }

        // f[n_] := f[n] = … only remembers its values.
        var body = value is Call("=", [Call remembered, var inner]) && remembered.Name == head.Name ? inner : value;
        functions[head.Name] = ([.. head.Children.Select(pattern => ((Symbol)pattern).Name[..^1])], isDelayed ? body : Expand(body, values));
    }

    private Formula Expand(Formula node, ImmutableDictionary<string, Formula> known)
    {
        if (++steps > 4 * Limits.TreeSize)
        {
            throw new FormulaException("with its definitions written out, the formula is past the limit on size", node.Offset);
        }

        switch (node)
        {
            case Symbol symbol when IsPattern(symbol):
                throw new FormulaException("a pattern is read only on the left of a definition", node.Offset);
            case Symbol symbol when known.TryGetValue(symbol.Name, out var value):
                return Through(symbol.Name, node, () => Expand(value, known));
            case Call("With" or "Module" or "Block", [ListOf locals, var body]) when locals.Children.All(local => local is Call("=", [Symbol, _])):
                var settings = locals.Children.DistinctBy(local => local.Children[0]).ToDictionary(local => $"{local.Children[0]}", local => Expand(local.Children[1], known));
                return node is Call("Block", _) ? Expand(body, known.SetItems(settings)) : Expand(Instance(body, settings), known);
            case Call call when functions.TryGetValue(call.Name, out var function):
                var arguments = function.Parameters.Count == call.Children.Count
                    ? function.Parameters.Zip(call.Children.Select(argument => Expand(argument, known))).ToDictionary()
                    : throw new FormulaException($"wrong number of arguments: it is {call.Name}[{string.Join(", ", function.Parameters)}]", call.Offset);
                return Through(call.Name, node, () => Expand(Instance(function.Body, arguments), known));
            default:
                var outside = known.RemoveRange(Iterators(node));
                return Rebuilt(node, child => Expand(child, outside));
        }
    }

    private Formula Through(string name, Formula use, Func<Formula> expand)
    {
        if (expanding.Contains(name) || expanding.Count > Limits.BracketDepth)
        {
            throw new FormulaException($"'{name}' is defined through itself, or through too many others", use.Offset);
        }

        expanding.Add(name);
        var expanded = expand();
        expanding.RemoveAt(expanding.Count - 1);
        return expanded;
    }
}
