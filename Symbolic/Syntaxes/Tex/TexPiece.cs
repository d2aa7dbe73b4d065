namespace AsepProofs.Symbolic.Syntaxes.Tex;

/// <summary>A piece of a document, in the order of reading.</summary>
internal abstract record TexPiece(int Offset)
{
    /// <summary>A word of the prose, or a sign of punctuation.</summary>
    internal sealed record Word(string Text, int Offset) : TexPiece(Offset);

    /// <summary>Mathematics in a line of prose, with its macros written out.</summary>
    internal sealed record Inline(IReadOnlyList<TexToken> Tokens, int Offset) : TexPiece(Offset);

    /// <summary>A display, with its macros written out. If that cannot be done, it has a fault and its tokens are as typed.</summary>
    internal sealed record Display(IReadOnlyList<TexToken> Tokens, string? Fault, int Offset) : TexPiece(Offset);

    /// <summary>The start of a chapter (level 0), a section (1), or something below.</summary>
    internal sealed record Heading(int Level, int Offset) : TexPiece(Offset);

    /// <summary>The start or end of an environment of prose. A theorem has the word of its heading as its name.</summary>
    internal sealed record Border(string Name, bool Begins, int Offset) : TexPiece(Offset);

    internal sealed record Reference(string Label, int Offset) : TexPiece(Offset);
}
