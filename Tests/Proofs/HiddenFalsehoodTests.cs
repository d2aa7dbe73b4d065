using AsepProofs.Cli.Commands;
using AsepProofs.Identities;
using AsepProofs.Identities.Claims;
using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Algebra;
using AsepProofs.Proofs.Checking.Chains;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Chains;
using Combination = AsepProofs.Proofs.Checking.Rules.Combination;

namespace AsepProofs.Tests;

/// <summary>False claims that agree with every test within their sizes, so that only the checker stands between them and a proof.</summary>
internal sealed class HiddenFalsehoodTests
{
    private const string Chain = """
        where = ["L in 3..inf"]
        sizes = ["L in 3..3"]
        let = ["X = [[0, 1], [1, 0]]", "D(t) = [[1, 0], [0, t]]"]
        """;

    private const string ChainAndNatural = "where = ['L in 1..inf', 'n in 0..inf']\nlet = ['X = [[0, 1], [1, 0]]']";

    private const string Row = "element(tensor(j, 1, L, [[1, S], [S^(-1), band(k, 0, q^k)]]), [0], [0])";

    private const string Natural = "where = [\"n in 0..inf\"]\nsizes = [\"n in 1..2\"]";

    [TestCase("deriv(q, 1, prod(i, 4, L, on(D(q^i), i))) + on(X, 1) = on(X, 1)")]
    [TestCase("(L - 3)*deriv(x, 1, exp(sqrt(x))*on(X, 1)) + on(X, 2) = on(X, 2)")]
    [TestCase("prod(i, 4, L, det(on(D(x), i))) = prod(i, 4, L, x)")]
    [TestCase("sectors(N, L, prod(k, 4, L, x + N))*on(X, 1) = on(X, 1)*sectors(N, L, prod(k, 4, L, x + N))")]
    [TestCase("trace(prod(i, 1, L, D(x)))*on(X, 1) = (1 + x)^L*on(X, 1)")]
    [TestCase("prod(i, 1, L, X) = tensor(i, 1, L, X)")]
    [TestCase("sum(i, 1, L, sum(j, 1, L, onsites(i, i) - onsites(j, j))*on(X, i)) = 0")]
    [TestCase("sum(i, 1, L, sum(j, 1, i - 1, 1/(i - 1))*on(X, i)) = sum(i, 1, L, on(X, i))")]
    public void A_claim_that_fails_on_longer_chains_is_not_proved(string holds) => AssertNotProved(holds, Chain);

    [TestCase("coeff(y, 0, -L, tensor(i, 1, L, D(1/y))) = coeff(y, 0, -3, tensor(i, 1, L, D(1/y)))")]
    [TestCase("coeff(y, 0, 3 - L, tensor(i, 1, L, D(1/y))) = tensor(i, 1, L, D(0))")]
    [TestCase("tensor(i, 1, L, D(x)) = sum(k, 0, 3, coeff(y, 0, k, tensor(i, 1, L, D(y)))*x^k)")]
    public void An_order_that_fits_only_the_short_chains_is_not_proved(string holds) => AssertNotProved(holds, Chain);

    [TestCase("on(D(w(1)), 1) = sum(i, 1, L, kdelta(i, 1)*on(D(w(i)), i))", true)]
    [TestCase("on(D(w(3)), L) = sum(i, 1, L, kdelta(i, L)*on(D(w(i)), i))", false)]
    [TestCase("sum(i, 1, L, onsites(w(i)*kron(X, D(2)), i)) = sum(i, 1, L - 1, onsites(w(i)*kron(X, D(2)), i)) + w(L)*on(kron(X, D(2)), L, 1)", true)]
    [TestCase("sum(i, 1, L, onsites(w(i)*kron(X, D(2)), i)) = sum(i, 1, L - 1, onsites(w(i)*kron(X, D(2)), i)) + w(3)*on(kron(X, D(2)), L, 1)", false)]
    public void A_weight_at_an_end_of_the_chain_is_taken_at_that_end(string holds, bool isTrue) =>
        Assert.That(Sequents.Search(Sequents.Of(holds, Chain, "free = ['w']")), isTrue ? Is.Not.Null : Is.Null);

    [TestCase("w(0)/w(L + 1)", "w(i)/w(L + 1)", true)]
    [TestCase("w(0)/w(4)", "w(i)/w(L + 1)", false)]
    [TestCase("w(0)/w(L + 1)", "w(L + 1)/w(i)", false)]
    [TestCase("w(0)/w(L + 1)", "1", false)]
    public void Twists_along_a_row_telescope_to_their_product_in_another_basis(string total, string basis, bool isTrue)
    {
        var holds = $"Tper(x, y, list(i, 0, L, -log(w(i)/w(i + 1))))*tensor(i, 1, L, D({basis})) = tensor(i, 1, L, D({basis}))*Tper(x, y, -log({total}))";
        Assert.That(Sequents.Search(Sequents.Of(holds, Chain, "free = ['w']")), isTrue ? Is.Not.Null : Is.Null);
    }

    /// <summary>At L = 4 the last two twists are 1, and the trace diverges.</summary>
    [TestCase("w(0)/w(L)", true)]
    [TestCase("w(4)/w(L)", false)]
    [TestCase("z^(L - 4)", false)]
    public void A_twist_that_is_1_at_some_length_makes_no_formal_series(string twist, bool isFormal) => Assert.That(
        Sequents.Search(Sequents.Of($"Tper(x, y, -log({twist}))*on(D(1), 1) = Tper(x, y, -log({twist}))", Chain, "free = ['w']")), isFormal ? Is.Not.Null : Is.Null);

    [Test]
    public void A_row_cut_where_the_short_chains_end_is_not_the_whole_row() => AssertNotProved(
        "Tper(x, y, -log(z)) = sum(n, 0, inf, z^n*auxtrace(unit(n + 4, n, n), Xcut(n + 4, x, y)))", $"{Chain}\nseries = ['z']");

    [TestCase("sqrt((x - n)^2) = x - n")]
    [TestCase("log(exp(I*pi*n/4 + x)) = I*pi*n/4 + x")]
    public void A_principal_value_that_changes_with_an_integer_is_not_proved(string holds) =>
        AssertNotProved(holds, "where = ['n in 0..inf', 'x > 2']\nsizes = ['n in 1..2']");

    [Test]
    public void An_index_is_no_constant_beside_another_site_variable() => AssertNotProved(
        "prod(k, 0, L - J, on(diag([1, 1 + (L - 3)*k]), J + k)) = prod(k, 1, L - J + 1, on(diag([1, 1 + (L - 3)*k]), J + k - 1))", "where = [\"L in 3..inf\", \"J in 1..L\"]");

    [Test]
    public void The_inverse_of_a_row_of_operators_is_not_the_row_of_inverses() => AssertNotProved(
        "tensor(i, 1, L, [[A, 0], [0, B]])^(-1) = tensor(i, 1, L, [[A^(-1), 0], [0, B^(-1)]])", "where = [\"L in 1..inf\"]\noperators = [\"A\", \"A^-1\", \"B\", \"B^-1\"]");

    [Test]
    public void A_limit_at_an_integer_is_not_generic() => AssertNotProved(
        "limit(x, n, (x - n)/(x - 5)*on([[0, 1], [1, 0]], 1)) = 0", "where = [\"L in 1..inf\", \"n in 0..inf\"]");

    [TestCase("limit(p, 1, (1 - p^n)/(1 - p)) = n*(1 - kdelta(n, 30))")]
    [TestCase("limit(p, 1, (1 - p)*n/(1 - p^n)) = 1")]
    [TestCase("limit(p, 1, (1 - p)/(n - 30 + 1 - p)) = 0")]
    [TestCase("limit(p, 1, qp(p, n, p)) = 0")]
    [TestCase("limit(p, 1, qp(p, 30, p)/qp(p, n, p)) = 0")]
    [TestCase("limit(p, 1, q^n*p) = 1")]
    [TestCase("limit(p, 1, limit(q, 1, (1 - p)/(2 - p - q))) = 1/2")]
    [TestCase("limit(p, 1, (1 - p)*sum(k, 0, inf, p^k)) = 0")]
    [TestCase("limit(p, 1, (1 - p)/(1 - I^4*p)) = 0")]
    [TestCase("limit(x, 0, x/(1 + I^2 + x)) = 0")]
    public void A_limit_is_not_taken_where_an_order_of_vanishing_is_unknown(string holds) => AssertNotProved(holds, Natural);

    [TestCase("coeff(x, 0, 30, qp(x, n)) = 0")]
    [TestCase("coeff(x, 0, n, 1/qp(x)) = (1 - kdelta(n, 30))/qp(q, n)")]
    [TestCase("coeff(x, 0, 0, qp(1/x)*qp(x)) = 1")]
    [TestCase("coeff(x, 0, 1, 1/(1 - q^(n - 30) + x)) = -1/(1 - q^(n - 30))^2")]
    public void A_coefficient_counts_every_power(string holds) => AssertNotProved(holds, Natural);

    [TestCase("(q^n)^w = q^(n*w)")]
    [TestCase("sqrt(-a)^(2*n + 1) = (I*sqrt(a))^(2*n + 1)")]
    [TestCase("sqrt(-a*b)*sqrt(-a/b) = -a")]
    public void A_power_or_a_root_keeps_its_branch(string holds) => AssertNotProved(holds, Natural);

    [Test]
    public void An_index_does_not_capture_a_parameter_of_a_given_rule() => AssertNotProved(
        "(n - 1)*(n - 2)*sum(c, 0, n, d*e) + e = (n - 1)*(n - 2)*sum(c, 0, n, c)*e*d + e", $"{Natural}\noperators = [\"e\", \"d\"]\ngiven = [\"d*e = c*e*d\"]");

    [Test]
    public void The_level_of_a_band_is_not_a_parameter_of_the_same_name() => AssertNotProved("band(k, 0, f(q^k, n)) = band(k, 0, f(n, q^k))", "ladders = [\"S\"]\nfree = [\"f\"]");

    [TestCase("((1 - x*S^(-1))*S)^(-1) = S^(-1)*(1 - x*S^(-1))^(-1)")]
    [TestCase("1/(S^(-1)*(1 - x*S)) = (1 - x*S)^(-1)*S")]
    public void The_inverse_of_a_product_with_a_shift_is_not_taken_apart(string holds) => AssertNotProved(holds, "ladders = [\"S\"]");

    [Test]
    public void A_divisor_does_not_leave_a_sum_that_may_be_empty()
    {
        var results = Claims.VerifyFile(
            $"{Natural}\n[[claim]]\nid = \"lemma\"\nholds = \"sum(k, 1, n, 1) = n\"\n[[claim]]\nid = \"goal\"\nuses = [\"lemma\"]\nholds = \"sum(k, 1, n, 1/n) + sum(k, 1, n, 1) = 1 + n\"");
        Assert.That(results.Select(result => result.Outcome.Verdict == Verdict.Proved), Is.EqualTo([true, false]));
    }

    [TestCase("kdelta(n, 0)*prod(k, 1, n, 1/n) + x = x")]
    [TestCase("kdelta(n, 0)*(1 + 1/rising(n + 1, -1)) + x = x")]
    public void A_lemma_is_not_divided_by_what_the_goal_only_seems_to_divide_by(string holds)
    {
        var results = Claims.VerifyFile($"{Natural}\n[[claim]]\nid = \"lemma\"\nholds = \"n*kdelta(n, 0) + n = n\"\n[[claim]]\nid = \"goal\"\nuses = [\"lemma\"]\nholds = \"{holds}\"");
        Assert.That(results.Select(result => result.Outcome.Verdict == Verdict.Proved), Is.EqualTo([true, false]));
    }

    [TestCase("qp(x*S*band(k, 0, q^k)) = (1 - x*S*band(k, 0, q^k))*qp(q*x*S*band(k, 0, q^k))")]
    [TestCase("dual((1 - x*S)^(-40)) = (1 - x*S^(-1))^(-40)")]
    public void An_operator_that_the_provers_cannot_read_keeps_its_tested_verdict(string holds) => Assert.That(Claims.Verify(holds, "ladders = [\"S\"]").Passed, Is.True);

    [Test]
    public void A_bra_may_stand_to_the_right_of_a_matrix_of_numbers() => Assert.That(
        Claims.Verify(
            "M(0)*W*tensor(i, 1, L, [[E], [D]])*V = 0",
            "where = [\"L in 1..inf\"]",
            "operators = [\"W\", \"E\", \"D\", \"V\"]",
            "given = [\"D*E - q*E*D = D + E\", \"W*(alpha*E - gamma*D) = W\", \"(beta*D - delta*E)*V = V\"]").Outcome.Verdict,
        Is.EqualTo(Verdict.Proved));

    [TestCase("sqrt", "sqrt(x + 1) = (x + 1)^(1/2)")]
    [TestCase("sqrt", "(sqrt(x)^2)^(1/2) = sqrt(x)")]
    [TestCase("exp", "cos(x) + I*sin(x) = exp(I*x)")]
    [TestCase("factorial", "sum(k, 0, inf, x^k/factorial(k)) = sum(k, 0, inf, x^k/k!)")]
    public void A_free_function_is_not_the_built_in_of_its_name(string name, string holds) => AssertNotProved(holds, $"free = ['{name}']");

    [Test]
    public void A_theorem_about_a_built_in_says_nothing_of_a_free_function_of_its_name()
    {
        var results = Claims.VerifyFile($"""
            {Natural}
            [[claim]]
            id = "lemma"
            holds = "qbinom(n, 1) = qbinom(n, n - 1)"
            [[claim]]
            id = "goal"
            free = ["qbinom"]
            uses = ["lemma"]
            hint = ["lemma: n = n"]
            holds = "x + (n - 1)*qbinom(n, 1, q) = x + (n - 1)*qbinom(n, n - 1, q)"
            """);
        Assert.That(results.Select(result => result.Outcome.Verdict == Verdict.Proved), Is.EqualTo([true, false]));
    }

    [TestCase("(S*S^(-1))^(-1)")]
    [TestCase("1/(S/S)")]
    [TestCase("1/prod(k, 1, 2, S^(3 - 2*k))")]
    public void A_hint_does_not_invert_a_product_of_shifts(string hint) => Assert.That(
        Claims.Verify($"{Row} = L*{Row}", "where = ['L in 1..inf']", "sizes = ['L in 1..1']", "ladders = ['S']", $"hint = ['{hint}']").Outcome.Verdict,
        Is.EqualTo(Verdict.Exact));

    [TestCase("vacuum*band(k, 2 - 1, 1)^n = kdelta(n, 0)*vacuum")]
    [TestCase("vacuum*(2*S)^n = kdelta(n, 0)*vacuum")]
    public void A_negative_power_of_a_shift_is_not_0(string holds) => AssertNotProved(holds, "where = ['n in -inf..inf']\nladders = ['S']");

    /// <summary>1 − vacuum has no inverse. Each claim is false where the inverse is not evaluated.</summary>
    [TestCase("n*vacuum + S + sum(k, 9, n, 0*(1 - vacuum)^(-1)) = S")]
    [TestCase($"{Row} + sum(i, 9, L, element((1 - vacuum)^(-1)*tensor(j, 1, L, [[1, S], [0, 1]]), [0], [0])) = L*{Row}")]
    [TestCase("(n + 1)*element(tensor(i, 1, L, [[0, 1], [1, 0]]/(1 - (1 - kdelta(i, 1))*vacuum)), [0], [0]) = tensor(i, 1, L, [[0, 1], [1, 0]])")]
    public void An_inverse_in_an_empty_range_need_not_exist(string holds) => AssertNotProved(holds, "where = ['L in 1..inf', 'n in 0..inf']\nladders = ['S']");

    [Test]
    public void A_matrix_that_an_empty_sum_divides_by_may_be_singular()
    {
        var results = Claims.VerifyFile("""
            let = ["P = on(unit(2, 0, 0), 1)", "Q = on(unit(2, 1, 1), 1)"]
            where = ["L in 1..inf"]
            [[claim]]
            id = "lemma"
            holds = "P*Q = 0"
            [[claim]]
            id = "goal"
            where = ["n in 0..inf"]
            sizes = ["n in 0..0"]
            uses = ["lemma"]
            holds = "n*Q + P + sum(k, 9, n, P^(-1))*P*Q = P"
            """);
        Assert.That(results.Select(result => result.Outcome.Verdict == Verdict.Proved), Is.EqualTo([true, false]));
    }

    /// <summary>At beta = 0 the rule says nothing, and at L = 1 nothing divides by beta.</summary>
    [TestCase("F*E*prod(k, 9, L, 1/beta) = E*prod(k, 9, L, 1/beta)")]
    [TestCase("F*E*on(X, 1) + sum(i, 9, L, (F*E - E)*on(X, i)/beta) = E*on(X, 1)")]
    [TestCase("(F*E - E)*tensor(i, 1, L, X/(kdelta(i, 1) + (1 - kdelta(i, 1))*beta)) + on(X, 1) = on(X, 1)")]
    public void A_divisor_in_an_empty_range_may_be_0(string holds) => Assert.That(
        Sequents.Proved(holds, "where = ['L in 1..inf']", "let = ['X = [[0, 1], [1, 0]]']", "operators = ['E', 'F']", "given = ['beta*F*E = beta*E']")
            .Assumptions.Select(assumption => assumption.Text),
        Does.Contain("beta != 0"));

    [Test]
    public void The_vacuum_of_a_theorem_on_one_ladder_is_not_that_of_two()
    {
        var results = Claims.VerifyFile("""
            let = ["R = tensor(i, 1, L, [[0, 1], [1, 0]])"]
            where = ["L in 1..inf"]
            [[claim]]
            id = "lemma"
            ladders = ["S"]
            holds = "vacuum*R = band(k, 0, kdelta(k, 0))*R"
            [[claim]]
            id = "goal"
            ladders = ["S", "T"]
            where = ["n in 0..inf"]
            sizes = ["L in 1..1", "n in 0..0"]
            uses = ["lemma"]
            holds = "n*vacuum*R + R = n*band(k, 0, kdelta(k, 0))*R + R"
            """);
        Assert.That(results.Select(result => result.Outcome.Verdict == Verdict.Proved), Is.EqualTo([true, false]));
    }

    [Test]
    public void The_third_ladder_of_a_theorem_is_not_its_second()
    {
        var results = Claims.VerifyFile("""
            ladders = ["S", "T", "U"]
            order = 2
            [[claim]]
            id = "lemma"
            holds = "U^(-1)*T = T*U^(-1)"
            [[claim]]
            id = "goal"
            where = ["n in 0..inf"]
            sizes = ["n in 0..0"]
            uses = ["lemma"]
            holds = "n*T*T^(-1) + S = n + S"
            """);
        Assert.That(results.Select(result => result.Outcome.Verdict == Verdict.Proved), Is.EqualTo([true, false]));
    }

    [TestCase("deriv(q, 1/2, band(k, 0, 1/(1 + q^k))*on(X, 1))", "ladders = ['S']")]
    [TestCase("deriv(q, 1/2, band(k, 0, (q^n)^k)*on(X, 1))", "ladders = ['S']")]
    [TestCase("deriv(x, 1, sum(k, 0, n, x^k*S^k)*on(X, 1))", "ladders = ['S']")]
    [TestCase("deriv(x, 1, sum(k, 0, n, x^k*A^k)*on(X, 1))", "operators = ['A']")]
    public void An_operator_that_holds_the_variable_of_a_limit_is_no_constant(string derivative, string operators) =>
        AssertNotProved($"{derivative} + on(X, 1) = on(X, 1)", $"{ChainAndNatural}\n{operators}");

    [Test]
    public void A_divisor_in_a_limit_is_not_the_parameter_of_its_name() => Assert.That(
        Sequents.Proved("limit(beta, 1, on(X, 1)/beta)*F*E = on(X, 1)*E", Chain, "operators = ['E', 'F']", "given = ['beta*F*E = beta*E']")
            .Assumptions.Select(assumption => assumption.Text),
        Does.Contain("beta != 0"));

    [Test]
    public void The_variable_of_a_limit_is_no_integer() => AssertNotProved("V(n, limit(x, 1/2, (a*b)^x)) = V(n, limit(x, 1/2, a^x*b^x))", Natural);

    [TestCase("limit(x, 1/2, (a*b)^x*on(X, 1))", "limit(x, 1/2, a^x*b^x*on(X, 1))", false)]
    [TestCase("limit(A, 1, A*on(X, 1))", "limit(B, 1, A*on(X, 1))", false)]
    [TestCase("limit(x, 1, x*on(X, 1))", "limit(y, 1, y*on(X, 1))", true)]
    public void Two_binders_are_one_letter_only_if_they_differ_in_a_name(string left, string right, bool areSame) => Assert.That(
        new Combination([], Whole: true).Proves(Sequents.Of($"{left} = {right}", Chain, "operators = ['A', 'B']")), Is.EqualTo(areSame));

    [Test]
    public void A_condition_that_is_not_linear_is_not_lost_in_a_citation()
    {
        var results = Claims.VerifyFile("""
            [[claim]]
            id = "lemma"
            where = ["m in 1..1", "n in -inf..inf", "m*n >= 0"]
            holds = "sum(k, 1, n, m) = m*n"
            [[claim]]
            id = "goal"
            where = ["n in -inf..inf"]
            sizes = ["n in 1..2"]
            uses = ["lemma"]
            hint = ["lemma: m = 1; n = n"]
            holds = "sum(k, 1, n, 1) = n"
            """);
        Assert.That(results[1].Outcome.Verdict, Is.EqualTo(Verdict.Exact));
    }

    [TestCase("trace(prod(k, n + 1, n, identity(3))) = 1")]
    [TestCase("trace(1 + sum(k, n + 1, n, identity(3))) = 1")]
    [TestCase("ptrace(on(prod(k, n + 1, n, identity(4)), 0, 1)) = on(1, 1)")]
    public void An_empty_range_of_matrices_is_no_number(string holds) => AssertNotProved(holds, ChainAndNatural);

    [TestCase("0", "a weight may have a pole at some site")]
    [TestCase("1", "the subspace is not invariant")]
    public void A_subspace_that_varies_does_not_cancel_a_pole_on_a_chain_of_no_sites(string shortest, string refusal)
    {
        var problem = ChainProblem.Read(Sequents.Of("sum(i, 1, L, on(i, i)/L) = (L + 1)/2*identity(2^L)", $"where = ['L in {shortest}..inf']"), [], [], Sequents.Budget);
        var row = new Dictionary<int, Fraction> { [0] = problem.Local.Scalars.One, [1] = problem.Local.Scalars.Integer(LinearForm.Of(Positions.Site)) };
        Assert.That(() => new Subspace([(0, row)]).Restrict(problem.Differences[0], problem), Throws.InstanceOf<NoProofException>().With.Message.EqualTo(refusal));
    }

    /// <summary>The evaluator puts the shift on the left of b, and the formula puts it on the right.</summary>
    [TestCase("on(Lax(0, B, 0, 0), 1) = on([[0, B*S], [0, 0]], 1)", "operators = ['S', 'S^-1', 'A', 'B']")]
    [TestCase("Lax(0, band(k, 0, q^k), 0, 0, S, 1) = [[0, band(k, 0, q^k)*S], [0, 0]]", "ladders = ['S']")]
    public void A_built_in_is_not_its_formula_at_an_operator(string holds, string operators) => AssertNotProved(holds, $"{ChainAndNatural}\n{operators}");

    private static void AssertNotProved(string holds, string fields) =>
        Assert.That(Claims.Prove(ClaimReader.Read("test.toml", $"[[claim]]\nid = \"test\"\nholds = \"{holds}\"\n{fields}").Claims[0].Holds[0].Problems[0]), Is.Null);
}
