using System.CommandLine;
using GearFem.Checks;
using GearFem.Formats;
using GearFem.Solving;

namespace GearFem.Cli;

/// <summary><c>gearfem run CASE --out DIR</c>.</summary>
internal static class RunCommand
{
    public static Command Create()
    {
        var casePath = new Argument<string>("case") { Description = "The case file, in YAML or JSON." };
        var folder = new Option<string>("--out", "-o") { Description = "The folder for results.json and the VTK files.", HelpName = "dir", DefaultValueFactory = _ => "out" };
        folder.Validators.Add(given =>
        {
            if (given.Tokens is [{ Value: "" }])
            {
                given.AddError("The folder after --out needs a name.");
            }
        });
        var command = new Command("run", "Solve and check a case. Exits with 0 if no check fails, 1 if one does, 2 for bad input, and 3 if the solver fails.") { casePath, folder };
        command.SetAction((parsed, cancellation) => Task.Run(() => ExitCode.Of(() => Run(parsed.GetRequiredValue(casePath), parsed.GetRequiredValue(folder), cancellation)), CancellationToken.None));
        return command;
    }

    private static int Run(string casePath, string folder, CancellationToken cancellation)
    {
        Solution solution = Terminal.WithProgress(progress => CaseRun.Run(casePath, folder, new RunContext(progress, cancellation)));
        Summary.Print(solution, folder);
        return solution.Verdict == Status.Fail ? ExitCode.CheckFailed : ExitCode.Passed;
    }
}
