using System.Net;

namespace GearFem.Service.Http;

/// <summary>Where the server listens, and whom it answers.</summary>
/// <param name="HostNames">Those besides loopback's own under which it may be reached.</param>
internal sealed record ListenOptions(IPAddress Address, int Port, string? Key, IReadOnlyList<string> HostNames)
{
    public const int DefaultPort = 5080;

    private const int ShortestKey = 16;

    public bool IsLoopback => IPAddress.IsLoopback(Address);

    /// <exception cref="InputException">It would be open to others without a key.</exception>
    public static ListenOptions Of(string host, int port, string? key, IReadOnlyList<string> hostNames)
    {
        IPAddress address = host == "localhost" ? IPAddress.Loopback
            : IPAddress.TryParse(host, out IPAddress? parsed) ? parsed
            : throw new InputException(new("--host"), $"'{host}' is not an IP address. Give one of this machine's, or 0.0.0.0 for all of them.");
        if (key is null && (!IPAddress.IsLoopback(address) || hostNames.Count > 0))
        {
            throw new InputException(
                new(hostNames.Count > 0 ? "--allow-host" : "--host"),
                $"this would let other machines in, which needs an API key. Set {ServiceOptions.KeyVariable} or --api-key to a secret of at least {ShortestKey} characters.");
        }

        return key is not null && (key.Length < ShortestKey || key.Any(letter => letter is <= ' ' or > '~'))
            ? throw new InputException(new("--api-key"), $"the key must have at least {ShortestKey} characters, all of them ASCII and none a space.")
            : new(address, port, key, hostNames);
    }
}
