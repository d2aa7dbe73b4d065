using AsepProofs.Asep.Statistics.Methods;
using AsepProofs.Asep.Statistics.Models;
using AsepProofs.Identities.Problems;
using AsepProofs.Numeric.Balls;
using AsepProofs.Proofs.Checking;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using RationalPoint = System.Collections.Generic.Dictionary<string, AsepProofs.Symbolic.Evaluation.Value<AsepProofs.Symbolic.Rational>>;

namespace AsepProofs.Identities.Methods.LeftOut;

/// <summary>
/// Tests the part of a region that a proof's assumptions leave out. A random point never lies in it, or has no value there:
/// Σ (1 − x)xᵏ converges outside |x| &lt; 1 only at x = 1. A point where a side is not defined shows nothing.
/// </summary>
internal static class LeftOutPart
{
    private const int MostInstances = 3;
    private const int MostPoints = 16;
    private const long PointBudget = 20_000;
    private const int Digits = 12;

    /// <summary>The proof, or a refutation if the sides differ at a point of the region that it does not cover.</summary>
    public static Outcome Test(Problem problem, Outcome proof)
    {
        List<string> names = [.. problem.Region.Continuous, .. problem.Region.Integers.Select(range => range.Name)];
        var open = proof.Theorems.SelectMany(theorem => theorem.Assumptions).Where(one => one.Condition.FreeNames().All(names.Contains))
            .Where(one => !problem.Region.Conditions.Contains(one.Condition)).ToLookup(one => one.Role, one => one.Condition);
        var points = new LeftOutPoints(problem, [.. open[Role.Needed]], open[Role.Order].Select(condition => condition.Left));
        if (points.IsEmpty || problem.Region.Conditions.Any(condition => condition.Nodes().Any(node => node is FreeCall)))
        {
            return proof;
        }

        var instances = Instances.Smallest(problem).Take(MostInstances).ToList();
        Counterexample? FirstFailure(Func<Instance, IEnumerable<RationalPoint>> candidates) =>
            instances.SelectMany(instance => candidates(instance).Take(MostPoints)).Select(point => Compare(problem, point)).FirstOrDefault(values => values is not null);

        // A parameter that no inequality bounds is generic in a limit: (q − 1)·R′(1) is the generator, although at q = 1 it is 0.
        var bounded = problem.Region.Conditions.Where(condition => condition.Relation != Relation.NotEqual).SelectMany(condition => condition.FreeNames()).ToHashSet();
        var failure = FirstFailure(instance => points.Singular(instance, bounded.Contains)) ?? FirstFailure(points.Outside) ?? FirstFailure(points.AtWholeIndices);
        return failure is null
            ? proof with { Jump = FirstFailure(instance => points.Singular(instance, name => !bounded.Contains(name))) }
            : new(Verdict.Refuted, "points that the proof leaves out") { Counterexample = failure with { Comparison = problem.Comparison } };
    }

    private static Counterexample? Compare(Problem problem, RationalPoint point)
    {
        var domain = new BallDomain(new(128, budget: PointBudget));
        try
        {
            var sides = problem.Evaluate(domain, domain.Lift(point));
            var at = sides.Left.Zip(sides.Right).ToList().FindIndex(pair => !(pair.First - pair.Second).MayBeZero);
            return at < 0 || sides.Caveat is not null || domain.Unbounded is not null
                ? null
                : new(SmallPoints.Describe(point), BallText.Brief(sides.Left[at], Digits), BallText.Brief(sides.Right[at], Digits)) { Part = sides.Label(at) };
        }
        catch (Exception failure) when (failure is InputException or NotEvaluableException)
        {
            return null;
        }
    }
}
