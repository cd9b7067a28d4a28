using System.Globalization;
using System.Text.Json;
using Flusion.Cli;
using Flusion.Evaluation;
using Flusion.Hubs;
using Flusion.IO.Tables;
using Flusion.Models.Ensembles;
using Flusion.Pipeline.Scoring;
using Flusion.Studies.EnsembleSize;

namespace Flusion.Benchmarks;

/// <summary>The study of ensemble size against building and scoring its ensembles one by one, on one thread.</summary>
internal sealed class EnsembleSizeBenchmark : IBenchmark
{
    private const int Candidates = 20;
    private const string Target = "wk inc flu hosp";

    // Sizes spread evenly, as the study's are.
    private static readonly int[] SampledSizes = [3, 6, 9, 11, 14, 17];
    private static readonly (string From, string To)[] Periods =
    [
        ("2023-10-14", "2024-01-20"),
        ("2024-01-27", "2024-04-27"),
    ];
    private static readonly string[] Filter =
    [
        "--target",
        Target,
        "--horizons",
        "0..3",
        "--output-types",
        "quantile",
        "--exclude-locations",
        "US,78",
        "--threads",
        "1",
    ];

    public string Name => "ensemble-size";

    public string Description =>
        "The study on the 20 most complete models of FluSight 2023/24, against ensemble and score.";

    private static string Hub => ReferenceData.PathTo("flusight-2023-24");

    private static string Truth => Path.Combine(Hub, "target-data", "target-hospital-admissions.csv");

    public void Run(IReadOnlyList<string> arguments, TextWriter output)
    {
        using var folder = new ScratchFolder();
        var hub = MostComplete();
        string[] study =
        [
            "ensemble-size",
            Hub,
            "--truth",
            Truth,
            "--train",
            $"{Periods[0].From}..{Periods[0].To}",
            "--test",
            $"{Periods[1].From}..{Periods[1].To}",
            "--models",
            string.Join(',', hub.Forecasts.Models.Select(model => model.ModelId)),
            "--out",
            folder.Root,
            .. Filter,
        ];
        var cost = Cost.Of(() => output.Write(Flusion(study)));
        var ensembles = File.ReadLines(folder.PathTo(EnsembleSizeTables.EnsemblesFile))
            .Skip(1)
            .Select(line => line.Split(','))
            .ToList();
        var each = cost.CpuSeconds / ensembles.Count;
        output.WriteLine(
            $"\nThe study, reading included: {ensembles.Count} ensembles, {cost}; {each * 1000:F3} ms CPU each"
        );

        var sample = SampledSizes.Select(size => ensembles.Where(row => row[1] == size.Text()).ElementAt(500)).ToList();
        Compare("ensemble, then score", members =>
            ByCommands(members, Directory.CreateDirectory(folder.PathTo($"{members.Length}")).FullName)
        );
        Compare("the same with the hub in memory", members => InMemory(members, hub));

        void Compare(string way, Func<string[], double[]> scoresOf)
        {
            var gap = 0.0;
            var slow = Cost.Of(() =>
                gap = sample.Max(row =>
                    scoresOf(row[0].Split('+'))
                        .Zip(row[2..4], (score, studied) =>
                            Math.Abs((score / double.Parse(studied, CultureInfo.InvariantCulture)) - 1)
                        )
                        .Max()
                )
            );
            var slowEach = slow.CpuSeconds / sample.Count;
            output.WriteLine(
                $"{way}: {slowEach * 1000:F0} ms CPU each over {sample.Count} ensembles, "
                    + $"{slowEach / each:F0} times as much; "
                    + $"scores differ by at most {gap:E1} of their size"
            );
        }
    }

    // The hub's own ensembles are made of the other models, so they are no candidates.
    private static ScoredHub MostComplete()
    {
        var filter = new ForecastFilter
        {
            Target = Target,
            Rounds = new DateRange { From = DateOf(Periods[0].From), To = DateOf(Periods[1].To) },
            Horizons = [0, 1, 2, 3],
            OutputTypes = [OutputType.Quantile],
            ExcludeLocations = ["US", "78"],
            ExcludeModels = ["FluSight-ensemble", "FluSight-lop_norm"],
        };
        var hub = ScoredHub.Load(
            HubFiles.Open([Hub]),
            Truth,
            filter,
            baseline: null,
            new Workers(1),
            SilentLog.Instance
        );
        var models = hub.Forecasts.Models.OrderByDescending(model => model.Forecasts.Count).Take(Candidates);
        return hub with { Forecasts = hub.Forecasts with { Models = [.. models] } };
    }

    private static double[] ByCommands(string[] members, string folder)
    {
        Flusion([
            "ensemble",
            Hub,
            "--method",
            "median",
            "--models",
            string.Join(',', members),
            "--from",
            Periods[0].From,
            "--to",
            Periods[1].To,
            "--name",
            "median",
            "--out",
            folder,
            .. Filter,
        ]);
        return Array.ConvertAll(Periods, period =>
        {
            using var scores = JsonDocument.Parse(
                Flusion([
                    "score",
                    folder,
                    "--truth",
                    Truth,
                    "--from",
                    period.From,
                    "--to",
                    period.To,
                    "--format",
                    "json",
                    "--threads",
                    "1",
                ])
            );
            return scores.RootElement[0].GetProperty("wis").GetDouble();
        });
    }

    private static double[] InMemory(string[] members, ScoredHub hub)
    {
        var forecasts = new Combiner(CombineMethod.Median).Combine(
            hub.Forecasts.Models.Where(model => members.Contains(model.ModelId))
        );
        var isTraining = new Scorer()
            .Score(new ModelForecasts("median", forecasts), hub.Truth)
            .Scores.ToLookup(score => score.Task.ReferenceDate <= DateOf(Periods[0].To));
        return [isTraining[true].Average(score => score.Wis), isTraining[false].Average(score => score.Wis)];
    }

    private static DateOnly DateOf(string text) => DateOnly.Parse(text, CultureInfo.InvariantCulture);

    private static string Flusion(string[] arguments)
    {
        using StringWriter output = new(),
            error = new();
        if (FlusionApp.Run(arguments, output, error, isTerminal: false, CancellationToken.None) != 0)
        {
            throw new UnavailableException($"flusion {arguments[0]} failed:", error.ToString());
        }

        return output.ToString();
    }
}
