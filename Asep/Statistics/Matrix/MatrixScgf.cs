namespace AsepProofs.Asep;

/// <summary>
/// E(μ) with a certificate. For every positive vector x, the top eigenvalue lies between the least and the greatest of
/// (Mx)ᵢ/xᵢ (Collatz and Wielandt), so x is improved until these agree to the last digit.
/// </summary>
internal sealed class MatrixScgf
{
    /// <summary>The most configurations for which M is factored when corrections in doubles fail.</summary>
    private const int MaxDenseStates = 256;

    private const int MaxIterations = 2000;

    private readonly ConfigurationGraph graph;
    private readonly Rational mu;
    private readonly RoughEigenvector rough;
    private PackedFloat[] x;
    private PackedFloat estimate;

    private MatrixScgf(ConfigurationGraph graph, Rational mu, int precision)
    {
        (this.graph, this.mu, rough) = (graph, mu, new RoughEigenvector(graph, mu.ToDouble()));
        var one = PackedFloat.From(Rational.One, precision);
        estimate = one.FromDouble(rough.Eigenvalue, rough.Unit);
        x = Array.ConvertAll(rough.LogX, log => log / Math.Log(2) is var log2 ? one.FromDouble(double.Exp2(log2 % 1), (long)log2) : one);
    }

    public static double Cost(ExclusionProcess process, int points) => points * (0.02 + ConfigurationGraph.StateCount(process) * 1e-5);

    public static Quantity[] Compute(ExclusionProcess process, IReadOnlyList<Rational> mus, int digits, IProgress<double>? progress)
    {
        var (graph, meter) = (new ConfigurationGraph(process), new ProgressMeter(progress, mus.Count));
        return Concurrently.Map(mus, mu =>
        {
            var value = mu.IsZero ? Quantity.Zero : new MatrixScgf(graph, mu, Accuracy.Bits(digits) + 40).Enclose(digits);
            meter.Part()(1);
            return value;
        });
    }

    private Quantity Enclose(int digits)
    {
        var (bits, previous, isDense) = (Accuracy.Bits(digits), double.PositiveInfinity, false);
        for (var iteration = 0; iteration < MaxIterations; iteration++)
        {
            // (Mx)ᵢ/xᵢ − estimate, in units of 2^size. Each is a sum of terms of at most Bonds·2^Unit, which bounds its rounding.
            var residual = graph.Apply(Weights(), Diagonal(estimate), x);
            var rounding = rough.Unit + Math.Log2(graph.Bonds) + 4 - estimate.Precision;
            var size = (long)Math.Ceiling(Math.Max(rounding, residual.Zip(x, (r, entry) => r.Log2 - entry.Log2).Max())) + 1;
            if (size < estimate.Log2 - bits - 1)
            {
                return Quantity.Round(estimate.ToBigFloat(), digits);
            }

            var excess = residual.Zip(x, (r, entry) => r.ToDouble(-size - (long)entry.Log2) / entry.ToDouble(-(long)entry.Log2)).ToArray();
            isDense |= size > previous - 3;
            previous = size;
            if (rounding > size - 64)
            {
                var precision = estimate.Precision + (int)Math.Max(40, rounding - size + 64);
                (x, estimate) = (Array.ConvertAll(x, entry => entry.WithPrecision(precision)), estimate.WithPrecision(precision));
            }

            if (isDense ? graph.Count > MaxDenseStates || !InverseIteration(excess, size) : !NewtonStep(excess, size))
            {
                (isDense, iteration) = (true, isDense ? MaxIterations : iteration);
            }
        }

        throw new NotReachedException($"the bounds on the top eigenvalue at mu = {mu} do not close, as the gap below it is too small");
    }

    private PackedFloat[] Weights()
    {
        var factor = BigFloat.From(mu / graph.Bonds, estimate.Precision + 96).Exp();
        return [.. graph.Rates.Select((rate, kind) => PackedFloat.From(factor.Constant(rate) * factor.Pow(kind % 2 == 0 ? 1 : -1), estimate.Precision))];
    }

    private PackedFloat[] Diagonal(PackedFloat shift) => Array.ConvertAll(graph.EscapeRates, rate => shift.Constant(-rate) - shift);

    /// <summary>Multiplies x by 1 + u. False if u is too large to trust.</summary>
    private bool NewtonStep(double[] excess, long size)
    {
        var (u, g) = rough.Solver.Solve(Array.ConvertAll(excess, entry => -entry), 1e-10);
        if (!(Math.Log2(u.Max(Math.Abs)) + size - rough.Unit < -2))
        {
            return false;
        }

        x = [.. x.Zip(u, (entry, change) => entry + entry * entry.FromDouble(change, size - rough.Unit))];
        estimate += estimate.FromDouble(g, size);
        return true;
    }

    /// <summary>Noda's iteration: x becomes (s − M)⁻¹x for s just above the upper bound. False if rounding cost x its sign.</summary>
    private bool InverseIteration(double[] excess, long size)
    {
        var shift = estimate + estimate.FromDouble(excess.Max() + 1e-9, size);
        var next = new LuFactors<PackedFloat>(graph.Columns(Weights(), Diagonal(shift)), Array.ConvertAll(x, entry => entry.Log2)).Solve(x);

        // The new ratios are s + xᵢ/nextᵢ, and next is negative.
        (estimate, x) = (shift + x[0] / next[0], Array.ConvertAll(next, entry => -entry));
        return x.All(entry => entry.Sign > 0);
    }
}
