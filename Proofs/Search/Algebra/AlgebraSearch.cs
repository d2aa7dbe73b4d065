using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Algebra;
using AsepProofs.Proofs.Checking.Chains;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Operators;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Search.Algebra;

/// <summary>Proofs by algebra: from given relations, from cited theorems, and by induction.</summary>
internal sealed class AlgebraSearch(Prover prover, Sequent goal)
{
    private const long QuickSteps = 400_000;
    private const long LongSteps = 1_500_000;
    private const int CompletionMargin = 3;

    private Setting Setting => goal.Setting;

    private IReadOnlyList<Lemma> Lemmas => prover.Advice.Lemmas;

    private List<TheoremInstance> Hypotheses => Setting.Hypothesis is null ? [] : Checked([new(null, new Dictionary<string, Formula>())]);

    public IEnumerable<Func<Proof?>> OnOperators() =>
    [
        () => Combine([], whole: false, "completion"),
        () => Lemmas.Count + Hypotheses.Count == 0 ? null : Combine([.. Hypotheses, .. Cited(1)], whole: false, "algebra"),
        () => prover.By(goal, new Ordering(), "normal ordering with symbolic exponents"),
        PutHypothesis,
        Induct,
    ];

    /// <summary>The given rules alone, in the directions in which the tests at points run them.</summary>
    public Proof? InNormalOrder()
    {
        if (Setting.Operators is not { } presentation || goal.Equation.FreeNames().Intersect(Setting.Ladders).Any())
        {
            return null;
        }

        var names = presentation.Relations.SelectMany(relation => relation.FreeNames()).Distinct().Where(name => !Setting.IsOperator(name));
        var domain = new SymbolicDomain(new HashSet<string>());
        var point = names.ToDictionary(name => name, name => (Value<RationalFunction>)domain.Square(name));
        var order = presentation.At(Setting.Library, domain, point).Domain.Algebra.Order;
        var rule = new Combination([], Whole: false);
        var ideal = rule.Read(goal, prover.Budget);
        var weights = presentation.Generators.Letters.ToDictionary(letter => letter, letter => order.Weight($"{letter}"));
        var derivation = new RuleDerivation(weights, [.. ideal.Relations.Select((_, i) => (CompletionStep?)new CompletionStep(i))]);
        return prover.By(goal, rule with { Derivation = derivation }, "normal ordering");
    }

    /// <summary>What the shifts and the powers cⁿ obey on every state settles most equations between finite bands.</summary>
    public Proof? OnLadders() => Setting.Ladders.Count == 0 ? null
        : prover.Within(QuickSteps / 4, () => prover.By(goal, new Opening(ChainProblem.ClosedNumbers(goal.Difference, Setting)), null, (open, _) =>
            new AlgebraSearch(prover, open).Combine([.. Cited(1).Where(instance => instance.Theorem!.Statement.Setting.Ladders.Count > 0)], whole: false, "ladder algebra")));

    /// <summary>An equation between numbers, in which sums and products of variable length are atoms.</summary>
    public Proof? OnAtoms() => prover.Within(QuickSteps, () => Combine([.. Hypotheses, .. Cited(1)], whole: false, "algebra"));

    /// <summary>An equation between matrices on a chain, as a consequence of other theorems about them.</summary>
    public Proof? Consequence() => !Lemmas.Any(lemma => ChainReader.HasChain(Setting.Open(lemma.Theorem.Statement.Difference, []))) ? null : prover.FirstOf(goal,
    [
        OpenUnknown,
        () => prover.Within(LongSteps, new CommutingSearch(prover, goal).Prove),
        () => prover.Within(LongSteps, () => Combine(Cited(1), whole: true, "algebra")),
        () => prover.Within(LongSteps, () => Combine(Cited(2), whole: true, "algebra")),
    ]);

    /// <summary>Induction on each integer that has a least value and sets a length.</summary>
    public Proof? Induct() => Setting.Hypothesis is not null ? null : prover.FirstOf(goal,
        from name in Setting.Integers
        where goal.Equation.Nodes().Any(node => node is Binder { Name: "sum" or "prod" } range ? range.Arguments.Any(bound => bound.FreeNames().Contains(name))
            : node is Call("qp" or "rising" or "factorial", var arguments) ? arguments[Math.Min(1, arguments.Count - 1)].FreeNames().Contains(name)
            : node is Binary(Operation.Power, var x, var n) && n.FreeNames().Contains(name) && !Kinds.IsNumber(x, Setting))
        from start in Enumerable.Range(-4, 16).Where(least => Setting.Scope.Region.Implies(Setting.Scope.Integers[name] - least)).TakeLast(1)
        select (Func<Proof?>)(() => prover.By(goal, new Induction(name, start), "induction")));

    /// <summary>The instances of the lemmas that may bear on the goal, and that the checker admits.</summary>
    public List<TheoremInstance> Cited(int rounds, Formula? target = null, IReadOnlyList<Lemma>? lemmas = null)
    {
        if ((lemmas ??= Lemmas).Count == 0)
        {
            return [];
        }

        var reader = new AlgebraReader(Setting, [], prover.Budget, whole: true);
        return Checked(new Matcher(Setting).Instances(lemmas, target ?? goal.Difference, rounds, part => prover.Try(() => reader.Text(part, Setting.Scope))));
    }

    public Proof? Combine(IReadOnlyList<TheoremInstance> instances, bool whole, string method)
    {
        var rule = new Combination(instances, whole);
        var ideal = rule.Read(goal, prover.Budget);
        for (var i = 0; i < ideal.Relations.Count; i++)
        {
            if (ideal.Relations[i].AsNumber is { IsZero: false } zero && Solution(ideal, i, zero) is var (atom, solved))
            {
                (rule, ideal) = (rule with { Solved = [.. rule.Solved, (i, atom)] }, solved);
            }
        }

        var (alphabet, relations) = (ideal.Reader.Alphabet, ideal.Relations.ConvertAll(relation => relation.AsNumber is null ? relation : relation.RingZero));
        bool Suffices(Quotient quotient) => ideal.Goals.TrueForAll(entry => quotient.Reduce(entry).IsZero);
        var longest = ideal.Goals.Concat(relations).SelectMany(entry => entry.Terms.Keys).Select(word => word.Length).DefaultIfEmpty(0).Max() + CompletionMargin;
        if (RuleSearch.Complete(alphabet, relations, longest, null, Suffices) is not { } found)
        {
            return alphabet.Letters.Count == 0 || Setting.Ladders.Count > 0 ? null : prover.Stopped("the relations do not reduce the difference of the sides to 0");
        }

        var derivation = Setting.Operators is null ? found : RuleSearch.Prune(found, fewer => Suffices(new(alphabet, relations, fewer)));
        return prover.By(goal, rule with { Derivation = derivation }, method);
    }

    /// <summary>Opens the built-ins that no lemma names, if that leaves only those which some lemma does.</summary>
    private Proof? OpenUnknown()
    {
        var named = Lemmas.SelectMany(lemma => lemma.Theorem.Statement.Equation.Nodes()).OfType<Call>().Select(call => call.Name).Distinct().ToList();
        var (open, matcher) = (Setting.Open(goal.Difference, named), new Matcher(Setting));
        return open.Equals(goal.Difference) || !matcher.Anchors(open, Setting).All(part => part is Call call && named.Contains(call.Name)) ? null
            : prover.By(goal, new Opening(named), null, (premise, _) => new AlgebraSearch(prover, premise).Consequence());
    }

    private List<TheoremInstance> Checked(IEnumerable<TheoremInstance> instances) => [.. instances.Where(instance => prover.Try(() => instance.Check(goal, prover.Budget)) is not null)];

    /// <summary>An atom for which an equation between numbers can be solved, without dividing by what may be 0.</summary>
    private (string Atom, Combination.Ideal Solved)? Solution(Combination.Ideal ideal, int relation, Fraction zero)
    {
        var atoms = ideal.Reader.Scalars.Atoms;
        foreach (var atom in zero.Value.Variables.Where(atoms.ContainsKey).OrderBy(name => atoms[name].Freedom).ThenByDescending(name => name.Length))
        {
            if (prover.Try(() => Combination.Solve(ideal, relation, atom) is var solved && Quotient.RequireDivisors(solved.Divisors, ideal.OfGoal, ideal.Reader, goal) is not null ? solved : null) is { } result)
            {
                return (atom, result);
            }
        }

        return null;
    }

    /// <summary>In the step of an induction on xⁿ: xⁿ⁺¹ is x times the other side of the hypothesis, on its left or its right.</summary>
    private Proof? PutHypothesis()
    {
        if (Setting.Hypothesis is not var (statement, n) || new[] { statement.Equation.Left, statement.Equation.Right }.OfType<Binary>().FirstOrDefault(side => side.Operation == Operation.Power) is not { } power)
        {
            return null;
        }

        var (next, other) = (power.Replace(n, new Symbol(n) + Formula.Of(1)), power.Equals(statement.Equation.Left) ? statement.Equation.Right : statement.Equation.Left);
        return !goal.Equation.Nodes().Contains(next) ? null : prover.FirstOf(goal, new[] { other * power.Left, power.Left * other }.Select(Func<Proof?> (product) => () => prover.By(
            goal,
            new Congruence((node, _) => node.Equals(next) ? product : null),
            null,
            (premise, i) => i == 0 ? prover.Prove(premise) : new AlgebraSearch(prover, premise).Combine(Hypotheses, whole: false, "algebra"))));
    }
}
