using System.Text.Json;

namespace GearFem.Formats.Output;

/// <summary>
/// The folder of a run's results. Files are written aside and then moved in, so that each appears whole or not at all, and a run that
/// fails leaves the earlier results as they were. Of what was there, only the files that the earlier run listed as its own are removed.
/// </summary>
internal sealed class OutputFolder : IDisposable
{
    public const string ResultsFile = "results.json", FilesKey = "files";

    private readonly string folder;

    /// <summary>Fails at once where the folder cannot be written to, rather than after the work.</summary>
    public OutputFolder(string folder)
    {
        this.folder = folder;
        Staging = Directory.CreateDirectory(Path.Combine(folder, $".gearfem-{Guid.NewGuid():N}")).FullName;
    }

    /// <summary>Where to write.</summary>
    public string Staging { get; }

    /// <summary>What has been written, with forward slashes.</summary>
    public IReadOnlyList<string> StagedFiles =>
        [.. Directory.EnumerateFiles(Staging, "*", SearchOption.AllDirectories).Select(file => Path.GetRelativePath(Staging, file).Replace('\\', '/')).Order(StringComparer.Ordinal)];

    public void Commit()
    {
        IReadOnlyList<string> files = StagedFiles;
        string[] stale = [.. EarlierFiles().Except(files)];
        // Without results.json, a folder that is caught half changed cannot pass for a finished run.
        File.Delete(Path.Combine(folder, ResultsFile));
        foreach (string file in stale.Select(file => Path.Combine(folder, file)).Where(File.Exists))
        {
            File.Delete(file);
        }

        foreach (string file in files.OrderBy(file => file == ResultsFile))
        {
            string target = Path.Combine(folder, file);
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            File.Move(Path.Combine(Staging, file), target, overwrite: true);
        }
    }

    public void Dispose()
    {
        if (Directory.Exists(Staging))
        {
            Directory.Delete(Staging, recursive: true);
        }
    }

    private string[] EarlierFiles()
    {
        try
        {
            using var results = JsonDocument.Parse(File.ReadAllBytes(Path.Combine(folder, ResultsFile)));
            // The list may have been edited, so it can name nothing but our kinds of file in their own folders.
            return [.. results.RootElement.GetProperty(FilesKey).EnumerateArray().Select(file => file.GetString()!)
                .Where(file => file == $"vtk/{Path.GetFileNameWithoutExtension(file)}.vtu" || file == $"csv/{Path.GetFileNameWithoutExtension(file)}.csv")];
        }
        catch (Exception fault) when (fault is FileNotFoundException or JsonException or KeyNotFoundException or InvalidOperationException)
        {
            return [];
        }
    }
}
