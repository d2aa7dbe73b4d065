using AsepProofs.Identities;
using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Checking.Sequences;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Tests.Sequents;

namespace AsepProofs.Tests;

/// <summary>The rules that work with what is known of a sequence or a family of matrices, with right and with forged certificates.</summary>
internal sealed class ForgedSequenceTests
{
    private const string Factorial = "qp(q, n + 1) = (1 - q^(n + 1))*qp(q, n)";

    [TestCase("V(n, x)*Vt(n, y) = Vt(n, y)*V(n, x)", true)]
    [TestCase("V(n, x) = Vt(n, x)", false)]
    [TestCase("V(n, x) = V(n, y)", false)]
    [TestCase("V(n + 1, x) = V(n, x)", false)]
    public void Built_ins_become_functions_that_differ_wherever_the_calls_do(string holds, bool isProved) =>
        Assert.That(new Abstraction().Proves(Of(holds, Natural)), Is.EqualTo(isProved));

    [TestCase("limit(x, 0, x*V(n, 1/x)) = 0")]
    [TestCase("deriv(x, 0, V(n, x)) = 0")]
    [TestCase("M(0)*M(1) = M(1)*M(0)")]
    public void A_built_in_in_a_limit_or_one_that_is_a_matrix_is_no_free_function(string holds) =>
        Assert.That(new Abstraction().IsRefusedFor(Of(holds, "where = ['n in 0..inf', 'L in 2..inf']")), Is.True);

    [TestCase("x", "n", false)]
    [TestCase("1/(1 - q^(n + 1))", "n + 2", false)]
    [TestCase("1/(1 - q^n)", "n", true)]
    [TestCase("1/(n - 3)", "n", true)]
    [TestCase("x", "n - 1", true)]
    [TestCase("x", "n/2", true)]
    [TestCase("[[1, 0], [0, x]]", "n", true)]
    public void A_multiple_needs_a_defined_factor_and_a_point_of_the_range(string factor, string n, bool isRefused) =>
        Assert.That(new Subtraction([Times(factor, Proved(Factorial, Natural), n)]).IsRefusedFor(Of("qp(q, n) = 1", Natural)), Is.EqualTo(isRefused));

    [TestCase("k", "0", "n", false)]
    [TestCase("k", "-1", "n", true)]
    [TestCase("k", "0", "inf", true)]
    [TestCase("x", "0", "n", true)]
    [TestCase("n", "0", "3", true)]
    [TestCase("q", "0", "n", true)]
    public void A_sum_of_multiples_is_finite_and_has_an_index_of_its_own(string index, string low, string high, bool isRefused)
    {
        var multiple = Times("1", Proved(Factorial, Natural), index) with { Over = new(index, Parsed(low), high == "inf" ? new Call("inf", []) : Parsed(high)) };
        Assert.That(new Subtraction([multiple]).IsRefusedFor(Of("qp(q, n) = x", Natural)), Is.EqualTo(isRefused));
    }

    [Test]
    public void Outside_an_induction_the_goal_cannot_be_subtracted_from_itself() =>
        Assert.That(new Subtraction([Times("1", null, "n")]).IsRefusedFor(Of("n = 0", Natural)), Is.True);

    /// <summary>The case n ≥ 1 subtracts the goal at another n, and the case n = 0 nothing.</summary>
    [TestCase("2^n*2^n = 4^n", "n", 0, "4", "n - 1", true)]
    [TestCase("2^n*2^n = 3*4^n", "n", 0, "4", "n - 1", false)]
    [TestCase("n = 0", "n", 0, "1", "n - 1", false)]
    [TestCase("n = 0", "n", 0, "1", "n", false)]
    [TestCase("n = 0", "n", 0, "n/(n + 1)", "n + 1", false)]
    [TestCase("n = 0", "-n", 0, "n/(n + 1)", "n + 1", false)]
    [TestCase("n = 0", "-n", -100, "n/(n + 1)", "n + 1", false)]
    [TestCase("n = 0", "n", 0, "-n", "-1", false)]
    [TestCase("n = 0", "n", 0, "n/(n - 1)", "n - 1", false)]
    public void An_induction_needs_a_start_and_a_measure_that_falls(string holds, string measure, int least, string factor, string earlier, bool isProved)
    {
        var tree = new CaseTree.Split(Parsed("n - 1"), new CaseTree.Leaf(new([Times(factor, null, earlier)])), new CaseTree.Leaf(new([])));
        Assert.That(new Descent(Parsed(measure), least, tree).Proves(Of(holds, Natural)), Is.EqualTo(isProved));
    }

    /// <summary>The second claim is right for the n that are tested, and its lemma has all the recurrence that the first needs.</summary>
    [TestCase("V(n, x)", true)]
    [TestCase("V(n, x) + n*(n - 1)*(n - 2)*V(n - 1, x)", false)]
    public void A_recurrence_carries_only_what_holds_beyond_the_tested_levels(string right, bool isProved)
    {
        var results = Claims.VerifyFile($"""
            where = ["n in 0..inf"]
            sizes = ["n in 0..2"]
            let = ["swapped(b, bt) = V(n, x)"]
            [[claim]]
            id = "recurrence"
            holds = "(1 - q^(n + 1))*V(n + 1, x) = (b + bt - x*(1 + b*bt)*q^n)*V(n, x) - b*bt*(1 - x^2*q^(n - 1))*V(n - 1, x)"
            [[claim]]
            id = "symmetry"
            holds = "swapped(bt, b) = {right}"
            uses = ["recurrence"]
            """);
        Assert.That(results.Select(result => result.Outcome.Verdict), Is.EqualTo([Verdict.Proved, isProved ? Verdict.Proved : Verdict.Exact]));
    }

    [TestCase("x*sum(k, 0, inf, w(k)*x^k) = sum(k, 1, inf, w(k - 1)*x^k)", true)]
    [TestCase("sum(k, 0, inf, w(k)*x^k) = sum(k, 1, inf, w(k)*x^k)", false)]
    [TestCase("k*sum(j, 0, inf, w(j)) = sum(j, 0, inf, j*w(j))", false)]
    [TestCase("sum(k, 0, inf, w(k))^2 = sum(k, 0, inf, w(k)^2)", false)]
    [TestCase("sum(k, 0, inf, w(k))*sum(k, 0, inf, w(k)) = sum(k, 0, inf, w(k)^2)", false)]
    [TestCase("1/sum(k, 0, inf, w(k)) = sum(k, 0, inf, 1/w(k))", false)]
    [TestCase("sum(k, 0, inf, w(k)) = sum(k, 0, 9, w(k))", false)]
    [TestCase("sum(k, -inf, inf, w(k)) = sum(k, 0, inf, w(k))", false)]
    public void Two_series_are_compared_from_their_first_terms(string holds, bool isProved) =>
        Assert.That(new EqualTerms().Proves(Of(holds, "free = ['w']")), Is.EqualTo(isProved));

    [TestCase("x*q^k", "abs(x) < 1")]
    [TestCase("x/q^k", null)]
    [TestCase("x*2^k", null)]
    [TestCase("x*y^k", null)]
    [TestCase("(x + q^k)", null)]
    public void A_bound_on_the_first_term_serves_all_only_if_it_falls_with_q(string bounded, string carried)
    {
        Assumption Carry() => new EqualTerms().Carry(Assumption.BelowOne(Parsed(bounded)), Of("sum(k, 0, inf, x^k) = sum(j, 0, inf, x^j)*1"));
        Assert.That(IsRefused(() => Carry()) ? null : Carry().Text, Is.EqualTo(carried));
    }

    /// <summary>The matrices F(u) commute, and the matrices G(u) do not.</summary>
    [TestCase("F(x)*F(y)*F(x) = F(y)*F(x)^2", "F", true)]
    [TestCase("F(x)*F(y) = F(x)^2", "F", false)]
    [TestCase("G(x)*G(y) = G(y)*G(x)", "G", false)]
    [TestCase("G(x)*G(y) = G(y)*G(x)", "F", false)]
    [TestCase("F(x)^y*F(x) = F(x)^(y + 1)", "F", false)]
    public void Matrices_stand_as_numbers_only_if_their_family_commutes(string holds, string family, bool isProved)
    {
        const string Families = "let = ['F(u) = [[1, u], [0, 1]]', 'G(u) = [[1, u], [1, 1]]']";
        var generic = Of($"{family}(u) = 0", Families).Equation.Left;
        Member MemberOf(Formula node) => node is ListOf ? new(generic, new Dictionary<string, Formula> { ["u"] = node.Children[0].Children[1] }) : null;
        Assert.That(new CommutingImage(MemberOf).Proves(Of(holds, Families)), Is.EqualTo(isProved));
    }

    private static Formula Parsed(string text) => FormulaParser.Parse(text);

    private static Multiple Times(string factor, Theorem theorem, string n) => new(Parsed(factor), new(theorem, Values(("n", n))));
}
