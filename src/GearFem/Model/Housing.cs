namespace GearFem.Model;

/// <summary>The housing as the case describes it. Exactly one of its three sources is set.</summary>
internal sealed record Housing
{
    /// <summary>The path of a CAD file or Gmsh script to mesh.</summary>
    public string? Geometry { get; init; }

    /// <summary>The path of a ready mesh.</summary>
    public string? Mesh { get; init; }

    /// <summary>Natural frequencies known from elsewhere, in Hz, ascending.</summary>
    public IReadOnlyList<double>? Frequencies { get; init; }

    /// <summary>Null only where the frequencies are given.</summary>
    public Material? Material { get; init; }

    /// <summary>In metres. Null takes a script's own size, or one chosen from the part.</summary>
    public double? ElementSize { get; init; }

    /// <summary>Metres per unit of a file that carries no unit.</summary>
    public double LengthUnit { get; init; } = 1e-3;

    /// <summary>The number of elastic modes. Null takes enough to cover every excitation.</summary>
    public int? Modes { get; init; }

    /// <summary>Where sets overlap, the later one counts.</summary>
    public IReadOnlyList<SetMaterial> Materials { get; init; } = [];

    /// <summary>None leaves the housing free.</summary>
    public IReadOnlyList<HousingSupport> Supports { get; init; } = [];

    public IReadOnlyList<AddedMass> Masses { get; init; } = [];

    /// <summary>The bores that the case selects itself, by the names of their bearings.</summary>
    public IReadOnlyDictionary<string, FaceSelector> Bores { get; init; } = new Dictionary<string, FaceSelector>();

    /// <summary>Whether the shafts bend on the housing as it gives, rather than on a rigid one.</summary>
    public bool Flexible { get; init; }

    /// <summary>Frequencies in Hz to screen the modes against, beside those of the load cases.</summary>
    public IReadOnlyList<double> Against { get; init; } = [];

    /// <summary>The estimated error of the frequencies at which refinement stops.</summary>
    public double MeshTolerance { get; init; } = 0.02;

    /// <summary>Refinement makes no mesh of more nodes.</summary>
    public int MostNodes { get; init; } = 250_000;

    public SourceLocation Location { get; init; }
}
