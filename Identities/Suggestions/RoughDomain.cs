using AsepProofs.Numeric.Kernels;
using AsepProofs.Numeric.Sampling;
using AsepProofs.Numeric.Special;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Suggestions;

/// <summary>The steps that a search has taken. Budgets count these, not seconds, so that its result repeats.</summary>
internal sealed class Effort
{
    public long Steps { get; set; }
}

/// <summary>Double-precision numbers, in which a series is added until its terms are small. One that does not settle has the value NaN.</summary>
internal sealed class RoughDomain(Effort effort) : Domain<Rough>(Complex.One)
{
    private const int MostTerms = 600;
    private const int SmallInARow = 3;
    private const double Small = 1e-11;

    /// <summary>The steps after which one evaluation gives up its infinite sums.</summary>
    private const int MostSteps = 400_000;

    private static readonly Rough Undefined = Complex.NaN;

    public override bool IsAnalytic => true;

    public override long ExactBits => 256;

    public override Rough ImaginaryUnit => Complex.ImaginaryOne;

    /// <summary>The effort at which the present evaluation began.</summary>
    public long Start { get; set; }

    private RoughBalls Balls => field ??= new(effort, this);

    public override Value<Rough> Hypergeometric(IReadOnlyList<Rough> upper, IReadOnlyList<Rough> lower, Rough z) => Balls.Hypergeometric(upper, lower, z);

    public override Rough Integral(Binder binder, Evaluator<Rough> evaluator) => Balls.Of(binder, evaluator);

    public override Rough Power(Rough x, Rough exponent) => x.IsZero ? x : Complex.Exp(exponent.Value * Complex.Log(x.Value));

    public override Rough Elementary(string name, Rough x) => name switch
    {
        "exp" => Complex.Exp(x.Value),
        "log" => Complex.Log(x.Value),
        "sqrt" => Complex.Sqrt(x.Value),
        "abs" => new Complex(x.Value.Magnitude, 0),
        "conj" => Complex.Conjugate(x.Value),
        "floor" => new Complex(Math.Floor(x.Value.Real), 0),
        "Gamma" => Balls.Gamma(x),
        _ => base.Elementary(name, x),
    };

    public override Rough Pochhammer(Rough a, int n, Rough q) => Product(a, n, q);

    public override Rough Pochhammer(Rough a, Rough n, Rough q) => InfiniteProduct(a, q).Value / InfiniteProduct(a * Power(q, n), q).Value;

    public override Rough InfiniteProduct(Rough a, Rough q) => q.Value.Magnitude < 0.97 ? Product(a, int.MaxValue, q) : Undefined;

    public override Rough Hypergeometric(IReadOnlyList<Rough> upper, IReadOnlyList<Rough> lower, Rough z, Rough q)
    {
        var (term, power) = (One, One);
        return Settled(k =>
        {
            if (k > 0 && !term.IsZero)
            {
                var top = upper.Aggregate(z * (-power).Pow(1 + lower.Count - upper.Count), (product, a) => product * (One - a * power));
                var bottom = lower.Aggregate(One - q * power, (product, b) => product * (One - b * power));
                (term, power) = (top.IsZero ? top : term.Value * top.Value / bottom.Value, power * q);
                effort.Steps++;
            }

            return term;
        });
    }

    /// <summary>Φ₁ = Σ (a)ₘ(b₁)ₘ/((c)ₘ(q)ₘ)·z₁ᵐ·₂φ₁(aqᵐ, b₂; cqᵐ; z₂).</summary>
    public override Rough Appell(Rough a, Rough b1, Rough b2, Rough c, Rough z1, Rough z2, Rough q) => Settled(m =>
    {
        var (weight, shift) = (Product(a, m, q).Value * Product(b1, m, q).Value / (Product(c, m, q).Value * Product(q, m, q).Value), q.Pow(m));
        return weight * z1.Pow(m).Value * Hypergeometric([a * shift, b2], [c * shift], z2, q).Value;
    });

    public override Value<Rough> InfiniteRange(Binder binder, Evaluator<Rough> evaluator)
    {
        int? Bound(Formula bound) => evaluator.Evaluate(bound) is var value and not Value<Rough>.Infinity
            ? evaluator.Arithmetic.AsInteger(value) ?? throw Cannot("a bound that is not an integer")
            : null;
        var (low, high, isSum) = (Bound(binder.Arguments[0]), Bound(binder.Arguments[1]), binder.Name == "sum");

        // A product is the exponential of a sum, on whatever branch each logarithm falls.
        Rough Term(int k)
        {
            effort.Steps += binder.Body.Size;
            var term = evaluator.Arithmetic.ToScalar(evaluator.Evaluate(binder.Body, binder.Variable, new Value<Rough>.Exact(k)));
            return isSum ? term : Complex.Log(term.Value);
        }

        var upwards = high is null ? Settled(k => Term((low ?? 0) + k)) : default;
        var downwards = low is null && Complex.IsFinite(upwards.Value) ? Settled(k => Term((high ?? -1) - k)) : default;
        if (isSum && !Complex.IsFinite((upwards + downwards).Value) && SlowSum.MayBeOne(binder))
        {
            return Balls.Of(binder, evaluator);
        }

        return isSum ? upwards + downwards : (Rough)Complex.Exp((upwards + downwards).Value);
    }

    public override (int Terms, Rough Remainder) Cutoff(Rough z, IEnumerable<Rough> constants) => throw Cannot("a power series in exp(-mu)");

    /// <summary>A smooth function that depends on the name, and obeys no simple relation.</summary>
    public override Rough Free(string name, IReadOnlyList<Rough> arguments)
    {
        var random = new SeededRandom(0).Fork(name);
        var x = arguments.Aggregate(Complex.Zero, (sum, argument) => sum + argument.Value * random.NextDouble(0.5, 1.5));
        Complex Draw() => new(random.NextDouble(0.5, 1.5), random.NextDouble(0.5, 1.5));
        return Draw() + Draw() / (x + Draw()) + Draw() * x / (x * x + Draw());
    }

    private Rough Product(Rough a, int n, Rough q)
    {
        var (product, shrinks) = (One, q.Value.Magnitude < 1);
        var k = 0;
        for (; k < n && k < 4 * MostTerms && !(shrinks && a.PivotWeight < 1e-17) && !product.IsZero; k++, a *= q)
        {
            product *= One - a;
        }

        effort.Steps += k / 16;
        return k < 4 * MostTerms ? product : Undefined;
    }

    /// <summary>The sum of the terms from 0 on. Terms that are 0 at the start do not end it.</summary>
    private Rough Settled(Func<int, Rough> term)
    {
        var (sum, small, growing, last) = (default(Rough), 0, 0, 0.0);
        for (var k = 0; k < MostTerms && growing < 40 && effort.Steps - Start < MostSteps && Complex.IsFinite(sum.Value); k++)
        {
            var next = term(k);

            // The factors of a term may leave the range of a double shortly before the terms are small enough.
            if (!Complex.IsFinite(next.Value) && k > 20 && last < 100 * Small * sum.PivotWeight)
            {
                return sum;
            }

            sum += next;
            small = next.PivotWeight <= Small * sum.PivotWeight && (!sum.IsZero || k > 12) ? small + 1 : 0;
            (growing, last) = (next.PivotWeight > 0.99 * last ? growing + 1 : 0, next.PivotWeight);
            if (small == SmallInARow)
            {
                return sum;
            }
        }

        return Undefined;
    }
}
