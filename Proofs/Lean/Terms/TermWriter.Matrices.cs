using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Lean.Terms;

/// <summary>Where the sides of an equation, or their entries, lie.</summary>
internal enum Carrier
{
    Numbers,
    Algebra,
    Ladders,
}

/// <summary>The size of a matrix.</summary>
internal readonly record struct Shape(int Rows, int Columns);

/// <summary>This part has the matrices of fixed size, and whole equations.</summary>
internal sealed partial record TermWriter
{
    public const string Algebra = "Operators";

    private const int MostRows = 64;
    private const int HighestUnrolledPower = 16;

    public static string RingType(Carrier ring) => ring switch { Carrier.Numbers => Field, Carrier.Algebra => Algebra, _ => $"Operator {Field}" };

    /// <summary>For a formula that is written out already.</summary>
    public Carrier RingOf(Formula formula) => !Scope.HoldsOperator(formula) ? Carrier.Numbers : Generators is null ? Carrier.Ladders : Carrier.Algebra;

    /// <summary>The proposition that two sides are equal.</summary>
    public string Equation(Comparison equation, Carrier? within = null) => Sides(equation, within) is var (left, right) ? $"{left} = {right.At(Binding.Sum)}" : "";

    /// <summary>Both sides in one type, which the left one states.</summary>
    public (Term Left, Term Right) Sides(Comparison equation, Carrier? within = null)
    {
        var (left, right) = (Elaborate(equation.Left), Elaborate(equation.Right));
        var (ring, shape) = (within ?? RingOf(left - right), ShapeOf(left - right));
        var first = Write(left, ring, shape);
        return (shape is null ? first.As(RingType(ring)) : first, Write(right, ring, shape));
    }

    /// <summary>The size of a formula that is written out, or null if it is no matrix.</summary>
    public static Shape? ShapeOf(Formula formula) => formula switch
    {
        ListOf { Children: [ListOf { Children.Count: > 0 } first, ..] rows } when rows.All(row => row is ListOf && row.Children.Count == first.Children.Count) =>
            new(rows.Count, first.Children.Count),
        ListOf => throw new UnsupportedException($"{formula.Abridged()} is no matrix"),
        Binder { Name: "list" or "tensor" } => throw SizeVaries(formula),
        Negation or Call("dual", _) => ShapeOf(formula.Children[0]),
        Binary(Operation.Multiply, var a, var b) => (ShapeOf(a), ShapeOf(b)) switch
        {
            ({ } m, { } n) => m.Columns == n.Rows ? new Shape(m.Rows, n.Columns) : throw Misfit(formula),
            var (m, n) => m ?? n,
        },
        Binary(_, var a, var b) => (ShapeOf(a), ShapeOf(b)) is var (m, n) && (m is null || n is null || m == n) ? m ?? n : throw Misfit(formula),
        Call("kron", [var a, var b]) => (ShapeOf(a) ?? new(1, 1), ShapeOf(b) ?? new(1, 1)) is var (m, n) ? Sized(m.Rows * n.Rows, m.Columns * n.Columns) : null,
        Call("transpose", [var a]) => ShapeOf(a) is { } m ? new Shape(m.Columns, m.Rows) : throw Misfit(formula),
        Call("identity" or "unit", [var n, ..]) => Sized(Size(n), Size(n)),
        Call("ones", [var m, var n]) => Sized(Size(m), Size(n)),
        Call("diag", [ListOf entries]) => Sized(entries.Children.Count, entries.Children.Count),
        Call("diag", _) => throw SizeVaries(formula),
        Call("on", [_, _, var length, var states]) when Math.Pow(Size(states), Size(length)) is var side => Sized(side, side),
        _ => null,
    };

    /// <summary>A formula that is written out, with its entries in a ring. Beside a matrix, anything else is a multiple of the identity.</summary>
    public Term Write(Formula formula, Carrier ring, Shape? beside = null) => (ShapeOf(formula), beside) switch
    {
        ({ } shape, _) => WriteMatrix(formula, ring, shape),
        (_, var (rows, columns)) when IntegerFormulas.Constant(formula) == 0 => Typed(Term.Apply("Matrix.zeros", Term.Of(rows), Term.Of(columns)), ring),
        (_, var (rows, columns)) => rows == columns ? Scalar(rows, Write(formula, ring), ring) : throw Misfit(formula),
        _ when ring == Carrier.Numbers => WriteNumber(formula),
        _ when IntegerFormulas.Constant(formula) is (0 or 1) and int unit => Term.Of(unit),
        _ when !Scope.HoldsOperator(formula) => Term.Apply(ring == Carrier.Algebra ? "ι" : "number", WriteNumber(formula)),
        _ => WriteOperator(formula, ring),
    };

    private static UnsupportedException SizeVaries(Formula formula) =>
        new($"the size of a matrix depends on a variable, as in {formula.Abridged()}, and chains of every length are not exported");

    private static UnsupportedException Misfit(Formula formula) => new($"the shapes in {formula.Abridged()} are not those of plain matrices");

    private static int Size(Formula formula) => IntegerFormulas.Constant(formula) is >= 0 and int size ? size : throw SizeVaries(formula);

    private static Term Literal(Formula size) => Term.Of(Size(size));

    private static Shape Sized(double rows, double columns) => Math.Min(rows, columns) >= 1 && Math.Max(rows, columns) <= MostRows
        ? new((int)rows, (int)columns)
        : throw new UnsupportedException($"a matrix has more than {MostRows} rows or columns");

    private static Term Typed(Term matrix, Carrier ring) => matrix.As(ring == Carrier.Ladders ? $"Matrix ({RingType(ring)})" : $"Matrix {RingType(ring)}");

    private static Term Scalar(int side, Term entry, Carrier ring) => Typed(Term.Apply("Matrix.scalar", Term.Of(side), entry), ring);

    private static Formula Repeated(Formula x, Formula exponent) => IntegerFormulas.Constant(exponent) switch
    {
        0 => Formula.Of(1),
        > 0 and <= HighestUnrolledPower and int n => Enumerable.Repeat(x, n).Aggregate((a, b) => a * b),
        _ => throw new UnsupportedException($"a power of a matrix or operator needs a small exponent that is not negative, unlike {x.Pow(exponent).Abridged()}"),
    };

    private Term WriteMatrix(Formula formula, Carrier ring, Shape shape)
    {
        Term Square(Formula part, int side) => Write(part, ring, new(side, side));
        Term Sizes(string name, params IEnumerable<Formula> sizes) => Typed(Term.Apply($"Matrix.{name}", sizes.Select(Literal)), ring);
        Term Entries(Formula row) => Term.List(row.Children.Select(entry => ShapeOf(entry) is null ? Write(entry, ring) : throw Misfit(formula)));
        return formula switch
        {
            ListOf rows => Typed(new($"⟨{Term.List(rows.Children.Select(Entries))}⟩"), ring),
            Negation negation => -Write(negation.Operand, ring),
            Binary(Operation.Multiply, var a, var b) => Square(a, shape.Rows) * Square(b, shape.Columns),
            Binary(Operation.Divide, var a, var b) when ShapeOf(b) is null => Write(a, ring) * Square(Formula.Of(1) / b, shape.Columns),
            Binary(Operation.Divide, _, _) => throw new UnsupportedException($"the Lean library has no inverse of a matrix, as in {formula.Abridged()}"),
            Binary(Operation.Power, var x, var exponent) => Write(Repeated(x, exponent), ring, shape),
            Binary(var operation, var a, var b) => Combine(operation, Write(a, ring, shape), Write(b, ring, shape)),
            Call("kron", [var a, var b]) => Term.Apply("Matrix.kron", Square(a, 1), Square(b, 1)),
            Call("transpose", [var a]) => Term.Apply("Matrix.transpose", Write(a, ring)),
            Call("dual", [var a]) when ring == Carrier.Ladders => Term.Apply("Matrix.map", new("dual"), Write(a, ring)),
            Call("identity", _) => Scalar(shape.Rows, new("1"), ring),
            Call("unit" or "ones", _) and Call call => Sizes(call.Name, call.Children),
            Call("diag", [var entries]) => Typed(Term.Apply("Matrix.diag", Entries(entries)), ring),
            Call("on", [var m, ListOf sites, var length, var states]) when sites.Children.All(site => Size(site) > 0) => ShapeOf(m) is null
                ? Square(m, shape.Rows)
                : Term.Apply("Matrix.on", Write(m, ring), Term.List(sites.Children.Select(Literal)), Literal(length), Literal(states)),
            Call("on", _) => throw new UnsupportedException("the Lean library has no auxiliary space"),
            _ => throw NoForm(formula),
        };
    }

    private Term WriteReading(Call call, Carrier ring) =>
        Term.Apply($"Matrix.{call.Name}", [Write(call.Children[0], ring, new(1, 1)), .. call.Children.Skip(1).Select(Literal)]);
}
