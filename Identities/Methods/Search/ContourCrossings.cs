using AsepProofs.Identities.Problems;
using AsepProofs.Numeric.Sampling;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;
using Point = System.Collections.Generic.Dictionary<string, AsepProofs.Numeric.Balls.ComplexRational>;

namespace AsepProofs.Identities.Methods.Search;

/// <summary>
/// A contour integral jumps where a pole crosses the circle, so an identity can hold on one side of that and fail on the other.
/// This draws points on both sides, for each divisor.
/// </summary>
internal static class ContourCrossings
{
    private const int Most = 24;

    /// <summary>Points of the region, such that each side which it is found to meet holds one. They go round the instances.</summary>
    public static IEnumerable<(Instance Instance, Point Point)> Points(
        Problem problem, IReadOnlyList<Instance> instances, ComplexPoints region, SeededRandom random, WorkBudget work)
    {
        var drawn = new List<(Instance Instance, Point Point)>();
        foreach (var side in Sides(problem).Select(side => Array.ConvertAll(side, region.Within)))
        {
            var instance = instances[drawn.Count % instances.Count];
            Point? Draw(ComplexPoints part)
            {
                using var share = work.Share(WorkBudget.Second / 40);
                return part.Draw(instance, PointStyle.Tame, random, share);
            }

            if (!drawn.Exists(known => side[^1].Contains(known.Instance, known.Point, work)) && Draw(side[^1]) is { } point)
            {
                drawn.Add((instance, Draw(side[0]) ?? point));
                yield return drawn[^1];
            }
        }
    }

    /// <summary>Each side as two conditions: to be well clear of the circle, where the integral is cheap, and to be on that side at all.</summary>
    private static IEnumerable<Comparison[]> Sides(Problem problem)
    {
        var known = problem.Region.Continuous.Concat(problem.Region.Integers.Select(range => range.Name)).ToHashSet();
        var crossings =
            from contour in problem.Comparison.Nodes().OfType<Binder>()
            where contour.Name == "contour"
            from divisor in Divisors(contour.Body, isDivisor: false)
            where divisor.FreeNames().Contains(contour.Variable)
            let crossing = Crossing(divisor, contour)
            let names = (crossing.Distance - crossing.Radius).FreeNames()
            where names.All(known.Contains) && names.Intersect(problem.Region.Continuous).Any() && !crossing.Distance.Equals(Abs(Tidy.Zero))
            select crossing;
        return crossings.Distinct().Take(Most).SelectMany(crossing => (Comparison[][])
            [Below(crossing.Distance, crossing.Radius), Below(crossing.Radius, crossing.Distance)]);
    }

    private static Comparison[] Below(Formula a, Formula b) => [new(Formula.Of(3) * a, Relation.Less, Formula.Of(2) * b), new(a, Relation.Less, b)];

    private static Call Abs(Formula z) => new("abs", [z]);

    /// <summary>The factors whose zeros are poles. Of a q-Pochhammer symbol they are its first two.</summary>
    private static IEnumerable<Formula> Divisors(Formula formula, bool isDivisor) => formula switch
    {
        Binary(Operation.Divide, var a, var b) => Divisors(a, isDivisor).Concat(Divisors(b, !isDivisor)),
        Binary(Operation.Power, var a, var n) => Divisors(a, isDivisor || n is not Number),
        Negation or Binary { Operation: Operation.Multiply } => formula.Children.SelectMany(child => Divisors(child, isDivisor)),
        Call("qp", [var a, _, var q]) when isDivisor => [Tidy.One - a, Tidy.One - a * q],
        Call("Gamma", [var z]) when !isDivisor => [z],
        _ => formula.Children.SelectMany(child => Divisors(child, isDivisor: false)).Concat(isDivisor ? [formula] : []),
    };

    /// <summary>Two moduli that are equal where a zero lies on the circle. That is exact for a linear divisor, and for a + b·zⁿ about 0.</summary>
    private static (Formula Distance, Formula Radius) Crossing(Formula divisor, Binder contour)
    {
        var (z, centre, radius) = (contour.Variable, contour.Arguments[0], contour.Arguments[1]);
        if (LinearParts.Of(divisor, z) is var (slope, offset))
        {
            return (Abs(centre.Equals(Tidy.Zero) ? offset : slope * centre + offset), Abs(slope * radius));
        }

        var terms = Tidy.Terms(divisor).ToLookup(term => term.Value.FreeNames().Contains(z));
        return (Abs(Tidy.Sum(terms[false])), Abs(Tidy.Sum(terms[true]).Replace(z, centre + radius)));
    }
}
