using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Checking.Sums;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Proofs.Search.Algebra;
using AsepProofs.Proofs.Search.Sums;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Search;

/// <summary>Proofs of equations between numbers.</summary>
internal sealed class NumberSearch(Prover prover, Sequent goal)
{
    private const long SumSteps = 12_000_000;
    private const long Patience = 2_500_000;

    /// <summary>The closed forms of three sums in turn settle nothing until the last is found.</summary>
    private const long OrthogonalityPatience = 9_000_000;

    /// <summary>A rearrangement of so many indices is found soon or not at all, and each of its steps is slow.</summary>
    private const long ManyIndexPatience = 1_000_000;

    /// <summary>Where the search through the sums has failed, an induction is likely to repeat it.</summary>
    private const long InductionSteps = 500_000;

    private static readonly Symbol Q = new(LinearForm.Q);

    private bool isRead, isFalse;

    public IEnumerable<Func<Proof?>> Attempts(AlgebraSearch algebra)
    {
        if (prover.Advice.Lemmas.Count > 0 || goal.Setting.Hypothesis is not null)
        {
            yield return algebra.OnAtoms;
        }

        if (!goal.Setting.Open(goal.Difference, []).Equals(goal.Difference))
        {
            yield return algebra.OnAtoms;
            yield return () => prover.By(goal, new Opening(), null);
            yield break;
        }

        yield return () => BySums(signsThroughI: goal.Equation.Nodes().Any(node => node is Call("I", _)) && goal.Equation.Nodes().Any(node => node is Binary(Operation.Power, Negation, not Number)));
        if (isFalse)
        {
            yield break;
        }

        foreach (var attempt in new GeneratingFunctions(prover, goal).Attempts().Concat(new Orthogonality(prover, goal).Attempts()))
        {
            yield return attempt;
        }

        foreach (var change in Changes())
        {
            yield return () => prover.By(goal, change, null,
                (changed, _) => new NumberSearch(prover, changed).BySums(changed.Equation.Nodes().Any(node => node is Call("I", _))));
        }

        yield return algebra.OnAtoms;
        yield return () => isRead ? prover.Quietly(InductionSteps, algebra.Induct) : algebra.Induct();
    }

    private static string MethodOf(IEnumerable<ProofTree> trees, bool hasQ)
    {
        static IEnumerable<ProofStep> Steps(ProofTree tree) => tree.Premises.SelectMany(Steps).Prepend(tree.Step);
        var (steps, prefix) = (trees.SelectMany(Steps).ToList(), hasQ ? "q-" : "");
        var recurrences = steps.OfType<ProofStep.Recurrence>().Where(recurrence => recurrence.Order > 0).ToList();
        return steps.Exists(step => step is ProofStep.Termwise) ? "rearrangement of sums"
            : steps.Exists(step => step is ProofStep.Citation) ? "cited theorems"
            : recurrences.Exists(recurrence => LinearForm.IsParameter(recurrence.Variable)) ? "q-difference equation"
            : recurrences.Count > 0 ? $"{prefix}Zeilberger"
            : steps.Exists(step => step is ProofStep.Telescoping { T.IsZero: false }) ? $"{prefix}Gosper"
            : steps.Exists(step => step is ProofStep.Telescoping) ? "normal form, term by term"
            : hasQ ? "q-Pochhammer normal form" : "factorial normal form";
    }

    public Proof? BySums(bool signsThroughI)
    {
        var cases = Checking.Rules.BySums.Cases(goal, prover.Budget, signsThroughI);
        var patience = Orthogonality.IsRelation(goal) ? OrthogonalityPatience
            : cases.Any(one => one.Goal.Nests.Any(nest => nest.IndexCount > 3)) && prover.Advice.Lemmas.Count == 0 ? ManyIndexPatience : Patience;
        isRead = true;
        if (prover.IsInSubgoal && cases.Any(one => one.StandIns.IsEmpty && Sampler.Refutes(one.Goal.Simplify(), prover.Budget)))
        {
            isFalse = true;
            return null;
        }

        var trees = prover.Within(SumSteps, () => cases
            .Select(one => new ProofSearch(prover.Budget) { Patience = patience, Lemmas = [.. prover.Advice.Lemmas.Select(Citable.Of)], Library = prover.Library }.Prove(one.Goal)).TakeWhile(tree => tree is not null).OfType<ProofTree>().ToList());
        if (cases.Count == 0 || trees.Count < cases.Count)
        {
            return prover.Stopped("no recurrence, rearrangement or known theorem was found that settles its sums");
        }

        return prover.By(goal, new BySums(trees, signsThroughI), MethodOf(trees, goal.Equation.FreeNames().Contains(LinearForm.Q)));
    }

    /// <summary>Changes that make another base q, or an argument such as (1 − q)·x a monomial.</summary>
    private IEnumerable<ChangeOfParameters> Changes()
    {
        var symbols = goal.Equation.Nodes().OfType<Call>().Where(call => call.Name is "qp" or "qbinom" or "phi" or "appell").ToList();
        var bases = symbols.SelectMany(call => call.Children[^1].FreeNames()).Except(goal.Setting.Integers).ToList();
        if (bases is [not LinearForm.Q and var p])
        {
            Dictionary<string, Formula> swap = new() { [p] = Q, [LinearForm.Q] = new Symbol(p) };
            yield return new(swap, swap);
        }

        var reader = new AddendReader(SquareRoots.None, prover.Budget);
        var arguments = symbols.SelectMany(call => call.Name == "qp" ? [call.Children[0]] : call.Name == "phi" ? [.. call.Children[0].Children, call.Children[2]] : (Formula[])[]);
        foreach (var value in arguments.Distinct().Select(argument => prover.Try(() => reader.Rational(argument, goal.Setting.Scope))).OfType<Factored>().Where(value => value.Factors.Count > 0).Take(1))
        {
            var rest = value.Where((_, _) => true);
            foreach (var (x, _) in value.Monomial.Powers.Where(power => power.Exponent == 1 && goal.Equation.FreeNames().Contains(power.Variable) && power.Variable != LinearForm.Q && !rest.Variables.Contains(power.Variable)))
            {
                var factor = TermFormulas.Of(rest, new HashSet<string>());
                yield return new(new Dictionary<string, Formula> { [x] = new Symbol(x) / factor }, new Dictionary<string, Formula> { [x] = new Symbol(x) * factor });
            }
        }
    }
}
