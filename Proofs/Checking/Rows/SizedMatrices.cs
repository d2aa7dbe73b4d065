using AsepProofs.Proofs.Checking.Ladders;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Checking.Sequences;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Rows;

/// <summary>
/// A matrix on a space of fixed size times some of symbolic size. Each of those is the lowest states of a ladder, and each entry on the fixed
/// space is an operator that is 0 on all other states.
/// </summary>
internal sealed record SizedMatrix(Formula[][] Entries, List<(LinearForm Rows, LinearForm Columns)> Sizes)
{
    public bool IsSquare => Entries.Length == Entries[0].Length && Sizes.TrueForAll(size => size.Rows == size.Columns);

    public ListOf Grid => new([.. Entries.Select(row => new ListOf(row))]);
}

/// <summary>Reads matrices whose size is an integer variable as operators on ladders.</summary>
internal sealed class SizedMatrices(Setting setting, int ladder = 0)
{
    private static readonly Formula Zero = Formula.Of(0);
    private static readonly Formula One = Formula.Of(1);

    private Setting OnLadders => setting with { Ladders = [] };

    public SizedMatrix Read(Formula formula) => formula switch
    {
        Negation negation => Each(Read(negation.Operand), entry => -entry),
        Binary(Operation.Add, var a, var b) => Add(a, b),
        Binary(Operation.Subtract, var a, var b) => Add(a, -b),
        Binary(Operation.Multiply, var a, var b) when IsNumber(a) => Each(Read(b), entry => a * entry),
        Binary(Operation.Multiply or Operation.Divide, var a, var b) when IsNumber(b) => Each(Read(a), entry => formula.With([entry, b])),
        Binary(Operation.Multiply, var a, var b) => Multiply(Read(a), Read(b)),
        Call("transpose", [var m]) => Transpose(Read(m)),
        Call("kron", [var a, var b]) when Read(a) is var left => Kronecker(left, new SizedMatrices(setting, ladder + left.Sizes.Count).Read(b)),
        Call("identity", [var size]) when IsSymbolic(size) => Single(Diagonal(ladder, size, _ => One), size, size),
        Call("unit", [var size, var i, var j]) when IsSymbolic(size) => Single(Unit(i, j, size, size), size, size),
        Call("diag", [Binder { Name: "list" } list]) when IsSymbolic(Count(list)) && IsNumber(list.Body) =>
            Single(Diagonal(ladder, Count(list), n => list.Body.Replace(list.Variable, n), list), Count(list), Count(list)),
        Binder { Name: "list" } rows when IsSymbolic(Count(rows)) => Listed(rows),
        ListOf { Children: [Binder { Name: "list" } row] } when IsSymbolic(Count(row)) && IsNumber(row.Body) => Transpose(Listed((Binder)row.With([.. row.Arguments, new ListOf([row.Body])]))),
        Binder { Name: "sum" } sum when !Summands.MayBeInfinite(sum) && Regularity.Inside(sum, setting) is var (safe, inner) =>
            Summed(safe, new SizedMatrices(inner, ladder).Read(safe.Body)),
        ListOf or Call("identity" or "unit" or "diag", _) when MatrixEntries.Of(formula, setting) is var entries && entries.All(row => row.All(IsNumber)) => new(entries, []),
        _ => throw new NoProofException($"{formula.Abridged()} is not a matrix whose size can be read"),
    };

    private static SizedMatrix Each(SizedMatrix m, Func<Formula, Formula> map) =>
        m with { Entries = [.. m.Entries.Select(row => row.Select(entry => entry.Equals(Zero) ? entry : map(entry)).ToArray())] };

    private static SizedMatrix Transpose(SizedMatrix m) => Each(
        new([.. m.Entries[0].Select((_, j) => m.Entries.Select(row => row[j]).ToArray())], m.Sizes.ConvertAll(size => (size.Columns, size.Rows))),
        entry => new Call("dual", [entry]));

    private static SizedMatrix Summed(Binder sum, SizedMatrix body)
    {
        var index = LinearForm.VariableFor(sum.Variable);
        Unless(body.Sizes.TrueForAll(size => size.Rows[index] == 0 && size.Columns[index] == 0), "the terms of a sum differ in size");
        return Each(body, entry => sum.With([.. sum.Arguments, entry]));
    }

    private static Binder Diagonal(int on, Formula size, Func<Formula, Formula> value, params Formula[] avoiding)
    {
        var n = Rewriting.Unused("n", [size, .. avoiding]);
        return Row.Band(on, n.Name, Zero, new Call(AddendReader.Where, [size - One - n, value(n)]));
    }

    private bool IsNumber(Formula formula) => Kinds.IsNumber(formula, setting);

    private bool IsSymbolic(Formula size) => !setting.Scope.Linear(size).IsConstant;

    private Formula Count(Binder list) => setting.Scope.Linear(list.Arguments[0]) == 0 ? list.Arguments[1] + One : throw new NoProofException("a list does not start at 0");

    private SizedMatrix Single(Formula op, Formula rows, Formula columns) => new([[op]], [(setting.Scope.Linear(rows), setting.Scope.Linear(columns))]);

    /// <summary>|i⟩⟨j|, if both states are inside the matrix.</summary>
    private Binder Unit(Formula i, Formula j, Formula rows, Formula columns)
    {
        var n = Rewriting.Unused("n", i, j, rows, columns);
        return Row.Band(ladder, n.Name, i - j, new Call(AddendReader.Where, [rows - One - i, columns - One - j, new Call("kdelta", [n, j])]));
    }

    /// <summary>A list of lists, or a column, as the sum of its entries times |i⟩⟨j|.</summary>
    private SizedMatrix Listed(Binder list)
    {
        var (rows, inner) = Regularity.Inside(list, setting);
        var i = new Symbol(rows.Variable);
        Formula Over(Binder range, Formula term) => new Binder("sum", range.Variable, range.Arguments, term);
        if (rows.Body is ListOf { Children: [var only] } && IsNumber(only))
        {
            return Single(Over(rows, only * Unit(i, Zero, Count(rows), One)), Count(rows), One);
        }

        var columns = rows.Body is Binder { Name: "list" } items ? Regularity.Inside(items, inner).Binder : null;
        Unless(columns is not null && IsNumber(columns.Body), "a matrix is not a list of rows");
        return Single(Over(rows, Over(columns!, columns!.Body * Unit(i, new Symbol(columns.Variable), Count(rows), Count(columns)))), Count(rows), Count(columns));
    }

    /// <summary>A number beside a square matrix is that multiple of the identity.</summary>
    private SizedMatrix Add(Formula a, Formula b)
    {
        var (x, y) = IsNumber(a) ? (Read(b), Multiple(a, Read(b))) : IsNumber(b) ? (Read(a), Multiple(b, Read(a))) : (Read(a), Read(b));
        Unless(x.Sizes.SequenceEqual(y.Sizes), "matrices of different shapes are added");
        return x with { Entries = MatrixEntries.Of(x.Grid + y.Grid, OnLadders) };
    }

    private SizedMatrix Multiple(Formula number, SizedMatrix shape)
    {
        Unless(shape.IsSquare, "a number is added to a matrix that is not square");
        var identity = shape.Sizes.Index().Aggregate(number, (product, size) => product * Diagonal(ladder + size.Index, TermFormulas.Of(size.Item.Rows, new HashSet<string>()), _ => One));
        return shape with { Entries = [.. shape.Entries.Select((row, i) => row.Select((_, j) => i == j ? identity : Zero).ToArray())] };
    }

    private SizedMatrix Multiply(SizedMatrix a, SizedMatrix b)
    {
        Unless(a.Sizes.Select(size => size.Columns).SequenceEqual(b.Sizes.Select(size => size.Rows)), "matrices of different shapes are multiplied");
        return new(MatrixEntries.Of(a.Grid * b.Grid, OnLadders), [.. a.Sizes.Zip(b.Sizes, (x, y) => (x.Rows, y.Columns))]);
    }

    /// <summary>The fixed space must stay the outer index.</summary>
    private SizedMatrix Kronecker(SizedMatrix a, SizedMatrix b)
    {
        Unless(a.Sizes.Count == 0 || b.Entries is [[_]], "a space of fixed size stands after one of symbolic size");
        return new(MatrixEntries.Of(new Call("kron", [a.Grid, b.Grid]), OnLadders), [.. a.Sizes, .. b.Sizes]);
    }
}
