using AsepProofs.Symbolic.Syntaxes.Tex;

namespace AsepProofs.Identities.Manuscripts.Prose;

/// <summary>Where something stands in the structure of a document. Each number counts from the start.</summary>
/// <param name="Order">Its place among all pieces.</param>
/// <param name="Chapter">Its chapter.</param>
/// <param name="Section">Its section, or the stretch of a chapter before the first.</param>
/// <param name="Subsection">The stretch between two headings of any level.</param>
/// <param name="Block">Its theorem, definition or the like, which a proof shares with what it proves; 0 outside them.</param>
internal sealed record Place(int Order, int Chapter, int Section, int Subsection, int Block)
{
    /// <summary>The name of the innermost such environment.</summary>
    public string Environment { get; init; } = "";
}

/// <summary>A run of prose without a display: all of a sentence, or what a display parts it into.</summary>
internal sealed class Passage(Place place)
{
    public Place Place => place;

    public List<TexPiece> Pieces { get; } = [];

    /// <summary>The display before it in the same sentence.</summary>
    public Shown? After { get; init; }

    /// <summary>The display right before it, if it has no words: "For x > 0 we have" then leads to both.</summary>
    public Shown? Beside { get; set; }

    /// <summary>The display that it leads to.</summary>
    public Shown? Before { get; set; }

    public bool HasFormulas => Pieces.Exists(piece => piece is TexPiece.Inline);

    /// <summary>Its words in lower case, with $ for each formula.</summary>
    public string Text => field ??= Spell(Pieces);

    public static string Spell(IEnumerable<TexPiece> pieces) =>
        string.Join(' ', pieces.Select(piece => piece switch { TexPiece.Word word => word.Text.ToLowerInvariant(), TexPiece.Inline => "$", _ => "#" }));
}

/// <summary>A display among its prose.</summary>
/// <param name="source">The display.</param>
/// <param name="place">Where it stands.</param>
/// <param name="lead">The words that lead to it, which may be none.</param>
internal sealed class Shown(TexPiece.Display source, Place place, Passage lead)
{
    public TexPiece.Display Source => source;

    public Place Place => place;

    public Passage Lead => lead;

    /// <summary>The words that follow it in the same sentence; null if it ends that.</summary>
    public Passage? Trail { get; set; }

    /// <summary>The displays that only explain it, as those after "where" do, or that stand beside it after "and".</summary>
    public IEnumerable<Shown> Sequels
    {
        get
        {
            for (var next = Trail?.Before; next is not null && Cues.OnlyLinks(next.Lead); next = next.Trail?.Before)
            {
                yield return next;
            }
        }
    }
}
