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
        "D[f, {x, n}]", "Integrate[f, {x, a, b}]", "ContourIntegrate[f, Element[z, Circle[{x, y}, r]]]",
        "If[condition, a, b]", "Piecewise[{{a, condition}}, b]",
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
        ("Beta", 2) => x => Calls.Gamma(x[0]) * Calls.Gamma(x[1]) / Calls.Gamma(x[0] + x[1]),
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

    /// <summary>The functions whose arguments are not all values. Each name has its own pattern, since one switch over both is slow to compile.</summary>
    private Formula? Structural(Call call)
    {
        var (name, all) = (call.Name, call.Children);
        if (name != "->" && all.Count > 1 && IsAssumptionsOption(all[^1]))
        {
            return Function(new(name, [.. all.SkipLast(1)]) { Offset = call.Offset });
        }

        if (all.Count == 1 ? Wrappers.Contains(name) : name == "N" && all is [_, Number])
        {
            return Value(all[0]);
        }

        var hasRanges = all.Count > 1;
        return name switch
        {
            "Sum" or "Product" or "Table" or "NSum" or "NProduct" when hasRanges =>
                all.Skip(1).Reverse().Aggregate(Value(all[0]), (inner, iterator) => Iterated(call, iterator, inner)),
            "Integrate" or "NIntegrate" when hasRanges => all.Skip(1).Reverse().Aggregate(Value(all[0]), Integral),
            "ContourIntegrate" or "NContourIntegrate" when all is [var f, Call("∈" or "Element", [var z, Call("Circle", var circle)])] =>
                Contour(Value(f), Value(z), circle, call),
            "Residue" when all is [var f, ListOf { Children: [var z, var point] }] => Calls.Of("coeff", Value(z), Value(point), -Tidy.One, Value(f)),
            "Limit" when all is [var f, Call("->", [var x, var point])] => Calls.Of("limit", Value(x), Value(point), Value(f)),
            "SeriesCoefficient" when all is [var f, ListOf { Children: [var x, var point, var n] }] => Calls.Of("coeff", Value(x), Value(point), Value(n), Value(f)),
            "D" when hasRanges => all.Skip(1).Aggregate(Value(all[0]), Derivative),
            "/." => Replaced(Value(all[0]), all[1]),
            "Subscript" when all is [Symbol, _, ..] => subscripts.Read(call, Value),
            "If" when all.Count == 3 => GuardedBinomial(all[0], all[1], all[2]) ?? ByCases([(all[1], all[0])], all[2]),
            "Boole" when all.Count == 1 => ByCases([(Tidy.One, all[0])], Tidy.Zero),
            "Piecewise" when all.Count is 1 or 2 && all[0] is ListOf cases && cases.Children.All(row => row is ListOf { Children.Count: 2 }) =>
                ByCases(cases.Children.Select(row => (row.Children[0], row.Children[1])), all.ElementAtOrDefault(1) ?? Tidy.Zero),
            "IdentityMatrix" when all is [Call("Length", [var m])] => Value(m).Pow(Tidy.Zero),
            "Apply" when all is [Symbol head, var list] => Applied(head, list),
            "Total" when all.Count == 1 => Applied(new("Plus"), all[0]),
            WolframParser.Chain or "=" or ":=" or "->" or "&&" or "||" or "∈" or "|" => throw Fault(call, $"'{name}' stands where a value is needed"),
            _ => null,
        };
    }

    /// <summary>If[k &lt; 0, 0, Binomial[n, k]] is our binomial, as the writer prints it.</summary>
    private Formula? GuardedBinomial(Formula condition, Formula value, Formula otherwise)
    {
        if (otherwise is not Call("Binomial" or "QBinomial", [_, var k, ..]) || !value.Equals(Tidy.Zero)
            || !condition.Equals(Calls.Of(WolframParser.Chain, k, new Symbol("<"), Tidy.Zero)))
        {
            return null;
        }

        var binomial = Value(otherwise);
        return binomial is Call(SpecialCases.WolframBinomial, var pair) ? new Call("binom", pair) : binomial;
    }

    /// <summary>f @@ list.</summary>
    private Formula? Applied(Symbol head, Formula list) => list switch
    {
        ListOf => Function(new(head.Name, list.Children) { Offset = head.Offset }),
        Call { Name: "Table", Children.Count: 2 } when head.Name is "Plus" or "Times" =>
            Function(new(head.Name == "Plus" ? "Sum" : "Product", list.Children) { Offset = head.Offset }),
        Call { Name: "QPochhammer" } call when head.Name == "Times" && call.Children is [ListOf parameters, ..] =>
            Pochhammer([.. parameters.Children.Select(Value)], [.. call.Children.Skip(1).Select(Value)], call),
        _ => null,
    };

    private Formula Special(string name, List<Formula> x, Call call) =>
        Series(name, x, call) ?? Algebraic(name, x, call)
        ?? (OfNumbers(name, x.Count, call.Offset) is { } function ? lists.Listable(x, function, call.Offset)
        : WolframNames.Functions.TryGetValue(name, out var builtin) ? new Call(builtin, x) { Offset = call.Offset }
        : WolframNames.Read(name) is var own && vocabulary.Builtin(own) is not null && x.Count > 0 ? Own(new(own, x) { Offset = call.Offset })
        : throw Fault(call, Usages.TryGetValue(name, out var usage) ? $"wrong arguments: it is {usage}" : Unknown(name)));

    private Formula? Series(string name, List<Formula> x, Call call) => name switch
    {
        "QPochhammer" when x is [ListOf list, ..] => Assuming("QPochhammer of a list is the product of the symbols", Pochhammer(list.Children, x[1..], call)),
        "QPochhammer" when x.Count > 0 => Pochhammer([x[0]], x.Count == 1 ? x : x[1..], call),
        "QHypergeometricPFQ" when x is [ListOf upper, ListOf lower, var q, var z] => Calls.InBase("phi", q, upper, lower, z),
        "HypergeometricPFQ" when x is [ListOf upper, ListOf lower, var z] => Calls.Hypergeometric(upper.Children, lower.Children, z),
        _ => null,
    };

    private Formula? Algebraic(string name, List<Formula> x, Call call) => name switch
    {
        "Plus" => Folded(Operation.Add, x.Count == 0 ? [Tidy.Zero] : x, call),
        "Times" => Folded(Operation.Multiply, x.Count == 0 ? [Tidy.One] : x, call),
        "Power" when x.Count == 2 => Folded(Operation.Power, x, call),
        "Rational" or "Divide" when x.Count == 2 => Folded(Operation.Divide, x, call),
        "Subtract" when x.Count == 2 => Folded(Operation.Subtract, x, call),
        "Minus" when x.Count == 1 => -x[0],
        "Dot" or "NonCommutativeMultiply" when x.Count > 0 => x.Aggregate((product, factor) => lists.Ordered(product, factor, call.Offset)),
        "MatrixPower" when x.Count == 2 => x[0].Pow(x[1]),
        "MatrixExp" or "MatrixLog" when x.Count == 1 => Calls.Of(name == "MatrixExp" ? "exp" : "log", x[0]),
        "Inverse" when x.Count == 1 => x[0].Pow(-Tidy.One),
        "ConstantArray" when x is [var entry, ListOf { Children: [var rows, var columns] }] => entry * Calls.Of("ones", rows, columns),
        "Part" when x.Count == 3 => Calls.Of("entry", x[0], Tidy.Shift(x[1], -1), Tidy.Shift(x[2], -1)),
        "Part" when x.Count == 2 => Calls.Of("item", x[0], x[1]),
        "Signature" when x.Count == 1 => Calls.Of("sign", x[0]),
        "List" => new ListOf(x),
        _ => null,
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
