namespace GearFem.Model;

/// <summary>A linear elastic, isotropic material, in Pa and kg/m³.</summary>
internal sealed record Material(string Name, double YoungsModulus, double PoissonRatio, double Density)
{
    public double ShearModulus => YoungsModulus / (2 * (1 + PoissonRatio));
}
