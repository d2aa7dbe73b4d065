using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;
using AsepProofs.Symbolic.Syntaxes;

namespace AsepProofs.Proofs.Checking.Terms;

/// <summary>
/// A q-hypergeometric term: a rational function, times powers with integer-valued exponents of degree at most 2, times infinite
/// products, times values of 1/Γ and of free functions. It is regular on a set of integer points if none of its denominators vanishes there. Its value is then the plain
/// product, so (qⁿ⁺¹;q)∞/(q;q)∞ is 1/(q;q)ₙ for n ≥ 0 and 0 for n &lt; 0.
/// </summary>
internal sealed class QTerm
{
    private const string MinusOne = "-1";
    private const int LargestTrialPrime = 100;

    private static readonly Dictionary<string, Polynomial> NoPowers = [];
    private static readonly Dictionary<QProduct, int> NoProducts = [];
    private static readonly Dictionary<Application, int> NoCalls = [];

    private readonly Dictionary<string, Polynomial> powers;
    private readonly Dictionary<QProduct, int> products;
    private readonly Dictionary<Application, int> calls;

    private QTerm(Factored rational, Dictionary<string, Polynomial> powers, Dictionary<QProduct, int> products, Dictionary<Application, int> calls) =>
        (Rational, this.powers, this.products, this.calls) = rational.IsZero ? (rational, NoPowers, NoProducts, NoCalls) : (rational, powers, products, calls);

    public static QTerm One { get; } = Of(Factored.One);

    public Factored Rational { get; }

    /// <summary>The exponent of each base: q, a parameter, −1 or a whole number. None of these powers is a rational function.</summary>
    public IReadOnlyDictionary<string, Polynomial> Powers => powers;

    public IReadOnlyDictionary<QProduct, int> Products => products;

    public IReadOnlyDictionary<Application, int> Calls => calls;

    public bool IsZero => Rational.IsZero;

    public Factored? AsRational => powers.Count == 0 && products.Count == 0 && calls.Count == 0 ? Rational : null;

    /// <summary>Forms that are non-negative wherever the term is not 0.</summary>
    public IEnumerable<LinearForm> Support => products.Where(product => product.Value > 0).Select(product => product.Key.Support)
        .Concat(calls.Where(call => call.Value > 0).Select(call => call.Key.Support)).OfType<LinearForm>();

    public IEnumerable<string> Variables => Rational.Variables
        .Concat(powers.Keys.Where(name => !IsNumber(name)))
        .Concat(powers.Values.SelectMany(exponent => exponent.Terms.Keys).Concat(products.Keys.Select(product => product.Argument))
            .SelectMany(monomial => monomial.Powers, (_, power) => power.Variable))
        .Concat(calls.Keys.SelectMany(call => call.Variables))
        .Select(LinearForm.Underlying).Distinct();

    public static QTerm operator *(QTerm a, QTerm b) => a.powers.Count == 0 || b.powers.Count == 0
        ? new(a.Rational * b.Rational, a.powers.Count == 0 ? b.powers : a.powers, Exponents.Add(a.products, b.products), Exponents.Add(a.calls, b.calls))
        : Collect(a.Rational * b.Rational, a.powers.Concat(b.powers).Select(power => (power.Key, power.Value)), Exponents.Add(a.products, b.products), Exponents.Add(a.calls, b.calls));

    public static QTerm operator *(Factored a, QTerm b) => b.WithRational(a * b.Rational);

    public static QTerm operator /(QTerm a, QTerm b) => a * b.Pow(-1);

    public static QTerm operator -(QTerm a) => a.WithRational(-a.Rational);

    public static QTerm Of(Factored rational) => new(rational, NoPowers, NoProducts, NoCalls);

    /// <exception cref="PoleException">A negative power of a product that is always 0.</exception>
    public static QTerm Of(QProduct product, int exponent = 1) =>
        product.Support is { IsConstant: true, Constant: < 0 } ? Of(Factored.Zero.Pow(exponent)) : new(Factored.One, NoPowers, new() { [product] = exponent }, NoCalls);

    /// <exception cref="PoleException">Γ at one of its poles.</exception>
    public static QTerm Of(Application call, int exponent = 1) =>
        call.Value is { } value ? Of(Factored.Of(value).Pow(exponent)) : new(Factored.One, [], [], new() { [call] = exponent });

    public static QTerm Product(IEnumerable<QTerm> terms) => terms.Aggregate(One, (product, term) => product * term);

    /// <summary>n(n − 1)/2.</summary>
    public static Polynomial Pairs(LinearForm n) => n.ToPolynomial() * (n - 1).ToPolynomial() / 2;

    /// <summary>A non-zero monomial to an exponent that is a polynomial in the integer variables.</summary>
    public static QTerm Power(Factored monomial, Polynomial exponent)
    {
        if (exponent.AsConstant is { IsInteger: true, BitLength: < 12 } constant)
        {
            return Of(monomial.Pow((int)constant.Numerator));
        }

        NoProofException.Unless(monomial.IsUnit, "only a monomial can have a variable exponent");
        var ofQ = LinearForm.ExponentIn(monomial.Monomial).ToPolynomial() * exponent;
        NoProofException.Unless(IsIntegerValued(exponent) && IsIntegerValued(ofQ), "an exponent is not an integer of degree at most 2");
        var bases = monomial.Monomial.Where(LinearForm.IsParameter).Powers.Concat(PrimePowers(monomial.Coefficient));
        return Collect(Factored.One, bases.Select(power => (power.Item1, power.Item2 * exponent)).Append((LinearForm.Q, ofQ)), [], []);
    }

    /// <summary>Whether a polynomial has degree at most 2 and is an integer at all integers: a·n² + b·n is if 2a and a + b are.</summary>
    public static bool IsIntegerValued(Polynomial exponent) => exponent.Terms.All(term => term.Key.Powers switch
    {
        [] or [(_, 1), (_, 1)] => term.Value.IsInteger,
        [(var n, 1 or 2)] => exponent.Terms.GetValueOrDefault(Monomial.Of(n, 2)) is var a && (a + a).IsInteger
            && (a + exponent.Terms.GetValueOrDefault(Monomial.Of(n))).IsInteger,
        _ => false,
    });

    public static bool IsNumber(string powerBase) => powerBase == MinusOne || char.IsAsciiDigit(powerBase[0]);

    public QTerm Pow(int exponent) => exponent == 1 ? this
        : powers.Count == 0 ? new(Rational.Pow(exponent), powers, Exponents.Scale(products, exponent), Exponents.Scale(calls, exponent))
        : Collect(Rational.Pow(exponent), powers.Select(power => (power.Key, exponent * power.Value)), Exponents.Scale(products, exponent), Exponents.Scale(calls, exponent));

    public QTerm WithRational(Factored rational) => new(rational, powers, products, calls);

    /// <summary>The term with each product replaced, or kept where the replacement is null.</summary>
    public QTerm MapProducts(Func<QProduct, QTerm?> replace)
    {
        var (kept, replaced) = (new Dictionary<QProduct, int>(), new List<(QTerm By, int Exponent)>());
        foreach (var (product, exponent) in products)
        {
            if (replace(product) is { } by)
            {
                replaced.Add((by, exponent));
            }
            else
            {
                kept[product] = exponent;
            }
        }

        return replaced.Count == 0 ? this : replaced.Aggregate(new QTerm(Rational, powers, kept, calls), (term, product) => term * product.By.Pow(product.Exponent));
    }

    /// <summary>The term with each value of a function replaced.</summary>
    public QTerm MapCalls(Func<Application, QTerm> replace) => calls.Count == 0 ? this
        : calls.Aggregate(new QTerm(Rational, powers, products, []), (term, call) => term * replace(call.Key).Pow(call.Value));

    /// <summary>Puts a monomial for a parameter, or the power of a linear form for an integer variable.</summary>
    public QTerm Substitute(string variable, Monomial value)
    {
        var rational = Rational.Substitute(variable, value);
        var rest = !LinearForm.IsInteger(variable)
            ? new QTerm(rational, powers.Where(power => power.Key != variable).ToDictionary(), products, calls)
            : Collect(rational, powers.Select(power => (power.Key, !power.Value.Has(variable) ? power.Value
                : power.Value.Substitute(variable, new LinearForm(value).ToPolynomial()))), products, calls);
        rest = rest.MapCalls(call => Of(call.Substitute(variable, value))).MapProducts(product => product.Argument.ExponentOf(variable) == 0 ? null : Of(product with { Argument = product.Argument.Substitute(variable, value) }));
        return powers.TryGetValue(variable, out var exponent) ? rest * Power(Factored.Of(1, value), exponent) : rest;
    }

    /// <summary>The term at a value of the summation index.</summary>
    public QTerm At(LinearForm k) => Substitute(LinearForm.Index, k.Power);

    /// <summary>How many denominators, with multiplicity, are not known to be non-zero all over a region.</summary>
    public int DoubtfulDenominators(Polyhedron region) =>
        -products.Where(product => product.Value < 0 && !product.Key.IsNonZeroOn(region)).Sum(product => product.Value)
        - calls.Where(call => call.Value < 0 && !call.Key.IsNonZeroOn(region)).Sum(call => call.Value)
        - Rational.Factors.Where(factor => factor.Value < 0 && !region.AvoidsZerosOf(factor.Key)).Sum(factor => factor.Value);

    public bool IsRegularOn(Polyhedron region) => DoubtfulDenominators(region) == 0 || region.IsEmpty;

    /// <summary>Whether a regular term is known to be 0 all over a region.</summary>
    public bool VanishesOn(Polyhedron region) => IsZero || Support.Any(form => region.Implies(-form - 1));

    /// <summary>Adds the exponents of each base, and moves the powers that are rational functions to the rational part.</summary>
    private static QTerm Collect(Factored rational, IEnumerable<(string Base, Polynomial Exponent)> powers, Dictionary<QProduct, int> products, Dictionary<Application, int> calls)
    {
        var kept = new Dictionary<string, Polynomial>();
        foreach (var (name, exponent) in powers.AggregateBy(power => power.Base, Polynomial.Of(0), (sum, power) => sum + power.Exponent))
        {
            var isSign = name == MinusOne && IsIntegerValued(exponent.Where(monomial => monomial.Powers.Count > 0) / 2);
            if (LinearForm.From(isSign ? exponent.Where(monomial => monomial.Powers.Count == 0) : exponent) is { } form && (form.IsConstant || name == LinearForm.Q))
            {
                rational *= name == LinearForm.Q ? Factored.Of(1, form.Power)
                    : IsNumber(name) ? Factored.Of(Symbolic.Rational.Parse(name).Pow(form.Constant))
                    : Factored.Of(1, Monomial.Of(name, form.Constant));
            }
            else
            {
                kept[name] = exponent;
            }
        }

        return new(rational, kept, products, calls);
    }

    /// <summary>A number as powers of −1, of small primes and of what is left, so that 4ⁿ and 2²ⁿ are one term.</summary>
    public static IEnumerable<(string, int)> PrimePowers(Rational number)
    {
        if (number.Sign < 0)
        {
            yield return (MinusOne, 1);
        }

        foreach (var (whole, sign) in new[] { (BigInteger.Abs(number.Numerator), 1), (number.Denominator, -1) })
        {
            NoProofException.Unless(whole <= long.MaxValue, "a number with a variable exponent is too large");
            var rest = (long)whole;
            for (var divisor = 2L; rest > 1; divisor = divisor < LargestTrialPrime ? divisor + 1 : rest)
            {
                for (; rest % divisor == 0; rest /= divisor)
                {
                    yield return ($"{(Rational)divisor}", sign);
                }
            }
        }
    }
}
