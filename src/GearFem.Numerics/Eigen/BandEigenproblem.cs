using System.Runtime.CompilerServices;
using GearFem.Numerics.Kernels;
using GearFem.Numerics.Sparse;

namespace GearFem.Numerics.Eigen;

/// <summary>
/// The eigenpairs of a small symmetric band matrix: Givens rotations to tridiagonal form, then implicit QR steps with
/// Wilkinson's shift (Golub and Van Loan, "Matrix Computations"). Lanczos asks after every step, but needs
/// only the vectors' last entries until the end, and those cost O(n²) where a dense solver costs O(n³).
/// </summary>
internal sealed class BandEigenproblem
{
    private const double Rounding = 1.2e-16;

    private readonly int size, entries;
    private readonly double[] matrix, vectors;
    private readonly int[] order;

    /// <param name="matrix">Row by row, both triangles. It is overwritten.</param>
    /// <param name="lastEntries">How many of each vector's last entries are wanted.</param>
    public BandEigenproblem(double[] matrix, int size, int halfBandwidth, int lastEntries)
    {
        (this.matrix, this.size, entries) = (matrix, size, lastEntries);
        vectors = new double[size * entries];
        for (int i = 0; i < entries; i++)
        {
            vectors[(size - entries + i) * entries + i] = 1;
        }

        Tridiagonalise(halfBandwidth);
        Diagonalise();
        order = Permutation.Identity(size);
        Array.Sort(order, (i, j) => At(j, j).CompareTo(At(i, i)));
    }

    /// <summary>The eigenvalues, largest first.</summary>
    public double Value(int index) => At(order[index], order[index]);

    public ReadOnlySpan<double> Vector(int index) => vectors.AsSpan(order[index] * entries, entries);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref double At(int row, int column) => ref matrix[row * size + column];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Tridiagonalise(int band)
    {
        for (int column = 0; column < size - 2; column++)
        {
            for (int row = Math.Min(size - 1, column + band); row > column + 1; row--)
            {
                Chase(row, column, band, size);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Diagonalise()
    {
        bool IsCoupled(int row) => Math.Abs(At(row, row - 1)) > Rounding * (Math.Abs(At(row, row)) + Math.Abs(At(row - 1, row - 1)));

        for (int last = size - 1, steps = 0; last > 0;)
        {
            int first = last;
            while (first > 0 && IsCoupled(first))
            {
                first--;
            }

            if (first > 0)
            {
                At(first, first - 1) = At(first - 1, first) = 0;
            }

            if (first == last)
            {
                last--;
                continue;
            }

            if (++steps > 100 * size)
            {
                throw new EigensolverException("the projected eigenproblem did not converge");
            }

            double half = (At(last - 1, last - 1) - At(last, last)) / 2, coupling = At(last, last - 1);
            double shift = At(last, last) - coupling * (coupling / (half + Math.CopySign(double.Hypot(half, coupling), half)));
            Rotate(first + 1, At(first, first) - shift, At(first + 1, first), 1);
            Chase(first + 2, first, 1, last + 1);
        }
    }

    /// <summary>Removes an entry. That puts another just outside the band further down, which is removed in turn.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Chase(int row, int column, int band, int end)
    {
        for (; row < end && At(row, column) != 0; column = row - 1, row += band)
        {
            Rotate(row, At(row - 1, column), At(row, column), band);
            At(row, column) = At(column, row) = 0;
        }
    }

    /// <summary>Applies, to a row and column and those before them, the rotation that turns (x, y) onto the first axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Rotate(int row, double x, double y, int band)
    {
        double largest = Math.Max(Math.Abs(x), Math.Abs(y));
        (x, y) = (x / largest, y / largest);
        double radius = Math.Sqrt(x * x + y * y), cos = x / radius, sin = y / radius;
        int first = Math.Max(0, row - band - 1), count = Math.Min(size, row + band + 1) - first;
        RowKernels.Rotate(matrix.AsSpan((row - 1) * size + first, count), matrix.AsSpan(row * size + first, count), cos, sin);
        for (int i = first; i < first + count; i++)
        {
            (At(i, row - 1), At(i, row)) = (cos * At(i, row - 1) + sin * At(i, row), cos * At(i, row) - sin * At(i, row - 1));
        }

        RowKernels.Rotate(vectors.AsSpan((row - 1) * entries, entries), vectors.AsSpan(row * entries, entries), cos, sin);
    }
}
