namespace GearFem.Service;

/// <summary>What a server and a worker have in common.</summary>
/// <param name="Database">A PostgreSQL connection string or URL. Null keeps the jobs in the data folder.</param>
/// <param name="Workers">How many jobs this process runs at once.</param>
internal sealed record ServiceOptions(string DataFolder, string? Database, int Workers, ServiceLimits Limits)
{
    public const string DatabaseVariable = "GEARFEM_DATABASE", KeyVariable = "GEARFEM_API_KEY";

    public static string DefaultDataFolder =>
        Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "gearfem");

    public static string Version => typeof(ServiceOptions).Assembly.GetName().Version!.ToString(3);
}
