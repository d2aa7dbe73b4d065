using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Symbolic.Evaluation;

/// <summary>
/// Rational functions of the variables. I, a power such as qⁿ, exp(h), and a value of a free function each become one more
/// variable. An identity among these holds whatever they stand for; a difference shows nothing.
/// </summary>
/// <param name="integers">The variables that range over integers.</param>
internal sealed class SymbolicDomain(IReadOnlySet<string> integers) : Domain<RationalFunction>(new(Polynomial.One, new(Seconds * WorkBudget.Second)))
{
    private const string Unit = "√-1";
    private const string Root = "sqrt(";
    private const int Seconds = 5;
    private const int LongestProduct = 64;

    private readonly List<(string Name, RationalFunction Square)> radicals = [];

    public override WorkBudget Work => One.Work!;

    /// <summary>Whether it has made a variable that may obey a relation, so that a function which is 0 need not look so.</summary>
    public bool HasDependentVariables { get; private set; }

    public override RationalFunction ImaginaryUnit => Dependent(Unit);

    public override RationalFunction Pi => Variable("pi");

    /// <summary>A variable whose arithmetic this domain pays for, also inside a built-in.</summary>
    public RationalFunction Variable(string name) => RationalFunction.Variable(name, Work);

    /// <summary>A variable written as the square of its principal root, so that it has one.</summary>
    public RationalFunction Square(string name) => Variable($"{Root}{name})").Pow(2);

    /// <summary>Whether the function is zero once I² = −1.</summary>
    private static bool Vanishes(RationalFunction function) => function.IsZero || function.Numerator.Terms
        .GroupBy(term => term.Key / Monomial.Of(Unit, term.Key.ExponentOf(Unit) & ~1))
        .All(like => like.Aggregate(Rational.Zero, (sum, term) => (term.Key.ExponentOf(Unit) & 2) == 0 ? sum + term.Value : sum - term.Value).IsZero);

    /// <summary>Whether the function is zero once I² = −1, and each root that is not one of a variable is squared to its radicand.</summary>
    public bool IsZero(RationalFunction function) => Vanishes(Enumerable.Reverse(radicals).Aggregate(function, (rest, radical) => rest.Numerator.Terms
        .GroupBy(term => term.Key.ExponentOf(radical.Name) >> 1)
        .Select(like => radical.Square.Pow(like.Key) * new RationalFunction(Polynomial.Of(like.Select(term => (term.Key / Monomial.Of(radical.Name, 2 * like.Key), term.Value)))))
        .Aggregate(rest.RingZero, (sum, part) => sum + part)));

    public override Rational? AsRational(RationalFunction element) => element.Denominator.Count == 0 ? element.Numerator.AsConstant : null;

    /// <summary>Wherever something infinite appears, |q| &lt; 1 is understood.</summary>
    public override bool IsInsideUnitCircle(RationalFunction element) => base.IsInsideUnitCircle(element)
        || (element.AsPolynomial is { Terms.Count: 1, Leading: ({ Powers: [("q" or $"{Root}q)", > 0)] }, var coefficient) } && coefficient.Abs() <= 1 && !integers.Contains("q"));

    /// <summary>The root of a <see cref="Square"/>, and exp(2h − 3ab) = exp(h)²/exp(ab)³.</summary>
    public override RationalFunction Elementary(string name, RationalFunction x) => (name, x.AsPolynomial) switch
    {
        ("sqrt", { Terms.Count: 1, Leading: ({ Powers: [(var root, 2)] }, var coefficient) }) when coefficient == Rational.One && root.StartsWith(Root, StringComparison.Ordinal)
            => Variable(root),
        ("exp", { Terms: var terms }) when terms.All(term => term.Value is { IsInteger: true, BitLength: < 16 })
            => terms.Aggregate(One, (product, term) => product * Variable($"exp({term.Key})").Pow((int)term.Value.Numerator)),
        ("sqrt", _) => Radical(x),
        _ => base.Elementary(name, x),
    };

    private RationalFunction Radical(RationalFunction square)
    {
        var name = radicals.Find(radical => (radical.Square - square).IsZero).Name ?? $"√({square})";
        radicals.AddRange(radicals.Exists(radical => radical.Name == name) ? [] : [(name, square)]);
        return Dependent(name);
    }

    private RationalFunction Dependent(string name)
    {
        HasDependentVariables = true;
        return Variable(name);
    }

    /// <summary>For a monomial x and an exponent with integer coefficients in the integer variables: (2ab)^(n+1) = 2ⁿ·aⁿ·bⁿ·2ab.</summary>
    public override RationalFunction Power(RationalFunction x, RationalFunction exponent)
    {
        if (AsRational(exponent + exponent) is { IsInteger: true, BitLength: < 16 } halves)
        {
            return Elementary("sqrt", x).Pow((int)halves.Numerator);
        }

        if (x.AsPolynomial is not { Terms.Count: 1, Leading: var (monomial, coefficient) }
            || monomial.Powers.Any(power => integers.Contains(power.Variable))
            || exponent.AsPolynomial?.Terms is not { } terms
            || !terms.All(term => term.Value is { IsInteger: true, BitLength: < 16 } && term.Key.Powers.All(p => p.Exponent > 0 && integers.Contains(p.Variable))))
        {
            return base.Power(x, exponent);
        }

        var factors = coefficient == Rational.One ? monomial.Powers : [.. monomial.Powers, ($"{coefficient}", 1)];
        RationalFunction ToThe(Monomial index) => index.Powers.Count == 0
            ? x
            : factors.Aggregate(One, (product, factor) => product * Variable($"({factor.Variable})^({index})").Pow(factor.Exponent));
        return terms.Aggregate(One, (product, term) => product * ToThe(term.Key).Pow((int)term.Value.Numerator));
    }

    public override RationalFunction Pochhammer(RationalFunction a, int n, RationalFunction q) =>
        n <= LongestProduct ? base.Pochhammer(a, n, q) : throw new BudgetException("a product is too long to multiply out");

    public override RationalFunction Rising(RationalFunction a, int n) =>
        n <= LongestProduct || AsRational(a) is not null ? base.Rising(a, n) : throw new BudgetException("a product is too long to multiply out");

    public override int? TerminationIndex(RationalFunction a, RationalFunction q) =>
        q.Numerator.Terms.Count == 1 && Array.FindIndex(q.Powers(LongestProduct), power => (a * power - One).IsZero) is >= 0 and var n ? n : null;

    /// <summary>A free function with the name of a built-in is marked, or its value would be the variable that stands for the built-in's.</summary>
    public override RationalFunction Free(string name, IReadOnlyList<RationalFunction> arguments) =>
        Dependent($"{name}{(Library.Standard.Signatures.ContainsKey(name) ? "°" : "")}({string.Join(", ", arguments)})");
}
