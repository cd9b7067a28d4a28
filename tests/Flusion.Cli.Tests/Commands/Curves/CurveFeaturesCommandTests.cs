namespace Flusion.Cli.Tests.Commands.Curves;

public sealed class CurveFeaturesCommandTests : IDisposable
{
    private readonly TempFolder temp = new();

    [Fact]
    public void Times_are_dates_and_a_feature_that_never_occurs_is_empty()
    {
        var file = temp.Write(
            "cases.csv",
            "date,location,value\n2024-01-20,06,90\n2024-01-06,06,10\n2024-01-13,6,30\n2024-01-27,06,90\n"
                + "2024-09-07,06,0\n"
        );
        var lines = Tool.Succeed(
                "curves",
                "features",
                file,
                "--take-off-threshold",
                "25",
                "--intensity-threshold",
                "100",
                "--format",
                "csv"
            )
            .Out.Split('\n');
        Assert.Equal(
            [
                "location,season,feature,value",
                "06,2023/24,peak_value,90",
                "06,2023/24,peak_time,2024-01-20",
                "06,2023/24,take_off_value,40",
                "06,2023/24,take_off_time,2024-01-06",
                "06,2023/24,intensity_duration,",
                "06,2023/24,intensity_start,",
                "06,2023/24,speed,40",
                "06,2023/24,season_start,",
                "06,2024/25,peak_value,",
            ],
            lines[..10]
        );
    }

    [Fact]
    public void Denominators_add_the_attack_rates()
    {
        var file = temp.Write(
            "cases.csv",
            """
            date,location,age_group,value,population,contacts,secondary_cases
            2024-01-06,A,child,10,100,20,2
            2024-01-06,A,adult,5,400,20,1
            2024-01-13,A,child,20,100,30,6
            2024-01-13,A,adult,15,400,30,1
            """
        );
        var values = Features(file);
        Assert.Equal(
            ("35", "0.1", "0.3", "0.05", "0.1"),
            (
                values["peak_value"],
                values["total_attack_rate"],
                values["age_attack_rate:child"],
                values["age_attack_rate:adult"],
                values["secondary_attack_rate"]
            )
        );
    }

    [Fact]
    public void A_table_of_places_gives_the_population() =>
        Assert.Equal(
            "0.02",
            Features(
                temp.Write("cases.csv", "date,location,value\n2024-01-06,CA,10\n"),
                "--populations",
                temp.Write("places.csv", "location,population\n06,500\n")
            )["total_attack_rate"]
        );

    [Fact]
    public void Of_several_releases_the_newest_counts() =>
        Assert.Equal(
            "12",
            Features(
                temp.Write(
                    "series.csv",
                    "as_of,target_end_date,location,observation\n2024-01-13,2024-01-06,A,12\n"
                        + "2024-01-06,2024-01-06,A,99\n"
                )
            )["peak_value"]
        );

    [Theory]
    [InlineData("2024-01-20,A,-3", "line 4: \"-3\" in column \"value\" is negative")]
    [InlineData("2024-01-13,A,3", "line 4: this row for A on 2024-01-13 differs from")]
    [InlineData("2024-01-22,A,3", "line 4: 2024-01-22 is a Monday")]
    public void A_bad_row_is_refused_with_its_line(string row, string message)
    {
        var run = Tool.Run(
            "curves",
            "features",
            temp.Write("cases.csv", $"date,location,value\n2024-01-06,A,1\n2024-01-13,A,2\n{row}\n")
        );
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
    }

    [ReferenceFact]
    public void ILINet_is_read_as_counts_and_its_season_starts_by_the_percentage()
    {
        var values = Features(
            ReferenceData.PathTo("us/fluview/ilinet_hhs.csv"),
            "--season",
            "2013/14",
            "--take-off-threshold",
            "150"
        );
        Assert.Equal(
            ("1036", "2014-02-08", "176", "2013-11-30"),
            (values["peak_value"], values["peak_time"], values["take_off_value"], values["season_start"])
        );
    }

    public void Dispose() => temp.Dispose();

    /// <summary>The features of the first place and season.</summary>
    private static Dictionary<string, string> Features(params string[] args) =>
        Tool.ParseCsv(Tool.Succeed(["curves", "features", .. args, "--format", "csv"]).Out)
            .DistinctBy(row => row["feature"])
            .ToDictionary(row => row["feature"], row => row["value"]);
}
