using Hangfire;
using Hangfire.Common;
using Hangfire.PostgreSql;
using Hangfire.PostgreSql.Factories;
using Hangfire.States;
using Hangfire.Storage;
using Hangfire.Storage.SQLite;

namespace GearFem.Service.Jobs;

/// <summary>
/// Hangfire hands the jobs' ids to the workers. The store says what state a job is in, so an id that is delivered twice does no harm,
/// one that is lost is sent again, and nothing in Hangfire's own tables has to outlive a release.
/// </summary>
internal sealed class JobQueue
{
    // SQLite's storage takes queues in the order given, and PostgreSQL's by name. These satisfy both.
    private const string Interrupted = "interrupted", Waiting = "waiting";

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(250);

    /// <summary>Leaves out Hangfire's retries: a case that failed would fail again.</summary>
    private static readonly JobFilterCollection NoFilters = [];

    private readonly JobStorage storage;
    private readonly IMonitoringApi monitor;
    private readonly BackgroundJobClient client;

    public JobQueue(Database database)
    {
        var shared = new PostgreSqlStorageOptions { SchemaName = "gearfem_queue", QueuePollInterval = PollInterval };
        storage = database.Postgres is { } connection
            ? new PostgreSqlStorage(new NpgsqlConnectionFactory(connection, shared), shared)
            : new SQLiteStorage(Path.Combine(database.Folder, "queue.db"), new() { QueuePollInterval = PollInterval });
        monitor = storage.GetMonitoringApi();
        client = new(storage, NoFilters);
    }

    /// <summary>For one thread only, as SQLite's monitor keeps one connection.</summary>
    public bool IsEmpty(bool first) => monitor.EnqueuedCount(first ? Interrupted : Waiting) == 0;

    /// <summary>Never fails: the job is in the store, and <see cref="Recovery"/> will send it again.</summary>
    public void Send(string id, bool first = false)
    {
        try
        {
            client.Create<JobRunner>(runner => runner.Run(id), new EnqueuedState(first ? Interrupted : Waiting));
        }
        catch (BackgroundJobClientException fault)
        {
            Log.Write($"Job {id} could not be queued yet: {fault.GetBaseException().Message}");
        }
    }

    public BackgroundJobServer StartWorkers(JobRunner runner, int count) => new(
        new BackgroundJobServerOptions { WorkerCount = count, Queues = [Interrupted, Waiting], Activator = new Activator(runner), FilterProvider = NoFilters, ShutdownTimeout = TimeSpan.FromSeconds(8) },
        storage);

    private sealed class Activator(JobRunner runner) : JobActivator
    {
        public override object ActivateJob(Type jobType) => runner;
    }
}
