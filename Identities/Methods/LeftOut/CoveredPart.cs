using AsepProofs.Identities.Problems;
using AsepProofs.Numeric.Sampling;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Methods.LeftOut;

/// <summary>The part of a region that meets a proof's assumptions. If it is empty, as under |I| &lt; 1, the theorem says nothing of the claim.</summary>
internal static class CoveredPart
{
    private const int MostInstances = 4;

    /// <summary>Whether a point of it is found. The search does not depend on the seed.</summary>
    public static bool HasPoint(Problem problem, IReadOnlyList<Comparison> assumptions)
    {
        var region = problem.Region;
        var open = assumptions.Except(region.Conditions).ToList();
        if (open.Count == 0)
        {
            return true;
        }

        // An assumption may also be about the variable of a series, or about a parameter that only a cited theorem has.
        var names = open.SelectMany(condition => condition.FreeNames()).Except(region.Integers.Select(range => range.Name));
        var part = region with { Continuous = [.. region.Continuous.Union(names)], Conditions = [.. region.Conditions, .. open] };
        var (covered, random) = (problem with { Region = part }, new SeededRandom(0));
        var points = new ComplexPoints(covered, Summands.MayBeInfinite(problem.Comparison.Left - problem.Comparison.Right), new(covered, random));
        return Instances.Smallest(problem).Where(instance => Region.Meets(open.Where(part.IsOnIntegers), instance.Point()))
            .Take(MostInstances).Any(instance => points.Draw(instance, PointStyle.Tame, random) is not null);
    }
}
