using AsepProofs.Numeric.Balls;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Suggestions;

/// <summary>Γ, ₚF_q and integrals in double precision, as the midpoints of short balls.</summary>
internal sealed class RoughBalls(Effort effort, RoughDomain rough)
{
    private const int Bits = 56;
    private const long MostSteps = 60_000;

    public Rough Gamma(Rough x) => Evaluate(domain => domain.Elementary("Gamma", Lift(x, domain)));

    public Rough Hypergeometric(IReadOnlyList<Rough> upper, IReadOnlyList<Rough> lower, Rough z) => Evaluate(domain =>
        ((Value<Ball>.Scalar)domain.Hypergeometric([.. upper.Select(a => Lift(a, domain))], [.. lower.Select(b => Lift(b, domain))], Lift(z, domain))).Element);

    /// <summary>An integral, or a sum that converges too slowly to be added up.</summary>
    public Rough Of(Binder binder, Evaluator<Rough> evaluator) => Evaluate(domain =>
    {
        var point = binder.FreeNames().Where(evaluator.Variables.ContainsKey).ToDictionary(name => name, name => Lift(evaluator.Variables[name], domain));
        return new Evaluator<Ball>(evaluator.Library, domain, point).Scalar(binder);
    });

    private static Value<Ball> Lift(Value<Rough> value, BallDomain domain) => value switch
    {
        Value<Rough>.Exact(var number) => new Value<Ball>.Exact(number),
        Value<Rough>.List(var items) => new Value<Ball>.List([.. items.Select(item => Lift(item, domain))]),
        _ => Lift(((Value<Rough>.Scalar)value).Element, domain),
    };

    /// <summary>As a fraction, so that 1 is known to be 1, and a real number to be real.</summary>
    private static Ball Lift(Rough x, BallDomain domain) => Complex.IsFinite(x.Value)
        ? domain.Lift(Ball.Of(x.Value.Real, domain.Precision).Centre! + Ball.Of(x.Value.Imaginary, domain.Precision).Centre! * ComplexRational.Of(0, 1, 1))
        : throw new UndefinedException("a number is out of the range of doubles");

    private Rough Evaluate(Func<BallDomain, Ball> evaluate)
    {
        var domain = new BallDomain(new(Bits, budget: MostSteps), new(100 * MostSteps))
        {
            FreeFunctions = (name, arguments, one) => Ball.Disc(rough.Free(name, [.. arguments.Select(x => (Rough)x.RoughCentre)]).Value, default, one.Precision),
        };
        try
        {
            // As in a sum of doubles, what cancels almost wholly is 0.
            return evaluate(domain) is { MayBeZero: false } value ? value.RoughCentre : Complex.Zero;
        }
        finally
        {
            effort.Steps += domain.Precision.Spent;
        }
    }
}
