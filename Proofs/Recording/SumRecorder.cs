using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Checking.Sums;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Recording;

/// <summary>A certificate for sums as a derivation, with the goal that the checker derives at each step.</summary>
internal sealed class SumRecorder(Names names)
{
    private static readonly TermWriter Terms = TermWriter.Plain;

    private readonly StepBudget budget = new(long.MaxValue);

    public (Step Step, List<Derivation> Premises) Of(BySums rule, Sequent goal)
    {
        var cases = BySums.Cases(goal, budget, rule.SignsThroughI);
        return (new Step.Reading([.. cases.Select(Of)], rule.SignsThroughI), [.. cases.Zip(rule.Trees, (one, tree) => Of(one.Goal, tree))]);
    }

    private ReadingCase Of(ProofCase one) => new(
        names.Of(one.Scope.Integers.Select(n => KeyValuePair.Create(n.Key, Terms.Of(n.Value)))),
        [.. one.Roots.Variables.Order(StringComparer.Ordinal)],
        [.. one.Roots.Signs.Select(root => new Comparison(new Call("sqrt", [root.Key]), Relation.Equal, Signed(root.Value, root.Key)))],
        [.. one.StandIns.Names.Select(name => new Assignment(names.Of(name), names.Of(one.StandIns.Restore(new Symbol(name)))))]);

    private static Formula Signed(int sign, Formula radicand)
    {
        var roots = radicand.Rewrite(node => node is Symbol ? new Call("sqrt", [node]) : node);
        return sign < 0 ? -roots : roots;
    }

    private Derivation Of(ProofGoal goal, ProofTree proof)
    {
        var premises = ProofChecker.TryPremises(goal, proof.Step, budget)!;
        var integers = goal.Variables.Where(LinearForm.IsInteger).Select(names.Of).Order(StringComparer.Ordinal);
        var equation = new Comparison(names.Of(Terms.Of(goal.Addends)), Relation.Equal, Formula.Of(0));
        var statement = new Judgement(equation, [.. integers], [.. Terms.Of(goal.Region).Select(names.Of)]);
        return new(statement, Of(proof.Step), [.. premises.Zip(proof.Premises, Of)]);
    }

    private Step Of(ProofStep step) => step switch
    {
        ProofStep.Simplification => new Step.Simplification(),
        ProofStep.Cancellation => new Step.Cancellation(),
        ProofStep.Cases(var form) => new Step.Cases(Of(form)),
        ProofStep.Residues(var n, var modulus) => new Step.Residues(names.Of(n), modulus),
        ProofStep.Reindexing(var position, var index, var averaged) => new Step.Reindexing(position, new(Index(0), Of(index)), averaged),
        ProofStep.Telescoping(var positions, var (low, high), var t) =>
            new Step.Telescoping(positions, Index(0), Of(low), high is { } last ? Of(last) : new Call("inf", []), Of(t)),
        ProofStep.Recurrence recurrence => new Step.Recurrence(Operator(recurrence), recurrence.At is { } at ? Of(at) : null),
        ProofStep.Inversion(var z) => Change(z, Monomial.Of(z, -1), Monomial.Of(z, -1)),
        ProofStep.Rescaling(var z, var factor) => Change(z, Monomial.Of(z) * factor, Monomial.Of(z) / factor),
        ProofStep.Lemma(var addends, var t) => new Step.Lemma(Of(addends), names.Of(t)),
        ProofStep.ShiftedLemma(var addends, var shifts) => new Step.ShiftedLemma(Of(addends), Operator(shifts)),
        ProofStep.Interpolation(var z, var start) => new Step.Interpolation(names.Of(z), Of(start)),
        ProofStep.Splitting(var position, var form) => new Step.Splitting(position, Of(form)),
        ProofStep.Dissection(var position, var index, var modulus) => new Step.Dissection(position, Index(index), modulus),
        ProofStep.ChangeOfIndices(var position, var values) =>
            new Step.ChangeOfIndices(position, [.. values.Select((value, i) => new Assignment(Index(i), Of(value)))]),
        ProofStep.Termwise => new Step.Termwise(),
        ProofStep.Replacement(var positions, var addends) => new Step.Exchange(positions, Of(addends)),
        ProofStep.Division(var factor) => new Step.Division(Of(factor)),
        ProofStep.Citation(var theorem, var values, var factor) => new Step.KnownSum(Recorder.Cite(theorem, theorem.Statement, values, names), Of(factor)),
        _ => throw new ArgumentException($"{step.GetType().Name} is no step for sums", nameof(step)),
    };

    private string Index(int position) => names.Of(LinearForm.IndexAt(position));

    private Formula Of(LinearForm form) => names.Of(Terms.Of(form));

    private Formula Of(Monomial monomial) => names.Of(Terms.Of(monomial));

    private Formula Of(QTerm term) => names.Of(Terms.Of(term));

    private List<Formula> Of(IEnumerable<Addend> addends) => [.. addends.Select(addend => names.Of(Terms.Of(addend)))];

    private ShiftOperator Operator(ProofStep.Recurrence step) =>
        new(names.Of(step.Variable), step.Stride, [.. step.Coefficients.Select(c => Of(QTerm.Of(c)))]);

    private Step.Substitution Change(string z, Monomial value, Monomial back) => new([new(names.Of(z), Of(value))], [new(names.Of(z), Of(back))]);
}
