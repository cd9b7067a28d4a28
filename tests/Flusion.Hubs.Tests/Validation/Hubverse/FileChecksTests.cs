using System.Globalization;
using Flusion.Hubs.Validation;

namespace Flusion.Hubs.Tests;

public sealed class FileChecksTests : IDisposable
{
    private readonly SmallHub hub = new();

    public void Dispose() => hub.Dispose();

    [Theory]
    [InlineData("team-model/2024-01-06 -team-model.csv", "file_name", "2024-01-06-team-model.csv")]
    [InlineData("team-model/2024-01-06-team-my-model.csv", "file_name", "letters, digits and underscores")]
    [InlineData("other-model/2024-01-06-team-model.csv", "file_location", "model-output/team-model/")]
    [InlineData("team-model/2024-01-10-team-model.csv", "round_id_valid", "2024-01-06 and 2024-01-13")]
    [InlineData("team-model/2024-01-06-team-model.arrow", "file_format", "csv and parquet")]
    [InlineData("team-model/2024-01-13-team-model.csv", "match_round_id", "Lines 2-4: \"2024-01-06\"")]
    [InlineData("team-new/2024-01-06-team-new.csv", "metadata_exists", "flusion metadata")]
    public void A_wrong_name_or_place_is_reported_with_the_right_one(string path, string check, string fix) =>
        Assert.Contains(fix, ValidateAs(hub.Write($"model-output/{path}", Content)).FailsOnly(check));

    [Fact]
    public void A_codec_may_precede_the_extension() =>
        Assert.Equal(
            new SubmissionName("round_1", "a-b", "parquet"),
            SubmissionName.Parse("round_1-a-b.snappy.parquet")
        );

    [Fact]
    public void A_path_may_start_at_the_hubs_output_folder()
    {
        hub.Submit(SmallHub.ValidRows());

        ValidateAs("team-model/2024-01-06-team-model.csv").Passes();
        ValidateAs("team-model/2024-01-13-team-model.csv").FailsOnly("file_exists");
    }

    [Fact]
    public void A_file_outside_the_hub_may_bring_its_metadata_along()
    {
        using var run = new TempFolder();
        run.Write("model-metadata/team-new.yaml", "");

        ValidateAs(run.Write("model-output/team-new/2024-01-06-team-new.csv", Content)).Passes();
    }

    [Fact]
    public void A_second_file_for_the_round_counts_even_if_it_is_in_the_hub_and_this_one_is_not()
    {
        using var run = new TempFolder();
        hub.Write(Path.ChangeExtension(SmallHub.FileName, "parquet"), "");

        Assert.Contains(".parquet", ValidateAs(run.Write(SmallHub.FileName, Content)).FailsOnly("file_n"));
    }

    [Theory]
    [InlineData("2023-12-31T04:59:59Z", false)]
    [InlineData("2023-12-31T05:00:00Z", true)]
    [InlineData("2024-01-04T04:59:59Z", true)]
    [InlineData("2024-01-04T05:00:00Z", false)]
    public void The_window_runs_from_midnight_to_midnight_in_the_hubs_zone(string now, bool isOpen) =>
        Assert.Equal(
            isOpen,
            new HubValidator(hub.Root) { Clock = new StoppedClock(now) }
                .Validate(hub.Submit(SmallHub.ValidRows()))
                .IsValid
        );

    [Fact]
    public void A_round_with_a_literal_id_needs_no_column_for_it()
    {
        hub.Set(hub.Round, "round_id_from_variable", "false");
        hub.Set(hub.Round, "round_id", "\"first\"");

        var report = ValidateAs(hub.Write("model-output/team-model/first-team-model.csv", Content));

        report.Passes();
        Assert.Equal(Verdict.Skip, report.Of("match_round_id").Verdict);
    }

    [Fact]
    public void Rows_of_a_second_round_are_named() =>
        Assert.StartsWith(
            "Line 5: \"2024-01-13\"",
            hub.Validate([.. SmallHub.ValidRows(), "2024-01-13,change,0,2024-01-13,06,pmf,stable,1"])
                .FailsOnly("unique_round_id")
        );

    /// <summary>pyarrow wrote both files from <see cref="SmallHub.ValidRows"/>.</summary>
    [Theory]
    [InlineData("delta-encoded", null)]
    [InlineData("location-as-factor", "The column \"location\" is stored as a dictionary (a factor in R")]
    public void Parquet_may_have_any_encoding_but_no_factors(string name, string? failure)
    {
        var source = Repository.PathTo($"tests/Flusion.Hubs.Tests/Validation/Hubverse/{name}.parquet");
        var path = hub.Write(Path.ChangeExtension(SmallHub.FileName, "parquet"), "");
        File.Copy(source, path, overwrite: true);
        using var reader = new TestHub();

        var failures = new HubValidator(hub.Root).Validate(path).Failures.ToList();

        Assert.Equal(failure is null ? [] : ["col_types"], failures.Select(result => result.Check));
        Assert.All(failures, result => Assert.StartsWith(failure, result.Message));
        Assert.Equal(
            "2024-01-06 wk inc cases 06 0 2024-01-06 0.15=1 0.5=2 0.85=3",
            TestHub.Describe(Assert.Single(reader.Read(path: path).Forecasts))
        );
    }

    [Fact]
    public void Parquet_must_store_the_hubs_types()
    {
        var task = new ForecastTask(
            Make.Date("2024-01-06"),
            "wk inc cases",
            new LocationCode("06"),
            0,
            Make.Date("2024-01-06")
        );
        Forecast[] forecasts = [new(task, new QuantilePrediction(new QuantileLevelSet(0.15, 0.5, 0.85), [1, 2, 3]))];
        var writer = new HubverseWriter(HubFileFormat.Parquet);
        var numericIds = HubColumn.Usual.Select(column =>
            column.Role == ColumnRole.OutputTypeId ? column with { Type = Rules.ColumnType.Double } : column
        );

        ValidateAs(writer.Write(hub.Root, new ModelName("team", "model"), forecasts)[0]).Passes();
        var report = ValidateAs(
            (writer with { Columns = [.. numericIds] }).Write(hub.Root, new ModelName("team", "model"), forecasts)[0]
        );

        Assert.Contains("\"output_type_id\" is stored as double. Store it as text", report.FailsOnly("col_types"));
    }

    private static string Content => string.Join('\n', SmallHub.ValidRows().Prepend(SmallHub.Header));

    private FileReport ValidateAs(string path) => new HubValidator(hub.Root).Validate(path);

    private sealed class StoppedClock(string now) : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => DateTimeOffset.Parse(now, CultureInfo.InvariantCulture);
    }
}
