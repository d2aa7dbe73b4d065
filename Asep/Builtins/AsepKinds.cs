using AsepProofs.Symbolic.Chains;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Meaning;

namespace AsepProofs.Asep.Builtins;

/// <summary>The kinds that several of the ASEP's built-ins share.</summary>
internal static class AsepKinds
{
    private static readonly Formula Two = Formula.Of(2);

    public static Kind Operator(KindArguments arguments) => arguments.OfScalars().Widened(Element.Operator);

    public static Kind OnSite(KindArguments arguments) => Square(Two, arguments.ScalarsExcept());

    public static Kind CutLax(KindArguments arguments) => Square(Two * arguments.Index("k"), arguments.ScalarsExcept());

    public static Kind OnChain(KindArguments arguments) => TwoStateChain.KindOf(arguments, arguments.ScalarsExcept("mu"));

    public static Kind Square(Formula side, Element element) => new Kind.Grid(side, side, element);
}
