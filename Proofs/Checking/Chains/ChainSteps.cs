using AsepProofs.Proofs.Checking.Algebra;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Chains;

/// <summary>A subspace of the auxiliary space: a row for each pivot, which has 1 there. From the right, the rows are columns.</summary>
internal sealed record Subspace(IReadOnlyList<(int Pivot, IReadOnlyDictionary<int, Fraction> Row)> Basis, bool FromRight = false)
{
    /// <summary>
    /// If Start = c·B and B·X(σ) = Y(σ)·B for every letter, then Start·X(σ₁)⋯X(σL)·End = c·Y(σ₁)⋯Y(σL)·(B·End), for every L. Both c and
    /// Y are read off at the pivots. B may depend on the site p: then it is B(0), B(p − 1)·X(p) = Y(p)·B(p), and B(L).
    /// </summary>
    public Automaton Restrict(Automaton whole, ChainProblem problem)
    {
        var (automaton, scalars, alphabet) = (FromRight ? whole.Mirror() : whole, problem.Local.Scalars, problem.Local.Alphabet);
        var site = LinearForm.Of(Positions.Site);
        var varying = Basis.SelectMany(row => row.Row.Values).Where(c => scalars.Has(c, Positions.Site)).ToList();
        var sites = problem.Scope.Region.With(site, LinearForm.Of(Positions.Length) - site);
        Unless(Basis.All(row => row.Row.Keys.Append(row.Pivot).All(state => state >= 0 && state < whole.States)), "there is no such state");
        bool IsFiniteOn(Fraction c, Polyhedron region) => scalars.IsUnitOn(c.With(c.Value.Where((_, exponent) => exponent < 0) * Factored.Of(1, Monomial.Min(c.Value.Monomial, Monomial.One))), region);
        Unless(varying.TrueForAll(c => !FromRight && IsFiniteOn(c, sites)), "the subspace may have a pole at some site");

        // A zero of B at one site must not cancel a pole of a weight there. A chain with no sites still has its two ends.
        bool AreFiniteOn(IEnumerable<Words> weights, Polyhedron region) => weights.SelectMany(weight => weight.Terms.Values).Where(scalars.HasInteger).All(c => IsFiniteOn(c, region));
        Unless(varying.Count == 0 || (AreFiniteOn(whole.Weights, sites.With(site - 1)) && AreFiniteOn(whole.Start.Concat(whole.End), sites)), "a weight may have a pole at some site");

        IEnumerable<(int State, Fraction Entry)> Row(int i, LinearForm at) => Basis[i].Row.Select(entry => (entry.Key, varying.Count == 0 || at == site ? entry.Value : scalars.Substitute(entry.Value, Positions.Site, at)));
        Dictionary<int, Words> Vector(IEnumerable<(int State, Fraction Times, Words Weight)> parts) => parts.GroupBy(part => part.State)
            .ToDictionary(like => like.Key, like => alphabet.Sum(like.SelectMany(part => part.Weight.Terms.Select(term => (term.Key, part.Times * term.Value)))));
        List<(int Index, Words Weight)> Coordinates(Dictionary<int, Words> vector, LinearForm at)
        {
            var coordinates = Basis.Select((row, i) => (Index: i, Weight: vector.GetValueOrDefault(row.Pivot)!)).Where(one => one.Weight is { IsZero: false }).ToList();
            var rest = vector.Select(entry => (entry.Key, -scalars.One, entry.Value)).Concat(coordinates.SelectMany(one => Row(one.Index, at).Select(entry => (entry.State, entry.Entry, one.Weight))));
            return Vector(rest).Values.All(entry => entry.IsZero) ? coordinates : throw new NoProofException("the subspace is not invariant");
        }

        var outgoing = automaton.Edges.ToLookup(edge => edge.From);
        var edges = Basis.SelectMany((_, i) => Row(i, site - 1).SelectMany(entry => outgoing[entry.State].Select(edge => (edge.Letter, Part: (edge.To, entry.Entry, edge.Weight))))
            .GroupBy(step => step.Letter, step => step.Part).SelectMany(parts => Coordinates(Vector(parts), site).Select(one => new Edge(i, one.Index, parts.Key, one.Weight))));
        var start = Coordinates(automaton.Start.Index().ToDictionary(), 0).ToDictionary();
        var ends = Basis.Select((_, i) => Vector(Row(i, LinearForm.Of(Positions.Length)).Select(entry => (0, entry.Entry, automaton.End[entry.State]))).GetValueOrDefault(0, alphabet.Sum([])));
        var reduced = new Automaton(whole.Rows, whole.Columns, [.. Basis.Select((_, i) => start.GetValueOrDefault(i, alphabet.Sum([])))], [.. edges], [.. ends]).Gathered();
        return FromRight ? reduced.Mirror() : reduced;
    }
}

/// <summary>Operators with Σ J·K = 1, put in at the end of one component of a trace. Then K is moved round to the start.</summary>
internal sealed record Rotation(int State, IReadOnlyList<(Words J, Words K)> Parts)
{
    /// <summary>Tr(l·X⋯X·r) = Σ Tr(K·l·X⋯X·r·J), since operators of bounded shift can be moved round a trace that is a formal series.</summary>
    public Automaton Rotate(Automaton whole, ChainProblem problem, Quotient quotient)
    {
        Unless(problem.IsTraced && State >= 0 && State < whole.States, "there is no trace to go round");
        Unless(quotient.Reduce(Parts.SelectMany(part => part.J.Products(part.K)).Append(("", -problem.Local.Scalars.One))).IsZero, "the parts do not add up to 1");
        var components = whole.Components();
        var inside = Enumerable.Range(0, whole.States).ToLookup(state => components[state] == components[State]);
        var turned = whole.On([.. inside[true]]);
        return Parts.Aggregate(whole.On([.. inside[false]]), (sum, part) => sum + turned with { Start = [.. turned.Start.Select(l => part.K * l)], End = [.. turned.End.Select(r => r * part.J)] });
    }
}

/// <summary>A row of operators Y, one for each letter, and for each word u of Depth letters a column Z(u), for each word t of Tail letters an operator c(t).</summary>
internal sealed record Intertwiner(IReadOnlyDictionary<SiteLetter, Words> Y, IReadOnlyList<IReadOnlyDictionary<int, Words>> Z, IReadOnlyList<Words> C);

/// <summary>
/// The local relation that makes a matrix product with operator entries telescope, and how it closes at the ends. Words are numbered
/// with their first letter as the highest digit. For a word v·u·w·t, with Head letters in v, the relations
/// <code>
///   X(σ)·Z(u τ) = Z(σ u)·Y(τ)        X(u)·X(t)·End = Σ Z(u)·c(t)
/// </code>
/// make its value Σ Start·X(v)·Z(u)·Y(w)·c(t), where the sums are over the intertwiners. That is 0 if Start·X(v)·Z(u) = 0 for each, or under a
/// trace, if Σ c(t)·Start·X(v)·Z(u) = 0 among those that share Y. Shorter words are checked one by one.
/// </summary>
internal sealed record LocalRelation(int Head, int Depth, int Tail, IReadOnlyList<Intertwiner> Intertwiners)
{
    private const int MostWords = 5_000;

    public void Check(Automaton automaton, ChainProblem problem, Quotient quotient)
    {
        var products = new WordProducts(automaton, quotient);
        var (letters, zero) = (products.Letters, problem.Local.Alphabet.Sum([]));
        Unless(Head >= 0 && Depth >= 0 && Tail >= 0 && Math.Pow(letters.Count, Head + Depth + Tail) <= MostWords, "the relation is too wide");
        Unless(Intertwiners.All(one => one.Z.Count == products.Count(Depth) && one.C.Count == products.Count(Tail)), "the relation lacks a word");
        var all = Intertwiners.SelectMany(one => one.Y.Values.Concat(one.Z.SelectMany(column => column.Values))).ToList();
        Unless(all.SelectMany(weight => weight.Terms.Keys).SelectMany(word => word).All(code => zero.Alphabet[code].Reach?.IsBounded != false), "an operator of the relation has no bounded shift");
        Unless(!all.Concat(Intertwiners.SelectMany(one => one.C)).Concat(automaton.Weights).SelectMany(weight => weight.Terms.Values).Any(c => problem.Local.Scalars.Has(c, Positions.Site)), "an operator depends on its site");

        var live = products.Live(Head);
        void Require(IReadOnlyDictionary<int, Words> left, Func<int, IEnumerable<(string, Fraction)>> right, string failure) =>
            Unless(live.All(state => quotient.Reduce(right(state).Concat(left.GetValueOrDefault(state, zero).Terms.Select(term => (term.Key, -term.Value)))).IsZero), failure);
        foreach (var (one, word) in Intertwiners.SelectMany(_ => Enumerable.Range(0, products.Count(Depth + 1)), (one, word) => (one, word)))
        {
            var (first, last) = (letters[word / products.Count(Depth)], letters[word % letters.Count]);
            Require(products.Apply(first, one.Z[word % products.Count(Depth)]), state => one.Z[word / letters.Count].GetValueOrDefault(state, zero).Products(one.Y.GetValueOrDefault(last, zero)), "the local relation fails");
        }

        foreach (var (word, column) in products.Columns(Depth + Tail).Index())
        {
            var (u, t) = Math.DivRem(word, products.Count(Tail));
            Require(column, state => Intertwiners.SelectMany(one => one.Z[u].GetValueOrDefault(state, zero).Products(one.C[t])), "the relation fails at the right end");
        }

        foreach (var (row, u) in products.Rows(Head).SelectMany(_ => Enumerable.Range(0, products.Count(Depth)), (row, u) => (row, u)))
        {
            var ends = Intertwiners.Select(one => (one.Y, one.C, Left: products.Dot(row, one.Z[u]))).Where(one => !one.Left.IsZero).ToList();
            Unless(ends.Count == 0 || (problem.IsTraced && ends.GroupBy(one => one.Y).All(sharing => Enumerable.Range(0, products.Count(Tail))
                .All(t => quotient.Reduce(sharing.SelectMany(one => one.C[t].Products(one.Left))).IsZero))), "the relation fails at the left end");
        }

        var start = products.Rows(0)[0];
        var values = Enumerable.Range(0, Head + Depth + Tail).Where(length => length >= problem.Shortest).SelectMany(products.Columns).Select(column => products.Dot(start, column));
        Unless(values.All(value => value.IsZero || (problem.IsTraced && LadderTrace.IsZero(value, problem))), "it fails on a short chain");
    }
}
