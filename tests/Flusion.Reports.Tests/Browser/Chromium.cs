using Flusion.Cli;
using Microsoft.Playwright;

namespace Flusion.Reports.Tests.Browser;

/// <summary>
/// One browser for all tests, and the pages that they share. Loading a page costs seconds, so each is loaded once.
/// </summary>
public sealed class Chromium : IAsyncLifetime
{
    private readonly Dictionary<string, Task<OpenReport>> pages = [];
    private IPlaywright playwright;
    private IBrowser browser;

    public TempFolder Folder { get; } = new();

    public static string Flusion(params string[] arguments)
    {
        using StringWriter output = new(),
            error = new();
        Assert.True(
            FlusionApp.Run(arguments, output, error, isTerminal: false, CancellationToken.None) == 0,
            error.ToString()
        );
        return output.ToString();
    }

    /// <summary>
    /// The page of this name with nothing chosen. <paramref name="write"/> makes its file, the first time.
    /// </summary>
    public async Task<OpenReport> Open(string name, Action<string> write, bool onPhone = false)
    {
        if (!pages.TryGetValue(name, out var loading))
        {
            pages[name] = loading = Load(Folder.PathTo($"{name}.html"), write, onPhone);
        }

        var open = await loading;
        await open.Reset();
        return open;
    }

    public Task<OpenReport> OpenSampleHub() =>
        Open("hub", path => Flusion(["report", .. SampleHub.WriteTo(Folder), "--out", path]));

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (browser is not null)
        {
            await browser.CloseAsync();
        }

        playwright?.Dispose();
        Folder.Dispose();
    }

    private async Task<OpenReport> Load(string path, Action<string> write, bool onPhone)
    {
        write(path);
        playwright ??= await Playwright.CreateAsync();
        browser ??= await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = InstalledChromium.Program, Args = InstalledChromium.Quiet }
        );

        // West of Greenwich a date read as local time would fall on the day before, and German swaps point and comma.
        var page = await browser.NewPageAsync(
            new()
            {
                ViewportSize = onPhone ? OpenReport.Phone : OpenReport.Desktop,
                HasTouch = onPhone,
                TimezoneId = "America/Los_Angeles",
                Locale = "de-DE",
            }
        );
        return await OpenReport.Load(page, path);
    }
}

[CollectionDefinition(nameof(Chromium))]
public sealed class SharedChromium : ICollectionFixture<Chromium>;

public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute(bool needsReferenceData = false)
    {
        NeedsReferenceData = needsReferenceData;
        Skip = InstalledChromium.SkipReason ?? (needsReferenceData ? ReferenceData.SkipReason : null);
    }

    public bool NeedsReferenceData { get; }
}
