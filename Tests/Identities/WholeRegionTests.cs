using AsepProofs.Identities;
using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Problems;
using AsepProofs.Identities.Verification;

namespace AsepProofs.Tests;

/// <summary>The tests at points, with no prover, on the parts of a region that are easily passed over.</summary>
internal sealed class WholeRegionTests
{
    private const string Geometric = "sum(k, 0, inf, (1 - q)*q^k) = 1";
    private const string Telescoping = "sum(k, 0, inf, q^k/((1 + q^k)*(1 + q^(k + 1)))) = 1/(2*(1 - q))";
    private const string Twisted = "series = ['z']\nladders = ['S']\nlet = ['B = 1/(1 - S^(-1))', 'K = 1/(1 - S)', 'Z = band(n, 0, z^n)']";

    [TestCase("q <= 1", true)]
    [TestCase("-1 <= q", true)]
    [TestCase("abs(q) <= 1", true)]
    [TestCase("q < 10", true)]
    [TestCase("q^2 < 2", true)]
    [TestCase("abs(q) != 1", true)]
    [TestCase("q != 3", true)]
    [TestCase("q > 0", false)]
    [TestCase("-1 < q < 1", false)]
    [TestCase("abs(q) < 1", false)]
    [TestCase("q != 0", false)]
    [TestCase("abs(q*z) < 2", false)]
    public void A_condition_that_speaks_of_q_on_or_outside_the_circle_is_taken_at_its_word(string condition, bool isTaken) =>
        Assert.That(Nome.IsTakenAtItsWord(Claims.Equation(Geometric, condition).Region), Is.EqualTo(isTaken));

    [TestCase(Geometric, "'0 <= q <= 1'")]
    [TestCase(Geometric, "'abs(q) <= 1'")]
    [TestCase(Telescoping, "'1/2 < q < 10'")]
    [TestCase(Telescoping, "'0 < q < 1.2'")]
    [TestCase(Telescoping, "'abs(q) != 1'")]
    [TestCase("qp(q, n)*sum(k, 0, inf, 1/2^k) >= 0", "'0 < q < 3', 'n in 0..inf'")]
    [TestCase("phi([q^(-n)], [], -q^n) <= 2^n", "'q > 0', 'n in 0..inf'")]
    [TestCase("sum(k, 1, n, phi([q^(1 - k)], [], -q^k)) <= 2^n", "'q > 0', 'n in 0..inf'")]
    [TestCase("appell(q^(-n), 0, 0, 0, -q^n, 0) <= 2^n", "'q > 0', 'n in 0..inf'")]
    public void A_claim_that_fails_only_for_q_on_or_outside_the_circle_is_refuted(string holds, string where) =>
        Assert.That(Test(holds, $"where = [{where}]").Verdict, Is.EqualTo(Verdict.Refuted));

    [TestCase(Geometric, "'0 < q < 1'")]
    [TestCase(Telescoping, "'q > 0'")]
    [TestCase("phi([q^(-n)], [], -q^n) <= 2^n", "'0 < q <= 1', 'n in 0..inf'")]
    [TestCase("phi([q^n], [], 1/2) > 0", "'q > 0', 'n in 0..inf'")]
    public void A_claim_that_holds_wherever_q_is_meant_to_be_passes(string holds, string where) => AssertHolds(Test(holds, $"where = [{where}]"));

    [Test]
    public void An_infinite_product_does_not_pass_where_its_base_is_said_to_be_large() =>
        Assert.That(Test("qp(a) = (1 - a)*qp(a*q)", "where = ['0 < q < 10']").Reason, Does.Contain("diverges"));

    [TestCase("sqrt((1 - u)^2) = 1 - u", "0 < u < v < 1")]
    [TestCase("u < 1", "0 < u < v < 1")]
    [TestCase("a < 1", "0 < a < b < c < d < e < f < g < 1")]
    [TestCase("abs(u) = -u", "-101 < w < u < v < -100")]
    public void Variables_that_hem_each_other_in_get_points_at_every_seed(string holds, string condition)
    {
        foreach (var id in (string[])["a", "b", "c"])
        {
            AssertHolds(Decider.Test(Claims.Equation(holds, condition), Trial.Default.For(id) with { IsMutant = true }));
        }
    }

    [TestCase("qp(q^(-n), k + 1) = qp(q^(-n), k)*(1 - q^(k + n))", Verdict.Refuted)]
    [TestCase("x + qp(q^(-n), k) = x", Verdict.Refuted)]
    [TestCase("qp(q^(-n), k + 1) = qp(q^(-n), k)*(1 - q^(k - n))", Verdict.Numeric)]
    [TestCase("qbinom(n + w, k) = qbinom(n + w, n + w - k)", Verdict.Numeric)]
    public void An_index_with_no_range_is_also_tried_at_integers(string holds, Verdict verdict) =>
        Assert.That(Decider.TestFully(Claims.Equation(holds, "n in 0..2"), Trial.Default).Verdict, Is.EqualTo(verdict));

    [TestCase("element(-B*Z*K, [0], [0])")]
    [TestCase("element(B*(-Z)*K, [0], [0])")]
    [TestCase("element(-(B*Z*K), [0], [0])")]
    [TestCase("element(-B*(-Z)*(-K), [0], [0])")]
    public void A_minus_sign_in_a_twisted_element_counts(string element)
    {
        AssertHolds(Test($"{element} = -1/(1 - z)", Twisted));
        Assert.That(Test($"{element} = 1/(1 - z)", Twisted).Verdict, Is.EqualTo(Verdict.Refuted));
    }

    [TestCase("deriv(x, 0, log(-1 + I*x)) = -I", "")]
    [TestCase("deriv(x, 1, 2*log(I*x - I - 3)) = -2*I/3", "")]
    [TestCase("deriv(x, 0, log(a + I*x)) = I/a", "where = ['a < 1']")]
    [TestCase("limit(x, 0, sqrt(a + I*x)) = sqrt(a)", "where = ['-1 < a < 1']")]
    public void A_derivative_or_limit_across_a_cut_does_not_pass(string holds, string fields) =>
        Assert.That(Test(holds, fields) is { Holds: false } outcome ? outcome.Reason : null, Does.Contain("branch cut"));

    [TestCase("deriv(x, 0, log(1 + I*x)) = I", "")]
    [TestCase("deriv(x, 0, log(a + I*x)) = I/a", "")]
    [TestCase("deriv(x, 0, log(x - 1)) = -1", "")]
    public void A_derivative_off_the_cut_or_along_it_passes(string holds, string fields) => AssertHolds(Test(holds, fields));

    [TestCase("entry(Tper(0, 0, -log(2)), 0, 0) = -1", "")]
    [TestCase("entry(Qper(0, -log(-1)), 0, 0) = 1/2", "")]
    [TestCase("entry(Tper(0, 0, -log(z)), 0, 0) = 1/(1 - z)", "where = ['z > 1']")]
    [TestCase("entry(Tper(0, 0, -log(z)) + Tper(0, 0, log(z)), 0, 0) = 1", "")]
    [TestCase("sum(k, 1, 3, entry(Tper(0, 0, -log(2*k/5)), 0, 0)) = 5/3", "")]
    public void A_built_in_trace_that_diverges_does_not_pass(string holds, string fields) =>
        Assert.That(Test(holds, $"let = ['L = 2']\n{fields}") is { Holds: false } outcome ? outcome.Reason : null, Does.Contain("traces converge"));

    [TestCase("Mper(mu)*Tper(x, y) = Tper(x, y)*Mper(mu)", "")]
    [TestCase("entry(Tper(0, 0, -log(z)), 0, 0) = 1/(1 - z)", "series = ['z']")]
    [TestCase("limit(z, 1, (1 - z)*entry(Tper(0, 0, -log(z)), 0, 0)) = 1", "")]
    public void A_built_in_trace_that_converges_in_a_part_of_the_region_stands_for_its_closed_form(string holds, string fields) =>
        AssertHolds(Test(holds, $"let = ['L = 2']\n{fields}"));

    [Test]
    public void Eval_gives_a_built_in_trace_only_where_it_converges()
    {
        string[] set = ["--set", "L=2", "--set", "q=1/2"];
        Assert.That(Tool.Run(["eval", "entry(Tper(0, 0, log(2)), 0, 0)", .. set]).Out.Trim(), Does.StartWith("2.000"));
        Assert.That(Tool.Run(["eval", "entry(Tper(0, 0, -log(2)), 0, 0)", .. set]).Error, Does.Contain("the trace diverges"));
    }

    private static void AssertHolds(Outcome outcome) => Assert.That(outcome.Holds, Is.True, outcome.Reason ?? $"{outcome.Counterexample}");

    private static Outcome Test(string holds, string fields) =>
        Decider.Test(ClaimReader.Read("test.toml", $"[[claim]]\nid = 'a'\nholds = '{holds}'\n{fields}").Claims[0].Holds[0].Problems[0], Trial.Default);
}
