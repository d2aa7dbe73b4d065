using AsepProofs.Symbolic.Syntaxes.Tex;

namespace AsepProofs.Identities.Manuscripts.Formulas;

/// <summary>What is done to the tokens of a formula before they are laid out, and what they tell even if they cannot be.</summary>
internal static class DisplayTokens
{
    private static readonly string[] Rowed = ["split", "aligned", "alignedat", "gathered"];

    /// <summary>With one sign for "is defined as", and intervals in round brackets.</summary>
    public static List<TexToken> Normalised(IReadOnlyList<TexToken> tokens)
    {
        var (stream, result) = (new TexStream(tokens), new List<TexToken>());
        while (!stream.IsAtEnd)
        {
            var token = stream.Take();
            result.AddRange(token.Text switch
            {
                @"\triangleq" or @"\doteq" or @"\coloneq" => (TexToken[])[token with { Text = ":" }, token with { Text = "=" }],
                @"\mathrm" when token.Origin?.Peek() == @"\mathsf" && IsLetter(stream) => [token with { Text = @"\mathsf" }],
                @"\in" => [token, .. Interval(stream)],
                _ => [token],
            });
        }

        return result;
    }

    /// <summary>Each label, with the offsets at which its row starts and ends.</summary>
    public static List<(string Label, int Start, int End)> Labels(IReadOnlyList<TexToken> tokens)
    {
        var (labels, breaks, inner) = (new List<(string Label, int Offset)>(), new List<int>(), new Stack<bool>());
        string Argument(int at) => string.Concat(tokens.Skip(at + 2).TakeWhile(token => token.Text != "}").Select(token => token.Text));
        foreach (var (i, token) in tokens.Index())
        {
            switch (token.Text)
            {
                case @"\label":
                    labels.Add((Argument(i), token.Offset));
                    break;
                case "{" or @"\begin":
                    inner.Push(token.Text == "{" || (i > 0 && !Rowed.Contains(Argument(i))));
                    break;
                case "}" or @"\end":
                    inner.TryPop(out _);
                    break;
                case @"\\" when !inner.Contains(true):
                    breaks.Add(token.Offset);
                    break;
            }
        }

        int StartOf(int offset) => tokens.FirstOrDefault(token => token.Offset > breaks.LastOrDefault(end => end < offset, -1), tokens[0]).Offset;
        return labels.ConvertAll(label => (label.Label, StartOf(label.Offset), breaks.FirstOrDefault(end => end > label.Offset, int.MaxValue)));
    }

    /// <summary>Whether one letter comes next. In sans serif it is not the italic one, unless it is the T of a transpose.</summary>
    private static bool IsLetter(TexStream stream)
    {
        var (open, argument) = (stream.Next, stream.Argument());
        stream.PutBack([open with { Text = "{" }, .. argument, open with { Text = "}" }]);
        return argument is [{ Text: not "T" }] or [{ IsCommand: true }, ..];
    }

    /// <summary>The ends of an interval are left out, which only narrows a condition.</summary>
    private static List<TexToken> Interval(TexStream stream)
    {
        stream.Skip(@"\left");
        var inside = new List<TexToken>();
        for (var depth = 0; !stream.IsAtEnd && (depth > 0 || (inside.Count == 0 && stream.Next.Text is "(" or "["));)
        {
            var token = stream.Take();
            depth += token.Text is "(" or "[" ? 1 : token.Text is ")" or "]" ? -1 : 0;
            inside.Add(inside.Count == 0 ? token with { Text = "(" } : depth == 0 ? token with { Text = ")" } : token);
        }

        return inside;
    }
}
