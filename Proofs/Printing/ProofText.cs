using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Printing;

/// <summary>A proof as lines of plain text, with its formulas in the claim language.</summary>
internal static class ProofText
{
    public static List<string> Lines(ProofDocument proof) => [.. Lines(proof.Notation), .. Lines(proof.Steps)];

    public static IEnumerable<string> Lines(IEnumerable<Passage> passages) => passages.SelectMany(passage => (IEnumerable<string>)
    [
        (passage.Label is null ? "" : $"({passage.Label}) ") + string.Concat(passage.Sentence.Select(Of)),
        .. passage.Displays.Select(display => $"    {display}"),
        .. Lines(passage.Inner).Select(line => $"  {line}"),
    ]);

    private static string Of(Piece piece) => piece switch
    {
        Piece.Mathematics(Statement statement) => $"{statement}",
        Piece.Reference reference => reference.Name,
        _ => ((Piece.Words)piece).Text,
    };
}
