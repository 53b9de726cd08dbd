using System.Diagnostics;
using GearFem.Service.Solving;

namespace GearFem.Service.Jobs;

/// <summary>
/// Finds the jobs that a killed process left behind. Every server and worker does so, each by its own stopwatch: machines' clocks
/// need not agree. Hangfire's own timeout cannot serve, since with SQLite it takes a long job for a dead one.
/// </summary>
internal sealed class Recovery(JobStore store, JobQueue queue)
{
    public static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    /// <summary>A job that keeps taking its machine down must not do so for ever.</summary>
    private const int MostLosses = 5;

    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(15), LongestUnsent = TimeSpan.FromSeconds(5);

    /// <summary>When the head of the queue (true) and its rest were last seen to hold an id, or to need none.</summary>
    private readonly Dictionary<bool, long> lastFilled = new() { [true] = 0, [false] = 0 };

    /// <summary>When each row was first seen exactly as it is now.</summary>
    private Dictionary<Job, long> unchangedSince = [];
    private HashSet<Job>? runningAtFirst;
    private string? lastFault;

    /// <summary>Puts a job whose worker or solver was killed at the head of the queue.</summary>
    public static void Restart(Job job, JobStore store, JobQueue queue)
    {
        if (job.Losses + 1 >= MostLosses)
        {
            store.Fail(job, new(FailureKind.Solver, $"The job was killed {MostLosses} times before it could finish. The machine may have too little memory for it: use larger elements or fewer modes."));
        }
        else if (store.Release(job, wasLost: true))
        {
            queue.Send(job.Id, first: true);
            Log.Write($"Job {job.Id} was interrupted, and will start again.");
        }
    }

    /// <returns>Whether every job that was running at the first sweep has since shown life or been restarted.</returns>
    public bool Sweep()
    {
        try
        {
            List<Job> jobs = store.Unfinished();
            long now = Stopwatch.GetTimestamp();
            unchangedSince = jobs.ToDictionary(job => job, job => unchangedSince.GetValueOrDefault(job, now));
            foreach (Job dead in Unchanged(jobs, Job.Running, LongestSilence, now))
            {
                Restart(dead, store, queue);
            }

            SendLost(jobs.FindAll(job => job.Attempts > 0), first: true, now);
            SendLost(jobs.FindAll(job => job.Attempts == 0), first: false, now);
            (runningAtFirst ??= [.. jobs.Where(job => job.Status == Job.Running)]).IntersectWith(jobs);
            lastFault = null;
            return runningAtFirst.Count == 0;
        }
        catch (Exception fault)
        {
            // While the database is away, living workers are silent too.
            unchangedSince.Clear();
            if (lastFault != fault.Message)
            {
                Log.Write($"The job store does not answer: {lastFault = fault.Message}");
            }

            return false;
        }
    }

    private IEnumerable<Job> Unchanged(List<Job> jobs, string status, TimeSpan time, long now) =>
        jobs.Where(job => job.Status == status && Stopwatch.GetElapsedTime(unchangedSince[job], now) > time);

    /// <summary>A job that waits while the queue stays empty was dropped: between being stored and sent, or between being taken and claimed.</summary>
    private void SendLost(List<Job> jobs, bool first, long now)
    {
        if (!jobs.Exists(job => job.Status == Job.Queued) || !queue.IsEmpty(first))
        {
            lastFilled[first] = now;
        }
        else if (Stopwatch.GetElapsedTime(lastFilled[first], now) > LongestUnsent)
        {
            foreach (Job lost in Unchanged(jobs, Job.Queued, LongestUnsent, now))
            {
                queue.Send(lost.Id, first);
                lastFilled[first] = now;
            }
        }
    }
}
