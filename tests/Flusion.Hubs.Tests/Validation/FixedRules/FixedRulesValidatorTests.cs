using Flusion.Hubs.Validation;

namespace Flusion.Hubs.Tests;

public sealed class FixedRulesValidatorTests : IDisposable
{
    private const string InflucastFile = "previsioni/team-model/2024_05.csv";
    private const string QuantileFile = "data-forecasts/team-model/2023-01-09-team-model.csv";
    private const string BinFile = "model/EW05-2017-model.csv";

    private static readonly string Influcast = Table(
        "anno,settimana,luogo,tipo_valore,id_valore,orizzonte,valore",
        "2024,5,IT,quantile,{0},1,{1}"
    );

    private static readonly string Quantiles = Table(
        "forecast_date,target,target_end_date,location,type,quantile,value",
        "2023-01-09,2 wk ahead inc flu hosp,2023-01-21,06,quantile,{0}0,\" {1}\""
    );

    private static readonly string Bins = """
        location,target,type,unit,bin_start_incl,bin_end_notincl,value
        US National,1 wk ahead,Point,percent,NA,NA,NA
        US National,1 wk ahead,Bin,percent,0,0.5,0.4
        US National,1 wk ahead,Bin,percent,0.5,100,0.55
        HHS Region 1,1 wk ahead,Bin,percent,0.0,0.5,1
        HHS Region 1,1 wk ahead,Bin,percent,0.5,100,0
        US National,Season onset,Bin,week,40,41,0.7
        US National,Season onset,Bin,week,none,none,0.3
        """;

    private readonly TempFolder hub = new();

    public void Dispose() => hub.Dispose();

    [Fact]
    public void Each_layout_is_recognised_with_or_without_its_hub()
    {
        foreach (var (path, text) in new[] { (InflucastFile, Influcast), (QuantileFile, Quantiles), (BinFile, Bins) })
        {
            using var folder = new TempFolder();
            FixedRulesValidator.Validate(folder.Write(path, text), null).Passes();
            FixedRulesValidator.Validate(path, folder.Root).Passes();
        }
    }

    [Theory]
    [InlineData(",IT,", ",1,", "valid_vals", "Write 01")]
    [InlineData(",0.5,1,", ",0.5,0,", "valid_vals", "\"0\" in column \"orizzonte\"")]
    [InlineData(",0.99,", ",1,", "valid_vals", "strictly between 0 and 1")]
    [InlineData("2024,5,", "2024,6,", "match_round_id", "is not 05")]
    [InlineData(",0.99,1,23", ",0.99,1,2", "value_col_non_desc", "falls from 22")]
    [InlineData(",0.99,1,23", ",0.99,1,NaN", "value_col_valid", "NaN")]
    [InlineData("luogo", "regione", "colnames", "\"luogo\" is missing")]
    public void Influcast_files_are_checked(string valid, string faulty, string check, string message) =>
        Assert.Contains(message, Validate(InflucastFile, Influcast.Replace(valid, faulty)).FailsOnly(check));

    [Theory]
    [InlineData(2024, 50, "ILI+_FLU_A", null)]
    [InlineData(2025, 17, "ILI", null)]
    [InlineData(2025, 45, "ARI", null)]
    [InlineData(2026, 10, "ARI+_FLU_B", null)]
    [InlineData(2025, 17, "ARI", "valid_vals")]
    [InlineData(2025, 45, "ILI", "valid_vals")]
    [InlineData(2024, 50, null, "colnames")]
    [InlineData(2025, 45, null, "colnames")]
    public void Influcast_takes_the_targets_of_the_rounds_season(int year, int week, string? target, string? failure)
    {
        var text = Table(
            "anno,settimana,luogo,tipo_valore,id_valore,orizzonte,valore" + (target is null ? "" : ",target"),
            $"{year.Text()},{week.Text()},IT,quantile,{{0}},1,{{1}}" + (target is null ? "" : $",{target}")
        );

        var report = Validate($"previsioni/team-model/{year.Text()}_{week.Text()}.csv", text);

        Assert.Equal(failure, report.Failures.SingleOrDefault()?.Check);
    }

    [Fact]
    public void What_Influcast_accepts_passes_with_advice()
    {
        var report = Validate(InflucastFile, Influcast.Replace(",0.01,1,1\n", ",0.005,1,-1\n"));

        report.Passes();
        Assert.Equal(
            ["req_vals", "value_col_valid"],
            report.Results.Where(result => result.HasFindings).Select(result => result.Check)
        );
    }

    [Fact]
    public void With_a_target_column_Influcast_takes_the_weeks_already_reported() =>
        Validate(
                InflucastFile,
                Table(
                    "anno,settimana,luogo,tipo_valore,id_valore,orizzonte,valore,target",
                    "2024,05,03,quantile,{0},-1,{1},ILI"
                )
            )
            .Passes();

    [Fact]
    public void A_year_without_week_53_has_no_such_round() =>
        Validate("previsioni/team-model/2024_53.csv", Influcast).FailsOnly("file_name");

    [Theory]
    [InlineData("2023-01-21", "2023-01-28", "horizon_timediff", "Write 2023-01-21.")]
    [InlineData("2 wk", "5 wk", "valid_vals", "column \"target\"")]
    [InlineData(",0.990,", ",0.9750,", "rows_unique req_vals", "")]
    [InlineData("\" 1\"", "-1", "value_col_valid", "below 0")]
    public void FluSights_files_of_2022_are_checked(string valid, string faulty, string checks, string message)
    {
        var failures = Validate(QuantileFile, Quantiles.Replace(valid, faulty)).Failures.ToList();

        Assert.Equal(checks.Split(' '), failures.Select(failure => failure.Check));
        Assert.Contains(message, failures[0].Message);
    }

    [Theory]
    [InlineData("100,0.55", "100,0.45", "value_col_sum1", "sum to 0.85")]
    [InlineData("HHS Region 1,1 wk ahead,Bin,percent,0.5,100,0\n", "", "req_vals", "lacks Bin_start_incl 0.5")]
    [InlineData("Region 1,", "Region 11,", "valid_vals", "column \"Location\"")]
    [InlineData("week,40,41", "week,54,55", "valid_vals", "from 1 to 53")]
    [InlineData("percent,0,0.5", "percent,0,0", "valid_vals", "ends at \"0\"")]
    [InlineData("Bin,week", "Bin,percent", "valid_vals", "Write week.")]
    public void Bin_files_are_checked(string valid, string faulty, string check, string message) =>
        Assert.Contains(message, Validate(BinFile, Bins.Replace(valid, faulty)).FailsOnly(check));

    private static string Table(string header, string row) =>
        string.Join(
            '\n',
            QuantileLevelSet
                .Standard.Select((level, index) => row.Replace("{0}", $"{level}").Replace("{1}", (index + 1).Text()))
                .Prepend(header)
        );

    private FileReport Validate(string path, string text) =>
        FixedRulesValidator.Validate(hub.Write(path, text), hub.Root);
}
