using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Sums;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Search.Sums;

/// <summary>Ways to shift several parameters at once, and special values of one, for goals with series.</summary>
internal static class Directions
{
    private const int MostParameters = 7;
    private const int MostDirections = 16;

    /// <summary>
    /// Changes after which shifting one parameter shifts several, each up or down, so that no product and no ratio of a series grows
    /// as it tends to 0. The shortest come first.
    /// </summary>
    public static IEnumerable<(string Parameter, ProofStep[] Steps)> Of(ProofGoal goal, StepBudget budget)
    {
        var names = goal.Variables.Where(LinearForm.IsParameter).Order(StringComparer.Ordinal).ToList();
        var small = goal.Addends.Select(addend => ProductNormalForm.Merge(First(addend), _ => true))
            .SelectMany(term => term.Products.Keys.Select(product => product.Argument)).Concat(SeriesLimits.RequireConvergence(goal, budget).Select(limit => limit.Monomial))
            .Select(monomial => names.Select(monomial.ExponentOf).ToArray()).ToList();
        var all = names.Count > MostParameters ? [] : names.Aggregate((IEnumerable<int[]>)[[]], (first, _) => first.SelectMany(_ => (int[])[0, 1, -1], (start, step) => (int[])[.. start, step]));
        return all.Where(d => d.Count(step => step != 0) > 1 && small.TrueForAll(exponents => exponents.Zip(d).Sum(pair => pair.First * pair.Second) >= 0))
            .OrderBy(d => d.Count(step => step != 0)).Take(MostDirections).Select(d =>
            {
                var pivot = Array.FindIndex(d, step => step != 0);
                var others = Enumerable.Range(pivot + 1, d.Length - pivot - 1).Where(i => d[i] != 0).Select(i => new ProofStep.Rescaling(names[i], Monomial.Of(names[pivot], d[i] * d[pivot])));
                return (names[pivot], (ProofStep[])[.. others, .. d[pivot] < 0 ? (ProofStep[])[new ProofStep.Inversion(names[pivot])] : []]);
            });
    }

    /// <summary>The infinite products that hold a parameter in the first term of a sum.</summary>
    public static QTerm Prefactor(Addend addend, string z) => QTerm.Product(ProductNormalForm.Merge(First(addend), _ => true).Products
        .Where(product => product.Key.Argument.ExponentOf(z) != 0).Select(product => QTerm.Of(product.Key, product.Value)));

    /// <summary>A factor of the first addend that is not analytic at z = 0, times the lowest power of z in the goal; null if that is 1.</summary>
    public static QTerm? Singularity(ProofGoal goal, string z, StepBudget budget)
    {
        var essential = Prefactor(goal.Addends[0], z).MapProducts(product => product.Argument.ExponentOf(z) < 0 && product.Exponent.IsConstant ? null : QTerm.One);
        var orders = goal.Addends.Select(addend => SeriesLimits.NearZero(addend with { Term = addend.Term / essential }, z, goal.Region, budget).Order.Substitute(LinearForm.Index, addend.Range?.Low ?? 0)).ToList();
        var lowest = orders.Aggregate((least, order) => goal.Region.Implies(least - order) ? order : least);
        return essential.Products.Count == 0 && lowest == 0 ? null : essential * QTerm.Power(Factored.Of(1, Monomial.Of(z)), lowest.ToPolynomial());
    }

    /// <summary>Values of a parameter at which a product vanishes, so that a series drops out or ends.</summary>
    public static IEnumerable<Monomial> SpecialValues(ProofGoal goal, string z) => goal.Sums
        .SelectMany(sum => sum.Term.Products.Keys.Select(product => product with { Argument = product.Argument.Substitute(LinearForm.Index, sum.Range!.Low.Power) }))
        .Where(product => product.Coefficient == 1 && product.Argument.ExponentOf(z) == 1 && product.Exponent.IsConstant)
        .SelectMany(product => (Monomial[])[Monomial.Of(z) / product.Argument, Monomial.Of(z) / product.Argument * Monomial.Of(LinearForm.Q, product.Base)]).Distinct();

    private static QTerm First(Addend addend) => addend.Range is { } range ? addend.Term.At(range.Low) : addend.Term;
}
