using AsepProofs.Numeric.Balls;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Problems;

/// <summary>
/// Whether 0 &lt; |q| &lt; 1 is understood. It is wherever something infinite appears, unless <c>where</c> speaks of q on or
/// outside the unit circle.
/// </summary>
internal static class Nome
{
    public const string Name = "q";

    private const int MostInstances = 8;

    private static readonly ComplexRational[] Directions = [ComplexRational.Of(1, 0, 1), ComplexRational.Of(-1, 0, 1), ComplexRational.Of(0, 1, 1)];
    private static readonly Rational[] Radii = [1, new(1_000_001, 1_000_000), 2, 10, BigInteger.Pow(10, 30)];

    /// <summary>Whether the tests keep to 0 &lt; |q| &lt; 1, as far as the region has such points.</summary>
    public static bool IsUnderstood(Problem problem, IReadOnlyList<Instance> instances)
    {
        var points = instances.Take(MostInstances).Append(instances[^1]).Select(instance => instance.Point()).ToList();
        bool IsInfiniteIn(Formula side) => IsInfinite(side, points, problem.Region);
        return !IsTakenAtItsWord(problem.Region) && (IsInfiniteIn(problem.Comparison.Left) || IsInfiniteIn(problem.Comparison.Right));
    }

    /// <summary>
    /// Whether a condition on q alone tells apart two points of one ray from the unit circle outwards, as q &lt;= 1, q &lt; 10 and
    /// abs(q) != 1 do. Then q is a letter like any other. The conditions q &gt; 0 and q &lt; 1 do not.
    /// </summary>
    public static bool IsTakenAtItsWord(Region region) => region.Continuous.Contains(Name)
        && region.Conditions.Any(condition => condition.FreeNames() is [Name] && !Region.IsOnFunctions(condition) && ChangesOutside(condition));

    private static bool ChangesOutside(Comparison condition)
    {
        var marks = Landmarks.Constants([condition]).Where(mark => mark.Im.IsZero).Select(mark => mark.Real.Abs()).Where(size => size > 1);
        var radii = Radii.Union(marks).ToList();
        return Directions.Any(direction => radii.Select(radius => HoldsAt(condition, direction * radius)).Distinct().Count() > 1);
    }

    private static bool HoldsAt(Comparison condition, ComplexRational q) =>
        Metered.Attempt(new(WorkBudget.Second / 100), Region.Precision(budget: 10_000), domain =>
        {
            var evaluator = new Evaluator<Ball>(Problem.Library, domain, [new(Name, domain.Lift(q))]);
            return Region.Holds(condition, evaluator.Scalar(condition.Left - condition.Right));
        });

    /// <summary>Whether a formula has infinitely many terms or factors at any of some values of its integers.</summary>
    private static bool IsInfinite(Formula formula, List<Dictionary<string, Value<Rational>>> points, Region region) => formula switch
    {
        Call("qp" or "qbinom", [_, var index, _]) when index.FreeNames().Intersect(region.Continuous).Any() => true,
        Call("qp", _) or Binder when formula.Children.Any(child => child is Call("inf", _) or Negation { Operand: Call("inf", _) }) => true,
        Call(_, [_, ..]) when formula.Is(Traits.Infinite) && !points.TrueForAll(point => Ends(formula, point)) => true,
        Binder binder => binder.Arguments.Any(argument => IsInfinite(argument, points, region)) || IsInfinite(binder.Body, AtEnds(binder, points), region),
        _ => formula.Children.Any(child => IsInfinite(child, points, region)),
    };

    /// <summary>The points with the index of a range at its first and its last value. Any other bound variable has no value.</summary>
    private static List<Dictionary<string, Value<Rational>>> AtEnds(Binder binder, List<Dictionary<string, Value<Rational>>> points)
    {
        var isRange = Problem.Library.Of(binder)?.Indices is ["lo", "hi"];
        IEnumerable<Dictionary<string, Value<Rational>>> Ends(Dictionary<string, Value<Rational>> point) =>
            isRange && (ValueOf(binder.Arguments[0], point), ValueOf(binder.Arguments[1], point)) is ({ } low, { } high)
                ? low > high ? [] : [new(point) { [binder.Variable] = new Value<Rational>.Exact(low) }, new(point) { [binder.Variable] = new Value<Rational>.Exact(high) }]
                : [point.Where(variable => variable.Key != binder.Variable).ToDictionary()];
        return [.. points.SelectMany(Ends).Take(8 * MostInstances)];
    }

    /// <summary>
    /// Whether a named series terminates: its domain has an alternative that asks for no convergence, and the integers meet it.
    /// </summary>
    private static bool Ends(Formula series, Dictionary<string, Value<Rational>> point)
    {
        bool IsFinite(Requirement need) => need switch
        {
            Requirement.Either either => either.Alternatives.Any(alternative => alternative.All(IsFinite)),
            Requirement.Integer(var n) => ValueOf(n, point) is { IsInteger: true },
            Requirement.Holds(var relation) => ValueOf(relation.Left - relation.Right, point) is { } gap && relation.HoldsAt(gap.Sign),
            _ => need is not (Requirement.BelowOne or Requirement.Converges),
        };

        var needs = Problem.Library.Needs(series);
        return needs.Any(need => need is Requirement.Either) && needs.All(IsFinite);
    }

    private static Rational? ValueOf(Formula formula, Dictionary<string, Value<Rational>> point)
    {
        try
        {
            var domain = new MeteredRationals(new(), new(WorkBudget.Second / 1_000));
            return formula.FreeNames().All(point.ContainsKey)
                ? new Evaluator<MeteredRational>(Problem.Library, domain, domain.Lift(point)).Scalar(formula).Value
                : (Rational?)null;
        }
        catch (Exception failure) when (failure is InputException or NotEvaluableException)
        {
            return null;
        }
    }
}
