using AsepProofs.Proofs.Checking.Ladders;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Rows;

/// <summary>The local statements that the rules for rows leave. None of them mentions the chain.</summary>
internal sealed class RowPremises(Setting setting)
{
    public Sequent Operators(Formula left, Formula right) => new(new(left, Relation.Equal, right), setting);

    /// <summary>An equation between matrices of one shape, so that no single operator stands for a multiple of the identity.</summary>
    public Sequent Sites(Formula left, Formula right)
    {
        var (x, y) = (MatrixEntries.Of(left, setting), MatrixEntries.Of(right, setting));
        Unless(x.Length == y.Length && x[0].Length == y[0].Length, "the sites of the rows differ in shape");
        return Operators(left, right);
    }

    /// <summary>Two operators agree on the lowest state, component by component.</summary>
    public Sequent Kets(Formula left, Formula right) => Components(isKet: true, left, right);

    public Sequent Bras(Formula left, Formula right) => Components(isKet: false, left, right);

    private Sequent Components(bool isKet, Formula left, Formula right)
    {
        var (sides, inner) = LadderPaths.Components(setting, isKet, left, right);
        return new(new(sides[0], Relation.Equal, sides[1]), inner);
    }
}
