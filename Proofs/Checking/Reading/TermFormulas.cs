using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Checking.Reading;

/// <summary>Rational functions as formulas, for what a theorem assumes and for the values at which one is cited.</summary>
internal static class TermFormulas
{
    /// <summary>With these for roots, every integer has its name in the claim.</summary>
    public static IReadOnlySet<string> NoRoots { get; } = new HashSet<string>();

    /// <param name="function">The function.</param>
    /// <param name="roots">The variables that stand for their square roots; null to keep every variable's name as it is.</param>
    public static Formula Of(Factored function, IReadOnlySet<string>? roots = null)
    {
        var (coefficient, monomial) = (function.Coefficient, function.Monomial);
        IEnumerable<Formula> Side(int sign) => monomial.Where(LinearForm.IsParameter).Powers.Where(power => sign * power.Exponent > 0)
            .Select(power => Power(power.Variable, sign * power.Exponent, roots))
            .Concat(function.Factors.Where(factor => sign * factor.Value > 0).Select(factor => Raise(Of(factor.Key, roots), sign * factor.Value)));

        var ofQ = LinearForm.ExponentIn(monomial);
        var isBelow = ofQ is { IsConstant: true, Constant: < 0 };
        List<Formula> above = [.. coefficient.Abs() == 1 ? [] : (Formula[])[Formula.Of(coefficient.Abs())], .. Side(1), .. ofQ == 0 || isBelow ? [] : (Formula[])[Power(LinearForm.Q, ofQ, roots)]];
        List<Formula> below = [.. Side(-1), .. isBelow ? (Formula[])[Power(LinearForm.Q, -ofQ, roots)] : []];
        var size = below.Count == 0 ? Product(above) : Product(above) / Product(below);
        return coefficient.Sign < 0 ? -size : size;
    }

    public static Formula Of(LinearForm form, IReadOnlySet<string>? roots = null) => Of(form.ToPlain(), roots);

    /// <summary>A polynomial, whose variables may be the integers themselves.</summary>
    public static Formula Of(Polynomial polynomial, IReadOnlySet<string>? roots = null)
    {
        Formula? sum = null;
        foreach (var (monomial, coefficient) in polynomial.Terms.OrderByDescending(term => term.Value.Sign).ThenBy(term => term.Key.Powers.Count == 0 && polynomial.Highest.Powers.Any(power => LinearForm.IsPlain(power.Variable))).ThenBy(term => term.Key))
        {
            var unit = Of(Factored.Of(coefficient.Abs(), monomial.Where(name => !LinearForm.IsPlain(name))), roots);
            var integers = monomial.Where(LinearForm.IsPlain).Powers.Select(power => Raise(Name(LinearForm.Underlying(power.Variable), roots), power.Exponent));
            var term = Product(unit is Number one && one.Value == 1 ? [.. integers] : [unit, .. integers]);
            sum = sum is null ? (coefficient.Sign < 0 ? -term : term) : coefficient.Sign < 0 ? sum - term : sum + term;
        }

        return sum ?? Formula.Of(0);
    }

    private static Symbol Name(string variable, IReadOnlySet<string>? roots) =>
        new(roots is not null && LinearForm.IsInteger(variable) && !LinearForm.IsIndex(variable) ? variable[1..] : variable);

    private static Formula Product(List<Formula> factors) => factors.Count == 0 ? Formula.Of(1) : factors.Aggregate((a, b) => a * b);

    private static Formula Raise(Formula x, int exponent) => exponent == 1 ? x : x.Pow(Formula.Of(exponent));

    private static Formula Power(string variable, LinearForm exponent, IReadOnlySet<string>? roots)
    {
        var x = Name(variable, roots);
        var (radix, times) = roots?.Contains(variable) != true ? (x, exponent) : exponent.Over(2) is { } half ? (x, half) : ((Formula)new Call("sqrt", [x]), exponent);
        return times == 1 ? radix : radix.Pow(Of(times, roots));
    }
}
