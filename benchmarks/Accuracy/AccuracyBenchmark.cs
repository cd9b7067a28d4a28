using System.CommandLine;
using MathNet.Numerics.Statistics;

namespace Flusion.Benchmarks.Accuracy;

/// <summary>Backtests and scores every open season, beside each hub's ensemble and best team.</summary>
internal sealed class AccuracyBenchmark : IBenchmark
{
    private const int QuickEvery = 3;

    private readonly Option<string> folder = new("--out")
    {
        DefaultValueFactory = _ => Path.Combine("out", "accuracy"),
    };
    private readonly Option<string?> config = new("--config");
    private readonly Option<string[]> models = new("--model");
    private readonly Option<string[]> seasons = new("--season");
    private readonly Option<int?> seed = new("--seed");
    private readonly Option<int> threads = new("--threads") { DefaultValueFactory = _ => Environment.ProcessorCount };
    private readonly Option<bool> quick = new("--quick");

    public string Name => "accuracy";

    public string Description =>
        "WIS against each open hub's baseline. [--config FILE] [--model NAME]... [--season NAME]... "
        + "[--seed N] [--quick] [--threads N] [--out DIR]";

    public void Run(IReadOnlyList<string> arguments, TextWriter output)
    {
        var parsed = new Command(Name) { folder, config, models, seasons, seed, threads, quick }.Parse(arguments);
        if (parsed.Errors.Count > 0)
        {
            throw new InputException(parsed.Errors[0].Message, Description);
        }

        var settings = new AccuracySettings(parsed.GetRequiredValue(folder))
        {
            Config = parsed.GetValue(config),
            Models = parsed.GetValue(models) ?? [],
            Seed = parsed.GetValue(seed),
            Every = parsed.GetValue(quick) ? QuickEvery : 1,
            Threads = parsed.GetValue(threads),
        };
        output.WriteLine("| Row | Model | WIS | Log scale | 50% | 95% | Tasks | Share | Hub's ensemble | Best team |");
        output.WriteLine("|---|---|---|---|---|---|---|---|---|---|");
        var all = new List<(string Model, ModelScore Score)>();
        foreach (var season in SeasonsNamed(parsed.GetValue(seasons) ?? []))
        {
            all.AddRange(Measure(season, settings, output));
        }

        foreach (var model in all.GroupBy(entry => entry.Model, entry => entry.Score))
        {
            var wis = model.Select(score => score.Wis).GeometricMean();
            var logWis = model.Select(score => score.LogWis).GeometricMean();
            output.WriteLine($"| Geometric mean of {model.Count()} rows | {model.Key} | {wis:F3} | {logWis:F3} |");
        }
    }

    /// <summary>The seasons whose names start with one of the given; the open ones if none is given.</summary>
    private static List<OpenSeason> SeasonsNamed(string[] names)
    {
        bool IsNamed(OpenSeason season) => names.Any(name => season.Name.StartsWith(name, StringComparison.Ordinal));
        List<OpenSeason> seasons = [.. OpenSeasons.All, .. OpenSeasons.WithNewSignal];
        var chosen = names.Length == 0 ? [.. OpenSeasons.All] : seasons.FindAll(IsNamed);
        if (chosen.Count == 0)
        {
            var known = Wording.List(seasons.Select(season => season.Name));
            throw new InputException("No season has that name.", $"The seasons are {known}.");
        }

        return chosen;
    }

    private static List<(string Model, ModelScore Score)> Measure(
        OpenSeason season,
        AccuracySettings settings,
        TextWriter output
    )
    {
        var entries = new SeasonBacktest(season, settings).Run();
        var measured = new List<(string, ModelScore)>();
        foreach (var row in season.Rows)
        {
            var scores = new RowScores(season, row, entries, new Workers(settings.Threads));
            var theirs = $"{Brief(scores.Of(season.Ensemble))} | {Brief(scores.Of(row.BestTeam))}";
            foreach (var model in entries.Select(entry => entry.Model).Distinct())
            {
                if (scores.Of(model.Id) is not { } own)
                {
                    output.WriteLine($"| {row.Name} | {model.Model} | no forecast |");
                    continue;
                }

                measured.Add((model.Model, own));
                var figures = $"{own.Wis:F3} | {own.LogWis:F3} | {own.Coverage50:F3} | {own.Coverage95:F3}";
                output.WriteLine(
                    $"| {row.Name} | {model.Model} | {figures} | {scores.Tasks} | {own.Share:F3} | {theirs} |"
                );
            }
        }

        return measured;
    }

    private static string Brief(ModelScore? score) => score is null ? "" : $"{score.Wis:F3} ({score.LogWis:F3})";
}
