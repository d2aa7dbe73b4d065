using AsepProofs.Proofs.Derivations;
using AsepProofs.Proofs.Lean.Terms;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Lean.Classes;

/// <summary>Rational functions, and matrices of them. The kernel needs no data for these.</summary>
internal sealed class FractionProofs : IProofClass
{
    /// <summary>The tactic for equations between numbers that come from a formula. It adds the hypotheses that the tactic needs.</summary>
    public static string Numbers(Formula difference, ProofContext context)
    {
        context.Import("Fractions.Tactic");
        return "(field <;> (factors_ne_zero <;> first | grind | fail \"unsupported: a divisor is not known to be other than 0\"))";
    }

    public string? Script(Derivation proof, ProofContext context)
    {
        var difference = context.Difference(proof);
        if (proof.Step is not Step.NormalForm || context.Terms.RingOf(difference) != Carrier.Numbers)
        {
            return null;
        }

        context.Import("Algebra.Entries");
        return $"entries\nall_goals {Numbers(difference, context)}";
    }
}
