using AsepProofs.Symbolic;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Problems;

/// <summary>How far series and ladder operators are compared where a claim gives no <c>order</c>: until every part of the formula has shown itself.</summary>
internal static class Orders
{
    private const int Highest = 1_280;

    /// <summary>Up to here the order is twice that of the last part, so that the products of the parts show too.</summary>
    private const int HighestDoubled = 200;

    /// <summary>The same for the level on one ladder, whose matrices cost its cube.</summary>
    private const int HighestDoubledLevel = 64;

    /// <summary>Two ladders have 153 states up to this level.</summary>
    private const int HighestLevelOfTwo = 16;

    /// <summary>The problem at the order that these integers call for.</summary>
    /// <exception cref="BudgetException">That order is out of reach.</exception>
    public static Problem Raised(Problem problem, Instance instance)
    {
        if (problem.Structure is LadderSeries { IsOrderOpen: true } both)
        {
            Structure Part(Structure part) => Raised(problem with { Structure = part with { IsOrderOpen = true } }, instance).Structure;
            return problem with { Structure = both with { Ladders = (Ladders)Part(both.Ladders), Series = (PowerSeries)Part(both.Series) } };
        }

        if (problem.Structure is not { IsOrderOpen: true, Depth: int usual } structure || Visible(problem, instance) is not var (first, last))
        {
            return problem;
        }

        var needed = structure switch
        {
            Ladders { Raising: [_] } => Math.Max(last + (last > usual ? 1 : 0), Math.Min(2 * last, HighestDoubledLevel)),
            Ladders => last + (last > usual ? 1 : 0),
            _ => Math.Max(first + usual, last + Math.Min(last, HighestDoubled)),
        };
        return needed <= usual ? problem
            : needed <= Highest ? problem with { Structure = structure.To((int)Math.Ceiling(needed)) }
            : throw new BudgetException($"order {last:0} is needed to see all of the formula");
    }

    /// <summary>The problem at twice its order, or null if that is beyond what is worth a look.</summary>
    public static Problem? Doubled(Problem problem)
    {
        var most = problem.Structure switch { Ladders { Raising: [_] } => HighestDoubledLevel, PowerSeries => HighestDoubled, _ => HighestLevelOfTwo };
        return 2 * problem.Structure.Depth is int depth && depth <= most ? problem with { Structure = problem.Structure.To(depth) } : null;
    }

    /// <summary>Whether the given order ends before the formula begins, so that any two sides of that size would agree.</summary>
    public static bool HidesAll(Problem problem) => problem.Structure is { IsOrderOpen: false, Depth: int order }
        && Instances.Smallest(problem).All(instance => Visible(problem, instance)?.First > order);

    /// <summary>The orders at which the first and the last part show; null if there is no estimate.</summary>
    private static (double First, double Last)? Visible(Problem problem, Instance instance)
    {
        var sides = ((Formula[])[problem.Comparison.Left, problem.Comparison.Right]).Where(side => side is not Number { Value.IsZero: true }).DefaultIfEmpty(Formula.Of(0));
        var whole = sides.Aggregate((a, b) => a - b);
        var names = (problem.Structure as Ladders)?.Raising ?? (problem.Structure as PowerSeries ?? ((LadderSeries)problem.Structure).Series).Variables;
        try
        {
            var measure = new VisibleOrder(new([.. names.Select(name => (name, 1))]), Problem.Library, instance.Point());
            return measure.Of(whole.Rewrite(node => Opened(node, problem.Structure is Ladders ? new Symbol(names[0]) : null)));
        }
        catch (Exception failure) when (failure is NotEvaluableException or InputException)
        {
            return null;
        }
    }

    /// <summary>
    /// A stand-in for a node that has the same order. An operator counts as the power of S that reaches the level where it shows: the size
    /// of its shift, or a level that its entries single out.
    /// </summary>
    private static Formula Opened(Formula node, Symbol? raising)
    {
        static Call Abs(Formula n) => new("abs", [n]);
        Formula Reaching(IEnumerable<Formula> levels) => levels.Aggregate(Formula.Of(1), (sum, level) => sum + raising!.Pow(Abs(level)));
        return (node, raising) switch
        {
            (Binder { Name: "band" or "band2", Arguments: [var shift] } band, not null) => raising.Pow(Abs(shift)) + raising.Pow(Abs(shift)) * Reaching(VisibleOrder.LandmarksOf(band)),
            (Call("element", [var op, var row, var column]), not null) => op + Reaching([.. row.Children, .. column.Children]),
            (Binary(Operation.Power, var a, var n), not null) when a.FreeNames().Count > 0 => a.Pow(Abs(n)),
            (Binary(Operation.Divide, var a, var b), not null) => a * b,
            (Binder { Name: "list" } list, _) => new Binder("sum", list.Variable, list.Arguments, list.Body),
            (Binder { Name: "tensor" } tensor, _) => new Binder("prod", tensor.Variable, tensor.Arguments, tensor.Body),
            (Binder { Name: not ("sum" or "prod") } other, _) => other.Body.Replace(other.Variable, Formula.Of(1)),
            _ => node,
        };
    }
}
