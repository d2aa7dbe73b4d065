using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Symbolic.Syntaxes.Tidy;

namespace AsepProofs.Identities.Problems;

/// <summary>A formula as Slope·x + Offset, where neither part holds x.</summary>
internal sealed record LinearParts(Formula Slope, Formula Offset)
{
    /// <summary>Null unless the formula is written as a linear function of the name.</summary>
    public static LinearParts? Of(Formula formula, string name) => formula switch
    {
        _ when !formula.FreeNames().Contains(name) => new(Zero, formula),
        Symbol => new(One, Zero),
        Negation negation => Of(negation.Operand, name)?.Map(Negated),
        Binary(Operation.Add, var a, var b) when (Of(a, name), Of(b, name)) is ({ } x, { } y) => new(Plus(x.Slope, y.Slope), Plus(x.Offset, y.Offset)),
        Binary(Operation.Subtract, var a, var b) => Of(a + -b, name),
        Binary(Operation.Multiply, var a, var b) when !a.FreeNames().Contains(name) => Of(b, name)?.Map(part => Times(a, part)),
        Binary(Operation.Multiply, var a, var b) when !b.FreeNames().Contains(name) => Of(a, name)?.Map(part => Times(part, b)),
        Binary(Operation.Divide, var a, var b) when !b.FreeNames().Contains(name) => Of(a, name)?.Map(part => Over(part, b)),
        _ => null,
    };

    /// <summary>The x at which it is 0, if the slope is not.</summary>
    public Formula Root => Offset.Equals(Zero) ? Zero
        : Slope is Binary(Operation.Divide, var above, var below) ? Over(Times(Negated(Offset), below), above)
        : Over(Negated(Offset), Slope);

    /// <summary>The same equation Slope·x + Offset = 0, with no minus sign in front of the slope.</summary>
    public LinearParts Positive() => Terms(Slope)[0].IsNegative ? Map(Negated) : this;

    private LinearParts Map(Func<Formula, Formula> map) => new(Slope.Equals(Zero) ? Zero : map(Slope), Offset.Equals(Zero) ? Zero : map(Offset));
}
