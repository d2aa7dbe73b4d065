using AsepProofs.Identities.Certifying;
using AsepProofs.Proofs.Lean.Projects;
using AsepProofs.Proofs.Lean.Terms;

namespace AsepProofs.Tests;

/// <summary>What a claim says in Lean. None of this needs Lean.</summary>
internal sealed class LeanStatementTests
{
    [Test]
    public Task The_statements_of_the_samples_are_as_approved() => Approved.Compare(
        "statements", string.Join("\n\n", LeanSamples.All.Select(sample => $"[{sample.Key}]\n{sample.Value.Statement}")), Path.GetDirectoryName(LeanSamples.Path));

    [TestCase("x/x = 1", "x ≠ 0 →\n  (x / x : F) = 1")]
    [TestCase("0*(1/(a - b)) + x = x", "(a - b : F) ≠ 0 →")]
    [TestCase("x^(-2)*x^3 = x", "x ≠ 0 →\n  (x ^ (-2 : Int) * x ^ 3 : F) = x")]
    [TestCase("a - (b - c) = a - b + c", "(a - (b - c) : F) = a - b + c")]
    [TestCase("a/(b*c) = a/b/c", "(a / (b * c) : F) = a / b / c")]
    [TestCase("(-a)^2 - -a^2 = 2*a^2", "((-a) ^ 2 - (-a ^ 2) : F) = 2 * a ^ 2")]
    [TestCase("(a^2)^3 = a^6", "((a ^ 2) ^ 3 : F)")]
    [TestCase("0.25*x = x/4", "(1 / 4 * x : F) = x / 4")]
    [TestCase("sqrt(a)^2 = a", "(sqrt_a ^ 2 : F) = sqrt_a ^ 2")]
    [TestCase("exp(mu)*exp(-mu) = 1", "exp_mu ≠ 0 →\n  (exp_mu * exp_mu ^ (-1 : Int) : F) = 1")]
    public void A_statement_is_the_claim_as_written_with_its_divisors(string holds, string expected) =>
        Assert.That(LeanSamples.Export(holds).Claim.Statement, Does.Contain(expected));

    [TestCase("qp(a) = 1/(1 - a)", "its verdict is refuted")]
    [TestCase("phi([a], [], z) = qp(a*z)/qp(z)", "is not known to terminate", "where = [\"abs(z) < 1\"]")]
    [TestCase("limit(x, 1, (1 - x^2)/(1 - x)) = 2", "does not define limit")]
    [TestCase("[[1, x], [0, 1]]^(-1) = [[1, -x], [0, 1]]", "needs a small exponent that is not negative")]
    public void What_is_not_exported_has_its_reason(string holds, string reason, params string[] fields)
    {
        var result = LeanSamples.Export(holds, fields);
        Assert.That((result.Status, result.Claim), Is.EqualTo((LeanStatus.Unsupported, (object)null)));
        Assert.That(result.Reason, Does.Contain(reason));
    }

    [Test]
    public void No_name_of_a_claim_is_a_keyword_or_shadows_the_library()
    {
        string[] names = ["x", "x'", "alpha", "at", "at_", "F", "qp", "sum", "fun", "sorry", "generic", "rule1", "Operators", "λ", "_u03bb", "a_b", "a__b"];
        var identifiers = names.Select(LeanText.Variable).ToList();
        Assert.That(identifiers, Is.Unique.And.All.Match("^[A-Za-z_][A-Za-z0-9_']*$"));
        Assert.That(identifiers.Skip(3), Is.All.EndsWith("_"));
    }

    [Test]
    public void Different_ids_give_different_files_even_where_case_is_ignored()
    {
        string[] ids = ["a-b", "a_b", "A-b", "a--b", "a.b", "../a-b", "aux", "1", "«a»", new string('a', 300), new string('a', 301)];
        Assert.That(ids.Select(LeanText.Theorem), Is.Unique.And.All.Match("^[a-z][a-z0-9_]{0,150}$").And.None.EqualTo("aux"));
    }

    [Test]
    public void A_title_cannot_leave_its_comment()
    {
        var claim = Certifier.Export(Claims.VerifyFile("""
            [[claim]]
            id = "end -/ axiom bad : False"
            title = "-/\naxiom bad : False /- --// /-/"
            holds = "x + x = 2*x"
            """)[0]).Claim;
        Assert.That(claim.StatementText.Split("-/"), Has.Length.EqualTo(2).And.One.Contains("axiom bad").And.ItemAt(1).Not.Contains("axiom bad"));
        Assert.That(claim.StatementText.Split("/-"), Has.Length.EqualTo(2));
        Assert.That(claim.ProofText, Does.Not.Contain("axiom bad"));
    }
}
