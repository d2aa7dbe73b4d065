using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Checking.Sequences;
using AsepProofs.Proofs.Checking.Sums;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Search.Sequences;

/// <summary>Proofs about built-in sequences from what cited theorems say of them, without opening their formulas to the end.</summary>
internal sealed class SequenceSearch(Prover prover, Sequent goal)
{
    private const int DeepestCase = 2;
    private const int MostRounds = 2;
    private const int MostDistantStart = 8;

    private Setting Setting => goal.Setting;

    private List<Recursion> Recursions => field ??=
    [
        .. from lemma in prover.Advice.Lemmas
           from given in lemma.At.DefaultIfEmpty(new Dictionary<string, Formula>())
           let recursion = RecursionOf(lemma.Theorem, lemma.Theorem.Statement, given)
           where recursion is not null
           select recursion,
    ];

    public static bool HasSequences(Sequent goal) => goal.Equation.Nodes().Any(node => node is Call call && goal.Setting.Definition(call) is not null);

    /// <summary>The hints first, as the steps of a calculation.</summary>
    public IEnumerable<Func<Proof?>> Attempts() =>
        [() => Calculate([.. prover.Advice.Hints.Where(hint => Kinds.IsNumber(hint, Setting) && !Prover.IsCut(hint, Setting))]), Direct, Descend];

    /// <summary>By cited theorems, with the built-ins closed or with those opened that are made of others.</summary>
    public Proof? Direct() => prover.FirstOf(goal, [Eliminate, OpenOuter]);

    /// <summary>The sides cancel term by term, whatever the built-ins stand for.</summary>
    public Proof? TermByTerm() => !HasSequences(goal) ? Cancel()
        : prover.By(goal, new Abstraction(), null, (free, _) => new SequenceSearch(prover, free).Cancel());

    /// <summary>The scope with the integers put in that its conditions fix.</summary>
    private static ReadingScope Solved(ReadingScope scope) => scope.Region.FindEquation() is var (variable, value) ? Solved(scope.Substitute(variable, value)) : scope;

    private Proof? Cancel()
    {
        var cases = BySums.Cases(goal, prover.Budget);
        var trees = cases.Select(one => new TermByTerm(prover.Budget).Prove(one.Goal)).TakeWhile(tree => tree is not null).OfType<ProofTree>().ToList();
        return trees.Count < cases.Count ? null : prover.By(goal, new BySums(trees), "normal form, term by term");
    }

    private Recursion? RecursionOf(Theorem? theorem, Sequent statement, IReadOnlyDictionary<string, Formula> given)
    {
        var own = statement.Setting;
        var read = !Kinds.IsNumber(statement.Difference, own) || !HasSequences(statement) ? null
            : prover.Try(() => BySums.Cases(statement.Map(side => Abstraction.Of(side, own)), prover.Budget));
        var patterns = read?.SelectMany(one => one.Goal.Addends).SelectMany(Elimination.Orientations).Select(addend => (!addend.IsTerm, Calls: CallMatcher.CallsIn(addend.Term)));
        return patterns is null ? null : new(theorem, statement, given) { Patterns = [.. patterns.Where(pattern => pattern.Calls.Count > 0)] };
    }

    private Proof? Calculate(List<Formula> steps) => steps is not [var middle, .. var later] ? null : prover.By(
        goal,
        new Congruence((node, _) => ReferenceEquals(node, goal.Equation.Left) ? middle : null),
        "recurrences",
        (premise, i) => i == 0 && later.Count > 0 ? new SequenceSearch(prover, premise).Calculate(later) : new SequenceSearch(prover, premise).Direct());

    private Proof? OpenOuter()
    {
        IEnumerable<Call> BuiltIns(IEnumerable<Formula> nodes) => nodes.OfType<Call>().Where(call => Setting.Definition(call) is not null);
        var inner = BuiltIns(BuiltIns(goal.Equation.Nodes()).SelectMany(call => Setting.Definition(call)!.Nodes())).Select(call => call.Name).Distinct().ToList();
        return inner.Count == 0 ? null : prover.By(goal, new Opening(inner), null, (open, _) => prover.FirstOf(open, [new SequenceSearch(prover, open).Eliminate]));
    }

    private Proof? Eliminate() => Multiples(goal, Recursions) is not { } multiples ? null
        : multiples.Count == 0 ? TermByTerm()
        : prover.By(goal, new Subtraction(multiples.ConvertAll(WithOwnDivisors)), "recurrences", (rest, _) => new SequenceSearch(prover, rest).TermByTerm());

    /// <summary>A built-in is known to be other than 0 only where the goal divides by it, so a factor must spell it as the goal does.</summary>
    private Multiple WithOwnDivisors(Multiple multiple)
    {
        var divisors = goal.Equation.Nodes().OfType<Binary>().Where(node => node.Operation == Operation.Divide).Select(node => node.Right).OfType<Call>().ToList();
        bool AreEqual(Call a, Call b) => a.Name == b.Name && prover.Try(() => Elimination.Read(a / b, Setting, Setting.Scope, prover.Budget))?.Addends is [{ Term.AsRational: not null }];
        Formula Own(Formula node) => node is Call call && Setting.Definition(call) is not null ? divisors.Find(divisor => AreEqual(divisor, call)) ?? node : node;
        return multiple with { Factor = multiple.Factor.Rewrite(Own) };
    }

    /// <summary>With each sum as one unknown, or else inside the sums.</summary>
    private List<Multiple>? Multiples(Sequent part, IReadOnlyList<Recursion> recursions, int rounds = 1)
    {
        var scope = Solved(part.Setting.Scope);
        var read = Elimination.Read(part.Difference, Setting, scope, prover.Budget);
        if (Sequences.TermByTerm.Undecided(read) is { } form)
        {
            throw new CaseNeededException(form);
        }

        if (read.Nests.Any() || read.Sums.Any(sum => sum.IsSeries))
        {
            return null;
        }

        var hasSums = recursions.Any(recursion => recursion.Patterns.Any(pattern => pattern.IsSum));
        var whole = hasSums || !read.Sums.Any() ? new Elimination(recursions, Setting, scope, prover).Find(read.Addends, rounds) : null;
        return whole is not null || !read.Sums.Any() ? whole : Sequences.TermByTerm.Anchors(read).Select(anchor => new TermByTerm(prover.Budget).Align(read, anchor))
            .Select(aligned => aligned is null ? null : InsideSums(aligned, scope, recursions)).FirstOrDefault(found => found is not null);
    }

    private List<Multiple>? InsideSums(Alignment aligned, ReadingScope scope, IReadOnlyList<Recursion> recursions)
    {
        var name = Rewriting.Unused("k", [goal.Difference, .. Setting.Integers.Select(n => new Symbol(n))]).Name;
        var (k, multiples) = (LinearForm.Of(LinearForm.VariableFor(name)), new List<Multiple>());
        foreach (var (range, summands) in aligned.Ranges)
        {
            var inner = (scope with { Region = scope.Region.With(k - range.Low, range.High!.Value - k) }).Bind(name, k);
            if (new Elimination(recursions, Setting, inner, prover).Find(summands.Select(summand => new Addend(summand.Term.At(k)))) is not { } found)
            {
                return null;
            }

            multiples.AddRange(found.Select(multiple => multiple with { Over = new(name, CallMatcher.Write(range.Low), CallMatcher.Write(range.High.Value)) }));
        }

        return new Elimination(recursions, Setting, scope, prover).Find(aligned.Rest.Simplify().Addends) is { } ends ? [.. multiples, .. ends] : null;
    }

    /// <summary>Induction on the sum of the integers. Those in the exponents of arguments are the last to be cut into cases.</summary>
    private Proof? Descend()
    {
        var region = Setting.Scope.Region;
        var starts = Setting.Integers.Select(name => (Name: name, Least: Enumerable.Range(-MostDistantStart, 2 * MostDistantStart).Where(n => region.Implies(Setting.Scope.Integers[name] - n)).Cast<int?>().LastOrDefault())).ToList();
        if (Setting.Hypothesis is not null || starts.Count == 0 || starts.Exists(start => start.Least is null) || RecursionOf(null, goal, new Dictionary<string, Formula>()) is not { } itself
            || itself.Patterns.Any(pattern => pattern.IsSum))
        {
            return null;
        }

        var measure = starts.Select(Formula (start) => new Symbol(start.Name)).Aggregate((a, b) => a + b);
        var inExponents = itself.Patterns.SelectMany(pattern => pattern.Calls).SelectMany(call => call.Arguments).SelectMany(argument => Factored.Of(argument).Variables).ToHashSet();
        var cuts = starts.OrderBy(start => inExponents.Contains(LinearForm.VariableFor(start.Name)))
            .SelectMany(start => Enumerable.Range(start.Least!.Value + 1, DeepestCase).Select(n => new Symbol(start.Name) - Formula.Of(n))).ToList();
        List<Recursion> recursions = [itself with { Admits = (values, scope) => Descent.Falls(measure, values, scope) }, .. Recursions];
        if (Enumerable.Range(1, MostRounds).Select(rounds => Cover(goal, cuts, recursions, rounds)).FirstOrDefault(found => found is not null) is not { } tree)
        {
            return prover.Stopped("the cited recurrences do not carry it from one point to the next");
        }

        return prover.By(goal, new Descent(measure, starts.Sum(start => start.Least!.Value), tree), "induction by recurrences", (rest, _) => new SequenceSearch(prover, rest).TermByTerm());
    }

    private CaseTree? Cover(Sequent part, List<Formula> cuts, IReadOnlyList<Recursion> recursions, int rounds)
    {
        if (prover.Try(() => Multiples(part, recursions, rounds)) is { } multiples)
        {
            return new CaseTree.Leaf(new(multiples));
        }

        var scope = part.Setting.Scope;
        return !prover.Budget.IsSpent && cuts.Find(cut => scope.Region.IsCutBy(scope.Linear(cut))) is { } form
            && Cover(part.Where(form), cuts, recursions, rounds) is { } then && Cover(part.Where(-form - Formula.Of(1)), cuts, recursions, rounds) is { } otherwise
            ? new CaseTree.Split(form, then, otherwise)
            : null;
    }
}
