using Flusion.Hubs.Validation;

namespace Flusion.Hubs.Tests;

public sealed class TableChecksTests : IDisposable
{
    private readonly SmallHub hub = new();

    public void Dispose() => hub.Dispose();

    [Theory]
    [InlineData(
        "2024-01-06,wk inc cases,0.0,2024-01-06,06,quantile,0.5,1",
        "Line 2: \"0.0\" in column \"horizon\" is not a whole number"
    )]
    [InlineData(
        "1/6/2024,wk inc cases,0,2024-01-06,06,quantile,0.5,1",
        "\"1/6/2024\" in column \"reference_date\" is not a date"
    )]
    [InlineData(
        "2024-01-06,wk inc cases,0,2024-01-06,06,quantile,0.5,\"12,5\"",
        "\"12,5\" in column \"value\" is not a number"
    )]
    [InlineData("2024-01-06,wk inc cases", "line 2")]
    [InlineData("", "no rows")]
    public void Cells_must_fit_the_hubs_types(string row, string problem) =>
        Assert.Contains(problem, hub.Validate(row).FailsOnly("file_read"));

    [Theory]
    [InlineData("location,", "place,", "Rename it to \"location\"")]
    [InlineData("location,", "Location,", "\"location\" is missing")]
    [InlineData("location,", "target,", "2 columns named \"target\"")]
    [InlineData("location,", ",", "without row numbers")]
    public void The_columns_must_be_exactly_the_hubs(string name, string typed, string message)
    {
        var path = hub.Write(SmallHub.FileName, $"{SmallHub.Header.Replace(name, typed)}\n{SmallHub.ValidRows()[0]}");

        Assert.Contains(message, new HubValidator(hub.Root).Validate(path).FailsOnly("colnames"));
    }

    [Fact]
    public void Without_the_rounds_column_both_checks_of_it_say_so()
    {
        var path = hub.Write(
            SmallHub.FileName,
            $"{SmallHub.Header.Replace("reference_date", "date")}\n{SmallHub.ValidRows()[0]}"
        );

        Assert.Equal(
            ["valid_round_id_col", "colnames"],
            new HubValidator(hub.Root).Validate(path).Failures.Select(failure => failure.Check)
        );
    }
}
