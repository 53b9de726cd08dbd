using System.Data.Common;
using Dapper;

namespace GearFem.Service.Jobs;

/// <summary>A file of a job, as the store lists it.</summary>
internal sealed record StoredFile
{
    public string Job { get; init; } = "";

    public string Kind { get; init; } = "";

    public string Name { get; init; } = "";

    public long Parts { get; init; }

    public long Bytes { get; init; }
}

/// <summary>Jobs' inputs and results. They are in the database, so they reach every machine; and in parts, so none is ever whole in memory.</summary>
internal sealed class JobFiles(Database database)
{
    public const string Input = "input", Result = "result";

    private const int PartBytes = 1 << 20;

    /// <summary>Stores every file under a folder, by its path from there.</summary>
    public static void Save(DbTransaction transaction, string job, string kind, string folder)
    {
        byte[] buffer = new byte[PartBytes];
        foreach (string path in Directory.EnumerateFiles(folder, "*", new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = 0 }))
        {
            string name = Path.GetRelativePath(folder, path).Replace('\\', '/');
            using FileStream file = File.OpenRead(path);
            for (int part = 0, length = PartBytes; length == PartBytes; part++)
            {
                length = file.ReadAtLeast(buffer, PartBytes, throwOnEndOfStream: false);
                transaction.Connection!.Execute(
                    "INSERT INTO gearfem_files VALUES (@job, @kind, @name, @part, @content)", new { job, kind, name, part, content = length == PartBytes ? buffer : buffer[..length] }, transaction);
            }
        }
    }

    public List<StoredFile> List(string job, string kind) => database.Use(connection => connection.Query<StoredFile>(
        "SELECT job, kind, name, COUNT(*) AS parts, SUM(LENGTH(content)) AS bytes FROM gearfem_files WHERE job = @job AND kind = @kind GROUP BY job, kind, name", new { job, kind })
        .OrderBy(file => file.Name, StringComparer.Ordinal).ToList());

    /// <summary>Each part is a query of its own, so a slow download holds no connection.</summary>
    public async Task CopyTo(StoredFile file, Stream target, CancellationToken cancellation)
    {
        for (int part = 0; part < file.Parts; part++)
        {
            byte[] content = database.Use(connection => connection.ExecuteScalar<byte[]>(
                "SELECT content FROM gearfem_files WHERE job = @Job AND kind = @Kind AND name = @Name AND part = @part", new { file.Job, file.Kind, file.Name, part }))
                ?? throw new IOException("The job was removed while its file was being read.");
            await target.WriteAsync(content, cancellation);
        }
    }
}
