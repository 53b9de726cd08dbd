namespace GearFem.Service;

/// <summary>This process's folder for uploads and running jobs. It holds a lock beside it, so the next process can tell what a killed one left.</summary>
internal sealed class ScratchSpace : IDisposable
{
    private const string LockExtension = ".lock";

    private readonly string root;
    private readonly FileStream held;

    public ScratchSpace(string dataFolder)
    {
        string all = Directory.CreateDirectory(Path.Combine(dataFolder, "scratch")).FullName;
        foreach (string folder in Directory.GetDirectories(all).Where(folder => File.Exists(folder + LockExtension)))
        {
            ClearIfAbandoned(folder);
        }

        root = Path.Combine(all, $"{Guid.NewGuid():N}");
        held = Lock(root, FileMode.CreateNew);
        Directory.CreateDirectory(root);
    }

    public Folder NewFolder() => new(Directory.CreateDirectory(Path.Combine(root, $"{Guid.NewGuid():N}")).FullName);

    public void Dispose()
    {
        new Folder(root).Dispose();
        held.Dispose();
    }

    private static FileStream Lock(string folder, FileMode mode) => new(folder + LockExtension, mode, FileAccess.ReadWrite, FileShare.None, 0, FileOptions.DeleteOnClose);

    private static void ClearIfAbandoned(string folder)
    {
        try
        {
            using FileStream taken = Lock(folder, FileMode.Open);
            new Folder(folder).Dispose();
        }
        catch (IOException)
        {
            // Its process is alive.
        }
    }

    /// <summary>A folder that goes away with its work.</summary>
    internal sealed record Folder(string Path) : IDisposable
    {
        public string this[string name] => System.IO.Path.Combine(Path, name);

        public void Dispose()
        {
            try
            {
                Directory.Delete(Path, recursive: true);
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                Log.Write($"Could not remove {Path}: {fault.Message}");
            }
        }
    }
}
