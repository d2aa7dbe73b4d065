using System.Collections.Immutable;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Lean.Terms;

/// <summary>A factor that must not be 0, for all the indices of the sums and bands around it.</summary>
/// <param name="Factor">Written out, and no product.</param>
/// <param name="Indices">From the outermost inwards. An upper bound may be infinite.</param>
internal sealed record Divisor(Formula Factor, ImmutableList<(string Name, Formula Low, Formula High)> Indices)
{
    /// <summary>Whether a computation can test it at a point.</summary>
    public bool IsDecidable => !Indices.Exists(index => TermWriter.IsInfinite(index.High)) && !HasInfiniteProduct;

    public bool HasInfiniteProduct => Factor.Nodes().Any(node => node is Call("qp", [_, Call("inf", _), _]));

    /// <summary>
    /// The hypothesis. At a negative index, 1/(a;q)ₙ and 1/n! are plain products, so nothing is asked there: a hypothesis never
    /// removes an integer of the range.
    /// </summary>
    public string Write(TermWriter outer)
    {
        var terms = outer.WithIntegers(Indices.Select(index => index.Name));
        var quantifiers = Indices.Select(index => $"∀ {TermWriter.Name(index.Name)} : Int, {terms.WriteInteger(index.Low)} ≤ {TermWriter.Name(index.Name)} → "
            + (TermWriter.IsInfinite(index.High) ? "" : $"{TermWriter.Name(index.Name)} ≤ {terms.WriteInteger(index.High)} → "));
        var length = Factor switch
        {
            Call("qp" or "rising", [_, not Call("inf", _) and var n, ..]) => n,
            _ => null,
        };
        var guard = length is null || IntegerFormulas.Constant(length) >= 0 ? "" : $"0 ≤ {terms.WriteInteger(length).As("Int")} → ";
        var factor = terms.WriteNumber(Factor);
        return $"{string.Concat(quantifiers)}{guard}{(Factor is Symbol ? factor : factor.As(TermWriter.Field))} ≠ 0";
    }
}

/// <summary>Lists what a formula divides by, as it is written. Lean has 1/0 = 0, so a statement must say that they are not 0.</summary>
internal static class Divisors
{
    private static readonly Formula Zero = Formula.Of(0);
    private static readonly Formula Infinity = new Call("inf", []);

    /// <summary>For a formula that is written out already.</summary>
    public static IEnumerable<Divisor> Of(Formula formula, TermWriter terms)
    {
        if (formula is Binder { Name: "sum" or "prod" or "band" or "band2" } binder)
        {
            var safe = binder.Avoiding([.. binder.Arguments]);
            var (low, high) = safe.Arguments is [var lo, var hi] ? (lo, hi) : (LowestLevel(safe.Arguments[0]), Infinity);
            return Of(safe.Body, terms.Inside(safe)).Select(divisor => Under(divisor, safe.Variable, low, high));
        }

        var own = formula switch
        {
            Binary(Operation.Divide, _, var by) => Factors(by, terms),
            Binary(Operation.Power, var x, var e) when e.Nodes().Any(node => node is Negation or Binary { Operation: Operation.Subtract })
                && IntegerFormulas.Linear(e) is not null && !terms.IsNeverNegative(e) => Factors(x, terms),
            Call("qbinom", [_, var k, var q]) => Factors(new Call("qp", [q, k, q]), terms),
            Call("phi", [ListOf upper, ListOf lower, _, var q]) when terms.LastTerm(upper.Children, q) is { } last =>
                lower.Children.Prepend(q).SelectMany(b => Factors(new Call("qp", [b, last, q]), terms)),
            Call("qp", [var a, Call("inf", _), var q]) when terms.Scope.HoldsOperator(a) && terms.AsShift(a) is not null => AtEveryLevel(q),
            _ => [],
        };
        return formula.Children.SelectMany(part => Of(part, terms)).Concat(own);
    }

    /// <summary>The factors of a divisor, other than numbers and factorials. Those of a diagonal operator are the factors of its eigenvalues.</summary>
    public static IEnumerable<Divisor> Factors(Formula divisor, TermWriter terms) => divisor switch
    {
        _ when IntegerFormulas.Value(divisor) is { IsZero: false } || divisor is Call("factorial", _) => [],
        _ when terms.Scope.HoldsOperator(divisor) => OfOperator(divisor, terms),
        Negation or Binary { Operation: Operation.Divide or Operation.Power } => Factors(divisor.Children[0], terms),
        Binary(Operation.Multiply, var a, var b) => Factors(a, terms).Concat(Factors(b, terms)),
        Call("qp", [ListOf list, var n, var q]) => list.Children.SelectMany(a => Factors(new Call("qp", [a, n, q]), terms)),
        _ => [new(divisor, [])],
    };

    private static Formula LowestLevel(Formula shift) => IntegerFormulas.Constant(shift) is < 0 and int down ? Formula.Of(-down) : Zero;

    private static Divisor Under(Divisor divisor, string index, Formula low, Formula high) =>
        divisor.Indices.SelectMany(inner => (Formula[])[inner.Low, inner.High]).Append(divisor.Factor).Any(part => part.FreeNames().Contains(index))
            && !divisor.Indices.Exists(inner => inner.Name == index)
            ? divisor with { Indices = divisor.Indices.Insert(0, (index, low, high)) }
            : divisor;

    private static IEnumerable<Divisor> AtEveryLevel(Formula q)
    {
        var n = Rewriting.Unused("n", q);
        return [Under(new(new Call("qp", [q, n, q]), []), n.Name, Zero, Infinity)];
    }

    private static IEnumerable<Divisor> OfOperator(Formula op, TermWriter terms)
    {
        var (first, second) = (Rewriting.Unused("n1", op), Rewriting.Unused("n2", op));
        return terms.Eigenvalue(op, first, second) is not { } value ? []
            : Factors(value, terms.WithIntegers(first.Name, second.Name))
                .Select(divisor => Under(Under(divisor, second.Name, Zero, Infinity), first.Name, Zero, Infinity));
    }
}
