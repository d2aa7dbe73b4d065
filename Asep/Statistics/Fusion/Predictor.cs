namespace AsepProofs.Asep;

/// <summary>
/// The Taylor polynomial of a branch. Far from μ = 0 the coefficients xⱼ are nearly exponentials, so each may instead be
/// written e^(rh)·(a polynomial in h) with r = xⱼ′/xⱼ, whichever form reaches further.
/// </summary>
internal sealed class Predictor
{
    private readonly BranchPoint origin;
    private readonly Component[] components;
    private readonly int sites;

    public Predictor(BranchPoint origin, int sites, int order, double tolerance, bool tryExponentials)
    {
        (this.origin, this.sites) = (origin, sites);
        var sizes = FusionSystem<PackedFloat>.Sizes(origin.X);
        components = new Component[sizes.Length];
        for (var j = 0; j < components.Length; j++)
        {
            var plain = new Component([.. Enumerable.Range(0, order + 1).Select(n => origin.Coefficient(n)[j])], sizes[j], default);
            components[j] = tryExponentials && !origin.X[j].IsZero && WithoutGrowth(plain.Series) is var other && other.Reach(tolerance) > plain.Reach(tolerance)
                ? other
                : plain;
        }
    }

    /// <summary>The step at which the last terms reach 2^tolerance of the size of their coefficient.</summary>
    public double Reach(double tolerance) => double.Exp2(components.Skip(1).Take(sites).Min(component => component.Reach(tolerance)));

    /// <summary>log₂ of the relative size of the last terms at a step: the inverse of <see cref="Reach"/>.</summary>
    public double Error(double step) => components.Skip(1).Take(sites).Max(component => component.Error(Math.Log2(step)));

    public PackedFloat[] At(BigFloat mu)
    {
        var step = mu.WithPrecision(origin.Precision + 96) - origin.Mu;
        var powers = PackedFloat.From(step, origin.Precision).Powers(components[0].Series.Length);
        return Array.ConvertAll(components, component => PackedFloat.Dot(component.Series, powers) is var sum && component.Rate.IsZero
            ? sum
            : sum * PackedFloat.From((component.Rate * step).Exp(), origin.Precision));
    }

    /// <summary>The predicted E′(μ).</summary>
    public BigFloat Slope(BigFloat mu)
    {
        var (step, (series, _, rate)) = (mu - origin.Mu, components[1]);
        var (h, value, derivative) = (PackedFloat.From(step, origin.Precision), series[^1], series[0].RingZero);
        for (var n = series.Length - 2; n >= 0; n--)
        {
            (value, derivative) = (value * h + series[n], derivative * h + value);
        }

        return origin.EigenvalueScale * (derivative.ToBigFloat() + rate * value.ToBigFloat()) * (rate * step).WithPrecision(64).Exp();
    }

    private static Component WithoutGrowth(PackedFloat[] series)
    {
        var rate = series[1] / series[0];
        var decay = new PackedFloat[series.Length];
        for (var n = 0; n < series.Length; n++)
        {
            decay[^(n + 1)] = n == 0 ? rate.RingOne : decay[^n] * rate / -n;
        }

        return new([.. series.Select((_, n) => PackedFloat.Dot(series.AsSpan(0, n + 1), decay.AsSpan(^(n + 1))))], series[0].Log2, rate.ToBigFloat());
    }

    /// <summary>e^(Rate·h)·Σ Series[n]·hⁿ. Two last terms judge its error, as either may vanish by symmetry. All sizes are log₂.</summary>
    private sealed record Component(PackedFloat[] Series, double Size, BigFloat Rate)
    {
        private int Order => Series.Length - 1;

        public double Reach(double tolerance) =>
            Math.Min((tolerance + Size - Series[^1].Log2) / Order, (tolerance + Size - Series[^2].Log2) / (Order - 1));

        public double Error(double step) => Math.Max(Series[^1].Log2 + Order * step, Series[^2].Log2 + (Order - 1) * step) - Size;
    }
}
