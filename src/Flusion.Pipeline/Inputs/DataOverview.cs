using Flusion.Pipeline.Forecasting;

namespace Flusion.Pipeline.Inputs;

/// <summary>Shows what was read from a data folder.</summary>
internal static class DataOverview
{
    /// <summary>A row for each signal.</summary>
    /// <exception cref="InputException">The newest release of a signal is faulty.</exception>
    public static ResultTable Of(SurveillanceData data)
    {
        var rows = new List<object?[]>();
        foreach (var signal in data.Signals)
        {
            signal.RequireNewestIsSound();
            var releases = signal.Releases.DistinctBy(release => release.ReportDate(signal.Step)).Count();
            var series = signal.Latest().Series.Values.ToList();
            var first = series.Min(each => (DateOnly?)each.Observed().First().Date);
            rows.Add([signal.Name, releases, series.Count, first, series.Max(each => each.LastObservedDate)]);
        }

        return new ResultTable(["signal", "releases", "places", "first", "last"], rows);
    }

    /// <summary>A row for each value of the named signals, or of all: the newest, or those that a round saw.</summary>
    public static ResultTable Values(ForecastRun run, IReadOnlyList<string> names, string? referenceDate)
    {
        var known = run.Data.Signals.Select(signal => signal.Name).ToList();
        if (names.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new InputException(
                $"\"{unknown}\" is not a signal that is read from files.",
                $"Those are {Wording.List(known)}."
            );
        }

        var signals = referenceDate is null
            ? run.Data.Signals.Select(signal => signal.Latest())
            : run.SnapshotAt(run.RoundOf(referenceDate)).Signals.Values;
        return new ResultTable(
            ["signal", "location", "date", "value"],
            signals
                .Where(signal => names.Count == 0 || names.Contains(signal.Name))
                .SelectMany(signal =>
                    signal.Series.SelectMany(series =>
                        series
                            .Value.Observed()
                            .Select(observed =>
                                new object?[] { signal.Name, series.Key, observed.Date, observed.Value }
                            )
                    )
                )
        );
    }
}
