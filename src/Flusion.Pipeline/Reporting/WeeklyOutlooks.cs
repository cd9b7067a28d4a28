using Flusion.Models.Doubts;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Targets;
using Flusion.Reports;

namespace Flusion.Pipeline.Reporting;

/// <summary>Where each weekly target of a round's first submission is heading, and which values were doubted.</summary>
internal sealed class WeeklyOutlooks
{
    private readonly ForecastRun run;
    private readonly Snapshot snapshot;
    private readonly Dictionary<string, Signal?> known = [];
    private readonly Dictionary<string, ILookup<LocationCode, DoubtMark>> marks = [];

    public WeeklyOutlooks(RoundForecast forecast)
    {
        run = forecast.Run;
        snapshot = forecast.Snapshot;
        var submission = forecast.Submissions[0];
        Doubts = submission.Doubts;
        foreach (var signal in Doubts.GroupBy(doubt => doubt.Signal))
        {
            marks[signal.Key] = DoubtReporting.MarksOf(signal);
        }

        All = [.. submission.Targets.Select(OutlookOf).OfType<Outlook>()];
    }

    /// <summary>The main target's first.</summary>
    public IReadOnlyList<Outlook> All { get; }

    public IReadOnlyList<DoubtCase> Doubts { get; }

    /// <summary>A signal as the round knew it; null if it had no data.</summary>
    public Signal? Known(string signal)
    {
        if (!known.TryGetValue(signal, out var values))
        {
            known[signal] = values = run.SnapshotFor(signal, snapshot).Signals.GetValueOrDefault(signal);
        }

        return values;
    }

    public ILookup<LocationCode, DoubtMark> MarksOf(string signal) => marks.GetValueOrDefault(signal, DoubtMark.None);

    private Outlook? OutlookOf(TargetForecast target)
    {
        if (run.Configuration.Options.Targets[target.Target] is not WeeklyTarget weekly)
        {
            return null;
        }

        var series = Known(weekly.Signal)?.Series.Select(place => NewestOf(place.Key, place.Value)) ?? [];
        var quantity = RunForecasts.QuantityOf(run, weekly.Signal) with { Target = target.Target };
        return Outlook.Of(quantity, series, target.Forecasts, MarksOf(weekly.Signal));
    }

    private ReportedSeries NewestOf(LocationCode place, TimeSeries series)
    {
        var newest = series.LastObservedIndex;
        return new ReportedSeries(snapshot.Geography[place], [new Observation(series.DateAt(newest), series[newest])]);
    }
}
