using System.Collections;
using System.Globalization;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Printing;

/// <summary>Makes passages of sentences with formulas in them.</summary>
internal sealed class Prose(Shorthand shorthand)
{
    public static Comparison Equal(Formula left, Formula right) => new(left, Relation.Equal, right);

    /// <summary>A function that the proof has introduced, at some arguments.</summary>
    public static Formula At(string name, params IEnumerable<Formula> arguments) =>
        arguments.ToList() is [_, ..] all ? new FreeCall(name, all) : new Symbol(name);

    /// <summary>A sentence, and the relations that it leads to. A list in it is joined by commas and "and".</summary>
    public Passage Say(FormattableString sentence, params IEnumerable<Comparison> displays) =>
        new(Joined(Pieces(sentence))) { Displays = [.. displays.Select(Written)] };

    public Statement Written(Comparison relation) => new([shorthand.Of(relation.Left), shorthand.Of(relation.Right)], [relation.Relation]);

    private static List<Piece> Joined(IEnumerable<Piece> pieces) => pieces.Aggregate(new List<Piece>(), (joined, next) =>
        (joined, next) is ([.., Piece.Words last], Piece.Words words) ? [.. joined[..^1], new Piece.Words(last.Text + words.Text)] : [.. joined, next]);

    private IEnumerable<Piece> Pieces(object? part) => part switch
    {
        null or "" => [],
        string text => [new Piece.Words(text)],
        int number => [new Piece.Words(number.ToString(CultureInfo.InvariantCulture))],
        FormattableString sentence => sentence.Format.Split('{', '}')
            .SelectMany((text, i) => Pieces(i % 2 == 0 ? text : sentence.GetArgument(int.Parse(text, CultureInfo.InvariantCulture)))),
        Formula formula => [new Piece.Mathematics(new([shorthand.Of(formula)], []))],
        Comparison relation => [new Piece.Mathematics(Written(relation))],
        Statement chain => [new Piece.Mathematics(chain with { Sides = [.. chain.Sides.Select(shorthand.Of)] })],
        Assignment(var name, var value) => Pieces(Equal(new Symbol(name), value)),
        Citation citation => Source(citation.Theorem).Concat(citation.Values.Count == 0 ? [] : Pieces(" at ").Concat(Pieces(citation.Values))),
        IEnumerable items when items.Cast<object>().ToList() is var all =>
            all.SelectMany((item, i) => Pieces(i == 0 ? "" : i == all.Count - 1 ? " and " : ", ").Concat(Pieces(item))),
        _ => throw new ArgumentException($"{part.GetType().Name} has no place in a sentence", nameof(part)),
    };

    private static Piece[] Source(Derivation? theorem) => theorem?.Step is Step.Existence root
        ? [new Piece.Reference(root.Name, root.IsClassical)]
        : [new Piece.Words("the induction hypothesis")];
}
