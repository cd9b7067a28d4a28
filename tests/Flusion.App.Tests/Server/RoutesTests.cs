using System.Net;
using System.Net.Sockets;
using System.Text;
using Flusion.App.Server;

namespace Flusion.App.Tests.Server;

public class RoutesTests
{
    [Theory]
    [InlineData("../x")]
    [InlineData("../../../x.csv")]
    [InlineData("..")]
    [InlineData("C:x.csv")]
    [InlineData("<script>alert(1)</script>.csv")]
    [InlineData("{0} {name}.csv")]
    public async Task A_name_is_only_ever_text(string name)
    {
        await using var app = await RunningApp.Start();

        var reading = await app.Finished(app.Upload(name, SampleTable.Weekly(north: "<script>x</script>")));
        await app.Post($"{reading.Path}/files", $"name={name}\"><script>");
        Reply[] pages = [reading, await app.Get("/"), await app.Get($"{reading.Path}/files")];

        Assert.Contains(name, pages[^1].Text);
        Assert.Contains("&lt;script&gt;x", reading.Html);
        Assert.All(pages, page => Assert.DoesNotContain("<script>", page.Html));
        var written = Directory.GetFiles(app.Folder.Root, "*", SearchOption.AllDirectories);
        Assert.All(written, path =>
            Assert.Matches(@"home.tables.(\.lock|\w{10}.(table\.json|exports.export1\.\w+))$", path)
        );
    }

    [Theory]
    [InlineData("/download/table.json")]
    [InlineData("/download/..%2Ftable.json")]
    [InlineData("/download/..%5Ctable.json")]
    [InlineData("/download/report.html")]
    [InlineData("0")]
    public async Task Only_the_files_of_a_forecast_can_be_fetched(string ending)
    {
        await using var app = await RunningApp.Start();
        var table = (await app.Upload("cases.csv", SampleTable.Weekly())).Path;

        Assert.Equal(HttpStatusCode.NotFound, (await app.Get(table + ending)).Status);
    }

    [Fact]
    public async Task An_upload_past_the_limit_is_refused_before_any_of_it_is_sent()
    {
        await using var app = await RunningApp.Start();
        using var client = new TcpClient();
        await client.ConnectAsync(IPAddress.Loopback, app.Address.Port);
        var head =
            $"POST /tables{app.Address.Query} HTTP/1.1\r\nHost: {app.Address.Authority}\r\n"
            + $"Content-Type: multipart/form-data; boundary=x\r\nContent-Length: {Forms.MostRequestBytes + 1}\r\n\r\n";

        await client.GetStream().WriteAsync(Encoding.ASCII.GetBytes(head));
        var answer = await new StreamReader(client.GetStream()).ReadToEndAsync();

        Assert.StartsWith("HTTP/1.1 413", answer);
        Assert.Contains("at most 500 MB", answer);
        Assert.Empty(app.Tables);
    }

    [Fact]
    public async Task No_bad_file_or_request_stops_the_server()
    {
        await using var app = await RunningApp.Start();
        var noise = new byte[5000];
        new Random(1).NextBytes(noise);
        byte[][] files =
        [
            [],
            noise,
            [.. "PK\u0003\u0004"u8, .. noise],
            [0x1F, 0x8B, .. noise],
            [.. "a,\"b\n1"u8],
        ];

        foreach (var file in files)
        {
            var reply = await app.Finished(app.Upload("cases.xlsx", file));

            Assert.Contains("This file cannot be read yet", reply.Text);
            Assert.DoesNotContain("in a way that it should not", reply.Text);
        }

        var cut = new StringContent("--x\r\nContent-Disposition: form-data; name=file; filename=a\r\n\r\nabc");
        cut.Headers.ContentType = new("multipart/form-data") { Parameters = { new("boundary", "x") } };
        var broken = await app.Send(new HttpRequestMessage(HttpMethod.Post, app.To("/tables")) { Content = cut });
        Assert.Equal(HttpStatusCode.BadRequest, broken.Status);
        Assert.Equal(HttpStatusCode.BadRequest, (await app.Post("/tables")).Status);
        Assert.Contains("Is this your table?", (await app.Finished(app.Post("/example"))).Text);
    }

    [Theory]
    [InlineData("steps", "soon", "“How far ahead” needs a whole number")]
    [InlineData("steps", "9999", "cannot reach")]
    [InlineData("period", "fortnight", "is not a value of “Forecast by”")]
    [InlineData("encoding", "runes", "runes")]
    [InlineData("threshold", "Beds", "Beds")]
    public async Task A_bad_setting_is_explained_and_can_be_undone(string name, string value, string explanation)
    {
        await using var app = await RunningApp.Start();
        var table = (await app.Upload("cases.csv", SampleTable.Weekly())).Path;

        var refused = await app.Finished(app.Post($"{table}/forecast", $"shown={name}", $"{name}={value}"));
        var undone = await app.Finished(app.Post(table, $"shown={name}"));

        Assert.Equal(table, refused.Path);
        Assert.Contains(explanation, refused.Text);
        Assert.Contains($"name=\"shown\" value=\"{name}\"", refused.Html);
        Assert.DoesNotContain(explanation, undone.Text);
        Assert.Contains("Is this your table?", undone.Text);
    }

    [Fact]
    public async Task A_table_that_another_tab_deleted_says_so()
    {
        await using var app = await RunningApp.Start();
        var table = (await app.Upload("cases.csv", SampleTable.Weekly())).Path;
        await app.Post($"{table}/delete");

        var reply = await app.Post($"{table}/forecast");

        Assert.Equal(HttpStatusCode.NotFound, reply.Status);
        Assert.Contains("deleted in another tab", reply.Text);
    }
}
