using System.IO.Enumeration;
using System.Runtime.ExceptionServices;
using AsepProofs.Identities.Manuscripts.Readings;
using AsepProofs.Identities.Verification;
using AsepProofs.Symbolic;

namespace AsepProofs.Identities.Manuscripts.Refereeing;

/// <summary>Gives each display of a document its status. It remembers its tests, so that a second version costs only what has changed.</summary>
internal sealed class Referee(Trial trial)
{
    private const int MostWanted = 5;

    private static readonly Stance[] Narrower = [Stance.Near, Stance.Larger, Stance.Positive, Stance.Whole];

    private readonly Examiner examiner = new(trial);

    /// <summary>With more claims than this, only a deep run looks for proofs.</summary>
    public int MostProved { get; init; } = 40;

    /// <summary>Told how many claims there are.</summary>
    public Action<int>? Counted { get; init; }

    public Action<string>? Started { get; init; }

    public Action<string>? Finished { get; init; }

    /// <param name="manuscript">The document.</param>
    /// <param name="only">A pattern for the labels and ids of the displays to judge, or null for all.</param>
    public Review Review(Manuscript manuscript, string? only = null)
    {
        var entries = manuscript.Entries.Where(entry => only is null || Names(entry).Any(name => name == only || FileSystemName.MatchesSimpleExpression(only, name, ignoreCase: false))).ToList();
        if (entries.Count == 0)
        {
            throw new InputException(only is null ? $"{manuscript.Path}: the file has no display" : $"--only '{only}' matches no label, and no line-N of a display");
        }

        var attempts = entries.SelectMany(entry => entry.Attempts).Where(attempt => attempt.Reading is not null || attempt.Missing.Count > 0).ToList();
        var findings = Examine(manuscript, attempts);
        var weighing = new Weighing(manuscript, findings);
        var weighed = findings.ToDictionary(finding => finding.Part, weighing.Weigh);
        return new([.. entries.Select(entry => Judge(entry, weighed, weighing))], Wanted(entries, weighed));
    }

    private static IEnumerable<string> Names(Entry entry) => entry.Attempts.Select(attempt => attempt.Part.Id).Append(entry.Label ?? "").Append($"line-{entry.Line.Line}");

    private static IEnumerable<Attempt> Unread(Entry entry, Dictionary<Part, Finding> weighed) =>
        entry.Attempts.Where(attempt => !weighed.TryGetValue(attempt.Part, out var finding) || finding.Reading.LeftOut is not null);

    private static List<(string Head, int Displays)> Wanted(List<Entry> entries, Dictionary<Part, Finding> weighed)
    {
        var missing = entries.Select(entry => Unread(entry, weighed).SelectMany(attempt => attempt.Missing).DistinctBy(function => function.Key).ToList());
        var uses = missing.SelectMany(functions => functions, (functions, function) => (function.Key, Head: function.Value, IsAlone: functions.Count == 1));
        return [.. uses.GroupBy(use => use.Key).OrderByDescending(same => same.Count(use => use.IsAlone)).ThenByDescending(same => same.Count())
            .Take(MostWanted).Select(same => (same.CountBy(use => use.Head).MaxBy(head => head.Value).Key, same.Count()))];
    }

    private static string How(Finding finding) => $"{finding.Outcome.VerdictName} by {finding.Outcome.Method}"
        + (finding.Part.Equation.Lengths is [_, ..] lengths ? $" at {lengths}" : "")
        + (finding.Reading.Text.Free is [_, ..] free ? $" for any {string.Join(", ", free)}" : "");

    private static Judgement Judge(Entry entry, Dictionary<Part, Finding> weighed, Weighing weighing)
    {
        var findings = entry.Attempts.Select(attempt => weighed.GetValueOrDefault(attempt.Part)).OfType<Finding>().ToList();
        var unread = entry.Fault ?? Unread(entry, weighed).Select(attempt => attempt.Fault ?? weighed[attempt.Part].Reading.LeftOut).FirstOrDefault();
        var accusation = entry.Defines.Select(weighing.Accused.GetValueOrDefault).FirstOrDefault(reason => reason is not null);
        var worst = findings.MinBy(finding => finding.Status);
        var (status, reason) = worst switch
        {
            { Status: Standing.Refuted } => (worst.Status, $"it fails {worst.Outcome.Counterexample}".Replace("fails left", "fails: left", StringComparison.Ordinal)),
            _ when accusation is not null => (Standing.Doubtful, accusation),
            { Status: not Standing.Holds } => (worst.Status, worst.Reason!),
            not null when unread is not null => (Standing.Undecided, $"what is read of it holds; of the rest, {unread}"),
            not null => (Standing.Holds, string.Join("; ", findings.Select(How).Distinct())),
            _ when entry.Defines.Count > 0 => (Standing.Definition, entry.Definition + (unread is null ? "" : $"; of the rest, {unread}")),
            _ when unread is not null => (Standing.Skipped, unread),
            _ => (Standing.Condition, "it restricts the letters of the displays beside it"),
        };
        return new(entry.Line, entry.Label, status, reason, findings);
    }

    private List<Finding> Examine(Manuscript manuscript, List<Attempt> attempts)
    {
        var findings = new Finding?[attempts.Count];
        var proves = trial.Deep || attempts.Count(attempt => attempt.Reading is not null) <= MostProved;
        Counted?.Invoke(attempts.Count);
        var jobs = attempts.Select((attempt, i) => new Job(() =>
        {
            Started?.Invoke(attempt.Part.Id);
            findings[i] = Examine(manuscript, attempt.Part, attempt.Reading, proves);
            Finished?.Invoke(attempt.Part.Id);
        }));
        if (JobQueue.Run([.. jobs], Environment.ProcessorCount) is { } failure)
        {
            ExceptionDispatchInfo.Throw(failure);
        }

        return [.. findings.OfType<Finding>()];
    }

    private Finding? Examine(Manuscript manuscript, Part part, Reading? stated, bool proves)
    {
        Finding? Under(Stance stance)
        {
            Reading? reading;
            lock (manuscript)
            {
                reading = manuscript.Attempt(part, stance).Reading;
            }

            return reading is null || reading.Content == stated?.Content ? null : new(part, reading, examiner.Test(reading));
        }

        if (stated is null)
        {
            return Under(Stance.Arbitrary) is { Outcome.Holds: true } arbitrary ? arbitrary : null;
        }

        var finding = new Finding(part, stated, examiner.Test(stated));
        if (finding.Status == Standing.Undecided && Under(Stance.OtherSense) is { Status: not Standing.Undecided } decided)
        {
            // The narrower readings below keep the first sense, and so say nothing of a failure in this one.
            finding = decided.Fails ? decided with { Untried = "its series taken in the other sense, formal or convergent" } : decided;
        }

        finding = !finding.Outcome.Holds && Under(Stance.Bare) is { Outcome.Holds: true } general ? general : finding;
        if (!finding.Fails)
        {
            return finding.Outcome.Holds && proves ? finding with { Outcome = examiner.Prove(finding.Reading) } : finding;
        }

        string More(Finding other) => string.Join(", ", other.Reading.Text.Let.Concat(other.Reading.Text.Where).Except(stated.Text.Let).Except(stated.Text.Where));
        foreach (var other in Narrower.Select(Under).OfType<Finding>().Where(other => !other.Fails))
        {
            if (other.Outcome.Holds)
            {
                return finding with { Status = Standing.Doubtful, Reason = $"it fails, on the guess that no condition is left unsaid: it holds with {More(other)}" };
            }

            finding = finding with { Untried = finding.Untried ?? More(other) };
        }

        return finding with { Corrections = examiner.Correct(finding.Reading) };
    }
}
