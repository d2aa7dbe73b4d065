using AsepProofs.Asep.Statistics.Methods;
using AsepProofs.Asep.Statistics.Models;
using AsepProofs.Identities.Problems;
using AsepProofs.Numeric.Balls;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using Point = System.Collections.Generic.Dictionary<string, AsepProofs.Numeric.Balls.ComplexRational>;

namespace AsepProofs.Identities.Methods.Search;

/// <summary>
/// Tries chosen points of one instance within a budget, and keeps what they show. Such a point can refute or raise a doubt. One
/// that is outside the region, at a pole or too costly shows nothing.
/// </summary>
internal sealed class Prober(Problem problem, Instance instance, ComplexPoints points, WorkBudget work)
{
    private const long PointBudget = 40_000;
    private const long CloserBudget = 2_000_000;
    private const int MostBits = 600;

    private readonly HashSet<string> seen = [];

    public Problem Problem => problem;

    public Instance Instance => instance;

    public ComplexPoints Points => points;

    public WorkBudget Work => work;

    /// <summary>The coordinates that are worth moving. A finite equation is analytic in all but those under a root, a logarithm or the like.</summary>
    public IReadOnlyList<string> Names => field ??= problem.Comparison.Relation != Relation.Equal || problem.Comparison.Nodes().Any(node => node is Binder && ConvergenceScout.IsInfinite(node))
        ? points.Names
        : [.. points.Names.Intersect(Landmarks.Switches([problem.Comparison], problem.Region.Continuous).SelectMany(points.NamesIn))];

    public Counterexample? Counterexample { get; private set; }

    /// <summary>Why the relation cannot be said to hold, although no point refutes it.</summary>
    public string? Doubt { get; private set; }

    public bool IsOver => Counterexample is not null || work.Remaining == 0;

    /// <summary>Whether the relation fails where its sides are equal.</summary>
    public bool IsStrict => !problem.Comparison.HoldsAt(0);

    /// <summary>How comfortably the relation holds at the point, if it does.</summary>
    /// <param name="point">It may lie outside the region.</param>
    /// <param name="isSharp">Whether it is a point where sides that cannot be told apart are likely to be equal, rather than both tiny.</param>
    public double? Try(Point point, bool isSharp = false)
    {
        if (IsOver || !seen.Add(string.Join(',', points.Names.Select(name => point[name]))) || !points.Contains(instance, point, work))
        {
            return null;
        }

        var comparer = new BallComparer(problem, instance, points.Functions, work) { AvoidsDegenerateSeries = true };
        var result = Attempt(comparer with { MostBits = MostBits }, point, PointBudget);
        if (result.IsUnsettled && isSharp && IsStrict && Doubt is null)
        {
            result = Attempt(comparer with { MostBits = 8 * MostBits }, point, CloserBudget);
            Doubt = result.IsUnsettled ? $"the sides cannot be told apart{Place(point)}" : null;
        }

        Doubt ??= result.Reason == BallComparer.NotReal ? result.Reason + Place(point) : null;
        Counterexample = result.Counterexample is not null && IsJump(comparer, point) ? null : result.Counterexample;
        return result.Finding == Finding.Holds ? result.Margin : null;
    }

    /// <summary>Records that the sides meet near a point, at a number that is no fraction.</summary>
    public void Meet(Point point, string name)
    {
        var place = BallComparison.Describe(instance, point).Select(v => v.Key != name ? v : new(name, BallText.Brief(new Ball(point[name], new(64)).Rounded, 12)));
        Doubt ??= $"the sides seem to be equal at {Counterexample.Describe(place)}";
    }

    private bool IsJump(BallComparer comparer, Point point) => BallComparer.MayJump(comparer.Problem) && BallComparer.Beside(point) is var beside
        && (!points.Contains(instance, beside, work) || Attempt(comparer, beside, PointBudget).Finding != Finding.Fails);

    /// <summary>A special value can make a formula ill-formed, or take it out of reach, where other values do not.</summary>
    private static BallComparison Attempt(BallComparer comparer, Point point, long budget)
    {
        try
        {
            return comparer.At(point, budget);
        }
        catch (Exception failure) when (failure is InputException or NotEvaluableException)
        {
            return new(Finding.Unusable, failure.Message);
        }
    }

    private string Place(Point point) => BallComparison.Describe(instance, point) is [_, ..] place ? $", at {Counterexample.Describe(place)}" : "";
}
