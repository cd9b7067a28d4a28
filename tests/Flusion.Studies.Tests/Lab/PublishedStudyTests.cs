using Flusion.IO.Text;
using Flusion.Models.SingleSeries;
using Flusion.Studies.Lab;

namespace Flusion.Studies.Tests.Lab;

public class PublishedStudyTests
{
    private static readonly LabModels Everyone = new(LabModels.Study, LabEnsembles.Names);

    [ReferenceFact]
    public void The_protocol_keeps_the_studys_origins_in_its_regimes() =>
        Assert.Equal(
            [869, 729, 577, 1073, 231],
            Regime.All.Select(regime =>
                LabTask
                    .Of(StoredStudy.Set, StoredStudy.Options, [])
                    .Count(task => task is { IsScored: true, Horizon: 7 } && task.Regime == regime)
            )
        );

    [ReferenceFact]
    public void Ranking_the_stored_scores_gives_all_56_cells_of_Table_1()
    {
        var standings = Standing
            .Of(LabModels.Study, WithStoredScores())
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
        var learnt = LabEnsembles
            .Train(Everyone with { Ensembles = [LabEnsembles.Rank] }, WithStoredScores(), new Workers(1))
            .Weights;

        var stored = StoredStudy.Weights().FindAll(weights => weights.Ensemble == LabEnsembles.Rank);
        Assert.Equal(12, stored.Count);
        Assert.All(stored, expected =>
            Assert.Equal(
                expected.Weights,
                learnt
                    .Single(weights => (weights.Horizon, weights.Regime) == (expected.Horizon, expected.Regime))
                    .Weights,
                (one, other) => Math.Abs(one - other) < 1e-9
            )
        );
    }

    [ReferenceFact]
    public void Scored_correctly_the_median_ensemble_is_ahead_of_the_rank_ensemble()
    {
        var ensembles = new LabEnsembles(LabModels.Study, StoredStudy.Weights());
        var tasks = WithStoredScores().FindAll(task => task.Horizon == 14);
        foreach (var task in tasks)
        {
            // The study sets all intervals of a forecast to (0, 0) if one of them is infinite.
            foreach (
                var (model, entry) in task
                    .Entries.Where(entry => entry.Value.Prediction.Values.Any(double.IsInfinity))
                    .ToList()
            )
            {
                var pointAlone = entry.Prediction.Levels.Select(level => level.Value == 0.5 ? entry.Point : 0);
                task.Entries[model] = entry with { Prediction = entry.Prediction.WithValues([.. pointAlone]) };
            }

            foreach (var ensemble in LabEnsembles.Names)
            {
                task.Entries[ensemble] = new LabEntry(ensembles.Combine(ensemble, task), task.Observed);
            }
        }

        var ranks = Standing
            .Of([.. LabModels.Study, .. LabEnsembles.Names], tasks)
            .Where(standing => standing.Regime is null)
            .ToDictionary(standing => standing.Model, standing => standing.WisRank);

        Assert.Equal(0.276, ranks[LabEnsembles.Median], 0.0005);
        Assert.Equal(0.287, ranks[LabEnsembles.Rank], 0.0005);
        Assert.Equal(0.307, ranks["var"], 0.0005);
        Assert.Equal(0.360, ranks[LabEnsembles.Wis], 0.002);
        Assert.Equal(0.508, ranks[LabEnsembles.SquaredError], 0.002);
    }

    [ReferenceTheory]
    [InlineData("var", 1e-6, 0.95)]
    [InlineData("bayesian_regression", 1e-6, 0.95)]
    [InlineData("sirh1", 0.01, 0.7)]
    public void The_published_models_give_the_stored_points(string name, double tolerance, double share)
    {
        var stored = StoredStudy
            .Rows[name]
            .Select(row => row.Forecast)
            .Where(forecast => forecast.Outbreak % 100 == 7)
            .ToList();
        var forecaster = new SeriesForecaster(LabModels.Build(name, StoredStudy.Set.Covariates, published: true));

        var ours = new OriginLoop(StoredStudy.Set, StoredStudy.Options)
            .Run(forecaster, stored.Select(forecast => forecast.Outbreak).Distinct(), Make.Context())
            .ToDictionary(
                forecast => (forecast.Outbreak, forecast.Origin, forecast.Horizon),
                forecast => forecast.Prediction.At(0.5)
            );

        var agreeing = stored.Count(forecast =>
            Math.Abs((ours[(forecast.Outbreak, forecast.Origin, forecast.Horizon)] / forecast.Prediction.At(0.5)) - 1)
            <= tolerance
        );
        Assert.InRange(agreeing, Math.Max(40, share * stored.Count), stored.Count);
    }

    /// <summary>The authors' scores stand in for ours, since they scored failed fits on another horizon.</summary>
    private static List<LabTask> WithStoredScores()
    {
        var tasks = LabTask
            .Of(StoredStudy.Set, StoredStudy.Options, [])
            .Where(task => task.IsScored)
            .ToDictionary(task => (task.Outbreak.Name, task.Origin, task.Horizon));
        foreach (var (model, forecast, error, wis) in StoredStudy.Rows.SelectMany(rows => rows))
        {
            var task = tasks[(forecast.Outbreak.Text(), forecast.Origin, forecast.Horizon)];
            task.Entries[model] = new LabEntry(forecast.Prediction, task.Observed) { AbsoluteError = error, Wis = wis };
        }

        return [.. tasks.Values];
    }
}
