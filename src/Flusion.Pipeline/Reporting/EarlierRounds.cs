using Flusion.Hubs;
using Flusion.Pipeline.Forecasting;
using Flusion.Reports;

namespace Flusion.Pipeline.Reporting;

/// <summary>The main target's forecasts of the last few rounds, as far as the output folder has them.</summary>
internal static class EarlierRounds
{
    private const int MostRounds = 4;

    /// <summary>Reads the first model's files. One that cannot be read is passed over.</summary>
    public static EarlierRuns Read(RoundForecast forecast, string outFolder)
    {
        var run = forecast.Run;
        var forecasts = new List<Forecast>();
        for (var weeks = 1; weeks <= MostRounds; weeks++)
        {
            var round = run.Configuration.Calendar.RoundAfter(forecast.Snapshot.Round, -weeks);
            var path = run.WriterOf(round).PathOf(outFolder, forecast.Submissions[0].Model, round.HubDate);
            if (File.Exists(path))
            {
                forecasts.AddRange(Read(run, round, path).Where(each => each.Task.ReferenceDate == round.HubDate));
            }
        }

        return forecasts.Count == 0
            ? new EarlierRuns([])
            : new EarlierRuns(forecasts) { Values = ValuesKnownIn(run, forecasts[0].Task.ReferenceDate) };
    }

    /// <summary>None if that round saw no release, or the run ignores when values were published.</summary>
    private static IReadOnlyList<ReportedSeries> ValuesKnownIn(ForecastRun run, DateOnly date)
    {
        var round = run.Configuration.Calendar.RoundOn(date);
        var published = run.Data.Find(run.MainSignal);
        var visible = published?.Releases.Where(release => release.IsVisibleIn(round)) ?? [];
        var known = run.Options.FinalData ? null : published?.Merge(visible.Select(release => (release, round.Cutoff)));
        return ReportedSeries.Of(known, run.Data.Geography);
    }

    private static IEnumerable<Forecast> Read(ForecastRun run, Round round, string path)
    {
        try
        {
            var filter = new ForecastFilter { OutputTypes = [.. BacktestScoring.WeeklyForms(run, [round])] };
            var read = HubReader.Read(run.OpenWritten([path]), filter, new Workers(1), SilentLog.Instance);

            // A layout without a column of targets reads back under a name of its own.
            var names = read.Forecasts.Select(each => each.Task.Target).Distinct().ToList();
            var isUnnamed = names is [var only] && !run.Configuration.Options.Targets.ContainsKey(only);
            var wanted = read.Forecasts.Where(each => isUnnamed || each.Task.Target == run.MainTarget);
            return wanted
                .OrderBy(each => each.Prediction.Type)
                .DistinctBy(each => each.Task)
                .Select(RunForecasts.AsQuantiles);
        }
        catch (InputException)
        {
            return [];
        }
    }
}
