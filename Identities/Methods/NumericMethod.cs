using AsepProofs.Asep.Statistics.Methods;
using AsepProofs.Asep.Statistics.Models;
using AsepProofs.Identities.Methods.Search;
using AsepProofs.Identities.Problems;
using AsepProofs.Identities.Verification;
using AsepProofs.Numeric.Balls;
using AsepProofs.Numeric.Sampling;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Identities.Methods.ConvergenceScout;
using Point = System.Collections.Generic.Dictionary<string, AsepProofs.Numeric.Balls.ComplexRational>;

namespace AsepProofs.Identities.Methods;

/// <summary>Compares the two sides as balls, at random complex points of the region. Only balls that share no point refute.</summary>
internal sealed class NumericMethod : ITester
{
    public const string Name = "complex balls";

    private const int InstanceBudget = 12;
    private const int Redraws = 7;
    private const int MostDoubts = 4;
    private const long PointBudget = 400_000;
    private const int LargeSize = 3;
    private const int ScoutSeconds = 3;
    private const int CrossingSeconds = 4;
    private const int CloserDigits = 300;
    private const long CloserBudget = 100_000;

    /// <summary>The points go round these. The first is the cheapest, and refutes most mutants.</summary>
    private static readonly PointStyle[] Styles =
    [
        PointStyle.Tame, new(0.88, 0.95, 0.9), new(0.3, 0.8, 2.5), new(0.1, 0.7, 1, IsAtEdge: true),
        new(0.5, 0.85, 1.2), new(0.98, 0.99, 0.7), new(0.05, 0.4, 6), new(0.3, 0.8, 1.5, IsAtEdge: true),
    ];

    public Outcome Test(Problem problem, Trial trial)
    {
        try
        {
            return Instances.Of(problem, trial, InstanceBudget) is [_, ..] instances
                ? new Run(problem, trial, instances).Decide()
                : Outcome.Undecided("no integers meet the conditions in 'where'");
        }
        catch (NotEvaluableException failure)
        {
            return Outcome.Undecided(failure.Message);
        }
    }

    private sealed class Run(Problem problem, Trial trial, IReadOnlyList<Instance> instances)
    {
        private readonly SeededRandom random = trial.Random.Fork("numeric");

        private readonly Allowance allowance = trial.Allowance ?? Allowance.For(trial);
        private readonly FreeFunctions functions = new(problem, trial.Random.Fork("free functions"));
        private readonly List<(BallComparison Result, string Reason)> doubts = [];

        private readonly bool isNomeInDisc = Nome.IsUnderstood(problem, instances);

        private readonly bool isNested = problem.Comparison.Nodes().Any(node => node is Binder binder && (binder.Is(Traits.Integrates)
            ? binder.Body.Nodes().Any(inner => inner.Is(Traits.Integrates) || (IsInfinite(inner) && inner is not Call("qp", _)))
            : IsInfinite(binder) && binder.Body.Nodes().Any(inner => inner is Binder || IsInfinite(inner))));

        private readonly bool integrates = problem.Comparison.Nodes().Any(node => node.Is(Traits.Integrates));

        private int count;

        private Schedule Schedule => field ??= new(problem, trial, instances, allowance);

        private ComplexPoints Points => field ??= isNomeInDisc && new ComplexPoints(problem, isInsideUnitDisc: true, functions) is var inside
            && instances.Take(4).Any(instance => inside.Draw(instance, Styles[0], random.Fork("probe")) is not null) ? inside : new(problem, isInsideUnitDisc: false, functions);

        /// <summary>An inequality can fail on a small part of its region, where an analytic equation fails almost everywhere.</summary>
        private int PointsInAll => problem.Comparison.Relation != Relation.Equal ? 64
            : isNested || problem.Structure is not Commuting ? 4
            : problem.Comparison.Nodes().Any(node => node is Call("abs" or "sqrt" or "log", _)) ? (integrates ? 16 : 32)
            : 8;

        /// <summary>Landmarks add points, and take none from the others.</summary>
        private int PointsForEach => (PointsInAll - 1) / instances.Count(instance => !instance.IsLandmark) + 1;

        public Outcome Decide()
        {
            var ending = Schedule.Turns().Select(turn => Try(turn.Instance, turn.Work)).FirstOrDefault(outcome => outcome is not null);
            if (ending is { Verdict: Verdict.Refuted })
            {
                return ending;
            }

            IReadOnlyList<Instance> tried = Schedule.Tried.Count > 0 ? Schedule.Tried : [instances[0]];
            var searched = trial.IsMutant ? null
                : AcrossContours(tried) ?? LookCloser(instances[Math.Min(2, instances.Count - 1)]) ?? CounterexampleSearch.Run(problem, tried, Points, random.Fork("search"), allowance.Spare);
            return searched is { Verdict: Verdict.Refuted } ? searched : Conclude(tried, searched);
        }

        /// <summary>The random points of one instance. An outcome ends the run.</summary>
        private Outcome? Try(Instance instance, WorkBudget work)
        {
            try
            {
                return Try(new BallComparer(Orders.Raised(problem, instance), instance, functions, work));
            }
            catch (Exception failure) when (Schedule.Excuses(instance, failure))
            {
                Schedule.LeaveOut(instance);
                return null;
            }
        }

        private Outcome? Try(BallComparer comparer)
        {
            var instance = comparer.Instance;
            var wanted = Points.Names.Count == 0 ? 1 : trial.Points ?? PointsForEach;
            for (var i = 0; i < wanted; i++)
            {
                var (result, point) = Sample(comparer, count + doubts.Count);
                if (result.Finding == Finding.Fails)
                {
                    return new(Verdict.Refuted, Name) { Counterexample = trial.IsMutant ? result.Counterexample : Simplest(comparer) ?? result.Counterexample };
                }

                if (result.Finding == Finding.Holds)
                {
                    count++;
                    continue;
                }

                var isOutOfReach = result.Finding == Finding.TooCostly || point is null || (instance.IsFar && (result.IsUnsettled || result.Finding == Finding.Obstructed));
                if (isOutOfReach && instance.IsLarge && Schedule.Tried.Count > 0 && !(result.IsUnsettled && Points.Names.Count == 0 && !instance.IsFar))
                {
                    Schedule.LeaveOut(instance);
                    return null;
                }

                // Where a series diverges or has a pole, another point may still refute.
                doubts.Add((result, result is { Finding: Finding.TooCostly, IsUnsettled: false } ? Schedule.TooCostly(instance, result.Reason!).Reason! : Explain(result, instance, point)));
                if (doubts.Count == MostDoubts || point is null || result.Finding == Finding.TooCostly)
                {
                    return Outcome.Undecided(doubts[0].Reason);
                }
            }

            Schedule.Record(instance, comparer.Problem.Structure);
            return null;
        }

        /// <summary>A point on each side of where a pole crosses a contour, if the region has one. Like a random point, it must agree.</summary>
        private Outcome? AcrossContours(IReadOnlyList<Instance> tried)
        {
            var (work, draws) = (new WorkBudget(CrossingSeconds * WorkBudget.Second), random.Fork("contours"));
            foreach (var (instance, point) in ContourCrossings.Points(problem, [.. tried.Take(3)], Points, draws, work))
            {
                var result = new BallComparer(Orders.Raised(problem, instance), instance, functions, work).At(point, 4 * PointBudget);
                if (result.Finding == Finding.Fails)
                {
                    return new(Verdict.Refuted, Name) { Counterexample = result.Counterexample };
                }

                count += result.Finding == Finding.Holds ? 1 : 0;
                doubts.AddRange(result.Finding == Finding.Obstructed ? [(result, Explain(result, instance, point))] : []);
            }

            return null;
        }

        /// <summary>One cheap point at many more digits, for a difference that no series shows. It can only refute.</summary>
        private Outcome? LookCloser(Instance instance)
        {
            var comparer = new BallComparer(problem, instance, functions, new(2 * CloserBudget * BallComparison.StepsEach)) { Digits = CloserDigits };
            return doubts.Count == 0 && Points.Draw(instance, PointStyle.Tame, random.Fork("closer")) is { } point && comparer.At(point, CloserBudget).Counterexample is { } found
                ? new(Verdict.Refuted, Name) { Counterexample = found }
                : null;
        }

        private static string Explain(BallComparison result, Instance instance, Point? point)
        {
            var place = Counterexample.Describe(BallComparison.Describe(instance, point ?? []));
            return $"{(result.Finding == Finding.Obstructed || point is null ? "" : "too few usable points: ")}{result.Reason}{(place.Length > 0 ? $", at {place}" : "")}";
        }

        /// <summary>The verdict when no point refutes. A series that diverges somewhere forbids a pass by any other method too.</summary>
        private Outcome Conclude(IReadOnlyList<Instance> tried, Outcome? searched)
        {
            var divergence = doubts.Find(doubt => doubt.Result.Diverges).Reason ?? (trial.IsMutant ? null : Scout([.. tried.Where(instance => !instance.IsFar)]));
            string[] reach = [.. Schedule.Reach, $"{count} point{(count == 1 ? "" : "s")}", $"{BallComparison.Digits} digits"];
            return divergence is not null ? Outcome.Undecided(divergence) with { IsVeto = true }
                : doubts is [var first, ..] ? Outcome.Undecided(first.Reason)
                : searched ?? new(Verdict.Numeric, Name, string.Join(", ", reach));
        }

        /// <summary>It has work of its own, since a pass must not come of having none left to look for divergence.</summary>
        private string? Scout(IReadOnlyList<Instance> tried) => ConvergenceScout.Search(problem, tried, Points, random, new(ScoutSeconds * WorkBudget.Second));

        /// <summary>The relation at the point of this number, which is drawn again at a pole, and tamer if it takes too much work.</summary>
        private (BallComparison Result, Point? Point) Sample(BallComparer comparer, int number)
        {
            var (instance, style) = (comparer.Instance, comparer.Instance.IsFar ? PointStyle.Tame : Styles[number % Styles.Length]);
            style = isNested ? style with { Size = Math.Min(style.Size, 0.3), IsAtEdge = false } : style;
            style = !isNomeInDisc && number % 4 == 2 ? style.WithLargeQ() : style;
            var budget = PointBudget * (trial.Deep ? 16 : 1) * (isNested || problem.Structure is not Commuting ? 8 : integrates ? 2 : 1) / (instance.IsFar ? 8 : 1);
            var costlyDraws = 0;
            for (var draw = 0; ; draw++)
            {
                if (Draw(comparer, style, costlyDraws) is not { } point)
                {
                    return (comparer.Work.Remaining == 0 ? new(Finding.TooCostly, "it needs more work than the limit allows")
                        : new(Finding.Unusable, "no point was found that meets the conditions in 'where'"), null);
                }

                var isLast = draw == Redraws || point.Count == 0;
                var result = comparer.At(point, isLast && !instance.IsLarge ? long.MaxValue : budget);
                if (result.Finding == Finding.Fails && BallComparer.MayJump(comparer.Problem) && comparer.At(BallComparer.Beside(point), budget).Finding == Finding.Holds)
                {
                    result = new(Finding.Unusable, "a parameter has a special value");
                }

                if (result.Finding == Finding.Obstructed && !result.Diverges && integrates && IsAccident(comparer, point, budget))
                {
                    result = result with { Finding = Finding.Unusable };
                }

                if (isLast || comparer.Work.Remaining == 0 || result.Finding is not (Finding.Unusable or Finding.TooCostly) || (instance.IsFar && result.Finding == Finding.TooCostly))
                {
                    return (result, point);
                }

                if (result.Finding == Finding.TooCostly)
                {
                    costlyDraws++;
                    style = new(Math.Clamp(3 * style.LeastQ - 2.1, 0.05, 0.85), Math.Clamp(3 * style.MostQ - 2.05, 0.4, 0.92), Math.Max(0.1, style.Size * 0.6));
                }
            }
        }

        /// <summary>Whether an integral has no bound only because a pole happens to lie on its path, or nearer than doubles resolve.</summary>
        private static bool IsAccident(BallComparer comparer, Point point, long budget) =>
            point.Count > 0 && comparer.At(BallComparer.Beside(point), budget).Finding is Finding.Holds or Finding.TooCostly;

        /// <summary>Small variables make most series converge faster, but a small exponent makes them slower, so large ones get a turn too.</summary>
        private Point? Draw(BallComparer comparer, PointStyle style, int costlyDraws) => costlyDraws < 2
            ? Points.Draw(comparer.Instance, style, random, comparer.Work)
            : Points.DrawDeep(comparer.Instance, costlyDraws % 2 == 0 && !isNested ? style with { Size = LargeSize } : style, random, comparer.Work);

        /// <summary>A counterexample in small real fractions, which is easier to read than a random one.</summary>
        private Counterexample? Simplest(BallComparer comparer) => SmallPoints.In(problem.Region, comparer.Instance).Take(6)
            .Select(point => problem.Region.Continuous.ToDictionary(name => name, name => (ComplexRational)((Value<Rational>.Scalar)point[name]).Element))
            .Where(point => Points.Contains(comparer.Instance, point))
            .Select(point => comparer.At(point, PointBudget).Counterexample)
            .FirstOrDefault(found => found is not null);
    }
}
