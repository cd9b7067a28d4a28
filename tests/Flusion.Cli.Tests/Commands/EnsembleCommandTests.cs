using System.Globalization;
using Flusion.Hubs;

namespace Flusion.Cli.Tests.Commands;

public sealed class EnsembleCommandTests : IDisposable
{
    private const string Header =
        "reference_date,target,horizon,target_end_date,location,output_type,output_type_id,value";
    private readonly TempFolder temp = new();

    // In each of three rounds the models' medians are 10, 20 and 60 in both places; C-high lacks Texas.
    public EnsembleCommandTests()
    {
        foreach (var round in new[] { "2024-01-06", "2024-01-13", "2024-01-20" })
        {
            foreach (var (model, median) in new[] { ("A-low", 10), ("B-middle", 20), ("C-high", 60) })
            {
                var rows = (model == "C-high" ? new[] { "06" } : ["06", "48"]).Select(place =>
                    $"{round},cases,0,{round},{place},quantile,0.5,{median}"
                );
                temp.Write($"hub/model-output/{model}/{round}-{model}.csv", string.Join('\n', rows.Prepend(Header)));
            }
        }
    }

    private string Hub => temp.PathTo("hub");

    public void Dispose() => temp.Dispose();

    [Theory]
    [InlineData("mean", 30, 15)]
    [InlineData("median", 20, 15)]
    public void Each_task_is_combined_from_the_members_that_have_it(string method, double california, double texas) =>
        Assert.Equal([california, texas], Values("2024-01-13", "--method", method));

    [Fact]
    public void Weights_may_differ_by_task_and_a_model_without_one_is_no_member()
    {
        var weights = temp.Write(
            "weights.csv",
            "Model ID;Location;Weight\nA-low;;0,75\nB-middle;;0,25\nB-middle;Texas;2,25\n"
        );

        Assert.Equal([12.5, 17.5], Values("2024-01-13", "--method", "mean", "--weights", weights));
    }

    [Theory]
    [InlineData("model_id,weight\nA-low,-1", "line 2: \"-1\" in column \"weight\" is not a weight")]
    [InlineData("model_id,weight\nA-low,NA", "is not a weight")]
    [InlineData(
        "model_id,weight\nA-low,1\nA-low,2",
        "line 3: \"A-low\" in column \"model_id\" already has another weight"
    )]
    [InlineData("model_id,weight\nA-lo,1", "gives none of these forecasts a weight above 0")]
    [InlineData("model_id,share\nA-low,1", "weight")]
    public void A_faulty_weights_file_is_explained_and_nothing_is_written(string text, string message)
    {
        var run = Run("--method", "mean", "--weights", temp.Write("weights.csv", text));

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error);
        Assert.False(Directory.Exists(temp.PathTo("out")));
    }

    [Fact]
    public void Learnt_weights_favour_the_model_that_was_right_and_see_nothing_after_the_cut_off()
    {
        string[] Learning(int later) =>
            [
                "--method",
                "mean",
                "--from",
                "2024-01-13",
                "--locations",
                "06",
                "--learn-weights",
                temp.Write(
                    "truth.csv",
                    $"date,location,value\n2024-01-06,06,55\n2024-01-13,06,{later}\n2024-01-20,06,{later}\n"
                ),
            ];

        var learnt = Values("2024-01-13", Learning(later: 10));

        Assert.InRange(Assert.Single(learnt), 55, 60);
        Assert.Equal(learnt, Values("2024-01-13", Learning(later: 1000)));
        var written = temp.Write("learnt.csv", File.ReadAllText(temp.PathTo("out/weights/2024-01-13-T-e.csv")));
        Assert.Equal(learnt, Values("2024-01-13", "--method", "mean", "--locations", "06", "--weights", written));
    }

    [Fact]
    public void A_run_inside_the_hub_can_be_repeated()
    {
        string[] command = ["ensemble", Hub, "--method", "median", "--name", "T-e", "--out", Hub, "--format", "csv"];
        Tool.Succeed(command);

        Assert.All(Tool.ParseCsv(Tool.Succeed(command).Out), round => Assert.Equal("3", round["members"]));
    }

    [Fact]
    public void A_value_that_is_no_number_costs_only_its_own_forecast()
    {
        temp.Write(
            "hub/model-output/D-broken/2024-01-13-D-broken.csv",
            $"{Header}\n2024-01-13,cases,0,2024-01-13,06,quantile,0.5,Inf"
        );

        Assert.Equal([30, 15], Values("2024-01-13", "--method", "mean"));
    }

    [Theory]
    [InlineData("--method mode", "The choices are mean, median and linear-pool")]
    [InlineData("--method mean --min-members 4", "No task has 4 members")]
    [InlineData("--method mean --window 4", "--window has no effect without --learn-weights")]
    [InlineData("--method mean --whole-numbers case", "The nearest is \"cases\"")]
    public void Bad_options_are_explained(string options, string message) =>
        Assert.Contains(message, Run(options.Split(' ')).Error);

    [Fact]
    public void A_name_never_leads_outside_the_folder() =>
        Assert.Contains(
            "not a valid model name",
            Tool.Run("ensemble", Hub, "--method", "mean", "--name", "T-../../e", "--out", temp.PathTo("out")).Error
        );

    [ReferenceTheory]
    [InlineData("FluSight-ensemble", "median", false, 368)]
    [InlineData("FluSight-trained_mean", "mean", true, 368)]
    [InlineData("FluSight-lop_norm", "linear-pool", false, 366)]
    public void FluSights_published_ensembles_are_reproduced(string published, string method, bool weighted, int equal)
    {
        var folder = ReferenceData.PathTo("hubverse/ensembles");
        string[] more = weighted
            ? ["--weights", $"{folder}/weights-trained_mean-2026-01-10.csv"]
            : ["--whole-numbers", "wk inc flu hosp"];

        Tool.Succeed([
            "ensemble",
            $"{folder}/components-2026-01-10.csv",
            "--method",
            method,
            "--name",
            published,
            "--out",
            temp.PathTo("out"),
            .. more,
        ]);

        var gaps = Gaps(temp.PathTo("out"), $"{folder}/published-2026-01-10.csv", published);
        Assert.Equal((368, equal), (gaps.Count, gaps.Count(gap => gap.Size < 1e-6)));
        Assert.InRange(gaps.Max(gap => gap.Size), 0, 1);
    }

    [ReferenceFact]
    public void Influcasts_ensemble_is_reproduced_but_for_the_one_forecast_that_the_hub_passed_over()
    {
        const string Published = "Influcast-Ensemble";
        var hub = ReferenceData.PathTo("influcast");
        string[] command =
        [
            "ensemble",
            hub,
            "--method",
            "mean",
            "--name",
            Published,
            "--exclude-models",
            "Influcast-quantileBaseline",
            "--out",
        ];

        Tool.Succeed([.. command, temp.PathTo("all")]);
        Tool.Succeed([
            .. command,
            temp.PathTo("one"),
            "--from",
            "2024_05",
            "--to",
            "2024_05",
            "--locations",
            "IT",
            "--exclude-models",
            "EpiQMUL-ARIMA_QMUL",
        ]);

        var gaps = Gaps(temp.PathTo("all"), hub, Published);
        Assert.Equal((40_296, 40_204), (gaps.Count, gaps.Count(gap => gap.Size < 1e-12)));
        Assert.Equal(
            92,
            Gaps(temp.PathTo("one"), hub, Published).Count(gap => gap is { Size: < 1e-12, Task.Location.Value: "IT" })
        );
    }

    [ReferenceFact]
    public void Pools_of_bins_score_as_recomputed()
    {
        var hub = ReferenceData.PathTo("flusight-ili-bins/2016-2017");
        Tool.Succeed("ensemble", hub, "--method", "linear-pool", "--name", "T-pool", "--out", temp.PathTo("out"));

        var score = Assert.Single(
            Tool.ParseCsv(
                Tool.Succeed(
                    "score",
                    temp.PathTo("out"),
                    "--truth",
                    $"{hub}/target-multivals.csv",
                    "--format",
                    "csv"
                ).Out
            )
        );

        Assert.Equal(22.604453, Math.Exp(-double.Parse(score["bin_log_score"], CultureInfo.InvariantCulture)), 1e-5);
    }

    private static List<(ForecastTask Task, double Size)> Gaps(string ours, string theirs, string model)
    {
        IEnumerable<Forecast> Read(string path) =>
            HubReader
                .Read(
                    HubFiles.Open([path]),
                    new ForecastFilter { Models = [model] },
                    new Workers(1),
                    SilentLog.Instance
                )
                .Forecasts;

        return
        [
            .. from made in Read(ours)
            join published in Read(theirs) on made.Task equals published.Task
            from pair in made.Prediction.Values.Zip(published.Prediction.Values)
            select (made.Task, Math.Abs(pair.First - pair.Second)),
        ];
    }

    private ToolRun Run(params string[] options) =>
        Tool.Run(["ensemble", Hub, "--name", "T-e", "--out", temp.PathTo("out"), .. options]);

    private List<double> Values(string round, params string[] options)
    {
        var run = Run(options);
        Assert.True(run.ExitCode == 0, run.Error);
        return Tool.ParseCsv(File.ReadAllText(temp.PathTo($"out/model-output/T-e/{round}-T-e.csv")))
            .ConvertAll(row => double.Parse(row["value"], CultureInfo.InvariantCulture));
    }
}
