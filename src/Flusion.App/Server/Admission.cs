using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;

namespace Flusion.App.Server;

/// <summary>Decides whether a request comes from the user who started the app.</summary>
internal sealed class Admission
{
    // 128 random bits.
    private const int SecretLength = 32;

    private string? ticket;

    public Admission() => ticket = Ticket;

    /// <summary>
    /// It travels in the query of every address. A cookie would not do, since browsers send those to every port of a
    /// host, and so to other users' servers.
    /// </summary>
    public string Token { get; } = RandomNumberGenerator.GetHexString(SecretLength, lowercase: true);

    /// <summary>
    /// Can be exchanged for the token, once. The browser is started with this, since other users of the machine can
    /// read a program's command line.
    /// </summary>
    public string Ticket { get; } = RandomNumberGenerator.GetHexString(SecretLength, lowercase: true);

    /// <summary>
    /// Whether it is addressed to this server by its own name, and was not sent by a page from elsewhere. A foreign
    /// name that resolves to the loopback address fails the first test.
    /// </summary>
    public static bool IsLocal(HttpRequest request)
    {
        const int UnwrittenPort = 80;
        var host = request.Host;
        var isOwnHost =
            host.Host is "127.0.0.1" or "localhost"
            && (host.Port ?? UnwrittenPort) == request.HttpContext.Connection.LocalPort;
        var origin = request.Headers.Origin;
        return isOwnHost && (origin.Count == 0 || origin == $"http://{host}");
    }

    public bool HasToken(HttpRequest request) => AreEqual(request.Query["token"], Token);

    public bool Redeems(HttpRequest request) =>
        AreEqual(request.Query["ticket"], Ticket) && Interlocked.Exchange(ref ticket, null) is not null;

    private static bool AreEqual(string? given, string secret) =>
        CryptographicOperations.FixedTimeEquals(
            MemoryMarshal.AsBytes(given.AsSpan()),
            MemoryMarshal.AsBytes(secret.AsSpan())
        );
}
