using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Derivations;

internal static class BoundNames
{
    /// <summary>The formula with the variable of each binder named by its depth. Two that differ only in those names are then equal.</summary>
    public static Formula Canonical(this Formula formula) => formula.Rewrite(node =>
        node is Binder binder && new Symbol($"#{(Rational)binder.Depth}") is var index
            ? new Binder(binder.Name, index.Name, binder.Arguments, binder.Body.Replace(binder.Variable, index))
            : node);
}
