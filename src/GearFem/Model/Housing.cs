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

    public SourceLocation Location { get; init; }
}
