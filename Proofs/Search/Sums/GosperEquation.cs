using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Search.Sums;

/// <summary>
/// q-Gosper's equation for Σ cⱼ·Fⱼ(k) = T(k + 1) − T(k). With K = qᵏ, Fⱼ = Pⱼ(K)·H and H(k + 1)/H(k) = A(K)/B(K), the term
/// T = B(K/q)·X(K)·H solves it when A(K)·X(qK) − B(K/q)·X(K) = Σ cⱼ·Pⱼ(K), for a Laurent polynomial X. With factorials,
/// all of these are polynomials in k as well, and the same equation is Gosper's.
/// </summary>
internal sealed class GosperEquation
{
    private const string K = LinearForm.Index;
    private const int WidestShift = 12;
    private const int MostUnknowns = 24;

    private static readonly string PlainK = LinearForm.Plain(K);

    private readonly QTerm scale;
    private readonly Factored a, b;
    private readonly List<Factored> p;
    private readonly Sides<long> image;
    private readonly List<Monomial> basis = [];

    /// <param name="model">A term of which the Fⱼ are rational multiples.</param>
    /// <param name="multiples">Fⱼ/model.</param>
    /// <param name="budget">The steps left.</param>
    public GosperEquation(QTerm model, IReadOnlyList<Factored> multiples, StepBudget budget)
    {
        // Polynomials in the numerators stay in Pⱼ.
        var common = Factored.Common(multiples.Select(multiple => multiple * model.Rational)).Where((factor, exponent) => exponent < 0 && Varies(factor));
        var h = model.WithRational(common * model.Rational.Unit);
        var ratio = ProductNormalForm.Ratio(h.At(LinearForm.K + 1), h, budget) ?? throw new NoProofException("a summand is not q-hypergeometric");
        var moved = ShiftedFactors(ratio, budget);
        ratio *= moved / Shift(moved, 1);
        var below = ratio.Where((_, exponent) => exponent < 0).Pow(-1);
        (a, b) = (ratio * below, Shift(below, -1));
        p = [.. multiples.Select(multiple => multiple * model.Rational / h.Rational * moved)];
        scale = b / moved * h;
        image = new(Image(a, budget), Image(b, budget), p.ConvertAll(polynomial => Image(polynomial, budget)));

        var powers = image.P.SelectMany(coefficients => coefficients.Keys).ToList();
        if (powers.Count > 0)
        {
            var (lowest, highest, plain) = (-Degree(-1, powers), Degree(1, powers), PlainDegree(powers));
            basis = [.. from i in Enumerable.Range(lowest, Math.Max(0, highest - lowest + 1)) from j in Enumerable.Range(0, Math.Max(0, plain + 1)) select Monomial.Of(K, i) * Monomial.Of(PlainK, j)];
        }

        NoProofException.Unless(Unknowns <= MostUnknowns, "the certificate's degree is too high");
    }

    /// <summary>The coefficients of the powers of K in A, in B(K/q) and in each Pⱼ.</summary>
    private sealed record Sides<T>(Dictionary<Monomial, T> A, Dictionary<Monomial, T> B, List<Dictionary<Monomial, T>> P);

    /// <summary>The number of coefficients of X.</summary>
    public int Unknowns => basis.Count;

    /// <summary>The rows modulo a prime, for which nothing is multiplied out.</summary>
    public List<long[]> ImageRows => field ??= Rows(image, (x, factor) => x * ModularImage.Of(factor) % ModularImage.Prime, terms => terms.Sum() % ModularImage.Prime);

    /// <summary>For each power of K, the multipliers of the coefficients of X and then of the cⱼ.</summary>
    public List<Factored[]> Rows(StepBudget budget) => Rows(p.ConvertAll(polynomial => Coefficients(polynomial, budget)), budget);

    /// <summary>The same for given cⱼ, with one last column for the right side.</summary>
    public List<Factored[]> Rows(IReadOnlyList<Factored> c, StepBudget budget)
    {
        var terms = p.Zip(c).Where(one => !one.Second.IsZero).SelectMany(one => Coefficients(one.First, budget), (one, term) => (Power: term.Key, Value: one.Second * term.Value));
        return Rows([terms.GroupBy(term => term.Power, term => term.Value).ToDictionary(like => like.Key, like => LinearRelation.Sum([.. like], budget))], budget);
    }

    public QTerm Antidifference(IEnumerable<Factored> x, StepBudget budget) =>
        LinearRelation.Sum([.. x.Select((coefficient, i) => coefficient * Factored.Of(1, basis[i]))], budget) * scale;

    private static bool IsOfIndex(string variable) => LinearForm.Underlying(variable) == K;

    private static bool Varies(Polynomial factor) => factor.Has(K) || factor.Has(PlainK);

    private static Factored Shift(Factored function, int by) => function.Substitute(K, (LinearForm.K + by).Power);

    /// <summary>The polynomial C for which ratio·C(K)/C(qK) has no factor g(K) below and g(qʰK) above, h &gt; 0.</summary>
    private static Factored ShiftedFactors(Factored ratio, StepBudget budget)
    {
        var moved = Factored.One;
        foreach (var g in ratio.Denominators.Select(Factored.Of).ToList())
        {
            // Only factors with the same slope can be shifts of each other.
            var shape = Shape(g.Factors.Keys.First());
            for (var h = 1; h <= WidestShift && ratio.Factors.Any(factor => factor.Value > 0 && Shape(factor.Key).Equals(shape)); h++)
            {
                budget.Spend(20);
                var above = Shift(g, h);
                while (g.Factors.Keys.All(factor => ratio.Factors.GetValueOrDefault(factor) < 0) && above.Factors.Keys.All(factor => ratio.Factors.GetValueOrDefault(factor) > 0))
                {
                    (ratio, moved) = (ratio * g / above, moved * Factored.Product(Enumerable.Range(0, h).Select(i => Shift(g, i))));
                }
            }
        }

        return moved;
    }

    private static Monomial Shape(Polynomial factor) => factor.Highest.Where(variable => variable != LinearForm.Q);

    /// <summary>The non-zero coefficients of the powers of K.</summary>
    private static Dictionary<Monomial, Factored> Coefficients(Factored polynomial, StepBudget budget)
    {
        var constant = polynomial.Where((factor, _) => !Varies(factor));
        return (polynomial / constant).Expand(budget).Terms.GroupBy(term => term.Key.Where(IsOfIndex)).ToDictionary(
            terms => terms.Key,
            terms => constant * BinomialFactors.Split(Polynomial.Of(terms.Select(term => (term.Key / terms.Key, term.Value))), [], budget));
    }

    private static Dictionary<Monomial, long> Image(Factored polynomial, StepBudget budget)
    {
        var varying = polynomial.Where((factor, _) => Varies(factor));
        var power = polynomial.Monomial.Where(IsOfIndex);
        Dictionary<Monomial, long> product = polynomial.IsZero ? [] : new() { [power] = ModularImage.Of(polynomial / varying / Factored.Of(1, power)) };
        foreach (var (factor, exponent) in varying.Factors)
        {
            NoProofException.Unless(exponent > 0, "a denominator stands where a polynomial is needed");
            var terms = ModularImage.Coefficients(factor, IsOfIndex);
            for (var i = 0; i < exponent; i++)
            {
                budget.Spend(factor.Terms.Count + product.Count * terms.Count / 4);
                product = ModularImage.Product(product, terms);
            }
        }

        return product;
    }

    private List<Factored[]> Rows(List<Dictionary<Monomial, Factored>> right, StepBudget budget) =>
        Rows(new Sides<Factored>(Coefficients(a, budget), Coefficients(b, budget), right), (x, factor) => x * factor, terms => BinomialFactors.Sum([.. terms], budget));

    private List<T[]> Rows<T>(Sides<T> sides, Func<T, Factored, T> times, Func<IEnumerable<T>, T> sum)
    {
        IEnumerable<(Monomial Power, T Value)> Negative(Dictionary<Monomial, T> polynomial, Monomial shift) => polynomial.Select(term => (term.Key * shift, times(term.Value, -Factored.One)));
        IEnumerable<(Monomial Power, T Value)> Advanced(Monomial monomial) =>
            from term in LinearForm.Substitute(Polynomial.Of(1, monomial), K, (LinearForm.K + 1).Power).Terms
            let factor = Factored.Of(term.Value, term.Key.Where(name => !IsOfIndex(name)))
            from ofA in sides.A
            select (ofA.Key * term.Key.Where(IsOfIndex), times(ofA.Value, factor));
        var columns = basis.Select(monomial => Advanced(monomial).Concat(Negative(sides.B, monomial))).Concat(sides.P.Select(polynomial => Negative(polynomial, Monomial.One)))
            .Select(terms => terms.ToLookup(term => term.Power, term => term.Value)).ToList();
        return [.. columns.SelectMany(column => column, (_, like) => like.Key).Distinct().Order().Select(power => columns.Select(column => sum(column[power])).ToArray())];
    }

    /// <summary>A bound on the degree of X in K (sign 1) or in 1/K (sign −1). It is higher if the leading terms cancel for some Kᵈ.</summary>
    private int Degree(int sign, List<Monomial> powers)
    {
        (int, int) Order(Monomial power) => (sign * power.ExponentOf(K), power.ExponentOf(PlainK));
        var (ofA, ofB) = (image.A.Keys.MaxBy(Order)!, image.B.Keys.MaxBy(Order)!);
        var degree = powers.Max(power => sign * power.ExponentOf(K)) - Math.Max(sign * ofA.ExponentOf(K), sign * ofB.ExponentOf(K));
        return ofA.Equals(ofB) && ModularImage.ExponentOfQ(ModularImage.Quotient(image.B[ofB], image.A[ofA])) is int d ? Math.Max(degree, sign * d) : degree;
    }

    /// <summary>A bound on the degree of X in k. If the leading terms cancel it is one higher, or the degree at which the next ones do.</summary>
    private int PlainDegree(List<Monomial> powers)
    {
        const int LargestRoot = 15;
        var sides = image.A.Keys.Concat(image.B.Keys).ToList();
        var (degree, top) = (powers.Max(power => power.ExponentOf(PlainK)), sides.Max(power => power.ExponentOf(PlainK)));
        if (sides.Concat(powers).Any(power => power.ExponentOf(K) != 0) || a.Variables.Contains(LinearForm.Q))
        {
            return degree + top == 0 ? 0 : degree + 1;
        }

        long Difference(int power) => (image.B.GetValueOrDefault(Monomial.Of(PlainK, power)) - image.A.GetValueOrDefault(Monomial.Of(PlainK, power)) + ModularImage.Prime) % ModularImage.Prime;
        return Difference(top) != 0 ? degree - top
            : ModularImage.Quotient(Difference(top - 1), image.A[Monomial.Of(PlainK, top)]) is <= LargestRoot and var root ? Math.Max(degree - top + 1, (int)root)
            : degree - top + 1;
    }
}
