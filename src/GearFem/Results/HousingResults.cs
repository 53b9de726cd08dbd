using GearFem.Housings;
using GearFem.Model;

namespace GearFem.Results;

/// <summary>What lies under <c>housing</c>.</summary>
internal static class HousingResults
{
    public static ResultGroup Describe(HousingResult housing) => new()
    {
        { "mass", housing.Mass, Dimension.Mass },
        { "nodes", housing.Nodes },
        { "rigid_body_modes", housing.RigidBodyModes },
        { "frequencies", housing.Frequencies, Dimension.Frequency },
        { "mesh_error", housing.MeshErrors, Dimension.Percent },
        { "residuals", housing.Residuals.Count == 0 ? null : housing.Residuals, Dimension.Number },
    };
}
