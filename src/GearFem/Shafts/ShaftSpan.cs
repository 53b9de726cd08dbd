using GearFem.Model;

namespace GearFem.Shafts;

internal static class ShaftSpan
{
    /// <summary>Between the outermost radial bearings; for a shaft that hangs from one, its longer arm.</summary>
    public static double Of(Shaft shaft)
    {
        double[] supports = [.. shaft.Bearings.Where(bearing => bearing.HoldsRadially).Select(bearing => bearing.At)];
        double span = supports.Length == 0 ? 0 : supports.Max() - supports.Min();
        return span > 0 ? span : supports.Length == 0 ? shaft.Length : Math.Max(supports[0], shaft.Length - supports[0]);
    }
}
