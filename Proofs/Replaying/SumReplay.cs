using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Checking.Sums;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Proofs.Recording;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Replaying;

/// <summary>The certificate for sums that a derivation holds.</summary>
internal sealed class SumReplay(Func<Derivation, Theorem> cited, StepBudget budget)
{
    private readonly InternalNames names = new();
    private readonly HashSet<string> integers = [];

    private TermReader Terms => field ??= new(Variable, names.OfFunction);

    public BySums Rule(Step.Reading step, Sequent goal, IReadOnlyList<Derivation> premises)
    {
        var cases = BySums.Cases(goal, budget, step.SignsThroughI);
        foreach (var (own, written) in cases.Zip(step.Parts).SelectMany(one => one.First.StandIns.Names.Zip(one.Second.StandIns)))
        {
            names.Learn(own, written.Name);
        }

        return new([.. cases.Zip(premises, (one, premise) => Tree(one.Goal, premise))], step.SignsThroughI);
    }

    private ProofTree Tree(ProofGoal goal, Derivation proof)
    {
        names.Learn(TermWriter.Plain.Of(goal.Addends), proof.Statement.Equation.Left);
        integers.UnionWith(proof.Statement.Integers);
        var step = Of(proof.Step);
        var premises = ProofChecker.TryPremises(goal, step, budget) ?? throw new NoProofException($"the checker refuses a step of the rule '{proof.Step.Rule}'");
        return new(step, [.. premises.Zip(proof.Premises, Tree)]);
    }

    private string Variable(string name) => names.Of(name) is var own && !LinearForm.IsInteger(own) && integers.Contains(name) ? LinearForm.VariableFor(own) : own;

    private ProofStep Of(Step step) => step switch
    {
        Step.Simplification => new ProofStep.Simplification(),
        Step.Cancellation => new ProofStep.Cancellation(),
        Step.Cases(var form) => new ProofStep.Cases(Terms.Form(form)),
        Step.Residues(var n, var modulus) => new ProofStep.Residues(Variable(n), modulus),
        Step.Reindexing(var position, var index, var averaged) => new ProofStep.Reindexing(position, Terms.Form(index.Value), averaged),
        Step.Telescoping(var positions, _, var low, var high, var t) =>
            new ProofStep.Telescoping(positions, new(Terms.Form(low), high is Call("inf", _) ? null : (LinearForm?)Terms.Form(high)), Terms.Term(t)),
        Step.Recurrence(var shifts, var at) => Of(shifts) with { At = at is null ? null : Terms.Power(at) },
        Step.Substitution([var (z, value)], _) => Change(Variable(z), Terms.Power(value)),
        Step.Lemma(var addends, var t) => new ProofStep.Lemma(Of(addends), Variable(t)),
        Step.ShiftedLemma(var addends, var shifts) => new ProofStep.ShiftedLemma(Of(addends), Of(shifts)),
        Step.Interpolation(var z, var start) => new ProofStep.Interpolation(Variable(z), Terms.Power(start)),
        Step.Splitting(var position, var form) => new ProofStep.Splitting(position, Terms.Form(form)),
        Step.Dissection(var position, var index, var modulus) => new ProofStep.Dissection(position, Variable(index) is [_, _, var digit] ? digit - '0' : 0, modulus),
        Step.ChangeOfIndices(var position, var values) => new ProofStep.ChangeOfIndices(position, [.. values.Select(one => Terms.Form(one.Value))]),
        Step.Termwise => new ProofStep.Termwise(),
        Step.Exchange(var positions, var addends) => new ProofStep.Replacement(positions, Of(addends)),
        Step.Division(var factor) => new ProofStep.Division(Terms.Term(factor)),
        Step.KnownSum({ Theorem: { } theorem } instance, var factor) => new ProofStep.Citation(cited(theorem), Values(instance, theorem.Statement), Terms.Term(factor)),
        _ => throw new NoProofException($"'{step.Rule}' is no step for sums"),
    };

    private static ProofStep Change(string z, Monomial value) =>
        value.ExponentOf(z) < 0 ? new ProofStep.Inversion(z) : new ProofStep.Rescaling(z, value / Monomial.Of(z));

    private List<Addend> Of(IEnumerable<Formula> addends) => [.. addends.Select(addend => Terms.Summed(addend))];

    private ProofStep.Recurrence Of(ShiftOperator shifts) => new(Variable(shifts.Variable), shifts.Stride, [.. shifts.Coefficients.Select(Terms.Rational)]);

    /// <summary>A variable that stands for itself has no value in the derivation, but needs one in the certificate.</summary>
    private Dictionary<string, Formula> Values(Citation instance, Judgement theorem) => theorem.Equation.FreeNames().Union(theorem.Integers).ToDictionary(
        name => name,
        name => (instance.Values.FirstOrDefault(one => one.Name == name)?.Value ?? new Symbol(name)).Rewrite(node => node is Symbol x ? new Symbol(Variable(x.Name)) : node));
}
