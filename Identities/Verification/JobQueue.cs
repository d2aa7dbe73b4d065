namespace AsepProofs.Identities.Verification;

/// <summary>A piece of work that can start once some others are done.</summary>
/// <param name="work">What to do.</param>
/// <param name="needs">The jobs that must be done first. They exist before it does, so no jobs wait for each other in a circle.</param>
internal sealed class Job(Action work, params IReadOnlyList<Job> needs)
{
    public IReadOnlyList<Job> Needs => needs;

    public void Run() => work();
}

/// <summary>Runs jobs on several threads. A thread takes the first job in the list that is ready, and waits only while none is.</summary>
internal sealed class JobQueue
{
    private readonly object gate = new();
    private readonly IReadOnlyList<Job> jobs;
    private readonly ILookup<Job, int> waitingFor;
    private readonly int[] unmet;
    private readonly PriorityQueue<int, int> ready = new();
    private int running;
    private Exception? failure;

    private JobQueue(IReadOnlyList<Job> jobs)
    {
        this.jobs = jobs;
        waitingFor = jobs.Index().SelectMany(entry => entry.Item.Needs, (entry, need) => (Need: need, entry.Index)).ToLookup(pair => pair.Need, pair => pair.Index);
        unmet = [.. jobs.Select(job => job.Needs.Count)];
        ready.EnqueueRange(Enumerable.Range(0, jobs.Count).Where(i => unmet[i] == 0).Select(i => (i, i)));
    }

    /// <summary>Runs each job once. If one throws, no more are started, and its exception is returned.</summary>
    /// <param name="jobs">The jobs, most urgent first, with all that they need.</param>
    /// <param name="threads">How many may run at once.</param>
    public static Exception? Run(IReadOnlyList<Job> jobs, int threads)
    {
        var queue = new JobQueue(jobs);
        Parallel.For(0, Math.Min(threads, jobs.Count), _ => queue.Work());
        return queue.failure;
    }

    private void Work()
    {
        while (Take() is { } job)
        {
            try
            {
                job.Run();
                Finish(job, null);
            }
            catch (Exception thrown)
            {
                Finish(job, thrown);
            }
        }
    }

    private Job? Take()
    {
        lock (gate)
        {
            while (ready.Count == 0 && running > 0 && failure is null)
            {
                Monitor.Wait(gate);
            }

            if (ready.Count == 0 || failure is not null)
            {
                return null;
            }

            running++;
            return jobs[ready.Dequeue()];
        }
    }

    private void Finish(Job job, Exception? thrown)
    {
        lock (gate)
        {
            running--;
            failure ??= thrown;
            foreach (var waiting in waitingFor[job])
            {
                if (--unmet[waiting] == 0)
                {
                    ready.Enqueue(waiting, waiting);
                }
            }

            Monitor.PulseAll(gate);
        }
    }
}
