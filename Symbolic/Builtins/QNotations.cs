using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Formulas.Typesetting;
using AsepProofs.Symbolic.Meaning;

namespace AsepProofs.Symbolic.Builtins;

/// <summary>
/// The q-series notation of the handbooks, defined in terms of <c>qp</c>, <c>sum</c> and <c>phi</c>. The resolver writes it out,
/// so that no method or prover needs to know it.
/// </summary>
internal sealed class QNotations : IBuiltins
{
    private const int LongestList = 64;

    private static readonly Formula Zero = Formula.Of(0);
    private static readonly Formula One = Formula.Of(1);
    private static readonly Formula Two = Formula.Of(2);
    private static readonly Formula Infinity = new Call("inf", []);

    public IEnumerable<Builtin<T>> Define<T>() where T : IRing<T> =>
    [
        new("psi(upper, lower, z, base = q)", "The bilateral series ᵣψₛ of two lists of parameters", Notations.ValueOf)
        {
            Kind = Notations.KindOf,
            StandsFor = call => Bilateral(List(call, "upper"), List(call, "lower"), call["z"], call["base"]),
            Typeset = call => QSeriesBuiltins.TypesetSeries(call, "ψ", "base", "z"),
        },
        new("vwp(a, others, z, base = q)", "The very-well-poised series W(a; b, c, …; q, z), where others is the list [b, c, …]", Notations.ValueOf)
        {
            Kind = Notations.KindOf,
            StandsFor = call => VeryWellPoised(call["a"], List(call, "others"), call["z"], call["base"]),
            Typeset = TypesetVeryWellPoised,
        },
        new("qgamma(x, base = q)", "The q-gamma function (q;q)∞(1 - q)^(1 - x)/(q^x;q)∞", Notations.ValueOf)
        {
            Kind = Notations.KindOf,
            StandsFor = call => Qp(call["base"], call["x"] - One, call["base"]) * (One - call["base"]).Pow(One - call["x"]),
            Typeset = call => Box.Row(Box.Letter("Γ").Sub(call.Compact("base")), call.Compact("x").Within()),
        },
        new("qintegral(t, lo, hi, f, base = q)", "Jackson's integral of f over t; the bounds may be -inf and inf", Notations.ValueOf, binds: true)
        {
            Kind = Notations.KindOf,
            StandsFor = Jackson,
            Typeset = TypesetJackson,
            Outline = Outline.ReachesRight,
        },
    ];

    /// <summary>
    /// A <c>phi</c> that came from <c>vwp</c>, as two series with no root of a, which have values in every ring; null for any other.
    /// The four parameters with the root only make the factor (1 − aq²ᵏ)/(1 − a).
    /// </summary>
    public static Formula? WithoutRoots(Formula node)
    {
        if (node is not Call("phi", [ListOf { Children: [var a, _, Negation, ..] upper }, ListOf lower, var z, var q])
            || !node.Equals(VeryWellPoised(a, new ListOf([.. upper.Skip(3)]), z, q)))
        {
            return null;
        }

        Formula WellPoised(Formula x) => new Call("phi", [new ListOf([a, .. upper.Skip(3)]), new ListOf([.. lower.Children.Skip(2)]), x, q]);
        return (WellPoised(z) - a * WellPoised(q.Pow(Two) * z)) / (One - a);
    }

    /// <summary>A list of parameters, item by item if its length is known.</summary>
    public static Formula List(ResolvedCall call, string name) => call[name] switch
    {
        Binder { Name: "list", Arguments: [Number { Value: { IsInteger: true } first }, Number { Value: { IsInteger: true } last }] } list when first <= last && last - first < LongestList =>
            new ListOf([.. Enumerable.Range(0, (int)(last - first).Numerator + 1).Select(step => list.Body.Replace(list.Variable, Formula.Of(first + step)))]),
        ListOf or Binder { Name: "list" } => call[name],
        var other => throw new FormulaException(
            $"{call.Signature.Name} takes its parameters as a list such as [a, b], which {other.Abridged()} is not", call.Node.Offset),
    };

    private static Call Qp(Formula a, Formula n, Formula q) => new("qp", [a, n, q]);

    private static Binder Sum(Symbol k, Formula low, Formula term) => new("sum", k.Name, [low, Infinity], term);

    /// <summary>(a, b, …; q)ₙ, or with a <paramref name="numerator"/> x, (x/a, x/b, …; q)ₙ.</summary>
    public static Formula Pochhammers(Formula list, Formula n, Formula q, Formula? numerator = null)
    {
        Formula Symbol(Formula item) => Qp(numerator is null ? item : numerator / item, n, q);
        if (list is Binder written && written.Avoiding(n, q, numerator ?? One) is var items)
        {
            return new Binder("prod", items.Variable, items.Arguments, Symbol(items.Body));
        }

        var factors = list.Children.Where(item => numerator is not null || !item.Equals(Zero)).Select(Symbol);
        return factors.DefaultIfEmpty(One).Aggregate((product, factor) => product * factor);
    }

    /// <summary>Σ (upper)ₖ/(lower)ₖ·((−1)ᵏ q^(k(k−1)/2))^(s−r)·zᵏ over all integers k.</summary>
    private static Binder Bilateral(Formula upper, Formula lower, Formula z, Formula q)
    {
        var k = Rewriting.Unused("k", upper, lower, z, q);
        var term = Pochhammers(upper, k, q) / Pochhammers(lower, k, q);
        var excess = upper is ListOf && lower is ListOf ? Formula.Of(lower.Children.Count - upper.Children.Count) : Length(lower) - Length(upper);
        if (!excess.Equals(Zero))
        {
            term = term * (-One).Pow(excess * k) * q.Pow(excess * k * (k - One) / Two);
        }

        return Sum(k, -Infinity, term * z.Pow(k));
    }

    public static Formula Length(Formula list) =>
        list is Binder { Arguments: [var low, var high] } ? high - low + One : Formula.Of(list.Children.Count);

    /// <summary>φ(a, q√a, −q√a, b, …; √a, −√a, aq/b, …; q, z).</summary>
    private static Formula VeryWellPoised(Formula a, Formula others, Formula z, Formula q)
    {
        if (others is not ListOf)
        {
            var k = Rewriting.Unused("k", a, others, z, q);
            var first = (One - a * q.Pow(Two * k)) / (One - a) * Qp(a, k, q) / Qp(q, k, q);
            return Sum(k, Zero, first * Pochhammers(others, k, q) / Pochhammers(others, k, q, numerator: a * q) * z.Pow(k));
        }

        var root = new Call("sqrt", [a]);
        return new Call("phi", [new ListOf([a, q * root, -(q * root), .. others.Children]), new ListOf([root, -root, .. others.Children.Select(b => a * q / b)]), z, q]);
    }

    /// <summary>The integral from a to b is that from 0 to b, less that from 0 to a.</summary>
    private static Formula Jackson(ResolvedCall call)
    {
        var (integral, low, high, q) = ((Binder)call.Node, call["lo"], call["hi"], call["base"]);
        return low.Equals(Zero) ? FromZero(integral, high, q)
            : high.Equals(Zero) ? -FromZero(integral, low, q)
            : FromZero(integral, high, q) - FromZero(integral, low, q);
    }

    /// <summary>c(1 − q)·Σ f(cqᵏ)·qᵏ over k ≥ 0 up to a point c, and over all integers k with c = ±1 up to ±∞.</summary>
    private static Formula FromZero(Binder integral, Formula end, Formula q)
    {
        var k = Rewriting.Unused("k", integral);
        var (c, first) = end.Equals(Infinity) ? (One, -Infinity) : end.Equals(-Infinity) ? (-One, -Infinity) : (end, Zero);
        Formula Scaled(Formula x) => c.Equals(One) ? x : c * x;
        return Scaled(One - q) * Sum(k, first, integral.Body.Replace(integral.Variable, Scaled(q.Pow(k))) * q.Pow(k));
    }

    private static Box? TypesetVeryWellPoised(WrittenCall call) => call["others"] is not ListOf { Children.Count: var count } ? null : Box.Row(
        Box.Empty.Sub(Box.Digits($"{count + 3}")),
        Box.Letter("W").Sub(Box.Digits($"{count + 2}")),
        Box.Join([call.Compact("a"), call.Items("others"), call.Listed("base", "z")], ";").Within());

    private static Box TypesetJackson(WrittenCall call) => Box.Row(
        Box.Limits("∫", call.Compact("lo"), call.Compact("hi")), call.ClosedOperand("f"), Box.Space, Box.Word("d")
            .Sub(call.Compact("base")), call.Full("t"));
}
