using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Meaning;

namespace AsepProofs.Symbolic.Syntaxes.Wolfram;

/// <summary>Prints a resolved formula as Mathematica's input. A built-in that Mathematica lacks keeps its name and its arguments.</summary>
/// <param name="library">The built-ins.</param>
/// <param name="kindOf">The kind of a part. Matrices are joined by a dot, and operators by **, which keep their order.</param>
/// <param name="facts">What is known of the integers.</param>
internal sealed class WolframWriter(Library library, Func<Formula, Kind?> kindOf, IntegerFacts facts)
{
    private static readonly Dictionary<string, string> Renamed = WolframNames.Functions.ToDictionary(pair => pair.Value, pair => pair.Key);

    private enum Level
    {
        Sum,
        Product,
        Power,
        Atom,
    }

    /// <summary>Prints the sizes of matrices, which are no parts of the formula.</summary>
    private WolframWriter Sizes => new(library, _ => Kind.Integer, facts);

    public string Of(Statement statement)
    {
        var matrix = statement.Sides.FirstOrDefault(IsMatrix);
        var sides = statement.Sides.Select(side => Beside(matrix, side, Level.Sum)).ToList();
        var signs = statement.Relations.Select(relation => relation == Relation.Equal ? "==" : FormulaPrinter.Sign(relation)).ToList();

        // There, a != b != c would also say that a and c differ.
        return signs.Count > 1 && signs.TrueForAll(sign => sign == "!=")
            ? string.Join(" && ", signs.Select((_, i) => $"{sides[i]} != {sides[i + 1]}"))
            : sides[0] + string.Concat(signs.Select((sign, i) => $" {sign} {sides[i + 1]}"));
    }

    public string Of(Formula formula) => formula switch
    {
        // Mathematica takes a decimal as a rounded number.
        Number number => $"{number.Value}",
        Symbol symbol => WolframNames.Write(symbol.Name),
        Negation negation => $"-{AtLeast(Level.Power, negation.Operand)}",
        Binary(Operation.Add or Operation.Subtract, var a, var b) sum =>
            $"{Beside(b, a, Level.Sum)} {(sum.Operation == Operation.Add ? '+' : '-')} {Following(Beside(a, b, Level.Product))}",
        Binary(Operation.Multiply, var a, var b) when !Commutes(a) && !Commutes(b) => $"{AtLeast(Level.Power, a)}{Ordered(a, b)}{AtLeast(Level.Power, b)}",
        Binary(Operation.Divide, var a, var b) when IsMatrix(b) => $"{AtLeast(Level.Power, a)}{(Commutes(a) ? "*" : Ordered(a, b))}Inverse[{Of(b)}]",
        Binary(Operation.Divide, var a, var b) when !Commutes(a) && !Commutes(b) => $"{AtLeast(Level.Power, a)} ** {AtLeast(Level.Atom, b)}^(-1)",
        Binary(Operation.Power, var m, var n) when IsMatrix(m) => Applied("MatrixPower", [m, n]),
        Binary(Operation.Multiply or Operation.Divide, var a, var b) product => $"{AtLeast(Level.Product, a)}{(product.Operation == Operation.Divide ? '/' : '*')}{AtLeast(Level.Power, b)}",
        Binary(_, var a, var b) => $"{AtLeast(Level.Atom, a)}^{AtLeast(Level.Atom, b)}",
        Binder binder => Of(binder),
        Call call => Of(call),
        FreeCall call => Applied(WolframNames.Write(call.Name), call.Children),
        _ => $"{{{string.Join(", ", formula.Children.Select(Of))}}}",
    };

    private static Level LevelOf(Formula formula) => formula switch
    {
        Binary { Operation: Operation.Add or Operation.Subtract } => Level.Sum,
        Binary { Operation: not Operation.Power } or Negation or Number { Value.IsInteger: false } => Level.Product,
        Binary => Level.Power,
        _ => Level.Atom,
    };

    private string AtLeast(Level level, Formula formula) => LevelOf(formula) >= level ? Of(formula) : $"({Of(formula)})";

    private static string Following(string term) => term[0] == '-' ? $"({term})" : term;

    private bool Commutes(Formula factor) => kindOf(factor) is Kind.Scalar { IsOperator: false };

    private bool IsMatrix(Formula formula) => kindOf(formula) is Kind.Grid;

    /// <summary>A dot would let the entries commute, so it joins only matrices of numbers.</summary>
    private string Ordered(Formula a, Formula b) => kindOf(a) is Kind.Grid { Element: not Element.Operator } && kindOf(b) is Kind.Grid { Element: not Element.Operator } ? " . " : " ** ";

    /// <summary>A scalar beside a matrix is that multiple of the identity, where Mathematica would add it to each entry.</summary>
    private string Beside(Formula? other, Formula term, Level level)
    {
        if (other is null || kindOf(other) is not Kind.Grid(var rows, var columns, _) matrix || kindOf(term) is not Kind.Scalar)
        {
            return AtLeast(level, term);
        }

        var sizes = rows is null || columns is null || matrix.MayHaveAuxiliary ? null : new ListOf([Size(rows), Size(columns)]);
        var identity = $"IdentityMatrix[{(sizes is null ? $"Length[{Of(other)}]" : $"{Sizes.Of(sizes.Children[0])}")}]";
        return term.Equals(Tidy.Zero) && sizes is not null ? $"ConstantArray[0, {Sizes.Of(sizes)}]"
            : term.Equals(Tidy.One) ? identity
            : $"{AtLeast(Level.Product, term)}*{identity}";
    }

    private static Formula Size(Formula size) => Dimensions.AsNumber(size) is { } number ? Formula.Of(number) : size;

    private string Applied(string name, IEnumerable<Formula> arguments) => $"{name}[{string.Join(", ", arguments.Select(Of))}]";

    private string Of(Call call)
    {
        var x = call.Children;
        return call.Name switch
        {
            "inf" => "Infinity",
            "pi" => "Pi",
            _ when x.Count == 0 => call.Name,
            "on" => Applied(call.Name, [x[0], .. x[1].Children]),
            "qp" => Applied("QPochhammer", x[1] is Call("inf", _) ? [x[0], x[2]] : [x[0], x[2], x[1]]),
            "binom" or "qbinom" when Applied(call.Name == "binom" ? "Binomial" : "QBinomial", x) is var binomial =>
                SpecialCases.BinomialsMayDiffer(x[0], x[1], facts) ? $"If[{Of(x[1])} < 0, 0, {binomial}]" : binomial,
            "exp" or "log" when IsMatrix(x[0]) => Applied(call.Name == "exp" ? "MatrixExp" : "MatrixLog", x),
            "qgamma" => Applied("QGamma", x),
            "phi" => Applied("QHypergeometricPFQ", [x[0], x[1], x[3], x[2]]),
            "hyper" => Applied("HypergeometricPFQ", x),
            "sign" => Applied("Signature", x),
            "item" => $"{AtLeast(Level.Atom, x[0])}[[{Of(x[1])}]]",
            "factorial" => Applied("Factorial", x),
            _ => Applied(Renamed.GetValueOrDefault(call.Name) ?? WolframNames.Write(call.Name), x.Take(library.Signatures[call.Name].MostArguments)),
        };
    }

    private string Of(Binder binder)
    {
        var inside = facts.Without(binder.Variable);
        var isRange = binder is { Name: "sum" or "prod" or "list", Arguments: [_, _] } && !binder.Arguments.Any(bound => bound.FreeNames().Contains(binder.Variable));
        return new WolframWriter(library, kindOf, isRange ? inside.WithRange(binder.Variable, binder.Arguments[0], binder.Arguments[1]) : inside).Inside(binder);
    }

    private string Inside(Binder binder)
    {
        var x = new Symbol(binder.Variable);
        return (binder.Name, binder.Arguments) switch
        {
            ("sum" or "list", _) or ("prod", _) when binder.Name != "prod" || Commutes(binder.Body) =>
                Applied(binder.Name switch { "sum" => "Sum", "prod" => "Product", _ => "Table" }, [binder.Body, new ListOf([x, .. binder.Arguments])]),
            ("permsum", [var n]) => $"Sum[{Of(binder.Body)}, {{{Of(x)}, Permutations[Range[{Of(n)}]]}}]",
            ("compsum", [var n, var total]) => $"Sum[{Of(binder.Body)}, {{{Of(x)}, FrobeniusSolve[ConstantArray[1, {Of(n)}], {Of(total)}]}}]",
            ("partsum", [var n, var total]) => $"Sum[{Of(binder.Body)}, {{{Of(x)}, PadRight[IntegerPartitions[{Of(total)}, {Of(n)}], {{Automatic, {Of(n)}}}]}}]",
            ("integral", _) => Applied("Integrate", [binder.Body, new ListOf([x, .. binder.Arguments])]),
            ("contour", [var centre, var radius]) =>
                $"ContourIntegrate[{AtLeast(Level.Product, binder.Body)}/(2*Pi*I), Element[{Of(x)}, Circle[ReIm[{Of(centre)}], {Of(radius)}]]]",
            ("limit", [var point]) => $"Limit[{Of(binder.Body)}, {Of(x)} -> {Of(point)}]",
            ("coeff", _) => Applied("SeriesCoefficient", [binder.Body, new ListOf([x, .. binder.Arguments])]),
            ("deriv", [var point]) when Commutes(binder.Body) => point.Equals(x) ? Applied("D", [binder.Body, x]) : $"({Applied("D", [binder.Body, x])} /. {Of(x)} -> {Of(point)})",
            _ => Applied(binder.Name, [x, .. binder.Children]),
        };
    }
}
