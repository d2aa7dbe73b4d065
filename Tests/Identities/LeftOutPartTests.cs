using AsepProofs.Cli.Commands;
using AsepProofs.Identities;
using AsepProofs.Identities.Methods.LeftOut;

namespace AsepProofs.Tests;

internal sealed class LeftOutPartTests
{
    private const string Pivot = "operators = ['x', 'y']\ngiven = ['(c - 3)*y*x = (c - 3)*x*y']";

    [TestCase("sum(k, 0, inf, (1 - x)*x^k) = 1", "where = ['0 <= x <= 1']", "x = 1")]
    [TestCase("sum(k, 0, inf, (1 + 7*x)*(-7*x)^k) = 1", "where = ['-1/7 <= x <= 0']", "x = -1/7")]
    [TestCase("sum(k, 0, inf, (1 - a*x)*(a*x)^k) = 1", "where = ['0 <= a*x <= 1']", "")]
    [TestCase("sum(k, n, inf, (1 - x)*x^k) = x^n", "where = ['0 < x <= 1', 'n in 0..inf']", "x = 1")]
    [TestCase("y*x = x*y", Pivot, "c = 3")]
    [TestCase("limit(x, 1, (1 - a*x)/(1 - a*x^2)) = 1", "where = ['0 <= a <= 1']", "a = 1")]
    [TestCase("limit(x, 0, (a*x + x^2)/(a*x + 2*x^2)) = 1", "where = ['abs(a) < 1']", "a = 0")]
    [TestCase("limit(x, b, (x - a)/(2*x - a - b)) = 1", "where = ['a > 0', 'b > 0']", "")]
    public void A_claim_that_fails_only_where_its_proof_does_not_apply_is_refuted_there(string holds, string fields, string place) =>
        Assert.That(Claims.Verify(holds, fields).Failure, Does.StartWith("refuted").And.Contain(place));

    [Test]
    public void A_limit_that_jumps_at_a_special_value_of_a_generic_parameter_is_proved_and_says_where()
    {
        using var scratch = new Scratch();
        var file = scratch.Write("c.toml", "[[claim]]\nid = 'a'\nholds = 'limit(x, 1, (1 - a*x)/(1 - a*x^2)) = 1'\n");
        Assert.That(Tool.Run("verify", file).Out, Does.Match("proved .* assuming 1 - a != 0; without that it fails at a = 1\n"));
        Assert.That((string)Tool.Run("verify", file, "--format", "json").Json["claims"][0]["jump"]["left"], Is.EqualTo("1/2"));
    }

    [Test]
    public void The_left_out_part_is_tested_whatever_the_other_tests_saw()
    {
        var problem = Claims.Equation("sum(k, 0, inf, (1 - x)*x^k) = 1", "0 <= x <= 1");
        var outcome = LeftOutPart.Test(problem, Claims.Prove(problem));
        Assert.That($"{outcome.Counterexample}", Is.EqualTo("at x = 1: left 0, right 1"));
    }

    [TestCase("sum(k, 0, inf, (1 - x)*x^k) = 1", "where = ['0 <= x < 1']")]
    [TestCase("sum(k, 0, inf, x^k) = 1/(1 - x)", "where = ['0 <= x <= 1/2']")]
    [TestCase("y*x = x*y", Pivot + "\nwhere = ['c != 3']")]
    [TestCase("y*x = x*y/c", "operators = ['x', 'y']\ngiven = ['c*y*x = x*y']")]
    [TestCase("limit(x, 1, (1 - a*x)/(1 - a*x^2)) = 1", "where = ['abs(a) < 1']")]
    [TestCase("deriv(x, 0, 1/(a + x)) = -1/a^2", "")]
    [TestCase("phi([a, b], [c], c/(a*b)) = qp([c/a, c/b])/qp([c, c/(a*b)])", "where = ['abs(c) < abs(a*b)']")]
    public void A_proof_stands_where_the_region_implies_its_assumptions_or_a_side_is_not_defined_without_them(string holds, string fields) =>
        Assert.That(Claims.Verify(holds, fields).Outcome.Verdict, Is.EqualTo(Verdict.Proved));
}
