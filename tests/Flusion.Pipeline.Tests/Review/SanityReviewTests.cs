using static Flusion.Pipeline.Tests.SmallSubmission;

namespace Flusion.Pipeline.Tests;

public sealed class SanityReviewTests
{
    [Fact]
    public void The_setting_in_the_warning_masks_the_value_for_every_model()
    {
        using var run = new SmallSubmission();
        ReportForTexas(run, "3");

        var warning = Assert.Single(run.Make().Submissions[0].Review).ToString();
        var masked = run.Make(warning[warning.LastIndexOf("review:", StringComparison.Ordinal)..] + "\nsubmit: flat");

        Assert.StartsWith("Texas (48) reports 3 for 2023-12-30", warning);
        Assert.DoesNotContain("reporting error", Warnings(masked));
        Assert.InRange(
            Read(masked)
                .First(each => each is { Task: { Location.Value: "48", Horizon: 0 }, Prediction: QuantilePrediction })
                .Prediction.Values[1],
            200,
            3000
        );
    }

    [Fact]
    public void A_forecast_far_above_history_is_pointed_out()
    {
        using var run = new SmallSubmission();

        var forecast = run.Make(
            "review: {beyond_history: 1}\nsignals: {cases: {ignore: [{places: [TX], to: 2023-08-01}]}}\ntargets: "
                + "{wk inc cases: {horizons: [1]}}"
        );

        Assert.Contains("for Texas (48) on 2024-01-13", Warnings(forecast));
        Assert.Contains("review: {leave_out: [\"48\"]}", Warnings(forecast));
    }

    [Fact]
    public void A_place_can_be_left_out_of_every_target_and_a_misspelt_one_is_an_error()
    {
        using var run = new SmallSubmission();

        Assert.Equal(
            ["06", "36"],
            Read(run.Make("review: {leave_out: [TX]}")).Select(each => each.Task.Location.Value).Distinct().Order()
        );
        Assert.Contains("Texas", Assert.Throws<InputException>(() => run.Make("review: {leave_out: [Texsa]}")).WayOut);
        Assert.Throws<InputException>(() => run.Make("review: {mask: {cases: [{places: [Texsa]}]}}"));
    }

    private static void ReportForTexas(SmallSubmission run, string newest)
    {
        var path = run.Project.ReleaseOf("2023-12-30");
        File.WriteAllLines(
            path,
            File.ReadAllLines(path)
                .Select(line =>
                    line.StartsWith("2023-12-30,48,", StringComparison.Ordinal) ? $"2023-12-30,48,{newest}" : line
                )
        );
    }
}
