using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using MathNet.Numerics.Statistics;

namespace Flusion.Models.Research.SingleSeries;

[OptionType("moving_average")]
[Description("The mean of the newest values, with their spread.")]
internal sealed record MovingAverage : SeriesModel
{
    [Description("How many values to average. If left out, those of the last 7 days, and at least 3.")]
    [Range(2, 10_000)]
    public int? Window { get; init; }

    internal override int ValuesNeeded => 2;

    internal override NormalStep[] Predict(History history, int steps)
    {
        var recent = history.Values[^Math.Min(history.Count, Window ?? Math.Max(3, 7 / history.StepDays))..];
        var (mean, variance) = recent.MeanVariance();

        // A new value differs from the estimated mean by its own noise and by the mean's.
        return
        [
            .. Enumerable.Repeat(
                new NormalStep(mean, Published ? variance : variance * (1 + (1.0 / recent.Length))),
                steps
            ),
        ];
    }
}
