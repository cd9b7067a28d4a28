using System.Text.Json;
using Flusion.Pipeline.Weekly;

namespace Flusion.Pipeline.Tests;

public sealed class SubmissionDoubtsTests : IDisposable
{
    private const string Doubting = "models: {model: {doubt: true}}\n";

    private readonly SmallSubmission run = new();

    public void Dispose() => run.Dispose();

    [Theory]
    [InlineData(Doubting, "3")]
    [InlineData(Doubting, "90000")]
    [InlineData("models: {model: {type: doubt, model: inner}, inner: {type: nowcast, model: season}}", "90000")]
    public void No_target_follows_a_bad_value(string configuration, string newest)
    {
        var clean = Texas(run.Make(configuration));
        ReportForTexas(newest);

        var spoilt = Texas(run.Make(configuration));

        double RatioOf(string target, OutputType type) => Middle(spoilt, target, type) / Middle(clean, target, type);
        Assert.InRange(RatioOf("wk inc cases", OutputType.Quantile), 1 / 1.5, 1.5);
        Assert.InRange(RatioOf("wk inc cases", OutputType.Sample), 1 / 1.5, 1.5);
        Assert.InRange(RatioOf("peak size", OutputType.Quantile), 1 / 1.5, 1.5);
        Assert.Equal(LargeIncrease(clean), LargeIncrease(spoilt), 0.3);
        Assert.InRange(spoilt.First(forecast => forecast.Task.Target == "change").Prediction.Values[0], 0, 0.2);
    }

    [Fact]
    public void The_record_has_what_was_reported_and_what_was_used()
    {
        ReportForTexas("3");

        var doubt = Assert.Single(run.Make(Doubting).Submissions[0].Doubts);

        var path = Directory.GetFiles(run.Out, "2024-01-06.json", SearchOption.AllDirectories).Single();
        using var record = JsonDocument.Parse(File.ReadAllText(path));
        var recorded = record.RootElement.GetProperty("doubtful_values").EnumerateArray().Single();
        Assert.Equal("Texas", recorded.GetProperty("name").GetString());
        Assert.Equal(3, recorded.GetProperty("reported").GetDouble());
        Assert.Equal(doubt.Values[0].Used, recorded.GetProperty("used").GetDouble());
    }

    [Theory]
    [InlineData("review: {trust: [Texas]}", 0)]
    [InlineData("review: {doubt: false}", 1)]
    [InlineData("review: {mask: {cases: [{places: [TX], from: 2023-12-30}]}}", 0)]
    public void When_overruled_the_forecast_is_that_of_a_model_without_doubt(string review, int warnings)
    {
        ReportForTexas("3");
        var plain = Texas(run.Make(review));

        var overruled = run.Make(Doubting + review);

        Assert.Equal(
            plain.SelectMany(each => each.Prediction.Values),
            Texas(overruled).SelectMany(each => each.Prediction.Values)
        );
        Assert.Equal(warnings, overruled.Submissions[0].Doubts.Count);
    }

    private static List<Forecast> Texas(WeeklyForecast forecast) =>
        [.. forecast.Submissions[0].Forecasts.Where(each => each.Task.Location.Value == "48")];

    private static double LargeIncrease(List<Forecast> forecasts) =>
        forecasts.First(forecast => forecast.Task.Target == "change").Prediction.Values[^1];

    private static double Middle(List<Forecast> forecasts, string target, OutputType type)
    {
        var last = forecasts.Last(each => each.Task.Target == target && each.Prediction.Type == type);
        return SampleQuantile.Of(last.Prediction.Values, 0.5);
    }

    private void ReportForTexas(string newest)
    {
        var path = run.Project.ReleaseOf("2023-12-30");
        var others = File.ReadAllLines(path)
            .Where(line => !line.StartsWith("2023-12-30,48,", StringComparison.Ordinal));
        File.WriteAllLines(path, [.. others, $"2023-12-30,48,{newest}"]);
    }
}
