using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Algebra;
using AsepProofs.Proofs.Checking.Chains;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Replaying;

/// <summary>The certificate for a chain that a derivation holds.</summary>
internal sealed class ChainReplay(Step.Chain step, ChainProblem problem)
{
    private readonly ILookup<Formula, char> letters = problem.Local.Alphabet.Letters.ToLookup(letter => letter.Value.Formula.Canonical(), letter => letter.Key);

    /// <summary>A weight is written in the variables of the chain, which may be the claim's own shifted by a constant.</summary>
    private readonly ReadingScope scope = problem.Scope.Integers.Values.SelectMany(form => form.Variables)
        .Aggregate(problem.Scope, (rest, variable) => rest.Bind(variable[LinearForm.Index.Length..], LinearForm.Of(variable)))
        .Bind(step.Site, LinearForm.Of(Positions.Site));

    public ByChain Rule() => new(problem, [.. step.Parts.Select(Of)], new(new Dictionary<char, int>(), step.Completion));

    private ChainCertificate Of(ChainPart part)
    {
        var sites = (part.Restrictions.Count == 0 ? part.Product : part.Restrictions[^1].Result).Sites;

        // Solutions cancel round a trace only if they have one and the same Y.
        var rows = (part.Relation?.Strands ?? []).Select(strand => new ListOf(strand.Y)).Distinct()
            .ToDictionary(y => y, y => sites.Zip(y.Children).ToDictionary(one => Of(one.First.Letter), one => Of(one.Second)));
        Intertwiner Strand(Strand strand) => new(
            rows[new(strand.Y)],
            [.. Enumerable.Range(0, (int)Math.Pow(sites.Count, part.Relation.Depth)).Select(word => Row(strand.Z, word, Of))],
            [.. strand.C.Select(Of)]);
        return new(
            [.. part.Rotations.Select(one => new Rotation(one.State, [.. one.J.Zip(one.K, (j, k) => (Of(j), Of(k)))]))],
            [.. part.Restrictions.Select(one => new Subspace([.. one.Pivots.Select((pivot, i) => (pivot, Row(one.Z, i, Number)))], one.FromRight))],
            part.Relation is var (head, depth, tail, strands) ? new(head, depth, tail, [.. strands.Select(Strand)]) : null);
    }

    private static SiteLetter Of(SiteEntry entry) => new(entry.Row, entry.Column, entry.Marks, entry.Care);

    private static Dictionary<int, T> Row<T>(IEnumerable<Entry> matrix, int row, Func<Formula, T> read) =>
        matrix.Where(entry => entry.Row == row).ToDictionary(entry => entry.Column, entry => read(entry.Value));

    private Fraction Number(Formula x) => problem.Local.Number(x, scope);

    private Words Of(Formula x) => x switch
    {
        _ when letters[x.Canonical()].ToList() is [var code, ..] => problem.Local.Alphabet.Word($"{code}"),
        _ when !x.Nodes().Any(node => node is Binder { Name: ['b', 'a', 'n', 'd', ..] } || letters.Contains(node)) => problem.Local.Alphabet.Word("", Number(x)),
        Negation negation => -Of(negation.Operand),
        Binary(Operation.Add, var a, var b) => Of(a) + Of(b),
        Binary(Operation.Subtract, var a, var b) => Of(a) - Of(b),
        Binary(Operation.Multiply, var a, var b) => Of(a) * Of(b),
        _ => throw new NoProofException($"{x.Abridged()} is no sum of words"),
    };
}
