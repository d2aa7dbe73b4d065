using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Ladders;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Search.Algebra;
using AsepProofs.Proofs.Search.Sequences;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Search.Rows;

/// <summary>Proves the local statements that the rules for rows leave: equations between operators, and between components.</summary>
internal sealed class LocalSearch(Prover prover)
{
    public Proof? Cite(Sequent goal, TheoremInstance instance) => prover.Try(() =>
        prover.By(goal, new Restatement(new Exchange(instance)), null));

    /// <summary>Each lemma on the same ladders is applied once, in the order given, where its left side first fits.</summary>
    public Proof? Exchanges(Sequent goal)
    {
        var (setting, steps) = (goal.Setting, new List<Exchange>());
        var lemmas = prover.Advice.Lemmas.Where(lemma => setting.Ladders.Count > 0 && lemma.Theorem.Statement.Setting.Ladders.Count == setting.Ladders.Count).ToList();
        var product = lemmas.Count == 0 ? [] : Restatement.Factors(goal.Equation.Left, setting);
        foreach (var lemma in lemmas)
        {
            var (equation, own) = lemma.Theorem.Statement;
            var pattern = Restatement.Factors(equation.Left, own);
            for (var at = 0; at + pattern.Count <= product.Count; at++)
            {
                var (values, part) = (new Dictionary<string, Formula>(lemma.At.Count > 0 ? lemma.At[0] : new Dictionary<string, Formula>()), product.GetRange(at, pattern.Count));
                if (pattern.Zip(part).All(pair => Matcher.Match(pair.First.Factor, pair.Second.Factor, own, values))
                    && Restatement.AreSame(pattern.Select(factor => (factor.Factor.Substitute(values), factor.Inverted)), part, setting, prover.Budget))
                {
                    steps.Add(new(new(lemma.Theorem, values), at));
                    product = [.. product.Take(at), .. Restatement.Factors(equation.Right, own).Select(factor => (factor.Factor.Substitute(values), factor.Inverted)), .. product.Skip(at + pattern.Count)];
                    break;
                }
            }
        }

        return steps.Count == 0 ? null : prover.By(goal, new Restatement(steps), "cited theorems");
    }

    /// <summary>Drops the operators that both sides start with, and takes those that keep the level to the side where a sum is left.</summary>
    public Proof? WithFewerFactors(Sequent goal)
    {
        if (goal.Setting.Ladders.Count == 0 || !SequenceSearch.HasSequences(goal) || !goal.Equation.Nodes().Any(node => node is Call("vacuum", _)))
        {
            return null;
        }

        var (left, right) = (Restatement.Factors(goal.Equation.Left, goal.Setting), Restatement.Factors(goal.Equation.Right, goal.Setting));
        var common = left.Zip(right).TakeWhile(pair => pair.First.Equals(pair.Second)).Count();
        var keeping = left.Skip(common).TakeWhile(factor => new LadderPaths(goal.Setting).IsInvertibleOnEachLevel(factor.Factor)).ToList();
        return prover.FirstOf(goal, Cuts(keeping).Append(0).Select(Func<Proof?> (moved) => () => prover.By(
            goal, new LeftFactors(common, moved), "matrix elements", (rest, _) => Prove(rest))));
    }

    /// <summary>The places in a product that come after a run of operators that shift.</summary>
    public static List<int> Cuts(List<(Formula Factor, bool Inverted)> factors)
    {
        bool Shifts(int i) => factors[i].Factor.Nodes().Any(node => node is Binder { Name: "band" or "band2" } band && !band.Arguments[0].Equals(Formula.Of(0)));
        return [.. Enumerable.Range(0, factors.Count).Where(i => Shifts(i) && (i + 1 == factors.Count || !Shifts(i + 1))).Select(i => i + 1)];
    }

    /// <summary>Only sums that a quick proof leaves open go to the whole search.</summary>
    public Proof? Prove(Sequent goal) => OnNumbers(goal, numbers => Quick(numbers) ?? (SequenceSearch.HasSequences(numbers) ? Opened(numbers) : prover.Prove(numbers)));

    public Proof? Quickly(Sequent goal) => OnNumbers(goal, Quick);

    /// <summary>One built-in alone may be written out. More make too many sums.</summary>
    private Proof? Opened(Sequent goal) => goal.Equation.Nodes().OfType<Call>().Count(call => goal.Setting.Definition(call) is not null) > 1 ? null
        : prover.By(goal, new Opening(), null);

    private Proof? Quick(Sequent goal) => new SequenceSearch(prover, goal) is var search && SequenceSearch.HasSequences(goal) ? search.Direct() : prover.Try(search.TermByTerm);

    private Proof? OnNumbers(Sequent goal, Func<Sequent, Proof?> prove)
    {
        if (goal.Setting.Ladders.Count == 0)
        {
            return prove(goal);
        }

        Proof? Elements(Sequent entry) => prover.By(entry, new ByElements(), null, (numbers, _) => prove(numbers));
        return prover.Try(() => prover.By(goal, new ByEntries(), null, (entry, _) => Elements(entry)));
    }
}
