using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Formulas.Typesetting;
using AsepProofs.Symbolic.Meaning;

namespace AsepProofs.Symbolic.Builtins;

/// <summary>Functions of matrices and operators.</summary>
internal sealed class MatrixBuiltins : IBuiltins
{
    public IEnumerable<Builtin<T>> Define<T>() where T : IRing<T> =>
    [
        new("comm(a, b)", "The commutator a*b - b*a", Commutator)
        {
            Kind = KindOfCommutator,
            Typeset = call => Box.Join([call.Full("a"), call.Full("b")]).Within("[]"),
        },
        new("kron(a, b)", "The tensor product of two matrices, each entry of a to the left of each entry of b",
            a => a.Matrix("a").Kronecker(a.Matrix("b")))
        {
            Kind = KindOfKronecker,
            Typeset = call => Box.Row(call.ClosedOperand("a"), Box.Infix("⊗"), call.Operand("b")),
            Outline = Outline.Infix,
            Mathematica = "KroneckerProduct",
        },
        new("transpose(m)", "The transposed matrix", a => a.Matrix("m").Transpose())
        {
            Kind = KindOfTransposed,
            Typeset = call => call.Base("m").Sup(Box.Word("T")),
            Mathematica = "Transpose",
        },
        new("trace(m)", "The sum of the diagonal", a => a.Matrix("m").Trace())
        {
            Kind = a => new Kind.Scalar(OperationKinds.Square(a.Call, a.Matrix("m", onLadders: "laddertrace"), "trace").Element),
            Typeset = call => Box.Row(Box.Word("Tr"), call.Full("m").Within("[]")),
            Mathematica = "Tr",
        },
        new("det(m)", "The determinant of a matrix of numbers", Determinant)
        {
            Kind = KindOfDeterminant,
            Typeset = call => call.Upright(),
            Mathematica = "Det",
        },
        new("unit(n, i, j)", "The n×n matrix with 1 in row i and column j, counting from 0, and 0 elsewhere", Unit)
        {
            Kind = a => new Kind.Grid(a.Index("n"), a.Index("n"), a.Counting("i", "j").Element),
            Needs = call => [.. call.Integers("n"), .. Below(call, "i", "n"), .. Below(call, "j", "n")],
            Typeset = call => Box.Word("E").Sub(call.Listed("i", "j")).Sup(call.Compact("n").Within()),
            Outline = Outline.Open,
        },
        new("entry(m, row, column)", "One entry of a matrix, counting from 0", Entry)
        {
            Kind = KindOfEntry,
            Needs = call => [.. call.Counts("row", 0), .. call.Counts("column", 0), new Requirement.HasEntry(call["m"], call["row"], call["column"])],
            Typeset = call => call.Full("m").Within("[]").Sub(call.Listed("row", "column")),
        },
        new("list(k, lo, hi, item)", "The list of the items for k from lo to hi", List, binds: true)
        {
            Kind = KindOfList,
            Indices = ["lo", "hi"],
            Needs = call => [.. call.Integers("lo", "hi"), Requirement.AtMost(call["lo"], call["hi"] + Dimensions.One)],
            Typeset = call => call.Compact("item").Within("[]").Sub(call.Equation("k", "=", "lo")).Sup(call.Compact("hi")),
        },
        new("diag(entries)", "The diagonal matrix with a list of entries", Diagonal)
        {
            Kind = a => new Kind.Grid(a.List("entries"), a.List("entries"), a["entries"].Element),
            Needs = call => call["entries"] is ListOf { Children.Count: > 0 } ? [] : [Requirement.AtLeast(QNotations.Length(call["entries"]), 1)],
            Typeset = call => call["entries"] is ListOf ? Box.Row(Box.Word("diag"), call.Items("entries").Within()) : null,
            Mathematica = "DiagonalMatrix",
        },
        new("identity(n)", "The n×n identity matrix", a => Matrix.Scalar(a.Integer("n", 1, Limits.MatrixSide), a.Domain.One))
        {
            Kind = a => new Kind.Grid(a.Index("n"), a.Index("n"), Element.Integer),
            Needs = call => call.Counts("n", 1),
            Mathematica = "IdentityMatrix",
        },
        new("ones(rows, columns)", "The matrix whose entries are all 1",
            a => new Matrix<T>(a.Integer("rows", 1, Limits.MatrixSide), a.Integer("columns", 1, Limits.MatrixSide), (_, _) => a.Domain.One))
        {
            Kind = a => new Kind.Grid(a.Index("rows"), a.Index("columns"), Element.Integer),
            Needs = call => [.. call.Counts("rows", 1), .. call.Counts("columns", 1)],
        },
    ];

    private static Value<T> Commutator<T>(Arguments<T> arguments) where T : IRing<T>
    {
        var (a, b, arithmetic) = (arguments.Value("a"), arguments.Value("b"), arguments.Arithmetic);
        return arithmetic.Add(arithmetic.Multiply(a, b), arithmetic.Negate(arithmetic.Multiply(b, a)));
    }

    private static Value<T> Determinant<T>(Arguments<T> arguments) where T : IRing<T> =>
        arguments.Value("m") is var m && m is Value<T>.List([]) ? Arithmetic<T>.One
        : arguments.Arithmetic.ToMatrix(m) is var matrix && matrix.Entries.All(arguments.Domain.IsNumber) ? Rings.Determinant.Of(matrix)
        : throw new InputException("det needs a matrix of numbers: operators do not commute, so they have no determinant");

    private static Value<T> Unit<T>(Arguments<T> arguments) where T : IRing<T>
    {
        var side = arguments.Integer("n", 1, Limits.MatrixSide);
        var (row, column, one) = (arguments.Integer("i"), arguments.Integer("j"), arguments.Domain.One);
        return int.Min(row, column) >= 0 && int.Max(row, column) < side
            ? new Matrix<T>(side, side, (i, j) => i == row && j == column ? one : one.RingZero)
            : throw new InputException($"in {arguments.Call.Abridged()}: the row and the column count from 0 to {side - 1}");
    }

    private static Value<T> List<T>(Arguments<T> arguments) where T : IRing<T>
    {
        var first = arguments.Integer("lo");
        return arguments.Evaluator.Collect([.. Enumerable.Range(first, arguments.Integer("hi", first - 1, first + Limits.MatrixSide - 1) - first + 1).Select(k => arguments.Body(k))]);
    }

    private static Value<T> Diagonal<T>(Arguments<T> arguments) where T : IRing<T> =>
        arguments.Scalars("entries") is { Length: > 0 and <= Limits.MatrixSide } entries
            ? Matrix.Diagonal(entries)
            : throw new LimitException($"diag takes from 1 to {Limits.MatrixSide} entries");

    private static Value<T> Entry<T>(Arguments<T> arguments) where T : IRing<T>
    {
        var matrix = arguments.Matrix("m");
        return matrix[arguments.Integer("row", 0, matrix.Rows - 1), arguments.Integer("column", 0, matrix.Columns - 1)];
    }

    private static IEnumerable<Requirement> Below(ResolvedCall call, string index, string size) =>
        [.. call.Counts(index, 0), Requirement.AtMost(call[index] + Dimensions.One, call[size])];

    private static Kind KindOfCommutator(KindArguments arguments)
    {
        var (call, a, b) = (arguments.Call, arguments.Operand("a"), arguments.Operand("b"));
        return OperationKinds.Sum(call, OperationKinds.Product(call, a, b), OperationKinds.Product(call, b, a));
    }

    /// <summary>An operator goes into the entries of a matrix beside it. That is a tensor product only if those entries act on another space.</summary>
    private static Kind.Grid KindOfKronecker(KindArguments arguments)
    {
        var (a, b) = (arguments.AsMatrix("a"), arguments.AsMatrix("b"));
        var hasBareOperator = arguments["a"].IsOperator || arguments["b"].IsOperator;
        var isTensorProduct = (arguments["a"], arguments["b"]) switch
        {
            _ when a.Element == b.Element => arguments.Checker.AreInDifferentSpaces(arguments.Formula("a"), arguments.Formula("b")),
            (Kind.Scalar, Kind.Scalar) => false,
            _ => true,
        };
        return hasBareOperator && !isTensorProduct
            ? throw arguments.Refusal("kron takes matrices, not operators: declare two spaces, as in operators = [[\"A\"], [\"B\"]], and write A*B")
            : new Kind.Grid(Dimensions.Times(a.Rows, b.Rows), Dimensions.Times(a.Columns, b.Columns), Kind.Widest(a.Element, b.Element));
    }

    private static Kind KindOfTransposed(KindArguments arguments)
    {
        var matrix = arguments.Matrix("m", onLadders: "dual");
        return matrix with { Rows = matrix.Columns, Columns = matrix.Rows };
    }

    private static Kind.Scalar KindOfDeterminant(KindArguments arguments) => arguments.Operand("m").Element == Element.Operator
        ? throw arguments.Refusal("det needs a matrix of numbers: operators do not commute, so they have no determinant")
        : new Kind.Scalar(OperationKinds.Square(arguments.Call, arguments["m"], "determinant").Element);

    private static Kind.Scalar KindOfEntry(KindArguments arguments)
    {
        arguments.Counting("row", "column");
        return new Kind.Scalar(arguments.Matrix("m", onLadders: "element").Element);
    }

    private static Kind KindOfList(KindArguments arguments)
    {
        var (index, low) = (((Binder)arguments.Call).Variable, arguments.Index("lo"));
        var length = arguments.Index("hi") - low + Dimensions.One;
        return arguments.Body(Kind.Integer) switch
        {
            Kind.List row => new Kind.Grid(length, Dimensions.At(row.Length, index, low), row.Element),
            var item => new Kind.List(length, item.Element),
        };
    }
}
