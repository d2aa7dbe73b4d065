using AsepProofs.Proofs.Printing;
using AsepProofs.Symbolic.Formulas.Typesetting;

namespace AsepProofs.Cli.Output.Appendix;

/// <summary>Writes sentences, displays and proofs with the macros of the preamble.</summary>
/// <param name="output">Where to write.</param>
/// <param name="cite">The LaTeX that refers to a cited theorem.</param>
internal sealed class LatexPassages(TextWriter output, Func<string, string> cite)
{
    /// <summary>Deeper steps are not indented further, so that formulas keep most of the line.</summary>
    private const int DeepestIndent = 6;

    public static string Inline(Box box) => $"${LatexText.InFormula(LatexLines.Of(box))}$";

    public void Display(Box box, string? tag = null) =>
        output.WriteLine($@"{(tag is null ? @"\formula" : $@"\named{{{tag}}}")}{{{LatexText.InFormula(LatexLines.Of(box))}}}");

    public string Sentence(IEnumerable<Piece> pieces, Typesetter set) => string.Concat(pieces.Select(piece => piece switch
    {
        Piece.Mathematics(var statement) => Inline(set.Of(statement)),
        Piece.Reference reference => cite(reference.Name),
        _ => LatexText.Of(((Piece.Words)piece).Text),
    }));

    public void Proof(ProofDocument proof, Typesetter set)
    {
        var lead = @"\textit{Proof.} ";
        (string, IReadOnlyList<Passage>)[] parts = [("", proof.Notation), ("Outline", Outline.InWords(proof.Outline)), ("In full", proof.Steps)];
        foreach (var (heading, passages) in parts)
        {
            if (passages.Count > 0)
            {
                Write(passages, set, 0, lead + (proof.Outline.Count > 0 && heading != "" ? $@"\textit{{{heading}.}} " : ""));
                lead = "";
            }
        }

        output.WriteLine(@"\proofend");
    }

    private void Write(IReadOnlyList<Passage> passages, Typesetter set, int depth, string lead = "")
    {
        foreach (var (i, passage) in passages.Index())
        {
            var label = passage.Label is null ? "" : $@"\textbf{{({LatexText.Of(passage.Label)})}} ";
            output.WriteLine($@"\step{{{Math.Min(depth, DeepestIndent)}}}{(i == 0 ? lead : "")}{label}{Sentence(passage.Sentence, set)}");
            passage.Displays.ToList().ForEach(display => Display(set.Of(display)));
            Write(passage.Inner, set, depth + 1);
        }
    }
}
