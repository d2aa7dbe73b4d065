using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Checking.Terms;

/// <summary>
/// An integer combination of integer variables and 1, held as the power of q that it is the exponent of. In monomials the
/// variable <c>^n</c> stands for qⁿ, so 2n + 3 is (^n)²·q³. The variable <c>#^n</c> is n itself, and every other but q is a parameter.
/// </summary>
internal readonly record struct LinearForm(Monomial Power)
{
    public const string Q = "q";

    /// <summary>The first index of every sum. No name in a formula can clash with it.</summary>
    public const string Index = "^";

    public static LinearForm K { get; } = Of(Index);

    public int Constant => Power.ExponentOf(Q);

    /// <summary>The form without its constant.</summary>
    public LinearForm Slope => this - Constant;

    public bool IsConstant => Power.Span is [] or [(Q, _)];

    public IEnumerable<string> Variables => Power.Powers.Select(power => power.Variable).Where(variable => variable != Q);

    /// <summary>The greatest common divisor of the variables' coefficients; 0 for a constant.</summary>
    public int Content
    {
        get
        {
            var gcd = 0;
            foreach (var (variable, coefficient) in Power.Span)
            {
                gcd = variable == Q ? gcd : Gcd(gcd, coefficient);
            }

            return gcd;
        }
    }

    public int this[string variable] => Power.ExponentOf(variable);

    public static implicit operator LinearForm(int constant) => new(Monomial.Of(Q, constant));

    public static LinearForm operator +(LinearForm a, LinearForm b) => new(a.Power * b.Power);

    public static LinearForm operator -(LinearForm a, LinearForm b) => new(a.Power / b.Power);

    public static LinearForm operator -(LinearForm a) => -1 * a;

    public static LinearForm operator *(int factor, LinearForm a) => new(a.Power.Pow(factor));

    public static int Gcd(int a, int b) => b == 0 ? Math.Abs(a) : Gcd(b, a % b);

    public static string VariableFor(string name) => Index + name;

    public static bool IsInteger(string variable) => variable[0] == Index[0];

    public static bool IsParameter(string variable) => variable != Q && !IsInteger(variable) && !IsPlain(variable);

    /// <summary>The variable that stands for n where <paramref name="integer"/> stands for qⁿ.</summary>
    public static string Plain(string integer) => "#" + integer;

    public static bool IsPlain(string variable) => variable[0] == '#';

    /// <summary>An index of a multiple sum, counting from 0.</summary>
    public static string IndexAt(int position) => position == 0 ? Index : $"{Index}{Index}{(char)('0' + position)}";

    public static bool IsIndex(string variable) => variable == Index || variable.StartsWith(Index + Index, StringComparison.Ordinal);

    /// <summary>The variable itself, or for n its qⁿ.</summary>
    public static string Underlying(string variable) => IsPlain(variable) ? variable[1..] : variable;

    public static LinearForm Of(string variable) => new(Monomial.Of(variable));

    /// <summary>The exponent of q in a monomial.</summary>
    public static LinearForm ExponentIn(Monomial monomial) => new(monomial.Where(variable => variable == Q || IsInteger(variable)));

    /// <summary>A polynomial in integer variables as a form, if it is linear with small integer coefficients.</summary>
    public static LinearForm? From(Polynomial polynomial)
    {
        var power = Monomial.One;
        foreach (var (monomial, coefficient) in polynomial)
        {
            if (monomial.Span is not ([] or [(_, 1)]) || coefficient is not { IsInteger: true, BitLength: < 24 })
            {
                return null;
            }

            power *= Monomial.Of(monomial.Span is [var only] ? only.Variable : Q, (int)coefficient.Numerator);
        }

        return new(power);
    }

    public Polynomial ToPolynomial() =>
        Polynomial.Of(Power.Powers.Select(power => (power.Variable == Q ? Monomial.One : Monomial.Of(power.Variable), (Rational)power.Exponent)));

    /// <summary>The form as a polynomial in the integers themselves, to stand beside powers of q.</summary>
    public Polynomial ToPlain() =>
        Polynomial.Of(Power.Powers.Select(power => (power.Variable == Q ? Monomial.One : Monomial.Of(Plain(power.Variable)), (Rational)power.Exponent)));

    /// <summary>A positive multiple of a polynomial in the integers themselves, if that is linear.</summary>
    public static LinearForm? MultipleOf(Polynomial plain)
    {
        if (!plain.Terms.Keys.All(monomial => monomial.Powers is [] || (monomial.Powers is [(var n, 1)] && IsPlain(n))))
        {
            return null;
        }

        var scale = plain.Terms.Values.Aggregate(BigInteger.One, (multiple, c) => multiple * c.Denominator / BigInteger.GreatestCommonDivisor(multiple, c.Denominator));
        return From(Polynomial.Of(plain.Terms.Select(term => (term.Key.Powers is [var n] ? Monomial.Of(Underlying(n.Variable)) : Monomial.One, scale * term.Value))));
    }

    /// <summary>Puts a monomial for a variable of a polynomial. For qⁿ, it puts the exponent for n as well.</summary>
    public static Polynomial Substitute(Polynomial polynomial, string variable, Monomial value)
    {
        var result = polynomial.Has(variable) ? polynomial.Substitute(variable, value) : polynomial;
        return IsInteger(variable) && Plain(variable) is var plain && result.Has(plain)
            ? result.Substitute(plain, new LinearForm(value).ToPlain())
            : result;
    }

    public LinearForm Substitute(string variable, LinearForm value) => new(Power.Substitute(variable, value.Power));

    /// <summary>The quotient, if the divisor divides every coefficient.</summary>
    public LinearForm? Over(int divisor) =>
        Power.Powers.All(power => power.Exponent % divisor == 0) ? new(Power.MapExponents(exponent => exponent / divisor)) : (LinearForm?)null;

    /// <summary>The value of a variable with coefficient ±1 at which the form is 0.</summary>
    public LinearForm SolveFor(string variable) => Of(variable) - this[variable] * this;
}
