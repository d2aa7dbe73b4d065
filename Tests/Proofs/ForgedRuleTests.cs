using AsepProofs.Identities.Problems;
using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Ladders;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Checking.Sums;
using AsepProofs.Proofs.Search.Algebra;
using AsepProofs.Proofs.Search.Sums;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Tests.Sequents;
using Combination = AsepProofs.Proofs.Checking.Rules.Combination;

namespace AsepProofs.Tests;

/// <summary>Each rule proves a true statement, and not a false one that a careless rule would.</summary>
internal sealed class ForgedRuleTests
{
    private const string Geometric = "sum(k,0,n,z^k) = (1-z^(n+1))/(1-z)";
    private const string Free = "operators = ['x', 'y']";
    private const string Plane = Free + "\ngiven = ['y*x = q*x*y']";
    private const string Weyl = Free + "\ngiven = ['y*x = x*y + 1']";
    private const string Function = "free = ['f']";
    private const string Ladder = "ladders = ['S']";

    [Test]
    public void A_premise_needs_a_theorem_of_that_very_premise()
    {
        var other = Proved("x = x");
        Assert.That(Theorem.By(Of("x = 1"), new Opening(), Budget, (_, _) => other), Is.Null);
        Assert.That(Theorem.By(Of("x = 1"), new Opening(), Budget, (_, _) => null), Is.Null);
    }

    [Test]
    public void A_rule_from_outside_the_checker_is_refused() => Assert.That(IsRefused(() => Theorem.By(Of("x = 1"), new Anything(), Budget, (_, _) => null)), Is.True);

    [Test]
    public void An_inequality_is_not_proved_by_its_sides_being_equal() => Assert.That(IsRefused(() => Theorem.By(Of("x < x"), new NormalForm(), Budget, (_, _) => null)), Is.True);

    [TestCase("(x + y)^2 = x^2 + 2*x*y + y^2", "(x + y)^2 = x^2 + y^2", "")]
    [TestCase("[[1, x], [0, 1]]^2 = [[1, 2*x], [0, 1]]", "[[1, x], [0, 1]]^2 = [[1, 2*x], [0, 2]]", "")]
    [TestCase("sqrt(x)^2 = x", "sqrt(x^2) = x", "")]
    [TestCase("q^n*q = q^(n+1)", "limit(x, 1, (x - 1)/(x - q^n)) = 0", Natural)]
    public void A_normal_form_needs_equal_sides(string truth, string falsehood, string fields) => Separates(new NormalForm(), truth, falsehood, fields);

    [Test]
    public void A_normal_form_does_not_take_operators_for_numbers() => Assert.That(new NormalForm().IsRefusedFor(Of("y*x = x*y", Plane)), Is.True);

    [Test]
    public void A_proof_by_sums_needs_the_right_tree_for_each_case()
    {
        var goal = Of(Geometric, Natural);
        var rule = new BySums([.. BySums.Cases(goal, Budget).Select(one => new ProofSearch(Budget).Prove(one.Goal))]);
        BySums[] forged = [new([]), new([.. rule.Trees, .. rule.Trees]), new([new(new ProofStep.Cancellation(), [])]), new([rule.Trees[0] with { Premises = [] }])];
        Separates(rule, Geometric, "sum(k,0,n,z^k) = (1-z^n)/(1-z)", Natural);
        Assert.That(forged.Select(one => one.IsRefusedFor(goal)), Is.All.True);
        Assert.That(rule.IsRefusedFor(Of(Geometric, "where = ['n in -2..inf']")), Is.True);
    }

    [TestCase("n - 1")]
    [TestCase("n")]
    [TestCase("-n")]
    public void Cases_leave_out_no_integer(string form) => Separates(new Cases(FormulaParser.Parse(form)), "qbinom(n,n+1) = 0", "qbinom(0,n) = 0", Natural);

    [TestCase("x")]
    [TestCase("n - 1/2")]
    [TestCase("n^2 - 2")]
    public void Cases_need_a_whole_linear_form(string form) => Assert.That(new Cases(FormulaParser.Parse(form)).IsRefusedFor(Of("x^n = x^n", Natural)), Is.True);

    [TestCase("-n - 1", true)]
    [TestCase("-n", false)]
    [TestCase("n - 1000000", false)]
    [TestCase("-x^2 - n", false)]
    public void Only_an_empty_range_proves_anything(string notNegative, bool isEmpty) =>
        Assert.That(new NoIntegers().Proves(Of("x^n = 0", Natural).Where(FormulaParser.Parse(notNegative))), Is.EqualTo(isEmpty));

    [TestCase("2..2", "2", true)]
    [TestCase("2..3", "2", false)]
    [TestCase("1..2", "2", false)]
    [TestCase("3..3", "2", false)]
    [TestCase("2..3", "n", false)]
    public void A_variable_is_fixed_only_at_its_one_value(string range, string value, bool isFixed)
    {
        var (rule, goal) = (new Fixing("n", FormulaParser.Parse(value)), Of("x^n = x^2", $"where = ['n in {range}']"));
        Assert.That((rule.Proves(goal), rule.IsRefusedFor(goal)), Is.EqualTo((isFixed, !isFixed)));
    }

    [TestCase("sum(k,0,n,f(k+1) - f(k)) = f(n+1) - f(0)", "sum(k,0,n,f(k+1) - f(k)) = f(n+1)", Function)]
    [TestCase("y*x^n = q^n*x^n*y", "y*x^n = x^n*y", Plane)]
    public void An_induction_needs_its_start_and_its_step(string truth, string falsehood, string fields) => Separates(new Induction("n", 0), truth, falsehood, Natural, fields);

    [Test]
    public void An_induction_starts_below_every_value_of_an_integer()
    {
        Assert.That(new Induction("n", 1).IsRefusedFor(Of("qbinom(0,n) = 0", Natural)), Is.True);
        Assert.That(new Induction("n", 0).IsRefusedFor(Of("x^n = 0", "where = ['n in -inf..inf']")), Is.True);
        Assert.That(new Induction("x", 0).IsRefusedFor(Of("sin(pi*x) = 0", "where = ['x >= 0']")), Is.True);
    }

    [Test]
    public void An_induction_does_not_step_over_a_gap() => Assert.That(new Induction("n", 0).Proves(Of("qbinom(n,2) = 0", "where = ['n in 0..inf', 'n != 1']")), Is.False);

    [Test]
    public void The_hypothesis_is_known_only_in_the_step_and_at_the_present_value()
    {
        var premises = new Induction("n", 0).Apply(Of("x^n = 1", Natural), Budget).Premises;
        Assert.That(Admits(new(null, Values()), premises[1]), Is.True);
        Assert.That(Admits(new(null, Values(("n", "n + 1"))), premises[1]), Is.False);
        Assert.That(Admits(new(null, Values()), premises[0]), Is.False);
    }

    [Test]
    public void A_step_of_an_induction_is_no_theorem_elsewhere()
    {
        var step = new Induction("n", 0).Apply(Of("sum(k,0,n,f(k+1) - f(k)) = f(n+1)", Natural, Function), Budget).Premises[1];
        var conditional = Theorem.By(step, Solving(step, new TheoremInstance(null, Values())), Budget, (_, _) => null);
        Assert.That(conditional, Is.Not.Null);
        Assert.That(Admits(new(conditional, Values()), step with { Setting = step.Setting with { Hypothesis = null } }), Is.False);
    }

    [Test]
    public void Opening_puts_the_definition_for_a_builtin() => Separates(new Opening(), "[[1, 1, 1, 1]]*bond(0) = [[0, 0, 0, 0]]", "[[1, 1, 1, 1]]*bond(mu) = [[0, 0, 0, 0]]");

    [Test]
    public void A_change_of_parameters_must_be_undone_by_its_inverse()
    {
        Separates(new ChangeOfParameters(Values(("x", "x/(1-q)")), Values(("x", "x*(1-q)"))), "qp((1-q)*x) = (1-(1-q)*x)*qp(q*(1-q)*x)", "qp((1-q)*x) = (1-x)*qp(q*(1-q)*x)");
        Assert.That(new ChangeOfParameters(Values(("x", "y")), Values(("y", "x"))).IsRefusedFor(Of("x = y")), Is.True);
        Assert.That(new ChangeOfParameters(Values(("x", "1")), Values()).IsRefusedFor(Of("x = 1")), Is.True);
        Assert.That(new ChangeOfParameters(Values(("n", "n + 1")), Values(("n", "n - 1"))).IsRefusedFor(Of("qbinom(0,n) = 0", Natural)), Is.True);
    }

    [Test]
    public void A_change_of_parameters_carries_the_condition_of_convergence_back()
    {
        var rule = new ChangeOfParameters(Values(("x", "x/2")), Values(("x", "2*x")));
        var theorem = Theorem.By(Of("sum(k,0,inf,(2*x)^k) = 1/(1-2*x)"), rule, Budget, (premise, _) => Search(premise));
        Assert.That(theorem.Assumptions.Select(one => one.Text), Is.EqualTo(["abs(2*x) < 1"]));
    }

    [TestCase("(1-q^(2*k))/(1+q^k)", "sum(k,0,n,1-q^k)", true)]
    [TestCase("(1-q^(2*k))/(1+q^k)", "sum(k,0,n,1+q^k)", false)]
    [TestCase("1-q^n", "sum(k,0,n,1-q^k)", false)]
    public void A_congruence_must_prove_each_replacement_for_every_index(string summand, string right, bool isTrue)
    {
        var goal = Of($"sum(k,0,n,{summand}) = {right}", Natural);
        var (from, to) = (((Binder)goal.Equation.Left).Body, ((Binder)goal.Equation.Right).Body);
        Assert.That(new Congruence((node, _) => node.Equals(from) ? to : null).Proves(goal), Is.EqualTo(isTrue));
    }

    [Test]
    public void A_congruence_brings_in_no_pole() =>
        Assert.That(new Congruence((node, _) => node is Number ? FormulaParser.Parse("(1-q^n)/(1-q^n)") : null).IsRefusedFor(Of("x^n = 1", Natural)), Is.True);

    [TestCase("n", "n + 1", true)]
    [TestCase("z", "q*z", true)]
    [TestCase("n", "n - 2", false)]
    [TestCase("n", "n/2", false)]
    [TestCase("n", "z", false)]
    [TestCase("z", "1", false)]
    [TestCase("z", "q^n", false)]
    [TestCase("z", "[[1, 2], [3, 4]]", false)]
    public void A_theorem_is_cited_only_within_its_range_and_away_from_its_poles(string name, string value, bool isAdmitted) =>
        Assert.That(Admits(new(Proved(Geometric, Natural), Values((name, value))), Of("z^n = q", Natural)), Is.EqualTo(isAdmitted));

    /// <summary>Only a step among sums can check where a series converges, so no other rule takes such a theorem.</summary>
    [Test]
    public void A_theorem_with_a_condition_of_convergence_is_no_relation() =>
        Assert.That(Admits(new(Proved("sum(k,0,inf,z^k) = 1/(1-z)"), Values(("z", "2"))), Of("z = q")), Is.False);

    [TestCase("qp(z) = (1-z)*qp(q*z)", "q", "1/q")]
    public void A_theorem_is_not_cited_where_it_diverges(string holds, string name, string value)
    {
        var (theorem, goal) = (Proved(holds), Of("z = q"));
        Assert.That((Admits(new(theorem, Values()), goal), Admits(new(theorem, Values((name, value))), goal)), Is.EqualTo((true, false)));
    }

    [Test]
    public void A_theorem_is_cited_only_in_its_own_algebra()
    {
        var (inPlane, ofNumbers) = (Proved("y^2*x = q^2*x*y^2", Plane), Proved("x*y = y*x"));
        Assert.That(Admits(new(inPlane, Values()), Of("y*x = x*y", Plane)), Is.True);
        Assert.That(Admits(new(inPlane, Values(("q", "1"))), Of("y*x = x*y", Plane)), Is.False);
        Assert.That(new[] { Free, Weyl, "" }.Select(algebra => Admits(new(inPlane, Values()), Of("y*x = x*y", algebra))), Is.All.False);
        Assert.That(Admits(new(ofNumbers, Values()), Of("y*x = x*y", Free)), Is.False);
        Assert.That(Admits(new(Proved("a*b = b*a"), Values(("a", "x"), ("b", "y"))), Of("y*x = x*y", Free)), Is.False);
    }

    [Test]
    public void A_combination_needs_the_theorems_and_the_atoms_that_it_solves_for()
    {
        const string Scaled = "(1-z)*sum(k,0,n,z^k) = 1-z^(n+1)";
        var goal = Of(Scaled, Natural);
        var rule = Solving(goal, new TheoremInstance(Proved(Geometric, Natural), Values()));
        Combination[] forged = [rule with { Instances = [] }, rule with { Solved = [(0, "z")] }, rule with { Solved = [(7, rule.Solved[0].Atom)] }];
        Separates(rule, Scaled, "(1-z)*sum(k,0,n,z^k) = 1-z^n", Natural);
        Assert.That(forged.Select(one => one.IsRefusedFor(goal)), Is.All.True);
    }

    [Test]
    public void A_combination_replays_its_completion_from_the_given_relations()
    {
        const string Given = "operators = ['a', 'b', 'c']\ngiven = ['b*a*b = a*b*a', 'c*b*c = b*c*b', 'c*a = a*c']";
        const string Braid = "c*b*a*c = b*c*b*a";
        var (bare, goal) = (new Combination([], Whole: false), Of(Braid, Given));
        var ideal = bare.Read(goal, Budget);
        var rule = bare with { Derivation = RuleSearch.Complete(ideal.Reader.Alphabet, ideal.Relations, 5, null) };
        Separates(rule, Braid, "c*b*a*c = b*c*a*b", Given);
        Assert.That(bare.IsRefusedFor(goal), Is.True);
        Assert.That((rule with { Derivation = rule.Derivation with { Weights = new Dictionary<char, int> { ['a'] = 0 } } }).IsRefusedFor(goal), Is.True);
    }

    [TestCase("y^n*x^n = q^(n^2)*x^n*y^n", "y^n*x^n = q^n*x^n*y^n", Plane)]
    [TestCase("y*x^(n+1) = x^(n+1)*y + (n+1)*x^n", "y*x^(n+1) = x^(n+1)*y + x^n", Weyl)]
    [TestCase("x^n*x*y = x^(n+1)*y", "x^n*y*x = x^(n+1)*y", Free)]
    public void Ordering_exchanges_letters_only_by_the_relations(string truth, string falsehood, string algebra) => Separates(new Ordering(), truth, falsehood, Natural, algebra);

    [TestCase("M(0)*M(0) - 1 = (M(0) - 1)*(M(0) + 1)", "M(0)*M(mu) = M(mu)*M(0)")]
    [TestCase("(Mper(0) + 1)^2 = Mper(0)^2 + 2*Mper(0) + 1", "M(0)*Mper(0) = Mper(0)*M(0)")]
    public void Matrices_stand_for_numbers_only_if_they_commute(string truth, string falsehood) =>
        Separates(new CommutingImage(node => node is Call("M" or "Mper", _) ? new(node, Values()) : null), truth, falsehood, "where = ['L in 2..inf']");

    [TestCase("[[qp(x,n+1), 1], [0, 1]] = [[(1-x)*qp(q*x,n), 1], [0, 1]]", "[[qp(x,n+1), 1], [0, 1]] = [[(1-x)*qp(q*x,n), 1], [0, x]]")]
    [TestCase("x^n*[[1, 0], [0, 1]] = x^n", "x^n*[[1, 1], [1, 1]] = x^n")]
    public void Every_entry_must_agree(string truth, string falsehood) => Separates(new ByEntries(), truth, falsehood, Natural);

    [TestCase("S^(-1)*S = 1", "S*S^(-1) = 1")]
    [TestCase("S^2*S^(-2) = 1 - vacuum - S*vacuum*S^(-1)", "S^2*S^(-2) = 1 - vacuum")]
    public void Every_element_must_agree_down_to_the_lowest_state(string truth, string falsehood) => Separates(new ByElements(), truth, falsehood, Ladder);

    private static void Separates(Rule rule, string truth, string falsehood, params string[] fields) =>
        Assert.That((rule.Proves(Of(truth, fields)), rule.Proves(Of(falsehood, fields))), Is.EqualTo((true, false)), "the true one and the false one");

    private static bool Admits(TheoremInstance instance, Sequent goal) => !IsRefused(() => instance.Check(goal, Budget));

    /// <summary>The combination that solves one instance for an atom, so that the goal follows.</summary>
    private static Combination Solving(Sequent goal, TheoremInstance instance)
    {
        var rule = new Combination([instance], Whole: false);
        return rule.Read(goal, Budget).Reader.Scalars.Atoms.Keys.Select(atom => rule with { Solved = [(0, atom)] }).First(solved => !solved.IsRefusedFor(goal));
    }

    private sealed record Anything : Rule
    {
        public override Reduction Apply(Sequent goal, StepBudget budget) => new();
    }
}
