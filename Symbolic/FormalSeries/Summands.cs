using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.FormalSeries;

/// <summary>The q-series built-ins written out as sums and products of q-Pochhammer symbols.</summary>
internal static class Summands
{
    /// <summary>A call such as one of <c>phi</c>, <c>qbinom</c> or <c>sin</c> by its definition; null if it has none.</summary>
    public static Formula? WriteOut(Formula formula) => Library.Standard.Definition(formula);

    /// <summary>exp(factor·Σ c·log v) as Π v^(factor·c); null if the exponent is no such sum.</summary>
    public static Formula? AsPowers(Formula exponent, Formula factor) => exponent switch
    {
        Call("log", [var v]) => v.Pow(factor),
        Negation negation => AsPowers(negation.Operand, -factor),
        Binary(Operation.Add, var a, var b) when (AsPowers(a, factor), AsPowers(b, factor)) is ({ } x, { } y) => x * y,
        Binary(Operation.Subtract, var a, var b) => AsPowers(a + -b, factor),
        Binary(Operation.Multiply, var a, var b) => AsPowers(b, factor * a) ?? AsPowers(a, factor * b),
        _ => null,
    };

    public static bool MayBeInfinite(Formula formula) => formula.Nodes().Any(node => node.Is(Traits.Infinite));

    /// <summary>A part of a formula that was written out, for a message.</summary>
    public static string Spell(Formula part) => $"{part}".Replace("#", "", StringComparison.Ordinal);
}
