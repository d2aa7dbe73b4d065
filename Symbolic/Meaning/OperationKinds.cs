using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Meaning;

/// <summary>The kinds of sums, products, powers and bracketed lists. A scalar beside a matrix is that multiple of the identity.</summary>
internal static class OperationKinds
{
    public static Kind Of(Binary binary, Kind left, Kind right)
    {
        (left, right) = (Operand(binary.Left, left), Operand(binary.Right, right));
        return binary.Operation switch
        {
            Operation.Add or Operation.Subtract => Sum(binary, left, right),
            Operation.Multiply => Product(binary, left, right),
            Operation.Divide => Product(binary, left, Square(binary.Right, right, "inverse").Widened(Element.Real)),
            _ => Power(binary, left, right),
        };
    }

    /// <summary>Refuses what takes no part in arithmetic.</summary>
    public static Kind Operand(Formula formula, Kind kind) => kind switch
    {
        Kind.Infinity => throw new MeaningException(formula, "inf can only be a bound of a sum or product, or the index of qp"),
        Kind.List => throw new MeaningException(formula, "a list stands where a number is needed; a matrix is a list of rows of equal length"),
        _ => kind,
    };

    /// <summary>Refuses all but a number or an operator, and tells which it is.</summary>
    public static Element Scalar(Formula formula, Kind kind) =>
        Operand(formula, kind) is Kind.Grid ? throw new MeaningException(formula, "a matrix stands where a number is needed") : kind.Element;

    /// <summary>Refuses a matrix that is not square; <paramref name="purpose"/> names what needs it so.</summary>
    public static Kind Square(Formula formula, Kind kind, string purpose) =>
        kind is Kind.Grid(var rows, var columns, _) && Dimensions.Differ(rows, columns) ? throw new MeaningException(formula, $"{kind.Name} has no {purpose}") : kind;

    public static bool ShapesDiffer(Kind a, Kind b) => a is Kind.Grid { MayHaveAuxiliary: false } x && b is Kind.Grid { MayHaveAuxiliary: false } y
        && (Dimensions.Differ(x.Rows, y.Rows) || Dimensions.Differ(x.Columns, y.Columns));

    public static Kind Sum(Formula sum, Kind a, Kind b) => Combined(a, b, (x, y) =>
        ShapesDiffer(x, y) ? throw new MeaningException(sum, $"{a.Name} and {b.Name} cannot be added or compared")
        : WithAuxiliary(x, y) ?? new(Dimensions.Common(x.Rows, y.Rows), Dimensions.Common(x.Columns, y.Columns), x.Element));

    public static Kind Product(Formula product, Kind a, Kind b) => Combined(a, b, (x, y) =>
        WithAuxiliary(x, y) is { } larger ? (IsSquare(x) && IsSquare(y) ? larger : larger with { Rows = null, Columns = null })
        : Dimensions.Differ(x.Columns, y.Rows) ? throw new MeaningException(product, $"{a.Name} cannot be multiplied by {b.Name}")
        : new(x.Rows, y.Columns, x.Element));

    /// <summary>A list of rows of one length is a matrix.</summary>
    public static Kind Collect(ListOf list, IReadOnlyList<Kind> items)
    {
        var (length, element) = (Formula.Of(items.Count), items.Select(item => item.Element).DefaultIfEmpty().Max());
        var rows = items.OfType<Kind.List>().ToList();
        if (rows.Count == 0 || rows.Count < items.Count)
        {
            return new Kind.List(length, element);
        }

        if (rows.Exists(row => Dimensions.Differ(row.Length, rows[0].Length)))
        {
            throw new MeaningException(list, "a matrix is a list of rows of equal length");
        }

        return new Kind.Grid(length, rows.Select(row => row.Length).Aggregate(Dimensions.Common), element);
    }

    private static bool IsSquare(Kind.Grid matrix) => matrix.Rows is not null && matrix.Rows.Equals(matrix.Columns);

    /// <summary>Of two matrices, the one that has the auxiliary space, or else one that may have it.</summary>
    private static Kind.Grid? WithAuxiliary(Kind.Grid a, Kind.Grid b) =>
        ((Kind.Grid[])[a, b]).Where(matrix => matrix.MayHaveAuxiliary).OrderBy(matrix => matrix.Auxiliary is null).FirstOrDefault();

    private static Kind Combined(Kind a, Kind b, Func<Kind.Grid, Kind.Grid, Kind.Grid> ofMatrices)
    {
        var shape = (a, b) switch
        {
            (Kind.Grid x, Kind.Grid y) => ofMatrices(x, y),
            (Kind.Grid, _) => a,
            _ => b,
        };
        var kind = shape.Widened(Kind.Widest(a.Element, b.Element));
        return a.Logarithms.Count + b.Logarithms.Count == 0 ? kind : kind with { Logarithms = [.. a.Logarithms.Union(b.Logarithms)] };
    }

    private static Kind Power(Binary power, Kind radix, Kind exponent)
    {
        var element = Scalar(power.Right, exponent);
        if (radix is Kind.Grid && (element == Element.Operator || Dimensions.AsNumber(power.Right) is { IsInteger: false }))
        {
            throw new MeaningException(power, "a matrix has only integer powers");
        }

        var least = element > Element.Integer ? Kind.Widest(element, Element.Complex) : power.Right is Number ? Element.Integer : Element.Real;
        return Square(power, radix, "power").Widened(least);
    }
}
