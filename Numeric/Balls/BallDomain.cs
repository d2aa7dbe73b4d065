using AsepProofs.Numeric.Integrals;
using AsepProofs.Numeric.Kernels;
using AsepProofs.Numeric.QSeries;
using AsepProofs.Numeric.Special;
using AsepProofs.Numeric.Tails;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Numeric.Balls;

/// <summary>Complex balls, in which everything infinite has a value with an error bound. It remembers products, so it serves one thread.</summary>
internal sealed class BallDomain(WorkingPrecision precision, WorkBudget? work = null) : Domain<Ball>(new(Rational.One, precision))
{
    private const int MostRemembered = 512;
    private const int FarthestPole = 512;
    private const int LongPowerBits = 100_000;

    private readonly Dictionary<Ball, QPowers> powers = [];
    private readonly Dictionary<(Ball A, Ball Q, int Step), PochhammerTable> tables = [];
    private readonly Dictionary<(Ball A, Ball Q), Ball> products = [];
    private readonly Dictionary<Ball, RisingTable> risings = [];
    private readonly Dictionary<Ball, Ball> turns = [];
    private BallRanges? ranges;

    public WorkingPrecision Precision => precision;

    /// <summary>Gives the values of free functions, if they have any.</summary>
    public Func<string, IReadOnlyList<Ball>, Ball, Ball>? FreeFunctions { get; init; }

    /// <summary>A sum or product that was cut off with no bound on its tail. If there is one, the balls are only estimates.</summary>
    public Binder? Unbounded { get; set; }

    /// <summary>Whether an infinite sum or product is only checked for convergence, and its first term stands for it.</summary>
    public bool OnlyJudges { get; init; }

    /// <summary>
    /// Whether the variables are wide discs on which a formula is to be bounded. It then has a value only if it is analytic on them, and an
    /// integral is only enclosed.
    /// </summary>
    public bool OnlyEncloses { get; init; }

    /// <summary>Whether a pole in the terms of ᵣφₛ counts even where the series ends before it. At such parameters an identity may be 0/0.</summary>
    public bool AvoidsDegenerateSeries { get; init; }

    /// <summary>Pays for what the balls do not count themselves.</summary>
    public override WorkBudget? Work => work;

    public override bool IsAnalytic => true;

    /// <summary>Longer fractions become balls, whose work is counted.</summary>
    public override long ExactBits => 512;

    public override bool RoundsPowers => !precision.KeepsFractions;

    public override Ball ImaginaryUnit => Lift(ComplexRational.Of(0, 1, 1));

    public override Ball Pi => precision.Pi;

    public override bool IsReal(Ball element) => element.IsReal;

    public override bool IsNegative(Ball element) => element is { IsReal: true, Sign: < 0 };

    public override bool IsInsideUnitCircle(Ball element) => !element.GapToUnitCircle.IsZero;

    /// <summary>Whether |z| is known to be 1: z is such a fraction, or came of e^(ix) for a real x.</summary>
    public bool IsOnUnitCircle(Ball z) => z.Exact is { } exact ? exact.Norm == 1 : turns.ContainsKey(z);

    public Ball Lift(ComplexRational value) => new(value, precision);

    /// <summary>A rational point in this ring.</summary>
    public Dictionary<string, Value<Ball>> Lift(IEnumerable<KeyValuePair<string, Value<Rational>>> point) => point.ToDictionary(
        variable => variable.Key,
        variable => variable.Value is Value<Rational>.Exact exact ? new Value<Ball>.Exact(exact.Number) : (Value<Ball>)Lift(((Value<Rational>.Scalar)variable.Value).Element));

    public QPowers PowersOf(Ball q) => Remember(powers, q, key => new(key));

    public override Rational? AsRational(Ball element) => element.Exact is { Im.IsZero: true } exact ? exact.Real : (Rational?)null;

    public override Ball Power(Ball x, int exponent)
    {
        var bits = x.Exact is { Im.IsZero: true } fraction && precision.KeepsFractions ? fraction.BitLength * Math.Abs(exponent) : 0;
        if (bits < LongPowerBits)
        {
            return PowersOf(x)[exponent];
        }

        // The power of a fraction is in lowest terms already, which saves the greatest common divisors of repeated squaring.
        var power = x.Exact!.Real.Pow(exponent);
        precision.SpendOnFractions(power.BitLength / 8, power.BitLength / 8);
        return x.Constant(power);
    }

    public override Ball Power(Ball x, Ball exponent) => OffBranchPoint(x).Raise(exponent);

    public override Ball Elementary(string name, Ball x) => name switch
    {
        "exp" => x.IsImaginary ? Remember(turns, x.Exp(), turn => turn) : x.Exp(),
        "log" => x.Log(),
        "sqrt" => OffBranchPoint(x).Sqrt(),
        "abs" => x.Abs(),
        "floor" => x.Floor(),
        "conj" => x.Conjugate(),
        "sin" => x.Sin(),
        "cos" => x.Cos(),
        "Gamma" => GammaFunction.Of(x),
        _ => base.Elementary(name, x),
    };

    public override Ball Rising(Ball a, int n) => Remember(risings, a, key => new RisingTable(key))[n];

    public override Ball Pochhammer(Ball a, int n, Ball q) => Table(a, q, 1)[n];

    public override Ball ReciprocalPochhammer(Ball a, int n, Ball q) => Table(a, q, -1)[n];

    /// <summary>(a;q)ₙ = (a;q)∞/(a·qⁿ;q)∞.</summary>
    public override Ball Pochhammer(Ball a, Ball n, Ball q) => InfiniteProduct(a, q) / InfiniteProduct(a * q.Raise(n), q);

    /// <summary>A sum asks for many, and they share one table of (q;q)ₙ.</summary>
    public override Ball Binomial(int n, int k, Ball q) =>
        k >= 0 && k <= n && n < 4_096 && !precision.KeepsFractions && Pochhammer(q, n, q) is { MayBeZero: false } top
            ? (k == 0 || k == n ? One : top / (Pochhammer(q, k, q) * Pochhammer(q, n - k, q)))
            : base.Binomial(n, k, q);

    public override Ball InfiniteProduct(Ball a, Ball q) => Remember(products, (A: a, Q: q), key => InfinitePochhammer.Of(key.A, key.Q, PowersOf(key.Q)));

    public override int? TerminationIndex(Ball a, Ball q) => PowersOf(q).TerminationIndex(a);

    public override Ball Hypergeometric(IReadOnlyList<Ball> upper, IReadOnlyList<Ball> lower, Ball z, Ball q) =>
        BasicHypergeometric.Of(upper, [.. lower.Select(b => Lower(b, q))], z, q, PowersOf(q));

    public override Value<Ball> Hypergeometric(IReadOnlyList<Ball> upper, IReadOnlyList<Ball> lower, Ball z) =>
        HypergeometricSeries.Of(upper, lower, z, IsOnUnitCircle(z), OnlyJudges);

    public override Ball Integral(Binder binder, Evaluator<Ball> evaluator) => new BallIntegral(binder, evaluator, this).Value();

    public override Ball Appell(Ball a, Ball b1, Ball b2, Ball c, Ball z1, Ball z2, Ball q) => new AppellSeries(a, b1, b2, Lower(c, q), z1, z2, q).Sum(this);

    public override Value<Ball> InfiniteRange(Binder binder, Evaluator<Ball> evaluator) => (ranges ??= new(this)).Evaluate(binder, evaluator);

    public override Ball Free(string name, IReadOnlyList<Ball> arguments) => FreeFunctions is null ? base.Free(name, arguments) : FreeFunctions(name, arguments, One);

    /// <summary>A sum can ask about a new ball in every term, so what is remembered is dropped from time to time.</summary>
    public static TValue Remember<TKey, TValue>(Dictionary<TKey, TValue> known, TKey key, Func<TKey, TValue> compute) where TKey : notnull
    {
        if (!known.TryGetValue(key, out var value))
        {
            value = compute(key);
            if (known.Count >= MostRemembered)
            {
                known.Clear();
            }

            known[key] = value;
        }

        return value;
    }

    private Ball OffBranchPoint(Ball x) =>
        OnlyEncloses && x is { MayBeZero: true, IsZero: false } ? throw new UndefinedException("a root may have its branch point on the disc") : x;

    /// <summary>A lower parameter of a series, unless it is to be avoided because it may be a power q⁻ᵏ of the base.</summary>
    private Ball Lower(Ball b, Ball q)
    {
        var x = b;
        for (var k = 0; AvoidsDegenerateSeries && k < FarthestPole && (x.Upper >= Magnitude.One || q.Upper > Magnitude.One); k++, x *= q)
        {
            if ((1 - x).MayBeZero)
            {
                throw new PoleException("a lower parameter may be a power of the base");
            }
        }

        return b;
    }

    private PochhammerTable Table(Ball a, Ball q, int step) =>
        tables.TryGetValue((a, q, step), out var table) ? table : Remember(tables, (A: a, Q: q, Step: step), key => new(key.A, key.Q, PowersOf(key.Q), key.Step));
}
