using AsepProofs.Proofs.Lean.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Lean.Classes.Sums;

/// <summary>Reads the coefficients of a linear formula off its values. A wrong reading can only make a script that Lean does not accept.</summary>
internal static class LinearFormulas
{
    /// <summary>The value where every variable is 0.</summary>
    public static Rational? Constant(Formula form) => At(form, _ => 0);

    public static Rational? Slope(Formula form, string name) => At(form, other => other == name ? 1 : 0) - Constant(form);

    public static bool IsLinear(Formula form)
    {
        var names = form.FreeNames().ToList();
        Rational Far(string name) => new Rational(101, 7).Pow(names.IndexOf(name) + 1);
        return At(form, Far) is { } value && value == names.Aggregate(Constant(form), (sum, name) => sum + Far(name) * Slope(form, name));
    }

    private static Rational? At(Formula form, Func<string, Rational> value) =>
        IntegerFormulas.Value(form, form.FreeNames().ToDictionary(name => name, value));
}
