using Flusion.Hubs;
using Flusion.IO.Tables;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Weekly;

namespace Flusion.Pipeline.Tests;

/// <summary>The small project, with a configuration for every target of the small hub.</summary>
internal sealed class SmallSubmission : IDisposable
{
    private const string Configuration = """
        team: team
        submit: model
        signals:
          cases: {files: cases/*.csv, offset: 0.3}
          visits: {files: visits/*.csv, unit: proportion}
        targets:
          wk inc cases: {type: weekly, signal: cases, horizons: [-1, 0, 1, 2], whole_numbers: true, samples: {models: [season, flat]}}
          change: {type: rate_change, signal: cases, paths: {models: [season], count: 200}, thresholds: {2022/23: {stable: [1, 2], large: [10, 20]}}}
          peak week: {type: peak_week, signal: cases, paths: {models: [season], count: 200}}
          peak size: {type: peak_size, signal: cases, paths: {models: [season], count: 200}, whole_numbers: true}
          visits: {type: weekly, signal: visits, model: season}
        models:
          model: {type: nowcast, model: season}
          season: {type: analog, simulations: 200}
          flat: {type: baseline_flat}
        """;

    public SmallProject Project { get; } = new();

    public SmallHub Hub { get; } = new();

    public string Out => Project.PathTo("out");

    /// <param name="changes">YAML that is laid over the configuration.</param>
    /// <param name="date">The round.</param>
    /// <param name="withHub">Whether to name the hub.</param>
    /// <param name="threads">The threads.</param>
    public WeeklyForecast Make(string changes = "", string date = "2024-01-06", bool withHub = true, int threads = 1)
    {
        Project.Write("base.yaml", Configuration);
        var config = Project.Write("changes.yaml", $"extends: base.yaml\n{changes}");
        return WeeklyRun.Make(
            new RunOptions
            {
                Data = Project.Data,
                Config = config,
                Hub = withHub ? Hub.Root : null,
                Threads = threads,
            },
            date,
            Out
        );
    }

    /// <summary>The forecasts as they were written.</summary>
    public static IReadOnlyList<Forecast> Read(WeeklyForecast forecast) =>
        HubLayout.Hubverse.Read(ForecastTable.Read(forecast.Paths[0]));

    /// <summary>Each target with each of its output types.</summary>
    public static IEnumerable<string> Contents(WeeklyForecast forecast) =>
        Read(forecast)
            .Select(each => $"{each.Task.Target}: {each.Prediction.Type}")
            .Distinct()
            .Order(StringComparer.Ordinal);

    public static string Warnings(WeeklyForecast forecast) => string.Join('\n', forecast.Submissions[0].Warnings);

    public void Dispose()
    {
        Project.Dispose();
        Hub.Dispose();
    }
}
