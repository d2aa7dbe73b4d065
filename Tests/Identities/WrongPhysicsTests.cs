using System.Text.RegularExpressions;
using AsepProofs.Cli.Commands;
using AsepProofs.Identities;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Verification;

namespace AsepProofs.Tests;

/// <summary>Each test shadows a built-in with a slightly wrong version, and runs the paper's own claims on it.</summary>
internal sealed class WrongPhysicsTests
{
    [Test]
    public void A_wrong_sign_in_X_refutes_what_depends_on_that_entry() =>
        Assert.That(
            Refuted("auxiliary-space", "X(x, y) = [[1 + x*A, S*(1 + x*y*A)], [S^(-1)*(1 - A), 1 + y*A]]", "representation", "special-value-diagonal", "second-block", "gauge-intertwines"),
            Is.EquivalentTo(new[] { "representation", "second-block", "gauge-intertwines" }));

    [Test]
    public void A_wrong_sign_in_X_refutes_the_exchange_relations() =>
        Assert.That(
            Refuted("r-matrix", "X(x, y, S, A) = [[1 - x*A, S*(1 - x*y*A)], [S^(-1)*(1 - A), 1 + y*A]]", "exchange", "exchange-x", "g-minus"),
            Is.EquivalentTo(new[] { "exchange", "exchange-x" }));

    [Test]
    public void A_wrong_power_of_q_in_R_refutes_the_exchange_relation_but_not_conservation() =>
        Assert.That(
            Refuted("r-matrix", "R(x, y, x', y') = Ry(x, y, x', y')*gauge(1, x*y')*gplus(x, q*x')/gauge(1, x'*y')", "exchange", "exchange-y", "r-matrix-passes-twist"),
            Is.EquivalentTo(new[] { "exchange" }));

    [Test]
    public void A_wrong_rate_in_M_refutes_commutation_and_the_logarithmic_derivative() =>
        Assert.That(
            Refuted(
                "ring-transfer",
                "Mper(mu) = sum(i, 1, L-1, onsites([[0, 0, 0, 0], [0, -q^2, 1, 0], [0, q^2, -1, 0], [0, 0, 0, 0]], i)) + onsites(bond(mu), L)",
                "ring-commutation",
                "ring-generator-from-transfer",
                "ring-generator-from-q",
                "ring-tq-equation"),
            Is.EquivalentTo(new[] { "ring-commutation", "ring-generator-from-transfer", "ring-generator-from-q" }));

    [Test]
    public void A_wrong_boundary_rate_in_M_refutes_the_open_commutation() =>
        Assert.That(
            Refuted("open-commutation", "M(mu) = onsites([[-alpha, delta*z], [alpha/z, -delta]], 1) + bulk + onsites(mright(0), L)", "open-commutation", "open-bulk-commutators"),
            Is.EquivalentTo(new[] { "open-commutation" }));

    private static List<string> Refuted(string file, string definition, params string[] ids)
    {
        var text = Paper.Resource($"{file}.toml").Replace("\nlet = [\n  \"", $"\nlet = [\n  \"{definition}\",\n  \"", StringComparison.Ordinal);
        text = Regex.Replace(text, "\"(?=[\\w-]+\\.toml\")", "\"paper:");
        var results = ClaimReader.Read(file, text).Claims.Where(claim => ids.Contains(claim.Id)).Select(claim => Verifier.Verify(claim, Trial.Default)).ToList();
        Assert.That(results.Where(result => result.Outcome.Verdict != Verdict.Undecided).Select(result => result.Claim.Id), Is.EquivalentTo(ids));
        return [.. results.Where(result => result.Outcome.Verdict == Verdict.Refuted).Select(result => result.Claim.Id)];
    }
}
