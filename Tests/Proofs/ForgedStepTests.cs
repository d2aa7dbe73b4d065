using AsepProofs.Identities;
using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Checking.Sums;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Proofs.Search;
using AsepProofs.Proofs.Search.Sums;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;
using static AsepProofs.Tests.Sequents;

namespace AsepProofs.Tests;

/// <summary>Each step of a proof about sums is accepted where it is sound, and refused where it is not.</summary>
internal sealed class ForgedStepTests
{
    private const string Finite = "sum(k,0,n,z^k) = (1-z^(n+1))/(1-z)";
    private const string Infinite = "sum(k,0,inf,z^k) = 1/(1-z)";

    private static readonly LinearForm K = LinearForm.K;
    private static readonly LinearForm N = LinearForm.Of(LinearForm.VariableFor("n"));
    private static readonly LinearForm StrayIndex = LinearForm.Of(LinearForm.IndexAt(1));
    private static readonly LinearForm Parameter = LinearForm.Of("z");

    [Test]
    public void A_sum_is_split_only_by_a_form_in_its_own_integers()
    {
        const string Halves = "sum(k,0,2*n,z^k) = sum(k,0,n,z^k) + sum(k,n+1,2*n,z^k)";
        Accepts(Halves, new ProofStep.Splitting(0, N - K));
        Refuses(Halves, new ProofStep.Splitting(9, N - K), new ProofStep.Splitting(0, StrayIndex), new ProofStep.Splitting(0, K - Parameter));
        LeavesUnproved("sum(k,0,2*n,z^k) = sum(k,0,n,z^k) + sum(k,n,2*n,z^k)", new ProofStep.Splitting(0, N - K));
    }

    [Test]
    public void A_dissection_keeps_every_residue()
    {
        Accepts(Infinite, new ProofStep.Dissection(0, 0, 2));
        Refuses(Infinite, new ProofStep.Dissection(0, 0, 0), new ProofStep.Dissection(0, 0, -2), new ProofStep.Dissection(0, 1, 2), new ProofStep.Dissection(1, 0, 2));
        LeavesUnproved("sum(k,0,inf,z^k) = 1/(1-z^2)", new ProofStep.Dissection(0, 0, 2));
    }

    [Test]
    public void A_change_of_indices_is_one_to_one()
    {
        Accepts("sum(k,0,n,z^k) = sum(k,0,n,z^(n-k))", new ProofStep.ChangeOfIndices(0, [N - K]));
        LinearForm[][] forged = [[2 * K], [N], [], [K, K], [K + Parameter], [K + StrayIndex]];
        Refuses("sum(k,0,inf,z^k) = 1/(1-z^2)", [.. forged.Select(values => new ProofStep.ChangeOfIndices(0, values))]);
        Refuses("sum(k,0,inf,sum(j,0,inf,z^k*q^(j^2+k^2))) = 0", new ProofStep.ChangeOfIndices(0, [K + StrayIndex, K - StrayIndex]));
    }

    [Test]
    public void A_comparison_term_by_term_covers_every_term_of_convergent_sums()
    {
        Accepts("sum(k,0,n,(1+z)*q^k) = sum(k,0,n,q^k) + sum(k,0,n,z*q^k)", new ProofStep.Termwise());
        Refuses("sum(k,0,inf,z^k) + sum(k,0,inf,z^(-k)) = 1", new ProofStep.Termwise());
        LeavesUnproved("sum(k,-1,n,z^k) = sum(k,0,n,z^k)", new ProofStep.Termwise());
        LeavesUnproved("sum(k,1,n,z^k) + 1 = sum(k,1,n,z^k)", new ProofStep.Termwise());
    }

    [Test]
    public void A_replacement_must_be_proved_and_must_converge()
    {
        static ProofStep By(string sum, params int[] positions) => new ProofStep.Replacement(positions, Goal($"{sum} = 0").Addends);
        Accepts(Infinite, By("1/(1-z)", 0));
        Refuses(Infinite, By("1/(1-z)"), By("1/(1-z)", 5), By("-sum(k,1,inf,z^(-k))", 0), new ProofStep.Replacement([0], [new(OneMinusQTo(K))]));
        LeavesUnproved("sum(k,0,inf,z^k) = 1/(1+z)", By("1/(1+z)", 0));
    }

    [Test]
    public void A_factor_that_is_taken_out_has_no_pole()
    {
        Accepts(Finite, new ProofStep.Division(OneMinusQTo(N + 1)));
        Refuses(Finite, new ProofStep.Division(QTerm.Of(Factored.Zero)), new ProofStep.Division(OneMinusQTo(K)));
        Refuses("qbinom(0,n) = 0", new ProofStep.Division(OneMinusQTo(N).Pow(-1)));
    }

    [Test]
    public void A_cited_series_must_converge_together_with_the_goal()
    {
        var theorem = Proved(Infinite);
        ProofStep At(string z) => new ProofStep.Citation(theorem, Values(("z", z)), QTerm.One);
        Accepts("sum(k,0,inf,z^(2*k)) = 1/(1-z^2)", At("z^2"));
        Refuses(Infinite, At("1/z"), At("2"), At("1/q"), new ProofStep.Citation(theorem, Values(), QTerm.One), new ProofStep.Citation(theorem, Values(("z", "z")), OneMinusQTo(K)));
        LeavesUnproved("sum(k,0,inf,z^(2*k)) = 1/(1-z)", At("z^2"));
    }

    /// <summary>At z = 0 every term of the series is 0, and the right side is not.</summary>
    [Test]
    public void A_cited_theorem_is_not_taken_at_a_value_that_it_excludes()
    {
        const string Jumps = "sum(k,0,inf,z*q^k/((z + q^k)*(z + q^(k+1)))) = 1/((1 + z)*(1 - q))";
        var (theorem, n) = (Proved(Jumps), new Symbol(N.Variables.Single()));
        ProofStep At(Formula z) => new ProofStep.Citation(theorem, new Dictionary<string, Formula> { ["z"] = z, ["q"] = new Symbol("q") }, QTerm.One);
        Accepts(Jumps, At(new Symbol("z")));
        Refuses(Finite, At(Formula.Of(0)), At(n), At(Formula.Of(1) - new Symbol("q").Pow(n)));
    }

    [Test]
    public void A_cited_theorem_keeps_its_range_and_its_operators()
    {
        var (theorem, n) = (Proved(Finite, Natural), new Symbol(N.Variables.Single()));
        ProofStep At(Formula value) => new ProofStep.Citation(theorem, new Dictionary<string, Formula> { ["z"] = new Symbol("z"), ["n"] = value }, QTerm.One);
        Accepts(Finite, At(n));
        Refuses(Finite, At(n - Formula.Of(2)), At(new Symbol("z")), At(new Symbol(LinearForm.Index)));
        Refuses("x = 0", new ProofStep.Citation(Proved("x*x = 0", "operators = ['x']", "given = ['x*x = 0']"), Values(("x", "x")), QTerm.One));
    }

    [Test]
    public void A_rescaling_loses_no_parameter()
    {
        Accepts("sum(k,0,inf,(z/a)^k) = a/(a-z)", new ProofStep.Rescaling("z", Monomial.Of("a")));
        Refuses("z = 1", new ProofStep.Rescaling("z", Monomial.Of("z", -1)), new ProofStep.Rescaling("q", Monomial.Of("z")), new ProofStep.Rescaling("z", K.Power));
        Refuses("qbinom(0,n) = 0", new ProofStep.Rescaling(N.Variables.Single(), Monomial.Of("q")));
    }

    /// <summary>(q/z;q)∞ vanishes at every z = qᵐ⁺¹.</summary>
    [Test]
    public void Interpolation_needs_a_function_that_is_analytic_at_0()
    {
        var step = new ProofStep.Interpolation("z", Monomial.Of("q"));
        Accepts(Infinite, step);
        Refuses("qp(q/z) = 0", step);
        Refuses("qp(z)*qp(q/z) = 0", step);
        Refuses(Infinite, step with { Start = Monomial.Of("z") }, step with { Start = Monomial.Of(N.Variables.Single()) }, step with { Parameter = "q" });
        LeavesUnproved("(z - q)*(z - q^2) = 0", step);
    }

    [Test]
    public void A_q_difference_equation_is_fixed_by_its_value_at_one_point() => Accepts(Infinite, Recurrence(1, "z-1", "1-q*z") with { At = Monomial.Of("q") });

    /// <summary>Each left side obeys its equation and vanishes at z = 1.</summary>
    [TestCase("1 - z = 0", 1, "q*z-1", "1-z")]
    [TestCase("qp(z) = 0", 1, "-1", "1-z")]
    [TestCase("qp(z) = 0", -1, "z-q", "q")]
    [TestCase("qp(z)*qp(q/z) = 0", 1, "1", "z")]
    [TestCase("1 - z = 0", 1, "q", "-1-q", "1")]
    public void A_zero_that_does_not_spread_to_0_fixes_nothing(string holds, int stride, params string[] coefficients) =>
        Refuses(holds, Recurrence(stride, coefficients) with { At = Monomial.One });

    /// <summary>Each left side obeys its equation and vanishes at 0, and the indicial equation has the root of its lowest power.</summary>
    [TestCase("z = 0", "-q", "1")]
    [TestCase("z^2*qp(z) = 0", "-q^2", "1-z")]
    [TestCase("sum(k,3,inf,z^k) = 0", "q^3*(z-1)", "1-q*z")]
    public void A_coefficient_that_the_equation_leaves_open_must_vanish_too(string holds, params string[] coefficients) => LeavesUnproved(holds, Recurrence(1, coefficients));

    [Test]
    public void An_equation_may_leave_only_the_first_coefficients_open()
    {
        Accepts("sum(k,3,inf,z^k) = z^3/(1-z)", Recurrence(1, "q^3*(z-1)", "1-q*z"));
        Refuses("z^7 = 0", Recurrence(1, "-q^7", "1"));
    }

    [Test]
    public void A_shifted_lemma_must_be_proved_and_must_converge()
    {
        static ProofStep By(string lemma, ProofStep.Recurrence shifts) => new ProofStep.ShiftedLemma(Goal(lemma).Addends, shifts);
        var once = Recurrence(1, "0", "-1");
        Accepts("sum(k,0,inf,(q*z)^k) = 1/(1-q*z)", By(Infinite, once));
        LeavesUnproved("sum(k,0,inf,(q*z)^k) = 1/(1-z)", By("sum(k,0,inf,z^k) = q/(q-z)", once));
        Refuses(Infinite, By("sum(k,0,inf,z^(-k)) = z/(z-1)", once), By(Infinite, once with { Variable = "q" }), By(Infinite, once with { Variable = N.Variables.Single() }));
        Refuses(Infinite, By(Infinite, once with { Coefficients = [OneMinusQTo(K).Rational] }), new ProofStep.ShiftedLemma([new(OneMinusQTo(K))], once));
        Refuses("qbinom(0,n) = 0", By("qbinom(0,n)*(1-q^n) = 0", once with { Coefficients = [OneMinusQTo(N).Rational.Pow(-1)] }));
    }

    [Test]
    public void The_base_of_a_power_has_its_value_only_while_no_parameter_changes()
    {
        Accepts("sum(k,0,n,binom(n,k)*z^k) = (1+z)^n", new ProofStep.Simplification());
        Accepts("sum(k,0,n,binom(n,k)*k*z^k*(1-z)^(n-k)) = n*z", new ProofStep.Simplification());
        LeavesUnproved("sum(k,0,n,binom(n,k)*z^(-k)) = (1+z)^n", new ProofStep.Inversion("z"));
        LeavesUnproved("sum(k,0,n,binom(n,k)*(z/a)^k) = (1+z)^n", new ProofStep.Rescaling("z", Monomial.Of("a")));
    }

    [Test]
    public void No_step_divides_by_what_is_0_at_the_base_of_a_power()
    {
        const string False = "sum(k,0,n,(1+z)^k) = 0";
        var zero = Factored.Of(Polynomial.Variable("(1 + z)") - Polynomial.One - Polynomial.Variable("z"));
        Assert.That(Goal(False).Variables, Does.Contain("(1 + z)"));
        LeavesUnproved(False, new ProofStep.Recurrence(N.Variables.Single(), 1, [zero]));
        LeavesUnproved(False, new ProofStep.Division(QTerm.Of(zero.Pow(-1))));
        var premises = ProofChecker.TryPremises(Goal(False), new ProofStep.Telescoping([0], new(0, N), QTerm.Of(zero.Pow(-1))), Budget);
        Assert.That(premises.Select(premise => premise.TrueValues), Is.All.SameAs(TrueValues.None));
    }

    /// <summary>After 1/z is written for z, the goal's (1 + z)ⁿ is not the theorem's.</summary>
    [Test]
    public void A_cited_theorem_does_not_share_a_power_that_is_no_monomial()
    {
        var theorem = Proved("sum(k,0,n,binom(n,k)*z^k) = (1+z)^n", Natural);
        var inverted = ProofChecker.TryPremises(Goal("sum(k,0,n,binom(n,k)*z^(-k)) = (1+z)^n"), new ProofStep.Inversion("z"), Budget).Single();
        var values = new Dictionary<string, Formula> { ["z"] = new Symbol("z"), ["n"] = new Symbol(N.Variables.Single()) };
        Assert.That(ProofChecker.TryPremises(inverted, new ProofStep.Citation(theorem, values, QTerm.One), Budget), Is.Null);
    }

    [TestCase("sum(k,0,inf,q^(z*k)) = 1/(1-q^z)")]
    [TestCase("sum(k,0,inf,(1-z)^k) = 1 + sum(k,1,inf,(1-z)^k)")]
    [TestCase("sum(k,0,inf,sqrt(-z)^k)*(1-sqrt(-z)) = 1")]
    public void A_condition_of_convergence_is_in_the_variables_of_the_claim(string holds) =>
        Assert.That(Proved(holds).Assumptions.SelectMany(assumption => assumption.Condition.FreeNames()).Except(["q"]), Is.EqualTo(["z"]));

    private static ProofGoal Goal(string holds) => BySums.Cases(Of(holds, holds.Contains(",n", StringComparison.Ordinal) ? Natural : ""), Budget).Single().Goal;

    private static QTerm OneMinusQTo(LinearForm exponent) => QTerm.Of(Factored.Of(Polynomial.One - Polynomial.Of(1, exponent.Power)));

    private static ProofStep.Recurrence Recurrence(int stride, params string[] coefficients) =>
        new("z", stride, [.. coefficients.Select(c => new AddendReader(SquareRoots.None, Budget).Rational(FormulaParser.Parse(c), Of("z = 0").Setting.Scope))]);

    private static void Accepts(string holds, ProofStep step) => Assert.That(Closes(Goal(holds), step), Is.True, holds);

    private static void LeavesUnproved(string holds, ProofStep step) => Assert.That(Closes(Goal(holds), step), Is.False, holds);

    private static void Refuses(string holds, params ProofStep[] steps) => Assert.That(steps.Select(step => ProofChecker.TryPremises(Goal(holds), step, Budget)), Is.All.Null, holds);

    /// <summary>Whether the checker accepts the step with the search's trees for its premises; null if the step does not apply.</summary>
    private static bool? Closes(ProofGoal goal, ProofStep step)
    {
        var trees = ProofChecker.TryPremises(goal, step, Budget)?.Select(premise => new Prover(Advice.None).Try(() => new ProofSearch(new StepBudget(Steps)).Prove(premise))).ToList();
        return trees is null ? null : !trees.Contains(null) && ProofChecker.Accepts(goal, new(step, trees), Budget);
    }
}
