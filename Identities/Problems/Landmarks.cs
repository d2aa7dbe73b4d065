using AsepProofs.Identities.Methods;
using AsepProofs.Numeric.Balls;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Meaning;

namespace AsepProofs.Identities.Problems;

/// <summary>What a statement shows of the places where it may change: its constants, and the parts whose zeros matter.</summary>
internal static class Landmarks
{
    private const int Bits = 192;
    private const int ExactBits = 4_096;
    private const long StepsForValue = 5_000;
    private const int LargestGuide = 200;
    private const int MostNodesRead = 5_000;

    /// <summary>A scalar formula in some integers alone; null if it has no value that is cheap to find.</summary>
    public static Ball? ValueOf(Formula formula, Instance? integers = null)
    {
        var domain = new BallDomain(new(Bits, ExactBits, StepsForValue), new(StepsForValue * BallComparison.StepsEach));
        try
        {
            return new Evaluator<Ball>(Problem.Library, domain, (integers ?? new([])).Point<Ball>([], _ => domain.One)).Scalar(formula);
        }
        catch (Exception failure) when (failure is InputException or NotEvaluableException)
        {
            return null;
        }
    }

    /// <summary>The values of the numbers and of the parts without variables, outermost first. One that is not a fraction is rounded.</summary>
    public static IEnumerable<ComplexRational> Constants(IEnumerable<Comparison> relations) => Parts(relations)
        .Where(node => node is not (Symbol or ListOf or Negation or Call("inf", _)) && node.Size <= LargestGuide && node.FreeNames().Count == 0)
        .Select(node => node is Number number ? number.Value : ValueOf(node)?.Centre)
        .OfType<ComplexRational>()
        .Distinct();

    /// <summary>The parts in these variables alone whose zeros may matter: the differences of the sides, what <see cref="Switches"/> lists, and every sum.</summary>
    public static IEnumerable<Formula> Guides(IReadOnlyList<Comparison> relations, IReadOnlyCollection<string> names)
    {
        var sums = Parts(relations).SelectMany(node => node switch
        {
            Binary { Operation: Operation.Add or Operation.Subtract } => [node],
            Call("qbinom" or "binom", [var n, var k, ..]) => [n - k],
            Binder { Arguments: [var low, var high] } => [high - low],
            _ => (Formula[])[],
        });
        var candidates = relations.Select(relation => relation.Left - relation.Right).Concat(Switches(relations)).Concat(sums);
        return candidates.Where(guide => IsElementary(guide) && guide.FreeNames() is { Count: > 0 } used && used.All(names.Contains)).Distinct();
    }

    /// <summary>What stands under <c>abs</c>, a root, a logarithm and the like. Where it is 0 or negative, another formula takes over.</summary>
    public static IEnumerable<Formula> Switches(IEnumerable<Comparison> relations, IReadOnlyCollection<string>? continuous = null) => Parts(relations).SelectMany(node => node switch
    {
        Call(_, [var z, ..]) when node.Is(Traits.Piecewise) => [z],
        Call("kdelta", [var m, var n]) => [m - n],
        Binary(Operation.Power, Number { Value.IsZero: true }, var n) => [n],
        Binary(Operation.Power, var z, var n) when z.FreeNames().Count > 0 && !TakesIntegers(n, continuous ?? []) => [z],
        _ => (Formula[])[],
    });

    /// <summary>Whether the statement can hold in one part of its region and fail in another, which an analytic equation cannot.</summary>
    public static bool IsPiecewise(Problem problem) => problem.Comparison.Relation != Relation.Equal
        || Switches([problem.Comparison], problem.Region.Continuous).Any(part => part.FreeNames().Count > 0);

    /// <summary>
    /// Whether it differentiates the logarithm of a number. That is m′/m, which has a value in a prime field, where no cut can be seen.
    /// </summary>
    public static bool MayExpandOnCut(Problem problem)
    {
        static bool HasLogarithm(Formula f, string x) => f switch
        {
            Call("log", [var z]) =>
                z.FreeNames().Contains(x) && new KindChecker(Problem.Library, _ => Kind.Complex).Check(z) is Kind.Scalar { IsOperator: false },
            _ => f is not Call && f.Children.Any(part => HasLogarithm(part, x)),
        };

        var derivatives = problem.Comparison.Nodes().OfType<Binder>().Where(binder => binder.Name == "deriv");
        return problem.Structure is Commuting or PowerSeries && derivatives.Any(derivative => HasLogarithm(derivative.Body, derivative.Variable));
    }

    /// <summary>Whether it is cheap to evaluate anywhere.</summary>
    public static bool IsElementary(Formula formula) => formula.Size <= LargestGuide && formula.Nodes().All(node => node switch
    {
        Call => node.Is(Traits.Elementary),
        _ => node is Number or Symbol or Negation or Binary or FreeCall,
    });

    private static IEnumerable<Formula> Parts(IEnumerable<Comparison> relations) => relations.SelectMany(relation => relation.Nodes().Distinct().Take(MostNodesRead));

    /// <summary>Whether an exponent such as k(k − 1)/2 is an integer at a few values of its integers. It only steers the search.</summary>
    private static bool TakesIntegers(Formula exponent, IReadOnlyCollection<string> continuous)
    {
        var names = exponent.FreeNames();
        Instance At(int start) => new([.. names.Select((name, i) => KeyValuePair.Create(name, (BigInteger)(start + i * start / 2)))]);
        var mayDivide = exponent.Nodes().Any(node => node is Number { Value.IsInteger: false } or Binary { Operation: Operation.Divide } or Call);
        return !names.Any(continuous.Contains)
            && (!mayDivide || Enumerable.Range(1, 4).All(start => ValueOf(exponent, At(start))?.Exact is { Im.IsZero: true, Denominator.IsOne: true }));
    }
}
