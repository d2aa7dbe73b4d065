using AsepProofs.Identities;
using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Existing;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Tests;

/// <summary>What a theorem says of its own sides. The provers run alone here, with no test at points before them.</summary>
internal sealed class ExistenceTests
{
    private const string Counting = "where = ['L in 1..inf']\nlet = ['N = sum(i, 1, L, on(unit(2, 1, 1), i))']";

    private const string Ladder = "ladders = ['S']\nlet = ['B = 1/(1 - S^(-1))', 'K = 1/(1 - S)']\nwhere = ['k in 0..inf']";

    [TestCase("entry(Tper(0, 0, -log(2)), 0, 0) = -1", "let = ['L = 2']")]
    [TestCase("deriv(x, 0, log(-1 + I*x)) = -I", "")]
    [TestCase("(n - 40)/(n - 40) + x = 1 + x", Sequents.Natural)]
    [TestCase("sum(k, 0, n, (1 - q^(k - 40))/(1 - q^(k - 40))) = n + 1", Sequents.Natural)]
    [TestCase("sum(k, 0, inf, k!) - sum(k, 0, inf, k!) + x = x", "")]
    [TestCase("0*limit(x, 0, 1/x) + y = y", "")]
    [TestCase("limit(x, 0, N + N*(N - 1)*(N - 2)*(N - 3)*(N - 4)*(N - 5)*(N - 6)/x) = N", Counting)]
    [TestCase("(N - 7)^(-1)*(N - 7) = 1", Counting)]
    [TestCase("x + (k*vacuum*B*(1 - S))*(K*vacuum) = x + k*vacuum*B*((1 - S)*K*vacuum)", Ladder)]
    [TestCase("binom(n, 3*m)*vwp(q^(-2), [], z) + z = z + binom(n, 3*m)", "where = ['n in 0..inf', 'm in 20..inf']")]
    [TestCase("((N - 7)^(-1))^(-1) = N - 7", Counting)]
    [TestCase("1/((n - 40)^(-1)) = n - 40", Sequents.Natural)]
    [TestCase("x + sum(k, 0, inf, z^k*0*sum(j, 0, inf, q^((40 - n)*j))) = x", Sequents.Natural)]
    [TestCase("x + 0*sum(k, 0, inf, z^k*(1 + sum(j, 0, inf, q^(-j)))) = x", "")]
    [TestCase("x*(q + 40)/(q + 40) = x", "where = ['q in -inf..inf']")]
    [TestCase("x + 0*qbinom(n, 1, coeff(y, 0, 0, 1/qp(1/y))) = x", Sequents.Natural)]
    [TestCase("x + 0*qbinom(n, 1, coeff(y, 0, 0, exp(1/y))) = x", Sequents.Natural)]
    [TestCase("x + 0*qbinom(n, 1, coeff(y, 0, 0, qbinom(1/y, 1))) = x", Sequents.Natural)]
    [TestCase("x + 0*qbinom(n, 1, limit(y, -1, qbinom(1/2, 1, y))) = x", Sequents.Natural)]
    [TestCase("x + 0*qbinom(n, 1, limit(y, -inf, y)) = x", Sequents.Natural)]
    [TestCase("x + 0*limit(y, a, log(y)/(y - a)) = x", "")]
    [TestCase("x + 0*deriv(z, 0, sum(k, 0, inf, z^k*k!)) = x", "")]
    public void A_claim_whose_sides_may_not_exist_is_not_proved(string holds, string fields) =>
        Assert.That(Claims.Prove(Sequents.Read(holds, fields), Sequents.Steps), Is.Null);

    [TestCase("sum(k, 0, inf, z^k) = 1/(1 - z)", "", "abs(z) < 1")]
    [TestCase("qp(a) = (1 - a)*qp(a*q)", "", "0 < abs(q) < 1")]
    [TestCase("qp(a, inf, p) = (1 - a)*qp(a*p, inf, p)", "", "0 < abs(p) < 1")]
    [TestCase("phi([q^(-n), b], [b], z) = qp(z*q^(-n), n)", Sequents.Natural, "qp(b, n) != 0")]
    [TestCase("x + psi([a], [b], z) = psi([a], [b], z) + x", "", "qp(b) != 0")]
    [TestCase("(1 - a)^n + qp(a*q, -1) = qp(a*q, -1) + (1 - a)^n", "where = ['n in -1..inf']", "1 - a != 0")]
    public void What_the_sides_need_is_a_hypothesis(string holds, string fields, string hypothesis) =>
        Assert.That(Claims.Prove(Sequents.Read(holds, fields)).SideConditions, Does.Contain(hypothesis));

    [TestCase("qp(1, n) = 0", "")]
    [TestCase("qp(q^(-n), k + 1) = qp(q^(-n), k)*(1 - q^(k + n))", Sequents.Natural)]
    public void An_index_with_no_range_is_assumed_to_miss_the_poles_and_is_tried_at_them(string holds, string fields)
    {
        Assert.That(Claims.Prove(Sequents.Read(holds, fields)).SideConditions, Has.Some.Match(@"^qp\(q\^.*\) != 0$"));
        Assert.That(Claims.Verify(holds, fields).Outcome.Verdict, Is.EqualTo(Verdict.Refuted));
    }

    [Test]
    public void A_finite_identity_assumes_nothing_of_q() =>
        Assert.That(Claims.Prove(Sequents.Read("qp(a, n + 1) = qp(a, n)*(1 - a*q^n)", Sequents.Natural)).SideConditions, Is.Empty);

    [Test]
    public void A_limit_is_refuted_where_an_assumption_fails_inside_the_region() => Assert.That(
        Claims.Verify("limit(q, 1, qp(a, n)/qp(a*q, n)) = 1", "where = ['0 <= a <= 1', 'n in 0..inf']").Outcome.Verdict, Is.EqualTo(Verdict.Refuted));

    [Test]
    public void A_citation_keeps_the_hypotheses_of_its_lemma()
    {
        var results = Claims.VerifyFile("""
            [[claim]]
            id = "lemma"
            holds = "phi([q^(-n), b], [b], z) = qp(z*q^(-n), n)"
            where = ["n in 0..inf"]
            [[claim]]
            id = "goal"
            holds = "sum(k, 0, 3*m, qbinom(n, k)*q^(k*(k - 1)/2)*z^k) = qp(-z, n)"
            where = ["n in 0..inf", "m in 20..inf"]
            uses = ["lemma"]
            hint = ["n - 3*m - 1", "lemma: n = n; b = q^(-3*m); z = -z*q^n"]
            """);
        Assert.That(results.Select(result => result.Outcome.Verdict == Verdict.Proved), Is.EqualTo([true, false]));
    }

    [TestCase("1/q", true)]
    [TestCase("2*q", true)]
    [TestCase("q^2", false)]
    public void A_base_of_a_cited_series_stays_inside_the_unit_circle(string p, bool isRefused)
    {
        var lemma = Sequents.Proved("sum(k, 0, inf, p^k*qp(-1, k, p)/qp(-p^2, k, p)) = (1 + p)/(1 - p)");
        var instance = new TheoremInstance(lemma, Sequents.Values(("p", p)));
        Assert.That(Sequents.IsRefused(() => instance.Check(Sequents.Of("q = q"), Sequents.Budget)), Is.EqualTo(isRefused));
    }

    [Test]
    public void An_equation_that_is_not_known_to_have_sides_cannot_be_cited()
    {
        var goal = Sequents.Of("(x + 1)^2 = x^2 + 2*x + 1");
        bool IsRefused(Theorem lemma) => Sequents.IsRefused(() => new TheoremInstance(lemma, Sequents.Values()).Check(goal, Sequents.Budget));
        Assert.That((IsRefused(Sequents.Search(goal)), IsRefused(Sequents.Proved("(x + 1)^2 = x^2 + 2*x + 1"))), Is.EqualTo((true, false)));
    }

    [TestCase("N - 7", "N - 7", "1")]
    [TestCase("N - 7", "0*N", "0")]
    public void A_forged_inverse_proves_nothing(string matrix, string other, string scale)
    {
        Formula Resolved(string text) => Sequents.Of($"{text} = N", Counting).Equation.Left;
        var rule = new Existence("test") { Inverses = [new Inverse(Resolved(matrix), Resolved(other), FormulaParser.Parse(scale))] };
        Assert.That(rule.Proves(Sequents.Of("(N - 7)^(-1)*(N - 7) = 1", Counting)), Is.False);
    }

    [Test]
    public void Forged_terms_do_not_make_a_series_converge()
    {
        var goal = Sequents.Of("sum(k, 0, inf, k!) + x = x + sum(k, 0, inf, k!)");
        var terms = Sequents.Of("sum(k, 0, inf, k!) = sum(k, 0, inf, 1/k!)").Equation;
        Assert.That(new Existence("test") { Terms = [terms] }.Proves(goal), Is.False);
    }

    [TestCase("local-commutation", "pointwise")]
    [TestCase("ring-commutation", "formal series in z")]
    public void A_theorem_says_in_which_sense_it_holds(string id, string sense) => Assert.That(PaperTests.OutcomeOf(id).Sense, Is.EqualTo(sense));

    [Test]
    public void Every_hypothesis_of_the_paper_and_the_examples_is_a_relation_between_formulas()
    {
        var hypotheses = PaperTests.AllFiles.SelectMany(file => file.Claims).SelectMany(claim => PaperTests.ResultOf(claim).Outcome.SideConditions).ToList();
        Assert.That(hypotheses, Is.Not.Empty);
        Assert.That(hypotheses.Distinct().Select(text => FormulaParser.ParseStatement(text).Links.Count()), Is.All.Positive);
    }

    [TestCase("open-generator-from-transfer")]
    [TestCase("ring-generator-from-transfer")]
    public void A_generator_theorem_shows_that_the_argument_of_its_logarithm_has_an_inverse(string id)
    {
        var roots = PaperTests.OutcomeOf(id).Derivations;
        Assert.That(roots.SelectMany(root => ((Step.Existence)root.Step).Inverses), Is.Not.Empty);
    }
}
