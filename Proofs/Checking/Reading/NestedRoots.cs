using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Checking.Reading;

/// <summary>
/// Removes a square root whose radicand holds another root or a minus sign. If the radicand is c·Y for a parameter c that Y does not hold,
/// the root becomes a parameter ρ, and c becomes ρ²/Y. Every point with Y ≠ 0 is reached, with the principal root for ρ.
/// </summary>
internal static class NestedRoots
{
    public static Formula Remove(Formula formula, IReadOnlyList<string> integers, StandIns standIns)
    {
        var radicands = formula.Nodes().Select(SquareRoots.Radicand).OfType<Formula>().Distinct().ToList();
        var varying = formula.Nodes().OfType<Binder>().Select(binder => binder.Variable).Concat(integers).ToHashSet();
        foreach (var radicand in radicands.Where(radicand => IsNoMonomialRoot(radicand) && IsNotZero(radicand) && !varying.Overlaps(radicand.FreeNames())))
        {
            var elsewhere = radicands.Where(other => !other.Equals(radicand)).SelectMany(other => other.FreeNames()).Append(LinearForm.Q);
            if (radicand.FreeNames().Except(elsewhere).Order(StringComparer.Ordinal).FirstOrDefault(name => IsFactor(name, radicand)) is { } c)
            {
                var root = new Call("sqrt", [radicand]);
                var rho = new Symbol(standIns.For(root));
                return formula.Rewrite(node => node.Equals(root) ? rho : node).Replace(c, rho * rho / radicand.Replace(c, Formula.Of(1)));
            }
        }

        return formula;
    }

    private static bool IsNoMonomialRoot(Formula radicand) => radicand is Negation || radicand.Nodes().Any(node => node is Call("sqrt", _) or Negation { Operand: Symbol });

    /// <summary>Whether it is a product of powers of names and of numbers other than 0.</summary>
    private static bool IsNotZero(Formula product) => product switch
    {
        Number number => !number.Value.IsZero,
        Binary(Operation.Power, var x, _) => IsNotZero(x),
        Symbol or Negation or Binary { Operation: Operation.Multiply or Operation.Divide } or Call("sqrt" or "I", _) => product.Children.All(IsNotZero),
        _ => false,
    };

    /// <summary>Whether a product is the name times factors that do not hold it.</summary>
    private static bool IsFactor(string name, Formula product) => product switch
    {
        Symbol symbol => symbol.Name == name,
        Negation negation => IsFactor(name, negation.Operand),
        Binary(Operation.Multiply or Operation.Divide, var a, var b) when !b.FreeNames().Contains(name) => IsFactor(name, a),
        Binary(Operation.Multiply, var a, var b) when !a.FreeNames().Contains(name) => IsFactor(name, b),
        _ => false,
    };
}
