using AsepProofs.Numeric.Balls;
using AsepProofs.Symbolic;

namespace AsepProofs.Numeric.Integrals;

/// <summary>
/// Rewrites an integrand near a singular or infinite end, at the distance s = e^(−u) or 1/s, with the powers of s taken out.
/// The result equals it for real u. As a function of u it has no branch point at the end, and loses no digits there.
/// </summary>
internal sealed class EndExpansion
{
    private const int FarthestPole = 50;
    private const int HighestRoot = 12;

    private readonly Node variable;
    private readonly Node u;
    private readonly Ball zero;
    private readonly int? root;

    /// <param name="one">The number 1.</param>
    /// <param name="root">If it is an m, the result is instead a function of v = s^(1/m), to be integrated from 0 to 1.</param>
    public EndExpansion(Ball one, int? root = null)
    {
        (variable, zero, this.root) = (Node.Variable(one), one.RingZero, root);
        u = root is int m ? variable.Number(-m) * Node.Of(Op.Log, variable) : variable;
    }

    /// <summary>The distance s.</summary>
    public Node Distance => Whole(new(zero.RingOne, u.Number(1)));

    /// <summary>The divisors of the common denominator of the exponents, if that is small. In such a root of s, an algebraic end is regular.</summary>
    public static IEnumerable<int> RootsFor(Node f)
    {
        var nodes = new Dictionary<Node, Node>();
        f.Fold((node, _, _) => node, nodes);
        var exponents = nodes.Keys.Where(node => node.Op == Op.Power).Select(node => node.Right!.Value!.Exact).ToList();
        var common = Enumerable.Range(1, HighestRoot).FirstOrDefault(m => exponents.TrueForAll(p => p is { Im.IsZero: true } && m % p.Denominator == 0));
        return Enumerable.Range(1, common).Where(m => common % m == 0);
    }

    /// <summary>The integrand in u from 0 to ∞ that gives the integral of f from end to end + width.</summary>
    public Node AtEnd(Node f, Node end, Node width) => Integrand(f, Near(end, new(zero.RingOne, width)), width, power: 1);

    /// <summary>The same for the integral from start + direction on to infinity, where the direction is ±1.</summary>
    public Node AtInfinity(Node f, Node start, Node direction) =>
        Integrand(f, Add(Op.Add, Constant(start), Pure(new(-zero.RingOne, direction))), direction, power: -1);

    private static Term Times(Term a, Term b) => new(a.Order + b.Order, a.Factor * b.Factor);

    private static Term Times(Term a, Node factor) => a with { Factor = a.Factor * factor };

    private Node Integrand(Node f, Germ x, Node width, int power)
    {
        var lead = Lead(f.Fold<Germ>((node, a, b) => node.Op == Op.Variable ? x : a is null ? Constant(node) : Apply(node, a, b)));
        var term = new Term(lead.Order + power, lead.Factor * width);
        return Whole(root is int m ? Times(term, new Term(zero.Constant(new(-1, m)), u.Number(m))) : term);
    }

    private Germ Apply(Node node, Germ a, Germ? b) => node.Op switch
    {
        Op.Add or Op.Subtract => Add(node.Op, a, b!),
        Op.Multiply => Multiply(a, b!),
        Op.Inverse => Inverse(a),
        Op.IntegerPower => IntegerPower(a, (long)b!.Limit.Value!.Exact!.Re),
        Op.Power => Power(a, b!.Limit),
        Op.Log => Log(a),
        Op.Exp when a.Converges => Exp(a),
        Op.Sin or Op.Cos when a.Converges => Circular(node.Op, a),
        Op.Abs when a.Limit.IsZero => Pure(a.Rest with { Factor = Node.Of(Op.Abs, a.Rest.Factor) }),
        Op.Real => new(Node.Of(Op.Real, a.Limit), a.Rest with { Factor = Node.Of(Op.Real, a.Rest.Factor) }, Node.Of(Op.Real, a.Whole)),
        Op.Pochhammer when a.Limit.IsOne =>
            Multiply(Add(Op.Subtract, Constant(a.Limit), a), Opaque(node.With(a.Whole * b!.Limit, b.Limit))),
        Op.ReciprocalGamma when a.Converges && a.Limit.Value!.Exact is { Im.IsZero: true, Denominator.IsOne: true, Re: { Sign: <= 0 } n }
            && n >= -FarthestPole => NearZeroOfGamma(a, 1 - (int)n),
        _ => Opaque(node.With(a.Whole, b?.Whole)),
    };

    private Germ Constant(Node value) => new(value, new(zero, u.Number(0)), value);

    private Germ Pure(Term term) => new(u.Number(0), term, Whole(term));

    private Germ Opaque(Node node) => Pure(new(zero, node));

    /// <summary>limit + rest, with a formula for the whole that is used unless the limit is 0.</summary>
    private Germ Near(Node limit, Term rest, Node? whole = null) => limit.IsZero ? Pure(rest) : new(limit, rest, whole ?? limit + Whole(rest));

    private Node Whole(Term term) => term.Factor * (
        root is int m ? variable.Pow(Node.Constant(m * term.Order))
        : term.Order.Exact is { Denominator.IsOne: true } ? Node.Of(Op.Exp, u).Pow(Node.Constant(-term.Order))
        : Node.Of(Op.Exp, Node.Constant(-term.Order) * u));

    private Term Lead(Germ a) => a.Limit.IsZero ? a.Rest : new(zero, a.Whole);

    private Term Sum(Op op, Term a, Term b)
    {
        var order = a.Factor.IsZero || (!b.Factor.IsZero && (b.Order - a.Order).Sign < 0) ? b.Order : a.Order;
        Node Relative(Term term) => term.Order.Equals(order) ? term.Factor : Whole(term with { Order = term.Order - order });
        return new(order, Node.Of(op, Relative(a), Relative(b)));
    }

    private Germ Add(Op op, Germ a, Germ b)
    {
        var whole = Node.Of(op, a.Whole, b.Whole);
        if (!a.Converges || !b.Converges)
        {
            return Pure(Sum(op, Lead(a), Lead(b))) with { Whole = whole };
        }

        var limit = Node.Of(op, a.Limit, b.Limit);
        var nearlyCancels = limit.Value!.Upper < a.Limit.Value!.Upper.ScaleB(-10);
        return Near(limit, Sum(op, a.Rest, b.Rest), nearlyCancels ? null : whole);
    }

    /// <summary>(c + x)·b = c·d + (x·b + c·y), where b = d + y.</summary>
    private Germ Multiply(Germ a, Germ b)
    {
        var whole = a.Whole * b.Whole;
        if (!a.Limit.IsZero && !b.Limit.IsZero)
        {
            return Near(a.Limit * b.Limit, Sum(Op.Add, Times(a.Rest, b.Whole), Times(b.Rest, a.Limit)), whole);
        }

        // A factor that grows must cancel against one that falls, or neither could be bounded.
        var product = Pure(Times(Lead(a), Lead(b)));
        return a.Converges == b.Converges || a.IsConstant || b.IsConstant ? product with { Whole = whole } : product;
    }

    /// <summary>1/(c + x) = 1/c − x/(c·(c + x)).</summary>
    private Germ Inverse(Germ a)
    {
        if (a.Limit.IsZero)
        {
            return Pure(new(-a.Rest.Order, Node.Of(Op.Inverse, a.Rest.Factor)));
        }

        var whole = Node.Of(Op.Inverse, a.Whole);
        return a.Limit.Value!.MayBeZero ? Opaque(whole) : Near(Node.Of(Op.Inverse, a.Limit), Times(a.Rest, -whole / a.Limit), whole);
    }

    private Germ IntegerPower(Germ a, long n) =>
        n == 1 ? a : n % 2 == 1 ? Multiply(a, IntegerPower(a, n - 1)) : IntegerPower(Multiply(a, a), n / 2);

    /// <summary>(s^p·g)^a = s^(pa)·g^a for real p. The imaginary part of pa only turns the factor.</summary>
    private Germ Power(Germ a, Node exponent)
    {
        if (a.Limit.IsZero)
        {
            var order = a.Rest.Order * exponent.Value!;
            var turn = Node.Of(Op.Exp, u.Number(ComplexRational.Of(0, -1, 1)) * Node.Constant(order.ImaginaryPart) * u);
            return Pure(new(order.RealPart, turn * a.Rest.Factor.Pow(exponent)));
        }

        var whole = a.Whole.Pow(exponent);
        return a.HasPositiveLimit ? Near(a.Limit.Pow(exponent), Exp(Multiply(Log(a), Constant(exponent))).Rest, whole) : Opaque(whole);
    }

    private Germ Log(Germ a)
    {
        if (a.Limit.IsZero)
        {
            return Opaque(Node.Of(Op.Log, a.Rest.Factor) - Node.Constant(a.Rest.Order) * u);
        }

        if (!a.HasPositiveLimit)
        {
            return Opaque(Node.Of(Op.Log, a.Whole));
        }

        var relative = Times(a.Rest, Node.Of(Op.Inverse, a.Limit));
        return Near(Node.Of(Op.Log, a.Limit), Times(relative, Node.Of(Op.LogQuotient, Whole(relative))), Node.Of(Op.Log, a.Whole));
    }

    private Germ Exp(Germ a)
    {
        var limit = Node.Of(Op.Exp, a.Limit);
        return Near(limit, Times(a.Rest, limit * Node.Of(Op.ExpQuotient, Whole(a.Rest))), Node.Of(Op.Exp, a.Whole));
    }

    /// <summary>f(c + x) = f(c) + f′(c)·sin x − 2f(c)·sin²(x/2).</summary>
    private Germ Circular(Op op, Germ a)
    {
        var (limit, slope) = (Node.Of(op, a.Limit), op == Op.Sin ? Node.Of(Op.Cos, a.Limit) : -Node.Of(Op.Sin, a.Limit));
        Term Sine(Term x) => Times(x, Node.Of(Op.SinQuotient, Whole(x)));
        var half = Sine(Times(a.Rest, u.Number(new Rational(1, 2))));
        var rest = Sum(Op.Subtract, Times(Sine(a.Rest), slope), Times(Times(half, half), u.Number(2) * limit));
        return Near(limit, rest, Node.Of(op, a.Whole));
    }

    /// <summary>1/Γ(z) = z(z + 1)…(z + n − 1)/Γ(z + n).</summary>
    private Germ NearZeroOfGamma(Germ z, int n) => Enumerable.Range(0, n).Aggregate(
        Opaque(Node.Of(Op.ReciprocalGamma, z.Whole + u.Number(n))), (product, k) => Multiply(product, Add(Op.Add, z, Constant(u.Number(k)))));

    /// <summary>s^Order·Factor, with a real order.</summary>
    private sealed record Term(Ball Order, Node Factor);

    /// <summary>A function as a constant plus a term, whose order is positive unless the constant is 0; and as one formula.</summary>
    private sealed record Germ(Node Limit, Term Rest, Node Whole)
    {
        public bool IsConstant => Rest.Factor.IsZero;

        public bool Converges => IsConstant || Rest.Order.Sign > 0;

        public bool HasPositiveLimit => Limit.Value is { IsReal: true, Sign: > 0 };
    }
}
