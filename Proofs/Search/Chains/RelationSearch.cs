using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Algebra;
using AsepProofs.Proofs.Checking.Chains;
using AsepProofs.Proofs.Search.Linear;
using AsepProofs.Symbolic.Meaning;

namespace AsepProofs.Proofs.Search.Chains;

/// <summary>
/// Finds a <see cref="LocalRelation"/> by ansatz. For each row Y that the automaton holds, the intertwiners are the solutions of linear
/// equations in the coefficients of short words. Then the ends are linear equations for the operators c.
/// </summary>
internal sealed class RelationSearch(ChainProblem problem, Quotient quotient, StepBudget budget)
{
    private const int MostUnknowns = 6_000;

    private static readonly (int Head, int Depth, int Tail)[] Shapes = [(0, 0, 0), (0, 1, 1), (1, 1, 1), (1, 0, 1), (0, 2, 2), (1, 2, 2)];

    /// <summary>The first site with the left end may be 0 already, or the last with the right end. Then nothing has to pass through the chain.</summary>
    private static readonly LocalRelation[] VanishingEnds = [new(1, 0, 0, []), new(0, 0, 1, [])];

    private readonly Dictionary<(Words, Words), Words> products = [];

    private Alphabet Alphabet => problem.Local.Alphabet;

    /// <param name="automaton">The automaton, reduced.</param>
    /// <param name="original">The same before it was restricted, whose rows and end weights are the plainest.</param>
    public LocalRelation? Find(Automaton automaton, Automaton original) =>
        Array.Find(VanishingEnds, relation => Passes(relation, automaton)) ?? ByAnsatz(automaton, original);

    private LocalRelation? ByAnsatz(Automaton automaton, Automaton original)
    {
        var rows = new[] { automaton, original }.SelectMany(one => one.Edges.Where(edge => edge.From == edge.To).GroupBy(edge => edge.From))
            .Select(loop => loop.ToDictionary(edge => edge.Letter, edge => edge.Weight))
            .DistinctBy(row => string.Join("|", row.OrderBy(entry => (entry.Key.Row, entry.Key.Column, entry.Key.Marks)))).ToList();
        var inRows = rows.SelectMany(row => row.Values).SelectMany(weight => weight.Terms.Keys).SelectMany(Subsequences).Distinct().ToList();
        var ends = original.End.Concat(automaton.End).SelectMany(weight => weight.Terms.Keys).Distinct().Select(word => Alphabet.Word(word)).ToList();
        var words = new WordProducts(automaton, quotient);
        List<Words> Ansatz(int degree) => [.. Enumerable.Range(0, degree).Aggregate((IEnumerable<string>)[""], (shorter, _) => shorter.SelectMany(_ => inRows, string.Concat).Distinct().Where(IsNormal))
            .Select(word => Alphabet.Word(word)).Concat(problem.Hints)];
        return (
            from extra in Enumerable.Range(0, 2)
            from shape in Shapes
            where words.Count(shape.Head + shape.Depth + shape.Tail) <= 1_024
            let ansatz = Ansatz(shape.Depth + extra)
            where (long)ansatz.Count * words.Count(shape.Depth) * automaton.States <= MostUnknowns
            let intertwiners = rows.SelectMany(row => Intertwiners(automaton, words, shape.Head, shape.Depth, row, ansatz)).ToList()
            where intertwiners.Count > 0
            select Close(words, new(shape.Head, shape.Depth, shape.Tail, intertwiners), [.. Ansatz(shape.Tail + extra).SelectMany(_ => ends, Times).Where(c => !c.IsZero).Distinct()]))
            .FirstOrDefault(relation => relation is not null && Passes(relation, automaton));
    }

    private static IEnumerable<string> Subsequences(string word) =>
        word.Aggregate((IEnumerable<string>)[""], (shorter, letter) => shorter.SelectMany(part => (string[])[part, part + letter]).Distinct().Take(256));

    private bool IsNormal(string word) => quotient.Reduce(Alphabet.Word(word)).Terms.ContainsKey(word);

    private bool Passes(LocalRelation relation, Automaton automaton)
    {
        try
        {
            relation.Check(automaton, problem, quotient);
            return true;
        }
        catch (NoProofException)
        {
            return false;
        }
    }

    private Words Times(Words a, Words b)
    {
        budget.Spend(a.Terms.Count + b.Terms.Count);
        return products.TryGetValue((a, b), out var known) ? known : products[(a, b)] = quotient.Reduce(a.Products(b));
    }

    private static void Add(SparseSystem<(int, int, int, string)> system, (int Kind, int Word, int State) equation, int unknown, Words value, bool negated = false)
    {
        foreach (var (word, c) in value.Terms)
        {
            system.Add((equation.Kind, equation.Word, equation.State, word), unknown, negated ? -c : c);
        }
    }

    /// <summary>The solutions of the local relation with one row. Without a trace, each must vanish at the left end too.</summary>
    private IEnumerable<Intertwiner> Intertwiners(Automaton automaton, WordProducts words, int head, int depth, Dictionary<SiteLetter, Words> row, List<Words> ansatz)
    {
        var (live, count, letters) = (words.Live(head), words.Count(depth), words.Letters.ToList());
        var incoming = automaton.Edges.Where(edge => live.Contains(edge.From)).ToLookup(edge => edge.To);
        var unknowns = (from u in Enumerable.Range(0, count) from state in live from element in ansatz select (U: u, State: state, Element: element)).ToList();
        var system = new SparseSystem<(int, int, int, string)>(Alphabet.Scalars.One, budget);
        foreach (var (i, (u, state, element)) in unknowns.Index())
        {
            foreach (var edge in incoming[state])
            {
                Add(system, (0, letters.IndexOf(edge.Letter) * count + u, edge.From), i, Times(edge.Weight, element));
            }

            foreach (var (last, letter) in letters.Index().Where(letter => row.ContainsKey(letter.Item)))
            {
                Add(system, (0, u * letters.Count + last, state), i, Times(element, row[letter]), negated: true);
            }

            foreach (var (v, start) in words.Rows(head).Index().Where(start => !problem.IsTraced && start.Item.ContainsKey(state)))
            {
                Add(system, (1, v, u), i, Times(start[state], element));
            }
        }

        return system.Solve(unknowns.Count).Select(solution => new Intertwiner(
            row,
            [.. Enumerable.Range(0, count).Select(u => solution.Where(entry => unknowns[entry.Key].U == u).GroupBy(entry => unknowns[entry.Key].State)
                .ToDictionary(like => like.Key, like => like.Select(entry => entry.Value * unknowns[entry.Key].Element).Aggregate((a, b) => a + b)))],
            []));
    }

    /// <summary>The relation with operators c that close it, if there are any.</summary>
    private LocalRelation? Close(WordProducts words, LocalRelation open, List<Words> ansatz)
    {
        var (live, tails, all) = (words.Live(open.Head), words.Count(open.Tail), open.Intertwiners);
        var unknowns = (from k in Enumerable.Range(0, all.Count) from t in Enumerable.Range(0, tails) from element in ansatz select (K: k, T: t, Element: element)).ToList();
        var system = new SparseSystem<(int, int, int, string)>(Alphabet.Scalars.One, budget);
        var heads = !problem.IsTraced ? [] : all.Select(one => words.Rows(open.Head).SelectMany(_ => one.Z, words.Dot).ToList()).ToList();
        foreach (var (i, (k, t, element)) in unknowns.Index().TakeWhile(_ => unknowns.Count <= MostUnknowns))
        {
            foreach (var (u, state, z) in all[k].Z.SelectMany((column, u) => column.Select(entry => (u, entry.Key, entry.Value))))
            {
                Add(system, (-1, u * tails + t, state), i, Times(z, element));
            }

            foreach (var (word, left) in heads.ElementAtOrDefault(k)?.Index() ?? [])
            {
                Add(system, (all.Index().First(other => other.Item.Y == all[k].Y).Index, word, t), i, Times(element, left));
            }
        }

        foreach (var (word, state, value) in words.Columns(open.Depth + open.Tail).SelectMany((column, word) => column.Where(entry => live.Contains(entry.Key)).Select(entry => (word, entry.Key, entry.Value))))
        {
            Add(system, (-1, word, state), unknowns.Count, value, negated: true);
        }

        if (system.Solve(unknowns.Count + 1, unknowns.Count) is not [var solution])
        {
            return null;
        }

        var parts = solution.Where(entry => entry.Key < unknowns.Count).ToLookup(entry => (unknowns[entry.Key].K, unknowns[entry.Key].T), entry => entry.Value * unknowns[entry.Key].Element);
        var closed = all.Select((one, k) => one with { C = [.. Enumerable.Range(0, tails).Select(t => parts[(k, t)].Aggregate(Alphabet.Sum([]), (a, b) => a + b))] });
        return open with { Intertwiners = [.. closed.Where(one => one.C.Any(c => !c.IsZero))] };
    }
}
