namespace AsepProofs.Symbolic;

/// <summary>Laurent series in one variable t, which keep <paramref name="terms"/> terms.</summary>
internal sealed class SeriesDomain<T>(Domain<T> coefficients, int terms)
    : ExtensionDomain<Series<T>, T>(Series<T>.Monomial(coefficients.One, 0, terms), coefficients)
    where T : IRing<T>
{
    public Series<T> Variable => Series<T>.Monomial(Constants.One, 1, One.Terms);

    public override Series<T> Lift(T constant) => One.Lift(constant);

    /// <summary>For a = O(t) and constant q, Euler's expansion Σ (−a)ᵏ q^(k(k−1)/2)/(q)ₖ.</summary>
    public override Series<T> InfiniteProduct(Series<T> a, Series<T> q) => q.IsConstant && !a.IsConstant && a.Valuation > 0
        ? QSeries.Hypergeometric([], [], a, q, (One.Terms - 1) / a.Valuation).Truncate(One.Terms)
        : base.InfiniteProduct(a, q);

    public override (int Terms, Series<T> Remainder) Cutoff(Series<T> z, IEnumerable<Series<T>> constants) =>
        z.Valuation > 0 && !z.IsZero && constants.All(constant => constant.IsConstant)
            ? ((One.Terms - 1) / z.Valuation + 1, One.RingZero.Truncate(One.Terms))
            : base.Cutoff(z, constants);

    protected override bool IsConstant(Series<T> element, out T constant)
    {
        constant = element.IsConstant ? element[0] : Constants.One;
        return element.IsConstant;
    }
}
