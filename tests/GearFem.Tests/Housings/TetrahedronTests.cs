using GearFem.Housings;
using GearFem.Model;
using GearFem.Numerics.Sparse;
using MathNet.Numerics;

namespace GearFem.Tests.Housings;

public class TetrahedronTests
{
    [Fact]
    public void Quadrature_is_exact_for_every_monomial_up_to_degree_five()
    {
        // The shape functions give back a point's coordinates from those of the nodes.
        Vector3[] nodes = [new(0, 0, 0), new(1, 0, 0), new(0, 1, 0), new(0, 0, 1), new(.5, 0, 0), new(.5, .5, 0), new(0, .5, 0), new(0, 0, .5), new(.5, 0, .5), new(0, .5, .5)];
        var points = Tetrahedron.Quadrature.Select(point => (point.Weight, At: nodes.Zip(point.Values, (node, value) => value * node).Aggregate((p, q) => p + q))).ToArray();
        var powers = from a in Enumerable.Range(0, 6) from b in Enumerable.Range(0, 6 - a) from c in Enumerable.Range(0, 6 - a - b) select (a, b, c);

        foreach (var (a, b, c) in powers)
        {
            double exact = SpecialFunctions.Factorial(a) * SpecialFunctions.Factorial(b) * SpecialFunctions.Factorial(c) / SpecialFunctions.Factorial(a + b + c + 3);
            Near.Relative(exact, points.Sum(point => point.Weight * Math.Pow(point.At.X, a) * Math.Pow(point.At.Y, b) * Math.Pow(point.At.Z, c)), 1e-13);
        }
    }

    [Fact]
    public void Distorted_curved_elements_pass_the_patch_test()
    {
        var random = new Random(1);
        static bool IsInside(Vector3 p) => new[] { p.X, p.Y, p.Z }.All(coordinate => coordinate is > 1e-9 and < 1 - 1e-9);
        double Jitter() => 0.04 * (random.NextDouble() - 0.5);
        var cube = TestMeshes.Box(new(1, 1, 1), 3, 3, 3).Mapped(p => IsInside(p) ? p + new Vector3(Jitter(), Jitter(), Jitter()) : p);
        using var pencil = Assembler.Assemble(cube, cube.Pattern(), new("patch", 1e6, 0.25, 3));
        using VectorBlock displacement = VectorBlock.Zero(pencil.Unknowns), force = new(pencil.Unknowns);

        // MacNeal and Harder's field: all six strains are 0.001, so the normal stresses are 2000 and the shear stresses 400.
        foreach (var (node, (x, y, z)) in cube.Nodes.Index())
        {
            (displacement[3 * node, 0], displacement[3 * node + 1, 0], displacement[3 * node + 2, 0]) = 5e-4 * new Vector3(2 * x + y + z, x + 2 * y + z, x + y + 2 * z);
        }

        pencil.MultiplyA(displacement, force);

        var forces = cube.Nodes.Select((at, node) => (At: at, Force: new Vector3(force[3 * node, 0], force[3 * node + 1, 0], force[3 * node + 2, 0]))).ToArray();
        Assert.InRange(forces.Where(node => IsInside(node.At)).Max(node => node.Force.Length), 0, 1e-10);

        // The first moment of the nodal forces is the stress times the volume.
        Assert.InRange((forces.Aggregate(Vector3.Zero, (sum, node) => sum + node.At.X * node.Force) - new Vector3(2000, 400, 400)).Length, 0, 1e-9);
        Assert.InRange((forces.Aggregate(Vector3.Zero, (sum, node) => sum + node.At.Z * node.Force) - new Vector3(400, 400, 2000)).Length, 0, 1e-9);
    }
}
