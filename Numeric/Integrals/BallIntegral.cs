using AsepProofs.Numeric.Balls;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Numeric.Integrals;

/// <summary>One <c>integral</c> or <c>contour</c> in balls. It cuts the path into legs, with a ray for each singular or infinite end.</summary>
internal sealed class BallIntegral(Binder binder, Evaluator<Ball> evaluator, BallDomain domain)
{
    /// <summary>Where a parameter is a wide ball, halving the path further would not help.</summary>
    private const double ShortestWithWideParameters = 1.0 / 64;

    private const int MostBreaks = 64;

    private readonly IntegrandReader reader = new(evaluator, binder.Variable);
    private readonly Node variable = Node.Variable(domain.One);

    public Ball Value()
    {
        try
        {
            return binder.Name == "contour" ? RoundCircle() : OverInterval();
        }
        catch (UnboundedException failure) when (!domain.OnlyEncloses && !failure.Message.StartsWith("in ", StringComparison.Ordinal))
        {
            domain.Unbounded ??= domain.OnlyJudges ? binder : throw new UnboundedException($"in {binder.Abridged()}: {failure.Message}");
            return domain.One.Widened(new(1, 32), isReal: false);
        }
    }

    private Ball Sum(IEnumerable<Leg> legs)
    {
        var quadrature = new Quadrature(legs, domain.Precision);
        return domain.OnlyEncloses ? quadrature.Enclose(ShortestWithWideParameters) : domain.OnlyJudges ? quadrature.Enclose() : quadrature.Value();
    }

    /// <summary>∮ f dz/(2πi) is the mean of f·(z − centre) over the angle.</summary>
    private Ball RoundCircle()
    {
        var (centre, radius) = (reader.Constant(binder.Arguments[0]), reader.Constant(binder.Arguments[1]));
        if (!domain.OnlyEncloses && radius.Value is not { IsReal: true, Sign: > 0 })
        {
            throw new UndefinedException($"the radius must be real and positive, and is {BallText.Brief(radius.Value!, 6)}");
        }

        var turn = Node.Of(Op.Exp, variable.Number(ComplexRational.Of(0, 1, 1)) * variable);
        var z = centre + radius * turn;
        var g = reader.Integrand(binder.Body, z) * (radius * turn);
        if (!domain.OnlyEncloses && !domain.OnlyJudges && Trapezoid.Mean(g, turn, domain.Pi) is { } mean)
        {
            return mean;
        }

        // The halves meet on the line through the centre, where a singular point is most often a removable one.
        var pi = Node.Constant(domain.Pi, Rational.One);
        var upper = Segment(g, pi.Number(0), pi, z);
        return Trapezoid.HasRealCoefficients(g, turn)
            ? Sum(upper).RealPart / domain.Pi
            : Sum([.. Segment(g, -pi, pi.Number(0), z), .. upper]) / (2 * domain.Pi);
    }

    private Ball OverInterval()
    {
        var (low, high) = (End(binder.Arguments[0]), End(binder.Arguments[1]));
        var direction = low.Infinity != high.Infinity ? Math.Sign(high.Infinity - low.Infinity)
            : low.Infinity != 0 ? 0
            : (high.Point! - low.Point!) switch { { IsZero: true } => 0, { Value.Sign: < 0 } => -1, _ => 1 };
        if (direction == 0)
        {
            return domain.One.RingZero;
        }

        (low, high) = direction < 0 ? (high, low) : (low, high);
        var f = reader.Integrand(binder.Body, variable);
        var points = ((Node?[])[low.Point, .. Breaks(f, low.Point, high.Point), high.Point]).OfType<Node>().DefaultIfEmpty(f.Number(0)).ToList();
        var (legs, one) = (new List<Leg>(), f.Number(1));
        if (low.Point is null)
        {
            legs.Add(ToInfinity(f, points[0], -one));
            points.Insert(0, points[0] - one);
        }

        if (high.Point is null)
        {
            legs.Add(ToInfinity(f, points[^1], one));
            points.Add(points[^1] + one);
        }

        legs.AddRange(points.Zip(points.Skip(1)).SelectMany(ends => Segment(f, ends.First, ends.Second, variable)));
        return direction < 0 ? -Sum(legs) : Sum(legs);
    }

    /// <summary>A finite end, or the sign of an infinite one. An inner integral is continued to complex ends along the straight line.</summary>
    private (Node? Point, int Infinity) End(Formula bound)
    {
        if (evaluator.Evaluate(bound) is Value<Ball>.Infinity(var sign))
        {
            return (null, sign);
        }

        var point = reader.Constant(bound);
        return point.IsReal || domain.OnlyEncloses ? (point, 0)
            : throw new UndefinedException($"the bounds of an integral must be real, and {bound.Abridged()} is {BallText.Brief(point.Value!, 6)}");
    }

    /// <summary>The points inside the interval at which a linear divisor, or a linear argument of a function with a cut, is 0.</summary>
    private List<Node> Breaks(Node f, Node? low, Node? high)
    {
        static IEnumerable<Node> Vanishing(Node node, int depth) => node.Op switch
        {
            _ when depth > 8 => [],
            Op.Multiply => [.. Vanishing(node.Left!, depth + 1), .. Vanishing(node.Right!, depth + 1)],
            Op.IntegerPower or Op.Sin => Vanishing(node.Left!, depth + 1),
            Op.Log => [node.Left! - node.Number(1)],
            Op.Subtract when node is { Left.Op: Op.Exp, Right.IsOne: true } => [node.Left.Left!],
            Op.Subtract when node is { Left.IsOne: true, Right.Op: Op.Exp } => [node.Right.Left!],
            _ => [node],
        };

        bool IsBelow(Node? a, Node? b) => a is null || b is null || (b - a).Value is { IsReal: true, Sign: > 0 };
        var nodes = new Dictionary<Node, Node>();
        f.Fold((node, _, _) => node, nodes);
        var roots = new List<Node>();
        foreach (var part in nodes.Keys.Where(node => node.Op is Op.Inverse or Op.Power or Op.Log or Op.Abs).SelectMany(node => Vanishing(node.Left!, 0)))
        {
            if (roots.Count < MostBreaks && part.LinearIn(variable) is (var offset, { Value.MayBeZero: false } slope)
                && (slope.IsOne && part is { Op: Op.Subtract, Left.Op: Op.Variable } ? part.Right! : offset / -slope) is { IsReal: true } root
                && IsBelow(low, root) && IsBelow(root, high) && roots.TrueForAll(other => IsBelow(other, root) || IsBelow(root, other)))
            {
                roots.Insert(roots.Count(other => IsBelow(other, root)), root);
            }
        }

        return roots;
    }

    /// <summary>The legs from a to b: one if f is analytic at both ends, and otherwise one for each half.</summary>
    /// <param name="f">The integrand.</param>
    /// <param name="a">The start.</param>
    /// <param name="b">The end.</param>
    /// <param name="point">The variable of the formula, as a function of that of the integrand.</param>
    private IEnumerable<Leg> Segment(Node f, Node a, Node b, Node point)
    {
        var tape = new Tape(f, domain.Precision);
        bool IsRegular(Node end) => Enclosure.Of(end.Value!) is var x && tape.On(x.Centre, x.Radius).IsBounded;
        Leg Straight(Node from, Node width, Node weight)
        {
            var x = from + width * variable;
            return new(f.At(x) * weight, IsRay: false, v => Place(point.At(x), v));
        }

        var (isRegularAtA, isRegularAtB) = (IsRegular(a), IsRegular(b));
        if (isRegularAtA && isRegularAtB)
        {
            return [Straight(a, b - a, b - a)];
        }

        Leg Singular(Node end, Node width, int sign) =>
            ToEnd(f, near => f.Number(sign) * near.AtEnd(f, end, width), s => point.At(end + width * s), () => Text(point.At(end)));
        var half = (b - a) * f.Number(new Rational(1, 2));
        return [isRegularAtA ? Straight(a, half, half) : Singular(a, half, 1), isRegularAtB ? Straight(b, -half, half) : Singular(b, -half, -1)];
    }

    private Leg ToInfinity(Node f, Node start, Node direction) =>
        ToEnd(f, near => direction * near.AtInfinity(f, start, direction), s => start + direction / s, () => direction.IsOne ? "inf" : "-inf");

    /// <summary>The leg to a singular or infinite end: a short one if a root of the distance makes the end regular, and otherwise a ray.</summary>
    /// <param name="f">The integrand.</param>
    /// <param name="expand">Rewrites it.</param>
    /// <param name="point">The variable of the formula at a distance.</param>
    /// <param name="end">The end, for a message.</param>
    private Leg ToEnd(Node f, Func<EndExpansion, Node> expand, Func<Node, Node> point, Func<string> end)
    {
        foreach (var inRoot in EndExpansion.RootsFor(f).Select(root => new EndExpansion(domain.One, root)))
        {
            if (expand(inRoot) is var regular && new Tape(regular, domain.Precision).On(0, 0).IsBounded)
            {
                return new(regular, IsRay: false, v => Place(point(inRoot.Distance), v));
            }
        }

        var near = new EndExpansion(domain.One);
        return new(expand(near), IsRay: true, u => double.IsInfinity(u) ? $"{binder.Variable} = {end()}" : Place(point(near.Distance), u));
    }

    private string Place(Node point, double v) => $"{binder.Variable} = {Text(point.At(Node.Constant(Ball.Of(v, domain.Precision))))}";

    private static string Text(Node point) => BallText.Brief(point.Value!, 6);
}
