using AsepProofs.Proofs.Derivations;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;

namespace AsepProofs.Proofs.Printing;

/// <summary>
/// Takes the traces of a machine out of a formula: 1 + (−(1/S)) is 1 − 1/S, and n + 1 − 1 is n. Factors keep their order, since they
/// may be operators.
/// </summary>
internal static class Neatening
{
    private static readonly Formula Zero = Tidy.Zero;
    private static readonly Formula One = Tidy.One;

    public static Formula Of(Formula formula) => formula.Rewrite(node => node switch
    {
        Negation or Binary { Operation: Operation.Add or Operation.Subtract } => Sum(node),
        Binary(Operation.Power, var x, var n) => x.Equals(One) ? One : Tidy.Power(x, n),
        Binary => Product(node),
        Call(Judgement.When, var parts) => When([.. parts.SkipLast(1).Distinct()], parts[^1]),
        Binder { Name: "sum" } sum when sum.Body.Equals(Zero) => Zero,
        _ => node,
    });

    private static Formula Sum(Formula sum) => Linear(sum) is { } form ? Written(form) : Tidy.Sum(Terms(sum));

    /// <summary>A bracket after a minus sign stays.</summary>
    private static IEnumerable<(bool IsNegative, Formula Value)> Terms(Formula sum) => sum switch
    {
        Binary(Operation.Add, var a, var b) => Terms(a).Concat(Terms(b)),
        Binary(Operation.Subtract, var a, var b) => Terms(a).Append(Unsigned(-b)),
        _ => [Unsigned(sum)],
    };

    private static (bool IsNegative, Formula Value) Unsigned(Formula term) => term switch
    {
        Negation negation when Unsigned(negation.Operand) is var (isNegative, value) => (!isNegative, value),
        Binary(Operation.Multiply or Operation.Divide, var first, var rest) when Unsigned(first) is var (isNegative, value) && !ReferenceEquals(value, first) =>
            (isNegative, value.Equals(One) && term is Binary { Operation: Operation.Multiply } ? rest : term.With([value, rest])),
        _ => (false, term),
    };

    /// <summary>A bracket gives up the sign of its first term: (−a + b)·c is −(a − b)·c.</summary>
    private static (bool IsNegative, Formula Value) UnsignedFactor(Formula factor) =>
        factor is Binary { Operation: Operation.Add or Operation.Subtract } && Terms(factor).First().IsNegative ? (true, Tidy.Negated(factor)) : Unsigned(factor);

    private static Formula Product(Formula product)
    {
        var ((aIsNegative, a), (bIsNegative, b)) = (UnsignedFactor(product.Children[0]), UnsignedFactor(product.Children[1]));
        var size = product is Binary { Operation: Operation.Divide } ? (b.Equals(One) || a.Equals(Zero) ? a : a / b) : Times(a, b);
        return aIsNegative == bIsNegative || size.Equals(Zero) ? size : Tidy.Signed(size);
    }

    private static Formula Times(Formula a, Formula b) => (a, b) switch
    {
        _ when a.Equals(Zero) || b.Equals(One) => a,
        _ when b.Equals(Zero) || a.Equals(One) => b,
        (Number x, Number y) => Formula.Of(x.Value * y.Value),
        (_, Binary(Operation.Multiply or Operation.Divide, var first, var last)) => b.With([Times(a, first), last]),
        _ => a * b,
    };

    /// <summary>Two opposite conditions are a Kronecker delta, and one that is a number is settled.</summary>
    private static Formula When(List<Formula> conditions, Formula value)
    {
        if (value.Equals(Zero) || conditions.Exists(condition => Tidy.IntegerOf(condition) < 0))
        {
            return Zero;
        }

        var (open, deltas) = (new List<Formula>(), One);
        foreach (var condition in conditions.Where(condition => Tidy.IntegerOf(condition) is null))
        {
            if (open.RemoveAll(other => Sum(condition + other).Equals(Zero)) == 0)
            {
                open.Add(condition);
                continue;
            }

            var terms = Terms(condition).ToLookup(term => term.IsNegative, term => (false, term.Value));
            deltas = Times(deltas, new Call("kdelta", [Tidy.Sum(terms[true]), Tidy.Sum(terms[false])]));
        }

        return Product(deltas * (open.Count == 0 ? value : new Call(Judgement.When, [.. open, value])));
    }

    /// <summary>The coefficient of each name, and of 1, in the order in which they first occur; null if the formula is not linear in them.</summary>
    private static List<(Formula Unit, Rational Coefficient)>? Linear(Formula formula) => formula switch
    {
        Number { Value.IsInteger: true } number => [(One, number.Value)],
        Symbol => [(formula, Rational.One)],
        Negation negation => Scaled(-1, Linear(negation.Operand)),
        Binary(Operation.Multiply, var c, var x) when Tidy.IntegerOf(c) is int factor => Scaled(factor, Linear(x)),
        Binary(Operation.Add or Operation.Subtract, var a, var b) sum when Linear(b) is { } last && Linear(a) is { } first =>
        [
            .. first.Concat(Scaled(sum.Operation == Operation.Add ? 1 : -1, last)!)
                .AggregateBy(term => term.Unit, Rational.Zero, (total, term) => total + term.Coefficient).Select(term => (term.Key, term.Value)),
        ],
        _ => null,
    };

    private static List<(Formula Unit, Rational Coefficient)>? Scaled(int factor, List<(Formula Unit, Rational Coefficient)>? form) =>
        form?.ConvertAll(term => (term.Unit, factor * term.Coefficient));

    /// <summary>A term that is added comes first, if there is one.</summary>
    private static Formula Written(List<(Formula Unit, Rational Coefficient)> form)
    {
        var first = form.FindIndex(term => term.Coefficient.Sign > 0);
        var ordered = form.Index().OrderBy(term => term.Index != first).Select(term => term.Item);
        return Tidy.Sum(ordered.Select(term => (term.Coefficient.Sign < 0, Times(Formula.Of(term.Coefficient.Abs()), term.Unit))));
    }
}
