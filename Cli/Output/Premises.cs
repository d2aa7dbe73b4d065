using AsepProofs.Proofs.Printing;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Operators;

namespace AsepProofs.Cli.Output;

/// <summary>The sentences that come before a theorem's equation, in no particular format. One that has nothing to say is empty.</summary>
internal static class Premises
{
    public static List<Piece> Operators(ShownTheorem theorem) => theorem switch
    {
        { Operators.Generators.Spaces: [var space] } => Sentence("Here ", Names(space.Where(IsNoInverse)), " are operators, which need not commute."),
        { Operators.Generators.Spaces: { } spaces } =>
            Sentence("Here ", Formulas(spaces.Select(Listed)), " are lists of operators. Those of different lists commute."),
        { Ladders: [_] } => Sentence("The operator ", Names(theorem.Ladders), " raises a ladder of states 0, 1, 2, …."),
        _ => Sentence("The operators ", Names(theorem.Ladders), " each raise their own ladder of states 0, 1, 2, …."),
    };

    public static List<Piece> Region(ShownTheorem theorem)
    {
        var integers = Sentence("Let ", Formulas(theorem.Integers), theorem.Integers.Count > 1 ? " be integers" : " be an integer");
        var conditions = Sentence(integers.Count == 0 ? "Let " : ", and let ", Formulas(theorem.Conditions), "");
        return integers.Count + conditions.Count == 0 ? [] : [.. integers, .. conditions, new Piece.Words(".")];
    }

    public static List<Piece> Hypotheses(ShownTheorem theorem) => Sentence("Assume ", theorem.Hypotheses, ".");

    /// <summary>A phrase: in what sense the sides are equal.</summary>
    public static List<Piece> Sense(ShownTheorem theorem) => theorem.FormalVariables.Count == 0
        ? [new Piece.Words("pointwise")]
        : Sentence("as formal series in ", Formulas(theorem.FormalVariables.Select(variable => new Statement([variable], []))), "");

    private static bool IsNoInverse(string name) => !name.EndsWith(Generators.InverseSuffix, StringComparison.Ordinal);

    private static Statement Listed(IEnumerable<string> names) => new([new ListOf([.. names.Where(IsNoInverse).Select(name => new Symbol(name))])], []);

    private static List<Piece> Formulas(IEnumerable<Statement> statements) => [.. statements.Select(statement => new Piece.Mathematics(statement))];

    private static List<Piece> Names(IEnumerable<string> names) => Formulas(names.Select(name => new Statement([new Symbol(name)], [])));

    private static List<Piece> Sentence(string before, IReadOnlyList<Piece> items, string after) => items.Count == 0 ? [] :
    [
        .. items.SelectMany((item, i) => (Piece[])[new Piece.Words(i == 0 ? before : i < items.Count - 1 ? ", " : " and "), item]),
        new Piece.Words(after),
    ];
}
