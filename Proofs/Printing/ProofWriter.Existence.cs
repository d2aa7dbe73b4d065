using AsepProofs.Proofs.Derivations;

namespace AsepProofs.Proofs.Printing;

/// <summary>Why the sides of a theorem exist.</summary>
internal sealed partial class ProofWriter
{
    /// <summary>Nothing is said of a formula that needs no more than its divisors.</summary>
    private List<Passage> Existence(Step.Existence step, Derivation proof)
    {
        List<Passage> reasons =
        [
            .. step.Needs.Where(need => need.Kind is not (NeedKind.Divisor or NeedKind.Product)).Select(Reason),
            .. proof.Premises.Skip(1).Select(premise => Claim($"That rests on this equation:", premise)),
        ];
        if (reasons.Count == 0)
        {
            return [];
        }

        var hypotheses = proof.Statement.Hypotheses;
        var heading = hypotheses.Count == 0 ? Say($"Both sides exist:") : Say($"Given {hypotheses}, both sides exist:");
        return [heading with { Inner = reasons }];
    }

    private Passage Reason(Need need) => need switch
    {
        (NeedKind.Series, var series, _) => Say($"The series {series} converges absolutely, by the ratio of its terms."),
        (NeedKind.FormalSum, var sum, null) => Say($"In {sum}, every sum over the states of a ladder is finite."),
        (NeedKind.FormalSum, var sum, var z) => Say($"In {sum}, each power of {z} comes from finitely many states. It is a formal series in {z}."),
        (NeedKind.Limit, var limit, _) => Say($"In {limit}, the function has no pole at the point."),
        (NeedKind.Branch, var argument, _) => Say($"The root or logarithm is analytic, since {argument} is off its cut."),
        (NeedKind.Determinant, var matrix, var determinant) => Say($"The matrix {matrix} has an inverse, since its determinant is {determinant}."),
        (NeedKind.Triangular, var matrix, var diagonal) =>
            Say($"There is an inverse of {matrix}. Its first term is triangular, and each entry on that diagonal is a product of factors of {diagonal}."),
        (_, var matrix, var other) => Say($"The finite matrix {matrix} has an inverse, which is {other}."),
    };
}
