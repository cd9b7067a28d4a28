using System.Globalization;

namespace Flusion.Cli.Tests.Commands;

public sealed class EnsembleSizeCommandTests : IDisposable
{
    private const string Periods = "--train 2024-01-06..2024-01-06 --test 2024-01-13..2024-01-13";
    private readonly TempFolder temp = new();

    // The truth is 10. A-near is best alone, but the errors of B-low and C-high cancel.
    public EnsembleSizeCommandTests()
    {
        temp.Write("truth.csv", "date,location,value\n2024-01-06,06,10\n2024-01-13,06,10\n");
        foreach (var round in new[] { "2024-01-06", "2024-01-13" })
        {
            foreach (var (model, median) in new[] { ("A-near", 8), ("B-low", 6), ("C-high", 15) })
            {
                temp.Write(
                    $"hub/model-output/{model}/{round}-{model}.csv",
                    $"reference_date,target,horizon,target_end_date,location,output_type,output_type_id,value\n"
                        + $"{round},cases,0,{round},06,quantile,0.5,{median}"
                );
            }
        }
    }

    public void Dispose() => temp.Dispose();

    [Fact]
    public void It_ends_by_recommending_the_members_that_do_best_together() =>
        Assert.EndsWith("Recommended members: B-low,C-high", Run(Periods).Out.TrimEnd());

    [Fact]
    public void The_CSV_holds_only_a_row_for_each_size()
    {
        var rows = Tool.ParseCsv(Run($"{Periods} --format csv").Out);

        Assert.Equal(3, rows.Count);
        Assert.Equal(
            ["2", "A-near+B-low", "B-low+C-high", "3", "0.5", "1", "3", "3", "1.6666666666666667", "0.5", "3"],
            rows[1].Values
        );
    }

    [Theory]
    [InlineData("--train 2024-01-06..2024-01-13 --test 2024-01-13..2024-01-13", "overlap")]
    [InlineData("--train 2024-01-06 --test 2024-01-13..2024-01-13", "\"2024-01-06\" is not a valid --train")]
    [InlineData("--train 2024-01-06..2024-01-06 --test 2025-01-04..2025-01-11", "No round of --test")]
    [InlineData($"{Periods} --models A-near", "from 2 to 255 models")]
    [InlineData($"{Periods} --method linear-pool", "cannot combine quantiles by a linear pool")]
    [InlineData($"{Periods} --reference A-nea", "The nearest model that has one is \"A-near\"")]
    public void Bad_options_are_explained(string options, string message)
    {
        var run = Run(options);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error);
    }

    [ReferenceFact]
    public void The_influenza_row_of_the_paper_is_reproduced()
    {
        var hub = ReferenceData.PathTo("flusight-2022-23");

        var run = Tool.Succeed(
            "ensemble-size",
            hub,
            "--truth",
            $"{hub}/data-truth/truth-Incident Hospitalizations.csv",
            "--train",
            "2022-01-10..2022-06-20",
            "--test",
            "2022-10-17..2023-04-03",
            "--exclude-locations",
            "US",
            "--reference",
            "Flusight-ensemble",
            "--format",
            "csv",
            "--out",
            temp.PathTo("out")
        );

        Assert.All(
            ["183/255", "248/255", "6/6", "8.086% (1.692% to 12.946%)", "Flusight-ensemble scores 62.001"],
            figure => Assert.Contains(figure, run.Error)
        );
        Assert.StartsWith(File.ReadLines($"{hub}/expected-by-size.csv").First() + "\n", run.Out);
        AssertAgree(Tool.ParseCsv(File.ReadAllText($"{hub}/expected-by-size.csv")), Tool.ParseCsv(run.Out));
        AssertAgree(
            Tool.ParseCsv(File.ReadAllText($"{hub}/expected-all-ensembles.csv"))[..255],
            Tool.ParseCsv(File.ReadAllText(temp.PathTo("out/ensemble-size-all.csv")))
        );
    }

    [ReferenceFact]
    public void Pools_of_bins_have_the_recomputed_skill()
    {
        var hub = ReferenceData.PathTo("flusight-ili-bins/2016-2017");

        Tool.Succeed(
            "ensemble-size",
            hub,
            "--truth",
            $"{hub}/target-multivals.csv",
            "--train",
            "2016_48..2017_02",
            "--test",
            "2017_05..2017_11",
            "--out",
            temp.PathTo("out")
        );

        // The periods are equally long, so the skill over both is the geometric mean of theirs.
        var skills = Tool.ParseCsv(File.ReadAllText(temp.PathTo("out/ensemble-size-all.csv")))
            .ToDictionary(
                row => row["members"],
                row => Math.Sqrt(Number(row["train_mean_wis"]) * Number(row["test_mean_wis"]))
            );
        Assert.Equal(15, skills.Count);
        Assert.All(Tool.ParseCsv(File.ReadAllText($"{hub}/expected-ensembles.csv")), row =>
            Assert.Equal(Number(row["skill"]), skills[row["members"]], 1e-5)
        );
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static void AssertAgree(List<Dictionary<string, string>> expected, List<Dictionary<string, string>> actual)
    {
        Assert.Equal(expected.Count, actual.Count);
        var cells = expected
            .Zip(actual)
            .SelectMany(rows => rows.Second.Select(cell => (rows.First[cell.Key], cell.Key, cell.Value)));
        foreach (var (theirs, column, ours) in cells)
        {
            Assert.True(
                column.EndsWith("members", StringComparison.Ordinal)
                    ? theirs == ours
                    : Math.Abs(Number(theirs) - Number(ours)) < 1e-6,
                $"{column}: {ours}, not {theirs}"
            );
        }
    }

    private ToolRun Run(string options) =>
        Tool.Run(["ensemble-size", temp.PathTo("hub"), "--truth", temp.PathTo("truth.csv"), .. options.Split(' ')]);
}
