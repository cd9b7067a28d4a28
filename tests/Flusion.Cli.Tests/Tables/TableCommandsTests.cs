namespace Flusion.Cli.Tests.Tables;

public sealed class TableCommandsTests : IDisposable
{
    private static readonly DateOnly FirstWeek = new(2024, 1, 6);
    private static readonly int[] Weeks = [.. Enumerable.Range(0, 20)];

    private readonly TempFolder folder = new();

    private string Out => folder.PathTo("out");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_table_needs_no_option_and_gives_files_for_people()
    {
        var run = Tool.Succeed("forecast", LongTable(), "--out", Out);

        Assert.StartsWith(
            "long.csv: 2 series by County, weekly, 2024-01-06 to 2024-05-18, counts in Admissions",
            run.Error
        );
        Assert.Contains("2024-06-15", run.Out);
        Assert.Equal(
            "series,County,date,steps_ahead,median,lower_50,upper_50,lower_95,upper_95",
            File.ReadLines(Path.Combine(Out, "forecast.csv")).First()
        );
        Assert.Equal(
            ["2024-05-25", "2024-06-01", "2024-06-08", "2024-06-15"],
            Rows("forecast.csv").Take(4).Select(row => row["date"])
        );
        Assert.Equal(2 * 4 * 23, Rows("quantiles.csv").Count);
        Assert.Contains("Admissions", File.ReadAllText(Path.Combine(Out, "report.html")));
    }

    [Fact]
    public void Long_and_wide_tables_give_the_same_bytes_whatever_the_threads()
    {
        var wide = Write(
            "wide.csv",
            "Week ending,South,North",
            Weeks.Select(week => $"{Date(week)},{South(week)},{North(week)}")
        );
        Tool.Succeed("forecast", LongTable(), "--no-report", "--threads", "1", "--out", Out);
        Tool.Succeed("forecast", wide, "--no-report", "--threads", "2", "--out", folder.PathTo("wide"));

        Assert.Equal(
            File.ReadLines(Path.Combine(Out, "quantiles.csv")).Order(),
            File.ReadLines(folder.PathTo("wide/quantiles.csv")).Order()
        );
        Assert.False(File.Exists(Path.Combine(Out, "report.html")));
    }

    [Fact]
    public void A_name_stays_text_in_a_spreadsheet_and_is_read_back()
    {
        var table = Write("t.csv", "date,=place,n", Weeks.Select(week => $"{Date(week)},=1+1,{North(week)}"));
        Tool.Succeed("forecast", table, "--no-report", "--out", Out);
        var printed = Tool.Succeed("data", table, "--format", "csv").Out;

        Assert.StartsWith("series,'=place,date", File.ReadAllText(Path.Combine(Out, "forecast.csv")));
        Assert.All(Rows("quantiles.csv"), row => Assert.Equal("'=1+1", row["series"]));
        Assert.Equal(printed, Tool.Succeed("data", folder.Write("again.csv", printed), "--format", "csv").Out);
    }

    [Fact]
    public void A_month_that_looks_like_an_error_is_doubted_under_its_true_date_unless_it_is_trusted()
    {
        var months = Enumerable
            .Range(0, 30)
            .Select(month =>
                $"{FirstWeek.AddMonths(month - 30).Iso()[..7]},{(month == 28 ? 2 : 900 + (month * 7 % 40))}"
            );
        var table = Write("t.csv", "month,visits", months);

        var doubting = Tool.Succeed("forecast", table, "--no-report", "--out", Out);
        var trusting = Tool.Succeed("forecast", table, "--trust", "visits", "--no-report", "--out", Out);

        Assert.Contains("--trust visits", doubting.Error);
        Assert.Contains("2023-11-30", doubting.Error);
        Assert.NotEqual(doubting.Out, trusting.Out);
    }

    [Fact]
    public void Data_prints_a_gap_as_an_empty_cell()
    {
        var table = folder.Write("t.csv", "week,n\n2024-01-06,50\n2024-01-13,70\n2024-01-27,60\n");

        Assert.Equal(
            "series,date,value\nn,2024-01-06,50\nn,2024-01-13,70\nn,2024-01-20,\nn,2024-01-27,60\n",
            Tool.Succeed("data", table, "--format", "csv").Out
        );
    }

    [Fact]
    public void The_printed_configuration_reads_the_table_in_the_same_way()
    {
        string[] shape = ["--where", "County=South", "--dates", "start"];
        var config = folder.Write("shape.yaml", Tool.Succeed(["data", LongTable(), "--yaml", .. shape]).Out);

        Assert.Equal(
            Tool.Succeed(["data", LongTable(), "--format", "csv", .. shape]).Out,
            Tool.Succeed("data", LongTable(), "--format", "csv", "--config", config).Out
        );
    }

    [Fact]
    public void A_backtest_scores_the_model_and_the_flat_line_on_the_table_itself()
    {
        var run = Tool.Succeed("backtest", LongTable(), "--from", "2024-04-27", "--format", "csv", "--out", Out);
        var scores = Tool.ParseCsv(run.Out);

        // Three origins have 3, 2 and 1 later weeks, for two series.
        Assert.Equal(["baseline_flat", "flusion"], scores.Select(row => row["model_id"]).Order());
        Assert.All(scores, row => Assert.Equal("12", row["n"]));
        Assert.Equal(North(17).Text(), Rows("backtest.csv")[0]["observed"]);
        Assert.Contains("too little to tell", run.Error);
    }

    [Theory]
    [InlineData("forecast TABLE --team Us", "--team is for a hub's data")]
    [InlineData("forecast TABLE --steps 99", "--steps from 1 to 52")]
    [InlineData("forecast TABLE --period month", "cannot be made into months")]
    [InlineData("forecast --by County --out x", "--by needs a TABLE")]
    [InlineData("forecast", "'--out' is required")]
    [InlineData("forecast --outt", "Unrecognized")]
    [InlineData("forecast no-such-table.csv", "no-such-table.csv")]
    [InlineData("backtest TABLE --from 2030-01-01", "no week to forecast from")]
    public void A_wrong_command_line_is_explained(string line, string message)
    {
        var run = Tool.Run([.. line.Split(' ').Select(word => word == "TABLE" ? LongTable() : word)]);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void The_table_is_never_written_over()
    {
        var text = File.ReadAllText(LongTable());
        var table = folder.Write("out/forecast.csv", text);

        Assert.Equal(2, Tool.Run("forecast", table, "--out", Out).ExitCode);
        Assert.Equal(text, File.ReadAllText(table));
    }

    [ReferenceTheory]
    [InlineData("counties-long.csv", 12, 21_784)]
    [InlineData("counties-wide.csv", 12, 21_784)]
    [InlineData("counties-wide.xlsx", 12, 21_784)]
    [InlineData("daily.csv --period day", 3, 15_384)]
    [InlineData("daily-without-zero-rows.csv --period day", 3, 15_384)]
    [InlineData("line-list.csv", 1, 658)]
    [InlineData("line-list-of-ones.csv", 1, 658)]
    [InlineData("puerto-rico-dengue-cases.csv", 1, 52_987)]
    public void Tables_as_they_come_keep_all_their_cases(string line, int series, double cases)
    {
        var words = line.Split(' ');
        var path = ReferenceData.PathTo($"own-tables/as-they-come/{words[0]}");
        var rows = Tool.ParseCsv(Tool.Succeed(["data", path, "--format", "csv", .. words[1..]]).Out);

        Assert.Equal(series, rows.DistinctBy(row => row["series"]).Count());
        Assert.Equal(cases, rows.Sum(row => PlainText.NumberOf(row["value"])));
    }

    [ReferenceFact]
    public void Germanys_states_are_those_of_the_table_that_was_prepared_from_the_same_file()
    {
        var published = ReferenceData.PathTo("own-tables/as-they-come/germany-influenza.tsv");
        var read = Tool.Succeed("data", published, "--value", "Fallzahl", "--by", "Region", "--format", "csv").Out;
        var plain = Tool.Succeed(
            "data",
            ReferenceData.PathTo("own-tables/plain/germany-flu.csv"),
            "--format",
            "csv"
        ).Out;

        Assert.Empty(plain.Split('\n').Except(read.Split('\n')));
    }

    private static string Date(int week) => FirstWeek.AddDays(7 * week).Iso();

    private static int North(int week) => 60 + (int)(40 * Math.Sin(week / 4.0));

    private static int South(int week) => 20 + (week * 7 % 9);

    private string LongTable() =>
        Write(
            "long.csv",
            "Week ending,County,Admissions",
            Weeks.Select(week => $"{Date(week)},North,{North(week)}\n{Date(week)},South,{South(week)}")
        );

    private string Write(string name, string header, IEnumerable<string> rows) =>
        folder.Write(name, string.Join('\n', rows.Prepend(header)) + "\n");

    private List<Dictionary<string, string>> Rows(string file) =>
        Tool.ParseCsv(File.ReadAllText(Path.Combine(Out, file)));
}
