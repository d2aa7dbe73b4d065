using AsepProofs.Proofs.Lean.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Lean.Classes.Sums;

/// <summary>Reads the coefficients of a linear formula. A wrong reading can only make a script that Lean does not accept.</summary>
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

    /// <summary>The coefficient of a part that stands once in a formula, and not in a divisor.</summary>
    public static Formula? Coefficient(Formula formula, Formula part)
    {
        var holders = formula.Children.Select((child, i) => child.Nodes().Contains(part) ? i : -1).Where(i => i >= 0).ToList();
        return (formula, holders) switch
        {
            _ when formula.Equals(part) => Formula.Of(1),
            (Binary { Operation: Operation.Add }, [var i]) => Coefficient(formula.Children[i], part),
            (Binary { Operation: Operation.Subtract }, [0]) => Coefficient(formula.Children[0], part),
            (Binary { Operation: Operation.Subtract } or Negation, [var i]) => Coefficient(formula.Children[i], part) is { } c ? -c : null,
            (Binary { Operation: Operation.Multiply }, [var i]) => Coefficient(formula.Children[i], part) is { } c ? c * formula.Children[1 - i] : null,
            (Binary(Operation.Divide, var above, var below), [0]) => Coefficient(above, part) is { } c ? c / below : null,
            _ => null,
        };
    }

    private static Rational? At(Formula form, Func<string, Rational> value) =>
        IntegerFormulas.Value(form, form.FreeNames().ToDictionary(name => name, value));
}
