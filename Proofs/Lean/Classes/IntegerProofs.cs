using AsepProofs.Proofs.Derivations;
using AsepProofs.Proofs.Lean.Terms;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Lean.Classes;

/// <summary>The steps that keep the equation, and work on its integers.</summary>
internal sealed class IntegerProofs : IProofClass
{
    public string? Script(Derivation proof, ProofContext context) => proof.Step switch
    {
        // Every built-in is written out from the start.
        Step.Unfolding => context.Script(proof.Premises[0]),
        Step.NoIntegers => "omega",
        Step.Cases cases => Cases(cases.Form, proof, context),
        _ => null,
    };

    private static string Cases(Formula form, Derivation proof, ProofContext context)
    {
        var sign = context.Terms.IntegerCondition(new(Formula.Of(0), Relation.LessOrEqual, form));
        return string.Join('\n', proof.Premises.Select(premise => LeanText.Bullet(context.Script(premise))).Prepend($"by_cases inCase : {sign}"));
    }
}
