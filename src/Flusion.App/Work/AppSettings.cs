using System.Globalization;
using Flusion.App.Saved;
using Flusion.IO.Text;
using Flusion.IO.UserTables;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Tables;

namespace Flusion.App.Work;

/// <summary>A saved table's settings: how they change, and what they ask of the service.</summary>
internal static class AppSettings
{
    /// <summary>The settings that take no value.</summary>
    public static readonly string[] Switches = ["total", "peak"];

    /// <summary>The settings that the reader never looks at.</summary>
    private static readonly string[] OfForecast = [.. Switches, "steps", "threshold", "channel", "samples", "trust"];

    public static List<string> ValuesOf(this IEnumerable<Setting> settings, string name) =>
        [.. settings.Where(setting => setting.Name == name).Select(setting => setting.Value).OfType<string>()];

    public static bool Has(this IEnumerable<Setting> settings, string name) =>
        settings.Any(setting => setting.Name == name);

    /// <summary>The settings after a choice. A condition on rows is added; anything else replaces its like.</summary>
    public static List<Setting> With(this IEnumerable<Setting> settings, IReadOnlyList<Setting> chosen) =>
        [.. settings.Where(setting => setting.Name == "where" || !chosen.Has(setting.Name)).Union(chosen)];

    /// <summary>Those that can change how the table is read.</summary>
    public static IEnumerable<Setting> OfReading(this IReadOnlyList<Setting> settings)
    {
        var limits = new Questions { Thresholds = settings.ValuesOf("threshold") }.LimitColumns;
        return settings
            .Where(setting => !OfForecast.Contains(setting.Name))
            .Concat(limits.Select(column => new Setting("threshold", column)));
    }

    public static RunOptions Over(this IReadOnlyList<Setting> settings, RunOptions options)
    {
        var text = TextOptions.Default.With(settings);
        if (text.Encoding is { } name && TextDecoder.FindEncoding(name) is null)
        {
            throw new InputException(new Message("unknown-encoding", ("name", CellText.Shown(name))));
        }

        var doubt = new DoubtOverrides { Trusted = settings.ValuesOf("trust") };
        return options with { Text = text, Overrides = options.Overrides with { Doubt = doubt } };
    }

    public static TableRequest ToRequest(this IReadOnlyList<Setting> settings, MessageWriter writer) =>
        new()
        {
            Shape = new TableShape().With(settings),
            Steps = WholeNumber(settings, "steps") ?? TableRun.UsualSteps,
            Questions = new Questions
            {
                Total = settings.Has("total"),
                Peak = settings.Has("peak"),
                Thresholds = settings.ValuesOf("threshold"),
                Channel = Enum.GetValues<ChannelMethod>()
                    .FirstOrDefault(method => settings.Contains(new Setting("channel", method))),
                Samples = WholeNumber(settings, "samples"),
            },
            Writer = writer,
        };

    /// <summary>The command that gives the same files as the table's last forecast.</summary>
    public static string CommandFor(SavedTable table, LastForecast forecast)
    {
        var source = table.Exports is [var only] ? table.PathOf(only) : table.ExportsFolder;
        var language = forecast.Language == Language.English.Code ? null : new Setting("language", forecast.Language);
        var flags = forecast.Settings.Append(language).OfType<Setting>().Select(setting => setting.AsFlag());
        return string.Join(' ', ["flusion", "forecast", Quoted(source), .. flags]);
    }

    // Windows takes forward slashes too, and they need no quoting in any shell.
    private static string Quoted(string path) =>
        new Setting("table", path.Replace(Path.DirectorySeparatorChar, '/')).AsFlag().Split(' ', 2)[1];

    private static int? WholeNumber(IReadOnlyList<Setting> settings, string name)
    {
        if (settings.ValuesOf(name) is not [.., var text])
        {
            return null;
        }

        return int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number > 0
            ? number
            : throw new InputException(new Message("app-not-whole", ("setting", new Setting(name)), ("text", text)));
    }
}
