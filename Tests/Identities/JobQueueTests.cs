using System.Collections.Concurrent;
using AsepProofs.Identities.Verification;

namespace AsepProofs.Tests;

internal sealed class JobQueueTests
{
    [Test]
    public void Each_job_runs_once_and_after_those_that_it_needs([Values(1, 2, 8)] int threads)
    {
        var (random, done, jobs) = (new Random(threads), new ConcurrentQueue<int>(), new List<Job>());
        foreach (var i in Enumerable.Range(0, 300))
        {
            jobs.Add(new(() => done.Enqueue(i), [.. jobs.Where(_ => random.Next(i) < 2)]));
        }

        Assert.That(JobQueue.Run([.. Enumerable.Reverse(jobs)], threads), Is.Null);
        Assert.That(done, Is.EquivalentTo(Enumerable.Range(0, 300)));
        var order = done.Select(i => jobs[i]).ToList();
        Assert.That(order.Where((job, place) => job.Needs.Except(order.Take(place)).Any()), Is.Empty);
    }

    [Test]
    public void A_thread_passes_over_a_job_that_is_not_ready()
    {
        using var reached = new ManualResetEventSlim();
        var lemma = new Job(() => Assert.That(reached.Wait(TimeSpan.FromMinutes(5))));
        Assert.That(JobQueue.Run([lemma, new(() => { }, lemma), new(reached.Set)], 2), Is.Null);
    }

    [Test]
    public void A_failure_ends_the_run_without_the_jobs_that_need_it()
    {
        var (failure, ran) = (new InvalidOperationException(), false);
        var failing = new Job(() => throw failure);
        Assert.That(JobQueue.Run([failing, new(() => ran = true, failing)], 2), Is.SameAs(failure));
        Assert.That(ran, Is.False);
    }
}
