using Dapper;
using GearFem.Service.Solving;

namespace GearFem.Service.Jobs;

/// <summary>The record of every job. Each change of state is one statement that names the state it expects, so racing processes cannot both win.</summary>
internal sealed class JobStore(Database database)
{
    private const string Columns = "id, name, case_file AS casefile, status, progress, verdict, error, created, started, finished, attempts, losses, beats";
    private const string StillMine = "id = @Id AND status = 'running' AND attempts = @Attempts";
    private const string CountQueued = "SELECT COUNT(*) FROM gearfem_jobs WHERE status = 'queued'";

    public JobFiles Files { get; } = new(database);

    private static long Now => DateTimeOffset.UtcNow.ToUnixTimeMilliseconds();

    public long QueueLength() => database.Use(connection => connection.ExecuteScalar<long>(CountQueued));

    /// <summary>Stores a job with all the files of a folder. Returns its id, or null if the queue is full.</summary>
    public string? Add(string name, string caseFile, string folder, int longestQueue)
    {
        string id = $"{Guid.NewGuid():N}";
        return database.Change(transaction =>
        {
            var connection = transaction.Connection!;
            JobFiles.Save(transaction, id, JobFiles.Input, folder);
            // This row is locked from here on, so no two uploads can both take the last place.
            long number = connection.ExecuteScalar<long>("UPDATE gearfem_store SET last_job = last_job + 1 RETURNING last_job", transaction: transaction);
            return connection.ExecuteScalar<long>(CountQueued, transaction: transaction) < longestQueue && connection.Execute(
                "INSERT INTO gearfem_jobs (id, number, name, case_file, status, created) VALUES (@id, @number, @name, @caseFile, 'queued', @Now)",
                new { id, number, name = Log.OneLine(name), caseFile, Now }, transaction) == 1;
        }) ? id : null;
    }

    public Job? Find(string id) => Guid.TryParseExact(id, "N", out _) ? Select("WHERE id = @id", new { id }).SingleOrDefault() : null;

    /// <summary>The newest first.</summary>
    public List<Job> Latest(int limit, string? before) =>
        Select($"{(before is null ? "" : "WHERE number < (SELECT number FROM gearfem_jobs WHERE id = @before)")} ORDER BY number DESC LIMIT @limit", new { limit, before });

    /// <summary>The oldest first.</summary>
    public List<Job> Unfinished() => Select("WHERE status IN ('queued', 'running') ORDER BY number", null);

    /// <summary>Null where the job is no longer waiting.</summary>
    public Job? Claim(string id) => database.Use(connection => connection.QuerySingleOrDefault<Job>(
        $"UPDATE gearfem_jobs SET status = 'running', progress = 'Starting', started = @Now, attempts = attempts + 1 WHERE id = @id AND status = 'queued' RETURNING {Columns}", new { id, Now }));

    /// <summary>False where the job has been cancelled, or given to another worker.</summary>
    public bool Beat(Job job, string progress) => Update($"beats = beats + 1, progress = @progress WHERE {StillMine}", new { job.Id, job.Attempts, progress = Log.OneLine(progress) });

    /// <summary>The results and the status appear together or not at all.</summary>
    public bool Succeed(Job job, string verdict, string folder) => database.Change(transaction =>
    {
        bool mine = transaction.Connection!.Execute(
            $"UPDATE gearfem_jobs SET status = 'succeeded', progress = NULL, verdict = @verdict, finished = @Now WHERE {StillMine}", new { job.Id, job.Attempts, verdict, Now }, transaction) == 1;
        if (mine)
        {
            JobFiles.Save(transaction, job.Id, JobFiles.Result, folder);
        }

        return mine;
    });

    public bool Fail(Job job, Failure failure) =>
        Update($"status = 'failed', progress = NULL, error = @error, finished = @Now WHERE {StillMine}", new { job.Id, job.Attempts, error = failure.ToJson(), Now });

    /// <summary>Lets a running job wait again.</summary>
    public bool Release(Job job, bool wasLost) =>
        Update($"status = 'queued', progress = 'Interrupted; it will start again', started = NULL, losses = losses + @lost WHERE {StillMine}", new { job.Id, job.Attempts, lost = wasLost ? 1 : 0 });

    /// <summary>False where the job has ended already.</summary>
    public bool Cancel(string id) => Update("status = 'cancelled', progress = NULL, finished = @Now WHERE id = @id AND status IN ('queued', 'running')", new { id, Now });

    public void Remove(string id) =>
        database.Change(transaction => transaction.Connection!.Execute("DELETE FROM gearfem_jobs WHERE id = @id; DELETE FROM gearfem_files WHERE job = @id", new { id }, transaction, commandTimeout: 0) > 0);

    private List<Job> Select(string clauses, object? values) => database.Use(connection => connection.Query<Job>($"SELECT {Columns} FROM gearfem_jobs {clauses}", values).AsList());

    private bool Update(string clauses, object values) => database.Use(connection => connection.Execute($"UPDATE gearfem_jobs SET {clauses}", values)) == 1;
}
