using Flusion.Hubs.Validation;
using Flusion.Pipeline.Weekly;
using static Flusion.Pipeline.Tests.SmallSubmission;

namespace Flusion.Pipeline.Tests;

public sealed class WeeklySamplesTests : IDisposable
{
    private const string NoSamples = "targets: {wk inc cases: {samples: null}}";

    private readonly SmallSubmission run = new();

    public void Dispose() => run.Dispose();

    [Theory]
    [InlineData("""["reference_date", "target", "location"]""", 300)]
    [InlineData("""["reference_date", "target"]""", 100)]
    public void Places_share_their_ids_where_the_hub_wants_samples_that_are_joint_over_them(string compound, int ids)
    {
        run.Hub.Set(run.Hub.Weekly["output_type"]["sample"]["output_type_id_params"], "compound_taskid_set", compound);

        var samples = ValidSamples(run.Make());

        Assert.Equal(ids, samples.SelectMany(each => ((SamplePrediction)each.Prediction).Ids).Distinct().Count());
    }

    [Fact]
    public void A_hub_that_takes_only_samples_gets_them_unasked()
    {
        run.Hub.Weekly["output_type"].AsObject().Remove("quantile");
        run.Hub.Set(run.Hub.Weekly["output_type"]["sample"], "is_required", "true");

        var forecast = run.Make(NoSamples);

        Assert.Equal(9, ValidSamples(forecast).Count);
        Assert.Equal(
            ["change: Pmf", "peak size: Quantile", "peak week: Pmf", "wk inc cases: Sample"],
            Contents(forecast)
        );
    }

    [Theory]
    [InlineData("{horizons: [0]}", "[]", 0)]
    [InlineData("{horizons: [0]}", "[0, 1]", 1)]
    [InlineData("{horizons: [0], to_season_end: true}", "[]", 1)]
    public void Paths_cover_the_weeks_that_are_asked_for_or_required(string samples, string required, int last)
    {
        run.Hub.Set(run.Hub.Weekly["task_ids"]["horizon"], "required", required);
        run.Hub.Set(run.Hub.Round, "derived_task_ids", """["target_end_date"]""");

        var rows = ValidSamples(run.Make($"targets: {{wk inc cases: {{horizons: [0], samples: {samples}}}}}"));

        Assert.Equal(Enumerable.Range(0, last + 1), rows.Select(each => each.Task.Horizon.Value).Distinct());
    }

    [Fact]
    public void A_target_that_the_hub_takes_in_another_form_is_not_dropped_in_silence()
    {
        run.Hub.Set(
            run.Hub.Round["model_tasks"][3],
            "output_type",
            """{"mean": {"is_required": true, "output_type_id": {"required": null}, "value": {"type": "double"}}}"""
        );

        Assert.Contains(
            "\"peak size\" is left out. The hub takes it as mean, and its type makes quantile.",
            Warnings(run.Make())
        );
    }

    private List<Forecast> ValidSamples(WeeklyForecast forecast)
    {
        Assert.Empty(forecast.Rejected);
        Assert.Empty(new HubValidator(run.Hub.Root).Validate(forecast.Paths[0]).Failures);
        return [.. Read(forecast).Where(each => each.Prediction is SamplePrediction)];
    }
}
