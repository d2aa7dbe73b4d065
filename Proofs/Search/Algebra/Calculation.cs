using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Search.Rows;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Search.Algebra;

/// <summary>Steps that bring a goal to where its lemmas apply.</summary>
internal sealed class Calculation(Prover prover, Sequent goal)
{
    private const long TermSteps = 3_000_000;

    /// <summary>Uses the lemmas that write out a built-in number, a q-derivative, or an operator as a series.</summary>
    public Proof? PutIn()
    {
        var lemmas = prover.Advice.Lemmas.Where(lemma => WritesOut(lemma.Theorem.Statement)).ToList();
        var used = new Dictionary<Formula, TheoremInstance>();
        TheoremInstance? InstanceFor(Formula node) => (
            from lemma in lemmas
            let values = Matcher.Exactly(lemma.Theorem.Statement.Equation.Left, node, lemma.Theorem.Statement.Setting)
            where values is not null
            select new TheoremInstance(lemma.Theorem, values)).FirstOrDefault();
        Formula? Replacement(Formula node, Setting _) =>
            InstanceFor(node) is { } instance ? (used[node] = instance).Theorem!.Statement.Equation.Right.Substitute(instance.Values) : null;
        return !goal.Equation.Nodes().Any(node => InstanceFor(node) is not null) ? null : prover.By(
            goal,
            new Congruence(Replacement),
            null,
            (premise, i) => i > 0 ? new LocalSearch(prover).Cite(premise, used[premise.Equation.Left]) : used.Count == 0 ? null : prover.Prove(premise));
    }

    /// <summary>Two series whose terms hold what the search through sums cannot read, or what a lemma speaks of.</summary>
    public Proof? TermByTerm() =>
        EqualTerms.SeriesOf(goal.Equation.Left) is null || EqualTerms.SeriesOf(goal.Equation.Right) is null || prover.Advice.Lemmas.Count == 0 ? null
        : prover.Within(TermSteps, () => prover.By(goal, new EqualTerms(), null));

    private static bool WritesOut(Sequent statement)
    {
        var ((left, _, right), own) = statement;
        bool IsBuiltIn(Formula node) => node is Call call && own.Definition(call) is not null;
        return Kinds.IsNumber(left, own) ? (IsBuiltIn(left) || left is Binder { Name: "qderiv" }) && !right.Nodes().Any(IsBuiltIn) : right is Binder { Name: "sum" } && left is not Binder;
    }
}
