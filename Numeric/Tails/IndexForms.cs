using AsepProofs.Numeric.Balls;
using AsepProofs.Numeric.Kernels;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Numeric.Tails;

/// <summary>Reads a formula as a constant, a polynomial or a product of powers in the indices of a region.</summary>
internal sealed class IndexForms(Evaluator<Ball> evaluator, Func<Formula, IReadOnlyList<string>> namesOf)
{
    private const int HighestDegree = 16;

    // Coefficients that are not rational have names.
    private readonly Dictionary<string, Ball> coefficients = [];

    private Ball One => evaluator.Domain.One;

    public static bool HasIntegerCoefficients(Polynomial p) => p.Terms.Values.All(coefficient => coefficient.IsInteger);

    public bool IsConstant(Formula formula, IndexRegion region) => namesOf(formula).All(name => region[name] is null);

    /// <summary>The number that a formula is on the whole region; null if it varies or is no number.</summary>
    public Ball? Constant(Formula formula, IndexRegion region) =>
        IsConstant(formula, region) && evaluator.Evaluate(formula) is (Value<Ball>.Exact or Value<Ball>.Scalar or Value<Ball>.Logarithm) and var value
            ? evaluator.Arithmetic.ToScalar(value)
            : null;

    /// <summary>A polynomial in the counters with rational coefficients.</summary>
    public Polynomial? Rational(Formula formula, IndexRegion region) =>
        Expand(formula, region) is { } p && p.Terms.Keys.All(monomial => Coefficient(monomial).Equals(Monomial.One)) ? p : null;

    /// <summary>A polynomial in the counters, as a sum of constants times polynomials with rational coefficients.</summary>
    public List<(Ball Factor, Polynomial Polynomial)>? Complex(Formula formula, IndexRegion region) => Expand(formula, region)?.Terms
        .GroupBy(term => Coefficient(term.Key))
        .Select(group => (
            Polynomial.Of(1, group.Key).Evaluate(name => coefficients[name], One),
            group.Aggregate(IndexRegion.Zero, (sum, term) => sum + Polynomial.Of(term.Value, term.Key / group.Key))))
        .ToList();

    /// <summary>The formula as Π x^p, with constants x other than 0 and polynomials p.</summary>
    public Dictionary<Ball, Polynomial>? Powers(Formula formula, IndexRegion region)
    {
        var powers = new Dictionary<Ball, Polynomial>();
        return Collect(formula, Polynomial.One) ? powers : null;

        bool Add(Ball? x, Polynomial exponent)
        {
            if (x is { MayBeZero: false, IsOne: false })
            {
                powers[x] = powers.GetValueOrDefault(x, IndexRegion.Zero) + exponent;
            }

            return x is { MayBeZero: false };
        }

        // Only an integer power may be taken factor by factor.
        bool Collect(Formula part, Polynomial times) => part switch
        {
            _ when namesOf(part).Count == 0 => Add(Constant(part, region), times),
            Negation negation => Add(-One, times) && Collect(negation.Operand, times),
            Binary(Operation.Multiply, var a, var b) => Collect(a, times) && Collect(b, times),
            Binary(Operation.Divide, var a, var b) => Collect(a, times) && Collect(b, -times),
            Binary(Operation.Power, var a, var b) when Rational(b, region) is { } p && HasIntegerCoefficients(p) => Collect(a, times * p),
            Binary(Operation.Power, var a, var b) when Constant(a, region) is { MayBeZero: false } x && Complex(b, region) is { } exponent =>
                exponent.TrueForAll(term => Add(term.Factor.IsOne ? x : x.Raise(term.Factor), times * term.Polynomial)),
            Call("exp", [var z]) when Complex(z, region) is { } exponent => exponent.TrueForAll(term => Add(term.Factor.Exp(), times * term.Polynomial)),
            _ => Add(Constant(part, region), times),
        };
    }

    /// <summary>The formula as A·qˢ, with a constant A and a polynomial s with integer coefficients.</summary>
    public (Ball A, Polynomial S)? Shifted(Formula formula, Formula q, IndexRegion region)
    {
        if (Powers(formula, region) is not { } powers || Powers(q, region) is not { } steps)
        {
            return null;
        }

        var (unit, step) = steps.FirstOrDefault(power => !power.Value.IsZero && !power.Key.Equals(-One));
        var s = unit is null ? IndexRegion.Zero : powers.GetValueOrDefault(unit, IndexRegion.Zero) * step.Inverse();
        var offset = s.Terms.GetValueOrDefault(Monomial.One);
        s += Polynomial.Of(offset.Floor() - offset);
        var rest = powers.Keys.Union(steps.Keys)
            .Select(x => (X: x, Exponent: (powers.GetValueOrDefault(x, IndexRegion.Zero) - s * steps.GetValueOrDefault(x, IndexRegion.Zero)).AsConstant))
            .ToList();
        return HasIntegerCoefficients(s) && rest.TrueForAll(power => power.Exponent is not null)
            ? (rest.Aggregate(One, (a, power) => a * evaluator.Arithmetic.ToScalar(evaluator.Arithmetic.Power(power.X, new Value<Ball>.Exact(power.Exponent!.Value)))), s)
            : null;
    }

    /// <summary>Whether the formula is known to be real on the whole region.</summary>
    public bool IsReal(Formula formula, IndexRegion region) => formula switch
    {
        ListOf => formula.Children.All(child => IsReal(child, region)),
        _ when IsConstant(formula, region) => Constant(formula, region) is null or { IsReal: true },
        Call("abs" or "floor" or "kdelta" or "factorial", _) => true,
        Binary(Operation.Power, var a, var b) when !IsInteger(b, region) => IsPositive(a, region) && IsReal(b, region),
        Call("qp", [_, var n and not Call("inf", _), var q]) when !IsInteger(n, region) && !IsPositive(q, region) => false,
        Call("sqrt" or "log", [var z]) => IsPositive(z, region),
        Binder { Name: "sum" or "prod" } binder =>
            region.With(binder.Variable, Rational(binder.Arguments[0], region), null).All(inner => IsReal(binder.Body, inner)),
        Symbol or Negation or Binary or Call("qp" or "qbinom" or "phi" or "appell" or "exp" or "sin" or "cos" or "conj" or "binom" or "rising" or "Gamma" or "hyper", _) =>
            formula.Children.All(child => IsReal(child, region)),
        _ => false,
    };

    private bool IsPositive(Formula formula, IndexRegion region) =>
        Constant(formula, region) is { IsReal: true, Sign: >= 0 } || (Rational(formula, region) is { } p && region.Least(p) is { Sign: >= 0 });

    /// <summary>A polynomial of degree d takes integer values if it does so at 0, …, d in each variable.</summary>
    private bool IsInteger(Formula formula, IndexRegion region)
    {
        static bool TakesIntegers(Polynomial p) => HasIntegerCoefficients(p) || (
            p.Terms.Keys.SelectMany(monomial => monomial.Powers).DefaultIfEmpty().MaxBy(power => power.Exponent) is ({ } counter, var degree)
            && Enumerable.Range(0, degree + 1).All(n => TakesIntegers(p.Evaluate(name => name == counter ? Polynomial.Of(n) : Polynomial.Variable(name), Polynomial.One))));
        return Rational(formula, region) is { } polynomial && TakesIntegers(polynomial);
    }

    private Monomial Coefficient(Monomial monomial) => coefficients.Count == 0 ? Monomial.One
        : monomial.Powers.Where(power => coefficients.ContainsKey(power.Variable)).Aggregate(Monomial.One, (product, power) => product * Monomial.Of(power.Variable, power.Exponent));

    private Polynomial? Expand(Formula formula, IndexRegion region) => formula switch
    {
        _ when IsConstant(formula, region) => Constant(formula, region) is { } x ? Name(x) : null,
        Symbol symbol => region[symbol.Name],
        Negation negation => Expand(negation.Operand, region) is { } p ? -p : null,
        Binary(Operation.Divide, var a, var b) => Constant(b, region) is { MayBeZero: false } x && Expand(a, region) is { } p ? p * Name(x.Inverse()) : null,
        Binary(Operation.Power, var a, var b) =>
            Constant(b, region)?.Exact is { Im.IsZero: true, Denominator.IsOne: true, Re: { Sign: >= 0 } n } && n <= HighestDegree ? Expand(a, region)?.Pow((int)n) : null,
        Binary(var operation, var a, var b) when Expand(a, region) is { } x && Expand(b, region) is { } y =>
            operation == Operation.Add ? x + y : operation == Operation.Subtract ? x - y : x * y,
        _ => null,
    };

    private Polynomial Name(Ball x)
    {
        if (evaluator.Domain.AsRational(x) is { } number)
        {
            return Polynomial.Of(number);
        }

        var name = $"c{coefficients.Count}";
        coefficients[name] = x;
        return Polynomial.Variable(name);
    }
}
