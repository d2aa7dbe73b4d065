using System.Globalization;
using AsepProofs.Cli.Commands;
using AsepProofs.Identities;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Verification;
using AsepProofs.Symbolic;

namespace AsepProofs.Tests;

internal sealed class VerdictTests
{
    private const string Natural = """where = ["n in 0..inf"]""";

    [TestCase("(a + b)^2 = a^2 + 2*a*b + b^2")]
    [TestCase("1/(1 - x) + 1/(1 + x) = 2/(1 - x^2)")]
    [TestCase("(x + I)*(x - I) = x^2 + 1")]
    [TestCase("qp(a, 2) = 1 - a - a*q + a^2*q")]
    [TestCase("[[a, b], [c, d]]^2 = (a + d)*[[a, b], [c, d]] - (a*d - b*c)")]
    [TestCase("deriv(x, y, 1/(1 - x)) = 1/(1 - y)^2")]
    [TestCase("limit(x, 1, (1 - x^3)/(1 - x)) = 3")]
    public void An_identity_of_rational_functions_is_proved(string holds) => Assert.That(Claims.Verify(holds).Outcome.Verdict, Is.EqualTo(Verdict.Proved));

    [TestCase("exp(a)^2 = exp(2*a)*(1 + 10^(-40))")]
    [TestCase("exp(z)*exp(-z) = 1 + z^600", "where = ['abs(z) < 1/10']")]
    [TestCase("sqrt(1 + z)^3 = (1 + z)^(3/2) + 10^(-400)*z", "where = ['abs(z) < 1']")]
    [TestCase("log(qp(z)) = -sum(k, 1, 500, z^k/(k*(1 - q^k)))", "where = ['abs(z) < 1/1000', 'abs(q) < 1/2']")]
    [TestCase("qp(1/2, inf, 1/2) = qp(1/2, 200, 1/2)")]
    public void A_difference_below_30_digits_is_refuted(string holds, params string[] fields) =>
        Assert.That(Claims.Verify(holds, fields).Outcome.Verdict, Is.EqualTo(Verdict.Refuted));

    [TestCase("log(exp(a)) = a", Verdict.Refuted)]
    [TestCase("sqrt((1 + a)^2) = 1 + a", Verdict.Refuted)]
    [TestCase("log(1 + a) = log(2 + 2*a) - log(2)", Verdict.Numeric)]
    [TestCase("sqrt(1 + a)^2 = 1 + a", Verdict.Proved)]
    [TestCase("(sqrt(q) + 1/sqrt(q))^2 = q + 2 + q^(-1/2)*q^(-0.5)", Verdict.Proved)]
    [TestCase("exp(a + 2*b) = exp(a)*exp(b)^2", Verdict.Proved)]
    [TestCase("limit(x, 0, (exp(a*x) - 1)/x) = a", Verdict.Proved)]
    public void Elementary_functions_get_no_verdict_that_ignores_their_branches(string holds, Verdict verdict) =>
        Assert.That(Claims.Verify(holds).Outcome.Verdict, Is.EqualTo(verdict));

    [TestCase("sqrt(a^2) = a")]
    [TestCase("sqrt(a*b) = sqrt(a)*sqrt(b)")]
    [TestCase("(a^3)^(1/2) = a^(3/2)")]
    [TestCase("sqrt(exp(2*a)) = exp(a)")]
    public void A_law_of_roots_that_fails_on_another_branch_has_no_normal_form_proof(string holds) =>
        Assert.That(Claims.Prove(Claims.Equation(holds)), Is.Null);

    /// <summary>Each fails only at n = −30.</summary>
    [TestCase("coeff(x, 1, -1, 1/(1 - x*q^(n + 30))) = 0")]
    [TestCase("limit(x, 1, (1 - x*q^(n + 30))/(1 - x^2*q^(n + 30))) = 1")]
    public void An_expansion_that_jumps_at_one_integer_is_refuted_and_has_no_proof(string holds)
    {
        var problem = Claims.Equation(holds, "n in -inf..inf");
        Assert.That(Decider.Test(problem, Trial.Default).Verdict, Is.EqualTo(Verdict.Refuted));
        Assert.That(Claims.Prove(problem), Is.Null);
    }

    [Test]
    public void A_limit_is_proved_only_for_generic_parameters() =>
        Assert.That(Claims.Verify("limit(x, 1, (1 - a*x)/(1 - a*x^2)) = 1").Outcome.SideConditions, Is.EqualTo(["1 - a != 0"]));

    [Test]
    public void A_check_of_finitely_many_sizes_is_not_proved()
    {
        var outcome = Claims.Verify("[[1, x], [0, 1]]^n = [[1, n*x], [0, 1]]", Natural).Outcome;
        Assert.That((outcome.Verdict, outcome.Reach), Is.EqualTo((Verdict.Exact, "n = 0..24 (sampled to 47), 26 points")));
    }

    [TestCase("qp(q^(-n), 13) = 0", "n in 0..inf", "n = 13")]
    [TestCase("qp(q^(-n), 90) = 0", "n in 0..inf", "n = 90")]
    [TestCase("qp(q^(-n), 20*20) = 0", "n in 0..inf", "n = 400")]
    [TestCase("qp(q^(-n), 70)*qp(q^(m - 5), 3) = 0", "n, m in 0..inf", "n = 7")]
    [TestCase("0^((n + 50)^2) = 0", "n in -50..inf", "n = -50")]
    [TestCase("qbinom(n, 8*8) = 0", "n in 0..64", "n = 64")]
    [TestCase("qbinom(n, 1)*qbinom(-1, 0) = qbinom(n, n - 1)", "n in -inf..inf", "n = -1")]
    [TestCase("qbinom(n, k) = qbinom(n, k)*(1 - 0^(n - k))", "k in 0..n\", \"n in 5..inf", "n = 5, k = 5")]
    public void A_statement_that_fails_only_at_some_integers_is_refuted_there(string holds, string where, string place) =>
        Assert.That(Claims.Verify(holds, $"where = [\"{where}\"]").Failure, Does.StartWith($"refuted at {place}"));

    [Test]
    public void A_counterexample_has_small_rationals_and_both_values() =>
        Assert.That(Claims.Verify("(a + b)^2 = a^2 + b^2").Failure, Is.EqualTo("refuted at a = 1/3, b = 2/5: left 121/225, right 61/225"));

    [Test]
    public void A_counterexample_meets_the_conditions()
    {
        var point = Claims.Verify("a^2 = a", """where = ["abs(a) > 50"]""").Outcome.Counterexample.Point;
        Assert.That(Rational.Parse(point.Single().Value).Abs(), Is.GreaterThan((Rational)50));
    }

    [Test]
    public void One_false_link_refutes_a_chain() => Assert.That(Claims.Verify("2*a = a + a = a*a").Outcome.Verdict, Is.EqualTo(Verdict.Refuted));

    [TestCase("0 = 0")]
    [TestCase("0*a = 0*qp(b, 3)")]
    public void A_claim_that_no_mutant_breaks_is_undecided(string holds) => Assert.That(Claims.Verify(holds).Failure, Does.StartWith("undecided: vacuous"));

    [Test]
    public void A_claim_that_is_always_at_a_pole_is_undecided() => Assert.That(Claims.Verify("1/(a - a) = 1/(a - a)").Failure, Does.Contain("too few usable points"));

    [Test]
    public void A_claim_on_an_empty_region_is_undecided() =>
        Assert.That(Claims.Verify("a = a + 1", """where = ["abs(a) < 0"]""").Outcome.Verdict, Is.EqualTo(Verdict.Undecided));

    [Test]
    public void An_infinite_product_has_no_value_outside_the_unit_disc() =>
        Assert.That(Claims.Verify("qp(a) = (1 - a)*qp(a*q)", """where = ["abs(q) > 1"]""").Outcome.Verdict, Is.EqualTo(Verdict.Undecided));

    [Test]
    public void A_claim_on_an_empty_range_is_undecided() =>
        Assert.That(Claims.Verify("n = n + 1", """where = ["n in 3..2"]""").Outcome.Verdict, Is.EqualTo(Verdict.Undecided));

    [Test]
    public void A_misprint_passes_only_if_its_printed_form_is_refuted()
    {
        Assert.That(Claims.Verify("a + a = 2*a", """printed = "a + a = 3*a" """).Passed, Is.True);
        Assert.That(Claims.Verify("a + a = 2*a", """printed = "a + a = a*2" """).Failure, Is.EqualTo("the printed form must be refuted, but is proved"));
    }

    [Test]
    public void Dividing_by_a_pole_of_qp_gives_zero() => Assert.That(Claims.Verify("1/(qp(q, -2)*qp(a, 3)) + a = a").Outcome.Verdict, Is.EqualTo(Verdict.Proved));

    [Test]
    public void An_argument_is_not_captured_by_an_index_of_the_same_name() =>
        Assert.That(Claims.Verify("sum(k, 1, 3, f(k)) = 18", """let = ["f(n) = sum(k, 1, 2, n*k)"]""").Passed, Is.True);

    [Test]
    public void A_claims_own_names_shadow_the_built_ins() =>
        Assert.That(Claims.Verify("qp(3) + I = 11", """let = ["qp(x) = x^2", "I = 2"]""").Passed, Is.True);

    [Test]
    public void A_free_function_is_not_assumed_to_be_anything()
    {
        Assert.That(Claims.Verify("f(a + b)*f(a) = f(a)*f(b + a)", """free = ["f"]""").Outcome.Verdict, Is.EqualTo(Verdict.Proved));
        Assert.That(Claims.Verify("f(a + b) = f(a)*f(b)", """free = ["f"]""").Outcome.Verdict, Is.EqualTo(Verdict.Refuted));
    }

    [Test]
    public void A_ladder_operator_is_not_trusted_where_the_cut_off_touches_it()
    {
        Assert.That(Claims.Verify("S^(-4)*(S^4*x) = x", """ladders = ["S"]""").Outcome.Verdict, Is.EqualTo(Verdict.Proved));
        Assert.That(Claims.Verify("S*S^(-1) = 1", """ladders = ["S"]""").Failure, Does.Contain("<0|…|0>: left 0, right 1"));
        Assert.That(Claims.Verify("vacuum/(1 - x/S)/(1 - S)*vacuum = vacuum/(1 - x)", """ladders = ["S"]""").Outcome.Verdict, Is.EqualTo(Verdict.Undecided));
    }

    [Test]
    public void A_snapshot_depends_on_neither_the_other_claims_nor_the_culture()
    {
        const string claim = "[[claim]]\nid = 'b'\nholds = 'qp(a, n)*I = qp(a, n)*1.5'\nwhere = ['n in -3..inf']\n";
        var alone = Snapshot.Of(Claims.VerifyFile(claim));
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (culture.NumberFormat.NegativeSign, culture.NumberFormat.NumberDecimalSeparator) = ("~", ",");
        CultureInfo.CurrentCulture = culture;
        Assert.That(Snapshot.Of(Claims.VerifyFile("[[claim]]\nid = 'a'\nholds = 'x + x = 2*x'\n" + claim).Skip(1)), Is.EqualTo(alone));
    }

    [Test]
    public void A_witness_shows_a_change_that_alters_both_sides_alike() =>
        Assert.That(
            Witness.Of(Claims.Verify("f*f = f^2", """let = ["f = 1 + x"]""").Claim),
            Is.Not.EqualTo(Witness.Of(Claims.Verify("f*f = f^2", """let = ["f = 1 - x"]""").Claim)));
}
