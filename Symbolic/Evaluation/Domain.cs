using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Ladders.Traces;

namespace AsepProofs.Symbolic.Evaluation;

/// <summary>
/// A ring together with what it can do beyond ring operations. Whatever it cannot do throws
/// <see cref="NotEvaluableException"/>, which tells a caller to try another ring.
/// </summary>
internal class Domain<T>(T one) where T : IRing<T>
{
    public T One { get; } = one;

    /// <summary>Whether convergent sums and products of constants have values, as they do among the complex numbers.</summary>
    public virtual bool IsAnalytic => false;

    /// <summary>A fraction of literals that grows longer than this becomes an element of the ring, which may round it.</summary>
    public virtual long ExactBits => long.MaxValue;

    /// <summary>Whether an integer exponent may be of any size.</summary>
    public virtual bool RoundsPowers => false;

    /// <summary>The ladders that the operators of this ring act on, if there are any.</summary>
    public virtual DeclaredLadders? Ladders => null;

    /// <summary>
    /// Whether a trace must converge at the very point. In a claim it stands for its closed form, if it converges somewhere in the
    /// region.
    /// </summary>
    public bool TracesMustConverge { get; init; }

    public virtual T ImaginaryUnit => throw Cannot("I");

    /// <summary>π is a root of no polynomial over the rationals, so in an exact ring a generic value stands for it.</summary>
    public virtual T Pi => Free("pi", []);

    /// <summary>Pays for the evaluations in this ring, if they have a budget.</summary>
    public virtual WorkBudget? Work => null;

    /// <summary>The steps of a sum or product, in a ring whose elements do not count their own work.</summary>
    public virtual long UncountedSteps(T a, T b, bool isProduct) => 0;

    /// <summary>The element as a fraction, if it is known to be one; it can then serve as an index.</summary>
    public virtual Rational? AsRational(T element) => null;

    /// <summary>Whether the element holds no operator, and so commutes with every other.</summary>
    public virtual bool IsNumber(T element) => true;

    /// <summary>Whether the element is known to be real.</summary>
    public virtual bool IsReal(T element) => AsRational(element) is not null;

    /// <summary>Whether it is known to be real and below 0, and so to lie on the cut of the logarithm.</summary>
    public virtual bool IsNegative(T element) => AsRational(element) is { Sign: < 0 };

    /// <summary>Whether its modulus is known to be below 1.</summary>
    public virtual bool IsInsideUnitCircle(T element) => AsRational(element)?.Abs() < 1;

    public virtual T Power(T x, int exponent) => x.Pow(exponent);

    /// <summary>The principal power, for an exponent that is not a known integer.</summary>
    public virtual T Power(T x, T exponent) => throw Cannot("a power that is not an integer");

    /// <summary><c>exp</c>, <c>log</c>, <c>sqrt</c>, <c>abs</c>, <c>floor</c>, <c>conj</c>, <c>sin</c>, <c>cos</c> or <c>Gamma</c>.</summary>
    public virtual T Elementary(string name, T x) => name switch
    {
        "sin" => (Elementary("exp", ImaginaryUnit * x) - Elementary("exp", -ImaginaryUnit * x)) * -ImaginaryUnit / 2,
        "cos" => (Elementary("exp", ImaginaryUnit * x) + Elementary("exp", -ImaginaryUnit * x)) / 2,
        _ => throw Cannot(name),
    };

    /// <summary>a(a + 1)…(a + n − 1) for n ≥ 0. Halving keeps the factors of each product alike in length.</summary>
    public virtual T Rising(T a, int n) => n == 0 ? One : n == 1 ? a : Rising(a, n / 2) * Rising(a + n / 2, n - n / 2);

    /// <summary>(a;q)ₙ for n ≥ 0.</summary>
    public virtual T Pochhammer(T a, int n, T q) => QFunctions.Pochhammer(a, n, q);

    /// <summary>1/(a;q)₋ₙ = (a·q⁻ⁿ;q)ₙ for n > 0.</summary>
    public virtual T ReciprocalPochhammer(T a, int n, T q) => Pochhammer(a * Power(q, -n), n, q);

    /// <summary>(a;q)ₙ for an index that is not a known integer.</summary>
    public virtual T Pochhammer(T a, T n, T q) => throw Cannot("a q-Pochhammer symbol whose index is not an integer");

    /// <summary>The Gaussian binomial.</summary>
    public virtual T Binomial(int n, int k, T q) => QFunctions.Binomial(n, k, q);

    /// <summary>(a;q)∞.</summary>
    public virtual T InfiniteProduct(T a, T q) => throw Cannot("an infinite product");

    /// <summary>The least n ≥ 0 with a·qⁿ = 1, if one is known.</summary>
    public virtual int? TerminationIndex(T a, T q) => null;

    /// <summary>ᵣφₛ. Without an override, only a terminating one.</summary>
    public virtual T Hypergeometric(IReadOnlyList<T> upper, IReadOnlyList<T> lower, T z, T q) =>
        QFunctions.Hypergeometric(upper, lower, z, q, upper.Min(a => TerminationIndex(a, q)) ?? throw Cannot("a series that does not terminate"));

    /// <summary>ₚF_q, where no parameter is known to be an integer ≤ 0; null if it is to be taken as the sum of its terms.</summary>
    public virtual Value<T>? Hypergeometric(IReadOnlyList<T> upper, IReadOnlyList<T> lower, T z) => throw Cannot("a series that does not terminate");

    /// <summary>An <c>integral</c> or a <c>contour</c>.</summary>
    public virtual T Integral(Binder binder, Evaluator<T> evaluator) => throw Cannot("an integral");

    /// <summary>The q-Appell function Φ₁(a; b₁, b₂; c; z₁, z₂).</summary>
    public virtual T Appell(T a, T b1, T b2, T c, T z1, T z2, T q) => throw Cannot("the q-Appell series");

    /// <summary>A <c>sum</c> or <c>prod</c> with an infinite bound.</summary>
    public virtual Value<T> InfiniteRange(Binder binder, Evaluator<T> evaluator) => throw Cannot($"an infinite {binder.Name}");

    /// <summary>For Σ cₙzⁿ with coefficients made of <paramref name="constants"/>: how many terms to add up, and what stands for the rest.</summary>
    public virtual (int Terms, T Remainder) Cutoff(T z, IEnumerable<T> constants) =>
        throw new NotEvaluableException("a power series in z = exp(-mu) needs series = [\"z\"] and mu = -log(z)");

    /// <summary>The value of a function about which nothing is assumed: generic, but the same for equal arguments.</summary>
    public virtual T Free(string name, IReadOnlyList<T> arguments) => throw Cannot($"the free function {name}");

    protected static NotEvaluableException Cannot(string what) => new($"{what} has no exact value");
}
