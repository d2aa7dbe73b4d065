using AsepProofs.Identities.Methods;
using AsepProofs.Identities.Problems;
using AsepProofs.Identities.Verification;
using AsepProofs.Numeric.Kernels;
using AsepProofs.Numeric.Sampling;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;

namespace AsepProofs.Identities.Suggestions;

/// <summary>Two sides at one point: their entries, summed with weights that no slip is likely to respect, and whether they agree.</summary>
internal readonly record struct Measure(Complex Left, Complex Right, bool Agrees)
{
    public static bool AreClose(Complex a, Complex b) => (a - b).Magnitude <= Probe.Tolerance * Math.Max(a.Magnitude, b.Magnitude);
}

/// <summary>One point of a claim's region, at which edited statements are evaluated in double precision.</summary>
internal sealed class Probe
{
    public const double Tolerance = 1e-7;

    /// <summary>An evaluator remembers every subformula, so it is replaced now and then.</summary>
    private const int UsesOfEvaluator = 2_000;

    private const int MostDraws = 16;
    private const double FastEnough = 0.45;

    private readonly Problem problem;
    private readonly Effort effort;
    private readonly RoughDomain domain;
    private readonly Dictionary<string, Value<Rough>> point;
    private Evaluator<Rough>? evaluator;
    private int uses;

    private Probe(Problem problem, Instance instance, Dictionary<string, Complex> variables, Effort effort)
    {
        (this.problem, this.effort, Variables, domain) = (problem, effort, variables, new(effort));
        Integers = instance.Values.ToDictionary(v => v.Key, v => int.CreateSaturating(v.Value));
        point = instance.Point<Rough>(variables.Keys, name => variables[name]);

        // An edit is made to the statement as written, which still has the variables that were solved for.
        foreach (var solution in problem.Region.Solved)
        {
            point[solution.Name] = (Rough)(variables[solution.Name] = Of(solution.Value) ?? Complex.NaN);
            uses = 0;
        }
    }

    public IReadOnlyDictionary<string, int> Integers { get; }

    public IReadOnlyDictionary<string, Complex> Variables { get; }

    /// <summary>Points with small integers, the least degenerate first. Series converge fast there, if the region allows.</summary>
    public static IEnumerable<Probe> In(Problem problem, SeededRandom random, Effort effort)
    {
        var all = Instances.Of(problem, Trial.Default);
        var instances = all.Where(instance => instance.Values.All(v => BigInteger.Abs(v.Value) <= (v.Key == "L" ? 3 : 5))).DefaultIfEmpty(all.Count > 0 ? all[0] : new([])).OrderBy(Degeneracy).ToList();
        var functions = new FreeFunctions(problem, new(0));
        var (inside, anywhere) = (new ComplexPoints(problem, isInsideUnitDisc: true, functions), new ComplexPoints(problem, isInsideUnitDisc: false, functions));

        // The work of a sum of sums goes with a power of the number of terms, so its variables start small.
        var style = new PointStyle(0.45, 0.6, problem.Comparison.Nodes().Any(IsNestedSeries) ? 0.12 : 0.7);
        for (var i = 0; ; i++)
        {
            // After the first few, the instances are taken from all over the list, so that the degenerate ones have their turn.
            var instance = instances[i < 2 ? i % instances.Count : i == 2 ? instances.Count - 1 : random.Next(0, instances.Count - 1)];
            var draws = Enumerable.Range(0, MostDraws).Select(_ => inside.Draw(instance, style, random) ?? anywhere.Draw(instance, style, random)).TakeWhile(draw => draw is not null)
                .Select(draw => draw!.Where(v => !FreeFunctions.IsCoordinate(v.Key)).ToDictionary(v => v.Key, v => new Complex(v.Value.Real.ToDouble(), v.Value.Imaginary.ToDouble())))
                .Select(variables => new Probe(problem, instance, variables, effort));
            if (Fastest(draws) is not { } best)
            {
                yield break;
            }

            yield return best;
        }
    }

    /// <summary>The sides of a resolved relation here, or null if one has no value.</summary>
    public Measure? Of(Comparison relation)
    {
        try
        {
            var (left, right) = Entries(relation);
            var scale = left.Concat(right).Select(entry => entry.PivotWeight).DefaultIfEmpty().Max();
            var agrees = relation.Relation == Relation.Equal
                ? left.Zip(right).All(pair => (pair.First - pair.Second).PivotWeight <= Tolerance * scale) || (scale < 1e-11 && (left.All(entry => entry.IsZero) || right.All(entry => entry.IsZero)))
                : left.Zip(right).All(pair => relation.HoldsAt(Math.Sign(double.IsNaN((pair.First - pair.Second).Value.Real) ? 0 : (pair.First - pair.Second).Value.Real)));
            return double.IsFinite(scale) && left.Concat(right).All(entry => Complex.IsFinite(entry.Value)) ? new(Digest(left), Digest(right), agrees) : null;
        }
        catch (Exception failure) when (failure is InputException or NotReachedException)
        {
            effort.Steps += 500;
            return null;
        }
    }

    /// <summary>A resolved formula that is a number here.</summary>
    public Complex? Of(Formula formula) => Of(new Comparison(formula, Relation.Equal, Tidy.Zero))?.Left;

    private static bool IsNestedSeries(Formula node) => node is Binder { Arguments: [_, Call("inf", _)], Body: Binder { Arguments: [_, Call("inf", _)] } };

    /// <summary>The first draw at which series converge fast, or else the best.</summary>
    private static Probe? Fastest(IEnumerable<Probe> draws)
    {
        (Probe? Probe, double Slowness) best = (null, double.PositiveInfinity);
        foreach (var draw in draws.TakeWhile(_ => best.Slowness > FastEnough))
        {
            best = draw.Slowness() is var slowness && (best.Probe is null || slowness < best.Slowness) ? (draw, slowness) : best;
        }

        return best.Probe;
    }

    private static double Degeneracy(Instance instance) =>
        instance.Values.Sum(v => Math.Abs(4 * (double)v.Value - (v.Key == "L" ? 8 : 11))) + 12 * (instance.Values.Count - instance.Values.Select(v => v.Value).Distinct().Count());

    private static Complex Digest(IReadOnlyList<Rough> entries) =>
        entries.Select((entry, i) => entry.Value * Math.Sqrt(1 + 0.37 * i)).Aggregate(Complex.Zero, (sum, term) => sum + term);

    /// <summary>The largest side of a condition such as |z| &lt; 1.</summary>
    private double Slowness() => problem.Region.Conditions.Where(condition => condition is { Left: Call("abs", _), Relation: Relation.Less })
        .Select(condition => Of(condition.Left / condition.Right)?.Magnitude ?? 1).DefaultIfEmpty().Max();

    private (IReadOnlyList<Rough> Left, IReadOnlyList<Rough> Right) Entries(Comparison relation)
    {
        domain.Start = effort.Steps;
        var stepsOfNode = problem.Structure switch { Commuting => 1, Operators or PowerSeries => 20, _ => 60 } * (Integers.ContainsKey("L") ? 4L : 1);
        effort.Steps += (relation.Left.Size + relation.Right.Size) * stepsOfNode;
        if (problem.Structure is not Commuting)
        {
            var sides = problem.Structure.Evaluate(relation, domain, point);
            return (sides.Left, sides.Right);
        }

        evaluator = uses++ % UsesOfEvaluator == 0 ? new(Problem.Library, domain, point) : evaluator!;
        var (left, right) = evaluator.Evaluate(relation);
        return (left.Entries, right.Entries);
    }
}
