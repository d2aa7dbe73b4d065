using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Meaning;

namespace AsepProofs.Symbolic.Syntaxes.Wolfram;

/// <summary>What gives a variable its values: iterators, integrals, derivatives and rules.</summary>
internal sealed partial class WolframReader
{
    /// <summary>{k, n} runs from 1, {k, a, b, step} in steps, and {k, {a, b, c}} through the list.</summary>
    private Formula Iterated(Call call, Formula iterator, Formula term)
    {
        var name = call.Name switch { "Sum" or "NSum" => "sum", "Product" or "NProduct" => "prod", _ => "list" };
        if (name == "sum" && iterator is ListOf { Children: [Symbol tuple, var set] } && Tuples(set) is [Symbol builtin, .. var sizes])
        {
            return Calls.Of(builtin.Name, [Value(tuple), .. sizes.Select(Value), term]);
        }

        var parts = iterator is ListOf ? iterator.Children.Select(Value).ToList() : [];
        return parts switch
        {
            [Symbol k, ListOf values] when values.Children.Select(value => vocabulary.Substitute(term, k.Name, value)).ToList() is var terms =>
                name == "list" ? new ListOf(terms) : name == "prod" ? Tidy.Product(terms) : terms.DefaultIfEmpty(Tidy.Zero).Aggregate((sum, next) => sum + next),
            [Symbol k, var high] => Stepped(name, k, Tidy.One, high, Tidy.One, term),
            [Symbol k, var low, var high] => Stepped(name, k, low, high, Tidy.One, term),
            [Symbol k, var low, var high, var step] => Stepped(name, k, low, high, step, term),
            _ => null,
        } ?? throw Fault(iterator, $"the iterator of {call.Name} reads {{k, n}}, {{k, a, b}} or {{k, a, b, step}}");
    }

    /// <summary>The built-in that sums over a set of permutations, compositions or partitions, and its sizes.</summary>
    private static Formula[] Tuples(Formula set) => set switch
    {
        Call("Permutations", [Call("Range", [var n])]) => [new Symbol("permsum"), n],
        Call("FrobeniusSolve", [Call("ConstantArray", [var one, var n]), var total]) when one.Equals(Tidy.One) => [new Symbol("compsum"), n, total],
        Call("PadRight", [Call("IntegerPartitions", [var total, var n]), ListOf { Children: [Symbol { Name: "Automatic" }, var length] }]) when n.Equals(length) =>
            [new Symbol("partsum"), n, total],
        _ => [],
    };

    private Formula Integral(Formula f, Formula range) => range is ListOf { Children: [Symbol x, var low, var high] }
        ? Calls.Of("integral", Value(x), Value(low), Value(high), f)
        : throw Fault(range, $"an integral needs its bounds, as in {Usages["Integrate"]}");

    private Call Contour(Formula f, Formula z, IReadOnlyList<Formula> circle, Call call)
    {
        var centre = circle.ElementAtOrDefault(0) switch
        {
            null => Tidy.Zero,
            Call("ReIm", [var point]) => Value(point),
            ListOf { Children: [var x, var y] } => y.Equals(Tidy.Zero) ? Value(x) : Value(x) + Calls.ImaginaryUnit * Value(y),
            _ => null,
        };
        return centre is not null && circle.Count <= 2
            ? Calls.Contour(z, centre, Value(circle.ElementAtOrDefault(1) ?? Tidy.One), f)
            : throw Fault(call, $"wrong arguments: it is {Usages["ContourIntegrate"]}");
    }

    /// <summary>The index takes the values low + j·step that do not pass high. Neither end need be an integer.</summary>
    private Call? Stepped(string name, Symbol k, Formula low, Formula high, Formula step, Formula term)
    {
        static bool IsInfinite(Formula bound) => bound.Equals(Calls.Infinity) || bound.Equals(-Calls.Infinity);
        bool IsWhole(Formula bound) => IsInfinite(bound) || kinds.Of(bound) is null or Kind.Scalar(Element.Integer);
        if (step.Equals(Tidy.One) && IsWhole(low))
        {
            return Calls.Of(name, k, low, IsWhole(high) ? high : Calls.Of("floor", high), term);
        }

        if (IsInfinite(low) || (IsInfinite(high) && high.Equals(Calls.Infinity) != Facts.ValueOf(step) > 0))
        {
            return null;
        }

        var count = Tidy.Plus(high, Tidy.Negated(low));
        var last = IsInfinite(high) ? Calls.Infinity : Calls.Of("floor", step.Equals(Tidy.One) ? count : count / step);
        return Calls.Of(name, k, Tidy.Zero, last, vocabulary.Substitute(term, k.Name, Tidy.Plus(low, Tidy.Times(step, k))));
    }

    /// <summary>D[f, x] and D[f, {x, n}].</summary>
    private Formula Derivative(Formula f, Formula variable) => (variable is ListOf { Children: [var name, var order] } ? (Value(name), Value(order)) : (Value(variable), Tidy.One)) switch
    {
        (Symbol x, var n) when n is not ListOf => Calls.Derivative(x, x, n, f),
        _ => throw Fault(variable, "a derivative reads D[f, x] or D[f, {x, n}]"),
    };

    /// <summary>The rules of /. act at once, so each name goes by way of one that no formula has.</summary>
    private Formula Replaced(Formula value, Formula rules)
    {
        var pairs = (rules is ListOf ? rules.Children : [rules]).Select(rule => rule is Call("->", [var from, var to]) && Value(from) is Symbol name
            ? (name.Name, Value: Value(to))
            : throw Fault(rule, "a rule is read only in the form name -> value")).ToList();

        // A definition is written out only later, where the rule would no longer reach it.
        var defined = value.Nodes().Select(node => (node as Symbol)?.Name ?? (node as Call)?.Name).ToHashSet();
        if (HiddenIn(defined).Intersect(pairs.Select(pair => pair.Name)).FirstOrDefault() is { } hidden)
        {
            throw Fault(rules, $"the rule for {hidden} may or may not reach into a definition that has it: make {hidden} a parameter there");
        }

        if (pairs.Exists(pair => kinds.Of(pair.Value) is Kind.Grid or Kind.List))
        {
            throw Fault(rules, "a list that a rule puts in may be taken entry by entry or as a matrix: assign it first, as in m = {{1, 2}, {3, 4}};");
        }

        var marked = pairs.Aggregate(value, (formula, pair) => vocabulary.Substitute(WithBases(formula, pair.Name), pair.Name, new Symbol($"{pair.Name} ")));
        return pairs.Aggregate(marked, (formula, pair) => vocabulary.Substitute(formula, $"{pair.Name} ", pair.Value));
    }

    /// <summary>The variables in the bodies of these definitions, and of those that they use.</summary>
    private HashSet<string> HiddenIn(HashSet<string?> used)
    {
        var (hidden, pending) = (new HashSet<string>(), vocabulary.Definitions.Where(definition => vocabulary.IsDefined(definition.Name)).ToList());
        while (pending.Find(definition => used.Contains(definition.Name)) is { } next)
        {
            pending.Remove(next);
            hidden.UnionWith(vocabulary.FreeSymbols(WithBases(next.Body, "q")).Select(symbol => symbol.Name).Except(next.Parameters));
            used.UnionWith(next.Body.Nodes().Select(node => (node as Symbol)?.Name ?? (node as Call)?.Name));
        }

        return hidden;
    }

    /// <summary>A rule for q must reach the bases that a call leaves out.</summary>
    private Formula WithBases(Formula formula, string name)
    {
        if (name != "q")
        {
            return formula;
        }

        var children = formula.Children.Select(child => WithBases(child, name)).ToList();
        var builtin = formula is Call call ? vocabulary.Builtin(call.Name) : null;
        var missing = builtin is null || children.Count < builtin.FewestArguments ? []
            : builtin.Defaults.Take(builtin.MostArguments - builtin.FewestArguments).Skip(children.Count - builtin.FewestArguments);
        return formula.With([.. children, .. missing.Select(fallback => new Symbol(fallback))]);
    }
}
