using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using AsepProofs.Identities.Claims;
using AsepProofs.Symbolic;

namespace AsepProofs.Identities.Verification;

/// <summary>Gives claims their verdicts.</summary>
internal static class Verifier
{
    /// <summary>A claim is verified once for the same settings, however many others cite it and however often it is asked for.</summary>
    private static readonly ConditionalWeakTable<Claim, ConcurrentDictionary<(ulong Seed, int? Points, bool Deep), ClaimRun>> Runs = [];

    /// <summary>
    /// Verifies claims in parallel, with all that they cite. The results, and which fault is reported, do not depend on the number of threads.
    /// </summary>
    public static IReadOnlyList<ClaimResult> Verify(IReadOnlyList<Claim> claims, Trial trial, Action<ClaimResult>? finished = null, Action<Claim>? started = null)
    {
        var failure = JobQueue.Run(JobsFor(claims, trial, finished, started), Environment.ProcessorCount);
        ForgetStarved(claims, trial);

        // A stage that has thrown throws again here, so the fault is that of the first claim that has one.
        List<ClaimResult> results = [.. claims.Select(claim => Verify(claim, trial))];
        if (failure is not null)
        {
            ExceptionDispatchInfo.Throw(failure);
        }

        return results;
    }

    /// <exception cref="InputException">A formula is ill-formed in a way that shows only when it is evaluated.</exception>
    public static ClaimResult Verify(Claim claim, Trial trial) => RunOf(claim, trial).Result;

    /// <summary>Gives a claim the result of an earlier reading with the same <see cref="Fingerprint"/>. The same goes for all that it cites.</summary>
    public static void Carry(ClaimResult earlier, Claim claim, Trial trial)
    {
        var runs = Runs.GetOrCreateValue(claim);
        if (!runs.ContainsKey(trial.Settings))
        {
            earlier.Used.Zip(claim.Uses).ToList().ForEach(lemma => Carry(lemma.First, lemma.Second, trial));
            runs.TryAdd(trial.Settings, new(claim, trial, RunsOfUsed(claim, trial), earlier));
        }
    }

    /// <summary>
    /// Memory may have run out in one claim because of another. So each such claim, and all that cite it, will be verified again alone.
    /// </summary>
    private static void ForgetStarved(IReadOnlyList<Claim> claims, Trial trial)
    {
        var (all, starved) = (CitationOrder.LemmasFirst(claims), new HashSet<Claim>(ReferenceEqualityComparer.Instance));
        foreach (var claim in all.Where(claim => all.Count > 1 && (RunOf(claim, trial).RanOutOfMemory || claim.Uses.Any(starved.Contains))))
        {
            starved.Add(claim);
            Runs.GetOrCreateValue(claim).TryRemove(trial.Settings, out _);
        }
    }

    private static ClaimRun RunOf(Claim claim, Trial trial) => Runs.GetOrCreateValue(claim).GetOrAdd(trial.Settings, _ => new(claim, trial, RunsOfUsed(claim, trial)));

    private static List<ClaimRun> RunsOfUsed(Claim claim, Trial trial) => [.. claim.Uses.Select(lemma => RunOf(lemma, trial))];

    /// <summary>The stages of the claims and their lemmas. Only the claims themselves are reported as started and finished.</summary>
    private static List<Job> JobsFor(IReadOnlyList<Claim> claims, Trial trial, Action<ClaimResult>? finished, Action<Claim>? started)
    {
        var asked = claims.ToHashSet<Claim>(ReferenceEqualityComparer.Instance);
        var conclusions = new Dictionary<Claim, Job>(ReferenceEqualityComparer.Instance);
        var jobs = new List<Job>();
        foreach (var claim in CitationOrder.LemmasFirst(claims))
        {
            var run = RunOf(claim, trial);
            var (start, finish) = asked.Contains(claim) ? (started, finished) : (null, null);
            var tests = new Job(() =>
            {
                start?.Invoke(claim);
                run.Test();
            });
            var proof = new Job(run.Prove, [tests, .. claim.Uses.Select(lemma => conclusions[lemma])]);
            var controls = new Job(run.Control, tests);
            conclusions[claim] = new Job(() => Conclude(run, finish), proof, controls);
            jobs.AddRange(tests, proof, controls, conclusions[claim]);
        }

        return jobs;
    }

    private static void Conclude(ClaimRun run, Action<ClaimResult>? finished)
    {
        var result = run.Result;
        finished?.Invoke(result);
    }
}
