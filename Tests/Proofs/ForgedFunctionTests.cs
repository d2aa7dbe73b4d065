using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Functions;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Tests.Sequents;

namespace AsepProofs.Tests;

/// <summary>The rules for roots, logarithms, derivatives and changes of a function apply where they should, and nowhere else.</summary>
internal sealed class ForgedFunctionTests
{
    private const string Ladder = "ladders = ['S']";
    private const string Sequence = "free = ['w']\nwhere = ['n in 0..inf']";

    [TestCase("sqrt(x^2) = x", "x", "'x > 0'", true)]
    [TestCase("sqrt(x^2) = -x", "-x", "'x < 0'", true)]
    [TestCase("sqrt((x - y)^2) = x - y", "x - y", "'y > 0', 'x > y'", true)]
    [TestCase("sqrt((1 - x)^2) = 1 - x", "1 - x", "'0 < x < 1'", true)]
    [TestCase("log(exp(x)^2) = 2*x", "2*x", "'x > -1'", true)]
    [TestCase("sqrt(x^2) = x", "x", "", false)]
    [TestCase("sqrt(x^2) = x", "x", "'x > -1'", false)]
    [TestCase("sqrt(x^2) = x", "x", "'abs(x) > 0'", false)]
    [TestCase("sqrt(x^2) = -x", "-x", "'x > 0'", false)]
    [TestCase("sqrt(x^2) = 2*x", "2*x", "'x > 0'", false)]
    [TestCase("sqrt((x - y)^2) = x - y", "x - y", "'x > 0', 'y > 0'", false)]
    [TestCase("sqrt((1 - x)^2) = 1 - x", "1 - x", "'0 < x < 2'", false)]
    [TestCase("sqrt((x*y)^2) = x*y", "x*y", "'x > 0'", false)]
    [TestCase("log(exp(x)) = x", "x", "", false)]
    [TestCase("log(exp(I*x)) = I*x", "I*x", "'x > 0'", false)]
    [TestCase("log(exp(x)) = 2*x", "2*x", "'x > 0'", false)]
    public void A_principal_value_needs_its_sign_and_its_argument(string holds, string value, string conditions, bool isProved)
    {
        var goal = Of(holds, $"where = [{conditions}]");
        Assert.That(new PrincipalValues([(goal.Equation.Left, Of($"{value} = 0").Equation.Left)]).Proves(goal), Is.EqualTo(isProved));
    }

    [Test]
    public void A_theorem_that_rests_on_a_sign_assumes_it_and_cannot_be_taken_at_other_values()
    {
        var (theorem, other) = (Proved("sqrt(x^2) = x", "where = ['x > 0']"), Of("sqrt((-y)^2) = -y"));
        Assert.That(theorem.Assumptions.Select(assumption => assumption.Text), Is.EqualTo(["x > 0"]));
        Assert.That(IsRefused(() => new TheoremInstance(theorem, Values(("x", "-y"))).Check(other, Budget)), Is.True);
    }

    [TestCase("deriv(w, x, log(1 - w*f)) = -f/(1 - x*f)", true)]
    [TestCase("deriv(w, x, exp(w^2)/w) = (2 - 1/x^2)*exp(x^2)", true)]
    [TestCase("deriv(w, x, log(1 - w*f)) = f/(1 - x*f)", false)]
    [TestCase("deriv(w, 0, w*log(w)) = 1", false)]
    [TestCase("deriv(w, x, exp(abs(w))) = 0", false)]
    [TestCase("deriv(w, x, exp(2^w)) = 0", false)]
    public void A_derivative_is_worked_out_only_where_the_function_is_regular(string holds, bool isProved) =>
        Assert.That(new Differentiation().Proves(Of(holds)), Is.EqualTo(isProved));

    [TestCase("qp(x*S)/qp(q*x*S) = 1 - x*S", true)]
    [TestCase("qp(x*S)/qp(q*x*S)*vacuum = (1 - x*S)*vacuum", true)]
    [TestCase("qp(x*S)/qp(q*x*S) = 1 + x*S", false)]
    [TestCase("S*(1/S)*qp(x*S) = qp(x*S)", false)]
    [TestCase("S*S^(-1)*qp(x*S) = qp(x*S)", false)]
    [TestCase("qp(x*S)*band(n, 0, q^n) = band(n, 0, q^n)*qp(x*S)", false)]
    [TestCase("qp(x*S)*vacuum = vacuum*qp(x*S)", false)]
    public void Only_a_power_series_in_the_shift_is_taken_for_a_function_of_a_number(string holds, bool isProved) =>
        Assert.That(new SeriesInShift().Proves(Of(holds, Ladder)), Is.EqualTo(isProved));

    [TestCase("band(n, 0, qp(x, n, r))/(1 - S)*vacuum = 0", Ladder, false)]
    [TestCase("qp(x*S, inf, r) = 0", Ladder, true)]
    [TestCase("vacuum/(1 - 1/S)*band(n, 0, r^(n^2))/(1 - S)*vacuum = 0", Ladder, true)]
    [TestCase("1/((1 - r*S)*(1 - 1/S)) = 0", Ladder, true)]
    [TestCase("laddertrace(band(n, 0, r^(n^2))) = 0", Ladder, true)]
    [TestCase("x^r = 0", "where = ['r in 0..inf']", true)]
    [TestCase("d*e = r*e*d", "operators = ['e', 'd']\ngiven = ['d*e = q*e*d']", true)]
    public void Only_a_parameter_of_a_finite_statement_can_be_called_q(string holds, string fields, bool isRefused) =>
        Assert.That(new Renaming("r", "q").IsRefusedFor(Of(holds, fields)), Is.EqualTo(isRefused));

    [TestCase("prod(i, 0, n, w(i)) = w(n + 1)", false)]
    [TestCase("w(x) = w(0)", true)]
    [TestCase("w(n/2) = w(0)", true)]
    [TestCase("w(n, n) = 1", true)]
    [TestCase("sum(i, 0, inf, w(i)) = w(0)", true)]
    [TestCase("limit(x, 0, x/(x + w(0))) = 0", true)]
    public void Only_finitely_many_values_of_a_sequence_become_ratios(string holds, bool isRefused) =>
        Assert.That(new SequenceAsRatios("w").IsRefusedFor(Of(holds, Sequence)), Is.EqualTo(isRefused));

    [Test]
    public void What_is_assumed_of_the_ratios_is_not_assumed_of_the_sequence() =>
        Assert.That(IsRefused(() => new SequenceAsRatios("w").Carry(Assumption.NotZero(new Symbol("x")), Of("w(0) = 1", Sequence))), Is.True);

    /// <summary>The function is (2 + x)/(1 + x²·C), and it is replaced by B.</summary>
    [TestCase("1/(1 - x)", "1/(1 - x)", "2 + x", true)]
    [TestCase("1/(1 - x)", "1/(1 + x)", "2 + x", false)]
    [TestCase("1/(1 - x)", "1/(1 - x)", "4 + 2*x", false)]
    [TestCase("1/x", "1/x", "2 + x", false)]
    [TestCase("x^(-1)", "x^(-1)", "2 + x", false)]
    [TestCase("abs(x)", "abs(x)", "2 + x", false)]
    public void A_logarithmic_derivative_ignores_only_a_factor_that_is_1_to_the_second_order(string actual, string correction, string other, bool isProved)
    {
        var goal = Of($"deriv(x, 0, log((2 + x)/(1 + x^2*({actual})))) = 1/2");
        var (c, _, b) = Of($"{correction} = {other}").Equation;
        Assert.That(new SecondOrder((Binder)goal.Equation.Left, c, b).Proves(goal), Is.EqualTo(isProved));
    }
}
