using System.CommandLine;

namespace GearFem.Cli;

/// <summary><c>gearfem new [FILE]</c>.</summary>
internal static class NewCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("file") { Description = "Where to write it. An existing file is never replaced.", DefaultValueFactory = _ => "case.yaml" };
        var command = new Command("new", "Write a commented starter case.") { file };
        command.SetAction(parsed => ExitCode.Of(() => Write(parsed.GetRequiredValue(file))));
        return command;
    }

    private static int Write(string path)
    {
        try
        {
            using Stream starter = typeof(NewCommand).Assembly.GetManifestResourceStream("starter.yaml")!;
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
            using var file = new FileStream(path, FileMode.CreateNew);
            starter.CopyTo(file);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(new(path), Path.Exists(path) ? "this exists already, and was left as it is. Give another name." : $"the file cannot be written: {fault.Message}");
        }

        Terminal.WriteLine($"Wrote {path}. Edit it, and solve it with: gearfem run {(path.Contains(' ') ? $"\"{path}\"" : path)}");
        return ExitCode.Passed;
    }
}
