using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Rows;

/// <summary>A block of the auxiliary space: K takes a state to the block's own ladders, and J takes it back.</summary>
/// <param name="J">The map into the whole space.</param>
/// <param name="K">The map out of it.</param>
internal sealed record Block(Formula J, Formula K)
{
    /// <summary>The other blocks b for which K·X·J_b need not be 0.</summary>
    public IReadOnlyList<int> LeadsTo { get; init; } = [];

    /// <summary>Between vectors: whether K·v = 0.</summary>
    public bool HasNoKet { get; init; }

    /// <summary>Between vectors: whether w·J = 0.</summary>
    public bool HasNoBra { get; init; }
}

/// <summary>
/// A block-triangular row is the sum of the rows of its diagonal blocks. The first row of the equation is the whole, and the others belong
/// to the first blocks in turn. With Σ J·K = 1 between any two sites and at both ends, the whole is a sum over paths through the blocks. No
/// path returns to a block that it has left. The closure is 0 on each path that changes its block, or whose block has no row. What remains
/// of each block has the site K·X·J, and the closure K·twist·J, or w·J and K·v.
/// </summary>
internal sealed record Blocks(IReadOnlyList<Block> Parts) : Rule
{
    private static readonly Formula Zero = Formula.Of(0);

    /// <summary>The blocks that the links lead to from one block, in one step or more.</summary>
    public HashSet<int> Reach(int from)
    {
        var reached = new HashSet<int>();
        for (var pending = new Stack<int>([from]); pending.TryPop(out var block);)
        {
            Parts[block].LeadsTo.Where(reached.Add).ToList().ForEach(pending.Push);
        }

        return reached;
    }

    public override Reduction Apply(Sequent goal, StepBudget budget)
    {
        var rows = new RowReader(goal.Setting).Read(goal.Difference);
        var (whole, pieces, all) = (rows[0], rows[1..], Enumerable.Range(0, Parts.Count).ToList());
        Unless(pieces.Count <= Parts.Count && rows.TrueForAll(row => row.Ladders == whole.Ladders), "a row has no block");
        Unless(Parts.All(part => part.LeadsTo.All(all.Contains)) && all.TrueForAll(a => !Reach(a).Contains(a)), "the blocks are not triangular");
        var (setting, sums) = (whole.LocalSetting(goal.Setting), new RowSums(goal, budget));
        var maps = Parts.SelectMany(part => (Formula[])[part.J, part.K]).ToList();
        Unless(maps.TrueForAll(map => !map.Nodes().Any(node => node is ListOf)), "a map is a matrix");
        maps.ForEach(map => sums.RequireBanded(map, setting));
        sums.Require(rows, maps);

        var premises = new RowPremises(setting);
        var unlinked = all.SelectMany(a => all.Where(b => b != a && !Parts[a].LeadsTo.Contains(b)), (a, b) => premises.Operators(Between(a, whole.Site, b), Zero));
        var idlePaths = all.SelectMany(a => a < pieces.Count ? Reach(a) : Reach(a).Append(a), (first, last) => (first, last)).ToList();
        return new(
        [
            premises.Operators(Parts.Aggregate(Zero, (sum, part) => sum + part.J * part.K), Formula.Of(1)),
            .. pieces.Select((piece, a) => premises.Sites(Between(a, whole.Site, a), piece.Site)),
            .. unlinked,
            .. whole.Closure is Closure.Trace ? OfTrace(whole, pieces, idlePaths, premises) : OfVectors(whole, pieces, idlePaths, premises),
        ]);
    }

    public override Assumption Carry(Assumption assumption, Sequent goal) => assumption.OnlyIfAboutContinuity();

    public Formula Between(int a, Formula op, int b) => Parts[a].K * op * Parts[b].J;

    private IEnumerable<Sequent> OfTrace(Row whole, List<Row> pieces, List<(int First, int Last)> idlePaths, RowPremises premises)
    {
        Formula Twist(Row row) => (row.Closure as Closure.Trace)?.Twist ?? throw new NoProofException("a trace is compared with a row between vectors");
        return pieces.Select((piece, a) => premises.Operators(whole.Factor * Between(a, Twist(whole), a), -piece.Factor * Twist(piece)))
            .Concat(idlePaths.Select(path => premises.Operators(Between(path.Last, Twist(whole), path.First), Zero)));
    }

    private IEnumerable<Sequent> OfVectors(Row whole, List<Row> pieces, List<(int First, int Last)> idlePaths, RowPremises premises)
    {
        Closure.Vectors Ends(Row row) => row.Closure as Closure.Vectors ?? throw new NoProofException("a trace is compared with a row between vectors");
        Unless(idlePaths.TrueForAll(path => Parts[path.First].HasNoBra || Parts[path.Last].HasNoKet), "a path between the blocks may count");
        var (w, v) = Ends(whole);
        return
        [
            .. pieces.Select((piece, a) => premises.Kets(Parts[a].K * v, Ends(piece).Ket)),
            .. pieces.Select((piece, a) => premises.Bras(whole.Factor * w * Parts[a].J, -piece.Factor * Ends(piece).Bra)),
            .. Parts.Where(part => part.HasNoKet).Select(part => premises.Kets(part.K * v, Zero)),
            .. Parts.Where(part => part.HasNoBra).Select(part => premises.Bras(w * part.J, Zero)),
        ];
    }
}
