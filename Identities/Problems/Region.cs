using AsepProofs.Numeric.Balls;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Problems;

/// <summary><c>n in lo..hi</c>. A bound may be infinite, or depend on integers that come earlier.</summary>
internal sealed record IntegerRange(string Name, Formula Low, Formula High)
{
    public override string ToString() => $"{Name} in {Low}..{High}";
}

/// <summary>Where a relation is claimed to hold.</summary>
/// <param name="Integers">The integer variables, each after those that its bounds use.</param>
/// <param name="Continuous">The other variables, which are complex unless a condition compares them.</param>
/// <param name="Conditions">Inequalities, and equations among the integers.</param>
internal sealed record Region(IReadOnlyList<IntegerRange> Integers, IReadOnlyList<string> Continuous, IReadOnlyList<Comparison> Conditions)
{
    private const long StepsForPoint = 50_000;

    /// <summary>For integers that are sizes: the values to try, all of them and no others.</summary>
    public IReadOnlyList<IntegerRange> Sizes { get; init; } = [];

    /// <summary>What replaces <see cref="Sizes"/> in a deep run.</summary>
    public IReadOnlyList<IntegerRange> DeepSizes { get; init; } = [];

    /// <summary>The variables that equations have put in terms of the others. They occur nowhere else in the region.</summary>
    public IReadOnlyList<Solution> Solved { get; init; } = [];

    /// <summary>The conditions with those equations, for a reader of the statement as it is written.</summary>
    public IEnumerable<Comparison> Stated => Conditions.Concat(Solved.Select(solution => solution.Equation));

    /// <summary>Whether the integers alone settle the condition.</summary>
    public bool IsOnIntegers(Comparison condition) => !condition.FreeNames().Intersect(Continuous).Any() && !IsOnFunctions(condition);

    /// <summary>Whether the condition depends on the values of a free function.</summary>
    public static bool IsOnFunctions(Comparison condition) => condition.Nodes().Any(node => node is FreeCall);

    /// <summary>Whether a rational point is known to meet the conditions. Fractions stay exact, and what is no fraction is a ball.</summary>
    /// <param name="conditions">None is on a free function.</param>
    /// <param name="point">The point.</param>
    /// <param name="precision">Carries the budget, if many points share one.</param>
    public static bool Meets(IEnumerable<Comparison> conditions, IReadOnlyDictionary<string, Value<Rational>> point, WorkingPrecision? precision = null)
    {
        var domain = new BallDomain(precision ?? Precision(StepsForPoint), new(WorkBudget.Second / 100));
        var evaluator = new Evaluator<Ball>(Problem.Library, domain, domain.Lift(point));
        try
        {
            return conditions.All(condition => Holds(condition, evaluator.Scalar(condition.Left) - evaluator.Scalar(condition.Right))) && domain.Unbounded is null;
        }
        catch (Exception failure) when (failure is UndefinedException or LimitException or NotEvaluableException)
        {
            return false;
        }
    }

    /// <summary>The precision at which conditions are judged.</summary>
    public static WorkingPrecision Precision(long budget) => new(128, exactBits: 4_096, budget);

    /// <summary>Whether the ball of left minus right shows that a condition holds.</summary>
    public static bool Holds(Comparison condition, Ball difference) =>
        condition.Relation == Relation.NotEqual ? !difference.MayBeZero : difference is { IsReal: true, Sign: int sign } && condition.HoldsAt(sign);

    public override string ToString() => string.Join(", ", Integers.Select(range => $"{range}").Concat(Stated.Select(condition => $"{condition}")));
}
