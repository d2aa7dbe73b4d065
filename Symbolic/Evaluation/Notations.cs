using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Meaning;

namespace AsepProofs.Symbolic.Evaluation;

/// <summary>Notation that stands for a formula in the other built-ins.</summary>
internal static class Notations
{
    private static readonly Formula One = Formula.Of(1);
    private static readonly Formula Two = Formula.Of(2);

    /// <summary>
    /// A resolved formula without any such notation. The resolver leaves <c>sin</c> and <c>cos</c>, since their values at a real
    /// point would no longer be seen to be real.
    /// </summary>
    public static Formula WriteOut(Formula formula) =>
        formula.Rewrite(node => (node.Is(Traits.Elementary) ? Library.Standard.Definition(node) : null) ?? WriteOut(node, Library.Standard));

    /// <summary>What one node stands for, or the node itself if it is no notation.</summary>
    public static Formula WriteOut(Formula node, Library library) => node switch
    {
        Binary(Operation.Power, var x, var n) =>
            n.Rewrite(SmallBinomial) is var polynomial && !ReferenceEquals(polynomial, n) ? x.Pow(polynomial) : node,
        _ => library.Of(node) is { StandsFor: { } formula } builtin ? formula(new(builtin.Signature, node)) ?? node : node,
    };

    /// <summary>The value of a built-in that is always written out.</summary>
    public static Value<T> ValueOf<T>(Arguments<T> arguments) where T : IRing<T> =>
        arguments.Evaluator.Evaluate(WriteOut(arguments.Call, arguments.Evaluator.Library));

    /// <summary>The kind of a built-in that is always written out.</summary>
    public static Kind KindOf(KindArguments arguments) => arguments.Checker.Check(WriteOut(arguments.Call, arguments.Checker.Library));

    /// <summary>In an exponent, binom(n, 2) is the polynomial that bounds on tails and the provers can read.</summary>
    private static Formula SmallBinomial(Formula node) => node switch
    {
        Call("binom", [var n, Number { Value: var k }]) when k == 2 => n * (n - One) / Two,
        Call("binom", [var n, Number { Value: var k }]) when k == 3 => n * (n - One) * (n - Two) / Formula.Of(6),
        _ => node,
    };
}
