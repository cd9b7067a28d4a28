using System.Net;
using System.Net.Http.Headers;

namespace Flusion.IO.Fetch;

/// <summary>
/// Sends requests to GitHub or a mirror, follows redirects, and decides which requests get the token.
/// </summary>
internal sealed class RepositoryClient : IDisposable
{
    private const int MostRedirects = 5;

    private readonly HttpClient client;
    private readonly Uri baseAddress;
    private readonly IRunLog log;
    private GitHubToken? token;
    private volatile bool isTokenProven;
    private int requests;

    public RepositoryClient(FetchOptions options, IRunLog log)
    {
        this.log = log;
        baseAddress = options.BaseAddress;
        token = IsGitHub(baseAddress) ? options.Token : null;
        var handler = options.Handler ?? HandlerFor(baseAddress);
        client = new HttpClient(handler, disposeHandler: options.Handler is null)
        {
            Timeout = Timeout.InfiniteTimeSpan,
        };
        var version = typeof(RepositoryClient).Assembly.GetName().Version?.ToString(3);
        client.DefaultRequestHeaders.UserAgent.Add(new ProductInfoHeaderValue("Flusion", version));
    }

    /// <summary>The requests made so far, with redirects and retries.</summary>
    public int Requests => requests;

    public bool UsesToken => token is not null;

    /// <summary>
    /// Goes through the system's proxy. If that asks who is calling, it gets the name and password in HTTPS_PROXY, or
    /// else the user's Windows or Kerberos sign-in. The server itself gets neither.
    /// </summary>
    public static SocketsHttpHandler HandlerFor(Uri baseAddress) =>
        new()
        {
            UseProxy = !baseAddress.IsLoopback,
            DefaultProxyCredentials = CredentialCache.DefaultCredentials,
            AllowAutoRedirect = false,
        };

    /// <summary>Returns as soon as the answer's headers have arrived.</summary>
    /// <param name="address">Below the base address.</param>
    /// <param name="addHeaders">Called for each request that is sent.</param>
    /// <param name="cancellation">Ends the wait.</param>
    public async Task<HttpResponseMessage> GetAsync(
        string address,
        Action<HttpRequestHeaders> addHeaders,
        CancellationToken cancellation
    )
    {
        var target = new Uri(baseAddress, address);
        var offered = token;
        var answer = await FollowAsync(target, offered, addHeaders, cancellation).ConfigureAwait(false);
        isTokenProven |= IsServed(answer);
        var mayBeRefused =
            answer.StatusCode == HttpStatusCode.Unauthorized
            || (answer.StatusCode == HttpStatusCode.NotFound && !isTokenProven);
        if (offered is null || !mayBeRefused)
        {
            return answer;
        }

        // GitHub answers an expired token with 404 even for a public file, so only a request without it can tell.
        using (answer)
        {
            var anonymous = await FollowAsync(target, null, addHeaders, cancellation).ConfigureAwait(false);
            if (IsServed(anonymous) || answer.StatusCode == HttpStatusCode.Unauthorized)
            {
                StopUsingToken();
                return anonymous;
            }

            anonymous.Dispose();
            return new HttpResponseMessage(HttpStatusCode.NotFound);
        }
    }

    public void Dispose() => client.Dispose();

    private static bool IsServed(HttpResponseMessage answer) =>
        answer.IsSuccessStatusCode || answer.StatusCode == HttpStatusCode.NotModified;

    private static bool IsGitHub(Uri address) =>
        address.Scheme == Uri.UriSchemeHttps && address.IsDefaultPort && address.Host == FetchOptions.GitHub.Host;

    private static bool IsRedirect(HttpStatusCode status) =>
        status
            is HttpStatusCode.MovedPermanently
                or HttpStatusCode.Found
                or HttpStatusCode.SeeOther
                or HttpStatusCode.TemporaryRedirect
                or HttpStatusCode.PermanentRedirect;

    private void StopUsingToken()
    {
        if (Interlocked.Exchange(ref token, null) is { } refused)
        {
            log.Warn($"GitHub does not accept the token in {refused.Variable}, so the download goes on without it.");
        }
    }

    private async Task<HttpResponseMessage> FollowAsync(
        Uri target,
        GitHubToken? offered,
        Action<HttpRequestHeaders> addHeaders,
        CancellationToken cancellation
    )
    {
        for (var redirects = 0; ; redirects++)
        {
            // Once a redirect has left GitHub, the token stays behind for good.
            offered = IsGitHub(target) ? offered : null;
            using var request = new HttpRequestMessage(HttpMethod.Get, target);
            request.Headers.Authorization = offered?.ToHeader();
            addHeaders(request.Headers);
            Interlocked.Increment(ref requests);
            var answer = await client
                .SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancellation)
                .ConfigureAwait(false);
            if (!IsRedirect(answer.StatusCode) || answer.Headers.Location is not { } location)
            {
                return answer;
            }

            var isValid = Uri.TryCreate(target, location, out var next);
            var keepsEncryption = next?.Scheme == Uri.UriSchemeHttps || next?.Scheme == target.Scheme;
            if (!isValid || next is null || !keepsEncryption || redirects == MostRedirects)
            {
                return answer;
            }

            answer.Dispose();
            target = next;
        }
    }
}
