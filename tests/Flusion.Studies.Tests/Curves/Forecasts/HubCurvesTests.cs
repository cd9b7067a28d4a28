using Flusion.Studies.Curves;
using static Flusion.Studies.Tests.Curves.Curve;

namespace Flusion.Studies.Tests.Curves;

public class HubCurvesTests
{
    [Fact]
    public void Samples_are_joined_into_paths_by_their_ids()
    {
        var curve = Join(
            Step(0, new SamplePrediction(["a", "b"], [1, 2])),
            Step(1, new SamplePrediction(["b", "a"], [20, 10]))
        );
        Assert.Equal(Week(1), curve.Origin);
        Assert.Equal([10.0, 20], curve.Steps[Week(3)].Replicates(99));
    }

    [Fact]
    public void Quantiles_give_evenly_spaced_curves_around_the_median()
    {
        var curve = Join(Step(0, new QuantilePrediction(new(0.1, 0.3, 0.5, 0.7, 0.9), [1, 3, 4, 8, 20])));
        Assert.Equal([1.0, 3, 4, 8, 20], curve.Steps[Week(2)].Replicates(5).Select(value => Math.Round(value, 9)));
    }

    [Fact]
    public void A_peak_target_states_the_feature_without_a_whole_curve()
    {
        var pmf = new CategoryPrediction([Week(5).Iso(), Week(3).Iso()], [0.25, 0.75]);
        var curve = Join(new Forecast(new ForecastTask(Week(2), "peak week", Place, null, null), pmf));
        var seasons = ForecastSeason.Match([Of(1, 2, 9, 3, 1)], [curve], SilentLog.Instance);
        var row = Assert.Single(
            CurveErrors.Of(seasons, new() { Samples = 100 }, new Workers(1), SilentLog.Instance).Rows
        );
        Assert.Equal(("peak_time", 0.5), (row.Scope.Feature, Math.Round(row.Values[0], 9)));
    }

    private static Forecast Step(int horizon, Prediction prediction) =>
        new(new ForecastTask(Week(2), "cases", Place, horizon, Week(2 + horizon)), prediction);

    private static CurveForecast Join(params Forecast[] forecasts) =>
        Assert.Single(
            new HubCurves("cases", 7)
            {
                FeatureOfTarget = new Dictionary<string, string> { ["peak week"] = "peak_time" },
            }.Of(new ModelForecasts("m", forecasts))
        );
}
