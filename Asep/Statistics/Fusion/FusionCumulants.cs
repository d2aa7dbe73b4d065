namespace AsepProofs.Asep;

/// <summary>Cumulants from the Taylor series of the <see cref="FusionSystem{T}"/> at μ = 0.</summary>
internal sealed class FusionCumulants : AlgebraicMethod
{
    public const int MaxSites = 600;
    public const int MaxExactSites = 250;

    public override SolverMethod Name => SolverMethod.Fusion;

    public override string? Refusal(CumulantRequest request) =>
        request.Digits is null && request.Process.Sites > MaxExactSites ? $"gives exact cumulants up to {MaxExactSites} sites"
        : request.Process.Sites > MaxSites ? $"takes up to {MaxSites} sites"
        : null;

    public override double Cost(CumulantRequest request)
    {
        double size = request.Process.Sites + 3, order = request.Order;
        var products = size * size * (size / 8 + 12 + order * (order + 8) / 4);
        if (request.Digits is not { } digits)
        {
            var primes = 4 + order * size * size / 8;
            return primes * products * 2e-9;
        }

        var precision = Accuracy.Bits(digits) + Loss(request);
        return products * (3e-8 + Math.Pow(precision / 3000.0, 2) * 7e-7);
    }

    public override Modular[] Modulo(PrimeField field, CumulantRequest request) => Cumulants(request, field.One, null);

    protected override PackedFloat[] Approximate(CumulantRequest request, int precision, IProgress<double>? progress)
    {
        FusionPrecision.CheckMemory(request.Process, precision);
        return Cumulants(request, PackedFloat.From(Rational.One, precision), progress);
    }

    protected override int Loss(CumulantRequest request) => FusionPrecision.Loss(request.Process) + 6 * request.Order;

    protected override bool FitsTwice(CumulantRequest request, int precision) => FusionPrecision.Bytes(request.Process, precision) < 4e8;

    private static T[] Cumulants<T>(CumulantRequest request, T one, IProgress<double>? progress) where T : IDotField<T>
    {
        var system = FusionSystem<T>.Of(request.Process, one);
        var taylor = system.Taylor(system.SteadyState, system.Jacobian(system.SteadyState, progress), _ => one);
        return Derivatives(taylor.Select(coefficient => system.EigenvalueScale * coefficient[1]), request.Order);
    }
}
