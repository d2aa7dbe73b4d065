using AsepProofs.Proofs.Checking.Ladders;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Rows;

/// <summary>
/// The train argument, for an equation c·A = c′·B between two rows with the sites X and Y. Let Z = First·Second be invertible on each level,
/// and X·Z = Z·Y. Then Z⁻¹·X⋯X·Z = Y⋯Y for every length. So the traces agree if c·twist·Z = c′·Z·twist′. The rows between vectors agree if
/// v = Z·v′ and c·w·Z = c′·w′, which are asked for with one part of Z on each side.
/// </summary>
/// <param name="First">The left part of Z.</param>
/// <param name="Second">Its right part.</param>
/// <param name="Reversed">Whether A is the second row of the equation.</param>
internal sealed record Intertwining(Formula First, Formula Second, bool Reversed) : Rule
{
    public override Reduction Apply(Sequent goal, StepBudget budget)
    {
        var rows = new RowReader(goal.Setting).Read(goal.Difference);
        Unless(rows is [var one, var other] && one.Ladders == other.Ladders, "it is not an equation between two rows");
        var (a, b) = Reversed ? (rows[1], rows[0]) : (rows[0], rows[1]);
        var (setting, sums) = (a.LocalSetting(goal.Setting), new RowSums(goal, budget));
        var (z, premises) = (First * Second, new RowPremises(setting));
        Unless(new LadderPaths(setting).IsInvertibleOnEachLevel(z), "the intertwiner is not known to have an inverse");
        sums.RequireDefined(z * Inverse(z), setting);
        sums.Require(rows, z);
        Sequent[] ends = (a.Closure, b.Closure) switch
        {
            (Closure.Trace x, Closure.Trace y) => [premises.Operators(a.Factor * x.Twist * z, -b.Factor * z * y.Twist)],
            (Closure.Vectors x, Closure.Vectors y) =>
            [
                premises.Kets(Inverse(First) * x.Ket, Second * y.Ket),
                premises.Bras(a.Factor * x.Bra * First, -b.Factor * y.Bra * Inverse(Second)),
            ],
            _ => throw new NoProofException("a trace is compared with a row between vectors"),
        };
        return new([premises.Sites(a.Site * z, z * b.Site), .. ends]);
    }

    public override Assumption Carry(Assumption assumption, Sequent goal) => assumption.OnlyIfAboutContinuity();

    private static Formula Inverse(Formula op) => Formula.Of(1) / op;
}
