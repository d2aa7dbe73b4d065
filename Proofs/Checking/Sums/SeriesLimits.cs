using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Sums;

/// <summary>The checker's analysis, for 0 &lt; |q| &lt; 1: convergence and limits, all read off the ratio of consecutive terms.</summary>
internal static class SeriesLimits
{
    private const string K = LinearForm.Index;

    private static readonly string PlainK = LinearForm.Plain(K);

    /// <summary>
    /// Requires that the parameters can make all series converge as fast as one likes. Shifts by powers of q then leave an open set
    /// where every series of a step converges, and an identity there extends to the connected set where the goal's own do.
    /// </summary>
    /// <returns>The monomials whose absolute values must be below 1.</returns>
    public static IReadOnlyList<Factored> RequireConvergence(ProofGoal goal, StepBudget budget, params IEnumerable<Factored> alsoBelowOne)
    {
        var limits = goal.Addends.Where(addend => addend.IsSeries).Select(series => LimitOfRatio(series.Term, goal.Region, budget)).Where(limit => !limit.IsZero)
            .Concat(goal.Nests.Select(nest => new MultipleSeries(nest, budget)).Where(nest => !nest.IsFinite()).SelectMany(nest => nest.Ratios(goal.Region)))
            .Concat(alsoBelowOne).ToList();
        var free = limits.FindAll(limit => limit.Variables.Any(LinearForm.IsParameter));
        Unless(
            limits.Except(free).All(limit => limit.Coefficient.Abs() <= 1 && goal.Region.Implies(new LinearForm(limit.Monomial) - (limit.Coefficient.Abs() < 1 ? 0 : 1))),
            "a series diverges");

        // In the logarithms of the parameters the conditions are linear, and elimination is exact over the reals.
        Unless(!Polyhedron.Of(free.Select(limit => new LinearForm(limit.Monomial.Where(LinearForm.IsParameter)) - 1)).IsEmpty, "the series converge together only in a ring");
        return free;
    }

    /// <summary>What the denominators of the series tend to. Where one of these is 0, poles gather, and a sum can jump.</summary>
    public static IEnumerable<Factored> LimitsOfDenominators(ProofGoal goal, StepBudget budget) => goal.Addends.Where(addend => addend.IsSeries)
        .SelectMany(series => series.Term.Rational.Denominators.Where(factor => factor.Has(K))
            .Concat(RatioWithoutPolynomials(series.Term, budget).Denominators.Where(factor => factor.Has(K) || factor.Has(PlainK))))
        .Select(factor => Factored.Of(Limit(factor)))
        .Concat(goal.Nests.Select(nest => new MultipleSeries(nest, budget)).Where(nest => !nest.IsFinite()).SelectMany(nest => nest.LimitsOfDenominators(goal.Region)))
        .Where(limit => limit.Factors.Count > 0 || limit.Variables.Any(LinearForm.IsParameter));

    /// <summary>The limit of a term as its index grows, where the series of a goal converge.</summary>
    public static QTerm AtInfinity(Addend series, ProofGoal goal, StepBudget budget)
    {
        var term = series.Term;
        if (term.IsZero)
        {
            return term;
        }

        if (term.Rational.Monomial.ExponentOf(K) == 0 && !term.Powers.Values.Any(exponent => exponent.Has(K))
            && !term.Rational.Variables.Contains(PlainK) && !term.Calls.Keys.Any(call => call.Variables.Contains(K))
            && term.Products.Keys.All(product => product.Argument.ExponentOf(K) >= 0))
        {
            return LowestCoefficient(term, K, goal.Region);
        }

        RequireConvergence(goal with { Addends = [.. goal.Addends, series] }, budget);
        return QTerm.Of(Factored.Zero);
    }

    /// <summary>The goal at z = 0. Every addend must be analytic there, and every series must converge uniformly near it.</summary>
    public static ProofGoal AtZero(ProofGoal goal, string z, StepBudget budget) =>
        goal with { Addends = [.. goal.Addends.SelectMany(addend => AtZero(addend, z, goal.Region, budget))] };

    public static Addend[] AtZero(Addend addend, string z, Polyhedron region, StepBudget budget) =>
        TryAtZero(addend, z, region, budget) ?? throw new NoProofException("a term may have a pole at 0");

    /// <summary>The value at z = 0, or null if the power of z may be negative.</summary>
    public static Addend[]? TryAtZero(Addend addend, string z, Polyhedron region, StepBudget budget)
    {
        var (order, analytic) = NearZero(addend, z, region, budget);
        var points = addend.Over(region);
        var lowest = LowestCoefficient(analytic, z, points);
        return order == 0 ? [addend with { Term = lowest }]
            : points.Implies(order - 1) ? []
            : addend.Range is { } range && order[K] > 0 && order.Substitute(K, range.Low) == 0 && (range.Length is not { } length || region.Implies(length - 1))
                ? [new(lowest.At(range.Low))]
            : null;
    }

    /// <summary>A summand as a power of z times a term that is analytic in a disc about 0. For a series, one disc serves all its terms.</summary>
    public static (LinearForm Order, QTerm Analytic) NearZero(Addend addend, string z, Polyhedron region, StepBudget budget)
    {
        Unless(addend.Set is null && !addend.Term.Calls.Keys.Any(call => call.Variables.Contains(z)), "a term is not known to be analytic at 0");
        Unless(!addend.IsSeries || !addend.Term.Rational.Denominators.Any(factor => factor.Has(z) && factor.Has(PlainK)), "the poles of a series may accumulate at 0");

        // (b/z;q)ₖ·zᵏ is analytic, which shows once its products are reflected.
        bool HasInverse(QProduct product) => product.Argument.ExponentOf(z) < 0;
        var term = ProductNormalForm.Merge(addend.Term.MapProducts(product => HasInverse(product) ? ProductNormalForm.Reflect(product) : null), HasInverse);
        Unless(!term.Products.Keys.Any(HasInverse), "a product has an essential singularity at 0");
        if (addend.IsSeries)
        {
            var ratio = RatioWithoutPolynomials(term, budget);
            Unless(
                ratio.Monomial.ExponentOf(z) >= 0 && ratio.Denominators.Concat(term.Rational.Denominators).All(factor => !factor.Has(K) || region.AvoidsZerosOf(Without(Without(factor, K), z))),
                "the poles of a series may accumulate at 0");
        }

        RequireDenominatorsAtZero(term, z, addend.Over(region));
        var exponent = term.Powers.GetValueOrDefault(z, Polynomial.Of(0)) + term.Rational.Monomial.ExponentOf(z);
        var order = LinearForm.From(exponent) ?? throw new NoProofException("a power of the parameter is not linear");
        return (order, term / QTerm.Power(Factored.Of(1, Monomial.Of(z)), exponent));
    }

    /// <summary>The coefficient of the lowest power of a variable, of which the products hold no negative power.</summary>
    private static QTerm LowestCoefficient(QTerm term, string variable, Polyhedron region)
    {
        RequireDenominatorsAtZero(term, variable, region);
        return term.WithRational(term.Rational.LowestCoefficient(variable)).MapProducts(product => product.Argument.ExponentOf(variable) > 0 ? QTerm.One : null);
    }

    /// <summary>A monomial, which is 0 if the terms fall faster than any power. The polynomial factors stay bounded, so they do not count.</summary>
    private static Factored LimitOfRatio(QTerm term, Polyhedron region, StepBudget budget)
    {
        Unless(term.Rational.Denominators.All(factor => !(factor.Has(K) || factor.Has(PlainK)) || region.AvoidsZerosOf(Limit(factor))), "a denominator may tend to 0");
        var ratio = term.IsZero ? Factored.Zero : RatioWithoutPolynomials(term, budget);
        var (ofQ, ofK) = (ratio.Monomial.ExponentOf(K), ratio.Factors.Sum(factor => factor.Value * factor.Key.Highest.ExponentOf(PlainK)));
        var limit = ofQ > 0 || ofK < 0 ? Factored.Zero : ratio.Factors.Aggregate(ratio.Unit, (product, factor) => product * Factored.Of(Limit(factor.Key)).Pow(factor.Value));
        Unless((ofQ > 0 || (ofQ == 0 && ofK <= 0)) && limit.Factors.Count == 0, "a series diverges");
        return limit;
    }

    /// <summary>What a polynomial in qᵏ and k tends to, once it is divided by its highest power of k.</summary>
    private static Polynomial Limit(Polynomial factor)
    {
        var rest = Without(factor, K);
        var degree = rest.Highest.ExponentOf(PlainK);
        return rest.Where(monomial => monomial.ExponentOf(PlainK) == degree).Substitute(PlainK, Monomial.One);
    }

    private static Factored RatioWithoutPolynomials(QTerm term, StepBudget budget)
    {
        var core = term.WithRational(term.Rational.Unit);
        return ProductNormalForm.Ratio(core.At(LinearForm.K + 1), core, budget) ?? throw new NoProofException("a series is not q-hypergeometric");
    }

    private static void RequireDenominatorsAtZero(QTerm term, string variable, Polyhedron region) =>
        Unless(term.Rational.Denominators.All(factor => region.AvoidsZerosOf(Without(factor, variable))), "a denominator may tend to 0");

    private static Polynomial Without(Polynomial polynomial, string variable) => polynomial.Where(monomial => monomial.ExponentOf(variable) == 0);
}
