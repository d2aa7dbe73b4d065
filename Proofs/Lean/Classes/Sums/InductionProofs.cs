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
            || LinearFormulas.Coefficient(left - right, sum) is not { } coefficient || TermWriter.ShapeOf(context.Difference(proof)) is not null)
        {
            throw new UnsupportedException("an induction is exported only if one sum gains a term at each step");
        }

        context.Import("Sums.Tactic");
        var multiple = coefficient.Replace(variable, n + Formula.Of(1)) / coefficient;
        return SumSteps.Start(proof, context).Induct(proof.Statement, variable, start, multiple);
    }
}
