using System.CommandLine;
using GearFem.Formats.Cases;

namespace GearFem.Cli;

/// <summary><c>gearfem run CASE --out DIR</c>.</summary>
internal static class RunCommand
{
    public static Command Create()
    {
        var casePath = new Argument<string>("case") { Description = "The case file, in YAML or JSON." };
        Command command = SolvingCommand.Create("run", "Solve and check a case.", parsed => CaseReader.Read(parsed.GetRequiredValue(casePath)));
        command.Add(casePath);
        return command;
    }
}
