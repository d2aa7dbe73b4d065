using AsepProofs.Asep.Operators;
using AsepProofs.Cli.Output;
using AsepProofs.Identities;
using AsepProofs.Identities.Checks;
using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Suggestions;
using AsepProofs.Identities.Verification;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Tests;

/// <summary>Most of these run on a hundredth of the usual allowance, so that they are quick.</summary>
internal sealed class BudgetTests
{
    private const string Harmonic = "sum(k, 1, 2^n, 1/k) - sum(k, 1, 2^n - 1, 1/k) = 1/2^n";
    private const string Square = "(x + ones(2^n, 2^n))^2 = x^2 + (2*x + 2^n)*ones(2^n, 2^n)";

    [TestCase(Harmonic)]
    [TestCase(Square)]
    [TestCase("sum(k, 1, 2^n, 1/k) > n/2")]
    public void A_claim_whose_large_sizes_are_too_costly_passes_with_the_reach_that_it_got(string holds)
    {
        var outcome = Test(holds, "where = ['n in 0..inf']");
        Assert.That(outcome.Holds, Is.True, outcome.Reason);
        Assert.That(outcome.Reach, Does.Match(@"^n = 0\.\.([4-9]|1[0-2])[, ]"));
    }

    [Test]
    public void A_stated_size_that_is_too_costly_is_named_with_the_sizes_to_set() =>
        Assert.That(Test(Square, "where = ['n in 0..inf']", "sizes = ['n in 1..11']").Reason, Does.Match(@"^too costly for n = \d+: .*set sizes = \[""n in 1\.\.\d\""\], or run with --deep"));

    [TestCase("ones(1024, 1024)*ones(1024, 1024) = 1024*ones(1024, 1024)")]
    [TestCase("sum(k, 1, 3000000, 1/k) = 1 + sum(k, 2, 3000000, 1/k)")]
    [TestCase("sum(k, 1, 3000000, 1/k) > 15")]
    [TestCase("sum(k, 1, 9999, qp(a, 1000*k)) = a")]
    public void A_claim_that_is_too_costly_is_undecided_and_says_what_to_set(string holds) =>
        Assert.That(Test(holds).Reason, Does.Contain("too costly").And.Contains("--deep"));

    [Test]
    public void A_grid_with_gaps_claims_only_the_part_that_is_whole()
    {
        var reach = Test("sum(k, 1, 2^n*2^m, x) = 2^(n + m)*x", "where = ['n, m in 0..inf']").Reach;
        Assert.That(reach, Does.Match(@"^n = 0\.\.([3-7]) \(sampled to \d+\), m = 0\.\.\1 \(sampled to \d+\)"));
    }

    [Test]
    public void Fractions_that_grow_without_bound_are_stopped()
    {
        var domain = new MeteredRationals(new(), new(WorkBudget.Second / 100));
        var (a, q) = (domain.Lift(new Rational(1, 3)), domain.Lift(new Rational(1, 2)));
        Assert.That(domain.Pochhammer(a, 2, q).Value, Is.EqualTo(new Rational(5, 9)));
        Assert.That(() => domain.Pochhammer(a, 100_000, q), Throws.TypeOf<BudgetException>());
    }

    [Test]
    public void Rational_functions_pay_for_their_work_wherever_it_is_done()
    {
        var work = new WorkBudget(WorkBudget.Second / 100);
        var (q, x) = (RationalFunction.Variable("q", work), RationalFunction.Variable("x"));
        Assert.That(() => new Boundary<RationalFunction>(q, x, x + 1).V(x, 200), Throws.TypeOf<BudgetException>());
        Assert.That(work.IsOverdrawn);
    }

    [Test]
    public void A_sum_of_fractions_pays_for_its_common_denominator()
    {
        var x = RationalFunction.Variable("x", new(WorkBudget.Second / 100));
        Assert.That(() => Enumerable.Range(0, 500).Select(k => 1 / (x + k)).Aggregate((a, b) => a + b), Throws.TypeOf<BudgetException>());
    }

    [TestCase(int.MaxValue, Verdict.Undecided)]
    [TestCase(1, Verdict.Numeric)]
    public void A_claim_that_runs_out_of_memory_is_tried_alone_and_the_others_keep_their_verdicts(int failures, Verdict verdict)
    {
        var claims = ClaimReader.Read("test.toml", "[[claim]]\nid = 'a'\nholds = 'x + x = 2*x'\n[[claim]]\nid = 'b'\nholds = 'x = 2*x'").Claims;
        var hungry = new Claim("hungry", claims[0].Location, [new("a check", null, [])]) { Check = new HungryCheck(failures) };
        var results = Verifier.Verify([claims[0], hungry, claims[1]], Trial.Default);
        Assert.That(results.Select(result => result.Outcome.Verdict), Is.EqualTo((Verdict[])[Verdict.Proved, verdict, Verdict.Refuted]));
        Assert.That(results[1].Outcome.Reason, verdict == Verdict.Undecided ? Does.Contain("more memory") : Is.Null);
    }

    [Test]
    public void Reading_a_file_takes_work_in_proportion_to_its_definitions_and_claims()
    {
        static long BytesToRead(int count)
        {
            var lets = string.Join(", ", Enumerable.Range(0, count).Select(i => $"'d{i} = x + {i}'"));
            var text = $"let = [{lets}]\n" + string.Concat(Enumerable.Range(0, count / 2).Select(i => $"[[claim]]\nid = 'c{i}'\nholds = 'd{i} = x'\n"));
            var before = GC.GetAllocatedBytesForCurrentThread();
            Assert.That(ClaimReader.Read("test.toml", text).Claims[7].Definitions.Select(let => let.Name), Is.EqualTo((string[])["d7"]));
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.That(BytesToRead(1_600), Is.LessThan(10 * BytesToRead(200)));
    }

    [Test]
    public void An_edit_of_one_term_leaves_the_others_resolved_as_they_were()
    {
        var sum = FormulaParser.Parse("qp(a, 2) + 3*q^2 + q");
        var resolver = new EditResolver(() => new(Library.Standard), [sum]);
        var edited = resolver.Resolve(sum.Children[0] - FormulaParser.Parse("qp(b)"));
        Assert.That($"{edited}", Is.EqualTo("qp(a, 2, q) + 3*q^2 - qp(b, inf, q)"));
        Assert.That(edited.Children[0], Is.SameAs(resolver.Resolve(sum).Children[0]));
    }

    [Test]
    public void A_claim_is_verified_once_for_the_same_settings()
    {
        var claim = ClaimReader.Read("test.toml", "[[claim]]\nid = 'a'\nholds = 'x + x = 2*x'").Claims[0];
        var first = Verifier.Verify(claim, Trial.Default);
        Assert.That(Verifier.Verify(claim, new VerificationOptions().Trial), Is.SameAs(first));
        Assert.That(Verifier.Verify(claim, new VerificationOptions { Seed = 1 }.Trial), Is.Not.SameAs(first));
        Assert.That(Verifier.Verify(claim, new VerificationOptions { Points = 2 }.Trial), Is.Not.SameAs(first));
    }

    [Test]
    public void A_share_charges_its_budget_with_what_it_used_and_no_more_than_it_held()
    {
        var whole = new WorkBudget(100);
        using (var share = whole.Share(30))
        {
            Assert.That(() => share.Spend(1_000), Throws.TypeOf<BudgetException>());
        }

        Assert.That(whole.Remaining, Is.EqualTo(70));
    }

    [Test]
    public void Progress_names_the_claim_that_has_run_longest()
    {
        using var error = new StringWriter();
        var progress = new Progress(error, ProgressStyle.Lines);
        progress.Expect(3, "claims");
        Array.ForEach(["quick", "slow", "later"], progress.Begin);
        progress.Advance("quick");
        progress.Tick("verify", TimeSpan.FromSeconds(9));
        Assert.That(error.ToString().TrimEnd(), Is.EqualTo("verify: 1 of 3 claims, 9 s, running slow"));
    }

    private static Outcome Test(string holds, params string[] fields)
    {
        var problem = ClaimReader.Read("test.toml", $"[[claim]]\nid = 'a'\nholds = '{holds}'\n{string.Join('\n', fields)}").Claims[0].Holds[0].Problems[0];
        var usual = Allowance.For(Trial.Default);
        return Decider.Test(problem, Trial.Default with { Allowance = new(new(usual.Needed.Remaining / 100), new(usual.Spare.Remaining / 100)) });
    }

    /// <summary>Runs out of memory so many times, and then passes.</summary>
    private sealed class HungryCheck(int failures) : ICheck
    {
        private int runs;

        public string Name => "hungry";

        public string Control => "a wrong sign";

        public Outcome Run(CheckVariant variant, Trial trial) =>
            runs++ < failures
                ? throw new InsufficientMemoryException()
                : new(variant == CheckVariant.Stated ? Verdict.Numeric : Verdict.Refuted, Name);

        public string Witness() => "none";
    }
}
