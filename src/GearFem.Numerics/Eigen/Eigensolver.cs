using GearFem.Numerics.Cholesky;
using GearFem.Numerics.Sparse;

namespace GearFem.Numerics.Eigen;

internal enum SolverPhase
{
    Factorisation,
    Iteration,
    Count,
}

/// <summary>
/// The lowest eigenpairs of a positive semidefinite pencil, each with its residual checked and with none missing.
/// Lanczos alone cannot promise that: it sees at most eight copies of an eigenvalue. So the negative pivots of
/// A − λ·B count the eigenvalues below the last (the Sturm sequence check; Bathe, "Finite Element Procedures"),
/// and Lanczos runs again until the two agree. A solver answers one request.
/// </summary>
internal sealed class Eigensolver : IDisposable
{
    private const int Width = VectorBlock.Width;

    // Far enough below zero to outweigh the rounding of a singular A, and too near to slow the convergence.
    private const double RelativeShift = -1e-10;

    // The count is taken within this share below the last eigenvalue.
    private const double CountingWindow = 1e-4;

    private readonly Pencil pencil;
    private readonly EigenRequest request;
    private readonly CholeskyFactor factor;
    private readonly Orthogonaliser orthogonaliser;
    private readonly ResidualCheck check;
    private readonly double shift;
    private readonly List<VectorBlock> vectors = [];
    private readonly List<Eigenpair> found = [];

    public Eigensolver(Pencil pencil, SymbolicFactor symbolic, EigenRequest request)
    {
        (this.pencil, this.request) = (pencil, request);
        (factor, orthogonaliser, check) = (new(symbolic), new(pencil), new(pencil));
        shift = RelativeShift * check.Scale;
    }

    /// <summary>Runs each phase. A caller can report and time the phases here.</summary>
    public Action<SolverPhase, Action> Phase { get; init; } = (_, work) => work();

    /// <summary>About the memory that the vectors for so many eigenpairs take.</summary>
    public static long BytesForVectors(int unknowns, int count) => (3L * count + 12 * Width) * unknowns * sizeof(double);

    /// <summary>The eigenpairs, ascending.</summary>
    /// <exception cref="EigensolverException">There is no answer that passes the checks.</exception>
    public IReadOnlyList<Eigenpair> Solve()
    {
        if (request.NullSpace is { } nullSpace)
        {
            orthogonaliser.Orthonormalise(nullSpace, [], request.Nullity);
            check.Verify(nullSpace, new double[request.Nullity]);
        }

        // Each run finds at least one eigenpair that the count showed to be missing.
        for (int run = 0; run <= request.MostCount; run++)
        {
            Phase(SolverPhase.Factorisation, Factorise);
            Phase(SolverPhase.Iteration, Iterate);
            List<double> values = [.. found.Select(pair => pair.Value)];
            int count = request.CountAmong(values)!.Value, missing = 0;
            Phase(SolverPhase.Count, () => missing = CountMissing(values[..count]));
            if (missing == 0)
            {
                return found[..count];
            }
        }

        throw new EigensolverException("some eigenvalues could not be found");
    }

    public void Dispose()
    {
        factor.Dispose();
        orthogonaliser.Dispose();
        vectors.ForEach(block => block.Dispose());
    }

    private void Factorise()
    {
        if (factor.Factorise(pencil, shift, request.Cancellation) != 0)
        {
            throw new EigensolverException("the matrix is not positive semidefinite");
        }
    }

    private void Iterate()
    {
        VectorBlock[] locked = request.NullSpace is null ? [.. vectors] : [request.NullSpace, .. vectors];
        List<double> values;
        using (var lanczos = new BlockLanczos(pencil, factor, shift, orthogonaliser, locked))
        {
            values = Converge(lanczos, locked.Length);
            vectors.AddRange(lanczos.TakeVectors(values.Count));
        }

        int block = vectors.Count - (values.Count + Width - 1) / Width;
        foreach (double[] valuesOfBlock in values.Chunk(Width))
        {
            found.AddRange(check.Verify(vectors[block++], valuesOfBlock));
        }

        found.Sort((a, b) => a.Value.CompareTo(b.Value));
    }

    /// <summary>Steps until this run's values, with the earlier runs' values below them, answer the request.</summary>
    private List<double> Converge(BlockLanczos lanczos, int lockedBlocks)
    {
        while (true)
        {
            request.Cancellation.ThrowIfCancellationRequested();
            int sizeAfterStep = lanczos.Size + 2 * Width;
            if (sizeAfterStep + found.Count + request.Nullity > pencil.Unknowns || lanczos.Size > 8 * request.MostCount + 100 * Width)
            {
                throw new EigensolverException($"the eigenvalues did not converge in {lanczos.Size} Lanczos vectors");
            }

            if ((long)(sizeAfterStep + lockedBlocks * Width) * pencil.Unknowns * sizeof(double) > request.MostBytes)
            {
                throw new EigensolverException($"the memory ran out at {lanczos.Size} Lanczos vectors");
            }

            lanczos.Step();
            var values = lanczos.ConvergedValues();
            List<double> all = [.. values, .. found.Select(pair => pair.Value).Where(value => values.Count > 0 && value <= values[^1])];
            all.Sort();
            request.Progress?.Invoke(all.Count);
            if (request.CountAmong(all) is int count)
            {
                return values[..Math.Clamp(values.FindLastIndex(value => value <= all[count - 1]) + 1, 1, count)];
            }
        }
    }

    private int CountMissing(List<double> values)
    {
        // Count in the widest gap of the window, where rounding cannot put an eigenvalue on the wrong side.
        double lowest = values[^1] * (1 - CountingWindow), limit = lowest, widest = -1;
        for (int i = values.Count - 1; i >= 0 && values[i] > lowest; i--)
        {
            double gap = values[i] - (i == 0 ? lowest : Math.Max(lowest, values[i - 1]));
            (limit, widest) = gap > widest ? (values[i] - gap / 2, gap) : (limit, widest);
        }

        int expected = request.Nullity + values.Count(value => value < limit);
        int? counted = factor.Factorise(pencil, limit, request.Cancellation);
        return counted >= expected
            ? counted.Value - expected
            : throw new EigensolverException($"{expected} eigenvalues were found below {limit:G6}, but the pivots count {counted?.ToString() ?? "none"}");
    }
}
