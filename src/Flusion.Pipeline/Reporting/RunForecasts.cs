using Flusion.Hubs;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Targets;
using Flusion.Reports;
using Quantity = Flusion.Reports.Quantity;

namespace Flusion.Pipeline.Reporting;

/// <summary>A run's forecasts as a report draws them: each target with the signal that it is about.</summary>
internal static class RunForecasts
{
    public const string FinalDataWarning =
        "The forecasts saw values that were revised after their cut-off (--final-data).";

    /// <param name="run">Its configuration names the signals, and its data give the places.</param>
    /// <param name="models">The forecasts, the model that matters most first.</param>
    /// <param name="historyOf">The observations of a signal.</param>
    public static ForecastCollection Of(
        ForecastRun run,
        IReadOnlyList<ModelForecasts> models,
        Func<string, TargetHistory?> historyOf
    )
    {
        var histories = new Dictionary<string, TargetHistory?>();
        TargetHistory? HistoryOf(string signal)
        {
            if (!histories.TryGetValue(signal, out var history))
            {
                histories[signal] = history = historyOf(signal);
            }

            return history;
        }

        return new ForecastCollection(models, run.Configuration.Calendar, run.Data.Geography)
        {
            HistoryOf = (target, _) => HistoryOf(SignalOf(run, target)),
            UnitOf = target => QuantityOf(run, SignalOf(run, target)).Name,
            TitleOf = target => TitleOf(run, target),
            IsShare = target => QuantityOf(run, SignalOf(run, target)).Unit == SignalUnit.Proportion,
            CategoryOrderOf = _ => CategoryOrder.Natural,
            Compared = [.. models.Select(model => model.ModelId)],
            MainTarget = run.MainTarget,
        };
    }

    /// <summary>An unknown target is the main one, read back from a layout without a column of targets.</summary>
    public static string SignalOf(ForecastRun run, string target) =>
        run.Configuration.Options.Targets.GetValueOrDefault(target)?.Signal ?? run.MainSignal;

    /// <summary>A signal by its label, or else by the name of the first target that is about it.</summary>
    public static Quantity QuantityOf(ForecastRun run, string signal)
    {
        var options = run.Configuration.Options;
        var target = options.Targets.FirstOrDefault(each => each.Value.Signal == signal).Key ?? signal;
        var configured = options.Signals[signal];
        return new Quantity(target, configured.Label ?? target, configured.Source.UnitOfValues, ReportPeriod.Week);
    }

    public static string TitleOf(ForecastRun run, string target)
    {
        var name = QuantityOf(run, SignalOf(run, target)).Name;
        return run.Configuration.Options.Targets.GetValueOrDefault(target) switch
        {
            RateChangeTarget => $"Size of the change: {name}",
            PeakWeekTarget => $"Week of the peak: {name}",
            PeakSizeTarget => $"Height of the peak: {name}",
            _ => name,
        };
    }
}
