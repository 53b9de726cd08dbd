using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace GearFem.Tests;

public class ArchitectureTests
{
    private static readonly string[] Layers = ["GearFem.Numerics", "GearFem", "GearFem.Formats", "GearFem.Cli"];

    [Fact]
    public void A_project_refers_only_to_those_before_it() => Assert.All(Layers.Index(), layer =>
        Assert.Empty(Assembly.Load(layer.Item).GetReferencedAssemblies().Select(reference => reference.Name).Intersect(Layers.Skip(layer.Index))));

    [Theory]
    [InlineData("GearFem.Numerics")]
    [InlineData("GearFem")]
    public void The_mechanics_touch_no_file_process_or_console(string project)
    {
        using var image = new PEReader(File.OpenRead(Assembly.Load(project).Location));
        MetadataReader metadata = image.GetMetadataReader();

        var types = metadata.TypeReferences.Select(handle => metadata.GetString(metadata.GetTypeReference(handle).Name)).ToHashSet();
        Assert.Contains("Math", types);
        Assert.Empty(types.Intersect(["File", "FileStream", "FileInfo", "Directory", "StreamReader", "StreamWriter", "Process", "Console"]));
    }
}
