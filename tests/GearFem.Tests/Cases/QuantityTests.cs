using GearFem.Formats.Cases;
using GearFem.Model;

namespace GearFem.Tests.Cases;

public class QuantityTests
{
    private const double Inch = 0.0254, PoundForce = 0.45359237 * 9.80665;

    private static double? InSi(string text, string dimension) => Quantity.Parse(text).Value.As((Dimension)typeof(Dimension).GetProperty(dimension).GetValue(null));

    [Theory]
    [InlineData("12", "Length", 0.012)]
    [InlineData("1.5 in", "Length", 1.5 * Inch)]
    [InlineData("20um", "Length", 20e-6)]
    [InlineData("210 GPa", "Stress", 210e9)]
    [InlineData("5 N/mm²", "Stress", 5e6)]
    [InlineData("30 Mpsi", "Stress", 30e6 * PoundForce / (Inch * Inch))]
    [InlineData("2 kNm", "Moment", 2000)]
    [InlineData("2 N m", "Moment", 2)]
    [InlineData("2 lbf-in", "Moment", 2 * PoundForce * Inch)]
    [InlineData("1 hp", "Power", 550 * PoundForce * 12 * Inch)]
    [InlineData("1 PS", "Power", 75 * 9.80665)]
    [InlineData("1460 1/min", "Speed", 1460 * Math.PI / 30)]
    [InlineData("1460 min^-1", "Speed", 1460 * Math.PI / 30)]
    [InlineData("25 Hz", "Speed", 50 * Math.PI)]
    [InlineData("100 rad/s", "Frequency", 50 / Math.PI)]
    [InlineData("−20°", "Angle", -Math.PI / 9)]
    [InlineData("7.85 g/cm3", "Density", 7850)]
    [InlineData("3 kgm2", "Inertia", 3)]
    [InlineData("1 lbf·in·s^2", "Inertia", PoundForce * Inch)]
    [InlineData("1 MN/m", "Stiffness", 1e6)]
    [InlineData("100 N/µm", "Stiffness", 1e8)]
    [InlineData("1 N*m/deg", "RotationalStiffness", 180 / Math.PI)]
    [InlineData("3 kN s/m", "Damping", 3000)]
    [InlineData("50 g·mm", "Unbalance", 5e-5)]
    [InlineData("98%", "Number", 0.98)]
    public void A_unit_has_its_defined_size(string text, string dimension, double expected) => Near.Relative(expected, InSi(text, dimension).Value, 1e-9);

    [Theory]
    [InlineData("5 Nm", "Length")]
    [InlineData("5 lb", "Force")]
    [InlineData("5 N·m", "RotationalStiffness")]
    [InlineData("5%", "Length")]
    [InlineData("5 mm", "Number")]
    public void A_unit_of_another_kind_does_not_convert(string text, string dimension) => Assert.Null(InSi(text, dimension));
}
