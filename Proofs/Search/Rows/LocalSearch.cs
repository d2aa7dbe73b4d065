using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Ladders;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Printing;
using AsepProofs.Proofs.Search.Sequences;

namespace AsepProofs.Proofs.Search.Rows;

/// <summary>Proves the local statements that the rules for rows leave: equations between operators, and between components.</summary>
internal sealed class LocalSearch(Prover prover)
{
    public Proof? Cite(Sequent goal, TheoremInstance instance) => prover.Try(() =>
        prover.By(goal, new Restatement(instance), null, _ => [$"This is {ProofText.Instance(prover.Advice.NameOf(instance.Theorem!), instance.Values)}."]));

    /// <summary>Only sums that a quick proof leaves open go to the whole search.</summary>
    public Proof? Prove(Sequent goal) => OnNumbers(goal, numbers => Quick(numbers) ?? (SequenceSearch.HasSequences(numbers) ? null : prover.Prove(numbers)));

    public Proof? Quickly(Sequent goal) => OnNumbers(goal, Quick);

    private Proof? Quick(Sequent goal) => new SequenceSearch(prover, goal) is var search && SequenceSearch.HasSequences(goal) ? search.Direct() : prover.Try(search.TermByTerm);

    private Proof? OnNumbers(Sequent goal, Func<Sequent, Proof?> prove)
    {
        if (goal.Setting.Ladders.Count == 0)
        {
            return prove(goal);
        }

        Proof? Elements(Sequent entry) => prover.By(entry, new ByElements(), null, only => only[0].Lines(), (numbers, _) => prove(numbers));
        return prover.Try(() => prover.By(goal, new ByEntries(), null, entries => entries.SelectMany(entry => entry.Lines()).Distinct(), (entry, _) => Elements(entry)));
    }
}
