using AsepProofs.Proofs.Derivations;
using AsepProofs.Proofs.Lean.Terms;

namespace AsepProofs.Proofs.Lean.Classes;

/// <summary>Steps whose premise is the goal itself, at a fixed integer or with its built-ins as unknown functions.</summary>
internal sealed class InstanceProofs : IProofClass
{
    public string? Script(Derivation proof, ProofContext context) => proof.Step switch
    {
        // With + 0 the right side is no variable, so it is the left one that goes.
        Step.Substitution([var (name, value)], []) when proof.Statement.Integers.Contains(name) && !context.Terms.Values.ContainsKey(name) =>
            $"have fixed : {TermWriter.Name(name)} = {context.Terms.Integer(value)} + 0 := by omega\n"
            + $"subst fixed\n{context.Script(proof.Premises[0])}",

        // What cancels with unknown functions cancels with their formulas, range by range.
        Step.Abstraction when !proof.Cited().Any() && context.Terms.RingOf(context.Difference(proof)) == Carrier.Numbers =>
            FractionProofs.Numbers(context.Difference(proof), context),
        _ => null,
    };
}
