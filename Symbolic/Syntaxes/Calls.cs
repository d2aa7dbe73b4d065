using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes;

/// <summary>Special functions as the claim language writes them, with the arguments that have their default value left out.</summary>
internal static class Calls
{
    public static readonly Formula Q = new Symbol("q");
    public static readonly Formula Infinity = new Symbol("inf");
    public static readonly Formula ImaginaryUnit = new Symbol("I");
    public static readonly Formula TwoPiI = Formula.Of(2) * new Symbol("pi") * ImaginaryUnit;

    /// <summary>Up to this order, a derivative is written as so many first derivatives.</summary>
    private const int MostNestedDerivatives = 3;

    private static readonly Formula One = Tidy.One;
    private static readonly Formula Two = Formula.Of(2);

    /// <summary>The functions of one argument that are built in or follow from those, by their names in TeX.</summary>
    public static IReadOnlyDictionary<string, Func<Formula, Formula>> Elementary { get; } = new Dictionary<string, Func<Formula, Formula>>
    {
        ["exp"] = z => Of("exp", z),
        ["log"] = z => Of("log", z),
        ["ln"] = z => Of("log", z),
        ["sin"] = z => Of("sin", z),
        ["cos"] = z => Of("cos", z),
        ["tan"] = z => Of("sin", z) / Of("cos", z),
        ["cot"] = z => Of("cos", z) / Of("sin", z),
        ["sec"] = z => One / Of("cos", z),
        ["csc"] = z => One / Of("sin", z),
        ["sinh"] = z => TwiceSinh(z) / Two,
        ["cosh"] = z => TwiceCosh(z) / Two,
        ["tanh"] = z => TwiceSinh(z) / TwiceCosh(z),
        ["coth"] = z => TwiceCosh(z) / TwiceSinh(z),
        ["Re"] = z => (z + Of("conj", z)) / Two,
        ["Im"] = z => (z - Of("conj", z)) / (Two * ImaginaryUnit),
        ["det"] = m => Of("det", m),
        ["Tr"] = m => Of("trace", m),
        ["tr"] = m => Of("trace", m),
    };

    public static Call Of(string name, params Formula[] arguments) => new(name, arguments);

    /// <summary>A call whose last argument is the base.</summary>
    public static Call InBase(string name, Formula q, params Formula[] arguments) => new(name, q.Equals(Q) ? arguments : [.. arguments, q]);

    /// <summary>(a₁, a₂, …; q)ₙ.</summary>
    public static Call Pochhammer(IReadOnlyList<Formula> parameters, Formula n, Formula q)
    {
        var first = parameters is [var only] ? only : new ListOf(parameters);
        return n.Equals(Infinity) && q.Equals(Q) ? Of("qp", first) : InBase("qp", q, first, n);
    }

    /// <summary>(a₁)ₙ(a₂)ₙ⋯, as rising factorials.</summary>
    public static Formula Rising(IEnumerable<Formula> parameters, Formula n) => Tidy.Product(parameters.Select(a => Of("rising", a, n)));

    public static Formula Factorial(Formula n) => Of(Call.FactorialSign, n);

    public static Formula Gamma(Formula x) => Of("Gamma", x);

    /// <summary>The n-th derivative of f in x, at a point.</summary>
    public static Formula Derivative(Symbol x, Formula point, Formula n, Formula f) => Tidy.IntegerOf(n) is >= 1 and <= MostNestedDerivatives and var order
        ? Of("deriv", x, point, order == 1 ? f : Derivative(x, x, Formula.Of(order - 1), f))
        : Factorial(n) * Of("coeff", x, point, n, f);

    /// <summary>∮ f dz round a circle. The built-in divides by 2πi.</summary>
    public static Call Contour(Formula z, Formula centre, Formula radius, Formula f) => Of("contour", z, centre, radius, TwoPiI * f);

    public static Formula Ceiling(Formula x) => -Of("floor", -x);

    /// <summary>[n] = (1 − qⁿ)/(1 − q).</summary>
    public static Formula QNumber(Formula n, Formula q) => (One - q.Pow(n)) / (One - q);

    /// <summary>[n]! = (q;q)ₙ/(1 − q)ⁿ.</summary>
    public static Formula QFactorial(Formula n, Formula q) => Pochhammer([q], n, q) / (One - q).Pow(n);

    public static Formula Hypergeometric(IReadOnlyList<Formula> upper, IReadOnlyList<Formula> lower, Formula z) => Of("hyper", new ListOf(upper), new ListOf(lower), z);

    /// <summary>The series of ᵣFₛ up to a last index.</summary>
    public static Formula HypergeometricSum(IReadOnlyList<Formula> upper, IReadOnlyList<Formula> lower, Formula z, Formula last)
    {
        var taken = upper.Concat(lower).Append(z).SelectMany(argument => argument.FreeNames()).ToHashSet();
        var k = new Symbol(Enumerable.Range(0, taken.Count + 1).Select(i => i == 0 ? "k" : $"k{i}").First(name => !taken.Contains(name)));
        var term = Tidy.Times(Rising(upper, k), z.Pow(k)) / Tidy.Times(Rising(lower, k), Factorial(k));
        return Of("sum", k, Tidy.Zero, last, term);
    }

    private static Formula TwiceSinh(Formula z) => Of("exp", z) - Of("exp", -z);

    private static Formula TwiceCosh(Formula z) => Of("exp", z) + Of("exp", -z);
}
