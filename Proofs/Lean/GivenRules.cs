using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Operators;

namespace AsepProofs.Proofs.Lean;

/// <summary>All that a claim says of its operators.</summary>
internal static class GivenRules
{
    /// <summary>The given relations; then that operators of different spaces commute, and that inverses are inverses.</summary>
    public static IEnumerable<Comparison> Of(Presentation presentation)
    {
        var generators = presentation.Generators;
        Formula Word(char a, char b) => new Symbol(generators.Names[a]) * new Symbol(generators.Names[b]);
        return presentation.Relations.Concat(
            from a in generators.Letters
            from b in generators.Letters
            where (a > b && generators.Commute(a, b)) || generators.InverseOf(a) == b
            select new Comparison(Word(a, b), Relation.Equal, generators.InverseOf(a) == b ? Formula.Of(1) : Word(b, a)));
    }
}
