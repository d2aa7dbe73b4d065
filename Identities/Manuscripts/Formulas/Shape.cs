using System.Text.RegularExpressions;

namespace AsepProofs.Identities.Manuscripts.Formulas;

/// <summary>What tells one function of a document from another: pₙ(x; a | q) and pₙ(x; a; q) are two, and pₙ(x) is a third.</summary>
/// <param name="Name">The letter with its accents and labels, as the claim language spells it.</param>
/// <param name="Above">The number of its parameters in the superscript.</param>
/// <param name="Below">The number in the subscript.</param>
/// <param name="Signs">The opening bracket of its arguments and the signs between them; empty if it has none.</param>
internal sealed record Shape(string Name, int Above = 0, int Below = 0, string Signs = "")
{
    public int Count => Above + Below + Signs.Length;

    public bool IsSubscript(int position) => position >= Above && position < Above + Below;
}

/// <summary>Gives each shape a word, under which the reader of formulas takes it for a function of the claim language.</summary>
internal sealed partial class Shapes
{
    private readonly Dictionary<Shape, string> words = [];
    private readonly Dictionary<string, Shape> shapes = [];

    /// <summary>Each word, with the number of its arguments.</summary>
    public Dictionary<string, int?> Functions { get; } = [];

    /// <summary>A text about formulas, with the document's names in place of these words.</summary>
    public static string Plain(string text) => Mark().Replace(text, "");

    public Shape? Of(string word) => shapes.GetValueOrDefault(word);

    public string WordOf(Shape shape)
    {
        if (!words.TryGetValue(shape, out var word))
        {
            words[shape] = word = $"{shape.Name.Replace("'", "prime", StringComparison.Ordinal)}__{words.Count}";
            (shapes[word], Functions[word]) = (shape, shape.Count);
        }

        return word;
    }

    /// <summary>Another word for the shape, for one of its definitions.</summary>
    public string NewWordOf(Shape shape)
    {
        var word = $"{WordOf(shape)}__{shapes.Count}";
        shapes[word] = shape;
        return word;
    }

    [GeneratedRegex(@"__\d+")]
    private static partial Regex Mark();
}
