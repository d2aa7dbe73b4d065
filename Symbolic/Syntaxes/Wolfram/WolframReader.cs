using AsepProofs.Symbolic.Chains;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes.Wolfram;

/// <summary>Reads Mathematica: its functions and iterators become the built-ins, with their arguments in our order.</summary>
internal sealed class WolframReader(Vocabulary vocabulary)
{
    /// <summary>These change how an expression looks, and not its value.</summary>
    private static readonly string[] Wrappers =
        ["Simplify", "FullSimplify", "FunctionExpand", "Expand", "Factor", "Together", "Refine", "Hold", "HoldForm", "Defer", "Evaluate", "Activate", "TraditionalForm", "InputForm"];

    private readonly List<string> conventions = [];
    private readonly SideConditions conditions = new(vocabulary);
    private readonly List<string> integers = [];

    public static Transcript Statements(string text, Vocabulary vocabulary)
    {
        var reader = new WolframReader(vocabulary);
        var statements = WolframParser.Parse(text).SelectMany(reader.Asserted).ToList();
        statements = statements.ConvertAll(statement => statement with { Sides = [.. statement.Sides.Select(reader.Settled)] });
        return new(statements) { Where = reader.conditions.Entries(statements, reader.integers), Conventions = [.. reader.conventions.Distinct()] };
    }

    public static (Formula Formula, IReadOnlyList<string> Conventions) Expression(string text, Vocabulary vocabulary)
    {
        var reader = new WolframReader(vocabulary);
        return WolframParser.Parse(text) is [var only] ? (reader.Settled(reader.Value(only)), [.. reader.conventions.Distinct()]) : throw new FormulaException("give one expression", 0);
    }

    private static FormulaException Fault(Formula at, string message) => new(message, at.Offset);

    private Formula Settled(Formula value) => new SpecialCases(vocabulary, conventions.Add).Of(value, conditions.Facts.WithIntegers(integers));

    private List<Statement> Asserted(Formula expression)
    {
        switch (expression)
        {
            case Call("&&", var parts):
                return [.. parts.SelectMany(Asserted)];
            case Call("Assuming" or "Implies", [var assumptions, var inner]):
                Assume(assumptions);
                return Asserted(inner);
            case Call(var name, [var inner, ..] all) when Wrappers.Contains(name) || name == "ConditionalExpression":
                all.Skip(1).ToList().ForEach(Assume);
                return Asserted(inner);
            default:
                return [Chain(expression)];
        }
    }

    private Statement Chain(Formula expression) => expression switch
    {
        Call(WolframParser.Chain, var parts) => new(
            [.. parts.Where((_, i) => i % 2 == 0).Select(Value)],
            [.. parts.Where((_, i) => i % 2 == 1).Select(sign => Enum.GetValues<Relation>().First(relation => FormulaPrinter.Sign(relation) == $"{sign}".Replace("==", "=", StringComparison.Ordinal)))]),
        Call("Equal", [_, _, ..] sides) => new([.. sides.Select(Value)], [.. sides.Skip(1).Select(_ => Relation.Equal)]),
        Call("/.", [var inner, var rules]) when Chain(inner) is var statement => statement with { Sides = [.. statement.Sides.Select(side => Replaced(side, rules))] },
        _ => throw new FormulaException($"a statement needs two sides, as in {Value(expression).Abridged()} == 0", 0),
    };

    private void Assume(Formula assumption)
    {
        static IEnumerable<Formula> Members(Formula members) => members is ListOf or Call("|", _) ? members.Children.SelectMany(Members) : [members];
        switch (assumption)
        {
            case Call("&&", _) or ListOf:
                assumption.Children.ToList().ForEach(Assume);
                break;
            case Call("->", [Symbol { Name: "Assumptions" }, var inner]):
                Assume(inner);
                break;
            case Call("∈" or "Element", [_, Symbol { Name: "Complexes" }]):
                break;
            case Call("∈" or "Element", [var members, Symbol { Name: "Integers" or "NonNegativeIntegers" or "PositiveIntegers" } set]):
                foreach (var member in Members(members).Select(member => Value(member) as Symbol ?? throw Fault(member, "a range needs the name of a variable")))
                {
                    integers.Add(member.Name);
                    if (set.Name != "Integers")
                    {
                        conditions.Add(new([member, set.Name == "PositiveIntegers" ? Tidy.One : Tidy.Zero], [Relation.GreaterOrEqual]));
                    }
                }

                break;
            default:
                conditions.Add(assumption is Call(WolframParser.Chain, _) ? Chain(assumption) : throw Fault(assumption, "an assumption is read only as an inequality, or as a set of integers"));
                break;
        }
    }

    private Formula Value(Formula expression) => expression switch
    {
        Symbol symbol => Name(symbol),
        Binary(Operation.Power, Symbol { Name: "E" }, var exponent) when !vocabulary.IsValue("E") => Calls.Of("exp", Value(exponent)),
        Call call => Function(call),
        _ => expression.With([.. expression.Children.Select(Value)]),
    };

    private Formula Name(Symbol symbol) => vocabulary.IsValue(symbol.Name) ? symbol : symbol.Name switch
    {
        "Infinity" => Calls.Infinity,
        "Pi" => new Symbol("pi"),
        "E" => Calls.Of("exp", Tidy.One),
        "GoldenRatio" => (Tidy.One + Calls.Of("sqrt", Formula.Of(5))) / Formula.Of(2),
        "pi" or "inf" => throw Fault(symbol, $"'{symbol.Name}' is a variable in Mathematica but a constant here: write {(symbol.Name == "pi" ? "Pi" : "Infinity")}, or rename it"),
        "EulerGamma" or "Catalan" or "Degree" or "ComplexInfinity" or "Indeterminate" or "True" or "False" or "Null" => throw Fault(symbol, $"the constant {symbol.Name} is not read"),
        var name when WolframNames.Functions.ContainsKey(name) || name is "Sum" or "Product" or "QPochhammer" or "QBinomial" or "Gamma" or "Factorial" =>
            throw Fault(symbol, $"{name} is a function and takes square brackets, as in {name}[…]"),
        var name => new Symbol(WolframNames.Read(name)) { Offset = symbol.Offset },
    };

    private Formula Function(Call call)
    {
        var own = WolframNames.Read(call.Name);
        return vocabulary.Functions.ContainsKey(own) ? new Call(own, [.. call.Children.Select(Value)]) { Offset = call.Offset }
            : Structural(call) ?? Special(call.Name, [.. call.Children.Select(Value)], call);
    }

    /// <summary>The functions whose arguments are not all values.</summary>
    private Formula? Structural(Call call) => call switch
    {
        (var name, [var inner]) when Wrappers.Contains(name) => Value(inner),
        ("Sum" or "Product" or "Table", [var term, _, ..] all) => all.Skip(1).Reverse().Aggregate(Value(term), (inner, iterator) => Iterated(call, iterator, inner)),
        ("Limit", [var f, Call("->", [var x, var point])]) => Value(point).FreeNames().Contains("inf") ? throw Fault(call, "a limit at infinity is not read") : Calls.Of("limit", Value(x), Value(point), Value(f)),
        ("SeriesCoefficient", [var f, ListOf { Children: [var x, var point, var n] }]) => Calls.Of("coeff", Value(x), Value(point), Value(n), Value(f)),
        ("D", [var f, Symbol x]) => Calls.Of("deriv", Value(x), Value(x), Value(f)),
        ("/.", [var inner, var rules]) => Replaced(Value(inner), rules),
        ("Subscript", [Symbol stem, Number or Symbol] parts) when !vocabulary.Functions.ContainsKey(stem.Name) && parts[1] is not Symbol { Name: "i" or "j" or "k" or "l" or "m" or "n" } =>
            new Symbol($"{WolframNames.Read(stem.Name)}{(parts[1] is Number ? "" : "_")}{parts[1]}") { Offset = call.Offset },
        ("Subscript", [Symbol stem, _, ..] all) => new Call(stem.Name, [.. all.Skip(1).Select(Value)]) { Offset = call.Offset },
        ("Apply", [Symbol { Name: "Times" }, Call("QPochhammer", [ListOf list, ..] all)]) => Pochhammer([.. list.Children.Select(Value)], [.. all.Skip(1).Select(Value)], call),
        ("Apply", [Symbol head, ListOf items]) => Function(new(head.Name, items.Children) { Offset = head.Offset }),
        (WolframParser.Chain or "->" or "&&" or "∈" or "|", _) => throw Fault(call, $"'{call.Name}' stands where a value is needed"),
        _ => null,
    };

    private Formula Special(string name, List<Formula> arguments, Call call) => (name, arguments) switch
    {
        ("QPochhammer", [ListOf list, .. var rest]) => Assuming("QPochhammer of a list is the product of the symbols", Pochhammer(list.Children, rest, call)),
        ("QPochhammer", [var q]) => Pochhammer([q], [q], call),
        ("QPochhammer", [var a, .. var rest]) => Pochhammer([a], rest, call),
        ("QBinomial", [var n, var k, var q]) => Calls.InBase("qbinom", q, n, k),
        ("QFactorial", [var n, var q]) => Calls.QFactorial(n, q),
        ("QGamma", [var x, var q]) => Calls.InBase("qgamma", q, x),
        ("QHypergeometricPFQ", [ListOf upper, ListOf lower, var q, var z]) => Calls.InBase("phi", q, upper, lower, z),
        ("HypergeometricPFQ", [ListOf upper, ListOf lower, var z]) => Calls.Hypergeometric(upper.Children, lower.Children, z),
        ("Hypergeometric2F1", [var a, var b, var c, var z]) => Calls.Hypergeometric([a, b], [c], z),
        ("Hypergeometric1F1", [var a, var b, var z]) => Calls.Hypergeometric([a], [b], z),
        ("Factorial", [var n]) => Calls.Factorial(n),
        ("Gamma", [var n]) => Calls.Gamma(n),
        ("Ceiling", [var x]) => Calls.Ceiling(x),
        ("Log", [var b, var x]) => Calls.Of("log", x) / Calls.Of("log", b),
        ("KroneckerDelta", [var n]) => Calls.Of("kdelta", n, Tidy.Zero),
        ("Plus", [_, ..]) => arguments.Aggregate((sum, term) => sum + term),
        ("Times" or "Dot" or "NonCommutativeMultiply", _) => Tidy.Product(arguments),
        ("Power" or "MatrixPower", [var a, var b]) => a.Pow(b),
        ("Rational" or "Divide", [var a, var b]) => a / b,
        ("Subtract", [var a, var b]) => a - b,
        ("Minus", [var a]) => -a,
        ("Inverse", [var m]) => m.Pow(-Tidy.One),
        ("List", _) => new ListOf(arguments),
        _ when WolframNames.Functions.TryGetValue(name, out var builtin) => new Call(builtin, arguments) { Offset = call.Offset },
        (_, [var z]) when char.IsUpper(name[0]) && (Calls.Elementary.GetValueOrDefault(name) ?? Calls.Elementary.GetValueOrDefault(name.ToLowerInvariant())) is { } elementary => elementary(z),
        _ when WolframNames.Read(name) is var own && (vocabulary.Builtin(own) is not null || own.Length < 3 || !char.IsUpper(own[0])) && arguments.Count > 0 => new Call(own, arguments) { Offset = call.Offset },
        _ => throw Fault(call, Usages.TryGetValue(name, out var usage) ? $"wrong arguments: it is {usage}" : $"unknown function '{name}'{Spelling.Suggest(name, Usages.Keys.Concat(WolframNames.Functions.Keys))}"),
    };

    private static Dictionary<string, string> Usages { get; } = ((string[])
    [
        "QPochhammer[a, q, n]", "QBinomial[n, k, q]", "QFactorial[n, q]", "QGamma[x, q]", "QHypergeometricPFQ[{a, b}, {c}, q, z]", "HypergeometricPFQ[{a, b}, {c}, z]",
        "Sum[term, {k, 0, n}]", "Product[term, {k, 0, n}]", "Limit[f, x -> a]", "SeriesCoefficient[f, {x, a, n}]",
    ]).ToDictionary(usage => usage[..usage.IndexOf('[')]);

    private Formula Assuming(string convention, Formula value)
    {
        conventions.Add(convention);
        return value;
    }

    private static Call Pochhammer(IReadOnlyList<Formula> parameters, List<Formula> rest, Call call) => rest switch
    {
        [var q] => Calls.Pochhammer(parameters, Calls.Infinity, q),
        [var q, var n] => Calls.Pochhammer(parameters, n, q),
        _ => throw Fault(call, $"wrong arguments: it is {Usages["QPochhammer"]}"),
    };

    /// <summary>{k, n} runs from 1, {k, a, b, step} in steps, and {k, {a, b, c}} through the list.</summary>
    private Formula Iterated(Call call, Formula iterator, Formula term)
    {
        var name = call.Name switch { "Sum" => "sum", "Product" => "prod", _ => "list" };
        var parts = iterator is ListOf ? iterator.Children.Select(Value).ToList() : [];
        switch (parts)
        {
            case [Symbol k, ListOf values] when values.Children.Select(value => vocabulary.Substitute(term, k.Name, value)).ToList() is var terms:
                return name == "list" ? new ListOf(terms) : name == "prod" ? Tidy.Product(terms) : terms.DefaultIfEmpty(Tidy.Zero).Aggregate((sum, next) => sum + next);
            case [Symbol k, var high]:
                return Calls.Of(name, k, Tidy.One, high, term);
            case [Symbol k, var low, var high, .. var step] when step is [] || (step is [var one] && one.Equals(Tidy.One)):
                return Calls.Of(name, k, low, high, term);
            case [Symbol k, var low, var high, var step] when !low.FreeNames().Contains("inf") && (!high.FreeNames().Contains("inf") || high.Equals(Calls.Infinity) == Tidy.IntegerOf(step) > 0):
                var last = high.FreeNames().Contains("inf") ? Calls.Infinity : Calls.Of("floor", Tidy.Plus(high, Tidy.Negated(low)) / step);
                return Calls.Of(name, k, Tidy.Zero, last, vocabulary.Substitute(term, k.Name, Tidy.Plus(low, Tidy.Times(step, k))));
            default:
                throw Fault(iterator, $"the iterator of {call.Name} reads {{k, n}}, {{k, a, b}} or {{k, a, b, step}}");
        }
    }

    /// <summary>The rules of /. act at once, so each name goes by way of one that no formula has.</summary>
    private Formula Replaced(Formula value, Formula rules)
    {
        var pairs = (rules is ListOf ? rules.Children : [rules]).Select(rule => rule is Call("->", [var from, var to]) && Value(from) is Symbol name
            ? (name.Name, Value: Value(to))
            : throw Fault(rule, "a rule is read only in the form name -> value")).ToList();
        var marked = pairs.Aggregate(value, (formula, pair) => vocabulary.Substitute(WithBases(formula, pair.Name), pair.Name, new Symbol($"{pair.Name} ")));
        return pairs.Aggregate(marked, (formula, pair) => vocabulary.Substitute(formula, $"{pair.Name} ", pair.Value));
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
        var missing = builtin is null || children.Count < builtin.FewestArguments ? [] : builtin.Defaults.Take(builtin.MostArguments - builtin.FewestArguments).Skip(children.Count - builtin.FewestArguments);
        return formula.With([.. children, .. missing.Select(fallback => new Symbol(fallback))]);
    }
}
