using CsCheck;

namespace Flusion.Evaluation.Tests.Scores;

/// <summary>Small forecasts and observations, on the weeks after 2024-01-06.</summary>
internal static class Given
{
    public static Gen<QuantilePrediction> AnyQuantiles { get; } =
        Gen.Int[0, 400]
            .Array[23]
            .Select(values => new QuantilePrediction(
                QuantileLevelSet.Standard,
                [.. values.Order().Select(value => value / 4.0)]
            ));

    public static Gen<double> AnyObserved { get; } = Gen.Int[-40, 440].Select(value => value / 4.0);

    public static QuantilePrediction Quartiles(double lower, double median, double upper) =>
        new(new QuantileLevelSet(0.25, 0.5, 0.75), [lower, median, upper]);

    public static CategoryPrediction Pmf(params (string Name, double Probability)[] categories) =>
        new([.. categories.Select(each => each.Name)], [.. categories.Select(each => each.Probability)]);

    public static ForecastTask Task(int horizon = 0, string place = "A") =>
        new(
            Make.Date("2024-01-06"),
            "cases",
            new LocationCode(place),
            horizon,
            Make.Date("2024-01-06").AddDays(7 * horizon)
        );

    public static Truth Observed(params Outcome[] byHorizon) =>
        new(byHorizon.Select((outcome, horizon) => KeyValuePair.Create(TruthKey.Of(Task(horizon)), outcome)));

    /// <summary>A model's WIS at horizons 0, 1, and so on; NaN where it has no forecast.</summary>
    public static IEnumerable<TaskScore> Wis(string model, params double[] byHorizon) =>
        byHorizon
            .Select((wis, horizon) => new TaskScore(model, Task(horizon), new Outcome(0)) { [Metric.Wis] = wis })
            .Where(score => !score.IsEmpty);
}
