using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Chains;
using AsepProofs.Proofs.Checking.Ladders;
using AsepProofs.Proofs.Checking.Rows;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Checking.Sequences;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Tests.Sequents;

namespace AsepProofs.Tests;

/// <summary>Steps that look like valid ones, but whose justification lacks a hypothesis. Each would prove something false.</summary>
internal sealed class UnsoundStepTests
{
    private const string Chain = "where = ['L in 1..inf']\nlet = ['G = tensor(i, 1, L, diag([1, z]))']";

    /// <summary>With 1 in every component of the bra and the ket, (bra·(1 − S))·ket is 0 and bra·((1 − S)·ket) is the vacuum.</summary>
    private const string Ladder = "ladders = ['S']\nlet = ['bra = vacuum/(1 - 1/S)', 'ket = 1/(1 - S)*vacuum']";

    [TestCase("bra*(1 - S)*ket = bra*vacuum", 2, false)]
    [TestCase("bra*(1 - S)*(1 + S) = bra*(1 - S^2)", 2, true)]
    [TestCase("1/(1 + S)*(1 - S)*ket = 1/(1 + S)*vacuum", 1, true)]
    public void A_common_factor_is_dropped_only_from_a_product_that_has_one_value_in_any_grouping(string holds, int common, bool isProved) =>
        Assert.That(new LeftFactors(common, 0).Proves(Of(holds, Ladder)), Is.EqualTo(isProved));

    [TestCase("(bra*(1 - S))*ket = bra*((1 - S)*ket)", false)]
    [TestCase("(dual(ket)*(1 - S))*ket = dual(ket)*((1 - S)*ket)", false)]
    [TestCase("(sum(k, 0, inf, S^(-k))*(1 - S))*sum(k, 0, inf, S^k) = sum(k, 0, inf, S^(-k))*((1 - S)*sum(k, 0, inf, S^k))", false)]
    [TestCase("(sum(k, 0, inf, S^k)*(1 - S))*ket = sum(k, 0, inf, S^k)*((1 - S)*ket)", true)]
    [TestCase("(ket*(1 - S))*bra = ket*((1 - S)*bra)", true)]
    public void A_product_is_regrouped_only_if_its_sums_are_finite(string holds, bool isProved) =>
        Assert.That(new Restatement().Proves(Of(holds, Ladder)), Is.EqualTo(isProved));

    [Test]
    public void An_operator_with_an_inverse_on_one_side_is_no_commuting_matrix()
    {
        Member MemberOf(Formula node) => node is Binder ? new(node, Values()) : null;
        Assert.That(new CommutingImage(MemberOf).Proves(Of("band(n, 1, 1)*(1/band(n, 1, 1)) = 1", Ladder)), Is.False);
    }

    /// <summary>F(u) is diagonal for every u but 0.</summary>
    [Test]
    public void A_family_that_commutes_for_generic_arguments_may_jump_at_another()
    {
        const string Family = "let = ['F(u) = [[u, 0], [limit(t, 0, t/(t + u)), 2]]']";
        var generic = Of("F(u) = 0", Family).Equation.Left;
        Member MemberOf(Formula node) => node is ListOf ? new(generic, new Dictionary<string, Formula> { ["u"] = node.Children[0].Children[0] }) : null;
        Assert.That(new CommutingImage(MemberOf).Proves(Of("F(0)*F(1) = F(1)*F(0)", Family)), Is.False);
    }

    [Test]
    public void A_Laurent_polynomial_for_generic_values_may_jump_at_another()
    {
        const string Holds = "G + limit(t, 0, t/(t + 0))*G = sum(k, 0, 0, coeff(y, 0, k, G + limit(t, 0, t/(t + y))*G)*0^k)";
        Assert.That(new LaurentPolynomial().IsRefusedFor(Of(Holds, Chain)), Is.True);
    }

    [Test]
    public void A_limit_for_a_generic_parameter_says_nothing_of_an_integer_of_that_name()
    {
        const string Holds = "limit(t, 0, t/(t + n)) = 0";
        Assert.That(new Subtraction([new(Formula.Of(1), new(Proved(Holds), Values()))]).IsRefusedFor(Of(Holds, Natural)), Is.True);
    }

    /// <summary>The first step of the induction holds for x &gt; 0, and the next would use it at −x.</summary>
    [Test]
    public void An_induction_that_may_assume_something_of_its_parameters_keeps_them()
    {
        var goal = Of("sqrt(((-1)^n*x)^2)*S = (-1)^n*x*S", Ladder, "where = ['n in 0..inf', 'x > 0']");
        var step = new Induction("n", 0).Apply(goal, Budget).Premises[1];
        Assert.That(IsRefused(() => new TheoremInstance(null, Values(("x", "-x"))).Check(step, Budget)), Is.True);
    }

    [Test]
    public void A_bound_on_the_terms_of_a_series_names_the_variables_of_the_claim()
    {
        var bound = Assumption.BelowOne(Of("x^a*q^k = 0").Equation.Left);
        var carried = new EqualTerms().Carry(bound, Of("sum(k, 0, inf, x^k) = sum(j, 0, inf, x^j)*1"));
        Assert.That(carried.Condition.FreeNames(), Is.EquivalentTo(["x", "a"]));
    }

    [TestCase("limit(x, 0, x/(x + sqrt(2)^2 - 2)*G) = 0")]
    [TestCase("limit(x, sqrt(2), (x - sqrt(2))/(x^2 - 2)*G) = 0")]
    [TestCase("limit(x, 0, x/(x + log(4) - 2*log(2))*G) = 0")]
    [TestCase("limit(x, 0, x/(x + log(1))*G) = 0")]
    [TestCase("limit(x, 0, x/(x + exp(I*pi) + 1)*G) = 0")]
    [TestCase("limit(x, 0, x/(x + 1 + I^2)*G) = 0")]
    [TestCase("limit(x, 0, x/(x + qp(a)*qp(-a) - qp(a^2, inf, q^2))*G) = 0")]
    [TestCase("limit(x, 0, x/(x + sqrt(2)^2 - 2))*G = 0")]
    [TestCase("limit(x, 0, x/(x + log(4) - 2*log(2)))*G = 0")]
    [TestCase("limit(x, 0, x/(x + exp(I*pi) + 1))*G = 0")]
    [TestCase("coeff(x, inf, 1, G/x) = -limit(x, inf, G/x^2)")]
    public void A_divisor_in_the_limit_of_a_chain_may_vanish_unseen(string holds) => Assert.That(Search(Of(holds, Chain)), Is.Null);

    [TestCase("limit(x, 0, x/(x + (1 + I^2)^a)) = 0")]
    [TestCase("limit(x, 0, x/(x + sqrt(-c*(1 + I^2)))) = 0")]
    [TestCase("limit(x, 0, x/(x + sqrt(2)^2 - 2)) = 0")]
    [TestCase("limit(x, 0, x/(x + log(4) - 2*log(2))) = 0")]
    [TestCase("limit(x, 0, x/(x + exp(I*pi) + 1)) = 0")]
    [TestCase("limit(x, 0, x/(x + sin(pi))) = 0")]
    [TestCase("limit(x, 0, x/(x + exp(a/3)^3 - exp(a))) = 0")]
    [TestCase("limit(x, 0, x/(x + qp(a)*qp(-a) - qp(a^2, inf, q^2))) = 0")]
    [TestCase("limit(x, I, (x - I)/(x^2 + 1)) = 0")]
    [TestCase("limit(x, pi, (x - pi)/sin(x)) = 0")]
    [TestCase("limit(x, 0, x/(x + (2^a)*(3^a) - 6^a)) = 0")]
    [TestCase("limit(p, 1, (1 - p)/(1 + I^2*p)) = 0")]
    [TestCase("limit(p, 1, (1 - p)/(1 - exp(2*pi*I)*p)) = 0")]
    [TestCase("limit(x, 2, (x - 2)/(sqrt(x)^2 - 2)) = 0")]
    [TestCase("limit(x, 0, x/(x + sqrt(-c*0))) = 0")]
    [TestCase("limit(x, 0, x/(x + (2^(1/2))^2 - 2)) = 0")]
    [TestCase("limit(x, 0, x/(x + exp(I^2*a)*exp(a) - 1)) = 0")]
    [TestCase("limit(x, 0, x/(x + a^(1/3)*a^(2/3) - a)) = 0")]
    [TestCase("limit(x, 0, x/(x + sin(a)^2 + cos(a)^2 - 1)) = 0")]
    [TestCase("limit(x, 0, x/(x + log(a*b) - log(a) - log(b))) = 0")]
    [TestCase("limit(x, 0, x/(x + exp(log(a)) - a)) = 0")]
    public void A_divisor_in_a_limit_may_vanish_unseen(string holds) => Assert.That(Search(Of(holds)), Is.Null);

    [TestCase("deriv(x, a, sin(x)/cos(x)) = 1/cos(a)^2")]
    [TestCase("deriv(x, a, 1/log(x)) = -1/(a*log(a)^2)")]
    [TestCase("deriv(x, a, 1/(1 + I*x)) = -I/(1 + I*a)^2")]
    public void A_divisor_in_a_limit_may_hold_independent_functions(string holds) => Assert.That(Search(Of(holds)), Is.Not.Null);

    [TestCase("tensor(i, 1, L, [[x]]) = x^L*tensor(i, 1, L, [[1]])")]
    [TestCase("trace(tensor(i, 1, L, identity(2))) = 2^L")]
    [TestCase("sum(k, 0, 0, coeff(y, 0, k, tensor(i, 1, L, [[1]]) + tensor(i, 1, L, [[1/y]]))*s^k) = sum(k, 0, 0, coeff(y, 0, k, tensor(i, 1, L, [[1]]))*s^k)", "'L in -3..-1'")]
    public void A_chain_of_negative_length_has_no_sites(string holds, string range = "'L in -3..inf'") => Assert.That(Search(Of(holds, $"where = [{range}]")), Is.Null);

    /// <summary>Each is 0, so its inverse times a theorem that says so would give 1 = 0.</summary>
    [TestCase("1 + I^2")]
    [TestCase("1 + exp(I*pi)")]
    [TestCase("exp(a/2)^2 - exp(a)")]
    [TestCase("2^a*3^a - 6^a")]
    [TestCase("1 - 1^a")]
    [TestCase("sin(a)^2 + cos(a)^2 - 1")]
    [TestCase("qp(I^4, n + 1)")]
    [TestCase("qp(exp(2*pi*I))")]
    [TestCase("rising(1 + I^2, n + 1)")]
    [TestCase("(1 + I^2)^(n + 1)")]
    [TestCase("2 - (1 + I^2)/(1 + I^2)")]
    [TestCase("sqrt(-c*(1 + I^2))")]
    public void A_divisor_that_is_0_at_the_true_value_of_a_constant_or_a_power_is_not_defined(string divisor) => Assert.That(IsDefined($"1/({divisor})"), Is.False);

    [TestCase("limit(t, 0, t/(t + b^n*b^(-n)*b - q^2))")]
    [TestCase("limit(t, 0, t/(t + f(0) - f(1)))")]
    public void A_limit_that_is_0_for_generic_values_is_no_divisor(string divisor) => Assert.That(IsDefined($"1/{divisor}"), Is.False);

    [Test]
    public void A_twist_does_not_damp_a_row_if_another_power_may_undo_it()
    {
        const string Trace = "laddertrace(band(n, 0, z^n*z^(I^2*n))*tensor(i, 1, L, [[1, S], [0, 1]]))";
        var goal = Of($"{Trace} = {Trace}", Ladder, "where = ['L in 1..inf']");
        Assert.That(new Intertwining(Formula.Of(1), Formula.Of(1), Reversed: false).IsRefusedFor(goal), Is.True);
    }

    [TestCase("1 + I*a")]
    [TestCase("1 - exp(-a)")]
    [TestCase("exp(a) - exp(b)")]
    [TestCase("qp(q^a, n)")]
    [TestCase("(1 - a)^n")]
    public void A_divisor_in_independent_powers_is_defined(string divisor) => Assert.That(IsDefined($"1/({divisor})"), Is.True);

    [Test]
    public void A_change_of_parameters_cannot_multiply_by_a_hidden_0()
    {
        var (forward, _, backward) = Of("x*(1 + I^2) = x/(1 + I^2)").Equation;
        var change = new ChangeOfParameters(new Dictionary<string, Formula> { ["x"] = forward }, new Dictionary<string, Formula> { ["x"] = backward });
        Assert.That(change.IsRefusedFor(Of("x = 0")), Is.True);
    }

    [Test]
    public void A_function_that_is_named_for_a_built_in_or_a_family_is_another_one()
    {
        var (sequence, matrix) = (Of("V(n, x) = 0", Natural), Of("[[0, 1], [0, 0]] = 0"));
        Sequent Beside(Sequent goal, Formula right) => goal with { Equation = new(goal.Equation.Left, Relation.Equal, right) };
        Assert.That(new Abstraction().IsRefusedFor(Beside(sequence, Abstraction.Of(sequence.Equation.Left, sequence.Setting))), Is.True);
        Assert.That(new CommutingImage(node => node is ListOf ? new(node, Values()) : null).IsRefusedFor(Beside(matrix, new FreeCall("matrix#0", []))), Is.True);
    }

    private static bool IsDefined(string formula)
    {
        var (equation, setting) = Of($"{formula} = n", Natural, "free = ['f']");
        return !IsRefused(() => new Regularity(Of("n = 0", Natural), Budget).Require(equation.Left, setting));
    }
}
