using AsepProofs.Identities.Problems;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Syntaxes;

namespace AsepProofs.Identities.Claims;

/// <summary>The statements of one claim, read in their syntax. Conditions that are pasted with them join the declarations.</summary>
/// <param name="declared">What the claim declares.</param>
/// <param name="syntax">How the statements are written.</param>
/// <param name="setting">How the user chooses a syntax, for the hint on a fault.</param>
internal sealed class Transcription(Declarations declared, FormulaSyntax syntax, Func<string, string> setting)
{
    private readonly List<string> warnings = [];

    public Declarations Declared { get; private set; } = declared;

    /// <summary>The conventions that the readings rest on, each with its place.</summary>
    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>One text for each statement in this one.</summary>
    public List<SourceText> Read(SourceText text)
    {
        // The plain syntax needs no vocabulary, and most files are in it.
        var vocabulary = syntax == FormulaSyntax.Plain ? new(Problem.Library) : Declared.Vocabulary;
        var transcript = text.Read(written => FormulaReader.Statements(written, syntax, vocabulary, setting));
        List<SourceText> AtStart(IEnumerable<string> entries) => [.. entries.Select(entry => new SourceText(entry, text.Start))];
        if (transcript.Where.Count + transcript.Let.Count + transcript.Free.Count > 0)
        {
            var definitions = transcript.Let.Except(Declared.Let.Select(let => $"{let.Value}"));
            Declared = Declared.With(AtStart(transcript.Where), AtStart(definitions), AtStart(transcript.Free));
        }

        warnings.AddRange(transcript.Conventions.Select(convention => $"{text.Start}: read so that {convention}"));
        return [.. transcript.Statements.Select(statement => text with { Parsed = statement })];
    }

    public SourceText ReadOne(SourceText text) => Read(text) is [var only] ? only : throw text.Start.Fault("this must be one statement");
}
