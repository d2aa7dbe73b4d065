using AsepProofs.Asep.Statistics.Methods;
using AsepProofs.Asep.Statistics.Models;
using AsepProofs.Identities.Problems;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using RationalPoint = System.Collections.Generic.Dictionary<string, AsepProofs.Symbolic.Evaluation.Value<AsepProofs.Symbolic.Rational>>;

namespace AsepProofs.Identities.Methods.LeftOut;

/// <summary>
/// Rational points of a region where a proof does not apply. One variable is moved to where an assumption fails, or where a divisor
/// in a limit vanishes. A second is then moved to a zero of a factor, since that can make a divergent series end.
/// </summary>
/// <param name="problem">The relation that is proved.</param>
/// <param name="assumptions">What the proof assumes beyond the region.</param>
/// <param name="firstCoefficients">Those of the divisors in its limits.</param>
internal sealed class LeftOutPoints(Problem problem, IReadOnlyList<Comparison> assumptions, IEnumerable<Formula> firstCoefficients)
{
    private const int Starts = 2;
    private const int MostGuides = 16;
    private const int MostMoves = 300;

    private static readonly Formula One = Formula.Of(1);
    private static readonly Formula Two = Formula.Of(2);

    private readonly List<Formula> nodes = [.. problem.Comparison.Nodes()];

    /// <summary>Whether the proof leaves out nothing that is known.</summary>
    public bool IsEmpty => assumptions.Count == 0 && Divisors.Count == 0 && Indices.Count == 0;

    /// <summary>Where something infinite appears, q stays inside the unit circle.</summary>
    private List<string> Movable => field ??= [.. problem.Region.Continuous.Where(name => name != "q" || !nodes.Exists(node => node is Call("inf" or "phi" or "appell", _)))];

    /// <summary>The first coefficients of the divisors in limits. Of a symbol or a product, its first factor is taken.</summary>
    private List<Formula> Divisors => field ??= Usable(firstCoefficients.Select(FirstFactor));

    /// <summary>The indices of q-Pochhammer symbols that need not be whole, each less a few integers.</summary>
    private List<Formula> Indices => field ??= Usable(nodes.SelectMany(node => node is Call("qp", [_, var n, _]) ? (Formula[])[n, n - One, n + One] : []));

    private List<Formula> Factors => field ??= Usable(nodes.SelectMany(node => node switch
    {
        Binary { Operation: Operation.Add or Operation.Subtract } or Symbol => [node],
        Call("qp", [var a, _, var q]) => [a - One, a * q - One],
        Call("phi", [ListOf upper, _, _, var q]) => upper.Children.SelectMany(a => (Formula[])[a - One, a * q - One]),
        _ => [],
    }));

    /// <summary>Points where a divisor in a limit vanishes to a higher order, because of a variable that is allowed to move.</summary>
    public IEnumerable<RationalPoint> Singular(Instance instance, Func<string, bool> mayMove) =>
        InRegion(FirstMoves(instance, Divisors).Where(move => mayMove(move.Name)).Select(move => move.Point));

    /// <summary>Points where an assumption fails.</summary>
    public IEnumerable<RationalPoint> Outside(Instance instance)
    {
        var once = FirstMoves(instance, assumptions.Count > 0 ? [.. Usable(assumptions.SelectMany(Edges)), .. Factors] : []).Where(move => BreaksAssumption(move.Point)).ToList();
        var twice = once.SelectMany(move => Moves(move.Point, Factors, move.Name)).Take(MostMoves).Where(move => BreaksAssumption(move.Point));
        return InRegion(once.Concat(twice).Select(move => move.Point));
    }

    /// <summary>A proof reads a symbol with such an index as a quotient of infinite products, which may be 0/0 where the index is whole.</summary>
    public IEnumerable<RationalPoint> AtWholeIndices(Instance instance) => InRegion(FirstMoves(instance, Indices).Select(move => move.Point));

    private static Formula FirstFactor(Formula product) => product switch
    {
        Call("qp", [var a, _, _]) => One - a,
        Binder { Name: "prod" } range => FirstFactor(range.Body.Replace(range.Variable, range.Arguments[0])),
        _ => product,
    };

    /// <summary>Formulas at whose zeros an assumption fails: |x| &lt; 1 does on the circle and beyond it.</summary>
    private static Formula[] Edges(Comparison assumption) => assumption.Left is Call("abs", [var x])
        ? [x - assumption.Right, x + assumption.Right, x - Two * assumption.Right]
        : [assumption.Left - assumption.Right];

    /// <summary>A series phi whose lower parameter gives a later term a pole is not defined, even if an upper one ends it first.</summary>
    private static bool HasPole(Formula node, RationalPoint point)
    {
        if (node is not Call("phi", [_, var lower, _, var q]))
        {
            return false;
        }

        var evaluator = new Evaluator<Rational>(Problem.Library, new RationalDomain(), point);
        try
        {
            return lower is not ListOf || lower.Children.Any(b => evaluator.Domain.TerminationIndex(evaluator.Scalar(b), evaluator.Scalar(q)) is not null);
        }
        catch (Exception failure) when (failure is InputException or NotEvaluableException)
        {
            return true;
        }
    }

    private IEnumerable<RationalPoint> InRegion(IEnumerable<RationalPoint> points) => points
        .DistinctBy(point => Counterexample.Describe(SmallPoints.Describe(point)))
        .Where(point => Region.Meets(problem.Region.Conditions, point) && !nodes.Exists(node => HasPole(node, point)));

    private IEnumerable<(RationalPoint Point, string Name)> FirstMoves(Instance instance, List<Formula> guides) => guides.Count == 0
        ? []
        : SmallPoints.In(problem.Region, instance).Take(Starts).SelectMany(start => Moves(start, guides, held: null)).Take(MostMoves);

    private bool BreaksAssumption(RationalPoint point) => !Region.Meets(assumptions, point);

    /// <summary>Those that hold a variable that can move, and no index or operator.</summary>
    private List<Formula> Usable(IEnumerable<Formula> guides) =>
    [
        .. guides.Distinct().Where(guide => guide.FreeNames() is var names && names.Any(Movable.Contains)
            && names.All(name => problem.Region.Continuous.Contains(name) || problem.Region.Integers.Any(range => range.Name == name))).Take(MostGuides),
    ];

    /// <summary>The points that differ from one in a single variable, and at which a guide is 0.</summary>
    private IEnumerable<(RationalPoint Point, string Name)> Moves(RationalPoint start, List<Formula> guides, string? held) =>
        from guide in guides
        from name in guide.FreeNames().Intersect(Movable)
        where name != held
        from root in RationalRoots.Of(guide, name, start)
        select (new RationalPoint(start) { [name] = root }, name);
}
