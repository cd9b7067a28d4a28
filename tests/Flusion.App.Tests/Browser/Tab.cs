using System.Collections.Concurrent;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace Flusion.App.Tests.Browser;

/// <summary>The app in a browser's tab. Closing it fails the test if any script failed or was refused.</summary>
internal sealed class Tab : IAsyncDisposable
{
    private const int PatienceMilliseconds = 90_000;

    private readonly ConcurrentQueue<string> errors = [];

    public Tab(IPage page)
    {
        Page = page;
        page.SetDefaultTimeout(PatienceMilliseconds);
        page.PageError += (_, error) => errors.Enqueue(error);
        page.Console += (_, line) =>
        {
            if (line.Type == "error" && line.Text.Contains("Content Security Policy", StringComparison.Ordinal))
            {
                errors.Enqueue(line.Text);
            }
        };
    }

    public IPage Page { get; }

    public IFrameLocator Report => Page.FrameLocator("iframe");

    public Task Click(string text) => Page.GetByText(text, new() { Exact = true }).First.ClickAsync();

    public Task Sees(string text) => Page.GetByText(text).Filter(new() { Visible = true }).First.WaitForAsync();

    /// <summary>Waits until the report has this text and has drawn a chart.</summary>
    public async Task SeesInReport(string text)
    {
        await Report.GetByText(text).Filter(new() { Visible = true }).First.WaitForAsync();
        await Report.Locator(".main-svg").First.WaitForAsync(new() { State = WaitForSelectorState.Attached });
    }

    /// <summary>Drops a file on an element, as from a file manager.</summary>
    public async Task Drop(string selector, string name, string text)
    {
        await Page.WaitForLoadStateAsync();
        var transfer = await Page.EvaluateHandleAsync(
            """
            ([name, text]) => {
              const data = new DataTransfer();
              data.items.add(new File([text], name));
              return data;
            }
            """,
            new[] { name, text }
        );
        await Page.DispatchEventAsync(selector, "drop", new { dataTransfer = transfer });
    }

    /// <summary>Axe finds nothing serious, and nothing sticks out to the side.</summary>
    public async Task AssertAccessible()
    {
        await Page.WaitForLoadStateAsync();
        var result = await Page.RunAxe(new AxeRunOptions { Iframes = false });
        var serious = result.Violations.Where(violation => violation.Impact is "serious" or "critical");
        var found = serious.Select(violation => $"{violation.Id}: {violation.Nodes[0].Html}").ToList();
        Assert.True(found.Count == 0, string.Join('\n', found));
        Assert.NotEmpty(result.Passes);
        Assert.True(await Page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"), Page.Url);
    }

    public async Task<Stream> Download(string file)
    {
        var link = Page.GetByRole(AriaRole.Link, new() { Name = file });
        var download = await Page.RunAndWaitForDownloadAsync(() => link.ClickAsync());
        Assert.Equal(file, download.SuggestedFilename);
        return new MemoryStream(File.ReadAllBytes(await download.PathAsync()));
    }

    public async ValueTask DisposeAsync()
    {
        await Page.CloseAsync();
        Assert.Empty(errors);
    }
}
