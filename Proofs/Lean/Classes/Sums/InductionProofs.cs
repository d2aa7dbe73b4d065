using AsepProofs.Proofs.Derivations;
using AsepProofs.Proofs.Lean.Terms;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Lean.Classes.Sums;

/// <summary>
/// Induction for numbers, where one sum gains a term at each step. The step is the goal less a multiple of the hypothesis, and the
/// multiple is the one that takes the sum away. This covers sums in two bases, which have no certificate.
/// </summary>
internal sealed class InductionProofs : IProofClass
{
    public string? Script(Derivation proof, ProofContext context)
    {
        if (proof.Step is not Step.Induction(var variable, var start) || context.Terms.RingOf(context.Difference(proof)) != Carrier.Numbers)
        {
            return null;
        }

        var (n, (left, _, right)) = (new Symbol(variable), proof.Statement.Equation);
        var sums = (left - right).Nodes().OfType<Binder>().Where(binder => binder.Name == "sum").Distinct().ToList();
        if (sums is not [var sum] || sum.Body.FreeNames().Except([sum.Variable]).Contains(variable) || proof.Cited().Any()
            || Coefficient(left - right, sum) is not { } coefficient || context.Terms.ShapeOf(context.Difference(proof)) is not null)
        {
            throw new UnsupportedException("an induction is exported only if one sum gains a term at each step");
        }

        context.Import("Sums.Tactic");
        var multiple = coefficient.Replace(variable, n + Formula.Of(1)) / coefficient;
        return SumSteps.Start(proof, context).Induct(proof.Statement, variable, start, multiple);
    }

    /// <summary>The coefficient of a part that stands once in a formula, and not in a divisor.</summary>
    private static Formula? Coefficient(Formula formula, Formula part)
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
}
