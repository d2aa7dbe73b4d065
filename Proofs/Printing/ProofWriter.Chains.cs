using AsepProofs.Proofs.Derivations;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Printing.Prose;

namespace AsepProofs.Proofs.Printing;

/// <summary>The steps for rows on ladders, and for expansions of chains.</summary>
internal sealed partial class ProofWriter
{
    private static readonly Symbol L = new("L");

    private Symbol Intertwiner => new(shorthand.Named("Z"));

    /// <summary>Null if the step is not about chains.</summary>
    private List<Passage>? ChainSteps(Derivation proof)
    {
        var (premises, next) = (proof.Premises, proof.Premises.ElementAtOrDefault(0)!);
        return proof.Step switch
        {
            Step.Chain chain => [.. chain.Instances.DistinctBy(one => one.Equation).Select(Cite), .. new MatrixProductWriter(chain, prose, shorthand).Steps()],
            Step.Intertwining intertwining => Intertwining(intertwining, premises),
            Step.Blocks blocks => Blocks(blocks, premises),
            Step.CutOff =>
            [
                Say($"The left side is a sum over the paths of a ladder. Take those that start from one state, which is the index on the right."),
                Claim($"A site raises the ladder by at most one state:", next),
                Claim($"So no path goes more than {L} states higher, and the site may be cut off there:", premises[1]),
                .. premises.Skip(2).Select(end => Claim($"The ends are those of these paths:", end)),
            ],
            Step.LaurentPolynomial =>
            [
                Say($"The function is a matrix product whose sites are polynomials in its variable and the inverse of that. This bounds its powers."),
                .. premises.Skip(1).Select(term => Claim($"A power within those bounds, but outside the sum, does not occur:", term)),
                .. Leaving($"So the sum is the function itself:", next),
            ],
            Step.SameTerms(var remainder) =>
                Leaving($"The functions differ by {remainder}. By the orders of its sites and ends, that has none of the terms which are summed:", next),
            Step.SecondOrder =>
            [
                Claim($"The argument of the logarithm agrees with a simpler one up to the second order at the point:", premises[1]),
                .. Leaving($"So the two have the same logarithmic derivative there:", next),
            ],
            _ => null,
        };
    }

    private Passage Rows(IReadOnlyList<RowForm> rows)
    {
        Formula Closed(RowForm row)
        {
            var sites = new Binder("tensor", Rewriting.Unused("i", row.Site).Name, [One, L], row.Site);
            return row.Twist is { } twist
                ? new Call("laddertrace", [twist * sites])
                : new Call("element", [row.Bra! * sites * row.Ket!, new ListOf([Zero]), new ListOf([Zero])]);
        }

        return Say($"The difference of the sides is the sum of these rows, each taken over all its ladders from the lowest state:") with
        {
            Displays = [.. rows.Select(row => Alone(row.Factor * Closed(row)))],
        };
    }

    private List<Passage> Intertwining(Step.Intertwining step, IReadOnlyList<Derivation> premises) =>
    [
        Rows(step.Rows),
        Say($"This operator keeps the total level, and on each level it is triangular with no 0 on the diagonal:", Equal(Intertwiner, step.First * step.Second)),
        Claim($"It takes the site of one row to that of the other:", premises[0]),
        .. premises.Count == 2
            ? [Claim($"It does the same for the twists:", premises[1])]
            : (Passage[])[Claim($"It takes one ket to the other, component by component:", premises[1]), Claim($"It does the same for the bras:", premises[2])],
        Say($"So {Intertwiner} passes through all the sites, and the two rows cancel for every {L}."),
    ];

    private List<Passage> Blocks(Step.Blocks step, IReadOnlyList<Derivation> premises)
    {
        var (j, k, kept) = (shorthand.Named("J"), shorthand.Named("K"), step.Rows.Count - 1);
        var maps = step.Parts.SelectMany((part, i) => (Comparison[])[Equal(At(j, Formula.Of(i + 1)), part.J), Equal(At(k, Formula.Of(i + 1)), part.K)]);
        var unlinked = step.Parts.Sum(part => step.Parts.Count - 1 - part.LeadsTo.Count);
        var links = step.Parts.Index().Where(part => part.Item.LeadsTo.Count > 0)
            .Select(FormattableString (part) => $"from block {part.Index + 1} to {part.Item.LeadsTo.Select(b => b + 1)}").ToList();
        return
        [
            Rows(step.Rows),
            Say($"Cut the ladders of the first row into {step.Parts.Count} blocks. These maps lead out of a block and into it:", maps),
            Claim($"The blocks cover the whole space:", premises[0]),
            .. premises.Skip(1).Take(kept).Select((site, i) => Claim($"On block {i + 1}, the site is that of row {i + 2}:", site)),
            .. premises.Skip(1 + kept).Take(unlinked).Select(zero => Claim($"One part of the site between two blocks is 0:", zero)),
            links.Count == 0 ? Say($"So a site never changes the block.") : Say($"So a site changes the block only {links}, and no path returns."),
            .. premises.Skip(1 + kept + unlinked).Select(end => Claim($"The ends of the row split in the same way:", end)),
            Say($"Only the paths that stay in one block count, and they give the other rows. That holds for every {L}."),
        ];
    }
}
