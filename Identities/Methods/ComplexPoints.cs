using AsepProofs.Identities.Problems;
using AsepProofs.Numeric.Balls;
using AsepProofs.Numeric.Kernels;
using AsepProofs.Numeric.Sampling;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using Point = System.Collections.Generic.Dictionary<string, AsepProofs.Numeric.Balls.ComplexRational>;

namespace AsepProofs.Identities.Methods;

/// <summary>What kind of point to draw.</summary>
/// <param name="LeastQ">The least |q| to start from.</param>
/// <param name="MostQ">The greatest.</param>
/// <param name="Size">The greatest modulus of any other variable to start from.</param>
/// <param name="IsAtEdge">Whether one variable is then pushed towards the edge of the region.</param>
internal sealed record PointStyle(double LeastQ, double MostQ, double Size, bool IsAtEdge = false)
{
    /// <summary>The cheapest kind.</summary>
    public static PointStyle Tame { get; } = new(0.2, 0.5, 0.6);

    /// <summary>The same, with q outside the unit circle.</summary>
    public PointStyle WithLargeQ() => this with { LeastQ = 1.05, MostQ = 3 };
}

/// <summary>
/// Random points of a region, with small complex fractions as coordinates. A draw that misses the region is moved, one variable
/// at a time and in steps of every size, so as to miss it by less. That finds thin, coupled and distant regions too.
/// </summary>
internal sealed class ComplexPoints
{
    private const int MostMoves = 1_500;
    private const int MovesBeforeRestart = 500;
    private const int MostForcedMoves = 1_000;
    private const int MostRepairs = 30;
    private const int DeepDraws = 8;
    private const double Priority = 1e5;

    /// <summary>A miss of more bits than this is met with a leap of that size.</summary>
    private const int FarMiss = 40;

    /// <summary>A longer coordinate may not fit a double.</summary>
    private const int LongestNudged = 400;

    private static readonly Formula AbsQ = new Call("abs", [new Symbol("q")]);
    private static readonly int[] Denominators = [11, 13, 17, 19, 23, 29, 31, 37];

    private readonly IReadOnlyList<string> names;
    private readonly HashSet<string> real;
    private readonly List<PointCondition> conditions;

    /// <param name="problem">A variable or free function that its relation or its conditions put in order, outside <c>abs</c>, is real. So is one in a bound of an integral.</param>
    /// <param name="isInsideUnitDisc">Whether 0 &lt; |q| &lt; 1 is understood.</param>
    /// <param name="functions">Its free functions, whose coordinates are part of a point.</param>
    public ComplexPoints(Problem problem, bool isInsideUnitDisc, FreeFunctions functions)
    {
        var region = problem.Region;
        (names, Functions) = ([.. region.Continuous, .. functions.Coordinates], functions);
        var stated = region.Conditions.Where(condition => !region.IsOnIntegers(condition)).ToList();
        real = [.. stated.Append(problem.Comparison).Where(c => c.Relation is not (Relation.Equal or Relation.NotEqual)).SelectMany(c => Compared(c.Left).Concat(Compared(c.Right)))];
        real.UnionWith(problem.Comparison.Nodes().SelectMany(IntegralBuiltins.RealArguments).SelectMany(Compared));
        if (isInsideUnitDisc && names.Contains("q"))
        {
            stated.AddRange(new(AbsQ, Relation.Less, Formula.Of(1)), new(new Symbol("q"), Relation.NotEqual, Formula.Of(0)));
        }

        conditions = stated.ConvertAll(condition => new PointCondition(condition, [.. NamesIn(condition.Left - condition.Right)], functions));
    }

    private ComplexPoints(ComplexPoints whole, Comparison condition)
    {
        (names, real, Functions) = (whole.names, whole.real, whole.Functions);
        conditions = [.. whole.conditions, new(condition, [.. NamesIn(condition.Left - condition.Right)], Functions)];
    }

    /// <summary>The coordinates of a point.</summary>
    public IReadOnlyList<string> Names => names;

    public FreeFunctions Functions { get; }

    public IEnumerable<Comparison> Conditions => conditions.Select(condition => condition.Comparison);

    /// <summary>The part of the region that meets one more condition, which makes no variable real.</summary>
    public ComplexPoints Within(Comparison condition) => new(this, condition);

    public bool IsReal(string name) => real.Contains(name);

    /// <summary>The coordinates on which a formula depends.</summary>
    public IEnumerable<string> NamesIn(Formula formula) =>
        formula.FreeNames().Intersect(names).Union(formula.Nodes().OfType<FreeCall>().SelectMany(Functions.CoordinatesOf));

    /// <summary>Whether the point is known to lie in the region.</summary>
    public bool Contains(Instance instance, Point point, WorkBudget? work = null) => conditions.TrueForAll(c => c.Miss(instance, point, work) == 0);

    /// <summary>Whether a value meets the conditions on that coordinate alone.</summary>
    public bool Allows(Instance instance, string name, ComplexRational value, WorkBudget work) =>
        conditions.TrueForAll(c => c.Names is not [var only] || only != name || c.Miss(instance, new() { [name] = value }, work) == 0);

    /// <summary>Whether what lies between some close points is in the region: they all are, or they straddle a closed end.</summary>
    public bool Spans(Instance instance, IReadOnlyList<Point> close) => conditions.TrueForAll(c =>
        close.Count(point => (c with { Bits = 192 }).Miss(instance, point, null) == 0) >= (c.Comparison.HoldsAt(0) ? 1 : close.Count));

    /// <summary>A scalar formula at the point, with a ball in place of one coordinate.</summary>
    public Ball Evaluate(Formula formula, Instance instance, Point point, string name, Ball value, BallDomain domain)
    {
        if (Functions.Coordinates.Count > 0)
        {
            point = new(point) { [name] = value.Centre ?? throw Magnitude.OutOfRange() };
            domain = new(domain.Precision, domain.Work) { FreeFunctions = Functions.At(instance, point).Apply };
        }

        var variables = instance.Point(point.Keys, other => other == name ? value : domain.Lift(point[other]));
        return new Evaluator<Ball>(Problem.Library, domain, variables).Scalar(formula);
    }

    /// <summary>A point of the region, or null if none was found.</summary>
    public Point? Draw(Instance instance, PointStyle style, SeededRandom random, WorkBudget? work = null)
    {
        for (var move = 0; move < MostMoves; move += MovesBeforeRestart)
        {
            var start = names.ToDictionary(name => name, name => Fresh(name, style, random));
            if (Walk(instance, start, [], style, Enumerable.Range(move, MovesBeforeRestart), random, work) is { } point)
            {
                return style.IsAtEdge && names.Count > 0 ? PushToEdge(instance, point, random) : point;
            }
        }

        return Force(instance, names.ToDictionary(name => name, name => Fresh(name, style, random)), random, work);
    }

    /// <summary>Of several points, the one that lies deepest inside the region, where series tend to converge fastest.</summary>
    public Point? DrawDeep(Instance instance, PointStyle style, SeededRandom random, WorkBudget work) => Enumerable.Range(0, DeepDraws)
        .Select(_ => Draw(instance, style with { IsAtEdge = false }, random, work))
        .TakeWhile(point => point is not null)
        .MaxBy(point => conditions.Select(c => c.Slack(instance, point!, work)).DefaultIfEmpty().Min());

    /// <summary>A point of the region that keeps some coordinates of the given one, or null if a short search finds none.</summary>
    public Point? Repair(Instance instance, Point point, string[] held, SeededRandom random, WorkBudget work) =>
        Walk(instance, point, held, PointStyle.Tame, Enumerable.Range(8, MostRepairs), random, work);

    private Point? Walk(Instance instance, Point point, string[] held, PointStyle style, IEnumerable<int> moves, SeededRandom random, WorkBudget? work)
    {
        double[] misses = [.. conditions.Select(c => c.Miss(instance, point, work))];
        foreach (var move in moves)
        {
            var unmet = conditions.Where((_, i) => misses[i] > 0).ToList();
            if (unmet.Count == 0 || unmet.Exists(c => c.Names.All(held.Contains)) || work?.Remaining == 0)
            {
                break;
            }

            var missed = unmet.SelectMany(c => c.Names).Where(name => !held.Contains(name)).ToList();
            var name = missed[random.Next(0, missed.Count - 1)];
            var solved = unmet.Select(c => c.Solve(instance, point, name)).FirstOrDefault(value => value is not null && (value.Im.IsZero || !IsReal(name)));
            var moved = new Point(point)
            {
                [name] = solved ?? (move < 12 || random.Next(0, 4) == 0 ? Fresh(name, style, random) : Nudge(name, point[name], misses.Max(), random)),
            };
            double[] next = [.. conditions.Select((c, i) => c.Names.Contains(name) ? c.Miss(instance, moved, work) : misses[i])];

            // Trading one condition for another can end in a trap, so later attempts first meet those on a single variable.
            double Total(double[] parts) => parts.Zip(conditions, (miss, c) => move >= MovesBeforeRestart && c.Names.Length == 1 ? Priority * miss : miss).Sum();
            if (Total(next) <= Total(misses))
            {
                (point, misses) = (moved, next);
            }
        }

        // A variable of the relation can move a value of a free function to where a condition reads it.
        return misses.Sum() == 0 && (Functions.Coordinates.Count == 0 || Contains(instance, point, work)) ? point : null;
    }

    /// <summary>
    /// Meets one condition after another, whatever that does to the rest. In 0 &lt; u &lt; v &lt; 1, each variable can block its neighbour
    /// so that no single move misses by less, and then it has to be pushed along.
    /// </summary>
    private Point? Force(Instance instance, Point point, SeededRandom random, WorkBudget? work)
    {
        double[] misses = [.. conditions.Select(c => c.Miss(instance, point, work))];
        for (var move = 0; move < MostForcedMoves && work?.Remaining != 0; move++)
        {
            var unmet = conditions.Where((_, i) => misses[i] > 0).ToList();
            if (unmet.Count == 0 || unmet.Exists(c => c.Names.Length == 0))
            {
                break;
            }

            var condition = unmet[random.Next(0, unmet.Count - 1)];
            var name = condition.Names[random.Next(0, condition.Names.Length - 1)];
            if (condition.Boundary(instance, point, name) is not { Im.IsZero: true, BitLength: < LongestNudged } edge)
            {
                continue;
            }

            var (centre, step) = (edge.Real.ToDouble(), Math.ScaleB(random.NextDouble(1, 2), -random.Next(2, 5 + move / 40)));
            step *= edge.IsZero ? 1 : Math.Abs(centre);
            var sides = ((double[])[step, -step]).Select(offset => new Point(point) { [name] = OnGrid(centre + offset, 0, step / 4, random) });
            if (sides.FirstOrDefault(side => condition.Miss(instance, side, work) == 0) is { } moved)
            {
                (point, misses) = (moved, [.. conditions.Select((c, i) => c.Names.Contains(name) ? c.Miss(instance, moved, work) : misses[i])]);
            }
        }

        return misses.Sum() == 0 && Contains(instance, point, work) ? point : null;
    }

    private IEnumerable<string> Compared(Formula formula) => formula switch
    {
        Symbol symbol => [symbol.Name],
        Call("abs", _) => [],
        FreeCall call => Functions.CoordinatesOf(call).Concat(call.Children.SelectMany(Compared)),
        _ => formula.Children.SelectMany(Compared),
    };

    /// <summary>The nearest point of a grid at least as fine as <paramref name="step"/>. Varied denominators keep coordinates unrelated.</summary>
    private static ComplexRational OnGrid(double re, double im, double step, SeededRandom random)
    {
        double denominator = Denominators[random.Next(0, Denominators.Length - 1)];
        while (denominator * step < 1 && denominator < 1e40)
        {
            denominator *= 10;
        }

        return ComplexRational.Of((BigInteger)Math.Round(re * denominator), (BigInteger)Math.Round(im * denominator), (BigInteger)denominator);
    }

    private static double Modulus(ComplexRational z) => Math.Sqrt(z.Norm.ToDouble());

    /// <summary>A point of the unit circle, or ±1 for a real variable. It takes no sine, whose last bit may differ between machines.</summary>
    private (double Re, double Im) Direction(string name, SeededRandom random)
    {
        var (t, sign) = (real.Contains(name) ? 0 : random.NextDouble(-1, 1), 2 * random.Next(0, 1) - 1);
        return (sign * (1 - t * t) / (1 + t * t), 2 * t / (1 + t * t));
    }

    private ComplexRational Fresh(string name, PointStyle style, SeededRandom random)
    {
        var modulus = name == "q" ? random.NextDouble(style.LeastQ, style.MostQ) : style.Size * random.NextDouble(0.1, 1);
        var (re, im) = Direction(name, random);
        var step = name == "q" && modulus < 1 ? Math.Min(modulus, 1 - modulus) / 4 : modulus / (real.Contains(name) ? 24 : 6);
        return OnGrid(modulus * re, modulus * im, step, random);
    }

    private ComplexRational Nudge(string name, ComplexRational z, double miss, SeededRandom random)
    {
        if (z.BitLength > LongestNudged || (miss is > FarMiss and < PointCondition.Hopeless / 100 && random.Next(0, 1) == 0))
        {
            var leap = ((Rational)2).Pow(((long)Math.Min(miss, PointCondition.Hopeless / 100) >> random.Next(0, 2)) + 1);
            return z * (random.Next(0, 1) == 0 ? leap : leap.Inverse());
        }

        var (re, im, modulus) = (z.Real.ToDouble(), z.Imaginary.ToDouble(), Math.Clamp(Modulus(z), 1e-30, 1e30));
        if (random.Next(0, 3) == 0)
        {
            var factor = Math.ScaleB(random.NextDouble(0.75, 1.5), random.Next(-3, 3));
            return OnGrid(re * factor, im * factor, modulus * factor / 8, random);
        }

        var length = modulus * Math.ScaleB(1, random.Next(0, 1) == 0 ? -random.Next(0, 24) : Math.ILogB(Math.Min(miss, 1)) + random.Next(-2, 1));
        var (x, y) = Direction(name, random);
        return OnGrid(re + length * x, im + length * y, length / 4, random);
    }

    /// <summary>Scales one variable up or down, by ever smaller factors, as far as the region allows.</summary>
    private Point PushToEdge(Instance instance, Point point, SeededRandom random)
    {
        var (name, isOutwards) = (names[random.Next(0, names.Count - 1)], random.Next(0, 2) > 0);
        foreach (var growth in point[name].BitLength > LongestNudged ? [] : (double[])[3, 3, 1, 0.4, 0.2, 0.1, 0.05, 0.02])
        {
            var (z, factor) = (point[name], isOutwards ? 1 + growth : 1 / (1 + growth));
            var moved = new Point(point) { [name] = OnGrid(z.Real.ToDouble() * factor, z.Imaginary.ToDouble() * factor, Modulus(z) * factor * Math.Min(growth, 0.4) / 4, random) };
            if (conditions.TrueForAll(c => !c.Names.Contains(name) || c.Miss(instance, moved, null) == 0))
            {
                point = moved;
            }
        }

        return point;
    }
}
