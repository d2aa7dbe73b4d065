using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Operators;

namespace AsepProofs.Proofs.Derivations;

/// <summary>The steps for chains of every length.</summary>
internal abstract partial record Step
{
    /// <summary>The difference of the sides is a matrix product, which a relation on one site shows to be 0.</summary>
    /// <param name="Parts">One for each entry on the auxiliary space 0.</param>
    /// <param name="Instances">The theorems about operators that it may use.</param>
    /// <param name="Hints">The operators that were read with the goal.</param>
    /// <param name="Completion">The steps that make rules of the relations.</param>
    public sealed record Chain(
        IReadOnlyList<ChainPart> Parts, IReadOnlyList<Citation> Instances, IReadOnlyList<Formula> Hints, IReadOnlyList<CompletionStep?> Completion)
        : Step("chain")
    {
        /// <summary>The name for the site on which a weight stands.</summary>
        public string Site { get; init; } = "p";

        /// <summary>The integers that name a site. Each is one bit of a letter's marks.</summary>
        public IReadOnlyList<string> Marks { get; init; } = [];

        /// <summary>How many ladders are traced over. The third and the fourth have the bands band3 and band4.</summary>
        public int Traced { get; init; }

        /// <summary>Whether it is shown also for lengths that the conditions exclude.</summary>
        public bool AnyLength { get; init; }

        public override IEnumerable<(string, object?)> Fields =>
        [
            ("parts", Parts), ("instances", Instances), ("hints", Hints), ("completion", Cofactors.Describe(Completion)),
            ("site", Site), ("marks", Marks), ("traced", Traced), ("anyLength", AnyLength),
        ];

        public override IEnumerable<Citation> Citations => Instances;
    }

    /// <summary>
    /// The train argument with Z = First·Second, from the first row to the second or reversed. The premises are X·Z = Z·Y on one site, and
    /// then the twist, or the components of the kets and of the bras.
    /// </summary>
    public sealed record Intertwining(Formula First, Formula Second, bool Reversed) : Step("intertwining")
    {
        public IReadOnlyList<RowForm> Rows { get; init; } = [];

        public override IEnumerable<(string, object?)> Fields => [("first", First), ("second", Second), ("reversed", Reversed), ("rows", Rows)];
    }

    /// <summary>
    /// The first row is block-triangular, and the others are its diagonal blocks. The premises are Σ J·K = 1, the site of each block that
    /// has a row, the blocks that are 0, and then the twists or the vectors.
    /// </summary>
    public sealed record Blocks(IReadOnlyList<BlockMaps> Parts) : Step("blocks")
    {
        public IReadOnlyList<RowForm> Rows { get; init; } = [];

        public override IEnumerable<(string, object?)> Fields => [("blocks", Parts), ("rows", Rows)];
    }

    /// <summary>A row is the sum over n of rows on the states up to n + L. The premises are its reach, its cut site, and its two ends.</summary>
    public sealed record CutOff() : Step("cut-off");

    /// <summary>A sum of Laurent terms is the function itself, which the first premise has. The others say that further terms are 0.</summary>
    public sealed record LaurentPolynomial() : Step("Laurent polynomial");

    /// <summary>Two functions differ by a remainder whose order is above the terms that are summed.</summary>
    public sealed record SameTerms(Formula Remainder) : Step("same terms")
    {
        public override IEnumerable<(string, object?)> Fields => [("remainder", Remainder)];
    }

    /// <summary>In deriv(x, p, log(A)), the first premise has Other for A. The second is (1 + (x − p)²·Correction)·A = Other.</summary>
    public sealed record SecondOrder(Formula Derivative, Formula Correction, Formula Other) : Step("second order")
    {
        public override IEnumerable<(string, object?)> Fields => [("derivative", Derivative), ("correction", Correction), ("other", Other)];
    }
}

/// <summary>Factor·Tr(Twist·Site⊗…⊗Site), or Factor·⟨0|Bra·Site⊗…⊗Site·Ket|0⟩. The rows of a step add up to the difference of its sides.</summary>
internal sealed record RowForm(Formula Factor, Formula Site, Formula? Twist, Formula? Bra, Formula? Ket) : IDatum
{
    public IEnumerable<(string, object?)> Fields => [("factor", Factor), ("site", Site), ("twist", Twist), ("bra", Bra), ("ket", Ket)];
}

/// <summary>K takes a state to a block and J takes it back. A site leads from it only to itself and to the blocks named.</summary>
internal sealed record BlockMaps(Formula J, Formula K, IReadOnlyList<int> LeadsTo, bool HasNoKet, bool HasNoBra) : IDatum
{
    public IEnumerable<(string, object?)> Fields => [("J", J), ("K", K), ("leadsTo", LeadsTo), ("hasNoKet", HasNoKet), ("hasNoBra", HasNoBra)];
}
