using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Builtins;

/// <summary>
/// One thing that a node needs in order to have a value. If its arguments have values and all its requirements are met, it has one.
/// A requirement may hold other calls, such as qp(c, n), which have values wherever the requirements before it are met.
/// </summary>
internal abstract record Requirement
{
    /// <summary>It applies only where this relation between integers holds; if null, everywhere.</summary>
    public Comparison? When { get; init; }

    /// <summary>
    /// Whether a failure makes the call a simple pole, as (q;q)₋₁ is. Then 1/call has the value 0, so a divisor does not need it.
    /// </summary>
    public bool FailsAsPole { get; init; }

    /// <summary>The requirement as a hypothesis, without <see cref="When"/>; null if no relation says it.</summary>
    public Comparison? Statement => this switch
    {
        Integer(var n) => new(new Call("floor", [n]), Relation.Equal, n),
        Real(var x) => new(new Call("conj", [x]), Relation.Equal, x),
        NotZero(var x) => new(x, Relation.NotEqual, Formula.Of(0)),
        BelowOne(var z) => new(new Call("abs", [z]), Relation.Less, Formula.Of(1)),
        OffCut(var z) => new(new Call("abs", [z]) + z, Relation.NotEqual, Formula.Of(0)),
        Holds(var relation) => relation,
        _ => null,
    };

    public static Requirement AtLeast(Formula n, int least) => new Holds(new(n, Relation.GreaterOrEqual, Formula.Of(least)));

    public static Requirement AtMost(Formula n, Formula most) => new Holds(new(n, Relation.LessOrEqual, most));

    public static Comparison IsNegative(Formula n) => new(n, Relation.Less, Formula.Of(0));

    public static Comparison Exceeds(Formula n, int bound) => new(n, Relation.Greater, Formula.Of(bound));

    /// <summary>All the requirements of some alternative. A single alternative stands for itself.</summary>
    public static IReadOnlyList<Requirement> OneOf(params IReadOnlyList<IReadOnlyList<Requirement>> alternatives) =>
        alternatives is [var only] ? only : [new Either(alternatives)];

    public sealed record Integer(Formula Number) : Requirement;

    public sealed record Real(Formula Number) : Requirement;

    /// <summary>A number is not 0.</summary>
    public sealed record NotZero(Formula Number) : Requirement;

    /// <summary>A number is below 1 in modulus.</summary>
    public sealed record BelowOne(Formula Number) : Requirement;

    /// <summary>
    /// A number is not real and at most 0. On that cut the call has its principal value, so it needs this only to be continuous.
    /// </summary>
    public sealed record OffCut(Formula Number) : Requirement;

    /// <summary>A number is not 0, or a matrix or an operator has an inverse.</summary>
    public sealed record Invertible(Formula Operand) : Requirement;

    /// <summary>A relation, most often an order between integers.</summary>
    public sealed record Holds(Comparison Condition) : Requirement;

    /// <summary>A matrix has so many rows and columns that this entry exists.</summary>
    public sealed record HasEntry(Formula Matrix, Formula Row, Formula Column) : Requirement;

    /// <summary>An infinite sum, product or trace converges, or a limit or an expansion exists. No formula in the arguments says when.</summary>
    public sealed record Converges(Formula Call) : Requirement;

    /// <summary>All the requirements of at least one alternative. The plainest comes first.</summary>
    public sealed record Either(IReadOnlyList<IReadOnlyList<Requirement>> Alternatives) : Requirement;
}
