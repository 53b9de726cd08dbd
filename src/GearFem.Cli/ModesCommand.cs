using System.CommandLine;
using GearFem.Formats.Cases;

namespace GearFem.Cli;

/// <summary><c>gearfem modes FILE --material steel --against 428.3</c>.</summary>
internal static class ModesCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("file") { Description = "A STEP, IGES or BREP part, a Gmsh script, or a Gmsh, Abaqus, Nastran or VTK mesh." };
        var against = new Option<string[]>("--against") { Description = "Tooth mesh frequencies to hold the modes against.", HelpName = "Hz", AllowMultipleArgumentsPerToken = true };
        var fix = new Option<string[]>("--fix") { Description = "Hold the faces in a plane, as in z=0, or in a named set. May be repeated. Without it the part is free.", HelpName = "faces" };
        Option<string> margin = Text("--margin", "percent", "The least distance from a mode. Default: 10.");
        Option<string>[] ofMaterial =
        [
            Text("--youngs-modulus", "MPa", "With the next two, in place of --material."),
            Text("--poisson-ratio", "number", "Of that material."),
            Text("--density", "kg/m³", "Of that material."),
        ];
        Option<string>[] ofHousing =
        [
            Text("--material", "name", "Such as steel, cast_iron, ductile_iron or aluminium."),
            Text("--modes", "count", "Default: at least 10, and enough to cover --against."),
            Text("--length-unit", "unit", "Of a file that carries none. Default: mm."),
            Text("--element-size", "mm", "Mesh at this size, and do not refine."),
            Text("--mesh-error", "percent", "Refine until each frequency is estimated to be this close. Default: 2."),
            Text("--max-nodes", "count", "Refine no further than this. Default: 250000."),
        ];

        Command command = SolvingCommand.Create("modes", "Find a part's modes and screen them, with no case file.", parsed =>
        {
            // Each of these options is the case file's key of the same name.
            Dictionary<string, string?> Keys(Option<string>[] options) => options.ToDictionary(option => option.Name[2..].Replace('-', '_'), parsed.GetValue);
            return new PartCase(parsed.GetRequiredValue(file))
            {
                Keys = Keys(ofHousing),
                Material = Keys(ofMaterial),
                Against = parsed.GetValue(against) ?? [],
                Fixed = parsed.GetValue(fix) ?? [],
                Margin = parsed.GetValue(margin),
            }.Read();
        });
        command.Add(file);
        Array.ForEach<Option>([ofHousing[0], .. ofMaterial, against, margin, fix, .. ofHousing[1..]], command.Add);
        command.Validators.Add(given =>
        {
            if (given.GetResult(ofHousing[0]) is null == ofMaterial.All(option => given.GetResult(option) is null))
            {
                given.AddError("Give either --material, such as steel, or --youngs-modulus, --poisson-ratio and --density.");
            }
        });
        return command;
    }

    private static Option<string> Text(string name, string unit, string description) => new(name) { HelpName = unit, Description = description };
}
