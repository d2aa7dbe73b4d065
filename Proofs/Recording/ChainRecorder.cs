using AsepProofs.Proofs.Checking.Algebra;
using AsepProofs.Proofs.Checking.Chains;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Recording;

/// <summary>A certificate for a chain as data, with the matrix product that the checker has before and after each restriction.</summary>
internal sealed class ChainRecorder(ByChain rule, Names names)
{
    private readonly ChainProblem problem = rule.Problem;
    private readonly Quotient quotient = new(rule.Problem.Local.Alphabet, rule.Problem.Relations, rule.Derivation, rule.Problem.Formal);

    private Alphabet Alphabet => problem.Local.Alphabet;

    public Step.Chain Record(List<Citation> instances) =>
        new([.. problem.Differences.Zip(rule.Certificates, Of)], instances, [.. problem.WrittenHints.Select(names.Of)], rule.Derivation.Steps)
        {
            Site = names.Of(Positions.Site),
            Marks = [.. problem.Marks.Select(names.Of)],
            Traced = problem.Closed,
            AnyLength = problem.IsOfAnyLength,
        };

    private ChainPart Of(Automaton difference, ChainCertificate certificate)
    {
        var automaton = certificate.Rotations.Aggregate(difference, (rest, rotation) => rotation.Rotate(rest, problem, quotient)).Map(quotient.Reduce);
        var (whole, restrictions) = (Of(automaton), new List<Restriction>());
        foreach (var subspace in certificate.Subspaces)
        {
            automaton = subspace.Restrict(automaton, problem);
            var rows = subspace.Basis.Select(row => row.Row.Select(entry => KeyValuePair.Create(entry.Key, Alphabet.Word("", entry.Value))));
            restrictions.Add(new([.. subspace.Basis.Select(row => row.Pivot)], Entries(rows), subspace.FromRight, Of(automaton)));
        }

        var rotations = certificate.Rotations.Select(rotation =>
            new Partition(rotation.State, [.. rotation.Parts.Select(part => Of(part.J))], [.. rotation.Parts.Select(part => Of(part.K))]));
        return new([.. rotations], whole, restrictions, certificate.Relation is { } relation ? Of(relation, automaton) : null);
    }

    private Telescope Of(LocalRelation relation, Automaton automaton)
    {
        Strand Strand(Intertwiner one) =>
            new([.. automaton.Letters.Select(letter => Of(one.Y.GetValueOrDefault(letter, Alphabet.Sum([]))))], Entries(one.Z), [.. one.C.Select(Of)]);
        return new(relation.Head, relation.Depth, relation.Tail, [.. relation.Intertwiners.Select(Strand)]);
    }

    private MatrixProduct Of(Automaton automaton)
    {
        var edges = automaton.Edges.OrderBy(edge => (edge.From, edge.To)).ToLookup(edge => edge.Letter, edge => new Entry(edge.From, edge.To, Of(edge.Weight)));
        List<Entry> Vector(IReadOnlyList<Words> weights) => Entries([weights.Select((weight, i) => KeyValuePair.Create(i, weight))]);
        var sites = automaton.Letters.Select(letter => new SiteMatrix(new(letter.Row, letter.Column, letter.Marks, letter.Care), [.. edges[letter]]));
        return new(automaton.States, Vector(automaton.Start), [.. sites], Vector(automaton.End));
    }

    private List<Entry> Entries(IEnumerable<IEnumerable<KeyValuePair<int, Words>>> rows) =>
    [
        .. rows.SelectMany((row, i) => row.Where(entry => !entry.Value.IsZero).OrderBy(entry => entry.Key).Select(entry => new Entry(i, entry.Key, Of(entry.Value)))),
    ];

    private Formula Of(Words x) => names.Of(Alphabet.Write(x));
}
