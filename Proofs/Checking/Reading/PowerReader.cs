using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Reading;

/// <summary>
/// Reads powers and exponentials. What is no monomial, such as the 1 − z of (1 − z)ⁿ or q^α, becomes one of the <see cref="StandIns"/>.
/// For principal powers and integers n, x^(a + n·b) = xᵃ·(xᵇ)ⁿ.
/// </summary>
internal sealed class PowerReader(AddendReader reader)
{
    /// <summary>What the variables of the exponents stand for.</summary>
    private readonly Dictionary<string, Formula> atoms = [];

    /// <summary>The variables of the enclosing limits, which no such parameter may hide.</summary>
    public List<string> Bound { get; } = [];

    public bool HasUsedPositiveNome { get; private set; }

    /// <summary>An exponent as a polynomial in the integers, the parameters, I, pi and logarithms.</summary>
    public Polynomial Exponent(Formula exponent, ReadingScope scope) => scope.TryPolynomial(exponent, part =>
    {
        if (part is not (Symbol or Call("I" or "pi" or "log", _)) || Bound.Intersect(part.FreeNames()).Any() || !(part is Call("log", _) || scope.IsFreeOfIntegers(part)))
        {
            return null;
        }

        atoms[$"{part}"] = part;
        return Polynomial.Variable($"{part}");
    }) ?? throw new NoProofException("an exponent is not a polynomial");

    /// <summary>exp(n·log x) is xⁿ.</summary>
    public QTerm Exp(Polynomial exponent, ReadingScope scope) => QTerm.Product(Parts(exponent).Select(part =>
        part.Key.Powers is [(var name, 1)] && atoms[name] is Call("log", [var x]) ? Power(x, part.Value, scope) : Opaque(w => new Call("exp", [w]), part.Key, part.Value)));

    public QTerm Power(Formula x, Polynomial exponent, ReadingScope scope) => QTerm.Product(Parts(exponent).Select(part =>
    {
        if (part.Key.Powers.Count == 0)
        {
            return QTerm.IsIntegerValued(part.Value) ? Whole(reader.Rational(x, scope), part.Value, scope) : QTerm.Power(reader.Root(x, scope), 2 * part.Value);
        }

        if (reader.IsNomePositive && x.FreeNames().Any(scope.Integers.ContainsKey) && WithPowerOfQ(x, scope) is var (c, e))
        {
            // A positive factor leaves the argument of c as it is, so (c·qᵉ)ʷ = cʷ·(qʷ)ᵉ.
            HasUsedPositiveNome = true;
            var w = Polynomial.Of(1, part.Key) * part.Value;
            return (c is null ? QTerm.One : Power(c, w, scope)) * Power(new Symbol(LinearForm.Q), e.ToPolynomial() * w, scope);
        }

        Unless(!x.FreeNames().Any(name => scope.Integers.ContainsKey(name) || Bound.Contains(name)), "a power is not a monomial");
        Unless(reader.Rational(x, scope) is { IsZero: false } value && value.Factors.Keys.All(factor => reader.StandIns.AreIndependent(factor.Highest)), "the base of a power may be 0");
        return Opaque(w => x.Pow(w), part.Key, part.Value);
    }));

    /// <summary>A rational function to a whole exponent. The constant of the exponent stays with the polynomial.</summary>
    public QTerm Whole(Factored x, Polynomial exponent, ReadingScope scope)
    {
        var constant = exponent.Terms.GetValueOrDefault(Monomial.One);
        var varying = exponent - Polynomial.Of(constant);
        if (varying.IsZero)
        {
            return QSymbols.Regular(QTerm.Power(x, exponent), scope);
        }

        if (x.IsZero)
        {
            return QTerm.Of(IsZero(exponent, scope) ? Factored.One : Factored.Zero);
        }

        Unless(x.Factors.Count == 0 || !x.Where((_, _) => true).Variables.Any(name => LinearForm.IsInteger(LinearForm.Underlying(name)) || Bound.Contains(name)), "the base of a power varies");
        var unit = reader.SignsThroughI && x.Coefficient.Sign < 0 ? -x.Unit * Factored.Of(1, Monomial.Of(reader.StandIns.For(new Call("I", [])), 2)) : x.Unit;
        var named = Factored.Product(x.Factors.Select(factor => Factored.Of(1, Monomial.Of(reader.NameFor(factor.Key), factor.Value))));
        return QTerm.Power(x / x.Unit, Polynomial.Of(constant)) * QTerm.Power(named, varying) * QTerm.Power(unit, exponent);
    }

    /// <summary>The c and the integer e of a formula that is written c·qᵉ, or qᵉ with null for c.</summary>
    private static (Formula? Factor, LinearForm Exponent)? WithPowerOfQ(Formula x, ReadingScope scope) => x switch
    {
        Binary(Operation.Power, Symbol { Name: LinearForm.Q }, var e) => (null, scope.Linear(e)),
        Binary(Operation.Multiply, var c, Binary(Operation.Power, Symbol { Name: LinearForm.Q }, var e)) => (c, scope.Linear(e)),
        _ => null,
    };

    /// <summary>For the exponent of 0, which must be a linear form that is not negative, or the square of one.</summary>
    private static bool IsZero(Polynomial exponent, ReadingScope scope)
    {
        if (LinearForm.From(exponent) is { } linear)
        {
            Unless(scope.Decide(linear), "0 may have a negative exponent");
            return scope.Decide(-linear);
        }

        var n = exponent.Highest.Powers[0].Variable;
        var root = Polynomial.Variable(n) + exponent.Where(monomial => monomial.ExponentOf(n) == 1).Substitute(n, Monomial.One) / 2;
        return (root * root).Equals(exponent) && LinearForm.From(root) is { } form ? scope.Decide(form) && scope.Decide(-form) : throw new NoProofException("0 may have a negative exponent");
    }

    /// <summary>The coefficient of each monomial in what is not an integer.</summary>
    private static Dictionary<Monomial, Polynomial> Parts(Polynomial exponent) => exponent.Terms.GroupBy(term => term.Key.Where(name => !LinearForm.IsInteger(name)))
        .ToDictionary(terms => terms.Key, terms => Polynomial.Of(terms.Select(term => (term.Key / terms.Key, term.Value))));

    private QTerm Opaque(Func<Formula, Formula> function, Monomial argument, Polynomial times)
    {
        Unless(!argument.Powers.Any(power => atoms[power.Variable] is Call("log", _)), "a power has a logarithm in its exponent");
        var unit = QTerm.IsIntegerValued(times) ? 1 : 2;
        var product = TermFormulas.Of(Factored.Of(1, argument)).Substitute(atoms);
        return QTerm.Power(Factored.Of(1, Monomial.Of(reader.StandIns.For(function(unit == 1 ? product : product / Formula.Of(unit))))), unit * times);
    }
}
