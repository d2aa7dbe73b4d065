using AsepProofs.Identities.Problems;
using AsepProofs.Numeric.Sampling;
using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Methods.LeftOut;

/// <summary>The part of a region that meets a proof's assumptions. If it is empty, as under |I| &lt; 1, the theorem says nothing of the claim.</summary>
internal static class CoveredPart
{
    private const int MostInstances = 4;

    private static readonly Formula Q = new Symbol("q");

    /// <summary>What a theorem assumes, if no point that meets it is found; otherwise null. The search does not depend on the seed.</summary>
    public static string? Unmet(Problem problem, Theorem theorem)
    {
        var (region, goal) = (problem.Region, theorem.Statement);
        var open = theorem.Assumptions.Select(assumption => assumption.Condition).OfType<Comparison>().Except(region.Conditions).ToList();
        if (region.Conditions.Concat(open).Any(condition => condition.Nodes().Contains(Q)) && IsInfinite(goal.Setting.Open(goal.Difference, []), goal.Setting))
        {
            open.AddRange(Assumption.BelowOne(Q).Condition!, Assumption.NotZero(Q).Condition!);
        }

        return open.Count == 0 || HasPoint(problem, open) ? null : string.Join(", ", open);
    }

    /// <summary>Whether it holds an infinite sum or product, which the provers take only for 0 &lt; |q| &lt; 1.</summary>
    private static bool IsInfinite(Formula formula, Setting setting) => formula switch
    {
        Binder { Name: "sum" or "prod" } range => range.Arguments.Any(Summands.MayBeInfinite) || (Regularity.Inside(range, setting) is var (safe, inner) && IsInfinite(safe.Body, inner)),
        Binder other => IsInfinite(other.Body, setting with { Integers = [.. setting.Integers.Where(name => name != other.Variable)] }),
        Call("qp", [_, var n, _]) when n is Call("inf", _) || n.FreeNames().Except(setting.Integers).Any() => true,
        Call("phi", [ListOf upper, _, _, var p]) when !upper.Children.Any(a => a is Binary(Operation.Power, var x, var n) && x.Equals(p) && Ends(n, setting)) => true,
        _ => formula is Call("appell", _) || formula.Children.Any(child => IsInfinite(child, setting)),
    };

    private static bool Ends(Formula exponent, Setting setting) =>
        !exponent.Nodes().Any(node => node is Call) && Regularity.IsNatural(-exponent, setting);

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
