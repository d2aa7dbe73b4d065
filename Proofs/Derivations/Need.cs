using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Derivations;

/// <summary>What a part of a formula needs in order to exist, named by the reason for which it has it.</summary>
internal enum NeedKind
{
    /// <summary>A number is divided by. At no integer point is it 0 for all parameters.</summary>
    Divisor,

    /// <summary>A series converges absolutely, by the ratio of its terms.</summary>
    Series,

    /// <summary>An infinite product converges, since its base is below 1.</summary>
    Product,

    /// <summary>A sum over a ladder is a formal series: each coefficient is a finite sum.</summary>
    FormalSum,

    /// <summary>A function has no pole at the point of a limit or derivative.</summary>
    Limit,

    /// <summary>The argument of a root or a logarithm is off the cut, at the point of a limit.</summary>
    Branch,

    /// <summary>A matrix of fixed size has an inverse, by its determinant.</summary>
    Determinant,

    /// <summary>A matrix is triangular, or a series whose first term is, and has no 0 on its diagonal.</summary>
    Triangular,

    /// <summary>A matrix has the inverse that the proof supplies.</summary>
    Inverse,
}

/// <summary>One thing that a side needs.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Part">The part of the formula that needs it.</param>
/// <param name="Evidence">The determinant, the product of the diagonal, the inverse or the variable of the series, where there is one.</param>
internal sealed record Need(NeedKind Kind, Formula Part, Formula? Evidence = null) : IDatum
{
    public IEnumerable<(string, object?)> Fields => [("kind", $"{Kind}"), ("part", Part), ("evidence", Evidence)];
}

/// <summary>Matrix·Other is the number Scale, so the finite matrix has an inverse where that is not 0.</summary>
internal sealed record Inverse(Formula Matrix, Formula Other, Formula Scale) : IDatum
{
    public IEnumerable<(string, object?)> Fields => [("matrix", Matrix), ("other", Other), ("scale", Scale)];
}
