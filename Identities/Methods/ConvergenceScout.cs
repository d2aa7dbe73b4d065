using AsepProofs.Asep.Statistics.Methods;
using AsepProofs.Asep.Statistics.Models;
using AsepProofs.Identities.Problems;
using AsepProofs.Numeric.Balls;
using AsepProofs.Numeric.Sampling;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Methods;

/// <summary>
/// Looks for a part of a region, often at its edge, where a series of a relation diverges. That shows before the terms are
/// added up, so each series is only started, and many more points can be tried than are compared.
/// </summary>
internal static class ConvergenceScout
{
    private const int Points = 32;
    private const long StepsForNamedSeries = 200;
    private const long StepsForSums = 20_000;

    /// <summary>Whether the node itself is an infinite sum, product or series.</summary>
    public static bool IsInfinite(Formula node) => node switch
    {
        Call(_, [_, ..]) when node.Is(Traits.Infinite) => true,
        Call("qp", _) or Binder => node.Children.Any(child => child is Call("inf", _) or Negation { Operand: Call("inf", _) }),
        _ => false,
    };

    /// <summary>A series and a point where it diverges, or where it loses the bound that it has at other points; null if none is found.</summary>
    public static string? Search(Problem problem, IReadOnlyList<Instance> instances, ComplexPoints points, SeededRandom random, WorkBudget work)
    {
        var isNomeFree = Nome.IsTakenAtItsWord(problem.Region);
        var series = Outermost(problem.Comparison.Left, isNomeFree).Union(Outermost(problem.Comparison.Right, isNomeFree)).ToList();
        var (bounded, unbounded) = (new HashSet<Formula>(), new List<(Formula Series, string Place)>());
        for (var number = 0; number < Points && work.Remaining > 0 && series.Count > 0 && problem.Structure is Commuting && problem.Region.Continuous.Count > 0; number++)
        {
            var instance = instances[number % instances.Count];
            var style = new PointStyle(0.1, 0.8, number % 2 == 0 ? 1 : 3, IsAtEdge: true);
            if (points.Draw(instance, isNomeFree && number % 4 == 1 ? style.WithLargeQ() : style, random, work) is not { } point)
            {
                continue;
            }

            string Place() => Counterexample.Describe(BallComparison.Describe(instance, point));
            foreach (var node in series)
            {
                try
                {
                    // A pole in a later term leaves no bound either, but unlike divergence it is gone at a point nearby.
                    var isBounded = IsBounded(node, instance, point, random, work);
                    if (isBounded == true)
                    {
                        bounded.Add(node);
                    }
                    else if (isBounded == false && Nearby(point) is var nearby && (!points.Contains(instance, nearby) || IsBounded(node, instance, nearby, random, work) != true))
                    {
                        unbounded.Add((node, Place()));
                    }
                }
                catch (DivergenceException failure)
                {
                    return $"{failure.Description}, at {Place()}";
                }
            }
        }

        return unbounded.Where(found => bounded.Contains(found.Series))
            .Select(found => $"{found.Series.Abridged()} is not known to converge on the whole region, and may diverge{Or(found.Series)} at {found.Place}")
            .FirstOrDefault();
    }

    private static string Or(Formula series) => series.Is(Traits.Integrates) ? ", or have a pole or a cut on the path," : "";

    /// <summary>Whether the tail of the series has a bound; null if something else is in the way.</summary>
    /// <exception cref="DivergenceException">It is known to diverge.</exception>
    private static bool? IsBounded(Formula series, Instance instance, Dictionary<string, ComplexRational> point, SeededRandom random, WorkBudget work)
    {
        var budget = series.Nodes().Any(part => part is Binder) ? StepsForSums : StepsForNamedSeries * series.Size;
        var domain = new BallDomain(new(40, budget: budget), new(budget * BallComparison.StepsEach * 4)) { FreeFunctions = new GenericFunctions(random).Apply, OnlyJudges = true };
        try
        {
            new Evaluator<Ball>(Problem.Library, domain, instance.Point(point.Keys, name => domain.Lift(point[name]))).Evaluate(series);
            return domain.Unbounded is null;
        }
        catch (Exception failure) when (failure is (UndefinedException and not DivergenceException { MayBeRounding: false }) or LimitException or NotEvaluableException)
        {
            return null;
        }
        finally
        {
            work.Charge(domain.Precision.Spent * BallComparison.StepsEach);
        }
    }

    /// <summary>The point with each coordinate shrunk by a slightly different factor.</summary>
    private static Dictionary<string, ComplexRational> Nearby(Dictionary<string, ComplexRational> point) => point.Index().ToDictionary(
        variable => variable.Item.Key, variable => variable.Item.Value * new Rational(1_000_003 - (1 << variable.Index % 10), 1_000_003));

    /// <summary>The largest parts that hold a series. A product in base q needs no look where |q| &lt; 1 is understood.</summary>
    private static IEnumerable<Formula> Outermost(Formula node, bool isNomeFree) =>
        (!isNomeFree && node is Call("qp", [_, _, Symbol { Name: Nome.Name }])) || !(node is Binder || IsInfinite(node))
            ? node.Children.SelectMany(child => Outermost(child, isNomeFree))
        : node.Nodes().Any(part => IsInfinite(part) || part is Binder { Name: "integral" }) ? [node]
        : [];
}
