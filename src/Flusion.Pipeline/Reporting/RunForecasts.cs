using Flusion.Hubs;
using Flusion.Pipeline.Forecasting;
using Flusion.Reports;

namespace Flusion.Pipeline.Reporting;

/// <summary>A run's forecasts as a report draws them: each target with the signal that it is about.</summary>
internal static class RunForecasts
{
    public const string FinalDataWarning =
        "The forecasts saw values that were revised after their cut-off (--final-data).";

    /// <param name="run">Its configuration names the signals, and its data give the places.</param>
    /// <param name="models">The forecasts, the model that matters most first.</param>
    /// <param name="historyOf">The observations of a signal. It is asked once for each.</param>
    public static ForecastCollection Of(
        ForecastRun run,
        IReadOnlyList<ModelForecasts> models,
        Func<string, TargetHistory?> historyOf
    )
    {
        var options = run.Configuration.Options;
        var histories = options
            .Targets.Values.Select(target => target.Signal)
            .Distinct()
            .ToDictionary(signal => signal, signal => new Lazy<TargetHistory?>(() => historyOf(signal)));

        // A layout without a column of targets reads back under a name of its own.
        string SignalOf(string target) => options.Targets.GetValueOrDefault(target)?.Signal ?? run.MainSignal;

        return new ForecastCollection(models, run.Configuration.Calendar, run.Data.Geography)
        {
            HistoryOf = (target, _) => histories[SignalOf(target)].Value,
            UnitOf = target =>
                options.Signals[SignalOf(target)] is var signal && signal.Label is { } label
                    ? label
                    : $"{target} ({signal.Source.UnitOfValues.ToString().ToLowerInvariant()})",
            CategoryOrderOf = _ => CategoryOrder.Natural,
            Compared = [.. models.Select(model => model.ModelId)],
        };
    }
}
