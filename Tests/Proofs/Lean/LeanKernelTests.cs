using AsepProofs.Identities.Certifying;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Proofs.Lean;
using AsepProofs.Proofs.Lean.Projects;

namespace AsepProofs.Tests;

/// <summary>What Lean accepts, and what it does not. These tests are skipped without Lean.</summary>
internal sealed class LeanKernelTests
{
    [Test]
    public void Lean_accepts_each_sample_and_the_project_lists_them()
    {
        var (run, root) = LeanSamples.WithLean(folder =>
            (Tool.Run("certify", LeanSamples.Path, "--out", folder, "--format", "json", "--timeout", "1200"), File.ReadAllText(Path.Combine(folder, "Claims.lean"))));
        Assert.That(run.Json["claims"].AsArray().Select(claim => (string)claim["lean"]["status"]), Is.All.EqualTo("certified"), run.Out);
        Assert.That(LeanProject.Imports(root), Is.EqualTo(LeanSamples.All.Values.Select(claim => claim.Module)));
        Assert.That(run.ExitCode, Is.Zero);
    }

    [TestCase("fraction", "2 * x", "3 * x")]
    [TestCase("matrix", "Matrix.diag [1, 1]", "Matrix.diag [1, x]")]
    [TestCase("operators", "ι (1 - q ^ 2)", "ι (1 - q)")]
    [TestCase("completion", "= a * c", "= c * b")]
    [TestCase("ladder", "number (1 - q)", "number (1 + q)")]
    [TestCase("two-ladders", "z ^ n", "x ^ n")]
    public void Lean_does_not_accept_an_altered_statement(string id, string part, string instead)
    {
        var claim = LeanSamples.All[id];
        var result = LeanSamples.Check(claim with { StatementText = LeanSamples.Altered(claim.StatementText, part, instead) })[0];

        // The tactics for two ladders do not follow our proof, and so only give up.
        Assert.That(result.Status, Is.EqualTo(id == "two-ladders" ? LeanStatus.Unsupported : LeanStatus.Rejected), result.Reason);
        Assert.That(result.Reason, Does.Not.Contain("a guard").And.Not.Contain("Statements/").And.Not.Contain("did not finish"));
    }

    [TestCase("operators")]
    [TestCase("completion")]
    public void Lean_rejects_an_altered_cofactor_and_still_checks_the_other_claims(string id)
    {
        var claim = LeanSamples.All[id];
        var altered = claim with { ProofText = LeanSamples.Altered(claim.ProofText, "|>.and ", "|>.and 1 rule1 1 |>.and ") };
        Assert.That(LeanSamples.Check(altered, LeanSamples.All["fraction"]).Select(result => result.Status), Is.EqualTo([LeanStatus.Rejected, LeanStatus.Certified]));
    }

    [TestCase("sorry", "sorryAx")]
    [TestCase("exact (assumed : False).elim", "assumed")]
    public void A_proof_with_another_axiom_is_rejected(string script, string axiom)
    {
        var claim = LeanSamples.All["fraction"];
        var text = LeanSamples.Altered(LeanSamples.Altered(claim.ProofText, "  products", $"  {script}"), "theorem ", "axiom assumed : False\ntheorem ");
        var result = LeanSamples.Check(claim with { ProofText = text })[0];
        Assert.That((result.Status, result.Reason.Contains(axiom, StringComparison.Ordinal)), Is.EqualTo((LeanStatus.Rejected, true)), result.Reason);
    }

    [TestCase("fraction", "let x : F := 2", "let x : F := 3")]
    [TestCase("ladder", "let q : F := 2", "let q : F := 3")]
    public void A_side_whose_value_is_not_that_of_eval_is_rejected(string id, string part, string instead)
    {
        var claim = LeanSamples.All[id];
        var result = LeanSamples.Check(claim with { ProofText = LeanSamples.Altered(claim.ProofText, part, instead) })[0];
        Assert.That((result.Status, result.Reason.StartsWith("a guard", StringComparison.Ordinal)), Is.EqualTo((LeanStatus.Rejected, true)), result.Reason);
    }

    [TestCase("(x + y)^2 = x^2 + y^2")]
    [TestCase("[[0, 1], [x, 0]]*[[1, 0], [0, y]] = [[1, 0], [0, y]]*[[0, 1], [x, 0]]")]
    public void A_false_claim_is_rejected_though_no_checker_has_seen_it(string holds)
    {
        var statement = new Judgement(Claims.Equation(holds).Comparison, [], []);
        var forged = new Derivation(statement, new Step.Existence("forged", [], []), [new(statement, new Step.NormalForm(), [])]);
        Assert.That(LeanSamples.Check(Exporter.Export("forged", [], [forged], Certifier.Vocabulary))[0].Status, Is.EqualTo(LeanStatus.Rejected));
    }

    /// <summary>The guards of a statement compare each side with the evaluator, and here each side is one value of a definition.</summary>
    [Test]
    public void The_definitions_have_the_values_of_eval()
    {
        string[] values =
        [
            "qp(a, 3)", "qp(a, -2)", "1/qp(q, -1)", "qp([a, b], 2, q^2)", "qbinom(5, 2)", "qbinom(2, 3)", "qbinom(-3, 2)", "qbinom(3, -1)",
            "rising(a, 3)", "rising(a/7, -2)", "4!", "1/(-2)!", "binom(a, 3)", "binom(-4, 2)", "binom(3, -1)", "floor(-7/2)", "kdelta(2, 2)",
            "sum(k, 2, 1, a)", "prod(k, 2, 0, a)", "sum(k, -1, 2, a^k)", "phi([a, q^(-3)], [b], z)", "phi([q^(-2)], [a, b], z)", "phi([q^(-2), a, b], [], z)",
            "kron([[a, b]], [[1], [z]])", "transpose([[a, b]])*ones(1, 2)", "trace(unit(2, 1, 0)*[[a, b], [q, z]])",
        ];
        var guards = values.Select(value => new Proposition(new(Claims.Equation($"{value} = 0").Comparison, [], []), Certifier.Vocabulary))
            .Select(theorem => Proofs.Lean.Guards.Guard.Write(theorem, [])).ToList();
        Assert.That(guards, Is.All.Contains(" : F) = ").Or.Contains(" : Matrix F) = "));
        var claim = LeanSamples.All["fraction"];
        var result = LeanSamples.Check(claim with { ProofText = claim.ProofText + string.Join('\n', guards) })[0];
        Assert.That(result.Status, Is.EqualTo(LeanStatus.Certified), result.Reason);
    }
}
