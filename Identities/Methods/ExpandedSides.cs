using AsepProofs.Asep.Statistics.Methods;
using AsepProofs.Asep.Statistics.Models;
using AsepProofs.Identities.Problems;
using AsepProofs.Numeric.Fields;
using AsepProofs.Numeric.Sampling;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Methods;

/// <summary>How a comparison of two series ended.</summary>
internal enum Ending
{
    /// <summary>The grading gives no expansion that can be trusted.</summary>
    Failed,

    /// <summary>They agree as far as they could be compared, but the formula has a part beyond that.</summary>
    FellShort,
    Agreed,
    Differed,
}

/// <param name="Ending">How it ended.</param>
/// <param name="Grading">The grading.</param>
/// <param name="Order">The last power that agreed, or the first that differed.</param>
/// <param name="Reason">Why nothing was settled.</param>
internal sealed record Expansion(Ending Ending, Grading? Grading = null, int Order = 0, string? Reason = null)
{
    /// <summary>The coefficients that differ.</summary>
    public Counterexample? Difference { get; init; }
}

/// <summary>The sides of a relation at one choice of the integers and one random point modulo a prime, to be expanded in any grading.</summary>
internal sealed class ExpandedSides
{
    private const int LeastOrder = 8;
    private const int UsualOrder = 16;
    private const int UsualOrderInBase = 64;
    private const int MostTerms = 1_280;
    private const int MostTermsIfLarge = 320;
    private const int FirstTerms = 3;
    private const long StepsForEstimate = 300;

    private static readonly Expansion Failed = new(Ending.Failed);
    private static readonly Formula One = Formula.Of(1);

    private readonly Comparison comparison;
    private readonly Region region;
    private readonly bool isDeep;
    private readonly ModularDomain constants;
    private readonly Dictionary<string, Value<Modular>> point;
    private readonly List<Dictionary<string, Value<Rational>>> anchors;
    private readonly AnalyticExpansion<Modular> convergence;

    /// <exception cref="NotEvaluableException">No grading can serve.</exception>
    public ExpandedSides(Problem problem, Instance instance, SeededRandom random, bool isDeep, WorkBudget work)
    {
        (comparison, Instance, this.isDeep, Work) = (problem.Comparison, instance, isDeep, work);
        var isNomeInDisc = problem.Region.Continuous.Contains(Nome.Name) && !Nome.IsTakenAtItsWord(problem.Region);
        Comparison[] understood = isNomeInDisc ? [new(new Call("abs", [new Symbol(Nome.Name)]), Relation.Less, One)] : [];
        region = problem.Region with { Conditions = [.. problem.Region.Conditions.Where(condition => !problem.Region.IsOnIntegers(condition)), .. understood] };
        anchors = [.. SmallPoints.In(region, instance).Take(3)];

        var field = PrimeField.Draw(random);
        field.Work = work;
        constants = new(field, random);
        point = instance.Point(region.Continuous, _ => field.Random(random));
        convergence = new([comparison.Left, comparison.Right], region.Conditions.Select(InsideUnitCircle).OfType<string>().ToHashSet(), grading =>
        {
            var series = new SeriesDomain<Modular>(constants, FirstTerms + 1);
            return series.Ranges.BoundsAt(grading.Through(point, series, Problem.Library));
        });
    }

    public Instance Instance { get; }

    public WorkBudget Work { get; }

    /// <summary>Whether a logarithm or a root was expanded. Equal series then say nothing of the region beyond its cut.</summary>
    public bool HasBranches { get; private set; }

    /// <summary>The region, with |q| &lt; 1 if that is understood.</summary>
    public Region Region => region;

    public IEnumerable<Grading> Gradings => Grading.Of([.. region.Continuous.Intersect(comparison.FreeNames())], convergence.Bases);

    /// <summary>A rational point such that, with each coordinate times t^weight, it is in the region for all small t > 0.</summary>
    public Dictionary<string, Value<Rational>>? Anchor(Grading grading) =>
        anchors.Find(anchor => Germs.Meet(region.Conditions, grading.Through(anchor, new Germs(), Problem.Library)));

    /// <summary>Compares with ever more terms: as far as the formula needs, and then as far as is cheap.</summary>
    public Expansion Compare(Grading grading, bool onlyIfWithinReach)
    {
        try
        {
            if (Anchor(grading) is null)
            {
                return Failed;
            }

            var visible = new VisibleOrder(grading, Problem.Library, Instance.Point());
            var (first, last) = visible.Of(comparison.Left - comparison.Right);
            Work.Spend(StepsForEstimate * visible.Steps);
            var needed = Math.Ceiling(Math.Max(last + 2, Math.Max(0, first) + LeastOrder));
            return onlyIfWithinReach && needed >= MostTerms ? Failed : Deepen(grading, needed);
        }
        catch (Exception failure) when (failure is NotEvaluableException or PoleException or LimitException)
        {
            return Failed;
        }
    }

    private static string? InsideUnitCircle(Comparison condition) => condition switch
    {
        (var bound, Relation.Greater, var size) => InsideUnitCircle(new(size, Relation.Less, bound)),
        (Call("abs", [Symbol v]), Relation.Less, Number bound) when bound.Value <= 1 => v.Name,
        _ => null,
    };

    private Expansion Deepen(Grading grading, double needed)
    {
        var most = Instance.IsLarge ? MostTermsIfLarge : MostTerms;
        var usual = (convergence.Bases.Any(name => grading[name] != 0) ? UsualOrderInBase : UsualOrder) * (isDeep ? 2 : 1);
        var wanted = needed >= most ? usual : Math.Max(usual, Math.Min(Instance.IsLarge ? 0 : 2 * needed, 4 * UsualOrderInBase));
        int? reached = null;
        for (var terms = FirstTerms; terms <= most;)
        {
            var isNeeded = reached is null || (reached < needed && needed < most);
            var sides = Expand(grading, terms, isNeeded && !Instance.IsLarge ? Math.Min(50_000, 4_000_000 / terms) : Math.Clamp(2_000_000 / terms / terms, 400, 3_000));
            if (sides is not var (left, right))
            {
                break;
            }

            if (reached is null && !convergence.Holds(grading))
            {
                return Failed;
            }

            var differences = (left - right).Entries;
            if (differences.Index().Where(entry => !entry.Item.Coefficients.IsEmpty).OrderBy(entry => entry.Item.Valuation).ToList() is [var (at, difference), ..])
            {
                return new(Ending.Differed, grading, difference.Valuation) { Difference = Describe(grading, Sides.Of((left, right)), at, difference.Valuation) };
            }

            reached = differences.Min(entry => entry.Precision) - 1;
            var goal = needed >= most ? wanted : Math.Max(needed, wanted);
            if (reached >= goal)
            {
                reached = (int)goal;
                break;
            }

            terms = (int)Math.Min(terms + goal - reached.Value, terms < most ? Math.Min(most, 3 * terms) : most + 1);
        }

        return reached >= needed ? new(Ending.Agreed, grading, reached.Value)
            : reached is null ? Instance.IsLarge ? new(Ending.FellShort) : Failed
            : new(Ending.FellShort, grading, reached.Value, $"the series in {grading} agree to order {reached}, but order {needed:0} is needed to see all of the formula, and is out of reach");
    }

    /// <summary>Both sides, or null past the budget. A divisor may look like zero only because all of its kept terms cancel.</summary>
    private (Matrix<Series<Modular>> Left, Matrix<Series<Modular>> Right)? Expand(Grading grading, int terms, int termBudget)
    {
        try
        {
            var series = new SeriesDomain<Modular>(constants, terms);
            var sides = grading.Through(Normalised(grading), series, Problem.Library, termBudget).Evaluate(comparison);
            HasBranches |= series.HasBranches;
            return sides;
        }
        catch (Exception failure) when (failure is PoleException or TruncationException && terms < UsualOrderInBase)
        {
            return Expand(grading, 4 * terms, termBudget);
        }
        catch (BudgetException)
        {
            return null;
        }
    }

    /// <summary>With one variable in the grading, its scale is 1, so that a coefficient is the one that its name says.</summary>
    private Dictionary<string, Value<Modular>> Normalised(Grading grading) =>
        grading.Weights is [var only] ? new(point) { [only.Name] = constants.One } : point;

    private Counterexample Describe(Grading grading, Sides<Series<Modular>> sides, int at, int power)
    {
        var values = point.Where(variable => variable.Value is Value<Modular>.Scalar && (grading.Weights.Count > 1 || grading[variable.Key] == 0))
            .Select(variable => KeyValuePair.Create(variable.Key, $"{((Value<Modular>.Scalar)variable.Value).Element}"));
        return new([.. SmallPoints.Describe(Instance.Point()), .. values], $"{sides.Left[at][power]}", $"{sides.Right[at][power]}")
        {
            Part = $"{grading.Part(power)}{(sides.Left.Count > 1 ? " in " : "")}{sides.Label(at)}",
            Modulus = $"{constants.One.Field.Prime}",
            Comparison = comparison,
        };
    }
}
