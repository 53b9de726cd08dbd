namespace GearFem.Service;

/// <summary>How much one caller can ask of the service.</summary>
internal sealed record ServiceLimits
{
    public const int DefaultUploadMegabytes = 200, DefaultNodes = 500_000, DefaultQueueLength = 100, DefaultJobSeconds = 3600, DefaultSolveSeconds = 20;
    public const int Files = 100, UploadsAtOnce = 16, WaitingSolves = 200, SolveMegabytes = 2048;
    public const long Megabyte = 1 << 20;

    public int UploadMegabytes { get; init; } = DefaultUploadMegabytes;

    public int Nodes { get; init; } = DefaultNodes;

    public int QueueLength { get; init; } = DefaultQueueLength;

    public int JobSeconds { get; init; } = DefaultJobSeconds;

    public required int JobMegabytes { get; init; }

    public int SolveSeconds { get; init; } = DefaultSolveSeconds;

    /// <summary>A quarter of the machine's or the container's memory is left for the server and the system.</summary>
    public static int ShareOfMemory(int workers) => (int)(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / Megabyte * 3 / 4 / Math.Max(1, workers));
}
