using System.Diagnostics;

namespace GearFem;

/// <summary>What long work needs from its caller: a place to report progress and time, and a way to be stopped.</summary>
internal sealed class RunContext(Action<string>? progress = null, CancellationToken cancellation = default)
{
    private readonly OrderedDictionary<string, double> seconds = [];

    public CancellationToken Cancellation => cancellation;

    /// <summary>Seconds per phase, in the order in which the phases first ended.</summary>
    public IReadOnlyList<KeyValuePair<string, double>> Timings
    {
        get
        {
            lock (seconds)
            {
                return [.. seconds];
            }
        }
    }

    /// <summary>Tells the user what is going on now, such as "Factorising 156,561 unknowns".</summary>
    public void Report(string activity) => progress?.Invoke(activity);

    /// <summary>Does the work and adds its time to the phase, whose name is its key under <c>timings</c>.</summary>
    public T Time<T>(string phase, Func<T> work)
    {
        cancellation.ThrowIfCancellationRequested();
        long start = Stopwatch.GetTimestamp();
        T result = work();
        lock (seconds)
        {
            seconds[phase] = seconds.GetValueOrDefault(phase) + Stopwatch.GetElapsedTime(start).TotalSeconds;
        }

        return result;
    }
}
