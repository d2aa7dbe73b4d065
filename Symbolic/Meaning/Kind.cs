using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Meaning;

/// <summary>Where a scalar, or every entry of a matrix or list, is known to lie. Each includes those before it.</summary>
internal enum Element
{
    Integer,
    Real,
    Complex,
    Operator,
}

/// <summary>What a formula stands for, as far as that shows without evaluating it.</summary>
/// <param name="Element">Where it lies, or its entries do.</param>
internal abstract record Kind(Element Element)
{
    public static Kind Integer { get; } = new Scalar(Element.Integer);

    public static Kind Real { get; } = new Scalar(Element.Real);

    public static Kind Complex { get; } = new Scalar(Element.Complex);

    public static Kind Operator { get; } = new Scalar(Element.Operator);

    /// <summary>The operators and matrices of whose logarithms it is a linear combination.</summary>
    public IReadOnlyList<Formula> Logarithms { get; init; } = [];

    public bool IsInteger => this is Scalar(Element.Integer);

    public bool IsOperator => this is Scalar(Element.Operator);

    /// <summary>The kind in a message, as in "a 2×2 matrix".</summary>
    public string Name => this switch
    {
        Scalar(Element.Integer) => "an integer",
        Scalar(Element.Operator) => "an operator",
        Scalar => "a number",
        Grid({ } rows, { } columns, _) => $"a {Dimensions.Spell(rows)}×{Dimensions.Spell(columns)} matrix",
        Grid => "a matrix",
        List => "a list",
        _ => "infinite",
    };

    public static Element Widest(Element a, Element b) => a > b ? a : b;

    /// <summary>The same shape, with entries in a set that is at least this wide.</summary>
    public Kind Widened(Element least) => Element >= least ? this : this with { Element = least };

    /// <summary>A number or an operator.</summary>
    public sealed record Scalar(Element Element) : Kind(Element);

    /// <summary>A matrix. Its sizes are formulas in the integer variables, or null where they are not known.</summary>
    public sealed record Grid(Formula? Rows, Formula? Columns, Element Element) : Kind(Element)
    {
        /// <summary>Whether its outer index may be an <see cref="AuxiliarySpace"/>, so that it also fits smaller matrices.</summary>
        public bool MayHaveAuxiliary { get; init; }

        /// <summary>The size of that space, if it is known.</summary>
        public Formula? Auxiliary { get; init; }
    }

    public sealed record List(Formula? Length, Element Element) : Kind(Element);

    /// <summary><c>inf</c> or <c>-inf</c>.</summary>
    public sealed record Infinity() : Kind(Element.Integer);
}
