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

    [Fact]
    public void A_model_with_under_half_the_tasks_is_listed_apart_and_moves_no_rank()
    {
        ModelForecasts[] full = [Model("a", -1, 0, 1), Model("b", -1, 0, 1)];
        var perfect = new QuantilePrediction(new QuantileLevelSet(0.25, 0.5, 0.75), [4, 5, 6]);
        var few = new ModelForecasts("few", [Pages.Forecast(perfect, horizon: 1)]);

        var slices = Slices([.. full, few], firstHorizon: -1);

        Assert.Equal(Leaderboard.Of(Slices(full, firstHorizon: -1)).Data.Rows, Leaderboard.Of(slices).Data.Rows);
        var apart = Leaderboard.OfUnranked(slices).Data;
        Assert.Equal(("few", 1.0 / 3), ((string)apart.Rows.Single()[2], (double)apart.Rows.Single()[^1]));
        Assert.DoesNotContain("relative_wis", apart.Columns);
    }

    private static ModelForecasts Model(string id, params int[] horizons)
    {
        var quartiles = new QuantilePrediction(new QuantileLevelSet(0.25, 0.5, 0.75), [1, 2, 3]);
        return new ModelForecasts(id, [.. horizons.Select(horizon => Pages.Forecast(quartiles, horizon: horizon))]);
    }

    private static TableView Board(params ModelForecasts[] models) => Leaderboard.Of(Slices(models, firstHorizon: 0));

    private static ScoreSlices Slices(ModelForecasts[] models, int firstHorizon)
    {
        var upToHorizon1 = Make.WeeksUpTo(Make.Date("2024-01-13"), 5, 5, 5);
        var truth = Truth.Of(Make.Signal("cases", SignalUnit.Count, ("06", upToHorizon1)));
        return ScoreSlices.Of(new Scorer().Score(models, truth).Scores, [], baseline: null, firstHorizon);
    }
}
