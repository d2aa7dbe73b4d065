using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Operators;

namespace AsepProofs.Proofs.Lean.Terms;

/// <summary>This part has the operators: letters with given rules, and those on ladders.</summary>
internal sealed partial record TermWriter
{
    private static readonly Formula One = Formula.Of(1);

    /// <summary>The eigenvalue of a diagonal operator at some levels, or null if it is not diagonal as written.</summary>
    public Formula? Eigenvalue(Formula op, Formula first, Formula second)
    {
        if (!Scope.HoldsOperator(op))
        {
            return op;
        }

        if (op is Binder { Name: "band" or "band2", Arguments: [var shift] } band)
        {
            return IntegerFormulas.Constant(shift) == 0 ? band.Body.Replace(band.Variable, band.Name == "band" ? first : second) : null;
        }

        var parts = op is Negation or Binary or Call("qp", _) ? op.Children.Select(part => Eigenvalue(part, first, second)).ToList() : [null];
        return parts.Contains(null) ? null : op.With(parts!);
    }

    /// <summary>An operator that is a number times a shift of each ladder by −1, 0 or 1.</summary>
    public (Formula Factor, int First, int Second)? AsShift(Formula op)
    {
        static Formula Times(Formula a, Formula b) => a.Equals(One) ? b : b.Equals(One) ? a : a * b;
        (Formula, int, int) On(int ladder, int by) => ladder == 0 ? (One, by, 0) : (One, 0, by);
        return op switch
        {
            _ when !Scope.HoldsOperator(op) => (op, 0, 0),
            _ when LadderOf(op) is int ladder => On(ladder, 1),
            Binder { Name: "band" or "band2", Arguments: [var shift] } band when IntegerFormulas.Constant(shift) == -1 && band.Body.Equals(One) =>
                On(band.Name == "band" ? 0 : 1, -1),
            Binary(Operation.Power, var x, var e) when LadderOf(x) is int ladder && IntegerFormulas.Constant(e) is (1 or -1) and int by => On(ladder, by),
            Negation negation when AsShift(negation.Operand) is var (c, m, n) => (-c, m, n),
            Binary(Operation.Divide, var a, var b) when !Scope.HoldsOperator(b) && AsShift(a) is var (c, m, n) => (c / b, m, n),
            Binary(Operation.Divide, var a, var b) when LadderOf(b) is not null => AsShift(a * b.Pow(-One)),
            Binary(Operation.Multiply, var a, var b) when (AsShift(a), AsShift(b)) is (var (c, m, n), var (d, r, s)) && m * r == 0 && n * s == 0 =>
                (Times(c, d), m + r, n + s),
            _ => null,
        };
    }

    private static Term Pair(Term first, Term second) => new($"({first}, {second})");

    private static Term Step(int first, int second) => Pair(Term.Of(first), Term.Of(second));

    private static string Subscript(int ladder) => ladder == 0 ? "₁" : "₂";

    /// <summary>The ladder that an operator raises, if it is a raising operator itself.</summary>
    private int? LadderOf(Formula op) => op switch
    {
        Symbol symbol when Scope.Operators.Contains(symbol.Name) && Ladders.Contains(symbol.Name) =>
            Ladders.Count <= 2 ? Ladders.ToList().IndexOf(symbol.Name) : throw new UnsupportedException("the Lean library has two ladders, and no more"),
        Binder { Name: "band" or "band2", Arguments: [var shift] } band when IntegerFormulas.Constant(shift) == 1 && band.Body.Equals(One) =>
            band.Name == "band" ? 0 : 1,
        _ => null,
    };

    private Term State(Formula levels) => levels.Children switch
    {
        [var n] when levels is ListOf => Pair(WriteInteger(n), new("0")),
        [var m, var n] when levels is ListOf => Pair(WriteInteger(m), WriteInteger(n)),
        _ => throw NoForm(levels),
    };

    private Term WriteOperator(Formula op, Carrier ring) => op switch
    {
        Symbol symbol when ring == Carrier.Algebra => new(Name(symbol.Name)),
        Negation negation => -Write(negation.Operand, ring),
        Binary(Operation.Divide, var a, var b) => a.Equals(One) ? Inverse(b, ring) : Write(a, ring) * Inverse(b, ring),
        Binary(Operation.Power, var x, var e) when LadderOf(x) is int ladder => Term.Apply($"S{Subscript(ladder)}", WriteInteger(e)),
        Binary(Operation.Power, var x, var e) when IntegerFormulas.Constant(e) is < 0 and int n => Write(Repeated(One / x, Formula.Of(-n)), ring),
        Binary(Operation.Power, var x, var e) when ring == Carrier.Algebra && IntegerFormulas.Constant(e) is int n => Write(x, ring).Pow(Term.Of(n)),
        Binary(Operation.Power, var x, var e) when ring == Carrier.Algebra && IsNeverNegative(e) =>
            Term.Apply("prod", new("1"), WriteInteger(e), Term.Function("_", Write(x, ring))),
        Binary(Operation.Power, var x, var e) => Write(Repeated(x, e), ring),
        Binary(var operation, var a, var b) => Combine(operation, Write(a, ring), Write(b, ring)),
        Call("entry" or "trace", _) and Call call => WriteReading(call, ring),
        _ when ring == Carrier.Ladders => WriteOnLadders(op),
        _ => throw NoForm(op),
    };

    private Term WriteOnLadders(Formula op) => op switch
    {
        _ when LadderOf(op) is int ladder => Term.Apply($"S{Subscript(ladder)}", new Term("1")),
        Binder { Name: "band" or "band2", Arguments: [var shift] } band =>
            Term.Apply($"band{Subscript(band.Name == "band" ? 0 : 1)}", WriteInteger(shift), Bound(band, (inner, body) => inner.WriteNumber(body).As(Field))),
        Call("vacuum", _) when Ladders.Count is 1 or 2 => new($"vacuum{Subscript(Ladders.Count - 1)}"),
        Call("dual", [var a]) => Term.Apply("dual", Write(a, Carrier.Ladders)),
        Call("qp", [var a, Call("inf", _), var q]) when !Scope.HoldsOperator(q) && IsDiagonal(a) =>
            Term.Apply("onDiagonal", new(InfiniteProduct(q)), Write(a, Carrier.Ladders)),
        Call("qp", [var a, Call("inf", _), var q]) when !Scope.HoldsOperator(q) && AsShift(a) is var (c, m, n) && m * n <= 0 =>
            Term.Apply("qpOfShift", WriteNumber(c), Step(m, n), WriteNumber(q)),
        Binder { Name: "sum", Arguments: [Number { Value.IsZero: true }, Call("inf", _)] } sum
            when sum.Body is Binary(Operation.Multiply, var c, Binary(Operation.Power, var s, var e))
                && !Scope.HoldsOperator(c) && LadderOf(s) is int ladder && Sign(e, sum.Variable) is int sign =>
            Term.Apply("series", ladder == 0 ? Step(sign, 0) : Step(0, sign), Bound(sum, (inner, _) => inner.WriteNumber(c).As(Field))),
        Binder { Name: "sum" or "prod" } =>
            throw new UnsupportedException($"of the sums of operators on ladders, only power series in one shift are exported, unlike {op.Abridged()}"),
        _ => throw NoForm(op),
    };

    private static int? Sign(Formula exponent, string index) => exponent.Equals(new Symbol(index)) ? 1 : exponent.Equals(-new Symbol(index)) ? -1 : null;

    private bool IsDiagonal(Formula op) => Eigenvalue(op, One, One) is not null;

    private Term Inverse(Formula op, Carrier ring) => op switch
    {
        _ when !Scope.HoldsOperator(op) => Write(One / op, ring),
        _ when LadderOf(op) is int ladder => Term.Apply($"S{Subscript(ladder)}", Term.Of(-1)),
        _ when ring == Carrier.Ladders && IsDiagonal(op) => Term.Apply("onDiagonal", new("(1 / ·)"), Write(op, ring)),
        _ when ring == Carrier.Ladders => new($"{Write(op, ring).As(RingType(ring))}⁻¹"),
        Symbol letter when Generators!.Names.Contains(letter.Name + Generators.InverseSuffix) => new(Name(letter.Name + Generators.InverseSuffix)),
        Binary(Operation.Multiply, var a, var b) => Inverse(b, ring) * Inverse(a, ring),
        Binary(Operation.Divide, var a, var b) => Write(b, ring) * Inverse(a, ring),
        Binary(Operation.Power, var x, var e) => Write(x.Pow(-e), ring),
        _ => throw new UnsupportedException($"{op.Abridged()} has no inverse among the operators"),
    };
}
