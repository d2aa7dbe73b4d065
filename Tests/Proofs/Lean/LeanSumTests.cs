using AsepProofs.Identities;
using AsepProofs.Identities.Certifying;
using AsepProofs.Identities.Verification;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Proofs.Lean;
using AsepProofs.Proofs.Lean.Projects;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Tests;

/// <summary>Products and finite sums in Lean. The tests that run Lean are skipped without it.</summary>
internal sealed class LeanSumTests
{
    private static readonly Lazy<Dictionary<string, ClaimResult>> Samples = new(() =>
        Claims.VerifyFile(File.ReadAllText(Repository.PathOf("Tests", "Proofs", "Lean", "sums.toml"))).ToDictionary(result => result.Claim.Id));

    [TestCase("products", "Generic ([a, q] : List F)")]
    [TestCase("infinite-products", "IsInfiniteProduct")]
    [TestCase("non-integer", "NonInteger (x : F)")]
    public void A_statement_shows_what_its_proof_assumes(string id, string hypothesis) =>
        Assert.That(Exported(id).Statement, Does.Contain(hypothesis));

    [Test]
    public void A_sum_without_parameters_assumes_only_its_range() =>
        Assert.That(Exported("telescoping").Statement, Does.Not.Contain("Generic").And.Not.Contain("NonInteger"));

    [TestCase("telescoping", "Sums.telescope")]
    [TestCase("recurrence", "Sums.eq_zero_of_mul")]
    [TestCase("two-bases", "Sums.descent")]
    [TestCase("citation", "have cited")]
    public void Each_kind_of_step_has_its_lemma(string id, string lemma) => Assert.That(Exported(id).ProofText, Does.Contain(lemma));

    [Test]
    public void Lean_accepts_each_sample()
    {
        var results = LeanSamples.Check([.. Samples.Value.Keys.Select(Exported)]);
        Assert.That(results.Select(result => result.Status), Is.All.EqualTo(LeanStatus.Certified), string.Concat(results.Select(result => result.Reason)));
    }

    [TestCase("products", "((-q) / a)", "(q / a)")]
    [TestCase("telescoping", " - 1", " - 2")]
    [TestCase("recurrence", "qp (-z)", "qp z")]
    [TestCase("non-integer", "rising x (n + 1)", "rising x (n + 2)")]
    public void Lean_rejects_an_altered_statement(string id, string part, string instead) =>
        AssertRejected(WithStatement(id, part, instead));

    /// <summary>Here a failure may be the tactic's own, so it is not called a rejection.</summary>
    [TestCase("infinite-products", "qp a n q", "qp a (n + 1) q", "no relation is known")]
    [TestCase("two-bases", " - 1", " + 1", "no relation is known")]
    [TestCase("citation", "qp (-q)", "qp q", "the multiples of the cited theorems were not found")]
    public void Lean_gives_up_on_an_altered_statement(string id, string part, string instead, string reason)
    {
        var result = LeanSamples.Check(WithStatement(id, part, instead))[0];
        Assert.That(result.Status, Is.EqualTo(LeanStatus.Unsupported), result.Reason);
        Assert.That(result.Reason, Does.StartWith(reason));
    }

    [TestCase("telescoping")]
    [TestCase("recurrence")]
    [TestCase("non-integer")]
    public void Lean_rejects_a_doubled_antidifference(string id) =>
        AssertRejected(WithSteps(id, step => step is Step.Telescoping telescoping ? telescoping with { T = Formula.Of(2) * telescoping.T } : step));

    [Test]
    public void Lean_rejects_a_recurrence_with_its_coefficients_reversed() => AssertRejected(WithSteps("recurrence", step =>
        step is Step.Recurrence(var shift, var at) ? new Step.Recurrence(shift with { Coefficients = [.. shift.Coefficients.Reverse()] }, at) : step));

    private static LeanClaim Exported(string id) =>
        Certifier.Export(Samples.Value[id]) is var export && export.Claim is { } claim ? claim : throw new InvalidOperationException(export.Reason);

    private static LeanClaim WithStatement(string id, string part, string instead) =>
        Exported(id) with { StatementText = LeanSamples.Altered(Exported(id).StatementText, part, instead) };

    /// <summary>The claim with a derivation that no checker has seen.</summary>
    private static LeanClaim WithSteps(string id, Func<Step, Step> change)
    {
        Derivation Changed(Derivation proof) => new(proof.Statement, change(proof.Step), [.. proof.Premises.Select(Changed)]);
        return Exporter.Export(id, [], [.. Samples.Value[id].Outcome.Derivations.Select(Changed)], Certifier.Vocabulary);
    }

    private static void AssertRejected(LeanClaim claim)
    {
        var result = LeanSamples.Check(claim)[0];
        Assert.That(result.Status, Is.EqualTo(LeanStatus.Rejected), result.Reason);
        Assert.That(result.Reason, Does.Contain("the sides differ"));
    }
}
