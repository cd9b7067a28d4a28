namespace Flusion.Testing;

/// <summary>The browser of the browser tests.</summary>
public static class InstalledChromium
{
    private static readonly string[] Programs = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

    /// <summary>Null if there is none.</summary>
    public static string Program { get; } =
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .SelectMany(folder => Programs.Select(name => Path.Combine(folder, name)))
            .Prepend(Environment.GetEnvironmentVariable("FLUSION_CHROMIUM"))
            .FirstOrDefault(File.Exists);

    public static string SkipReason =>
        Program is null ? "Install Chromium, or set FLUSION_CHROMIUM to its path." : null;

    /// <summary>The arguments that keep it off the network.</summary>
    public static IReadOnlyList<string> Quiet { get; } =
    [
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
    ];
}
