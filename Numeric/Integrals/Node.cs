using AsepProofs.Numeric.Balls;
using AsepProofs.Symbolic;

namespace AsepProofs.Numeric.Integrals;

/// <summary>
/// An integrand, or a part of one, as a function of one real variable. All else in it is a number, and is worked out as it is built.
/// </summary>
internal sealed class Node : IEquatable<Node>
{
    private readonly int hash;
    private readonly Ball one;

    private Node(Op op, Ball one, Node? left = null, Node? right = null, Ball? value = null, ForeignFunction? foreign = null)
    {
        (Op, this.one, Left, Right, Value, Foreign) = (op, one, left, right, value, foreign);
        hash = HashCode.Combine(op, left, right, value, foreign);
        IsReal = value?.IsReal ?? (op == Op.Real || (foreign is null && left?.IsReal != false && right?.IsReal != false));
    }

    public Op Op { get; }

    public Node? Left { get; }

    /// <summary>The second operand. That of a power or a q-Pochhammer symbol is a constant.</summary>
    public Node? Right { get; }

    /// <summary>The number, if it is a constant.</summary>
    public Ball? Value { get; }

    public ForeignFunction? Foreign { get; }

    /// <summary>A constant over π, if that is known to be a fraction. No ball could show that sin π is 0.</summary>
    public ComplexRational? OverPi { get; private init; }

    /// <summary>Whether it is known to be real wherever it meets no cut.</summary>
    public bool IsReal { get; }

    public bool IsZero => Value is { IsZero: true };

    public bool IsOne => Value is { IsOne: true };

    public static Node operator +(Node a, Node b) => Of(Op.Add, a, b);

    public static Node operator -(Node a, Node b) => Of(Op.Subtract, a, b);

    public static Node operator -(Node a) => a.Number(-1) * a;

    public static Node operator *(Node a, Node b) => Of(Op.Multiply, a, b);

    public static Node operator /(Node a, Node b) => a * Of(Op.Inverse, b);

    public static Node Variable(Ball one) => new(Op.Variable, one);

    public static Node Constant(Ball value, ComplexRational? overPi = null) => new(Op.Constant, value, value: value) { OverPi = overPi };

    public static Node Call(ForeignFunction function, Node argument) => new(Op.Foreign, argument.one, argument, foreign: function);

    public static Node Of(Op op, Node a, Node? b = null) => op switch
    {
        Op.Add when a.IsZero => b!,
        Op.Add or Op.Subtract when b!.IsZero => a,
        Op.Subtract when a.Value is not null && a.Equals(b) => a.Number(0),
        Op.Multiply when a.IsZero || b!.IsOne => a,
        Op.Multiply when a.IsOne || b!.IsZero => b!,
        Op.IntegerPower when b!.IsOne => a,
        Op.Inverse when a is { Op: Op.Inverse, Left.Op: Op.ReciprocalGamma } => a.Left,
        _ when a.Value is not null && b is null or { Value: not null } => Folded(op, a, b),
        _ => new(op, a.one, a, b),
    };

    public Node Number(Rational value) => Constant(one.Constant(value));

    public Node Number(ComplexRational value) => Constant(new(value, one.Precision));

    /// <summary>The principal power.</summary>
    public Node Pow(Node exponent) => exponent.Value?.Exact switch
    {
        { IsZero: true } => Number(1),
        { Im.IsZero: true, Denominator.IsOne: true, BitLength: < 40, Re.Sign: var sign } =>
            sign > 0 ? Of(Op.IntegerPower, this, exponent) : Of(Op.Inverse, this).Pow(-exponent),
        _ => exponent.Value is null ? Of(Op.Exp, exponent * Of(Op.Log, this)) : Of(Op.Power, this, exponent),
    };

    /// <summary>The same operation on other operands.</summary>
    public Node With(Node left, Node? right) => Foreign is null ? Of(Op, left, right) : Call(Foreign, left);

    /// <summary>Works a result out for each node from those of its operands, once for each.</summary>
    public T Fold<T>(Func<Node, T?, T?, T> rule, Dictionary<Node, T>? known = null) where T : class
    {
        known ??= [];
        return known.TryGetValue(this, out var result) ? result : known[this] = rule(this, Left?.Fold(rule, known), Right?.Fold(rule, known));
    }

    /// <summary>With something else in place of the variable.</summary>
    public Node At(Node point) => Fold<Node>((node, left, right) => node.Op == Op.Variable ? point : left is null ? node : node.With(left, right));

    /// <summary>The analytic function that is the complex conjugate of this one on the real axis.</summary>
    public Node Conjugate() => Fold<Node>((node, left, right) =>
        node.IsReal ? node
        : node.Value is { } value ? Constant(value.Conjugate(), node.OverPi is { } c ? ComplexRational.Of(c.Re, -c.Im, c.Denominator) : null)
        : node.Foreign is { } function ? Call(function.Mirrored(), left!)
        : node.With(left!, right));

    /// <summary>The constants of offset + slope·x, if this is such a function of the node x.</summary>
    public (Node Offset, Node Slope)? LinearIn(Node x) => this switch
    {
        { Value: not null } => (this, Number(0)),
        _ when Equals(x) => (Number(0), Number(1)),
        { Op: Op.Add or Op.Subtract } when Left!.LinearIn(x) is var (a, b) && Right!.LinearIn(x) is var (c, d) => (Of(Op, a, c), Of(Op, b, d)),
        { Op: Op.Multiply, Left.Value: not null } when Right!.LinearIn(x) is var (a, b) => (Left * a, Left * b),
        { Op: Op.Multiply, Right.Value: not null } when Left!.LinearIn(x) is var (a, b) => (Right * a, Right * b),
        _ => null,
    };

    public bool Equals(Node? other) => ReferenceEquals(this, other) || (
        other is not null && hash == other.hash && Op == other.Op && Foreign == other.Foreign
        && Equals(Value, other.Value) && Equals(Left, other.Left) && Equals(Right, other.Right));

    public override bool Equals(object? obj) => Equals(obj as Node);

    public override int GetHashCode() => hash;

    private static Node Folded(Op op, Node a, Node? b)
    {
        var overPi = (op, a.OverPi, b?.OverPi) switch
        {
            (Op.Add, { } x, { } y) => x + y,
            (Op.Subtract, { } x, { } y) => x + -y,
            (Op.Subtract, null, { } y) when a.IsZero => -y,
            (Op.Multiply, { } x, null) when b!.Value!.Exact is { } factor => x * factor,
            (Op.Multiply, null, { } y) when a.Value!.Exact is { } factor => y * factor,
            _ => null,
        };
        return overPi is { IsZero: true } ? a.Number(0) : AtQuarterTurn(op, a) ?? Constant(op.At(a.Value!, b?.Value), overPi);
    }

    /// <summary>sin x, cos x or e^(ix), exactly, if x is a multiple of π/2.</summary>
    private static Node? AtQuarterTurn(Op op, Node a)
    {
        var turns = a.OverPi is { } c && op is Op.Exp or Op.Sin or Op.Cos ? c * (op == Op.Exp ? ComplexRational.Of(0, -2, 1) : (Rational)2) : null;
        if (turns is not { Im.IsZero: true, Denominator.IsOne: true })
        {
            return null;
        }

        var (cos, sin) = (int)(turns.Re & 3) switch { 0 => (1, 0), 1 => (0, 1), 2 => (-1, 0), _ => (0, -1) };
        return op == Op.Exp ? a.Number(ComplexRational.Of(cos, sin, 1)) : a.Number(op == Op.Sin ? sin : cos);
    }
}
