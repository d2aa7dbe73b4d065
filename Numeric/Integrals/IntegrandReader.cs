using AsepProofs.Numeric.Balls;
using AsepProofs.Numeric.QSeries;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Numeric.Integrals;

/// <summary>Reads the formulas of one integral as <see cref="Node"/>s.</summary>
/// <param name="evaluator">Gives the parts that do not hold the variable.</param>
/// <param name="variable">The variable of integration.</param>
internal sealed class IntegrandReader(Evaluator<Ball> evaluator, string variable)
{
    private const int MostWrittenOut = 500;

    private static readonly Formula One = Formula.Of(1);

    private readonly Dictionary<Formula, Node> constants = [];
    private readonly Dictionary<Formula, Node> functions = [];

    private Node Point { get; set; } = Node.Variable(evaluator.Domain.One);

    /// <summary>The same formula gives the same ball, so that a bound cancels exactly against itself in the integrand.</summary>
    public Node Constant(Formula formula) =>
        constants.TryGetValue(formula, out var node) ? node : constants[formula] = Node.Constant(evaluator.Scalar(formula), OverPi(formula));

    /// <summary>The integrand, where its variable stands for <paramref name="point"/>.</summary>
    public Node Integrand(Formula body, Node point)
    {
        Point = point;
        functions.Clear();
        return CommonFactors.Cancel(Read(body), point);
    }

    private static bool IsPiAlone(Formula formula) => formula switch
    {
        Call("pi", _) => true,
        Negation or Binary { Operation: Operation.Add or Operation.Subtract } => formula.Children.All(IsPiAlone),
        Binary(Operation.Multiply, var a, var b) => (IsPiAlone(a) && !HasPi(b)) || (IsPiAlone(b) && !HasPi(a)),
        Binary(Operation.Divide, var a, var b) => IsPiAlone(a) && !HasPi(b),
        _ => false,
    };

    private static bool HasPi(Formula formula) => formula.Nodes().Any(node => node is Call("pi", _));

    /// <summary>A balanced tree, so that a long sum is no deep one.</summary>
    private static Node Combine(Op op, ReadOnlySpan<Node> parts) =>
        parts.Length == 1 ? parts[0] : Node.Of(op, Combine(op, parts[..(parts.Length / 2)]), Combine(op, parts[(parts.Length / 2)..]));

    /// <summary>The factors of a product, where e^(a + b) has two.</summary>
    private static IEnumerable<Formula> Factors(Formula formula) => formula switch
    {
        Binary(Operation.Multiply, var a, var b) => Factors(a).Concat(Factors(b)),
        Binary(Operation.Divide, var a, var b) => Factors(a).Concat(Factors(b).Select(factor => One / factor)),
        Call("exp", [Binary(Operation.Add, var a, var b)]) => Factors(formula.With([a])).Concat(Factors(formula.With([b]))),
        Call("exp", [Binary(Operation.Subtract, var a, var b)]) => Factors(formula.With([a + -b])),
        Call("exp", [Negation { Operand: Binary(Operation.Add, var a, var b) }]) => Factors(formula.With([-a + -b])),
        _ => [formula],
    };

    /// <summary>An inner integral with the factors that do not hold its variable in front, where their growth can be read.</summary>
    private static Formula? Separated(Binder inner)
    {
        var factors = Factors(inner.Body).ToLookup(factor => factor.FreeNames().Contains(inner.Variable));
        var inside = inner.With([.. inner.Arguments, factors[true].Aggregate(One, (a, b) => a * b)]);
        return factors[false].Any(factor => factor.FreeNames().Count > 0) ? factors[false].Aggregate(inside, (a, b) => a * b) : null;
    }

    private ComplexRational? OverPi(Formula formula) =>
        IsPiAlone(formula) ? evaluator.Scalar(formula.Rewrite(node => node is Call("pi", _) ? One : node)).Exact : null;

    private bool IsConstant(Formula formula) => !formula.FreeNames().Contains(variable);

    private int? Integer(Formula formula) => IsConstant(formula) ? evaluator.Arithmetic.AsInteger(evaluator.Evaluate(formula)) : null;

    private Node Read(Formula formula) =>
        IsConstant(formula) ? Constant(formula) : functions.TryGetValue(formula, out var node) ? node : functions[formula] = Varying(formula);

    private Node Varying(Formula formula)
    {
        evaluator.Domain.One.Precision.Spend(4);
        return formula switch
        {
            Symbol => Point,
            Negation negation => -Read(negation.Operand),
            Binary(Operation.Add, var a, var b) => Read(a) + Read(b),
            Binary(Operation.Subtract, var a, var b) => Read(a) - Read(b),
            Binary(Operation.Multiply, var a, var b) => Read(a) * Read(b),
            Binary(Operation.Divide, var a, var b) => Read(a) * Reciprocal(b),
            Binary(_, Call("abs", [var z]), var n) when Integer(n) is int even && even % 2 == 0 => Norm(Read(z)).Pow(Point.Number(even / 2)),
            Binary(_, var a, var b) => Read(a).Pow(Read(b)),
            Call("sqrt", [var z]) => Root(Read(z)),
            Call("exp", [var z]) => Node.Of(Op.Exp, Read(z)),
            Call("log", [var z]) => Node.Of(Op.Log, Read(z)),
            Call("sin", [var z]) => Node.Of(Op.Sin, Read(z)),
            Call("cos", [var z]) => Node.Of(Op.Cos, Read(z)),
            Call("conj", [var z]) => Read(z).Conjugate(),
            Call("abs", [var z]) => Read(z).IsReal ? Node.Of(Op.Abs, Read(z)) : Root(Norm(Read(z))),
            Call("Gamma", _) => Node.Of(Op.Inverse, Reciprocal(formula)),
            Call("qp", [var a, Call("inf", _), var q]) when IsConstant(q) => InfiniteProduct(Read(a), Constant(q)),
            Call("qp", [var a, var n, var q]) when Integer(n) is >= 0 and <= MostWrittenOut and var count =>
                Range(Op.Multiply, 0, count - 1, k => One - a * q.Pow(k)),
            Call("qp", [var a, var n, var q]) when Integer(n) is null && IsConstant(q) =>
                InfiniteProduct(Read(a), Constant(q)) / InfiniteProduct(Read(a * q.Pow(n)), Constant(q)),
            Binder { Name: "sum" or "prod", Arguments: [var lo, var hi] } range
                when Integer(lo) is int first && Integer(hi) is int last && last - first < MostWrittenOut =>
                Range(range.Name == "sum" ? Op.Add : Op.Multiply, first, last, k => range.Body.Replace(range.Variable, k)),
            Binder { Name: "integral" or "contour" } inner when Separated(inner) is { } product => Read(product),
            _ => Foreign(formula),
        };
    }

    /// <summary>1/Γ has no poles, so a product that holds Γ is inverted factor by factor.</summary>
    private Node Reciprocal(Formula formula) => formula switch
    {
        _ when IsConstant(formula) => Constant(One / formula),
        Call("Gamma", [var z]) => Node.Of(Op.ReciprocalGamma, Read(z)),
        Binary(Operation.Multiply, var a, var b) when formula.Nodes().Any(node => node is Call("Gamma", _)) => Reciprocal(a) * Reciprocal(b),
        _ => Node.Of(Op.Inverse, Read(formula)),
    };

    private static Node Norm(Node z) => Node.Of(Op.Real, z * z.Conjugate());

    private static Node Root(Node z) => z.Pow(z.Number(new Rational(1, 2)));

    private static Node InfiniteProduct(Node a, Node q)
    {
        Convergence.RequireBase(q.Value!);
        return Node.Of(Op.Pochhammer, a, q);
    }

    private Node Range(Op op, int first, int last, Func<Formula, Formula> term) => last < first
        ? Point.Number(op == Op.Add ? 0 : 1)
        : Combine(op, [.. Enumerable.Range(first, last - first + 1).Select(k => Read(term(Formula.Of(k))))]);

    private Node Foreign(Formula formula) => ForeignFunction.NotAnalytic(formula, [variable]) is { } part
        ? throw new UnboundedException($"no bound is known for an integral of {part.Abridged()}, which is not known to be analytic")
        : Node.Call(new(formula, variable, evaluator), Point);
}
