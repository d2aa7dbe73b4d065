using AsepProofs.Identities.Manuscripts;
using AsepProofs.Symbolic;

namespace AsepProofs.Identities;

/// <summary>The displays of a LaTeX document as a claim file, as <c>asep-proofs extract</c> writes it. Nothing in the document is run.</summary>
public sealed class ExtractedClaims
{
    private readonly Extraction extraction;

    private ExtractedClaims(Extraction extraction) => this.extraction = extraction;

    /// <summary>The text of the claim file.</summary>
    public string Toml => extraction.Toml;

    /// <summary>The id of each claim, with the line of its display.</summary>
    public IReadOnlyList<(string Id, int Line)> Read => [.. extraction.Read.Select(read => (read.Claim.Id, read.Line.Line))];

    /// <summary>The line of each display that gives no claim, with the reason.</summary>
    public IReadOnlyList<(int Line, string Reason)> Skipped => [.. extraction.Skipped.Select(skipped => (skipped.Line.Line, skipped.Reason))];

    /// <summary>Reads a file, with those that it includes from its folder.</summary>
    /// <exception cref="InputException">The file cannot be read as text.</exception>
    public static ExtractedClaims FromFile(string path) => new(new(Manuscript.Read(path, Supplement.None)));

    /// <summary>Reads the text of a document.</summary>
    public static ExtractedClaims FromText(string latex) => new(new(Manuscript.FromText(latex)));
}
