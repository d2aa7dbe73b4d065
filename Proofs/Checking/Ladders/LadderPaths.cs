using System.Collections.Immutable;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Meaning;
using AsepProofs.Symbolic.Polynomials;
using AsepProofs.Symbolic.Syntaxes;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Ladders;

/// <summary>
/// The matrix element of an operator between symbolic states of its ladders, as a formula about numbers. The operator is applied to the
/// column, factor by factor, and each way that it can go is a path: a sum over some indices of a coefficient times a state.
/// </summary>
internal sealed class LadderPaths(Setting setting)
{
    private const int MostPaths = 512;

    private static readonly Formula Zero = Formula.Of(0);
    private static readonly Formula One = Formula.Of(1);
    private static readonly Formula Infinity = new Call("inf", []);

    private int indices;

    private int Ladders => setting.Ladders.Count;

    /// <summary>The element between any two states, and the setting in which their levels are integers.</summary>
    public static (Formula Element, Setting Setting) Element(Formula op, Setting setting)
    {
        setting = setting.Ladders.Count > 0 ? setting : setting with { Ladders = op.Nodes().Any(node => node is Binder { Name: "band2" }) ? ["S#1", "S#2"] : ["S#1"] };
        var (row, column, inner) = States(setting, op);
        return (Element(op, setting, row, column), inner);
    }

    public static Formula Element(Formula op, Setting setting, IReadOnlyList<Formula> row, IReadOnlyList<Formula> column) => new LadderPaths(setting).Between(op, row, column);

    /// <summary>The components of some operators on the lowest state, or as bras, and the setting in which their levels are integers.</summary>
    public static (Formula[] Components, Setting Setting) Components(Setting setting, bool isKet, params Formula[] vectors)
    {
        var (row, column, both) = States(setting, new ListOf(vectors));
        var lowest = row.Select(_ => Zero).ToList();
        var inner = row.Aggregate(both with { Integers = [.. both.Integers.SkipLast(column.Length)], Conditions = setting.Conditions }, (rest, level) => rest.Where(level));
        return ([.. vectors.Select(op => isKet ? Element(op, setting, row, lowest) : Element(op, setting, lowest, row))], inner);
    }

    /// <summary>New integer variables for a row and a column.</summary>
    public static (Formula[] Row, Formula[] Column, Setting Setting) States(Setting setting, Formula formula)
    {
        Formula[] taken = [formula, .. setting.Integers.Concat(setting.Conditions.SelectMany(condition => condition.FreeNames())).Select(name => new Symbol(name))];
        Formula[] Levels(string letter) => [.. setting.Ladders.Select((_, i) => Rewriting.Unused(setting.Ladders.Count == 1 ? letter : $"{letter}{(Rational)(i + 1)}", taken))];
        var (row, column) = (Levels("m"), Levels("n"));
        var levels = row.Concat(column).ToList();
        return (row, column, levels.Aggregate(setting with { Ladders = [], Hypothesis = null, Integers = [.. setting.Integers, .. levels.Select(level => ((Symbol)level).Name)] }, (inner, level) => inner.Where(level)));
    }

    /// <summary>Whether a shift is one of the factors.</summary>
    public bool HasShift(Formula op) => op is Negation or Binary { Operation: Operation.Multiply or Operation.Divide or Operation.Power } or Binder { Name: "prod" } ? op.Children.Any(HasShift)
        : Raising(op) is not null || op is Call("dual", _) or Binder { Name: "band" or "band2", Arguments: [not Number { Value.IsZero: true }] };

    /// <summary>The factors of a product from left to right, with each divisor that is a product taken apart, unless it holds a shift, whose inverse is one-sided.</summary>
    public IEnumerable<(Formula Factor, bool Inverted)> Factors(Formula op, bool inverted = false)
    {
        if (inverted && HasShift(op))
        {
            return [(op, true)];
        }

        var (left, right) = op switch
        {
            Binary(Operation.Multiply, var a, var b) => (Factors(a, inverted), Factors(b, inverted)),
            Binary(Operation.Divide, var a, var b) => (Factors(a, inverted), Factors(b, !inverted)),
            Binary(Operation.Power, var x, Negation { Operand: Number n }) when n.Value == 1 => (Factors(x, !inverted), []),
            _ => ((IEnumerable<(Formula, bool)>)[(op, inverted)], Enumerable.Empty<(Formula, bool)>()),
        };
        return inverted ? right.Concat(left) : left.Concat(right);
    }

    /// <summary>
    /// Whether each factor is diagonal, or an infinite product of a shift that keeps the total level. Such a shift is nilpotent on the
    /// finitely many states of a level. So the operator has an inverse on both sides if its diagonal factors do.
    /// </summary>
    public bool IsInvertibleOnEachLevel(Formula op) =>
        Factors(op).All(factor => Diagonal(factor.Factor, [.. setting.Ladders.Select(_ => Zero)]) is not null || Infinite(factor.Factor)?.Sum() == 0);

    private Formula Between(Formula op, IReadOnlyList<Formula> row, IReadOnlyList<Formula> column)
    {
        Unless(row.Count == Ladders && column.Count == Ladders, "a state needs one number for each ladder");
        return Apply(op, new([.. column])).Select(path => path.At(row).Total()).DefaultIfEmpty(Zero).Aggregate((a, b) => a + b);
    }

    private (LadderPath Path, Formula Index) Sum(LadderPath path, Formula low, Formula high)
    {
        var name = $"k#{(Rational)(++indices)}";
        return (path with { Indices = path.Indices.Add((name, low, high)) }, new Symbol(name));
    }

    /// <summary>The setting in which the indices of a path are integers between their bounds.</summary>
    private Setting Along(LadderPath path) => path.Indices.Aggregate(setting, (outer, index) =>
        (outer with { Integers = [.. outer.Integers, index.Name] }).Where(new Symbol(index.Name) - index.Low).Where(index.High - new Symbol(index.Name)));

    private List<LadderPath> Apply(Formula op, LadderPath path)
    {
        if (Diagonal(op, path.State) is { } value)
        {
            return value.Equals(Zero) ? [] : [path.Times(value)];
        }

        switch (op)
        {
            case Negation negation:
                return Apply(negation.Operand, path.Times(-One));
            case Binary(Operation.Add or Operation.Subtract, var a, var b) sum:
                return [.. Apply(a, path), .. Apply(sum.Operation == Operation.Add ? b : -b, path)];
            case Binary(Operation.Power, var x, var n) when Raising(x) is int ladder:
                return [path.Shift(ladder, n)];
            case Binary(Operation.Power, var x, var n) when setting.Scope.TryPolynomial(n)?.AsConstant is { IsInteger: true, BitLength: < 6 } count && !(n is Negation && count == -1):
                return Product([.. Enumerable.Range(0, (int)count.Abs().Numerator).SelectMany(_ => Factors(x, count.Sign < 0))], path);
            case Binary or Call when Infinite(op) is not null || Factors(op).ToList() is not [(_, false)] || !Factors(op).First().Factor.Equals(op):
                return Product([.. Factors(op)], path);
            case Binary(Operation.Power, var x, var n) when Monomial(x) is var (c, shifts):
                Unless(Regularity.IsNatural(n, Along(path)), $"{op.Abridged()} may have a negative exponent");
                return [Move(path with { NotNegative = path.NotNegative.Add(n) }, shifts, n).Times(c.Pow(n))];
            case Symbol when Raising(op) is int ladder:
                return [path.Shift(ladder, One)];
            case Binder { Name: "band" or "band2" } band when (band.Name == "band" ? 0 : 1) is var ladder && ladder < Ladders && Kinds.IsNumber(band.Body, setting):
                return [path.Times(band.Body.Replace(band.Variable, path.State[ladder])).Shift(ladder, band.Arguments[0])];
            case Call("vacuum", _):
                return [path.At(path.State.Select(_ => Zero))];
            case Call("dual", [var inner]):
                var levels = path.State.Select(_ => ((path, _) = Sum(path, Zero, Infinity)).Item2).ToImmutableList();
                return [.. Apply(inner, path with { State = levels }).Select(back => back.At(path.State) with { State = levels })];
            case Binder { Name: "sum" } sum when Sum(path, sum.Arguments[0], sum.Arguments[1]) is var (inside, k):
                return Apply(sum.Body.Replace(sum.Variable, k), inside);
            default:
                throw new NoProofException($"{op.Abridged()} is not an operator on ladders that can be read");
        }
    }

    /// <summary>
    /// From right to left. Infinite products of one shift commute, so a run of them is taken in pairs: one above and one below. Only a
    /// raising operator has an inverse on one side alone, and the evaluator takes that only of the bare operator.
    /// </summary>
    private List<LadderPath> Product(List<(Formula Factor, bool Inverted)> factors, LadderPath start)
    {
        List<LadderPath> paths = [start];
        while (factors is [.., var (factor, inverted)])
        {
            var run = factors.AsEnumerable().Reverse().TakeWhile(other => Infinite(other.Factor) is { } shifts && Infinite(factor)?.SequenceEqual(shifts) == true).Reverse().ToList();
            factors.RemoveRange(factors.Count - Math.Max(1, run.Count), Math.Max(1, run.Count));
            var (above, below) = (run.Where(one => !one.Inverted).Select(one => one.Factor).ToList(), run.Where(one => one.Inverted).Select(one => one.Factor).ToList());
            paths = run.Count == 0 ? [.. paths.SelectMany(path => inverted ? Inverse(factor, path) : Apply(factor, path))]
                : Enumerable.Range(0, Math.Max(above.Count, below.Count)).Aggregate(paths, (current, i) => current.ConvertAll(path => Ratio(above.ElementAtOrDefault(i), below.ElementAtOrDefault(i), path)));
            Unless(paths.Count <= MostPaths, "an operator has too many terms");
        }

        return paths;
    }

    private List<LadderPath> Inverse(Formula op, LadderPath path)
    {
        if (Diagonal(op, path.State) is { } value)
        {
            return [path with { Coefficient = path.Coefficient / value }];
        }

        if (Raising(op) is int ladder)
        {
            return [path.Shift(ladder, -One)];
        }

        // 1/(a − c·u) is Σ cᵏ·uᵏ/aᵏ⁺¹ for a shift u, which is nilpotent between any two states.
        if (op is Binary(Operation.Add or Operation.Subtract, var a, var b) sum && Kinds.IsNumber(a, setting) && Monomial(b) is var (c, shifts) && shifts.Any(shift => shift != 0))
        {
            var (inside, k) = Sum(path, Zero, Infinity);
            return [Move(inside, shifts, k).Times(((sum.Operation == Operation.Add ? -c : c) / a).Pow(k) / a)];
        }

        throw new NoProofException($"{op.Abridged()} has no inverse that can be read");
    }

    /// <summary>
    /// f(u) = (a·u;q)∞/(b·u;q)∞ is the power series with f(0) = 1 and (1 − b·u)·f(u) = (1 − a·u)·f(q·u). So its coefficients obey
    /// (1 − qᵏ⁺¹)·cₖ₊₁ = (b − a·qᵏ)·cₖ. A product that is missing has the argument 0.
    /// </summary>
    private LadderPath Ratio(Formula? above, Formula? below, LadderPath path)
    {
        var (any, j) = ((above ?? below)!, new Symbol("j#"));
        Unless(above is null || below is null || above.Children[2].Equals(below.Children[2]), "two products have different bases");
        Formula Argument(Formula? product) => product is null ? Zero : Monomial(product.Children[0])!.Value.Coefficient;
        var (q, (inside, k)) = (any.Children[2], Sum(path, Zero, Infinity));
        var coefficient = new Binder("prod", j.Name, [Zero, k - One], Argument(below) - Argument(above) * q.Pow(j)) / new Call("qp", [q, k, q]);
        return Move(inside, Infinite(any)!, k).Times(coefficient);
    }

    private static LadderPath Move(LadderPath path, int[] shifts, Formula times) =>
        shifts.Index().Where(shift => shift.Item != 0).Aggregate(path, (moved, shift) => moved.Shift(shift.Index, Formula.Of(shift.Item) * times));

    /// <summary>The shift of an infinite product of a number times a shift.</summary>
    public int[]? Infinite(Formula op) =>
        op is Call("qp", [var argument, Call("inf", _), var q]) && Kinds.IsNumber(q, setting) && Monomial(argument) is var (_, shifts) && shifts.Any(shift => shift != 0) ? shifts : null;

    /// <summary>The ladder of a bare raising operator.</summary>
    public int? Raising(Formula op) => op switch
    {
        Symbol symbol when setting.Ladders.Contains(symbol.Name) => setting.Ladders.ToList().IndexOf(symbol.Name),
        Binder { Name: "band" or "band2", Arguments: [var shift] } band when shift.Equals(One) && band.Body.Equals(One) && (band.Name == "band" || Ladders > 1) => band.Name == "band" ? 0 : 1,
        _ => null,
    };

    /// <summary>A number times shifts of different ladders.</summary>
    public (Formula Coefficient, int[] Shifts)? Monomial(Formula op)
    {
        var (coefficient, shifts) = (op is Negation ? -One : One, new int[Ladders]);
        foreach (var (factor, inverted) in Factors(op is Negation negation ? negation.Operand : op))
        {
            var (ladder, shift) = Raising(factor) is int raised ? (raised, inverted ? -1 : 1)
                : factor is Binder { Name: "band" or "band2" } band && !inverted && band.Body.Equals(One) && setting.Scope.TryPolynomial(band.Arguments[0])?.AsConstant is { IsInteger: true, BitLength: < 8 } by
                    ? (band.Name == "band" ? 0 : 1, (int)by.Numerator)
                : (-1, 0);
            if (ladder < 0 ? !Kinds.IsNumber(factor, setting) : ladder >= Ladders || shifts[ladder] != 0)
            {
                return null;
            }

            coefficient = ladder >= 0 ? coefficient : inverted ? coefficient / factor : coefficient * factor;
            shifts = [.. shifts.Select((old, i) => i == ladder ? shift : old)];
        }

        return (coefficient, shifts);
    }

    /// <summary>The value on a state of an operator that is made of numbers and diagonal bands alone.</summary>
    public Formula? Diagonal(Formula op, IReadOnlyList<Formula> state) => op switch
    {
        _ when Kinds.IsNumber(op, setting) => op,
        Binder { Name: "band" or "band2", Arguments: [Number { Value.IsZero: true }] } band when Kinds.IsNumber(band.Body, setting) && (band.Name == "band" || Ladders > 1) =>
            band.Body.Replace(band.Variable, state[band.Name == "band" ? 0 : 1]),
        Call("element", [var inner, ListOf row, ListOf column]) => Between(inner, row.Children, column.Children),
        Negation or Binary or Call("qp", _) when op.Children.Select(child => Diagonal(child, state)).ToList() is var parts && !parts.Contains(null) => op.With(parts!),
        _ => null,
    };
}
