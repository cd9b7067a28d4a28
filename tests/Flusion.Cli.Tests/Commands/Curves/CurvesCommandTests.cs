namespace Flusion.Cli.Tests.Commands.Curves;

public sealed class CurvesCommandTests : IDisposable
{
    private static readonly double[] Observed = [10, 40, 100, 60, 20];

    private readonly TempFolder temp = new();
    private readonly string truth;
    private readonly string forecasts;

    /// <summary>In two places, "near" is 10% too high and "far" 80%.</summary>
    public CurvesCommandTests()
    {
        truth = temp.Write(
            "truth.csv",
            "date,location,value,variance\n"
                + string.Concat(
                    from place in new[] { "California", "TX" }
                    from week in Enumerable.Range(0, 5)
                    select $"{Week(week)},{place},{Observed[week].Text()},4\n"
                )
        );
        forecasts = temp.Write(
            "forecasts.csv",
            "model_id,location,origin_date,date,value,variance\n"
                + string.Concat(
                    Steps()
                        .Select(step =>
                            $"{step.Model},{step.Place},{Week(step.Origin)},{Week(step.Week)},{step.Value.Text()},4\n"
                        )
                )
        );
    }

    [Fact]
    public void Ranking_a_table_of_errors_equals_ranking_the_forecasts_and_each_level_feeds_the_next()
    {
        var direct = Csv("rank", forecasts, "--truth", truth);
        var errors = temp.Write("errors.csv", Csv("errors", forecasts, "--truth", truth));
        var first = temp.Write("first.csv", Csv("rank", errors, "--level", "measures"));
        var second = temp.Write("second.csv", Csv("rank", first, "--level", "features"));
        Assert.Equal(direct, Csv("rank", errors));
        Assert.Equal(direct, Csv("rank", second));
        Assert.Equal(["near", "far"], Tool.ParseCsv(direct).Select(row => row["model_id"]));
    }

    [Fact]
    public void A_hub_gives_the_same_errors_as_the_plain_table()
    {
        foreach (var file in Steps().GroupBy(step => (step.Model, step.Origin)))
        {
            var (model, round) = (file.Key.Model, Week(file.Key.Origin + 1));
            temp.Write(
                $"hub/model-output/{model}/{round}-{model}.csv",
                "reference_date,target,horizon,target_end_date,location,output_type,output_type_id,value\n"
                    + string.Concat(
                        file.Select(step =>
                            $"{round},cases,{step.Week - step.Origin - 1},{Week(step.Week)},{step.Place},median,NA,{step.Value.Text()}\n"
                        )
                    )
            );
        }

        string[] options = ["--truth", truth, "--stochastic", "mean", "--features", "all", "--measures", "all"];
        Assert.Equal(Csv(["errors", forecasts, .. options]), Csv(["errors", temp.PathTo("hub"), .. options]));
    }

    [Fact]
    public void The_one_step_curve_and_its_clusters_show_each_methods_size_of_error()
    {
        var curve = Tool.ParseCsv(
            Csv("one-step", forecasts, "--truth", truth, "--models", "far", "--locations", "Texas")
        );
        Assert.Equal(["72", "180"], curve.Select(row => row["value"]));
        var clusters = Tool.ParseCsv(Csv("clusters", forecasts, "--truth", truth, "--stochastic", "median"));
        Assert.Equal([("near", "1"), ("far", "2")], clusters.Select(row => (row["model_id"], row["cluster"])));
    }

    [Fact]
    public void Distances_can_be_ranked_at_each_prediction_time()
    {
        var distances = Csv("distances", forecasts, "--truth", truth, "--by-origin", "--locations", "06");

        // Means 4 apart, with variances of 4: 4² / (4 × 8).
        Assert.Equal(
            0.5,
            double.Parse(
                Tool.ParseCsv(distances)[1]["bhattacharyya"],
                System.Globalization.CultureInfo.InvariantCulture
            ),
            1e-5
        );
        var ranks = Tool.ParseCsv(Csv("horizon", temp.Write("distances.csv", distances)));
        Assert.Equal(
            [(Week(0), "near"), (Week(1), "near")],
            ranks.Where(row => row["horizon_rank"] == "1").Select(row => (row["origin_date"], row["model_id"]))
        );
    }

    [Theory]
    [InlineData("method,MAE,own,remark\nA,1,Inf,new\nB,2,3,\nC,3,3,old\n", "B 1.5,A 2,C 2")]
    [InlineData("model,measure,value\nA,mae,1\nB,mae,2\nA,pb,0.9\nB,pb,0.1\n", "A 1,B 2")]
    [InlineData("model_id,peak,speed\nA,1,3\nB,2,2\n", "A 1.5,B 2", "--ranked", "--weights", "peak=3")]
    public void Tables_may_be_wide_or_long_and_may_hold_ranks(string table, string expected, params string[] options) =>
        Assert.Equal(
            expected,
            string.Join(
                ',',
                Tool.ParseCsv(Csv(["rank", temp.Write("table.csv", table), .. options]))
                    .Select(row => $"{row["model_id"]} {row["consensus_rank"]}")
            )
        );

    [Fact]
    public void The_report_marks_features_and_has_both_kinds_of_rank()
    {
        Tool.Succeed("curves", "report", forecasts, "--truth", truth, "--out", temp.PathTo("page.html"));
        var page = File.ReadAllText(temp.PathTo("page.html"));
        Assert.All(["peak time, intensity start", "Over all places", "Horizon ranks"], text =>
            Assert.Contains(text, page, StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("The nearest is peak_time", "--features", "peak_tim")]
    [InlineData("The nearest is smape", "--measures", "smap")]
    [InlineData("not among the features", "--weights", "peak=2")]
    [InlineData("not valid in --weights", "--weights", "speed=-1")]
    [InlineData("not a valid --season-weeks", "--season-weeks", "40..10")]
    [InlineData("no value in the chosen seasons", "--season", "2001/02")]
    [InlineData("no method \"nar\"", "--models", "nar")]
    public void A_wrong_option_is_explained(string message, params string[] options)
    {
        var run = Tool.Run(["curves", "rank", forecasts, "--truth", truth, .. options]);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Text_among_a_measures_numbers_is_refused_with_its_line() =>
        Assert.Contains(
            "line 2: \"#N/B\"",
            Tool.Run("curves", "rank", temp.Write("table.csv", "model,mae\nA,#N/B\nB,2\n")).Error,
            StringComparison.Ordinal
        );

    [Fact]
    public void Forecasts_are_never_ranked_as_if_they_were_errors() =>
        Assert.Contains("--truth", Tool.Run("curves", "rank", forecasts).Error, StringComparison.Ordinal);

    public void Dispose() => temp.Dispose();

    private static string Week(int index) => Make.Date("2024-01-06").AddDays(7 * index).Iso();

    private static string Csv(params string[] args) => Tool.Succeed(["curves", .. args, "--format", "csv"]).Out;

    private static IEnumerable<(string Model, string Place, int Origin, int Week, double Value)> Steps() =>
        from method in new[] { (Name: "near", Percent: 110), (Name: "far", Percent: 180) }
        from place in new[] { "06", "48" }
        from origin in Enumerable.Range(0, 2)
        from week in Enumerable.Range(origin + 1, 4 - origin)
        select (method.Name, place, origin, week, Observed[week] * method.Percent / 100);
}
