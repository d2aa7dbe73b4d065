using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes.Wolfram;

/// <summary>Reads Mathematica. This part reads names and functions, which become the built-ins with their arguments in our order.</summary>
internal sealed partial class WolframReader
{
    /// <summary>These change how an expression looks, and not its value.</summary>
    private static readonly string[] Wrappers =
    [
        "Simplify", "FullSimplify", "FunctionExpand", "Expand", "ExpandAll", "Factor", "Together", "Apart", "Cancel", "Refine", "TrigExpand", "TrigReduce",
        "Hold", "HoldForm", "Defer", "Evaluate", "Activate", "TraditionalForm", "InputForm", "N",
    ];

    private static readonly Dictionary<string, string> Usages = ((string[])
    [
        "QPochhammer[a, q, n]", "QBinomial[n, k, q]", "QFactorial[n, q]", "QGamma[x, q]", "QHypergeometricPFQ[{a, b}, {c}, q, z]",
        "HypergeometricPFQ[{a, b}, {c}, z]", "Sum[term, {k, 0, n}]", "Product[term, {k, 0, n}]", "Limit[f, x -> a]", "SeriesCoefficient[f, {x, a, n}]",
        "D[f, {x, n}]", "If[condition, a, b]", "Piecewise[{{a, condition}}, b]",
    ]).ToDictionary(usage => usage[..usage.IndexOf('[')]);

    private readonly Vocabulary vocabulary;
    private readonly List<string> conventions = [];
    private readonly List<string> integers = [];
    private readonly SideConditions conditions;
    private readonly WrittenKinds kinds;
    private readonly WolframLists lists;
    private readonly WolframSubscripts subscripts;

    /// <summary>The variables of all the iterators in the text.</summary>
    private readonly HashSet<string> iterators;

    private WolframReader(List<Formula> expressions, Vocabulary declared)
    {
        subscripts = new(expressions, declared);
        vocabulary = declared with { Functions = declared.Functions.Concat(subscripts.Sequences.Select(name => KeyValuePair.Create(name, (int?)null))).ToDictionary() };
        (conditions, kinds) = (new(vocabulary), new(vocabulary));
        lists = new(vocabulary, kinds, conventions.Add);
        iterators = [.. expressions.SelectMany(expression => expression.Nodes()).SelectMany(WolframAssignments.Iterators).Select(WolframNames.Read)];
        conventions.AddRange(subscripts.Sequences.Select(name => $"Subscript[{name}, …] is an arbitrary sequence"));
    }

    private IntegerFacts Facts => conditions.FactsWith(integers);

    public static Transcript Statements(string text, Vocabulary vocabulary)
    {
        var expressions = WolframAssignments.CarryOut(WolframParser.Parse(text));
        var reader = new WolframReader(expressions, vocabulary);
        var statements = reader.Statements(expressions);
        return new(statements)
        {
            Where = reader.conditions.Entries(statements, reader.integers),
            Free = reader.subscripts.Sequences,
            Conventions = [.. reader.conventions.Distinct()],
        };
    }

    public static (Formula Formula, IReadOnlyList<string> Conventions) Expression(string text, Vocabulary vocabulary)
    {
        var only = WolframAssignments.CarryOut(WolframParser.Parse(text)) is [var one] ? one : throw new FormulaException("give one expression", 0);
        var reader = new WolframReader([only], vocabulary);
        return reader.subscripts.Sequences is [var name, ..]
            ? throw new FormulaException($"{name} with an index is a sequence that nothing defines", 0)
            : (reader.Settled(reader.Value(only)), [.. reader.conventions.Distinct()]);
    }

    private static FormulaException Fault(Formula at, string message) => new(message, at.Offset);

    private static Call Pochhammer(IReadOnlyList<Formula> parameters, IReadOnlyList<Formula> rest, Call call) => rest switch
    {
        [var q] => Calls.Pochhammer(parameters, Calls.Infinity, q),
        [var q, var n] => Calls.Pochhammer(parameters, n, q),
        _ => throw Fault(call, $"wrong arguments: it is {Usages["QPochhammer"]}"),
    };

    /// <summary>The functions of numbers, which Mathematica applies to each entry of a list.</summary>
    private static Func<IReadOnlyList<Formula>, Formula>? OfNumbers(string name, int count, int offset) => (name, count) switch
    {
        ("QBinomial", 3) => x => Calls.InBase("qbinom", x[2], x[0], x[1]),
        ("QGamma", 2) => x => Calls.InBase("qgamma", x[1], x[0]),
        (SpecialCases.WolframQFactorial or SpecialCases.WolframBinomial, 2) => x => new Call(name, x) { Offset = offset },
        ("Hypergeometric2F1", 4) => x => Calls.Hypergeometric([x[0], x[1]], [x[2]], x[3]),
        ("Hypergeometric1F1", 3) => x => Calls.Hypergeometric([x[0]], [x[1]], x[2]),
        ("Hypergeometric0F1", 2) => x => Calls.Hypergeometric([], [x[0]], x[1]),
        ("Factorial", 1) => x => Calls.Factorial(x[0]),
        ("Gamma", 1) => x => Calls.Gamma(x[0]),
        ("Ceiling", 1) => x => Calls.Ceiling(x[0]),
        ("Mod", 2) => x => x[0] - x[1] * Calls.Of("floor", x[0] / x[1]),
        ("Log", 2) => x => Calls.Of("log", x[1]) / Calls.Of("log", x[0]),
        ("KroneckerDelta", 1) => x => Calls.Of("kdelta", x[0], Tidy.Zero),
        ("Abs" or "Sqrt" or "Floor" or "Pochhammer", _) => x => new Call(WolframNames.Functions[name], x) { Offset = offset },
        (not ("Det" or "Tr"), 1) when char.IsUpper(name[0])
            && (Calls.Elementary.GetValueOrDefault(name) ?? Calls.Elementary.GetValueOrDefault(name.ToLowerInvariant())) is { } elementary => x => elementary(x[0]),
        _ => null,
    };

    private Formula Settled(Formula value) => new SpecialCases(vocabulary, conventions.Add).Of(value, Facts);

    private Formula Value(Formula expression) => expression switch
    {
        Symbol symbol => Name(symbol),
        Binary(Operation.Power, Symbol { Name: "E" }, var exponent) when !vocabulary.IsValue("E") => Function(Calls.Of("Exp", exponent)),
        Binary(var operation, var a, var b) => lists.Arithmetic(operation, Value(a), Value(b), b.Offset),
        Negation negation => Value(negation.Operand) is var operand && operand is ListOf ? lists.Arithmetic(Operation.Multiply, -Tidy.One, operand, 0) : -operand,
        Call call => Function(call),
        _ => expression.With([.. expression.Children.Select(Value)]),
    };

    private Formula Name(Symbol symbol) => vocabulary.IsValue(symbol.Name) ? symbol : symbol.Name switch
    {
        "Infinity" => Calls.Infinity,
        "Pi" => new Symbol("pi"),
        "E" => Calls.Of("exp", Tidy.One),
        "GoldenRatio" => (Tidy.One + Calls.Of("sqrt", Formula.Of(5))) / Formula.Of(2),
        "Degree" => new Symbol("pi") / Formula.Of(180),
        "pi" or "inf" => throw Fault(symbol, $"'{symbol.Name}' is a variable in Mathematica but a constant here: write {(symbol.Name == "pi" ? "Pi" : "Infinity")}, or rename it"),
        "EulerGamma" or "Catalan" or "Glaisher" or "Khinchin" or "GoldenAngle" or "ComplexInfinity" or "Indeterminate" or "Undefined" or "True" or "False" or "Null" =>
            throw Fault(symbol, $"the constant {symbol.Name} is not read"),
        var name when WolframNames.Functions.ContainsKey(name) || (name.Length > 2 && (Usages.ContainsKey(name) || OfNumbers(name, 1, 0) is not null)) =>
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
        ("N", [var inner, Number]) => Value(inner),
        ("Sum" or "Product" or "Table" or "NSum" or "NProduct", [var term, _, ..] all) =>
            all.Skip(1).Reverse().Aggregate(Value(term), (inner, iterator) => Iterated(call, iterator, inner)),
        ("Limit", [var f, Call("->", [var x, var point])]) => Calls.Of("limit", Value(x), Value(point), Value(f)),
        ("SeriesCoefficient", [var f, ListOf { Children: [var x, var point, var n] }]) => Calls.Of("coeff", Value(x), Value(point), Value(n), Value(f)),
        ("D", [var f, _, ..] all) => all.Skip(1).Aggregate(Value(f), Derivative),
        ("/.", [var inner, var rules]) => Replaced(Value(inner), rules),
        ("Subscript", [Symbol, _, ..]) => subscripts.Read(call, Value),
        ("If", [Call(WolframParser.Chain, [var k, Symbol { Name: "<" }, var zero]), var none, Call("Binomial" or "QBinomial", [_, var same, ..]) binomial])
            when k.Equals(same) && zero.Equals(Tidy.Zero) && none.Equals(Tidy.Zero) =>
            Value(binomial) is var read && read is Call(SpecialCases.WolframBinomial, var pair) ? new Call("binom", pair) : read,
        ("If", [var condition, var value, var otherwise]) => ByCases([(value, condition)], otherwise),
        ("Boole", [var condition]) => ByCases([(Tidy.One, condition)], Tidy.Zero),
        ("Piecewise", [ListOf cases, ..] and ([_] or [_, _]) and var all) when cases.Children.All(row => row is ListOf { Children: [_, _] }) =>
            ByCases(cases.Children.Select(row => (row.Children[0], row.Children[1])), all.ElementAtOrDefault(1) ?? Tidy.Zero),
        ("IdentityMatrix", [Call("Length", [var m])]) => Value(m).Pow(Tidy.Zero),
        ("Apply", [Symbol { Name: "Times" }, Call("QPochhammer", [ListOf list, ..] all)]) =>
            Pochhammer([.. list.Children.Select(Value)], [.. all.Skip(1).Select(Value)], call),
        ("Apply", [Symbol { Name: "Times" or "Plus" } head, Call("Table", [_, _] table)]) => Function(new(head.Name == "Plus" ? "Sum" : "Product", table) { Offset = head.Offset }),
        ("Total", [Call("Table", [_, _]) or ListOf] all) => Function(Calls.Of("Apply", new Symbol("Plus"), all[0])),
        ("Apply", [Symbol head, ListOf items]) => Function(new(head.Name, items.Children) { Offset = head.Offset }),
        (WolframParser.Chain or "=" or ":=" or "->" or "&&" or "||" or "∈" or "|", _) => throw Fault(call, $"'{call.Name}' stands where a value is needed"),
        _ => null,
    };

    private Formula Special(string name, List<Formula> arguments, Call call) => (name, arguments) switch
    {
        ("QPochhammer", [ListOf list, .. var rest]) => Assuming("QPochhammer of a list is the product of the symbols", Pochhammer(list.Children, rest, call)),
        ("QPochhammer", [var q]) => Pochhammer([q], [q], call),
        ("QPochhammer", [var a, .. var rest]) => Pochhammer([a], rest, call),
        ("QHypergeometricPFQ", [ListOf upper, ListOf lower, var q, var z]) => Calls.InBase("phi", q, upper, lower, z),
        ("HypergeometricPFQ", [ListOf upper, ListOf lower, var z]) => Calls.Hypergeometric(upper.Children, lower.Children, z),
        ("Plus", [_, ..]) => Folded(Operation.Add, arguments, call),
        ("Times", _) => Folded(Operation.Multiply, arguments is [] ? [Tidy.One] : arguments, call),
        ("Power", [_, _]) => Folded(Operation.Power, arguments, call),
        ("Rational" or "Divide", [_, _]) => Folded(Operation.Divide, arguments, call),
        ("Subtract", [_, _]) => Folded(Operation.Subtract, arguments, call),
        ("Minus", [var a]) => -a,
        ("Dot" or "NonCommutativeMultiply", [_, ..]) => arguments.Aggregate((product, factor) => lists.Ordered(product, factor, call.Offset)),
        ("MatrixPower", [var m, var n]) => m.Pow(n),
        ("MatrixExp" or "MatrixLog", [var m]) => Calls.Of(name == "MatrixExp" ? "exp" : "log", m),
        ("Inverse", [var m]) => m.Pow(-Tidy.One),
        ("ConstantArray", [var entry, ListOf { Children: [var rows, var columns] }]) => entry * Calls.Of("ones", rows, columns),
        ("Part", [var m, var row, var column]) => Calls.Of("entry", m, Tidy.Shift(row, -1), Tidy.Shift(column, -1)),
        ("List", _) => new ListOf(arguments),
        _ when OfNumbers(name, arguments.Count, call.Offset) is { } function => lists.Listable(arguments, function, call.Offset),
        _ when WolframNames.Functions.TryGetValue(name, out var builtin) => new Call(builtin, arguments) { Offset = call.Offset },
        _ when WolframNames.Read(name) is var own && vocabulary.Builtin(own) is not null && arguments.Count > 0 => Own(new(own, arguments) { Offset = call.Offset }),
        _ => throw Fault(call, Usages.TryGetValue(name, out var usage) ? $"wrong arguments: it is {usage}" : Unknown(name)),
    };

    private Formula Folded(Operation operation, List<Formula> operands, Call call) => operands.Aggregate((a, b) => lists.Arithmetic(operation, a, b, call.Offset));

    /// <summary>A built-in that Mathematica lacks. One of the ASEP's may be a mere letter, which the author may have meant otherwise.</summary>
    private Formula Own(Call call) => call.Name.Length == 1 && !Library.Standard.Signatures.ContainsKey(call.Name)
        ? Assuming($"{call.Name} is the ASEP's built-in {call.Name}, which a definition in 'let' would replace", call)
        : call;

    private string Unknown(string name) =>
        Spelling.Suggest(name, Usages.Keys.Concat(WolframNames.Functions.Keys).Concat(vocabulary.Library.Signatures.Keys).Where(known => known.Length > 2)) is [_, ..] hint
            ? $"unknown function '{name}'{hint}"
            : $"unknown function '{name}': define it, as in {name}[x_] := …, or declare it 'free'";

    private Formula Assuming(string convention, Formula value)
    {
        conventions.Add(convention);
        return value;
    }
}
