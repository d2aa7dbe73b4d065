using AsepProofs.Identities.Problems;
using AsepProofs.Numeric.Balls;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using Point = System.Collections.Generic.Dictionary<string, AsepProofs.Numeric.Balls.ComplexRational>;

namespace AsepProofs.Identities.Methods;

/// <summary>A condition of <c>where</c>, as a search for a point sees it.</summary>
/// <param name="Comparison">The condition.</param>
/// <param name="Names">The coordinates on which it depends.</param>
/// <param name="Functions">The free functions of the statement.</param>
internal sealed record PointCondition(Comparison Comparison, string[] Names, FreeFunctions Functions)
{
    /// <summary>The miss of a condition that has no value, or no real one.</summary>
    public const double Hopeless = 1e6;

    private const long Budget = 20_000;

    /// <summary>The precision at which it is judged.</summary>
    public int Bits { get; init; } = 64;

    /// <summary>0 if the condition is known to hold, and otherwise a measure of how far it is from holding, in bits.</summary>
    public double Miss(Instance instance, Point point, WorkBudget? work) => Measure(instance, point, work, MissOf, Hopeless);

    /// <summary>By how many bits the gap between the sides exceeds the smaller side, or 1 if that is 0.</summary>
    public double Slack(Instance instance, Point point, WorkBudget work) => Comparison.Relation is Relation.Equal or Relation.NotEqual
        ? double.PositiveInfinity
        : Measure(instance, point, work, (left, right) => (left - right).Upper.Log2 - (left.IsZero || right.IsZero ? 0 : Math.Min(left.Upper.Log2, right.Upper.Log2)), 0);

    /// <summary>For an equation, which no random move could meet: the value of a coordinate that solves it if it is linear.</summary>
    public ComplexRational? Solve(Instance instance, Point point, string name) =>
        Comparison.Relation == Relation.Equal ? Boundary(instance, point, name) : null;

    /// <summary>The value of a coordinate at which the sides are equal, if they are linear in it.</summary>
    public ComplexRational? Boundary(Instance instance, Point point, string name)
    {
        ComplexRational? Gap(ComplexRational value) => Measure(instance, new(point) { [name] = value }, null, (left, right) => (left - right).Exact, null);
        return Gap(Rational.Zero) is { } atZero && Gap(Rational.One) is { } atOne && atZero + -atOne is { IsZero: false } fall
            ? atZero * fall.Inverse()
            : null;
    }

    private double MissOf(Ball left, Ball right)
    {
        var difference = left - right;
        if (Region.Holds(Comparison, difference))
        {
            return 0;
        }

        // Relative where the sides are large, and still falling as they get close when one of them is 0.
        var scale = Magnitude.Max(left.Upper < right.Upper ? left.Upper : right.Upper, left.IsZero || right.IsZero ? Magnitude.One : new(1, -200));
        return Comparison.Relation == Relation.NotEqual || !difference.IsReal ? Hopeless : 1e-15 + (Magnitude.One + difference.Upper / scale).Log2;
    }

    /// <summary>Something of the two sides, or <paramref name="otherwise"/> where they have no values.</summary>
    private TResult Measure<TResult>(Instance instance, Point point, WorkBudget? work, Func<Ball, Ball, TResult> measure, TResult otherwise)
    {
        var functions = Functions.Coordinates.Count > 0 ? Functions.At(instance, point) : null;
        var domain = new BallDomain(new(Bits, budget: Budget), new(Budget * BallComparison.StepsEach)) { FreeFunctions = functions is null ? null : functions.Apply };
        var evaluator = new Evaluator<Ball>(Problem.Library, domain, instance.Point(point.Keys, name => domain.Lift(point[name])));
        try
        {
            var (left, right) = (evaluator.Scalar(Comparison.Left), evaluator.Scalar(Comparison.Right));
            return domain.Unbounded is null ? measure(left, right) : otherwise;
        }
        catch (Exception failure) when (failure is UndefinedException or LimitException or NotEvaluableException)
        {
            work?.Charge(BallComparison.StepsForFailure);
            return otherwise;
        }
        finally
        {
            work?.Charge((domain.Precision.Spent + 20) * BallComparison.StepsEach);
        }
    }
}
