using Flusion.Evaluation;
using Flusion.Hubs;
using Flusion.Models.Ensembles;
using Flusion.Pipeline.Scoring;
using Flusion.Studies.EnsembleSize;

namespace Flusion.Studies.Tests.EnsembleSize;

public class EnsembleSizeRunTests
{
    private static readonly DateOnly First = Make.Date("2024-01-06");
    private static readonly EnsembleSizeRun Study = new(
        new DateRange { From = First, To = First.AddDays(35) },
        new DateRange { From = First.AddDays(42), To = First.AddDays(77) }
    );

    [Theory]
    [InlineData("Median", "Natural")]
    [InlineData("Median", "Log")]
    [InlineData("Mean", "Natural")]
    [InlineData("Mean", "Log")]
    [InlineData("LinearPool", "Natural")]
    public void Every_score_is_what_combining_and_then_scoring_gives(string methodName, string scaleName)
    {
        var (method, scale) = (Enum.Parse<CombineMethod>(methodName), Enum.Parse<ScoreScale>(scaleName));
        var hub = RandomHub(models: 7, bins: method == CombineMethod.LinearPool);

        var study = (Study with { Method = method, Scale = scale })
            .Run(hub, minSubmitted: 0, new Workers(1), SilentLog.Instance)
            .Study;

        Assert.Equal(127, study.EnsembleCount);
        Assert.All(study.Sizes.SelectMany(size => size.Tried), ensemble =>
        {
            var members = new ForecastFilter { Models = ensemble.Members, Rounds = Study.Testing }.Apply(
                hub.Forecasts.Models
            );
            var scores = new Scorer { Scale = scale }
                .Score(new ModelForecasts("ensemble", new Combiner(method).Combine(members)), hub.Truth)
                .Scores;
            var expected =
                method == CombineMethod.LinearPool
                    ? BinScoring.Skill(scores.Average(score => score[Metric.BinLogScore]))
                    : scores.Average(score => score.Wis);
            Assert.Equal(scores.Count, ensemble.Testing.Tasks);
            Assert.Equal(1, ensemble.Testing.Score / expected, 1e-12);
        });
    }

    [Fact]
    public void Threads_change_no_result_and_a_sample_keeps_its_size()
    {
        var hub = RandomHub(models: 14, bins: false);
        ResultTable Table(int threads) =>
            EnsembleSizeTables.BySize(
                (Study with { MostPerSize = 300 }).Run(hub, 0, new Workers(threads), SilentLog.Instance).Study
            );

        var table = Table(threads: 1);

        Assert.Equal(table.Rows, Table(threads: 3).Rows);
        Assert.Equal([14, 91, .. Enumerable.Repeat(300, 9), 91, 14, 1], table.Rows.Select(row => (int)row[7]));
    }

    // Models miss a fifth of the tasks. Their values tie and cross, and their bins are sometimes impossible.
    private static ScoredHub RandomHub(int models, bool bins)
    {
        var random = new Seed(7).CreateRandom();
        var tasks = Enumerable
            .Range(0, 12)
            .Select(week => new ForecastTask(First.AddDays(7 * week), "cases", new("A"), 0, First.AddDays(7 * week)))
            .ToList();
        var truth = new Truth([
            .. tasks.Select(task => KeyValuePair.Create(TruthKey.Of(task), new Outcome(random.Next(8)))),
        ]);
        Prediction Draw() =>
            bins && random.Next(5) / 4.0 is var low
                ? new CategoryPrediction(["[0,4)", "[4,8)"], [low, 1 - low])
                : new QuantilePrediction(
                    new(0.1, 0.3, 0.5, 0.7, 0.9),
                    [.. Enumerable.Range(0, 5).Select(level => (double)level + random.Next(4))]
                );
        List<ModelForecasts> forecasts =
        [
            .. Enumerable
                .Range(0, models)
                .Select(model => new ModelForecasts(
                    $"m{model:00}",
                    [.. tasks.Where(_ => random.Next(5) > 0).Select(task => new Forecast(task, Draw()))]
                )),
        ];
        return new ScoredHub(
            new HubForecasts(HubLayout.Hubverse, forecasts, new PlaceSpellings(new Geography([]), [new("A")])),
            truth,
            null
        );
    }
}
