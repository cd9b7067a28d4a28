using Flusion.IO.Runs;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Studies.Curves;

/// <summary>What a study forecasts: the observed seasons, and what the methods may see of them in each round.</summary>
/// <param name="Signal">The signal's name in the snapshots.</param>
/// <param name="Curves">The seasons to be forecast, as finally observed.</param>
/// <param name="Geography">The places' names.</param>
/// <param name="SnapshotAt">What was known in a round.</param>
/// <param name="PlacesIn">The places that can be forecast from a snapshot.</param>
/// <param name="IsRevised">Whether snapshots hold values that were revised after their rounds.</param>
internal sealed record StudyData(
    string Signal,
    IReadOnlyList<SeasonCurve> Curves,
    Geography Geography,
    Func<Round, Snapshot> SnapshotAt,
    Func<Snapshot, IReadOnlyList<LocationCode>> PlacesIn,
    bool IsRevised
)
{
    /// <summary>The files behind it, for the run's record.</summary>
    public IReadOnlyList<InputFile> Inputs { get; init; } = [];

    public IReadOnlyList<string> Warnings =>
        IsRevised ? ["The methods saw final values, not those that had been published at each prediction time."] : [];

    /// <summary>The configuration's main signal, release by release. The newest releases are the truth.</summary>
    public static StudyData Of(ForecastRun run, CurveSettings settings)
    {
        var final = (run.Data.Find(run.MainSignal) ?? throw run.NoData(run.MainSignal)).Latest();
        var rows =
            from place in final.Series
            from step in place.Value.Observed()
            select new CurveObservation(place.Key, step.Date, step.Value);
        return new StudyData(
            run.MainSignal,
            ObservedSeasons.Of(rows, settings),
            run.Data.Geography,
            run.SnapshotAt,
            snapshot => run.CurrentPlacesIn(snapshot).Codes,
            run.Options.FinalData
        )
        {
            Inputs =
            [
                .. run
                    .Data.Signals.SelectMany(signal => signal.Releases, (_, release) => release.Source)
                    .Union(run.Data.UndatedInputs),
            ],
        };
    }

    /// <summary>One table of final values, cut off at each prediction time.</summary>
    public static StudyData Of(ObservedCurves file, IRunLog log)
    {
        var rows = file.ReadRows(log);
        var history = ObservedSeasons.Of(rows, new CurveSettings { Calendar = file.Settings.Calendar });
        var series = history.GroupBy(curve => curve.Location).ToDictionary(place => place.Key, Joined);
        var unit = rows.All(row => double.IsNaN(row.Value) || double.IsInteger(row.Value))
            ? SignalUnit.Count
            : SignalUnit.Rate;
        var signal = new Signal("observed curve", unit, series);
        var geography = ObservedCurves.NamesOf(history);

        Snapshot SnapshotAt(Round round) => new(round, file.Settings.Calendar, geography, [signal]);
        IReadOnlyList<LocationCode> PlacesIn(Snapshot snapshot) =>
            [.. series.Keys.Where(place => IsCurrent(series[place], snapshot.Round))];

        var curves = ObservedSeasons.Of(rows, file.Settings);
        return new StudyData(signal.Name, curves, geography, SnapshotAt, PlacesIn, IsRevised: true)
        {
            Inputs = File.Exists(file.Path)
                ? [new InputFile(Path.GetFileName(file.Path), Checksum.OfFile(file.Path))]
                : [],
        };
    }

    private static TimeSeries Joined(IEnumerable<SeasonCurve> seasons) =>
        TimeSeries.Of([.. seasons.SelectMany(curve => curve.Values.Observed())], seasons.First().Values.Step);

    private static bool IsCurrent(TimeSeries series, Round round) =>
        series.StepDays == round.StepDays && !double.IsNaN(series[round.Cutoff]);
}
