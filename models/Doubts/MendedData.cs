using Flusion.Features;
using Flusion.Models.Delays;

namespace Flusion.Models.Doubts;

/// <summary>A snapshot in which one signal's likely errors have been replaced, with the list of them.</summary>
internal sealed class MendedData
{
    private readonly Signal signal;
    private readonly Dictionary<(LocationCode Place, DateOnly Date), DoubtfulValue> values = [];
    private readonly HashSet<LocationCode> changedPlaces = [];

    private MendedData(Snapshot published, Signal signal, DoubtSettings settings)
    {
        this.signal = signal;
        Cases = FindCases(published, signal, settings);
        foreach (var doubt in Cases)
        {
            foreach (var value in doubt.Values)
            {
                values[(doubt.Place, value.Date)] = value;
                if (value.IsReplaced)
                {
                    changedPlaces.Add(doubt.Place);
                }
            }
        }

        var mended = changedPlaces.Count == 0 ? published : Mend(published);
        Snapshot = mended with { JudgedSignals = [.. published.JudgedSignals, signal.Name] };
    }

    public Snapshot Snapshot { get; }

    public IReadOnlyList<DoubtCase> Cases { get; }

    /// <summary>Judges a signal once for all models of a round.</summary>
    public static MendedData Of(
        Snapshot published,
        string signalName,
        FeatureCatalog features,
        DoubtSettings settings,
        FitContext context
    )
    {
        MendedData Judge()
        {
            var usable = features.RecipeOf(signalName).Adjust(signalName, published);
            return new MendedData(published, usable ?? new Signal(signalName, default, []), settings);
        }

        return context.Share((published, signalName), Judge);
    }

    /// <summary>The data that a fit, or else the first of its members, mended; null if none of them doubts.</summary>
    public static MendedData? Behind(ForecastResult? fit)
    {
        if (fit is null)
        {
            return null;
        }

        return fit.Attachments.OfType<MendedData>().FirstOrDefault()
            ?? fit.Members.Select(member => Behind(member.Result)).FirstOrDefault(data => data is not null);
    }

    /// <summary>Widens a forecast by the doubt about the value that it starts from, or that it is about.</summary>
    public Forecast Widen(Forecast forecast)
    {
        var place = forecast.Task.Location;
        if (
            forecast.Prediction is not QuantilePrediction { Levels.Count: > 1 } quantiles
            || signal.Series.GetValueOrDefault(place)?.LastObservedDate is not { } newest
        )
        {
            return forecast;
        }

        var date = forecast.Task.TargetEndDate is { } end && end < newest ? end : newest;
        if (!values.TryGetValue((place, date), out var value))
        {
            return forecast;
        }

        var most = signal.Unit == SignalUnit.Proportion ? 1 : double.PositiveInfinity;
        var mixed = DoubtMixture.Of(quantiles, value).Select(quantile => Math.Min(quantile, most));
        return forecast with { Prediction = quantiles.WithValues([.. mixed]) };
    }

    /// <summary>
    /// In a list of cases, the newest counts are low because cases come late, and a zero was counted, not reported.
    /// Neither is an error.
    /// </summary>
    private static List<DoubtCase> FindCases(Snapshot published, Signal signal, DoubtSettings settings)
    {
        if (CaseDelays.Of(published, signal.Name) is not { } delays)
        {
            return DoubtDetector.Find(published, signal, settings);
        }

        var settled = delays.NewestSettled is { } last ? signal.Map((_, series) => series.Through(last)) : signal;
        return DoubtDetector.Find(published, settled, settings).FindAll(doubt => doubt.Values[^1].Reported > 0);
    }

    /// <summary>A replaced value also leaves the releases, or its replacement would pass for a revision.</summary>
    private Snapshot Mend(Snapshot published)
    {
        var releases = published.Releases.ToDictionary();
        if (releases.TryGetValue(signal.Name, out var own))
        {
            releases[signal.Name] = [.. own.Select(WithoutReplaced)];
        }

        return published.With(published.Signals[signal.Name].Map(Mend)) with
        {
            Releases = releases,
        };
    }

    private TimeSeries Mend(LocationCode place, TimeSeries series)
    {
        double Used(DateOnly date, double reported) =>
            values.TryGetValue((place, date), out var value) ? value.Used ?? double.NaN : reported;

        return changedPlaces.Contains(place) ? series.Map(Used) : series;
    }

    private Release WithoutReplaced(Release release)
    {
        var rows = release.Rows.ToDictionary();
        foreach (var place in changedPlaces.Where(rows.ContainsKey))
        {
            rows[place] = Array.ConvertAll(rows[place], row => WithoutReplaced(place, row));
        }

        return release with
        {
            Rows = rows,
        };
    }

    private Observation WithoutReplaced(LocationCode place, Observation row) =>
        values.GetValueOrDefault((place, row.Date)) is { IsReplaced: true } ? row with { Value = double.NaN } : row;
}
