using System.Collections.Concurrent;
using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using Flusion.IO.Fetch;

namespace Flusion.IO.Tests.Fetch;

/// <summary>Each test's own listener on the loopback address plays both the proxy and the server.</summary>
public sealed class ConnectionFaultsTests : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly TempFolder folder = new();
    private readonly ConcurrentQueue<string> requests = [];

    public ConnectionFaultsTests() => listener.Start();

    public void Dispose()
    {
        listener.Dispose();
        folder.Dispose();
    }

    [Fact]
    public void Only_a_proxy_is_offered_the_sign_in_of_the_user()
    {
        using var handler = RepositoryClient.HandlerFor(Address("https"));

        Assert.Same(CredentialCache.DefaultCredentials, handler.DefaultProxyCredentials);
        Assert.Null(handler.Credentials);
    }

    [Theory]
    [InlineData("http")]
    [InlineData("https")]
    public void A_proxy_that_refuses_the_password_is_named_and_not_asked_again(string scheme)
    {
        Serve(stream => Answer(stream, "407 Proxy Authentication Required\r\nProxy-Authenticate: Basic realm=\"a\""));

        var message = FailureThroughProxy(scheme);

        Assert.Contains("status 407", message);
        Assert.Contains("HTTPS_PROXY", message);
        Assert.DoesNotContain("attempts", message);
        Assert.DoesNotContain("secret", message);
        var signIn = Convert.ToBase64String("ana:secret"u8);
        Assert.Contains($"Proxy-Authorization: Basic {signIn}", requests);
    }

    [Fact]
    public void A_proxy_that_blocks_the_server_is_named_without_its_password()
    {
        Serve(stream => Answer(stream, "403 Forbidden"));

        var message = FailureThroughProxy("https");

        Assert.Contains("the proxy did not connect to the server (status 403)", message);
        Assert.DoesNotContain("secret", message);
    }

    [Fact]
    public void A_certificate_that_is_not_trusted_is_given_as_the_cause()
    {
        using var certificate = SelfSigned();
        Serve(stream =>
        {
            using var secure = new SslStream(stream);
            secure.AuthenticateAsServer(certificate);
        });

        var message = Failure(new FetchOptions { BaseAddress = Address("https") });

        Assert.Contains("UntrustedRoot", message);
        Assert.Contains("root certificate", message);
        Assert.DoesNotContain("inner exception", message);
    }

    private static X509Certificate2 SelfSigned()
    {
        using var key = RSA.Create(2048);
        var request = new CertificateRequest("CN=127.0.0.1", key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        request.CertificateExtensions.Add(names.Build());
        using var made = request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));

        // Windows serves only with a key that was imported.
        return X509CertificateLoader.LoadPkcs12(made.Export(X509ContentType.Pkcs12), null);
    }

    private Uri Address(string scheme) => new($"{scheme}://{listener.LocalEndpoint}/");

    private void Answer(Stream stream, string status)
    {
        using var reader = new StreamReader(stream, leaveOpen: true);
        while (reader.ReadLine() is { Length: > 0 } line)
        {
            requests.Enqueue(line);
        }

        stream.Write(Encoding.ASCII.GetBytes($"HTTP/1.1 {status}\r\nContent-Length: 0\r\nConnection: close\r\n\r\n"));
    }

    /// <summary>Answers connections until the listener is disposed.</summary>
    private void Serve(Action<Stream> answer) =>
        _ = Task.Run(async () =>
        {
            while (true)
            {
                using var connection = await listener.AcceptTcpClientAsync();
                try
                {
                    answer(connection.GetStream());
                }
                catch (Exception failure) when (failure is IOException or AuthenticationException)
                {
                    // The client has hung up.
                }
            }
        });

    private string FailureThroughProxy(string scheme)
    {
        using var handler = RepositoryClient.HandlerFor(Address(scheme));
        handler.UseProxy = true;
        handler.Proxy = new OfficeProxy(new Uri($"http://ana:secret@{listener.LocalEndpoint}/"));
        return Failure(new FetchOptions { BaseAddress = Address(scheme), Handler = handler });
    }

    private string Failure(FetchOptions options) =>
        Assert
            .Throws<UnavailableException>(() =>
                new FluSightSource([]).FetchInto(
                    folder.Root,
                    options with
                    {
                        FirstWait = TimeSpan.Zero,
                    },
                    new WarningList()
                )
            )
            .Message;

    /// <summary>As HTTPS_PROXY sets it, but also for the loopback address.</summary>
    private sealed class OfficeProxy(Uri address) : IWebProxy
    {
        public ICredentials Credentials { get; set; } = new NetworkCredential("ana", "secret");

        public Uri GetProxy(Uri destination) => address;

        public bool IsBypassed(Uri host) => false;
    }
}
