using Microsoft.Playwright;

namespace Flusion.App.Tests.Browser;

/// <summary>One browser for all of a class's tests.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private IPlaywright playwright;
    private IBrowser browser;

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        await (browser?.CloseAsync() ?? Task.CompletedTask);
        playwright?.Dispose();
    }

    internal async Task<Tab> Open(RunningApp app, string locale = "en-US", int width = 1280)
    {
        playwright ??= await Playwright.CreateAsync();
        browser ??= await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = InstalledChromium.Program, Args = InstalledChromium.Quiet }
        );
        var page = await browser.NewPageAsync(
            new()
            {
                Locale = locale,
                ViewportSize = new() { Width = width, Height = 800 },
            }
        );
        var tab = new Tab(page);
        await page.GotoAsync(app.App.OneTimeAddress);
        return tab;
    }
}

public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = InstalledChromium.SkipReason;
}
