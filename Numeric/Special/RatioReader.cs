using AsepProofs.Numeric.Balls;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Numeric.Special;

/// <summary>Reads the term of a sum as a sum of hypergeometric terms in its index, each with a ratio that tends to the unit circle.</summary>
internal sealed class RatioReader(Evaluator<Ball> evaluator, BallDomain domain, string index)
{
    private const int MostParts = 16;
    private const int HighestDegree = 48;

    private static readonly Formula One = Formula.Of(1);

    private BallPolynomial Unit => new(domain.One);

    /// <summary>The parts of the term, or null if it is no such sum.</summary>
    public List<(Formula Term, TermRatio Ratio)>? Parts(Formula term)
    {
        var parts = new List<(Formula, TermRatio)>();
        foreach (var part in Expanded(term).Take(MostParts + 1))
        {
            if (parts.Count == MostParts || Ratio(part) is not { } ratio || ratio.P.Degree != ratio.Q.Degree || !domain.IsOnUnitCircle(ratio.Z))
            {
                return null;
            }

            parts.Add((part, new(ratio.Z * ratio.Turn, ratio.P, ratio.Q)));
        }

        return parts;
    }

    private bool IsConstant(Formula formula) => !formula.FreeNames().Contains(index);

    private Ball? Constant(Formula formula) =>
        IsConstant(formula) && evaluator.Evaluate(formula) is (Value<Ball>.Exact or Value<Ball>.Scalar or Value<Ball>.Logarithm) and var value
            ? evaluator.Arithmetic.ToScalar(value)
            : null;

    private int? SmallInteger(Ball? x) => x is not null && domain.AsRational(x) is { IsInteger: true } n && n.Abs() <= HighestDegree ? (int)n.Numerator : null;

    /// <summary>The term multiplied out, but for the sums that are rational functions of the index.</summary>
    private IEnumerable<Formula> Expanded(Formula term) => term switch
    {
        _ when IsConstant(term) || Fraction(term) is not null => [term],
        Negation negation => Expanded(negation.Operand).Select(part => -part),
        Binary(Operation.Add, var a, var b) => Expanded(a).Concat(Expanded(b)),
        Binary(Operation.Subtract, var a, var b) => Expanded(a).Concat(Expanded(-b)),
        Binary(Operation.Multiply, var a, var b) => Expanded(a).SelectMany(_ => Expanded(b), (x, y) => x * y),
        Binary(Operation.Divide, var a, var b) => Expanded(a).Select(part => part / b),
        Call("sin" or "cos", _) => Expanded(Notations.WriteOut(term)),
        _ => [term],
    };

    /// <summary>A rational function of the index. Nothing is cancelled, so that each pole of a part of it stays a root.</summary>
    private (BallPolynomial Top, BallPolynomial Bottom)? Fraction(Formula formula)
    {
        (BallPolynomial Top, BallPolynomial Bottom)? fraction = formula switch
        {
            _ when IsConstant(formula) => Constant(formula) is { } value ? (new(value), Unit) : null,
            Symbol => (new(domain.One.RingZero, domain.One), Unit),
            Negation negation when Fraction(negation.Operand) is var (a, b) => (-a, b),
            Binary(Operation.Power, var x, var exponent) when SmallInteger(Constant(exponent)) is int n and not 0 && Fraction(x) is var (a, b)
                && Math.Max(a.Degree, b.Degree) * Math.Abs(n) <= HighestDegree => n > 0 ? (Power(a, n), Power(b, n)) : (Power(b, 1 - n), Power(a, -n) * b),
            Binary(var operation and not Operation.Power, var x, var y) when Fraction(x) is var (a, b) && Fraction(y) is var (c, d) => operation switch
            {
                Operation.Add => (a * d + c * b, b * d),
                Operation.Subtract => (a * d + -c * b, b * d),
                Operation.Multiply => (a * c, b * d),
                _ => (a * d * d, b * c * d),
            },
            _ => null,
        };
        return fraction is var (top, bottom) && Math.Max(top.Degree, bottom.Degree) <= HighestDegree ? fraction : null;
    }

    private BallPolynomial Power(BallPolynomial p, int n) => Enumerable.Repeat(p, n).Aggregate(Unit, (a, b) => a * b);

    private (Ball Offset, Ball Slope)? Linear(Formula formula) =>
        Fraction(formula) is ({ Degree: <= 1 } top, { Degree: 0, Leading: { MayBeZero: false } bottom }) ? (top[0] / bottom, top[1] / bottom) : null;

    private Quotient? Ratio(Formula term) => term switch
    {
        _ when IsConstant(term) => Constant(term) is null ? null : Geometric(domain.One),
        Negation negation => Ratio(negation.Operand),
        Binary(Operation.Multiply, var a, var b) => Times(Ratio(a), () => Ratio(b)),
        Binary(Operation.Divide, var a, var b) => Times(Ratio(a), () => Ratio(b)?.Inverse()),
        Binary(Operation.Power, var a, var b) when SmallInteger(Constant(b)) is int n and not 0 => Ratio(a) is { } ratio
            ? Enumerable.Repeat(n > 0 ? ratio : ratio.Inverse(), Math.Abs(n) - 1).Aggregate<Quotient, Quotient?>(n > 0 ? ratio : ratio.Inverse(), (x, y) => Times(x, () => y))
            : null,
        Binary(Operation.Power, var a, var b) when Constant(a) is { MayBeZero: false } x && Linear(b) is var (_, slope) =>
            domain.IsOnUnitCircle(x) && slope.IsReal && x.Raise(slope) is { Exact: null } turn ? Turning(turn) : Geometric(x.Raise(slope)),
        Call("exp", [var z]) when Linear(z) is var (_, slope) => slope.RealPart.IsZero ? Turning(slope.Exp()) : null,
        Call("Gamma", [var z]) => Gamma(z),
        Call("factorial", [var n]) => Gamma(n + One),
        Call("rising", [var a, var n]) => Times(Gamma(a + n), () => Gamma(a)?.Inverse()),
        Call("binom", [var n, var k]) when Linear(k) is (_, { Sign: >= 0 }) =>
            Times(Gamma(n + One), () => Times(Gamma(k + One), () => Gamma(n - k + One))?.Inverse()),
        _ when Fraction(term) is ({ Leading.MayBeZero: false } top, { Leading.MayBeZero: false } bottom) =>
            new(domain.One, domain.One, top.Monic().Next() * bottom.Monic(), top.Monic() * bottom.Monic().Next()),
        _ => null,
    };

    private Quotient Geometric(Ball z) => new(z, domain.One, Unit, Unit);

    private Quotient Turning(Ball turn) => new(domain.One, turn, Unit, Unit);

    private static Quotient? Times(Quotient? a, Func<Quotient?> second) =>
        a is not null && second() is { } b && a.Q.Degree + b.Q.Degree <= HighestDegree ? new(a.Z * b.Z, a.Turn * b.Turn, a.P * b.P, a.Q * b.Q) : null;

    /// <summary>Γ(c + mk) has the ratio (c + mk)ₘ, for an integer m.</summary>
    private Quotient? Gamma(Formula argument)
    {
        if (Linear(argument) is not var (c, slope) || SmallInteger(slope) is not int m)
        {
            return null;
        }

        var factors = BallPolynomial.WithShifts(Enumerable.Range(Math.Min(m, 0), Math.Abs(m)).Select(j => (c + j) / m), domain.One);
        var ratio = new Quotient(slope.Pow(Math.Abs(m)), domain.One, factors, Unit);
        return m < 0 ? ratio.Inverse() : ratio;
    }

    /// <summary>Z·Turn·P/Q with monic P and Q, where the turn is known to have modulus 1 although it is rounded.</summary>
    private sealed record Quotient(Ball Z, Ball Turn, BallPolynomial P, BallPolynomial Q)
    {
        public Quotient Inverse() => new(Z.Inverse(), Turn.Inverse(), Q, P);
    }
}
