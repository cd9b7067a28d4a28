using System.Collections.Concurrent;
using System.Text.Json;
using CsvHelper;
using Microsoft.Playwright;

namespace Flusion.Reports.Tests.Browser;

/// <summary>What plotly was given to draw. Positions on an axis of categories are numbers; dates are text.</summary>
public sealed record Trace(
    string Role,
    string Model,
    string Place,
    int? Width,
    string Category,
    JsonElement[] X,
    JsonElement[] Y,
    string[] Text
)
{
    public string[] Dates => Array.ConvertAll(X, cell => cell.GetString());

    public double[] Xs => Array.ConvertAll(X, NumberOf);

    public double[] Ys => Array.ConvertAll(Y, NumberOf);

    private static double NumberOf(JsonElement cell) =>
        cell.ValueKind == JsonValueKind.Null ? double.NaN : cell.GetDouble();
}

/// <summary>
/// A report in the browser. Every step waits for the drawing, and fails on any console error or network request so far.
/// </summary>
public sealed class OpenReport
{
    // Drawing a whole page takes seconds, and far longer while other tests fill the cores.
    private const int DrawingMilliseconds = 180_000;

    private readonly ConcurrentQueue<string> faults = new();
    private readonly PageViewportSizeResult size;

    private OpenReport(IPage page)
    {
        Page = page;
        size = page.ViewportSize;
    }

    public static ViewportSize Desktop => new() { Width = 1280, Height = 900 };

    public static ViewportSize Phone => new() { Width = 390, Height = 844 };

    public IPage Page { get; }

    /// <summary>The name of the file that was saved last.</summary>
    public string LastDownload { get; private set; }

    public static async Task<OpenReport> Load(IPage page, string path)
    {
        var report = new OpenReport(page);
        var address = new Uri(path).AbsoluteUri;
        page.SetDefaultNavigationTimeout(DrawingMilliseconds);
        page.PageError += (_, message) => report.faults.Enqueue(message);
        page.Console += (_, message) => report.Note(message.Type == "error", message.Text);
        page.Request += (_, request) =>
            report.Note(
                request.Url.Split('#')[0] != address && request.Url.Split(':')[0] is not ("data" or "blob"),
                request.Url
            );
        await page.GotoAsync(address);
        await report.Settle();
        return report;
    }

    public ILocator Card(string id) => Page.Locator($"#{id}");

    public async Task Settle()
    {
        // A change of size or address reaches the cards with the next frame.
        await Page.EvaluateAsync("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))");
        await Page.Locator("[aria-busy=true]")
            .First.WaitForAsync(new() { State = WaitForSelectorState.Detached, Timeout = DrawingMilliseconds });
        var found = faults.ToList();
        faults.Clear();
        Assert.Empty(found);
    }

    public async Task Reset()
    {
        await Page.Keyboard.PressAsync("Escape");
        await Page.SetViewportSizeAsync(size.Width, size.Height);
        await GoTo("");
    }

    /// <summary>Changes what follows the # of the address, as pasting a link does.</summary>
    public async Task GoTo(string choices)
    {
        await Page.EvaluateAsync(
            "(choices) => { history.replaceState(null, '', `#${choices}`); dispatchEvent(new Event('hashchange')); }",
            choices
        );
        await Settle();
    }

    public async Task Choose(string card, string label, string option)
    {
        await Card(card)
            .GetByLabel(label, new() { Exact = true })
            .SelectOptionAsync(new SelectOptionValue { Label = option });
        await Settle();
    }

    public async Task Tick(string card, string option, bool ticked = true)
    {
        var box = Card(card).GetByLabel(option, new() { Exact = true }).And(Page.Locator("input"));
        if (!await box.IsVisibleAsync())
        {
            await Card(card).Locator("summary").ClickAsync();
        }

        await box.SetCheckedAsync(ticked);
        await Page.Keyboard.PressAsync("Escape");
        await Settle();
    }

    public async Task Press(string key)
    {
        await Page.Keyboard.PressAsync(key);
        await Settle();
    }

    public Task<string> Chosen(string card, string label) =>
        Card(card).GetByLabel(label, new() { Exact = true }).InputValueAsync();

    public async Task<Trace[]> Traces(string card)
    {
        const string Script =
            "(plot) => JSON.stringify(plot.data.map(({ meta, x, y, text }) => ({ ...meta, x, y, text: "
            + "text?.flat() })))";
        return JsonSerializer.Deserialize<Trace[]>(
            await Card(card).Locator(".chart").EvaluateAsync<string>(Script),
            JsonSerializerOptions.Web
        );
    }

    public async Task<Trace> Trace(string card, string role, Func<Trace, bool> also = null) =>
        Assert.Single(await Traces(card), trace => trace.Role == role && (also?.Invoke(trace) ?? true));

    /// <summary>The text that the reader sees in the elements of a card.</summary>
    public Task<IReadOnlyList<string>> Texts(string card, string selector) =>
        Card(card).Locator(selector).AllTextContentsAsync();

    /// <summary>Moves the mouse onto an element of a chart, and returns the lines of the label that appears.</summary>
    public async Task<IReadOnlyList<string>> Hover(ILocator point)
    {
        await point.HoverAsync(new() { Force = true });
        var lines = Page.Locator(".hovertext tspan.line");
        await lines.First.WaitForAsync();
        var texts = await lines.AllTextContentsAsync();
        await Page.Mouse.MoveAsync(0, 0);
        await lines.First.WaitForAsync(new() { State = WaitForSelectorState.Detached });
        return texts;
    }

    public async Task<byte[]> Download(string card, string format)
    {
        var download = await Page.RunAndWaitForDownloadAsync(() =>
            Card(card).Locator(".downloads button", new() { HasText = format }).ClickAsync()
        );
        Assert.Matches($"{card}.*\\.{format.ToLowerInvariant()}$", download.SuggestedFilename);
        LastDownload = download.SuggestedFilename;
        await Settle();
        return await File.ReadAllBytesAsync(await download.PathAsync());
    }

    public async Task<List<Dictionary<string, string>>> DownloadCsv(string card)
    {
        using var text = new StreamReader(new MemoryStream(await Download(card, "CSV")));
        return ParseCsv(await text.ReadToEndAsync());
    }

    public static List<Dictionary<string, string>> ParseCsv(string text)
    {
        using var csv = CsvReader.FromText(text);
        var rows = new List<Dictionary<string, string>>();
        while (csv.Read())
        {
            rows.Add(csv.Headers.ToDictionary(name => name, name => csv.GetString(name)));
        }

        return rows;
    }

    private void Note(bool isFault, string what)
    {
        if (isFault)
        {
            faults.Enqueue(what);
        }
    }
}
