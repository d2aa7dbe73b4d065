using AsepProofs.Identities;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Tests.Sequents;

namespace AsepProofs.Tests;

/// <summary>A proof is for generic values. These are the values that continuity does not reach, or at which a part has no value.</summary>
internal sealed class SpecialValueTests
{
    /// <summary>It is x/(x + qᵏ⁺¹) − x/(x + qᵏ), and 0 at x = 0.</summary>
    private const string Step = "(1 - q)*x*q^k/((x + q^k)*(x + q^(k + 1)))";

    [TestCase($"sum(k, 0, inf, {Step}) = 1/(1 + x)")]
    [TestCase($"sum(k, -inf, inf, {Step}) = 1")]
    [TestCase($"sum(j, 0, inf, sum(k, 0, inf, (1 - q)*q^j*{Step})) = 1/(1 + x)")]
    [TestCase("sum(k, -inf, 0, x*q^(k - 1)/qp(x*q^(k - 1))) = -1/qp(x)")]
    public void A_sum_whose_poles_gather_at_0_is_proved_only_elsewhere(string holds) =>
        Assert.That(Proved(holds).Assumptions.Select(assumption => assumption.Text), Does.Contain("x != 0"));

    /// <summary>At x = 0 each factor is 1.</summary>
    [Test]
    public void An_infinite_product_whose_poles_gather_at_0_is_not_read() =>
        Assert.That(Search(Of("prod(k, 0, inf, (x + q^k)*(x + q^(k + 2))/(x + q^(k + 1))^2) = (1 + x)/(x + q)")), Is.Null);

    [TestCase("1/qp(q, n) = 1/5", "n in -inf..inf", true)]
    [TestCase("qp(q, n)^(-1) = 1/5", "n in -inf..inf", true)]
    [TestCase("1/(x*qp(q, n)) = 1/(5*x)", "n in -inf..inf", true)]
    [TestCase("1/qp(q, n) = 1/5", "n in 0..inf", false)]
    public void A_divisor_is_not_replaced_where_it_may_be_at_a_pole(string holds, string range, bool isRefused) =>
        Assert.That(new Congruence((node, _) => node is Call("qp", _) ? Formula.Of(5) : null).IsRefusedFor(Of(holds, $"where = ['{range}']")), Is.EqualTo(isRefused));

    [TestCase("q^2", true)]
    [TestCase("p", true)]
    [TestCase("1/q", false)]
    [TestCase("2", false)]
    [TestCase("1/p", false)]
    public void An_infinite_product_is_defined_only_in_a_base_below_1(string nome, bool isDefined)
    {
        var (goal, product) = (Of("1/qp(a, inf, p) = b"), Of($"qp(b, inf, {nome}) = 0").Equation.Left);
        Assert.That(IsRefused(() => new Regularity(goal, Budget).Require(product, goal.Setting)), Is.EqualTo(!isDefined));
    }

    [TestCase("sum(k, 0, inf, (1 - I^4)*I^(4*k)) = 1", "", false)]
    [TestCase("sum(k, 0, inf, (1 - x)*x^k) = 1", "'1 <= x <= 2'", false)]
    [TestCase("sum(k, 0, inf, (1 + I^2)*(1 - q)*q^k/((1 + I^2 + q^k)*(1 + I^2 + q^(k + 1)))) = 1/(2 + I^2)", "", false)]
    [TestCase("sum(k, 0, inf, (1 - q)*q^k/((1 + q^k)*(1 + q^(k + 1)))) = 1/2", "'q > 1'", false)]
    [TestCase("sum(k, 0, inf, (1 - q)*q^k/((1 + q^k)*(1 + q^(k + 1)))) = 1/2", "'q > 0'", true)]
    [TestCase("phi([a], [], z) = qp(a*z)/qp(z)", "'abs(q) >= 1'", false)]
    [TestCase("phi([q^(-n)], [], z) = qp(z/q^n, n)", "'q > 1', 'n in 0..inf'", true)]
    [TestCase("sum(k, 0, inf, (1 - x)*x^k) = 1", "'0.999 <= x <= 2'", true)]
    [TestCase("sum(k, 0, inf, (1 - 1/pi)/pi^k) = 1", "", true)]
    [TestCase("sum(k, 0, inf, (1 - 1000000*I*x)*(1000000*I*x)^k) = 1", "", true)]
    public void A_proof_counts_only_if_a_point_of_the_region_meets_its_assumptions(string holds, string where, bool isProved) =>
        Assert.That(Claims.Prove(Read(holds, $"where = [{where}]"))?.Verdict, isProved ? Is.EqualTo(Verdict.Proved) : Is.Null);
}
