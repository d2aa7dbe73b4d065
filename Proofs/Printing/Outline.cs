namespace AsepProofs.Proofs.Printing;

/// <summary>The main steps of a long proof.</summary>
internal static class Outline
{
    /// <summary>A proof with more nodes in its formulas, counting ten for each sentence, is long.</summary>
    private const int LongestShort = 1_500;

    /// <summary>A larger display is left to the whole proof.</summary>
    private const int LargestShown = 200;

    /// <summary>The steps without their proofs; nothing if the proof is short enough to read whole.</summary>
    public static List<Passage> Of(List<Passage> steps) => steps.Sum(Length) <= LongestShort ? [] : Main(steps);

    /// <summary>An outline without its displays, to stand above the whole proof.</summary>
    public static List<Passage> InWords(IEnumerable<Passage> outline) =>
        [.. outline.Select(step => step.Inner.Count > 0 ? step with { Inner = InWords(step.Inner) } : new(Closed(step.Sentence)))];

    private static int Length(Passage passage) => 10 + Size(passage) + passage.Inner.Sum(Length);

    private static int Size(Passage passage) => passage.Displays.SelectMany(display => display.Sides).Sum(side => side.Size);

    /// <summary>A heading that shows nothing keeps the first level of what is under it.</summary>
    private static List<Passage> Main(IEnumerable<Passage> steps) =>
    [
        .. steps.Select(step => step is { Displays: [], Label: null, Sentence: [.., Piece.Words { Text: [.., ':'] }] }
            ? step with { Inner = Main(step.Inner) }
            : Size(step) <= LargestShown ? step with { Inner = [] } : new(Closed(step.Sentence)) { Label = step.Label }),
    ];

    private static IReadOnlyList<Piece> Closed(IReadOnlyList<Piece> sentence) =>
        sentence is [.., Piece.Words { Text: [.. var words, ':'] }] ? [.. sentence.SkipLast(1), new Piece.Words(words + ".")] : sentence;
}
