using Flusion.Evaluation;
using Flusion.IO.Text;
using Flusion.Models.Research.Regimes;
using Flusion.Studies.Lab;

namespace Flusion.Studies.Tests.Lab;

public class PublishedStudyTests
{
    private static readonly LabModels Everyone = StoredStudy.Everyone;

    [ReferenceFact]
    public void The_protocol_keeps_the_studys_origins_in_its_regimes()
    {
        var tasks = new Scoreboard(StoredStudy.Set, StoredStudy.Options).Tasks;

        var counts = tasks
            .Where(task => task is { IsScored: true, Horizon: 7 })
            .CountBy(task => task.Regime)
            .ToDictionary();

        Assert.Equal([869, 729, 577, 1073, 231], Regime.All.Select(regime => counts[regime]));
    }

    [ReferenceFact]
    public void Ranking_the_stored_scores_gives_all_56_cells_of_Table_1()
    {
        var standings = Standing
            .Of(Everyone.MemberNames, WithStoredScores().Tasks)
            .Where(standing => standing.Regime is null)
            .ToDictionary(standing => (standing.Model, standing.Horizon));

        using var table = TableReader.Open(StoredStudy.PathTo("oracle/table1.csv"));
        var cells = 0;
        for (; table.Read(); cells++)
        {
            var standing = standings[(table.Text(0), table.Integer(2))];
            var rank = table.Text(1) == "wis" ? standing.WisRank : standing.ErrorRank;
            Assert.Equal(table.Number(3), rank, 0.005);
            Assert.Equal(table.Number(4), rank, 1e-5);
        }

        Assert.Equal(56, cells);
    }

    [ReferenceFact]
    public void Training_on_all_outbreaks_gives_the_stored_rank_weights()
    {
        var rank = Everyone.Ensembles.Single(ensemble => ensemble.Name == "EnsRank");

        var learnt = Train(rank, WithStoredScores().Tasks).Weights;

        var stored = StoredStudy.WeightsOf(rank.Name).Rows;
        Assert.Equal(12, stored.Count);
        Assert.Equal(12, learnt.Rows.Count);
        foreach (var expected in stored)
        {
            var ours = learnt.For(expected.Horizon, expected.Regime)!;
            Assert.Equal(expected.Weighting.Weights, ours.Weights, (one, other) => Math.Abs(one - other) < 1e-9);
        }
    }

    [ReferenceFact]
    public void Scored_correctly_the_median_ensemble_is_ahead_of_the_rank_ensemble()
    {
        var board = WithStoredScores();
        var tasks = board.Tasks.Where(task => task.Horizon == 14).ToList();

        // The study sets all intervals of a forecast to (0, 0) if one of them is infinite.
        foreach (var entry in tasks.SelectMany(task => task.Entries.Values))
        {
            if (entry.Prediction.Values.Any(double.IsInfinity))
            {
                var pointAlone = entry.Prediction.Levels.Select(level => level.Value == 0.5 ? entry.Point : 0);
                entry.Score.Quantiles = entry.Prediction.WithValues([.. pointAlone]);
            }
        }

        foreach (var model in Everyone.Ensembles)
        {
            var ensemble = model.NeedsTraining
                ? new LabEnsemble(model, Everyone.MemberNames, StoredStudy.WeightsOf(model.Name))
                : Train(model, []);
            board.Enter(model.Name, ensemble.Forecast(tasks, published: true));
        }

        var ranks = Standing
            .Of([.. Everyone.All.Select(model => model.Name)], tasks)
            .Where(standing => standing.Regime is null)
            .ToDictionary(standing => standing.Model, standing => standing.WisRank);

        Assert.Equal(0.276, ranks["EnsMedian"], 0.0005);
        Assert.Equal(0.287, ranks["EnsRank"], 0.0005);
        Assert.Equal(0.307, ranks["var"], 0.0005);
        Assert.Equal(0.360, ranks["EnsWIS"], 0.002);
        Assert.Equal(0.508, ranks["EnsRMSE"], 0.002);
    }

    [ReferenceTheory]
    [InlineData("var", 1e-6, 0.95)]
    [InlineData("bayesian_regression", 1e-6, 0.95)]
    [InlineData("sirh1", 0.01, 0.7)]
    public void The_published_models_give_the_stored_points(string name, double tolerance, double share)
    {
        var stored = StoredStudy.Rows[name].Where(row => OutbreakRounds.PositionOf(row.Task) % 100 == 7).ToList();
        var positions = stored.Select(row => OutbreakRounds.PositionOf(row.Task)).Distinct().ToList();
        var set = StoredStudy.Set;
        var workers = new Workers(1);
        using var catalog = new LabCatalog(
            StoredStudy.Lineup.Configuration,
            StoredStudy.Options,
            set.Covariates,
            [],
            workers
        );

        var ours = new OutbreakReplay(set, positions, StoredStudy.Options, workers)
            .Run(catalog.Member(name))
            .Forecasts.ToDictionary(
                forecast => forecast.Task,
                forecast => ((QuantilePrediction)forecast.Prediction).At(0.5)
            );

        var agreeing = stored.Count(row => Math.Abs((ours[row.Task] / row.Prediction.At(0.5)) - 1) <= tolerance);
        Assert.InRange(agreeing, Math.Max(40, share * stored.Count), stored.Count);
    }

    private static LabEnsemble Train(LabModel ensemble, IEnumerable<LabTask> tasks) =>
        LabEnsemble.Train(ensemble, Everyone, StoredStudy.Options.Horizons, tasks, new Workers(1));

    /// <summary>The authors' scores stand in for ours, since they scored failed fits on another horizon.</summary>
    private static Scoreboard WithStoredScores()
    {
        var board = new Scoreboard(StoredStudy.Set, StoredStudy.Options);
        var tasks = board.Tasks.ToDictionary(task => task.Task);
        foreach (var row in StoredStudy.Rows.SelectMany(rows => rows))
        {
            var task = tasks[row.Task];
            var score = new TaskScore(row.Model, row.Task, new Outcome(task.Observed))
            {
                Quantiles = row.Prediction,
                [Metric.AbsoluteError] = row.AbsoluteError,
                [Metric.Wis] = row.Wis,
            };
            task.Entries[row.Model] = new LabEntry(score);
        }

        return board;
    }
}
