using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.FormalSeries;

/// <summary>
/// Estimates the order in t by which every part of a formula has shown itself: each term that is written out, the last factor
/// of a finite product, the last term of a finite sum. It only chooses how far to compare, so it ignores cancellation.
/// </summary>
internal sealed class VisibleOrder(Grading grading, Library library, IReadOnlyDictionary<string, Value<Rational>> integers)
{
    private const int MostSteps = 1_000_000;
    private const int MostFactors = 5_000;

    private static readonly Shape Plain = new(0, 0);

    private readonly Dictionary<string, Value<Rational>> integers = new(integers);
    private int steps;

    /// <summary>How many nodes it has looked at.</summary>
    public int Steps => steps;

    /// <summary>
    /// Values at which something may happen to the index k of a binder: the 13 in <c>k - 13</c>, <c>qp(q^(-k), 13)</c>,
    /// <c>floor(k/13)</c> or <c>sum(j, 0, 13, binom(k, j))</c>.
    /// </summary>
    public static IEnumerable<Formula> LandmarksOf(Binder binder)
    {
        bool HasIndex(Formula part) => part.FreeNames().Contains(binder.Variable);
        var inner = binder.Body.Nodes().OfType<Binder>().Select(range => range.Variable).Append(binder.Variable).ToList();
        return binder.Body.Nodes()
            .SelectMany(node => node switch
            {
                Binary(Operation.Subtract, Symbol k, var n) when k.Name == binder.Variable => [n],
                Binary(Operation.Subtract, var n, Symbol k) when k.Name == binder.Variable => [n],
                Call(_, [Binary(Operation.Divide, var k, var n)]) when node.Is(Traits.Piecewise) && HasIndex(k) => [n],
                Call call when HasIndex(call) => IndicesOf(call),
                Binder { Name: "sum" or "prod" } range when HasIndex(range.Body) => range.Arguments,
                _ => [],
            })
            .Where(n => !n.Nodes().Any(part => part is Call("inf", _)) && !n.FreeNames().Intersect(inner).Any());
    }

    /// <summary>The estimated valuation, and the order at which the last part shows.</summary>
    public (double First, double Last) Of(Formula formula) => Measure(formula) is var shape ? (shape.First, shape.Last) : default;

    /// <summary>The arguments of a call that count something. A binomial also ends at its upper one.</summary>
    private static IEnumerable<Formula> IndicesOf(Call call) => call is ("binom", _) ? call.Children
        : Library.Standard.Of(call) is { } builtin ? builtin.Indices.Select(name => builtin.Signature.Argument(call, name))
        : [];

    private static Shape Sum(IEnumerable<Shape> terms) =>
        terms.ToList() is [_, ..] all ? new(all.Min(term => term.First), all.Max(term => term.Last) - all.Min(term => term.First)) : Plain;

    private IEnumerable<double> Landmarks(Binder binder) =>
        LandmarksOf(binder).Where(n => n.FreeNames().All(integers.ContainsKey)).Select(Number).Where(n => n > 1).Select(n => Math.Floor(n) + 1);

    private Shape Measure(Formula formula) => ++steps > MostSteps ? throw new BudgetException("its sums are nested too deeply") : formula switch
    {
        Symbol symbol => new(integers.ContainsKey(symbol.Name) ? 0 : grading[symbol.Name], 0),
        Binary(Operation.Add or Operation.Subtract, var a, var b) => Sum([Measure(a), Measure(b)]),
        Binary(Operation.Multiply, var a, var b) => Measure(a).Times(Measure(b)),
        Binary(Operation.Divide, var a, var b) => Measure(a).Times(Measure(b).Power(-1)),
        Binary(Operation.Power, var a, var n) => Measure(a) is var shape && shape.First != 0 ? shape.Power(Number(n)) : shape,
        Call("qp", [var a, var n, var q]) => Pochhammer(Measure(a), Number(n), Measure(q)),
        Call("qbinom", [var n, var k, var q]) when Measure(q) is var step => new(0, Math.Abs(step.First) * Math.Max(Math.Abs(Number(k)), Math.Abs(Number(n) - Number(k))) + step.Depth),
        Binder { Name: "sum" } sum => Sum(Probe(sum)),
        Binder { Name: "prod" } product => Probe(product).Aggregate(Plain, (a, b) => a.Times(b)),
        Binder other => new(0, other.Nodes().OfType<Number>().Select(number => number.Value.ToDouble()).DefaultIfEmpty().Max()),
        Negation or ListOf => Sum(formula.Children.Select(Measure)),
        _ => Summands.WriteOut(formula) is { } sum ? Measure(sum) : Sum(formula.Children.Select(Measure).Append(Plain)),
    };

    private static Shape Pochhammer(Shape a, double n, Shape q)
    {
        double Negative(double v) => v >= 0 ? 0 : v * (q.First - v) / (2 * q.First);

        var end = double.IsInfinity(n) ? a.First + q.First : a.First + n * q.First;
        var first = q.First > 0 ? Negative(a.First) - (double.IsInfinity(n) ? 0 : Negative(end)) : double.IsInfinity(n) ? 0 : n * Math.Min(0, a.First);
        return n == 0 ? Plain : new(first, Math.Max(Math.Abs(a.First), Math.Abs(end)) + Math.Max(a.Depth, q.Depth));
    }

    /// <summary>The terms near the ends, near 0 and at the landmarks, with the first that a finite sum leaves out; all the factors of a finite product.</summary>
    private List<Shape> Probe(Binder binder)
    {
        var (low, high) = (Number(binder.Arguments[0]), Number(binder.Arguments[1]));
        var margin = binder.Name == "sum" ? 1 : 0;
        double[] ends = binder.Name == "prod" && high - low < MostFactors ? [.. Enumerable.Range(0, (int)Math.Max(0, high - low + 1)).Select(i => low + i)]
            : [low, low + 1, high - 1, high, high + margin, .. low < 0 && high > 0 ? (double[])[low - margin, -1, 0, 1] : []];
        var outer = integers.GetValueOrDefault(binder.Variable);
        var shapes = ends.Concat(Landmarks(binder).ToList()).Where(k => double.IsFinite(k) && k >= low - margin && k <= high + margin).Distinct().Select(k =>
        {
            integers[binder.Variable] = new Value<Rational>.Exact((long)k);
            return Measure(binder.Body);
        }).ToList();
        integers.Remove(binder.Variable);
        if (outer is not null)
        {
            integers[binder.Variable] = outer;
        }

        return shapes;
    }

    private double Number(Formula index)
    {
        var evaluator = new Evaluator<Rational>(library, new RationalDomain(), integers);
        return index.FreeNames().Any(name => !integers.ContainsKey(name)) ? throw new NotEvaluableException($"{index} is not known to be an integer")
            : evaluator.Evaluate(index) is Value<Rational>.Infinity(var sign) ? sign * double.PositiveInfinity
            : evaluator.Scalar(index).ToDouble();
    }

    /// <summary>A series that starts at t^First and whose last part shows Depth orders later.</summary>
    private readonly record struct Shape(double First, double Depth)
    {
        public double Last => First + Depth;

        public Shape Times(Shape other) => new(First + other.First, Math.Max(Depth, other.Depth));

        public Shape Power(double n) => this with { First = n * First };
    }
}
