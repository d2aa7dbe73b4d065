using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes;

/// <summary>What a pasted text says, in the claim language.</summary>
/// <param name="Statements">Its statements: one, unless it has several rows or clauses.</param>
internal sealed record Transcript(IReadOnlyList<Statement> Statements)
{
    /// <summary>The ranges and inequalities that follow the statements, as entries of <c>where</c>.</summary>
    public IReadOnlyList<string> Where { get; init; } = [];

    /// <summary>The abbreviations that follow them, as entries of <c>let</c>.</summary>
    public IReadOnlyList<string> Let { get; init; } = [];

    /// <summary>The sequences that nothing defines, as entries of <c>free</c>.</summary>
    public IReadOnlyList<string> Free { get; init; } = [];

    /// <summary>Each convention that the reading rests on, for the user to check.</summary>
    public IReadOnlyList<string> Conventions { get; init; } = [];
}
