using AsepProofs.Proofs.Derivations;
using AsepProofs.Proofs.Lean.Terms;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Lean.Classes;

/// <summary>Rational functions, and matrices of them. The kernel needs no data for these.</summary>
internal sealed class FractionProofs : IProofClass
{
    /// <summary>
    /// The tactic for the equations between numbers that a formula leads to. Plain divisors are hypotheses already, and the base of a
    /// symbolic power becomes one. Only products of variable length, and divisors with an index, need generic parameters.
    /// </summary>
    public static string Numbers(Formula difference, ProofContext context)
    {
        context.Import("Sums.Tactic");
        if (difference.Nodes().Any(node => node is Call("qp" or "qbinom" or "phi", _)) || context.Theorem.Divisors.Any(divisor => divisor.Indices is not []))
        {
            context.AssumeGeneric();
            return "products";
        }

        var bases = difference.Nodes().OfType<Binary>().Where(node => node.Operation == Operation.Power && node.Right.FreeNames().Any()).Select(power => power.Left);
        bases.Where(x => !x.FreeNames().Except(context.Theorem.Parameters).Any() && !context.Terms.Scope.HoldsOperator(x))
            .ToList().ForEach(context.Theorem.AssumeNotZero);
        return "products";
    }

    public string? Script(Derivation proof, ProofContext context)
    {
        var difference = context.Difference(proof);
        if (proof.Step is not Step.NormalForm || context.Terms.RingOf(difference) != Carrier.Numbers)
        {
            return null;
        }

        if (!difference.Nodes().Any(node => node is ListOf or Call("entry" or "trace", _)) && TermWriter.ShapeOf(difference) is null)
        {
            return Numbers(difference, context);
        }

        context.Import("Algebra.Entries");
        return $"entries\nall_goals {Numbers(difference, context)}";
    }
}
