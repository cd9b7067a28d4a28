using Flusion.IO.Runs;
using Flusion.Models.Doubts;
using Flusion.Pipeline.Targets;

namespace Flusion.Pipeline.Forecasting;

/// <summary>The doubtful values behind a submission, whether or not its model doubts them itself.</summary>
internal static class SubmissionDoubts
{
    /// <summary>The cases of every forecast signal: the recent ones first, and among them the worst.</summary>
    public static IReadOnlyList<DoubtCase> Find(
        IEnumerable<TargetForecast> targets,
        ForecastRun run,
        Snapshot snapshot,
        FitContext fitting
    )
    {
        var cases = new List<DoubtCase>();
        var fitted = targets.Where(target => target is { Failure: null, Fit: not null });
        foreach (var target in fitted.DistinctBy(target => run.Configuration.Options.Targets[target.Target].Signal))
        {
            var places = target.Forecasts.Select(forecast => forecast.Task.Location).ToHashSet();
            cases.AddRange(CasesOf(target, run, snapshot, fitting).Where(doubt => places.Contains(doubt.Place)));
        }

        return DoubtCase.WorstFirst(cases);
    }

    /// <summary>Every doubtful value, for the run's record; null if there is none.</summary>
    public static List<RecordedDoubt>? ToRecord(IEnumerable<DoubtCase> cases, Geography geography)
    {
        var recorded = new List<RecordedDoubt>();
        foreach (var doubt in cases)
        {
            var name = geography[doubt.Place].Name;
            var kind = doubt.Kind.ToString().ToLowerInvariant();
            foreach (var value in doubt.Values)
            {
                var probability = Math.Round(value.Probability, 3);
                recorded.Add(
                    new(
                        doubt.Signal,
                        doubt.Place.Value,
                        name,
                        value.Date,
                        kind,
                        probability,
                        value.Reported,
                        value.Used
                    )
                );
            }
        }

        return recorded.Count > 0 ? recorded : null;
    }

    private static IEnumerable<DoubtCase> CasesOf(
        TargetForecast target,
        ForecastRun run,
        Snapshot snapshot,
        FitContext fitting
    )
    {
        if (MendedData.Behind(target.Fit) is { } mended)
        {
            return mended.Cases;
        }

        var name = run.Configuration.Options.Targets[target.Target].Signal;
        var known = fitting.Share((snapshot, name), () => run.SnapshotFor(name, snapshot));
        var judged = MendedData.Of(known, name, run.Configuration.Features, run.Configuration.Doubt, fitting);
        return judged.Cases.Select(doubt => doubt.Unheeded());
    }
}
