using Flusion.IO.Surveillance;

namespace Flusion.IO.Tests.Surveillance;

/// <summary>Reads folders with the signals of the presets.</summary>
internal static class Sources
{
    public static Dictionary<string, SourceOptions> Us { get; } =
        new()
        {
            ["nhsn"] = new()
            {
                Source = KnownSource.Nhsn,
                Files = ["nhsn/**", "**/hhs*", "**/*time-series*"],
                Target = "wk inc flu hosp",
            },
            ["nssp"] = new()
            {
                Source = KnownSource.Nssp,
                Files = ["nssp/**", "**/*time-series*"],
                Target = "wk inc flu prop ed visits",
            },
            ["ili"] = new() { Source = KnownSource.Ilinet },
            ["positivity"] = new() { Source = KnownSource.Nrevss },
            ["flusurv"] = new() { Source = KnownSource.Flusurv },
            ["burden"] = new() { Source = KnownSource.Burden },
        };

    public static SurveillanceData ReadUs(string folder) =>
        DataFolder.Read(folder, new DataOptions(), Us, EpiCalendar.Mmwr, new Workers(1));

    public static SurveillanceData ReadUs(params (string Path, string Text)[] files) => With(files, ReadUs);

    public static SurveillanceData ReadItaly(string folder) =>
        DataFolder.Read(
            folder,
            new DataOptions { Geography = BuiltInGeography.Italy },
            new Dictionary<string, SourceOptions>
            {
                ["ili"] = new() { Files = ["sorveglianza/ILI/**"], Unit = SignalUnit.Rate },
            },
            EpiCalendar.Iso,
            new Workers(1)
        );

    /// <summary>Reads one table as the signal "own".</summary>
    public static SurveillanceData ReadOwn(string text, SourceOptions options = null) =>
        With([("own.csv", text)], folder =>
            DataFolder.Read(
                folder,
                new DataOptions(),
                new Dictionary<string, SourceOptions> { ["own"] = (options ?? new()) with { Files = ["own.csv"] } },
                EpiCalendar.Mmwr,
                new Workers(1)
            )
        );

    public static SurveillanceData With((string Path, string Text)[] files, Func<string, SurveillanceData> read)
    {
        using var folder = new TempFolder();
        Array.ForEach(files, file => folder.Write(file.Path, file.Text));
        return read(folder.Root);
    }

    /// <summary>The newest values of a signal, as "place date value" joined by bars.</summary>
    public static string Listing(this SurveillanceData data, string signal) =>
        string.Join(
            " | ",
            data.Find(signal)
                .Latest()
                .Series.SelectMany(series =>
                    series.Value.Observed().Select(week => $"{series.Key} {week.Date.Iso()} {week.Value.Text()}")
                )
        );
}
