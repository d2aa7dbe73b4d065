using System.Collections.Concurrent;
using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Manuscripts.Readings;
using AsepProofs.Identities.Suggestions;
using AsepProofs.Identities.Verification;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;

namespace AsepProofs.Identities.Manuscripts.Refereeing;

/// <summary>
/// Tests readings, each with a small part of the work that a claim of a file gets, and remembers what it found. The random points
/// follow from what a reading says, so that moving a display changes nothing.
/// </summary>
internal sealed class Examiner(Trial trial)
{
    private const long NeededSteps = 3 * WorkBudget.Second / 2;
    private const long SpareSteps = WorkBudget.Second / 10;

    /// <summary>One edit, and a fitted factor or term.</summary>
    private const int CorrectingStages = 2;

    private readonly ConcurrentDictionary<string, Lazy<Outcome>> tested = [];
    private readonly ConcurrentDictionary<string, Lazy<Outcome>> proved = [];
    private readonly ConcurrentDictionary<string, Lazy<List<Correction>>> corrected = [];

    public Outcome Test(Reading reading) => tested.GetOrAdd(reading.Content, content => new(() => Test(reading.Claim, content))).Value;

    /// <summary>The outcome of a reading that has passed its tests, with a proof if one is found.</summary>
    public Outcome Prove(Reading reading) => proved.GetOrAdd(reading.Content, _ => new(() =>
    {
        var passed = Test(reading);
        var outcome = Guarded(() => Outcome.All([.. reading.Claim.Holds[0].Problems.Select(problem => Decider.Prove(problem, passed, null))]));
        return outcome.Verdict == Verdict.Proved ? outcome : passed;
    })).Value;

    public List<Correction> Correct(Reading reading) => corrected.GetOrAdd(reading.Content, content => new(() =>
    {
        try
        {
            return Suggester.For(reading.Claim with { Id = content }, reading.Claim.Holds[0], CorrectingStages, trial, edited => Test(edited, content));
        }
        catch (Exception failure) when (failure is InputException or NotReachedException)
        {
            return [];
        }
    })).Value;

    private static Outcome Guarded(Func<Outcome> decide)
    {
        try
        {
            return decide();
        }
        catch (Exception failure) when (failure is InputException or NotReachedException)
        {
            return Outcome.Undecided(failure.Message);
        }
    }

    private Outcome Test(Claim claim, string content) => Guarded(() =>
    {
        var (own, problems) = (trial.For(content), claim.Holds[0].Problems);
        var scale = (trial.Points ?? 1) * (trial.Deep ? Allowance.DeepFactor : 1);
        Allowance Fresh() => new(new(NeededSteps * scale), new(SpareSteps * scale));
        var outcome = Outcome.All([.. problems.Select(problem => Decider.TestFully(problem, own with { Allowance = Fresh() }))]);
        var mutation = new MutantSearch(own);
        return outcome.Holds && problems.All(problem => mutation.RefutedChange(problem) is null) ? Outcome.Undecided(mutation.WhyVacuous(problems[0])) : outcome;
    });
}
