using Flusion.IO.Runs;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Studies.Curves;

/// <summary>What a study forecasts: the observed seasons, and what the methods may see of them in each round.</summary>
/// <param name="Signal">The signal's name in the snapshots.</param>
/// <param name="Curves">The seasons to be forecast, as finally observed.</param>
/// <param name="Geography">The places' names.</param>
/// <param name="Visible">A round's snapshot, and the places that can be forecast from it.</param>
/// <param name="IsRevised">Whether snapshots hold values that were revised after their rounds.</param>
internal sealed record StudyData(
    string Signal,
    IReadOnlyList<SeasonCurve> Curves,
    Geography Geography,
    Func<Round, (Snapshot Snapshot, IReadOnlyList<LocationCode> Places)> Visible,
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
        var rows = final.Series.SelectMany(place =>
            place.Value.Observed().Select(step => new CurveObservation(place.Key, step.Date, step.Value))
        );
        return new StudyData(
            run.MainSignal,
            ObservedSeasons.Of(rows, settings),
            run.Data.Geography,
            Visible,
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

        (Snapshot, IReadOnlyList<LocationCode>) Visible(Round round)
        {
            var snapshot = run.SnapshotAt(round);
            return (snapshot, run.CurrentPlacesIn(snapshot).Codes);
        }
    }

    /// <summary>One table of final values, cut off at each prediction time.</summary>
    public static StudyData Of(ObservedCurves file, IRunLog log)
    {
        var rows = file.ReadRows(log);
        var history = ObservedSeasons.Of(rows, new CurveSettings { Calendar = file.Settings.Calendar });
        var series = history
            .GroupBy(curve => curve.Location)
            .ToDictionary(
                place => place.Key,
                place =>
                    TimeSeries.Of(
                        [.. place.SelectMany(curve => curve.Values.Observed())],
                        place.First().Values.StepDays
                    )
            );
        var unit = rows.All(row => double.IsNaN(row.Value) || double.IsInteger(row.Value))
            ? SignalUnit.Count
            : SignalUnit.Rate;
        var signal = new Signal("observed curve", unit, series);
        var geography = ObservedCurves.NamesOf(history);
        return new StudyData(signal.Name, ObservedSeasons.Of(rows, file.Settings), geography, Visible, IsRevised: true)
        {
            Inputs = File.Exists(file.Path)
                ? [new InputFile(Path.GetFileName(file.Path), Checksum.OfFile(file.Path))]
                : [],
        };

        (Snapshot, IReadOnlyList<LocationCode>) Visible(Round round) =>
            (
                new Snapshot(round, file.Settings.Calendar, geography, [signal]),
                [
                    .. series
                        .Where(place =>
                            place.Value.StepDays == round.StepDays && !double.IsNaN(place.Value[round.Cutoff])
                        )
                        .Select(place => place.Key),
                ]
            );
    }
}
