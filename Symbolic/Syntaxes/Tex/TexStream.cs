namespace AsepProofs.Symbolic.Syntaxes.Tex;

/// <summary>Tokens to be read in order, in front of which a macro's expansion can be put.</summary>
internal sealed class TexStream(IEnumerable<TexToken> tokens)
{
    private readonly Stack<TexToken> pending = new(tokens.Reverse());
    private int lastOffset;

    public bool IsAtEnd => pending.Count == 0;

    /// <summary>The next token, which has no text at the end.</summary>
    public TexToken Next => pending.TryPeek(out var token) ? token : new("", lastOffset);

    public TexToken Take()
    {
        var token = pending.TryPop(out var next) ? next : throw new FormulaException("the formula ends too early", lastOffset);
        lastOffset = token.Offset + token.Text.Length;
        return token;
    }

    public bool Skip(string text)
    {
        if (Next.Text != text)
        {
            return false;
        }

        Take();
        return true;
    }

    /// <summary>Takes these tokens if they all come next, and otherwise none.</summary>
    public bool SkipAll(IReadOnlyList<string> texts)
    {
        var areNext = texts.Count == 0 || (Next.Text == texts[0] && pending.Take(texts.Count).Select(token => token.Text).SequenceEqual(texts));
        return areNext && texts.All(Skip);
    }

    public void PutBack(IEnumerable<TexToken> first)
    {
        foreach (var token in first.Reverse())
        {
            pending.Push(token);
        }
    }

    /// <summary>One token, or what stands between a pair of braces.</summary>
    public List<TexToken> Argument() => Take() switch
    {
        { Text: "{" } open => Until("}", open),
        { Text: "}" } close => throw close.Fault("an argument is missing before '}'"),
        var token => [token],
    };

    public string TextArgument() => string.Concat(Argument().Select(token => token.Text));

    /// <summary>What stands in square brackets, if they come next.</summary>
    public List<TexToken>? OptionalArgument() => Next.Text == "[" ? Until("]", Take()) : null;

    /// <summary>The tokens before the next <paramref name="end"/> outside braces, which is taken too.</summary>
    public List<TexToken> Until(string end, TexToken opening)
    {
        var inside = new List<TexToken>();
        for (var depth = 0; depth > 0 || Next.Text != end; inside.Add(Take()))
        {
            depth += Next.Text == "{" ? 1 : Next.Text == "}" ? -1 : 0;
            if (IsAtEnd || depth < 0)
            {
                throw opening.Fault($"'{opening.Text}' is never closed");
            }
        }

        Take();
        return inside;
    }
}
