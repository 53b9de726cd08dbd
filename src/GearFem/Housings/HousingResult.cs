namespace GearFem.Housings;

/// <summary>The housing's natural frequencies, and how far they can be trusted.</summary>
internal sealed record HousingResult
{
    /// <summary>The elastic natural frequencies in Hz, ascending, with none missing below the last.</summary>
    public required IReadOnlyList<double> Frequencies { get; init; }

    /// <summary>
    /// For each frequency, the share of it by which the true one may lie lower, because a mesh is too stiff.
    /// Null where nothing estimated it.
    /// </summary>
    public IReadOnlyList<double>? MeshErrors { get; init; }

    /// <summary>In kg. Null where the frequencies were given, as are the counts below.</summary>
    public double? Mass { get; init; }

    public int? Nodes { get; init; }

    public int? RigidBodyModes { get; init; }

    /// <summary>The mesh that was solved, whose nodes are in the solver's order, not the file's.</summary>
    public SolidMesh? Mesh { get; init; }

    /// <summary>For each frequency, x, y and z at each node of <see cref="Mesh"/>, scaled to a modal mass of 1 kg.</summary>
    public IReadOnlyList<float[]> Shapes { get; init; } = [];

    /// <summary>For each computed mode, ‖K·φ − ω²·M·φ‖ / ‖ω²·M·φ‖.</summary>
    public IReadOnlyList<double> Residuals { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];
}
