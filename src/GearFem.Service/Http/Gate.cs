using System.Net;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;

namespace GearFem.Service.Http;

/// <summary>Turns away other sites' pages, and callers without the key. Every route needs the key unless it allows anonymous callers.</summary>
internal sealed class Gate(ListenOptions listen)
{
    public const string KeyHeader = "X-Api-Key";

    private const string Bearer = "Bearer ";

    /// <summary>What a browser keeps in place of the key, since a link cannot carry a header.</summary>
    private readonly string? pass = listen.Key is null ? null : Convert.ToHexString(HMACSHA256.HashData(Encoding.UTF8.GetBytes(listen.Key), "browser"u8));

    public Task Admit(HttpContext http, RequestDelegate next)
    {
        HttpRequest request = http.Request;
        // Another site can point its own name at 127.0.0.1, and its pages then count as ours in all but this header.
        if (listen.IsLoopback && !IsLoopback(request.Host.Host) && !IsListed(request.Host.Host))
        {
            throw new RefusalException(StatusCodes.Status403Forbidden, "The Host header does not name this machine. Use localhost or 127.0.0.1, or start the server with --allow-host.");
        }

        if (request.Headers.Origin is { Count: > 0 } origin && !IsOwn(origin.ToString(), request.Host))
        {
            throw new RefusalException(StatusCodes.Status403Forbidden, "The Origin header names another site, whose pages may not use this server.");
        }

        if (listen.Key is not null && http.GetEndpoint()?.Metadata.GetMetadata<IAllowAnonymous>() is null && !HasKey(http))
        {
            throw new RefusalException(StatusCodes.Status401Unauthorized, $"This server needs its API key, as 'Authorization: Bearer KEY' or '{KeyHeader}: KEY'.");
        }

        return next(http);
    }

    /// <summary>Lets the browser that has just shown the key in until it is closed.</summary>
    public void Remember(HttpContext http)
    {
        if (pass is not null)
        {
            bool isSecure = http.Request.Headers.Origin.ToString().StartsWith("https:", StringComparison.Ordinal);
            http.Response.Cookies.Append(CookieOf(http), pass, new() { HttpOnly = true, SameSite = SameSiteMode.Strict, Secure = isSecure });
        }
    }

    /// <summary>Browsers share cookies between the ports of a machine.</summary>
    private static string CookieOf(HttpContext http) => $"gearfem-{http.Connection.LocalPort}";

    private static bool IsLoopback(string host) => host.Equals("localhost", StringComparison.OrdinalIgnoreCase) || (IPAddress.TryParse(host, out IPAddress? address) && IPAddress.IsLoopback(address));

    /// <summary>By digests, so that the time taken tells neither the secret nor its length.</summary>
    private static bool Matches(string? given, string secret) =>
        given is not null && CryptographicOperations.FixedTimeEquals(SHA256.HashData(Encoding.UTF8.GetBytes(given)), SHA256.HashData(Encoding.UTF8.GetBytes(secret)));

    private bool IsListed(string host) => listen.HostNames.Contains(host, StringComparer.OrdinalIgnoreCase);

    /// <summary>Another port of this machine is another site.</summary>
    private bool IsOwn(string origin, HostString host) => Uri.TryCreate(origin, UriKind.Absolute, out Uri? site) && site.Scheme is "http" or "https"
        && (site.Authority.Equals(host.Value, StringComparison.OrdinalIgnoreCase) || IsListed(site.Host) || (IsLoopback(site.Host) && IsLoopback(host.Host) && site.Port == host.Port));

    private bool HasKey(HttpContext http)
    {
        string authorization = http.Request.Headers.Authorization.ToString();
        return Matches(authorization.StartsWith(Bearer, StringComparison.OrdinalIgnoreCase) ? authorization[Bearer.Length..] : null, listen.Key!)
            || Matches(http.Request.Headers[KeyHeader], listen.Key!)
            || Matches(http.Request.Cookies[CookieOf(http)], pass!);
    }
}
