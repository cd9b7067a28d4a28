namespace Flusion.Cli.Tests;

public class FeaturesCommandTests
{
    [Fact]
    public void An_ensemble_stands_for_its_boosted_member_and_no_target_lies_past_the_cut_off()
    {
        using var project = new SmallProject();
        Tool.Succeed(
            "features",
            "--data",
            project.Data,
            "--config",
            project.Config,
            "--date",
            "2024-01-06",
            "--out",
            project.PathTo("table.csv")
        );
        var rows = Tool.ParseCsv(File.ReadAllText(project.PathTo("table.csv")));

        Assert.Equal(
            [
                "signal",
                "place",
                "season",
                "week_end",
                "target",
                "season_week",
                "step_ahead",
                "value",
                "taylor_d1_w3_c0",
                "taylor_d1_w3_c1",
            ],
            rows[0].Keys
        );
        Assert.Equal(["cases", "48", "2023/24", "2023-12-23"], rows[^1].Values.Take(4));
        Assert.Equal("1", rows[^1]["step_ahead"]);

        // Two whole seasons of 41 weeks with 4 steps each, and weeks 5 to 21 of the third.
        Assert.Equal(3 * ((2 * 41 * 4) + (17 * 4) - 6), rows.Count);
    }

    [Fact]
    public void A_model_without_features_is_refused_with_those_that_have_them()
    {
        using var project = new SmallProject();
        var run = Tool.Run(
            "features",
            "--data",
            project.Data,
            "--config",
            project.Config,
            "--date",
            "2024-01-06",
            "--model",
            "arx",
            "--out",
            project.PathTo("table.csv")
        );

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("gbq and blind", run.Error);
    }
}
