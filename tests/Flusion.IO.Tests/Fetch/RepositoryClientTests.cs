using System.Net;
using Flusion.IO.Fetch;

namespace Flusion.IO.Tests.Fetch;

/// <summary>No request of these tests leaves the process: a handler answers them all.</summary>
public sealed class RepositoryClientTests : IDisposable
{
    private const string GitHub = "https://raw.githubusercontent.com/";
    private const string Mirror = "https://mirror.example/";

    private readonly WarningList log = new();
    private readonly ScriptedHandler handler = new();

    public void Dispose() => handler.Dispose();

    [Theory]
    [InlineData(GitHub, "Bearer secret")]
    [InlineData(Mirror, null)]
    [InlineData("http://raw.githubusercontent.com/", null)]
    [InlineData("https://raw.githubusercontent.com:8443/", null)]
    [InlineData("https://raw.githubusercontent.com.example/", null)]
    public async Task The_token_goes_to_GitHub_alone(string baseAddress, string? expected)
    {
        await Get(baseAddress);

        Assert.Equal([expected], handler.Tokens);
    }

    [Theory]
    [InlineData(GitHub, GitHub + "moved", "Bearer secret", "Bearer secret")]
    [InlineData(GitHub, Mirror + "moved", "Bearer secret", null)]
    [InlineData(Mirror, GitHub + "moved", null, null)]
    public async Task A_redirect_takes_the_token_to_no_other_server(
        string from,
        string to,
        string? first,
        string? second
    )
    {
        handler.Answer = request => request.RequestUri.ToString() == to ? new(HttpStatusCode.OK) : Redirect(to);

        Assert.Equal(HttpStatusCode.OK, await Get(from));
        Assert.Equal([first, second], handler.Tokens);
    }

    [Theory]
    [InlineData("http://mirror.example/plain", 1)]
    [InlineData("file:///table.csv", 1)]
    [InlineData(Mirror + "loop", 6)]
    public async Task A_redirect_is_not_followed_out_of_https_or_for_ever(string to, int requests)
    {
        handler.Answer = _ => Redirect(to);

        Assert.Equal(HttpStatusCode.Found, await Get(Mirror));
        Assert.Equal(requests, handler.Tokens.Count);
    }

    [Theory]
    [InlineData(HttpStatusCode.NotFound)]
    [InlineData(HttpStatusCode.Unauthorized)]
    public async Task A_token_that_is_refused_is_dropped_with_a_warning(HttpStatusCode refusal)
    {
        handler.Answer = request => new(request.Headers.Authorization is null ? HttpStatusCode.OK : refusal);

        Assert.Equal(HttpStatusCode.OK, await Get(GitHub, times: 2));

        Assert.Equal(["Bearer secret", null, null], handler.Tokens);
        Assert.Contains("GH_TOKEN", Assert.Single(log.Warnings));
        Assert.DoesNotContain("secret", Assert.Single(log.Warnings));
    }

    [Fact]
    public async Task A_file_that_is_missing_costs_the_token_nothing()
    {
        handler.Answer = _ => new(HttpStatusCode.NotFound);

        Assert.Equal(HttpStatusCode.NotFound, await Get(GitHub, times: 2));
        Assert.Equal(["Bearer secret", null, "Bearer secret", null], handler.Tokens);
        Assert.Empty(log.Warnings);
    }

    [Fact]
    public void A_variable_that_holds_no_token_is_named_but_not_shown()
    {
        Assert.Null(GitHubToken.From(name => name == "GITHUB_TOKEN" ? "two words" : "", log));
        Assert.DoesNotContain("two words", Assert.Single(log.Warnings));
    }

    private static HttpResponseMessage Redirect(string to) =>
        new(HttpStatusCode.Found) { Headers = { Location = new Uri(to) } };

    private async Task<HttpStatusCode> Get(string baseAddress, int times = 1)
    {
        var options = new FetchOptions
        {
            BaseAddress = new Uri(baseAddress),
            Token = GitHubToken.From(name => name == "GH_TOKEN" ? "secret\n" : null, log),
            Handler = handler,
        };
        using var client = new RepositoryClient(options, log);
        var status = default(HttpStatusCode);
        for (var count = 0; count < times; count++)
        {
            using var answer = await client.GetAsync("lab/hub/main/table.csv", _ => { }, default);
            status = answer.StatusCode;
        }

        return status;
    }

    private sealed class ScriptedHandler : HttpMessageHandler
    {
        public Func<HttpRequestMessage, HttpResponseMessage> Answer { get; set; } = _ => new(HttpStatusCode.OK);

        public List<string> Tokens { get; } = [];

        protected override Task<HttpResponseMessage> SendAsync(
            HttpRequestMessage request,
            CancellationToken cancellationToken
        )
        {
            Tokens.Add(request.Headers.Authorization?.ToString());
            return Task.FromResult(Answer(request));
        }
    }
}
