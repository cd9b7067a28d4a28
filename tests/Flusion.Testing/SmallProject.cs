using System.Globalization;

namespace Flusion.Testing;

/// <summary>
/// A data folder with three states and weekly releases, and a configuration whose models fit in a moment.
/// </summary>
public sealed class SmallProject : IDisposable
{
    public const string Configuration = """
        signals:
          cases: {files: cases/*.csv, offset: 0.3}
        targets:
          wk inc cases: {type: weekly, signal: cases, whole_numbers: true}
        features:
          calendar: [season_week, step_ahead]
          recent: [value, {type: taylor, degree: 1, windows: 3}]
        models:
          flusion: {type: ensemble, members: [gbq, arx]}
          gbq: {type: gbq, features: [calendar, recent], bags: 2, trees: 15, leaves: 8, learning_rate: 0.3, levels: [0.1, 0.5, 0.9]}
          blind: {like: gbq, features: [calendar]}
          arx: {type: arx, order: 8, simulations: 200}
          baseline_flat: {type: baseline_flat}
        experiments:
          recent: {reference: gbq, models: [blind], baseline: baseline_flat}
        """;

    private readonly TempFolder temp = new();

    /// <summary>Writes a release for each week from 2023-11-04 to 2024-02-24.</summary>
    public SmallProject()
    {
        Config = temp.Write("pipeline.yaml", Configuration);
        for (var week = Make.Date("2023-11-04"); week <= Make.Date("2024-02-24"); week = week.AddDays(7))
        {
            WriteRelease(week);
        }
    }

    public string Data => temp.PathTo("data");

    public string Config { get; }

    public string Truth => ReleaseOf("2024-02-24");

    public string PathTo(string relativePath) => temp.PathTo(relativePath);

    public string Write(string relativePath, string text) => temp.Write(relativePath, text);

    public string ReleaseOf(string lastWeek) => temp.PathTo($"data/cases/{lastWeek}.csv");

    /// <summary>Three winters, of which the newest week is a tenth short of what later releases say.</summary>
    public void WriteRelease(DateOnly lastWeek, Func<string, DateOnly, bool> keep = null)
    {
        var rows = new List<string> { "date,location,value" };
        foreach (var (index, place) in new[] { "06", "36", "48" }.Index())
        {
            var random = new Random(index);
            for (var week = Make.Date("2021-08-07"); week <= lastWeek; week = week.AddDays(7))
            {
                var wave = Math.Exp(
                    -Math.Pow((EpiCalendar.Mmwr.SeasonWeekOf(week) - 22 - (3 * (week.Year % 2)) - index) / 6.0, 2)
                );
                var value = (40 + (2000 * wave)) * (0.9 + (0.2 * random.NextDouble())) * (week == lastWeek ? 0.9 : 1);
                rows.AddRange(
                    keep?.Invoke(place, week) == false
                        ? []
                        : [string.Create(CultureInfo.InvariantCulture, $"{week.Iso()},{place},{value:F0}")]
                );
            }
        }

        temp.Write($"data/cases/{lastWeek.Iso()}.csv", string.Join('\n', rows));
    }

    /// <summary>Every file below a folder, by its relative path.</summary>
    public static SortedDictionary<string, string> Contents(string folder) =>
        new(
            Directory
                .GetFiles(folder, "*", SearchOption.AllDirectories)
                .ToDictionary(path => Path.GetRelativePath(folder, path), File.ReadAllText),
            StringComparer.Ordinal
        );

    public void Dispose() => temp.Dispose();
}
