using Point = System.Collections.Generic.Dictionary<string, AsepProofs.Numeric.ComplexRational>;

namespace AsepProofs.Identities;

/// <summary>Compares the two sides as balls, at random complex points of the region. Only balls that share no point refute.</summary>
internal sealed class NumericMethod : ITester
{
    private const string Name = "complex balls";
    private const int InstanceBudget = 12;
    private const int Redraws = 7;
    private const int Scouts = 32;
    private const long PointBudget = 400_000;
    private const long ScoutBudget = 1_500;

    /// <summary>The points go round these. The first is the cheapest, and refutes most mutants.</summary>
    private static readonly PointStyle[] Styles =
    [
        new(0.2, 0.5, 0.6), new(0.88, 0.95, 0.9), new(0.3, 0.8, 2.5), new(0.1, 0.7, 1, IsAtEdge: true),
        new(0.5, 0.85, 1.2), new(0.98, 0.99, 0.7), new(0.05, 0.4, 6), new(0.3, 0.8, 1.5, IsAtEdge: true),
    ];

    public Outcome Test(Problem problem, Trial trial)
    {
        try
        {
            return new Run(problem, trial).Decide();
        }
        catch (NotEvaluableException failure)
        {
            return Outcome.Undecided(failure.Message);
        }
    }

    /// <summary>Whether the node itself is an infinite sum, product or series.</summary>
    internal static bool IsInfinite(Formula node) => node switch
    {
        Call("phi" or "appell", _) => true,
        Call("qp", _) or Binder => node.Children.Any(child => child is Call("inf", _) or Negation { Operand: Call("inf", _) }),
        _ => false,
    };

    private sealed class Run(Problem problem, Trial trial)
    {
        private readonly SeededRandom random = trial.Random.Fork("numeric");
        private readonly IReadOnlyList<Instance> instances = Instances.Of(problem, trial, InstanceBudget);

        private readonly bool isInfinite = problem.Comparison.Nodes().Any(node => IsInfinite(node)
            || (node is Call("qp", [_, var index, _]) && index.FreeNames().Intersect(problem.Region.Continuous).Any()));

        private readonly bool isNested = problem.Comparison.Nodes().Any(node => node is Binder binder && IsInfinite(binder) && binder.Body.Nodes().Any(inner => inner is Binder || IsInfinite(inner)));

        private bool diverges;

        private ComplexPoints Points => field ??= isInfinite && new ComplexPoints(problem, isInsideUnitDisc: true) is var inside
            && instances.Take(4).Any(instance => inside.Draw(instance, Styles[0], random.Fork("probe")) is not null) ? inside : new(problem, isInsideUnitDisc: false);

        /// <summary>An inequality can fail on a small part of its region, where an analytic equation fails almost everywhere.</summary>
        private int PointsInAll => problem.Comparison.Relation != Relation.Equal ? 64
            : isNested || problem.Structure is not Commuting ? 4
            : problem.Comparison.Nodes().Any(node => node is Call("abs" or "sqrt" or "log", _)) ? 32
            : 8;

        public Outcome Decide()
        {
            var wanted = problem.Region.Continuous.Count == 0 ? 1 : trial.Points ?? (PointsInAll + instances.Count - 1) / instances.Count;
            var (tried, count, doubt) = (new List<Instance>(), 0, (string?)null);
            foreach (var instance in instances)
            {
                var held = 0;
                for (; held < wanted; held++)
                {
                    var (result, point) = Sample(instance, count + held);
                    if (result.Finding == Finding.Fails)
                    {
                        return new(Verdict.Refuted, Name) { Counterexample = trial.IsMutant ? result.Counterexample : Simplest(instance) ?? result.Counterexample };
                    }

                    if (result.Finding == Finding.Holds)
                    {
                        continue;
                    }

                    doubt ??= result.Finding == Finding.TooCostly && instance.IsLarge ? null : Explain(result, instance, point);

                    // Where a series diverges at one point, another may still refute.
                    if (result.Finding != Finding.Obstructed || (trial.IsMutant && held > 0))
                    {
                        break;
                    }
                }

                if (held < wanted)
                {
                    break;
                }

                count += held;
                tried.Add(instance);
            }

            doubt ??= trial.IsMutant ? null : Scout(tried);
            string?[] reach = [.. Instances.Describe(tried), problem.Structure.Reach, $"{count} point{(count == 1 ? "" : "s")}", $"{BallComparison.Digits} digits"];
            return doubt is null ? new(Verdict.Numeric, Name, string.Join(", ", reach.OfType<string>())) : Outcome.Undecided(doubt) with { IsVeto = diverges };
        }

        private string Explain(BallComparison result, Instance instance, Point? point)
        {
            diverges |= result.Diverges;
            var place = Counterexample.Describe(BallComparison.Describe(instance, point ?? []));
            return $"{(result.Finding == Finding.Obstructed || point is null ? "" : "too few usable points: ")}{result.Reason}{(place.Length > 0 ? $", at {place}" : "")}";
        }

        /// <summary>The relation at the point of this number, which is drawn again at a pole, and tamer if it takes too much work.</summary>
        private (BallComparison Result, Point? Point) Sample(Instance instance, int number)
        {
            var style = Styles[number % Styles.Length];
            style = isNested ? style with { Size = Math.Min(style.Size, 0.3), IsAtEdge = false }
                : !isInfinite && number % 4 == 2 ? style with { LeastQ = 1.05, MostQ = 3 }
                : style;
            var budget = PointBudget * (trial.Deep ? 16 : 1) * (isNested || problem.Structure is not Commuting ? 8 : 1);
            for (var draw = 0; ; draw++)
            {
                if (Points.Draw(instance, style, random) is not { } point)
                {
                    return (new(Finding.Unusable, "no point was found that meets the conditions in 'where'"), null);
                }

                var isLast = draw == Redraws || point.Count == 0;
                var result = Compare(instance, point, isLast && !trial.IsMutant && !instance.IsLarge ? 20 * budget : budget);
                if (isLast || result.Finding is not (Finding.Unusable or Finding.TooCostly))
                {
                    return (result, point);
                }

                if (result.Finding == Finding.TooCostly)
                {
                    style = new(Math.Max(0.05, 3 * style.LeastQ - 2.1) % 1, Math.Clamp(3 * style.MostQ - 2.05, 0.4, 0.92), Math.Max(0.1, style.Size * 0.6));
                }
            }
        }

        private BallComparison Compare(Instance instance, Point point, long budget) =>
            BallComparison.At(problem, instance, point, budget, new(random.Fork($"{random.NextWord()}")));

        /// <summary>A counterexample in small real fractions, which is easier to read than a random one.</summary>
        private Counterexample? Simplest(Instance instance) => SmallPoints.In(problem.Region, instance).Take(6)
            .Select(point => problem.Region.Continuous.ToDictionary(name => name, name => (ComplexRational)((Value<Rational>.Scalar)point[name]).Element))
            .Where(point => Points.Contains(instance, point))
            .Select(point => Compare(instance, point, PointBudget).Counterexample)
            .FirstOrDefault(found => found is not null);

        /// <summary>
        /// Looks for a part of the region, often at its edge, where a series diverges. That shows before any term is added,
        /// so each series is only started.
        /// </summary>
        private string? Scout(List<Instance> tried)
        {
            static IEnumerable<Formula> Outermost(Formula node) =>
                node is Call("qp", [_, _, Symbol { Name: "q" }]) || !(node is Binder || IsInfinite(node)) ? node.Children.SelectMany(Outermost)
                : node.Nodes().Any(IsInfinite) ? [node]
                : [];
            var series = Outermost(problem.Comparison.Left).Union(Outermost(problem.Comparison.Right)).ToList();
            for (var number = 0; number < Scouts && series.Count > 0 && problem.Structure is Commuting && problem.Region.Continuous.Count > 0; number++)
            {
                var instance = tried[number % tried.Count];
                var point = Points.Draw(instance, new(0.1, 0.9, number % 2 == 0 ? 1 : 3, IsAtEdge: true), random);
                foreach (var node in point is null ? [] : series)
                {
                    var domain = new BallDomain(new(40, budget: ScoutBudget)) { FreeFunctions = new GenericFunctions(random).Apply };
                    try
                    {
                        new Evaluator<Ball>(Problem.Library, domain, instance.Point(point!.Keys, name => domain.Lift(point[name]))).Evaluate(node);
                    }
                    catch (DivergenceException failure) when (!failure.MayBeRounding)
                    {
                        return Explain(new(Finding.Obstructed, failure.Description) { Diverges = true }, instance, point);
                    }
                    catch (Exception failure) when (failure is UndefinedException or LimitException or NotEvaluableException)
                    {
                        // Only divergence matters here.
                    }
                }
            }

            return null;
        }
    }
}
