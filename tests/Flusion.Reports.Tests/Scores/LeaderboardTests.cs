using Flusion.Evaluation;

namespace Flusion.Reports.Tests;

public class LeaderboardTests
{
    [Fact]
    public void Submitted_counts_neither_a_week_that_was_already_observed_nor_one_without_an_outcome()
    {
        var board = Board(Model("all", -1, 0, 1, 2), Model("ahead", 0, 1), Model("half", -1, 0));

        var submitted = board.Data.Rows.ToDictionary(row => (string)row[2], row => (double)row[^1]);

        Assert.Equal([1, 1, 0.5], [submitted["all"], submitted["ahead"], submitted["half"]]);
    }

    [Fact]
    public void A_score_that_no_model_has_gets_no_column() =>
        Assert.Equal(
            "target scale model relative_wis wis relative_mae mae coverage_50 n submitted",
            string.Join(' ', Board(Model("a", 0), Model("b", 0)).Data.Columns)
        );

    private static ModelForecasts Model(string id, params int[] horizons)
    {
        var quartiles = new QuantilePrediction(new QuantileLevelSet(0.25, 0.5, 0.75), [1, 2, 3]);
        return new ModelForecasts(id, [.. horizons.Select(horizon => Pages.Forecast(quartiles, horizon: horizon))]);
    }

    private static TableView Board(params ModelForecasts[] models)
    {
        var upToHorizon1 = Make.WeeksUpTo(Make.Date("2024-01-13"), 5, 5, 5);
        var truth = Truth.Of(Make.Signal("cases", SignalUnit.Count, ("06", upToHorizon1)));
        return Leaderboard.Of(ScoreSlices.Of(new Scorer().Score(models, truth).Scores, [], baseline: null));
    }
}
