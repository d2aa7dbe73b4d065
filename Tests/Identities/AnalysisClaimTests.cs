using AsepProofs.Identities;
using AsepProofs.Identities.Methods;
using AsepProofs.Identities.Verification;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Tests;

/// <summary>Claims with integrals, Γ, ₚF_q, sums over tuples, and equations in <c>where</c>.</summary>
internal sealed class AnalysisClaimTests
{
    private const string N = "n in 1..inf";

    [TestCase("integral(t, 0, 1, t^(a - 1)*(1 - t)^b) = Gamma(a)*Gamma(b)/Gamma(a + b)", "a > 0", "b > 0")]
    [TestCase("integral(x, 0, 1, 1 + exp(-10^12*(x - a)^2)) = 1", "0 < a < 1")]
    [TestCase("hyper([a, b], [c], 1) = Gamma(c)*Gamma(c - a - b)/(Gamma(c - a)*Gamma(c + b))", "c > a + b")]
    [TestCase("sum(k, 1, inf, 1/(k*(k + 2))) = 3/4 + 10^(-25)")]
    [TestCase("permsum(s, n, s(1)) = (n + 1)!/2 + kdelta(n, 5)", N)]
    [TestCase("partsum(l, n, 6, 1) = compsum(k, n, 6, 1)", N)]
    [TestCase("contour(z, 0, 1000, 1/(z - a)) = 1")]
    [TestCase("contour(z, 5, 1/100, 1/(z - a)) = 0")]
    [TestCase("contour(z, 0, 1, z/(z^2 - a*b/10^6)) = 1")]
    [TestCase("contour(z, 0, r, 1/(z - 300)) = 0", "r > 0")]
    [TestCase("contour(z, 0, 1, 1/(z*qp(a*z/1000))) = 1")]
    public void A_false_claim_is_refuted(string holds, params string[] where) => Assert.That(Verify(holds, where).Verdict, Is.EqualTo(Verdict.Refuted));

    [TestCase("integral(t, 0, x, cos(t)) = sin(x)")]
    [TestCase("contour(z, 0, 1, 1/(z - a)) = 0", "abs(a) > 1")]
    [TestCase("integral(t, 0, 1, t^(s - 1)) = 1/s", "s > 0")]
    [TestCase("integral(t, 0, 1, t^n) = 1/(n + 1)", N)]
    public void A_true_integral_is_numeric(string holds, params string[] where) => Assert.That(Verify(holds, where).Verdict, Is.EqualTo(Verdict.Numeric));

    [TestCase("integral(t, 0, 1, t^(s - 1)) = 1/s", "on the path")]
    [TestCase("integral(t, 0, 1, 1/(t - a)^2) = 1/(a*(a - 1))", "on the path", "a > 0")]
    [TestCase("hyper([a, b], [c], 1) = Gamma(c)*Gamma(c - a - b)/(Gamma(c - a)*Gamma(c - b))", "diverges")]
    public void A_claim_that_has_no_value_on_part_of_its_region_is_undecided(string holds, string reason, params string[] where) =>
        Assert.That(Verify(holds, where), Has.Property("Verdict").EqualTo(Verdict.Undecided).And.Property("Reason").Contains(reason));

    /// <summary>Each is false, or has no value, although its sides would agree if the built-in were read as something that it is not.</summary>
    [TestCase("integral(t, 0, 1, t) = sum(t, 0, 1, t)", "integral")]
    [TestCase("integral(t, 0, 1, 1/t) - integral(t, 0, 1, 1/t) = 0", "integral")]
    [TestCase("contour(z, 0, 1, z*f) = z*contour(z, 0, 1, f)", "contour")]
    [TestCase("x*Gamma(x) = Gamma(x + 1) + 0*Gamma(-1)", "Gamma")]
    [TestCase("hyper([1], [], 2) = -1", "hyper")]
    [TestCase("permsum(s, n, 1) = n", "permsum")]
    [TestCase("compsum(k, 1, n, 1) = sum(k, 1, n, 1)", "compsum")]
    [TestCase("partsum(l, 1, n, 1) = sum(l, 1, n, 1)", "partsum")]
    public void The_provers_decline_the_built_ins_for_which_they_have_no_rule(string holds, string name) => Assert.That(
        ProvingMethod.Prove(Claims.Equation(holds, N), new(Verdict.Exact, "not tested")),
        Has.Property("Verdict").EqualTo(Verdict.Exact).And.Property("Obstacle").EqualTo($"the provers have no rule for {name}"));

    [Test]
    public void A_matrix_that_is_wrong_beyond_the_tests_is_not_proved() =>
        Assert.That(Claims.Prove(Claims.Equation("trace(matrix(i, j, n, 1 + kdelta(i, 500))) = n", N)), Is.Null);

    [TestCase("integral(t, t, b, t*a)", "t b a")]
    [TestCase("contour(z, c, r, z*a)", "c r a")]
    [TestCase("permsum(s, n, sign(s)*s(i))", "n i")]
    [TestCase("compsum(k, n, N, k(1)) + partsum(l, n, k, l(1))", "n N k")]
    [TestCase("matrix(i, j, n, i*j*a)", "n a")]
    [TestCase("matrix(i, j, i + j, i*j)", "i j")]
    public void A_bound_variable_is_no_free_name(string formula, string names) => Assert.That(Resolve(formula).FreeNames(), Is.EquivalentTo(names.Split(' ')));

    [TestCase("integral(t, 0, 1, t*a)", "t")]
    [TestCase("contour(z, 0, 1, a/z)", "z")]
    [TestCase("permsum(s, 2, s(1)*a)", "s")]
    [TestCase("matrix(i, j, 2, i*j*a)", "j")]
    public void A_substitution_is_not_captured(string formula, string name) =>
        Assert.That(Resolve(formula).Replace("a", new Symbol(name)).FreeNames(), Is.EqualTo((string[])[name]));

    [Test]
    public void A_definition_takes_a_tuple_and_its_argument_is_not_captured() => Assert.That(
        Claims.Verify("permsum(s, 3, w(s)) = 12 + 0*m(t) = 24*m(t)/t", "let = [\"w(k) = k(1)\", \"m(x) = integral(t, 0, 1, t*x)\"]").Outcome.Verdict,
        Is.EqualTo(Verdict.Numeric));

    [Test]
    public void No_mutant_frees_a_bound_variable()
    {
        var relation = Claims.Equation("integral(t, 0, 1, t*permsum(s, 2, s(1))) = det(matrix(i, j, 2, contour(z, 0, 1, i^j/z)))").Comparison;
        Assert.That(Mutants.Of(relation).Select(mutant => mutant.Mutant.FreeNames()), Is.Not.Empty.And.All.Empty);
    }

    [TestCase("integral(t, 0, 1, t^n*(1 + t)) = 1/((n + 1)*(n + 2))", "integral(t, 0, 1, t^n*(1 - t)) = 1/((n + 1)*(n + 2))", N)]
    [TestCase("Gamma(x + 1) = Gamma(x)/x", "Gamma(x + 1) = Gamma(x)*x")]
    [TestCase("sum(k, 1, inf, 1/(k*(k + 1))) = 3/4", "sum(k, 1, inf, 1/(k*(k + 2))) = 3/4")]
    [TestCase("trace(matrix(i, j, n, i - j)) = n*(n + 1)", "trace(matrix(i, j, n, i + j)) = n*(n + 1)", N)]
    [TestCase("permsum(s, n, s(1)) = n!/2", "permsum(s, n, s(1)) = (n + 1)!/2", N)]
    [TestCase("a^2 + b^2 = 1 + 2*a*b", "a^2 + b^2 = 1 - 2*a*b", "a + b = 1")]
    public void A_slip_is_mended(string wrong, string right, params string[] where) =>
        Assert.That(ClaimVerifier.Prove(wrong, new() { Where = where }).Suggestions.Select(suggestion => suggestion.Holds), Does.Contain(right));

    [TestCase("a^2 + b^2 = 1 - 2*a*b", "solved for b", "", "a + b = 1")]
    [TestCase("x = 1", "solved for x", "a != 0", "a*x = a")]
    [TestCase("p^2 - p = q^2 - q", "solved for p", "", "p + q = 1")]
    [TestCase("u^2 = 1 - 2*v + v^2", "solved for u", "", "u + v = 1", "0 < v < 1")]
    [TestCase("a*(1 - a) = 1 + c", "solved for b and c", "", "a + b = 1", "c = a*b - 1")]
    [TestCase("a = b*c", "solved for c", "", "a/b = c")]
    public void An_equation_is_solved_for_a_variable_and_its_coefficient_is_assumed(string holds, string solved, string assumed, params string[] where)
    {
        var outcome = Verify(holds, where);
        Assert.That(outcome.Verdict, Is.EqualTo(Verdict.Proved));
        Assert.That(outcome.Reach, Does.EndWith(solved));
        Assert.That(string.Join(", ", outcome.SideConditions), Is.EqualTo(assumed));
    }

    [Test]
    public void A_counterexample_meets_the_equation()
    {
        var point = Verify("a^2 + b^2 = 1", ["a*b = 3"]).Counterexample.Point.ToDictionary(v => v.Key, v => Rational.Parse(v.Value));
        Assert.That(point["a"] * point["b"], Is.EqualTo((Rational)3));
    }

    [Test]
    public void A_point_that_breaks_a_missing_condition_gets_its_hint() => Assert.That(
        Tool.Run("prove", "sum(d, 0, inf, mu^d*qp(nu/mu, d)/qp(q, d)*qp(mu)/qp(nu)) = 1").Out, Does.Contain("--where 'abs(mu) < 1'"));

    private static Outcome Verify(string holds, string[] where) =>
        Claims.Verify(holds, $"where = [{string.Join(", ", where.Select(entry => $"\"{entry}\""))}]").Outcome;

    private static Formula Resolve(string text) => new Resolver(Library.Standard).Resolve(FormulaParser.Parse(text));
}
