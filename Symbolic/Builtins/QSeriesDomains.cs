using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Symbolic.Builtins.Requirement;

namespace AsepProofs.Symbolic.Builtins;

/// <summary>Where the q-series built-ins have values.</summary>
internal static class QSeriesDomains
{
    private static readonly Formula Zero = Formula.Of(0);
    private static readonly Formula One = Formula.Of(1);
    private static readonly Formula Infinity = new Call("inf", []);

    /// <summary>(a;q)ₙ is a product for n ≥ 0, 1/(aqⁿ;q)₋ₙ for n &lt; 0, and (a;q)∞/(aqⁿ;q)∞ away from the integers.</summary>
    public static IReadOnlyList<Requirement> Pochhammer(Formula a, Formula n, Formula q)
    {
        if (n.Equals(Infinity))
        {
            return [new BelowOne(q)];
        }

        var shifted = a * q.Pow(n);
        var noPole = new NotZero(Qp(shifted, -n, q)) { When = IsNegative(n), FailsAsPole = true };
        return OneOf(
            [new Integer(n), new NotZero(q) { When = IsNegative(n) }, noPole],
            [new NotZero(q), new BelowOne(q), new NotZero(Qp(shifted, Infinity, q))]);
    }

    /// <summary>A Laurent polynomial in q for integers n and k, and otherwise (q^(n−k+1);q)ₖ/(q;q)ₖ.</summary>
    public static IReadOnlyList<Requirement> Binomial(Formula n, Formula k, Formula q) => OneOf(
        [new Integer(n), new Integer(k), new NotZero(q) { When = IsNegative(n) }],
        [new Integer(k), AtLeast(k, 0), new NotZero(q), new NotZero(Qp(q, k, q))],
        [new NotZero(q), new BelowOne(q), new NotZero(Qp(q.Pow(n + One), Infinity, q)), new NotZero(Qp(q.Pow(k + One), Infinity, q))]);

    /// <summary>ᵣφₛ ends at an upper parameter q⁻ᴺ. Otherwise it converges for all z if r ≤ s, in the unit disc if r = s + 1, and at 0.</summary>
    public static IReadOnlyList<Requirement> Hypergeometric(ResolvedCall call)
    {
        if (QNotations.WithoutRoots(call.Node) is Binary(_, Binary(_, var first, Binary(_, _, var second)), var divisor))
        {
            return [new NotZero(divisor), .. Hypergeometric(call with { Node = first }), .. Hypergeometric(call with { Node = second })];
        }

        var (upper, lower, z, q) = (call["upper"], call["lower"], call["z"], call["base"]);
        IReadOnlyList<Formula> divisors = lower is ListOf ? lower.Children : [lower];
        var ending = upper is ListOf ? upper.Children.Select(a => Ending(a, divisors, q)).OfType<IReadOnlyList<Requirement>>() : [];
        IReadOnlyList<Requirement> infinite = [new BelowOne(q), .. NoPoles(divisors, Infinity, q), .. Radius(upper, lower, z)];
        return OneOf([.. ending, infinite]);
    }

    /// <summary>Φ₁ ends if a does. Otherwise each of its two directions ends at its own b, or has its z in the unit disc.</summary>
    public static IReadOnlyList<Requirement> Appell(ResolvedCall call)
    {
        var (c, q) = (call["c"], call["base"]);
        IReadOnlyList<Requirement> Direction(Formula b, Formula z) => Ending(b, [], q) is { } ends ? OneOf(ends, [new BelowOne(z)]) : [new BelowOne(z)];

        IReadOnlyList<Requirement> infinite =
            [new BelowOne(q), .. NoPoles([c], Infinity, q), .. Direction(call["b1"], call["z1"]), .. Direction(call["b2"], call["z2"])];
        return Ending(call["a"], [c], q) is { } finite ? OneOf(finite, infinite) : infinite;
    }

    private static Call Qp(Formula a, Formula n, Formula q) => new("qp", [a, n, q]);

    private static IReadOnlyList<Requirement> Radius(Formula upper, Formula lower, Formula z)
    {
        Requirement inDisc = new BelowOne(z), atZero = new Holds(new(z, Relation.Equal, Zero));
        if (upper is ListOf && lower is ListOf)
        {
            return (upper.Children.Count - lower.Children.Count) switch { < 1 => [], 1 => [inDisc], _ => [atZero] };
        }

        var excess = QNotations.Length(upper) - QNotations.Length(lower);
        return [inDisc with { When = Exceeds(excess, 0) }, atZero with { When = Exceeds(excess, 1) }];
    }

    /// <summary>That a parameter is q⁻ᴺ for an integer N ≥ 0, and that the terms up to N have no pole; null if it is not seen to be a power of q.</summary>
    private static IReadOnlyList<Requirement>? Ending(Formula a, IReadOnlyList<Formula> divisors, Formula q)
    {
        if (Exponent(a, q) is not { } exponent)
        {
            return null;
        }

        var last = exponent is Negation negation ? negation.Operand : -exponent;
        return [new Integer(last), AtLeast(last, 0), new NotZero(q) { When = Exceeds(last, 0) }, .. NoPoles([q, .. divisors], last, q)];
    }

    private static IEnumerable<Requirement> NoPoles(IReadOnlyList<Formula> parameters, Formula n, Formula q) =>
        parameters.Where(b => !b.Equals(Zero)).Select(b => new NotZero(b is Binder { Name: "list" } ? QNotations.Pochhammers(b, n, q) : Qp(b, n, q)));

    /// <summary>The m of a product of powers of q that is qᵐ, if m is an integer. In the base p², p^(−2n) has m = −n, and so has pⁿ in the base 1/p.</summary>
    public static Formula? Exponent(Formula a, Formula q) => a switch
    {
        _ when a.Equals(One) => Zero,
        _ when a.Equals(q) => One,
        Binary(Operation.Power, var x, var n) when x.Equals(q) => n,
        Binary(Operation.Power, var x, var n) when q is Binary(Operation.Power, var root, Number { Value: { IsInteger: true, IsZero: false } } step) && x.Equals(root) => n / step,
        Binary(Operation.Multiply, var x, var y) when (Exponent(x, q), Exponent(y, q)) is ({ } m, { } n) => m + n,
        Binary(Operation.Divide, var x, var y) when (Exponent(x, q), Exponent(y, q)) is ({ } m, { } n) => m.Equals(Zero) ? -n : m - n,
        _ when Inverse(q) is { } inverse && Exponent(a, inverse) is { } m => -m,
        _ => null,
    };

    private static Formula? Inverse(Formula q) => q switch
    {
        Binary(Operation.Divide, var one, var p) when one.Equals(One) => p,
        Binary(Operation.Power, var p, Negation { Operand: var step }) => step.Equals(One) ? p : p.Pow(step),
        _ => null,
    };
}
