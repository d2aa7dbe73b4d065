using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Checking.Reading;

/// <summary>
/// Parameters that stand for what is no monomial, such as I, q^α or the 1 − z of (1 − z)ⁿ. Each is named by its text in brackets.
/// A proof treats them as independent of the other parameters, and an identity for all their values holds for the true ones.
/// None of those is 0 for generic parameters.
/// </summary>
internal sealed class StandIns
{
    private readonly Dictionary<string, Formula> meanings = [];

    public IEnumerable<string> Names => meanings.Keys;

    public bool IsEmpty => meanings.Count == 0;

    public static bool IsOne(string parameter) => parameter[0] == '(';

    /// <summary>The name of the parameter for a formula, which may itself hold such parameters.</summary>
    public string For(Formula meaning)
    {
        var name = $"({meaning})";
        meanings[name] = meaning;
        return name;
    }

    /// <summary>The formula in the claim's own variables, as an assumption must be for a later citation to see what it is about.</summary>
    public Formula Restore(Formula formula) => formula.Substitute(formula.FreeNames().Where(meanings.ContainsKey).ToDictionary(name => name, name => Restore(meanings[name])));

    /// <summary>
    /// Whether a polynomial in these variables, up to these powers, is 0 only if it looks so. That fails for 1 + I² and for
    /// 1 + exp(I·pi). It holds for a first power of I, and for exponentials and powers whose exponents are different monomials.
    /// </summary>
    public bool AreIndependent(Monomial highest) => highest.Powers.All(power => !meanings.TryGetValue(power.Variable, out var meaning) || meaning switch
    {
        Call("I", _) => Math.Abs(power.Exponent) == 1,
        Call("pi", _) => true,
        Call("exp", [var exponent]) => IsMonomial(exponent),
        Binary(Operation.Power, Symbol x, var exponent) => IsMonomial(x) && IsMonomial(exponent),
        _ => false,
    });

    /// <summary>Whether a term that is regular for independent parameters is so for the true ones.</summary>
    public bool KeepRegular(QTerm term) => term.Rational.Denominators.All(factor => AreIndependent(factor.Highest))
        && term.Products.All(product => product.Value > 0 || AreIndependent(product.Key.Argument))
        && term.Calls.All(call => call.Value > 0 || call.Key.Arguments.SelectMany(argument => argument.Terms.Keys).All(monomial => monomial.Powers.All(power => !IsOne(power.Variable))));

    private static bool IsMonomial(Formula formula) => formula switch
    {
        Symbol symbol => !IsOne(symbol.Name),
        Binary(Operation.Multiply or Operation.Divide, var a, var b) => IsMonomial(a) && IsMonomial(b),
        Binary(Operation.Power, var x, Number { Value.IsInteger: true }) => IsMonomial(x),
        _ => false,
    };
}
