using System.Collections.Concurrent;
using GearFem.Service.Http;

namespace GearFem.Service.Solving;

/// <summary>Child processes for the requests that a caller waits for. They are kept, since starting one takes far longer than a small solve.</summary>
internal sealed class SolverPool(ScratchSpace scratch, ServiceLimits limits) : IDisposable
{
    /// <summary>Together these take a quarter off a small solve's processor time, which else goes to collections, page faults and spinning.</summary>
    private static readonly Dictionary<string, string> ForManySolves = new()
    {
        ["DOTNET_GCgen0size"] = $"{128 << 20:X}",
        ["DOTNET_GCLOHThreshold"] = $"{4 << 20:X}",
        ["DOTNET_GCRetainVM"] = "1",
        ["DOTNET_ThreadPool_UnfairSemaphoreSpinLimit"] = "0",
        ["DOTNET_TC_CallCountingDelayMs"] = "0",
    };

    private readonly SemaphoreSlim turns = new(Math.Clamp(Environment.ProcessorCount, 2, 8));
    private readonly ConcurrentStack<SolverProcess> idle = [];
    private readonly CancellationTokenSource stopping = new();
    private int waiting;

    /// <param name="abandoned">Gives up a place in the line. A solve that has begun is finished, which costs less than a new process.</param>
    /// <exception cref="FailureException">The case is wrong, a limit was passed, or the solver failed.</exception>
    public async Task<ArraySegment<byte>> Ask(SolverRequest request, CancellationToken abandoned)
    {
        await Turn(abandoned);
        SolverProcess? solver = null;
        try
        {
            solver = Take();
            return await solver.Ask(request, limits.SolveSeconds, progress: null, stopping.Token);
        }
        finally
        {
            if (solver?.IsFit == true)
            {
                idle.Push(solver);
            }
            else
            {
                solver?.Dispose();
            }

            turns.Release();
        }
    }

    public void Dispose()
    {
        stopping.Cancel();
        while (idle.TryPop(out SolverProcess? solver))
        {
            solver.Dispose();
        }
    }

    private async Task Turn(CancellationToken abandoned)
    {
        try
        {
            if (Interlocked.Increment(ref waiting) > ServiceLimits.WaitingSolves)
            {
                throw RefusalException.Busy($"{ServiceLimits.WaitingSolves} cases are waiting to be solved, which is the limit.");
            }

            await turns.WaitAsync(abandoned);
        }
        finally
        {
            Interlocked.Decrement(ref waiting);
        }
    }

    private SolverProcess Take()
    {
        while (idle.TryPop(out SolverProcess? solver))
        {
            if (solver.IsFit)
            {
                return solver;
            }

            solver.Dispose();
        }

        return new(scratch, ServiceLimits.SolveMegabytes, ForManySolves);
    }
}
