using AsepProofs.Identities.Problems;
using AsepProofs.Numeric.Sampling;
using AsepProofs.Proofs.Checking;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Methods.LeftOut;

/// <summary>The part of a region that meets a proof's assumptions. If it is empty, as under |I| &lt; 1, the theorem says nothing of the claim.</summary>
internal static class CoveredPart
{
    private const int MostInstances = 4;

    /// <summary>What a theorem assumes, if no point that meets it is found; otherwise null. The search does not depend on the seed.</summary>
    public static string? Unmet(Problem problem, Theorem theorem)
    {
        // The others hold at generic points, and a base is anywhere in its disc unless something else is said of it.
        var needed = theorem.Assumptions.Where(one => one.Role == Role.Needed).Select(one => one.Condition).Except(problem.Region.Conditions).ToList();
        var bound = problem.Region.Conditions.Concat(needed).SelectMany(condition => condition.FreeNames()).ToHashSet();
        var bases = theorem.Assumptions.Where(one => one.Role == Role.Base).Select(one => one.Condition).ToList();
        var isFree = bases.SelectMany(condition => condition.Nodes()).All(node => node is Number or Call("abs", _) || (node is Symbol p && !bound.Contains(p.Name)));
        List<Comparison> open = [.. needed, .. isFree ? [] : bases];
        return open.Count == 0 || HasPoint(problem, open) ? null : string.Join(", ", open);
    }

    private static bool HasPoint(Problem problem, List<Comparison> open)
    {
        var region = problem.Region;

        // An assumption may also be about the variable of a series, or about a parameter that only a cited theorem has.
        var names = open.SelectMany(condition => condition.FreeNames()).Except(region.Integers.Select(range => range.Name));
        var part = region with { Continuous = [.. region.Continuous.Union(names)], Conditions = [.. region.Conditions, .. open] };
        var (covered, random) = (problem with { Region = part }, new SeededRandom(0));
        var points = new ComplexPoints(covered, isInsideUnitDisc: false, new(covered, random));
        return Instances.Smallest(problem).Where(instance => Region.Meets(open.Where(part.IsOnIntegers), instance.Point()))
            .Take(MostInstances).Any(instance => points.Draw(instance, PointStyle.Tame, random) is not null);
    }
}
