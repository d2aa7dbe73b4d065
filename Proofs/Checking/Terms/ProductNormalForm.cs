using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Checking.Terms;

/// <summary>
/// Decides whether terms are rational multiples of one another. Each rewriting either holds for complex values of the integer
/// variables, or changes a non-zero factor into one that is equal at all integers. By continuity, regular terms that cancel
/// here add up to 0 at every integer point, even where the rational multiples have poles.
/// </summary>
internal static class ProductNormalForm
{
    private const int LargestBase = 60;

    /// <summary>a/b, if it is found to be a rational function of q, the parameters and the powers qⁿ.</summary>
    public static Factored? Ratio(QTerm a, QTerm b, StepBudget budget)
    {
        budget.Spend(200 + 40 * (a.Products.Count + b.Products.Count));
        var ratio = MergeGammas(Merge(a / b, _ => true));
        return ratio.Products.Count == 0 ? ratio.AsRational : InOneBase(ratio).AsRational ?? InOneBase(Orient(ratio)).AsRational;
    }

    /// <summary>Whether each class of terms with rational ratios adds up to 0, or to a polynomial multiple that <paramref name="isZero"/> knows to vanish.</summary>
    public static bool Cancels(IEnumerable<QTerm> terms, StepBudget budget, Func<Factored, bool>? isZero = null)
    {
        var rest = terms.Where(term => !term.IsZero).ToList();
        while (rest is [var first, ..])
        {
            var model = first.WithRational(Factored.One);
            var ratios = rest.ConvertAll(term => Ratio(term, model, budget));
            if (ratios[0] is null || (Factored.Sum(ratios.OfType<Factored>(), budget) is { IsZero: false } sum && isZero?.Invoke(sum) != true))
            {
                return false;
            }

            rest = [.. rest.Where((_, i) => ratios[i] is null)];
        }

        return true;
    }

    /// <summary>(x;p)∞ = (x;p)ⱼ·(x·pʲ;p)∞ brings the chosen products that differ by a constant shift to the last of them.</summary>
    public static QTerm Merge(QTerm term, Func<QProduct, bool> choose)
    {
        static int Offset(QProduct product) => (int)new Rational(product.Argument.ExponentOf(LinearForm.Q), product.Base).Floor();
        var last = term.Products.Keys.Where(choose).GroupBy(product => product.Skip(-Offset(product)))
            .SelectMany(shifts => shifts, (shifts, product) => (product, shifts.Max(Offset) - Offset(product))).ToDictionary();
        return term.MapProducts(product => last.GetValueOrDefault(product) is > 0 and var count ? Advance(product, count) : null);
    }

    /// <summary>1/Γ(x) = x/Γ(x + 1) brings the values whose arguments differ by integers to the last of them.</summary>
    public static QTerm MergeGammas(QTerm term)
    {
        var last = term.Calls.Keys.Where(call => call.IsGamma).GroupBy(call => call.Arguments[0] - call.Offset)
            .SelectMany(shifts => shifts, (shifts, call) => (call, shifts.Max(other => other.Offset) - call.Offset)).ToDictionary();
        return term.MapCalls(call => last.GetValueOrDefault(call) is > 0 and var count ? call.Advance(count) : QTerm.Of(call));
    }

    /// <summary>The same product with its first factors written out.</summary>
    public static QTerm Advance(QProduct product, int count) => product.Head(count) * QTerm.Of(product.Skip(count));

    /// <summary>
    /// (x·pⁿ;p)∞ through (p¹⁻ⁿ/x;p)∞, by θ(x·pⁿ) = θ(x)/((−x)ⁿ·p^(n(n−1)/2)) for θ(x) = (x;p)∞·(p/x;p)∞.
    /// Null if the product can vanish, or has no such n.
    /// </summary>
    public static QTerm? Reflect(QProduct product)
    {
        if (product.CanVanish || product.Exponent.Slope.Over(product.Base) is not { IsConstant: false } n)
        {
            return null;
        }

        var start = product.Skip(-n);
        return QTerm.Of(start) * QTerm.Of(start.Mirror) / (QTerm.Of(product.Mirror) * start.Reversal(n));
    }

    /// <summary>Makes parallel exponents point one way: that of a product which cannot be reflected, if there is one.</summary>
    private static QTerm Orient(QTerm term)
    {
        static LinearForm Direction(QProduct product) => product.Exponent.Slope.Over(Math.Max(1, product.Exponent.Content))!.Value;
        var fixedDirections = term.Products.Keys.Where(product => product.CanVanish).Select(Direction).ToHashSet();
        return term.MapProducts(product => Direction(product) is var direction && !fixedDirections.Contains(direction)
            && (fixedDirections.Contains(-direction) || direction.Power.CompareTo(Monomial.One) < 0) ? Reflect(product) : null);
    }

    /// <summary>Uses (−x;p)∞ = (x²;p²)∞/(x;p)∞, and then (x;p)∞ = (x;pʳ)∞·(x·p;pʳ)∞ ⋯ (x·pʳ⁻¹;pʳ)∞.</summary>
    private static QTerm InOneBase(QTerm term)
    {
        // (−q⁰;q)∞ would become 0/0, so the factors up to 1 + q⁰ are written out first.
        term = term.MapProducts(product => product is { Coefficient.Sign: < 0, HasParameters: false, Exponent: { IsConstant: true, Constant: <= 0 and var start } }
            ? Advance(product, 1 - start / product.Base)
            : null);
        term = term.MapProducts(product => product.Coefficient.Sign > 0 ? null
            : QTerm.Of(new QProduct(product.Coefficient.Pow(2), product.Argument.Pow(2), 2 * product.Base)) * QTerm.Of(product with { Coefficient = -product.Coefficient }, -1));
        var common = term.Products.Keys.Aggregate(1, (multiple, product) => checked(multiple / LinearForm.Gcd(multiple, product.Base) * product.Base));
        return common > LargestBase ? term : Merge(
            term.MapProducts(product => product.Base == common ? null
                : QTerm.Product(Enumerable.Range(0, common / product.Base).Select(i => QTerm.Of(product.Skip(i) with { Base = common })))),
            _ => true);
    }
}
