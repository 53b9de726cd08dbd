using System.Data.Common;
using GearFem.Service.Jobs;
using Hangfire;

namespace GearFem.Service;

/// <summary>The store, the queue and this process's workers, opened and closed together.</summary>
internal sealed class JobService : IDisposable
{
    private readonly CancellationTokenSource stopping = new();
    private readonly Lock starting = new();
    private readonly Thread supervisor;
    private BackgroundJobServer? workers;

    /// <exception cref="SolverException">The data folder or the database cannot be used.</exception>
    public JobService(ServiceOptions options)
    {
        try
        {
            // Other users of the machine have no business with the designs in it.
            _ = OperatingSystem.IsWindows() ? Directory.CreateDirectory(options.DataFolder)
                : Directory.CreateDirectory(options.DataFolder, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
            Database = new(options);
            Queue = Database.Prepared(() => new JobQueue(Database));
            Store = new(Database);
            Scratch = new(options.DataFolder);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException or DbException or System.Net.Sockets.SocketException)
        {
            throw new SolverException($"cannot keep jobs in {Database?.Description ?? $"'{options.DataFolder}'"}: {fault.Message}", fault);
        }

        supervisor = new(() => Supervise(options)) { IsBackground = true };
    }

    public Database Database { get; }

    public JobStore Store { get; }

    public JobQueue Queue { get; }

    public ScratchSpace Scratch { get; }

    /// <summary>The whole life of <c>gearfem worker</c>.</summary>
    public static void Work(ServiceOptions options, CancellationToken stopping)
    {
        using var service = new JobService(options);
        service.Start(stopping);
        Console.Out.WriteLine($"GearFem {ServiceOptions.Version} is working on the jobs in {service.Database.Description}. Ctrl-C stops it.");
        stopping.WaitHandle.WaitOne();
    }

    /// <param name="signalled">Is heeded at once: Ctrl-C reaches Gmsh too, and its end must not count as the job's failure.</param>
    public void Start(CancellationToken signalled)
    {
        signalled.Register(Stop);
        supervisor.Start();
    }

    public void Dispose()
    {
        Stop();
        if (supervisor.IsAlive)
        {
            supervisor.Join();
        }

        workers?.Dispose();
        Scratch.Dispose();
    }

    /// <summary>Hangfire first, or it would hand this process the very jobs that it is giving back.</summary>
    private void Stop()
    {
        lock (starting)
        {
            if (!stopping.IsCancellationRequested)
            {
                workers?.SendStop();
                stopping.Cancel();
            }
        }
    }

    private void Supervise(ServiceOptions options)
    {
        var recovery = new Recovery(Store, Queue);
        do
        {
            // The workers start once it is known which running jobs are dead, so that those go before the ones that only waited.
            if (recovery.Sweep() && options.Workers > 0)
            {
                lock (starting)
                {
                    workers ??= stopping.IsCancellationRequested ? null : Queue.StartWorkers(new JobRunner(Store, Queue, Scratch, options.Limits, stopping.Token), options.Workers);
                }
            }
        }
        while (!stopping.Token.WaitHandle.WaitOne(Recovery.Interval));
    }
}
