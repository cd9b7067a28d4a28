using System.Net;
using System.Net.NetworkInformation;

namespace Flusion.App.Tests.Server;

public class AdmissionTests
{
    [Fact]
    public async Task Nothing_is_served_or_changed_without_the_token()
    {
        await using var app = await RunningApp.Start();
        var table = (await app.Upload("private.csv", SampleTable.Weekly())).Path;
        string[] queries = ["", "?token=", "?token=0123456789abcdef0123456789abcdef", app.Address.Query[..^1]];
        (HttpMethod Method, string Path)[] requests =
        [
            (HttpMethod.Get, "/"),
            (HttpMethod.Get, "/assets/app.js"),
            (HttpMethod.Get, table),
            (HttpMethod.Post, $"{table}/delete"),
            (HttpMethod.Post, "/example"),
        ];

        foreach (var (query, (method, path)) in queries.SelectMany(query => requests.Select(each => (query, each))))
        {
            var reply = await app.Send(new HttpRequestMessage(method, new Uri(app.Address, path + query)));

            Assert.Equal(HttpStatusCode.Forbidden, reply.Status);
            Assert.DoesNotContain(app.Address.Query, reply.Html);
        }

        Assert.Equal("private", Assert.Single(app.Tables).Name);
    }

    [Theory]
    [InlineData("Host", "127.0.0.1:{port}", HttpStatusCode.OK)]
    [InlineData("Host", "localhost:{port}", HttpStatusCode.OK)]
    [InlineData("Host", "elsewhere.invalid:{port}", HttpStatusCode.Forbidden)]
    [InlineData("Host", "127.0.0.1.invalid:{port}", HttpStatusCode.Forbidden)]
    [InlineData("Host", "127.0.0.1", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:{port}", HttpStatusCode.OK)]
    [InlineData("Origin", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://elsewhere.invalid:{port}", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "null", HttpStatusCode.Forbidden)]
    public async Task The_token_counts_only_with_the_apps_own_host_and_origin(
        string header,
        string value,
        HttpStatusCode expected
    )
    {
        await using var app = await RunningApp.Start();
        var request = new HttpRequestMessage(HttpMethod.Post, app.To("/example"));
        request.Headers.Add(header, value.Replace("{port}", app.Address.Port.Text()));

        Assert.Equal(expected, (await app.Send(request)).Status);
        Assert.Equal(expected == HttpStatusCode.OK ? 1 : 0, app.Tables.Count);
    }

    [Fact]
    public async Task The_token_of_an_earlier_start_is_refused()
    {
        await using var app = await RunningApp.Start();
        var earlier = app.Address.Query;
        await app.Restart();

        var reply = await app.Send(new HttpRequestMessage(HttpMethod.Get, new Uri(app.Address, $"/{earlier}")));

        Assert.Equal(HttpStatusCode.Forbidden, reply.Status);
        Assert.Contains("its address changes at each start", reply.Text);
    }

    [Fact]
    public async Task The_address_on_the_browsers_command_line_works_once()
    {
        await using var app = await RunningApp.Start();

        var first = await app.Send(new HttpRequestMessage(HttpMethod.Get, app.App.OneTimeAddress));
        var second = await app.Send(new HttpRequestMessage(HttpMethod.Get, app.App.OneTimeAddress));

        Assert.Equal((HttpStatusCode.OK, HttpStatusCode.Forbidden), (first.Status, second.Status));
    }

    [Fact]
    public async Task It_listens_on_the_loopback_address_alone_and_forbids_foreign_content()
    {
        await using var app = await RunningApp.Start();

        using var response = await app.Client.GetAsync(app.Address);

        var listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners();
        Assert.Equal(IPAddress.Loopback, Assert.Single(listeners, each => each.Port == app.Address.Port).Address);
        var policy = Assert.Single(response.Headers.GetValues("Content-Security-Policy"));
        Assert.StartsWith("default-src 'none'; script-src 'self';", policy);
        Assert.DoesNotContain("unsafe", policy);
    }
}
