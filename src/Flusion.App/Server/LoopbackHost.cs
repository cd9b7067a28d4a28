using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.AspNetCore.Server.Kestrel.Transport.Sockets;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;

namespace Flusion.App.Server;

/// <summary>
/// Kestrel on the loopback address. It runs without ASP.NET Core's generic host, so that no environment variable or
/// file in the working folder can make it listen elsewhere, and so that it starts quickly.
/// </summary>
internal sealed class LoopbackHost : IHttpApplication<HttpContext>, IAsyncDisposable
{
    private static readonly TimeSpan TimeToFinishRequests = TimeSpan.FromSeconds(2);

    private readonly KestrelServer server;
    private readonly RequestDelegate handle;
    private ListenOptions? listener;

    private LoopbackHost(int port, long mostRequestBytes, RequestDelegate handle)
    {
        this.handle = handle;
        var options = new KestrelServerOptions { AddServerHeader = false };
        options.Limits.MaxRequestBodySize = mostRequestBytes;
        options.Listen(IPAddress.Loopback, port, listening =>
        {
            listening.Protocols = HttpProtocols.Http1;
            listener = listening;
        });
        var log = NullLoggerFactory.Instance;
        var sockets = new SocketTransportFactory(Options.Create(new SocketTransportOptions()), log);
        server = new KestrelServer(Options.Create(options), sockets, log);
    }

    public int Port => listener!.IPEndPoint!.Port;

    /// <param name="port">0 for any that is free.</param>
    /// <param name="mostRequestBytes">A longer request is cut off.</param>
    /// <param name="handle">Answers each request.</param>
    public static async Task<LoopbackHost> Start(int port, long mostRequestBytes, RequestDelegate handle)
    {
        var host = new LoopbackHost(port, mostRequestBytes, handle);
        try
        {
            await host.server.StartAsync(host, CancellationToken.None);
            return host;
        }
        catch (Exception failure) when (failure is IOException or SocketException)
        {
            host.server.Dispose();
            var setting = new Setting("port");
            var message =
                failure is SocketException
                    ? new Message("app-port-refused", ("port", port), ("cause", failure.Message), ("setting", setting))
                    : new Message("app-port-busy", ("port", port), ("setting", setting));
            throw new InputException(message, failure);
        }
    }

    public HttpContext CreateContext(IFeatureCollection contextFeatures) => new DefaultHttpContext(contextFeatures);

    public Task ProcessRequestAsync(HttpContext context) => handle(context);

    public void DisposeContext(HttpContext context, Exception? exception) { }

    public async ValueTask DisposeAsync()
    {
        using var patience = new CancellationTokenSource(TimeToFinishRequests);
        await server.StopAsync(patience.Token);
        server.Dispose();
    }
}
