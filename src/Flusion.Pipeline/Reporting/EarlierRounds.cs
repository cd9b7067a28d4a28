using Flusion.Evaluation;
using Flusion.Hubs;
using Flusion.Pipeline.Forecasting;
using Flusion.Reports;

namespace Flusion.Pipeline.Reporting;

/// <summary>The main target's forecasts of the last few rounds, as far as the output folder has them.</summary>
/// <param name="Forecasts">Their quantiles.</param>
/// <param name="LastWeek">The date that names the round before this one.</param>
internal sealed record EarlierRounds(IReadOnlyList<Forecast> Forecasts, DateOnly LastWeek)
{
    private const int MostRounds = 4;

    /// <summary>Reads the first model's files. One that cannot be read is passed over.</summary>
    /// <param name="forecast">This round.</param>
    /// <param name="outFolder">The run's folder; null to look nowhere.</param>
    public static EarlierRounds Read(RoundForecast forecast, string? outFolder)
    {
        var run = forecast.Run;
        var calendar = run.Configuration.Calendar;
        var forecasts = new List<Forecast>();
        for (var weeks = 1; weeks <= MostRounds && outFolder is not null; weeks++)
        {
            var round = calendar.RoundAfter(forecast.Snapshot.Round, -weeks);
            var path = run.WriterOf(round).PathOf(outFolder, forecast.Submissions[0].Model, round.HubDate);
            if (File.Exists(path))
            {
                forecasts.AddRange(Read(run, path).Where(each => each.Task.ReferenceDate == round.HubDate));
            }
        }

        return new EarlierRounds(forecasts, calendar.RoundAfter(forecast.Snapshot.Round, -1).HubDate);
    }

    /// <summary>Sets them against this round's outlook, and against the values that this round knows.</summary>
    public RecentRecord Against(
        Outlook outlook,
        Signal known,
        ILookup<LocationCode, DoubtMark> doubts,
        HubCalendar calendar
    )
    {
        // A doubtful report is no outcome to judge by.
        var outcomes = new List<KeyValuePair<TruthKey, Outcome>>();
        var ahead = Forecasts.Where(each => each.Task.TargetEndDate > calendar.RoundOn(each.Task.ReferenceDate).Cutoff);
        var checkable = new List<Forecast>();
        foreach (var each in ahead)
        {
            var place = each.Task.Location;
            var date = each.Task.TargetEndDate.GetValueOrDefault();
            var value = known.Series.GetValueOrDefault(place)?[date] ?? double.NaN;
            if (!double.IsNaN(value) && !doubts[place].Any(doubt => doubt.Date == date && doubt.IsSerious))
            {
                outcomes.Add(KeyValuePair.Create(new TruthKey(place, date, null), new Outcome(value)));
                checkable.Add(each);
            }
        }

        var scores = new Scorer().Score(new ModelForecasts("", checkable), new Truth(outcomes)).Scores;
        return new RecentRecord(outlook, Forecasts.Where(each => each.Task.ReferenceDate == LastWeek), scores);
    }

    private static IEnumerable<Forecast> Read(ForecastRun run, string path)
    {
        try
        {
            var filter = new ForecastFilter { OutputTypes = [OutputType.Quantile] };
            var read = HubReader.Read(HubFiles.Open([path]), filter, new Workers(1), SilentLog.Instance);

            // A layout without a column of targets reads back under a name of its own.
            var names = read.Forecasts.Select(each => each.Task.Target).Distinct().ToList();
            var isUnnamed = names is [var only] && !run.Configuration.Options.Targets.ContainsKey(only);
            var wanted = read.Forecasts.Where(each => isUnnamed || each.Task.Target == run.MainTarget);
            return [.. wanted.Select(each => each with { Task = each.Task with { Target = run.MainTarget } })];
        }
        catch (InputException)
        {
            return [];
        }
    }
}
