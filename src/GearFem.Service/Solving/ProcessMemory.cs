using System.Diagnostics;

namespace GearFem.Service.Solving;

/// <summary>The resident memory of a child process, in bytes. One that has ended has none.</summary>
internal static class ProcessMemory
{
    public static long Own(Process process)
    {
        if (OperatingSystem.IsLinux())
        {
            return Read(process.Id).Bytes;
        }

        try
        {
            process.Refresh();
            return process.WorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }

    /// <summary>Only Linux tells whose child a process is, so only there does Gmsh count.</summary>
    public static long WithDescendants(Process process)
    {
        if (!OperatingSystem.IsLinux())
        {
            return Own(process);
        }

        var children = Directory.EnumerateDirectories("/proc").Select(folder => int.TryParse(Path.GetFileName(folder), out int id) ? id : 0).Where(id => id > 0)
            .Select(id => (Id: id, Status: Read(id))).ToLookup(each => each.Status.Parent);
        long Below(int parent) => children[parent].Sum(child => child.Status.Bytes + Below(child.Id));
        return Own(process) + Below(process.Id);
    }

    private static (int Parent, long Bytes) Read(int id)
    {
        try
        {
            // Fields 4 and 24 of proc(5), counted from the end of field 2: that is the program's name, and may hold anything.
            string line = File.ReadAllText($"/proc/{id}/stat");
            string[] fields = line[(line.LastIndexOf(')') + 1)..].Split(' ');
            return fields.Length > 22 ? (int.Parse(fields[2]), long.Parse(fields[22]) * Environment.SystemPageSize) : default;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return default;
        }
    }
}
