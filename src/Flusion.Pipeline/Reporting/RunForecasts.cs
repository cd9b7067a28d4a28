using Flusion.Evaluation;
using Flusion.Models.Doubts;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Targets;
using Flusion.Reports;

namespace Flusion.Pipeline.Reporting;

/// <summary>A run's forecasts as a report draws them: each target with the signal that it is about.</summary>
internal static class RunForecasts
{
    public const string FinalDataWarning =
        "The forecasts saw values that were revised after their cut-off (--final-data).";

    /// <summary>An unknown target is the main one, read back from a layout without a column of targets.</summary>
    public static string SignalOf(ForecastRun run, string target) =>
        run.Configuration.Options.Targets.GetValueOrDefault(target)?.Signal ?? run.MainSignal;

    /// <summary>A page tells of quantiles, so samples are read as theirs.</summary>
    public static Forecast AsQuantiles(Forecast forecast) =>
        forecast.Prediction is SamplePrediction samples
            ? new(forecast.Task, SampleScores.Quantiles(samples))
            : forecast;

    public static ILookup<LocationCode, DoubtMark> MarksOf(IEnumerable<DoubtCase> cases) =>
        cases
            .SelectMany(doubt => doubt.Values, (doubt, value) => (doubt.Place, Value: value))
            .ToLookup(
                each => each.Place,
                each => new DoubtMark(each.Value.Date, each.Value.Reported, each.Value.Likely, each.Value.Used)
            );

    public static string TitleOf(ForecastRun run, string target)
    {
        var name = run.QuantityOf(SignalOf(run, target)).Name;
        return run.Configuration.Options.Targets.GetValueOrDefault(target) switch
        {
            RateChangeTarget => $"Size of the change: {name}",
            PeakWeekTarget => $"Week of the peak: {name}",
            PeakSizeTarget => $"Height of the peak: {name}",
            _ => name,
        };
    }
}
