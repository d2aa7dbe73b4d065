using AsepProofs.Cli.Commands.Statistics;
using AsepProofs.Identities.Problems;
using AsepProofs.Proofs.Checking.Algebra;
using AsepProofs.Proofs.Checking.Chains;
using AsepProofs.Proofs.Search;
using AsepProofs.Proofs.Search.Algebra;
using AsepProofs.Proofs.Search.Chains;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Tests.Sequents;

namespace AsepProofs.Tests;

/// <summary>A certificate for chains of every length is accepted, and its altered copies are refused.</summary>
internal sealed class ForgedChainTests
{
    private const string Length = "where = ['L in 1..inf']";
    private const string Stochastic = "tensor(i, 1, L, [[1, 1]])*M(0) = 0";
    private const string Stationary = "M(0)*(W*tensor(i, 1, L, [[E], [D]])*V) = 0";
    private const string Tasep = "operators = ['W', 'E', 'D', 'V']\nlet = ['q = 0', 'gamma = 0', 'delta = 0']\ngiven = ['D*E = D + E', 'W*E = W/alpha', 'D*V = V/beta']";
    private const string Ladder = "ladders = ['S']\nlet = ['T = band(n, 0, z^n)*tensor(i, 1, L, [[band(n, 0, q^n), 0], [0, 1]])']";

    [Test]
    public void A_subspace_must_hold_the_start_be_invariant_and_miss_the_end()
    {
        var rule = Certify(Problem("comm(sum(i, 1, L - 1, on(bond(0), i, i + 1)), sum(i, 1, L, prod(j, 1, i - 1, on(diag([1, q]), j))*on([[0, 1], [0, 0]], i))) = 0"));
        var (subspace, one) = (rule.Certificates.Single().Subspaces[0], rule.Problem.Local.Scalars.One);
        Subspace[] forged =
        [
            new([]),
            new([], FromRight: true),
            new([(999, new Dictionary<int, Fraction> { [999] = one })]),
            new([.. Enumerable.Range(0, rule.Problem.Differences[0].States).Select(state => (state, (IReadOnlyDictionary<int, Fraction>)new Dictionary<int, Fraction> { [state] = one }))]),
            .. subspace.Basis.Select((_, i) => new Subspace([.. subspace.Basis.Where((_, j) => i != j)])),
            .. subspace.Basis.Select((_, i) => new Subspace([.. subspace.Basis.Select((row, j) => i != j ? row : (row.Pivot, row.Row.ToDictionary(entry => entry.Key, entry => entry.Value + one)))])),
        ];
        Assert.That(rule.Proves(rule.Problem.Goal), Is.True);
        Assert.That(forged.Select(other => IsRefusedWith(rule, new([], [other]))), Is.All.True);
    }

    [TestCase(Stochastic, "tensor(i, 1, L, [[1, 1]])*M(mu) = 0", "")]
    [TestCase(Stationary, "M(0)*(W*tensor(i, 1, L, [[D], [E]])*V) = 0", Tasep)]
    public void A_certificate_serves_only_its_own_statement(string truth, string falsehood, string fields)
    {
        var (rule, other) = (Certify(Problem(truth, fields)), Problem(falsehood, fields));
        Assert.That(rule.IsRefusedFor(other.Goal), Is.True);
        Assert.That((rule with { Problem = other }).IsRefusedFor(other.Goal), Is.True);
        Assert.That((rule with { Problem = other, Certificates = [] }).IsRefusedFor(other.Goal), Is.True);
        Assert.That(IsRefusedWith(rule with { Problem = other }, new([], [])), Is.True);
    }

    [Test]
    public void A_local_relation_must_hold_in_the_bulk_and_at_both_ends()
    {
        var rule = Certify(Problem(Stationary, Tasep));
        var certificate = rule.Certificates.Single();
        var relation = certificate.Relation;
        LocalRelation Changed(Func<Intertwiner, Intertwiner> change) => relation with { Intertwiners = [.. relation.Intertwiners.Select(change)] };
        LocalRelation[] forged =
        [
            null,
            relation with { Intertwiners = [] },
            relation with { Head = -1 },
            relation with { Depth = relation.Depth + 1 },
            Changed(one => one with { Y = one.Y.ToDictionary(entry => entry.Key, entry => -entry.Value) }),
            Changed(one => one with { C = [.. one.C.Select(c => c + c)] }),
            Changed(one => one with { Z = [.. one.Z.Select(column => column.ToDictionary(entry => entry.Key, entry => -entry.Value))] }),
        ];
        Assert.That(rule.Proves(rule.Problem.Goal), Is.True);
        Assert.That(forged.Select(other => IsRefusedWith(rule, certificate with { Relation = other })), Is.All.True);
    }

    [TestCase("W/alpha", "W/beta")]
    [TestCase("V/beta", "V/alpha")]
    [TestCase("D + E", "D + 2*E")]
    public void A_local_relation_fails_if_one_given_relation_differs(string given, string instead)
    {
        var other = Problem(Stationary, Tasep.Replace(given, instead, StringComparison.Ordinal));
        Assert.That((Certify(Problem(Stationary, Tasep)) with { Problem = other }).IsRefusedFor(other.Goal), Is.True);
    }

    /// <summary>One end is 0 after one site, so nothing has to pass through the chain.</summary>
    [TestCase("W*on([[alpha, 0], [0, 0]], 1)*tensor(i, 1, L, [[E - 1/alpha], [D]])*V = 0", 1, 0)]
    [TestCase("W*on([[0, 0], [0, beta]], L)*tensor(i, 1, L, [[E], [D - 1/beta]])*V = 0", 0, 1)]
    public void A_relation_with_no_intertwiner_needs_the_end_that_it_names_to_vanish(string holds, int head, int tail)
    {
        var (rule, other) = (Certify(Problem(holds, Tasep)), Problem(holds.Replace("1/", "2/", StringComparison.Ordinal), Tasep));
        bool Accepts(ChainProblem problem, LocalRelation relation) => !IsRefusedWith(rule with { Problem = problem }, new([], [], relation));
        Assert.That(Accepts(rule.Problem, new(head, 0, tail, [])), Is.True);
        Assert.That(Accepts(rule.Problem, new(tail, 0, head, [])), Is.False);
        Assert.That(Accepts(rule.Problem, new(0, 0, 0, [])), Is.False);
        Assert.That(Accepts(other, new(head, 0, tail, [])), Is.False);
    }

    /// <summary>S⁻¹·S is 1, but S·S⁻¹ misses the lowest state.</summary>
    [TestCase("S^(-1)", "S", true)]
    [TestCase("S", "S^(-1)", false)]
    public void A_rotation_puts_in_only_a_partition_of_1(string j, string k, bool isOne)
    {
        var problem = Problem($"laddertrace(T) = laddertrace({k}*T*{j})", Ladder, j, k);
        var rotations = problem.Differences.Single().Components().Distinct().Select(state => new Rotation(state, [(problem.Hints[0], problem.Hints[1])]));
        Assert.That(rotations.Any(rotation => new Prover(Advice.None).Try(() => Certify(problem, rotation))?.Proves(problem.Goal) == true), Is.EqualTo(isOne));
    }

    [Test]
    public void A_rotation_needs_a_trace()
    {
        var problem = Problem("T = S*T*S^(-1)", Ladder, "S^(-1)", "S");
        var quotient = new Quotient(problem.Local.Alphabet, problem.Relations, RuleSearch.Complete(problem.Local.Alphabet, problem.Relations, 0, problem.Formal), problem.Formal);
        Assert.That(IsRefused(() => new Rotation(0, [(problem.Hints[0], problem.Hints[1])]).Rotate(problem.Differences.Single(), problem, quotient)), Is.True);
    }

    private static bool IsRefusedWith(ByChain rule, ChainCertificate certificate) => (rule with { Certificates = [certificate] }).IsRefusedFor(rule.Problem.Goal);

    private static ChainProblem Problem(string holds, string fields = "", params string[] hints)
    {
        var goal = Of(holds, Length, fields);
        var open = goal.Map(side => goal.Setting.Open(side, ChainProblem.ClosedNumbers(goal.Difference, goal.Setting)));
        return ChainProblem.Read(open, [], [.. hints.Select(hint => Of($"{hint} = 0", Length, fields).Equation.Left)], Budget);
    }

    /// <summary>What the search finds for a problem with one automaton: subspaces from both sides, and a local relation for the rest.</summary>
    private static ByChain Certify(ChainProblem problem, params Rotation[] rotations)
    {
        var derivation = RuleSearch.Complete(problem.Local.Alphabet, problem.Relations, 3, problem.Formal);
        var quotient = new Quotient(problem.Local.Alphabet, problem.Relations, derivation, problem.Formal);
        var whole = rotations.Aggregate(problem.Differences.Single(), (rest, rotation) => rotation.Rotate(rest, problem, quotient)).Map(quotient.Reduce);
        var (left, subspaces, search) = (whole, new List<Subspace>(), new SubspaceSearch(new(Advice.None), problem.Local.Scalars));
        foreach (var fromRight in (bool[])[false, true])
        {
            if (left.States > 0 && search.Constant(left, fromRight, mustVanish: problem.Relations.Count == 0) is { } subspace)
            {
                subspaces.Add(subspace);
                left = subspace.Restrict(left, problem);
            }
        }

        return new(problem, [new(rotations, subspaces, left.States == 0 ? null : new RelationSearch(problem, quotient, Budget).Find(left, whole))], derivation);
    }
}
