using System.Runtime.CompilerServices;
using AsepProofs.Identities.Problems;
using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Printing;
using AsepProofs.Proofs.Recording;
using AsepProofs.Proofs.Search;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Cli.Commands.Pasting;

/// <summary>
/// A command on one formula spends most of its time waiting for the runtime to compile code. While the formula is read and tested,
/// another core proves the q-binomial theorem, which has the provers compiled by the time they are needed. The proof is thrown away.
/// </summary>
internal static class ProverWarmUp
{
    public static void StartFor(string[] args)
    {
        if (args is ["prove" or "recurrence", ..] && RuntimeFeature.IsDynamicCodeCompiled && Environment.ProcessorCount > 1)
        {
            _ = Task.Run(Prove);
        }
    }

    public static IReadOnlyList<string>? Prove()
    {
        var resolver = new Resolver(Problem.Library, [], [], []);
        Formula Read(string text) => resolver.Resolve(FormulaParser.Parse(text));
        var setting = new Setting(Problem.Library, ["n"], []).Where(Read("n"));
        var goal = new Sequent(new(Read("phi([q^(-n)], [], z)"), Relation.Equal, Read("qp(z*q^(-n), n)")), setting);
        var proof = new Prover(Advice.None).Establish(goal, "warm-up");
        return proof is null ? null : ProofText.Lines(ProofWriter.Of([Recorder.Of(proof.Theorem)], Problem.Library, [], []));
    }
}
