using AsepProofs.Symbolic.Syntaxes.Tex;

namespace AsepProofs.Identities.Manuscripts.Prose;

/// <summary>The pieces of a document as passages and displays, each with its place.</summary>
internal sealed class Outline
{
    private static readonly string[] Abbreviations = ["cf", "eq", "eqs", "resp", "fig", "sec", "ref", "see", "no", "pp", "ch", "thm", "viz", "vs", "al"];

    private readonly Stack<(string Name, Place Outer)> blocks = [];
    private Place place = new(0, 0, 0, 0, 0);
    private Passage? current;
    private int lastTheorem;

    public Outline(IReadOnlyList<TexPiece> pieces)
    {
        foreach (var (i, piece) in pieces.Index())
        {
            place = place with { Order = i + 1 };
            switch (piece)
            {
                case TexPiece.Heading heading:
                    Start(heading.Level);
                    break;
                case TexPiece.Border border:
                    Cross(border);
                    break;
                case TexPiece.Display display:
                    Add(display, pieces.ElementAtOrDefault(i + 1));
                    break;
                case TexPiece.Word { Text: "." }:
                    current = pieces.ElementAtOrDefault(i - 1) is TexPiece.Word last && IsAbbreviation(last.Text) ? current : null;
                    break;
                default:
                    Current().Pieces.Add(piece);
                    break;
            }
        }
    }

    public List<Passage> Passages { get; } = [];

    public List<Shown> Displays { get; } = [];

    private static bool IsAbbreviation(string word) => (word is [var letter] && char.IsLetter(letter)) || Abbreviations.Contains(word.ToLowerInvariant());

    /// <summary>Whether the last thing that shows in a display is a full stop.</summary>
    private static bool EndsSentence(IReadOnlyList<TexToken> tokens)
    {
        var end = tokens.Count - 1;
        while (end > 0)
        {
            var opening = tokens[end].Text == "}" ? Enumerable.Range(0, end).LastOrDefault(i => tokens[i].Text == "{") : 0;
            var skipped = opening > 0 && tokens[opening - 1].Text is @"\end" or @"\label" or @"\tag" ? end - opening + 2
                : tokens[end - 1].Text == @"\right" && tokens[end].Text == "." ? 2
                : tokens[end].Text is "}" or @"\\" or @"\nonumber" or @"\notag" or @"\qedhere" ? 1 : 0;
            if (skipped == 0)
            {
                return tokens[end].Text == ".";
            }

            end -= skipped;
        }

        return false;
    }

    private Passage Current(Shown? after = null)
    {
        if (current is null)
        {
            Passages.Add(current = new(place) { After = after });
        }

        return current;
    }

    private void Start(int level)
    {
        blocks.Clear();
        place = new(place.Order, level == 0 ? place.Order : place.Chapter, level <= 1 ? place.Order : place.Section, place.Order, 0);
        (current, lastTheorem) = (null, 0);
    }

    private void Cross(TexPiece.Border border)
    {
        if (!Cues.IsBlock(border.Name))
        {
            current = border.Name == "document" ? null : current;
            return;
        }

        current = null;
        if (border.Begins)
        {
            blocks.Push((border.Name, place));
            place = place with { Block = border.Name == "proof" && lastTheorem > 0 ? lastTheorem : place.Order, Environment = border.Name };
        }
        else if (blocks.TryPop(out var block))
        {
            lastTheorem = block.Name == "proof" ? 0 : Cues.IsTheorem(block.Name) ? place.Block : lastTheorem;
            place = block.Outer with { Order = place.Order };
        }
    }

    private void Add(TexPiece.Display display, TexPiece? next)
    {
        var lead = Current();
        lead.Beside = Displays is [.., var last] && last.Place.Order == place.Order - 1 ? last : null;
        var shown = lead.Before = new(display, place, lead);
        Displays.Add(shown);
        current = null;
        var startsSentence = next is TexPiece.Word { Text: [var first, ..] } && char.IsUpper(first);
        shown.Trail = startsSentence || EndsSentence(display.Tokens) ? null : Current(after: shown);
    }
}
