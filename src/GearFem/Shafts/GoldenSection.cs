namespace GearFem.Shafts;

internal static class GoldenSection
{
    /// <summary>
    /// Where a function with one summit between two points is largest. Math.NET's search is no use here: it leaves the
    /// interval, or throws, when the summit lies at an end.
    /// </summary>
    public static double Maximum(Func<double, double> function, double start, double end, double tolerance)
    {
        const double golden = 0.6180339887498949;
        double left = end - golden * (end - start), right = start + golden * (end - start);
        double atLeft = function(left), atRight = function(right);
        while (end - start > tolerance)
        {
            if (atLeft > atRight)
            {
                (end, right, atRight) = (right, left, atLeft);
                atLeft = function(left = end - golden * (end - start));
            }
            else
            {
                (start, left, atLeft) = (left, right, atRight);
                atRight = function(right = start + golden * (end - start));
            }
        }

        return (start + end) / 2;
    }
}
