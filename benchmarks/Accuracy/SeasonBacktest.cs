using Flusion.IO.Output;
using Flusion.IO.Runs;
using Flusion.IO.Text;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Benchmarks.Accuracy;

/// <summary>What the accuracy benchmark is asked for.</summary>
/// <param name="Out">The folder of the forecasts. Those that it has from the same build and inputs are reused.</param>
internal sealed record AccuracySettings(string Out)
{
    /// <summary>A file or preset whose models replace those of every hub's preset.</summary>
    public string? Config { get; init; }

    public IReadOnlyList<string> Models { get; init; } = [];

    public int? Seed { get; init; }

    /// <summary>Forecast one round in this many.</summary>
    public int Every { get; init; } = 1;

    public int Threads { get; init; } = Environment.ProcessorCount;

    public IRunLog Log { get; init; } = SilentLog.Instance;
}

/// <summary>Backtests one season with the hub's facts and the models under test.</summary>
internal sealed class SeasonBacktest(OpenSeason season, AccuracySettings settings)
{
    private static readonly string[] ModelSections = ["submit", "seed", "review", "transforms", "features", "models"];

    private string Folder => Path.Combine(settings.Out, season.Name);

    public IReadOnlyList<BacktestEntry> Run()
    {
        var hasOneTarget = season.Rows.DistinctBy(row => row.Target).Count() == 1;
        var run = new ForecastRun(
            new RunOptions
            {
                Data = ReferenceData.PathTo(season.Data),
                Config = WriteConfiguration(),
                Overrides = new ConfigurationOverrides
                {
                    Seed = settings.Seed,
                    Hub = hasOneTarget ? [("targets", "--targets", "main")] : [],
                },
                Models = settings.Models,
                Threads = settings.Threads,
                Log = settings.Log,
            }
        );
        var rounds = Backtest.RoundsOf(run.Configuration.Calendar, season.From, season.To);
        var chosen = rounds.Where((_, index) => index % settings.Every == settings.Every / 2).ToList();
        using var folder = new RunFolder(Folder);
        return new Backtest(run, run.Models, folder).Run(chosen);
    }

    private string WriteConfiguration()
    {
        var root = ConfigurationLayers.Resolve(new ConfigurationSource(season.Preset));
        if (settings.Config is not null)
        {
            var underTest = ConfigurationLayers.Resolve(new ConfigurationSource(settings.Config));
            root = root.Without("experiments").Without("curves");
            foreach (var section in ModelSections)
            {
                root = underTest[section] is { } value ? root.With(section, value) : root.Without(section);
            }
        }

        if (season.Overlay is { } overlay)
        {
            root = (YamlMap)ConfigurationLayers.Merge(root, YamlFile.Parse(overlay, season.Name));
        }

        var path = $"{Folder}.yaml";
        AtomicFile.WriteText(path, YamlWriter.ToText(root));
        return path;
    }
}
