using AsepProofs.Proofs.Checking.Algebra;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Chains;

/// <summary>The certificate for one automaton: rotations of its trace, then restrictions to subspaces, then a local relation if any state is left.</summary>
internal sealed record ChainCertificate(IReadOnlyList<Rotation> Rotations, IReadOnlyList<Subspace> Subspaces, LocalRelation? Relation = null);

/// <summary>
/// An equation holds on chains of every length if the automaton of its difference gives every word the value 0. Restricting to a subspace
/// keeps all values, as rational functions. So if no state is left, the difference is 0 wherever it is defined.
/// </summary>
/// <param name="Problem">The goal, as it was read.</param>
/// <param name="Certificates">One for each of its automata.</param>
/// <param name="Derivation">The rules for its operators.</param>
internal sealed record ByChain(ChainProblem Problem, IReadOnlyList<ChainCertificate> Certificates, RuleDerivation Derivation) : Rule
{
    public override Reduction Apply(Sequent goal, StepBudget budget)
    {
        Unless(ReferenceEquals(Problem.Goal, goal) && Certificates.Count == Problem.Differences.Count, "the certificate is for another statement");
        var quotient = new Quotient(Problem.Local.Alphabet, Problem.Relations, Derivation, Problem.Formal);
        var numbers = new List<Fraction>();
        foreach (var (difference, certificate) in Problem.Differences.Zip(Certificates))
        {
            var rotated = certificate.Rotations.Aggregate(difference, (rest, rotation) => rotation.Rotate(rest, Problem, quotient));
            var rest = certificate.Subspaces.Aggregate(rotated.Map(quotient.Reduce), (whole, subspace) => subspace.Restrict(whole, Problem));
            Unless(rest.States == 0 || certificate.Relation is not null, "some states are left");
            certificate.Relation?.Check(rest, Problem, quotient);
            var operators = certificate.Rotations.SelectMany(rotation => rotation.Parts).SelectMany(part => (Words[])[part.J, part.K])
                .Concat(certificate.Relation?.Intertwiners.SelectMany(one => one.Y.Values.Concat(one.C).Concat(one.Z.SelectMany(column => column.Values))) ?? []);
            numbers.AddRange(operators.SelectMany(weight => weight.Terms.Values));
            numbers.AddRange(certificate.Relation is null ? [] : certificate.Subspaces.SelectMany(subspace => subspace.Basis).SelectMany(row => row.Row.Values));
        }

        var cited = Problem.Instances.Select(instance => instance.Theorem).OfType<Theorem>().ToList();
        var divisors = numbers.Where(c => !c.IsZero).Select(c => c.Inverse()).Concat(quotient.Pivots);
        return new() { Assumptions = [.. Quotient.RequireDivisors(divisors, Problem.Divisors, Problem.Local, goal), .. Problem.Instances.SelectMany(one => one.Hypotheses)], Cited = cited };
    }
}
