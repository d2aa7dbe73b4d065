using AsepProofs.Identities.Manuscripts.Readings;
using AsepProofs.Identities.Suggestions;
using AsepProofs.Identities.Verification;

namespace AsepProofs.Identities.Manuscripts.Refereeing;

/// <summary>How a display stands. Of several statements in one display, the first of these that any has is the display's.</summary>
internal enum Standing
{
    /// <summary>It fails, and every symbol and condition of it is accounted for.</summary>
    Refuted,

    /// <summary>It fails under a reading that rests on a guess.</summary>
    Doubtful,
    Undecided,
    Skipped,
    Holds,
    Definition,
    Condition,
}

/// <summary>What became of one claim of a document.</summary>
internal sealed record Finding(Part Part, Reading Reading, Outcome Outcome)
{
    public Standing Status { get; init; } = Outcome.Holds ? Standing.Holds : Outcome.Verdict == Verdict.Refuted ? Standing.Refuted : Standing.Undecided;

    /// <summary>Why it is doubtful or undecided. Of what the methods say, that is the word of the last.</summary>
    public string? Reason { get; init; } = Outcome.Reason?.Split("; ").LastOrDefault(part => !part.StartsWith("set sizes", StringComparison.Ordinal));

    public IReadOnlyList<Correction> Corrections { get; init; } = [];

    /// <summary>Conditions that the document may leave unsaid, and under which it could not be decided.</summary>
    public string? Untried { get; init; }

    public bool Fails => Outcome.Verdict == Verdict.Refuted;

    /// <summary>The claim's result. A failure that rests on a guess refutes nothing.</summary>
    public ClaimResult Result => new(Reading.Claim, Status is Standing.Holds or Standing.Refuted ? Outcome : Outcome.Undecided(Reason!), null, null);
}

/// <summary>A display or labelled row with its status.</summary>
internal sealed record Judgement(SourceLine Line, string? Label, Standing Status, string Reason, IReadOnlyList<Finding> Findings)
{
    public string StatusName => Status.ToString().ToLowerInvariant();
}

/// <summary>A document, refereed.</summary>
/// <param name="Displays">Each display or labelled row, in order.</param>
/// <param name="Wanted">The definitions that would let the most displays be read, each as the left side of a <c>let</c>.</param>
internal sealed record Review(IReadOnlyList<Judgement> Displays, IReadOnlyList<(string Head, int Displays)> Wanted)
{
    public IEnumerable<Finding> Findings => Displays.SelectMany(display => display.Findings);

    public bool Passed => Displays.All(display => display.Status != Standing.Refuted);
}
