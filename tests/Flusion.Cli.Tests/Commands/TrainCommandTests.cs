namespace Flusion.Cli.Tests;

public sealed class TrainCommandTests : IDisposable
{
    private readonly SmallProject project = new();

    public void Dispose() => project.Dispose();

    [Fact]
    public void Weights_depend_on_the_seed_but_not_on_the_threads_or_on_data_after_the_last_week()
    {
        var first = Train("first", "--threads", "1");
        File.AppendAllText(project.Truth, "\n2024-03-02,06,99999");

        Assert.Equal(first, Train("second", "--threads", "2"));
        Assert.NotEqual(first, Train("third", "--seed", "2"));
    }

    [Fact]
    public void A_model_forecasts_with_them_and_says_that_they_have_seen_an_earlier_round()
    {
        Train("own");
        var run = Forecast(project.PathTo("own"));

        Assert.Contains("learnt from surveillance data up to 2024-01-27", run.Error);
        Assert.True(File.Exists(project.PathTo("out/model-output/Local-own/2024-01-06-Local-own.csv")));
    }

    [Fact]
    public void A_folder_of_tables_is_enough_and_each_is_read_in_its_own_period_up_to_the_last_week()
    {
        string Table(TimeStep step, int count) =>
            "date,cases\n"
            + string.Concat(
                Enumerable
                    .Range(0, count)
                    .Select(index => $"{step.Add(Make.Date("2022-12-31"), index).Iso()},{20 + (index * 7 % 11)}\n")
            );
        project.Write("tables/days.csv", Table(Period.Day, 60));
        project.Write("tables/weeks.csv", Table(Period.Week, 80));
        project.Write("tables/months.csv", Table(Period.Month, 30));
        string[] train = ["train", project.PathTo("tables"), "--examples", "600", "--out", project.PathTo("own")];

        var notes = Tool.Succeed([.. train, "--through", "2023-07-01"]).Error;

        Assert.Contains("days.csv: 1 series by the day, 2022-12-31 to 2023-02-28", notes);
        Assert.Contains("weeks.csv: 1 series by the week, 2022-12-31 to 2023-07-01", notes);
        Assert.Contains("months.csv: 1 series by the month, 2022-12-31 to 2023-06-30", notes);
        Assert.DoesNotContain("learnt from surveillance data", Forecast(project.PathTo("own")).Error);
        Assert.Contains("no table to learn from", Tool.Run([.. train, "--through", "2001-01-06"]).Error);
    }

    [Fact]
    public void Missing_weights_and_missing_data_are_bad_input()
    {
        Assert.Contains("file of weights does not exist", Forecast(project.PathTo("absent")).Error);
        Assert.Contains("not a file of trained weights", Forecast(project.Truth).Error);

        var early = Tool.Run(
            "train",
            "--data",
            project.Data,
            "--config",
            project.Config,
            "--through",
            "2001-01-06",
            "--out",
            project.PathTo("none")
        );
        Assert.Contains("no weekly series up to 2001-01-06", early.Error);
        Assert.False(File.Exists(project.PathTo("none")));
    }

    private byte[] Train(string name, params string[] options)
    {
        string[] small = ["--through", "2024-01-27", "--examples", "2000", "--networks", "2"];
        Tool.Succeed([
            "train",
            "--data",
            project.Data,
            "--config",
            project.Config,
            "--out",
            project.PathTo(name),
            .. small,
            .. options,
        ]);
        return File.ReadAllBytes(project.PathTo(name));
    }

    private ToolRun Forecast(string weights)
    {
        var config = project.Write(
            "own.yaml",
            $"extends: pipeline.yaml\nsubmit: own\nmodels:\n  own: {{type: pretrained, weights: '{weights}'}}\n"
        );
        return Tool.Run(
            "forecast",
            "--data",
            project.Data,
            "--config",
            config,
            "--date",
            "2024-01-06",
            "--out",
            project.PathTo("out")
        );
    }
}
