using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Algebra;
using AsepProofs.Proofs.Checking.Chains;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Search.Algebra;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Search.Chains;

/// <summary>Proofs for chains of every length.</summary>
internal sealed class ChainSearch(Prover prover, Sequent goal)
{
    private const int CompletionMargin = 2;
    private const long UnaidedLadderSteps = 500_000;

    private bool HasLadders => goal.Setting.Open(goal.Difference, []).Nodes().Any(node => node is Binder { Name: "band" });

    /// <summary>With no lemma about them, little is known of operators on ladders, and a long search would not help.</summary>
    public Proof? Prove() => prover.Advice.Lemmas.Count == 0 && HasLadders ? prover.Within(UnaidedLadderSteps, Search) : Search();

    private Proof? Search()
    {
        var hints = prover.Advice.Hints.SelectMany(hint => hint is ListOf ? hint.Children.SelectMany(row => row.Children) : [hint]).ToList();
        var local = prover.Advice.Lemmas.Where(lemma => !ChainReader.HasChain(goal.Setting.Open(lemma.Theorem.Statement.Difference, []))).ToList();
        return prover.By(goal, new Opening(ClosedNumbers()), null, (open, _) =>
        {
            var instances = new AlgebraSearch(prover, open).Cited(1, hints.Aggregate(open.Difference, (a, b) => a + b), local);
            var problem = ChainProblem.Read(open, [], hints, prover.Budget, anyLength: true);
            if (problem.Local.Alphabet.Letters.Count == 0)
            {
                try
                {
                    return Prove(problem);
                }
                catch (NoProofException)
                {
                    // It may hold only on the lengths that its conditions admit.
                    return Prove(ChainProblem.Read(open, [], hints, prover.Budget));
                }
            }

            return Prove(instances.Count == 0 ? problem : ChainProblem.Read(open, [.. instances.SelectMany(instance => OnEachLadder(instance, problem))], hints, prover.Budget));
        });
    }

    /// <summary>On a ladder a number may stay a name, unless a limit has to look inside it.</summary>
    private List<string> ClosedNumbers() =>
        !HasLadders || goal.Equation.Nodes().Any(Assumption.IsLimit) ? [] : ChainProblem.ClosedNumbers(goal.Difference, goal.Setting);

    /// <summary>A lemma about one ladder may serve on any that the chain has.</summary>
    private static IEnumerable<TheoremInstance> OnEachLadder(TheoremInstance instance, ChainProblem problem)
    {
        var (declared, own) = (problem.Goal.Setting.Ladders.Count, instance.Theorem!.Statement.Setting.Ladders.Count);
        return own == 0 || problem.Closed == 0 ? [instance] : Enumerable.Range(declared, Math.Max(0, problem.Closed - own + 1)).Select(ladder => instance with { Ladder = ladder });
    }

    /// <summary>The lengths up to which overlaps are resolved, in turn. A twist and its inverse may have others between them.</summary>
    private static int[] CompletionLengths(ChainProblem problem)
    {
        var longest = problem.Relations.SelectMany(relation => relation.Terms.Keys).Select(word => word.Length).DefaultIfEmpty(0).Max() + CompletionMargin;
        var twists = problem.Local.Alphabet.Letters.Values.Select(letter => letter.Reach?.Twist).OfType<Fraction>().ToList();
        var hasInverses = twists.Count > 2 && twists.Exists(c => twists.Contains(c.Inverse()));
        return problem.Relations.Count == 0 ? [0] : problem.Goal.Setting.Operators is not null ? [0, longest - 1, longest + 1] : hasInverses ? [4] : [3];
    }

    private Proof? Prove(ChainProblem problem)
    {
        foreach (var length in CompletionLengths(problem))
        {
            var derivation = RuleSearch.Complete(problem.Local.Alphabet, problem.Relations, length, problem.Formal);
            var quotient = new Quotient(problem.Local.Alphabet, problem.Relations, derivation, problem.Formal);
            var certificates = problem.Differences.Select(difference => Rotations(problem, difference).Select(rotations => Certify(problem, quotient, difference, rotations)).FirstOrDefault(found => found is not null))
                .TakeWhile(found => found is not null).OfType<ChainCertificate>().ToList();
            if (certificates.Count == problem.Differences.Count)
            {
                var rule = new ByChain(problem, certificates, derivation);
                var method = certificates.Exists(certificate => certificate.Relation is not null) ? "matrix product, local relation" : "matrix product";
                return prover.By(problem.Goal, rule, method);
            }
        }

        return prover.Stopped("no local relation was found that makes its matrix product telescope; 'uses' and 'hint' can supply one");
    }

    /// <summary>None, and then each hinted partition of 1 in each component of a trace.</summary>
    private IEnumerable<Rotation[]> Rotations(ChainProblem problem, Automaton difference)
    {
        var position = 0;
        var partitions = prover.Advice.Hints.Select(hint => (hint is ListOf, problem.Hints.Take(position..(position += hint is ListOf ? 2 * hint.Children.Count : 1)).ToList())).Where(hint => hint.Item1).ToList();
        return partitions.Count == 0 || !problem.IsTraced ? [[]]
            : partitions.SelectMany(_ => difference.Components().Distinct(), (partition, state) => (Rotation[])[new(state, [.. partition.Item2.Chunk(2).Select(part => (part[0], part[1]))])]);
    }

    private ChainCertificate? Certify(ChainProblem problem, Quotient quotient, Automaton difference, Rotation[] rotations)
    {
        var whole = rotations.Aggregate(difference, (rest, rotation) => rotation.Rotate(rest, problem, quotient));
        var (automaton, search) = (whole.Map(quotient.Reduce), new SubspaceSearch(prover, problem.Local.Scalars));
        if (automaton.States == 0)
        {
            return new(rotations, []);
        }

        if (automaton.Weights.All(weight => weight.AsNumber is not null))
        {
            var varies = automaton.Edges.Any(edge => problem.Local.Scalars.Has(edge.Weight.AsNumber!, Positions.Site));
            var subspace = search.Constant(automaton, fromRight: false, mustVanish: true) ?? (varies ? search.Varying(automaton) : null);
            return subspace is null ? throw new NoProofException("its matrix product is not 0 as a function of its parts") : new(rotations, [subspace]);
        }

        var subspaces = new List<Subspace>();
        foreach (var fromRight in (bool[])[false, true])
        {
            if (automaton.States > 0 && search.Constant(automaton, fromRight, mustVanish: false) is { } subspace)
            {
                subspaces.Add(subspace);
                automaton = subspace.Restrict(automaton, problem);
            }
        }

        return automaton.States == 0 ? new(rotations, subspaces)
            : new RelationSearch(problem, quotient, prover.Budget).Find(automaton, whole.Map(quotient.Reduce)) is { } relation ? new(rotations, subspaces, relation)
            : null;
    }
}
