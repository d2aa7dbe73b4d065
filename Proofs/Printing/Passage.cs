using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Printing;

/// <summary>A piece of a sentence. Formulas are as one would write them, before resolving: a sum is a call, and defaults are left out.</summary>
internal abstract record Piece
{
    public sealed record Words(string Text) : Piece;

    /// <summary>A formula, or with several sides, a relation.</summary>
    public sealed record Mathematics(Statement Statement) : Piece;

    /// <summary>A cited theorem: a claim by its id, or a classical theorem by its name.</summary>
    public sealed record Reference(string Name, bool IsClassical) : Piece;
}

/// <summary>One step of a proof for a reader, in no particular format.</summary>
/// <param name="Sentence">What is claimed, and why.</param>
internal sealed record Passage(IReadOnlyList<Piece> Sentence)
{
    /// <summary>The formulas and relations that the sentence leads to, each to stand on a line of its own.</summary>
    public IReadOnlyList<Statement> Displays { get; init; } = [];

    /// <summary>The steps that prove it, or that belong to the case which it names.</summary>
    public IReadOnlyList<Passage> Inner { get; init; } = [];

    /// <summary>The number by which other steps refer to it, such as "3", if one does.</summary>
    public string? Label { get; init; }
}

/// <summary>A proof for a reader.</summary>
/// <param name="Notation">The symbols that it introduces for all its steps.</param>
/// <param name="Outline">The main steps of a long proof. A short one has none.</param>
/// <param name="Steps">Every step.</param>
internal sealed record ProofDocument(IReadOnlyList<Passage> Notation, IReadOnlyList<Passage> Outline, IReadOnlyList<Passage> Steps);
