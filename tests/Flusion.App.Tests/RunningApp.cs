using System.Net;
using System.Text.Json.Nodes;
using Flusion.App.Saved;
using Flusion.Pipeline.Forecasting;

namespace Flusion.App.Tests;

/// <summary>A page as the server sent it.</summary>
/// <param name="Status">That of the last response.</param>
/// <param name="Path">Where any redirects led.</param>
/// <param name="Html">Its source.</param>
internal sealed record Reply(HttpStatusCode Status, string Path, string Html)
{
    public string Text => WebUtility.HtmlDecode(Html);
}

/// <summary>The app on a free loopback port, with a home of its own and a client that has the token.</summary>
internal sealed class RunningApp : IAsyncDisposable
{
    /// <summary>For tests that are not about the forecast's values.</summary>
    public static readonly RunOptions Quick = new() { Models = ["baseline_flat"], Threads = 1 };

    private RunOptions options;

    public TempFolder Folder { get; } = new();

    public HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false });

    public LocalApp App { get; private set; }

    public string Home => Folder.PathTo("home");

    public Uri Address => new(App.Address);

    public List<SavedTable> Tables => new TableStore(Home).List().Tables;

    public static async Task<RunningApp> Start(RunOptions options = null)
    {
        var running = new RunningApp { options = options ?? Quick };
        await running.Restart();
        return running;
    }

    public async Task Restart()
    {
        await (App?.DisposeAsync() ?? ValueTask.CompletedTask);
        App = await LocalApp.Start(new AppOptions { Home = Home, Run = options });
    }

    public Uri To(string path) => new(Address, path + Address.Query);

    public Task<Reply> Get(string path) => Send(new HttpRequestMessage(HttpMethod.Get, To(path)));

    /// <summary>Sends a form whose fields are written as <c>name=value</c>.</summary>
    public Task<Reply> Post(string path, params string[] fields)
    {
        var pairs = fields
            .Select(field => field.Split('=', 2))
            .Select(parts => KeyValuePair.Create(parts[0], parts[1]));
        return Send(new HttpRequestMessage(HttpMethod.Post, To(path)) { Content = new FormUrlEncodedContent(pairs) });
    }

    public Task<Reply> Upload(string name, string text, string path = "/tables") =>
        Upload(name, System.Text.Encoding.UTF8.GetBytes(text), path);

    public Task<Reply> Upload(string name, byte[] bytes, string path = "/tables")
    {
        var form = new MultipartFormDataContent { { new ByteArrayContent(bytes), "file", name } };
        return Send(new HttpRequestMessage(HttpMethod.Post, To(path)) { Content = form });
    }

    /// <summary>Waits as the page's script does, and gives the page that follows.</summary>
    public async Task<Reply> Finished(Task<Reply> started)
    {
        var reply = await started;
        while (reply.Html.Contains("data-progress", StringComparison.Ordinal))
        {
            var progress = await Get($"{reply.Path.Replace("/forecast", "")}/progress");
            reply = (bool)JsonNode.Parse(progress.Html)["isOver"] ? await Get(reply.Path) : reply;
        }

        return reply;
    }

    public async Task<Reply> Send(HttpRequestMessage request)
    {
        using var response = await Client.SendAsync(request);
        var path = response.RequestMessage.RequestUri.AbsolutePath;
        return new Reply(response.StatusCode, path, await response.Content.ReadAsStringAsync());
    }

    public async ValueTask DisposeAsync()
    {
        await App.DisposeAsync();
        Client.Dispose();
        Folder.Dispose();
    }
}
