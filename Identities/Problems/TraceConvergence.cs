using AsepProofs.Numeric.Balls;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Problems;

/// <summary>
/// A trace in closed form is a rational function, which has values where the trace has none. It stands for the trace only if
/// all its geometric series converge together in some part of the region.
/// </summary>
internal static class TraceConvergence
{
    private const int Bits = 64;

    /// <summary>What a series variable stands for.</summary>
    private static readonly Formula Tiny = Formula.Of(2).Pow(-Formula.Of(200));

    private static readonly Formula AlmostOne = Formula.Of(new Rational(999_999_999, 1_000_000_000));

    /// <exception cref="NotEvaluableException">No point of the region was found where all the ratios are below 1 in modulus.</exception>
    public static void Require<T>(IEnumerable<Formula> summed, Problem problem, IReadOnlyDictionary<string, Value<T>> point) where T : IRing<T>
    {
        var hasBuiltins = problem.Comparison.Nodes().Any(IsClosedTrace);
        List<Formula> ratios = [.. summed.Union(hasBuiltins ? RatiosOfBuiltins(problem.Comparison.Left - problem.Comparison.Right) : [])];
        if (ratios.Count == 0)
        {
            return;
        }

        var region = problem.Region;
        var small = ratios.SelectMany(ratio => InRegionVariables(ratio, problem)).ToList();
        if (region.Continuous.Contains("q") && !region.Conditions.Any(condition => condition.FreeNames().Contains("q")))
        {
            small.Add(new Symbol("q"));
        }

        var instance = new Instance([.. region.Integers.Select(range => KeyValuePair.Create(range.Name, ((Value<T>.Exact)point[range.Name]).Number.Numerator))]);
        if (!SmallPoints.In(region, instance).Any(candidate => AreSmall(small, candidate)))
        {
            var needs = string.Join(", ", ratios.Take(4).Select(ratio => $"abs({ratio.Abridged()}) < 1"));
            throw new NotEvaluableException($"no point of the region was found where its traces converge: they need {needs}{(ratios.Count > 4 ? ", …" : "")}");
        }
    }

    private static bool IsClosedTrace(Formula node) =>
        node is Call && Problem.Library.Of(node) is { } builtin && (builtin.Traits & Traits.ClosedTrace) != 0;

    /// <summary>The ratios that the built-in traces need to be small. The values of a free function can always be chosen so.</summary>
    private static IEnumerable<Formula> RatiosOfBuiltins(Formula formula)
    {
        var own = IsClosedTrace(formula) ? Problem.Library.Needs(formula).OfType<Requirement.BelowOne>().Select(need => need.Number) : [];
        var inner = formula.Children.SelectMany(RatiosOfBuiltins)
            .SelectMany(ratio => formula is Binder binder ? Outside(binder, ratio) : [ratio]);
        return [.. own.Where(ratio => !ratio.Nodes().Any(node => node is FreeCall)).Union(inner)];
    }

    /// <summary>The index of a range stands for both its ends. A limit may be taken on the unit circle, from inside.</summary>
    private static IEnumerable<Formula> Outside(Binder binder, Formula ratio) =>
        !ratio.FreeNames().Contains(binder.Variable) ? [ratio]
        : binder.Is(Traits.Expands) ? binder.Arguments[0].Nodes()
            .Any(node => node is Call("inf", _)) ? [] : [AlmostOne * ratio.Replace(binder.Variable, binder.Arguments[0])]
        : binder.Is(Traits.AtPoint) ? [ratio.Replace(binder.Variable, binder.Arguments[0])]
        : Problem.Library.Of(binder)!.Indices is ["lo", "hi"] ? binder.Arguments.Where(end => !Summands.MayBeInfinite(end))
            .Select(end => ratio.Replace(binder.Variable, end))
        : [];

    /// <summary>The variable of a limit or derivative stands for its point, and also for itself if the region has it too.</summary>
    private static List<Formula> InRegionVariables(Formula ratio, Problem problem)
    {
        List<Formula> forms = [ratio];
        foreach (var binder in problem.Comparison.Nodes().OfType<Binder>().Where(binder => binder.Is(Traits.AtPoint)).Reverse())
        {
            forms = [.. forms.Union(forms.Select(form => form.Replace(binder.Variable, binder.Arguments[0])))];
        }

        var formal = ((problem.Structure as LadderSeries)?.Series ?? problem.Structure as PowerSeries)?.Variables ?? [];
        var known = problem.Region.Continuous.Concat(problem.Region.Integers.Select(range => range.Name));
        var closed = forms.Select(form => formal.Aggregate(form, (formula, name) => formula.Replace(name, Tiny))).Where(form => !form.FreeNames().Except(known).Any()).ToList();
        return closed.Count > 0
            ? closed
            : throw new NotEvaluableException($"a trace is not known to converge: it needs abs({ratio.Abridged()}) < 1");
    }

    private static bool AreSmall(List<Formula> ratios, Dictionary<string, Value<Rational>> point)
    {
        var domain = new BallDomain(new(Bits));
        var evaluator = new Evaluator<Ball>(Problem.Library, domain, domain.Lift(point));
        try
        {
            return ratios.TrueForAll(ratio => evaluator.Scalar(ratio).Upper < Magnitude.One);
        }
        catch (UndefinedException)
        {
            return false;
        }
    }
}
