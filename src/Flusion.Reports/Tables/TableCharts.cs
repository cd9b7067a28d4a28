using Flusion.Evaluation;

namespace Flusion.Reports;

/// <summary>Chooses what the charts of a table's page hold, so that its size is bounded whatever the table's.</summary>
internal sealed class TableCharts
{
    /// <summary>The name under which the page's script knows the values. No reader sees it.</summary>
    public const string Target = "values";

    public const int MostSeries = 600;

    private const int MostEarlierForecasts = 30_000;

    // Enough for four past years beside the recent weeks, or two beside the recent days.
    private const int YearsKept = 5;
    private const int YearsOfDaysKept = 3;

    private const int DaysBeforeRecord = 200;

    private readonly TableReport table;
    private readonly Outlook? outlook;
    private readonly List<ReportedSeries> drawn;
    private readonly Dictionary<LocationCode, int> firstTriedDays = [];

    public TableCharts(TableReport table, TrackRecord record, Outlook? outlook)
    {
        this.table = table;
        this.outlook = outlook;
        drawn = [.. MostImportantFirst(record).Take(MostSeries)];
        var scores = record.Model.Where(score => score.Quantiles is not null).ToLookup(score => score.Task.Location);
        var kept = new List<TaskScore>();
        foreach (var series in drawn)
        {
            var code = series.Place.Code;
            if (kept.Count < MostEarlierForecasts && scores.Contains(code))
            {
                kept.AddRange(scores[code]);
                firstTriedDays[code] = scores[code].Min(score => score.Task.ReferenceDate).DayNumber;
            }
        }

        DrawnScores = kept;
    }

    /// <summary>The part of the track record that can be drawn.</summary>
    public IReadOnlyList<TaskScore> DrawnScores { get; }

    public ForecastCollection Collection()
    {
        var codes = drawn.Select(series => series.Place.Code).ToHashSet();
        var current = table.Forecasts.Where(forecast => codes.Contains(forecast.Task.Location));
        var earlier = DrawnScores.Select(score => new Forecast(score.Task, score.Quantiles!));
        var all = current
            .Concat(earlier)
            .Select(forecast => forecast with { Task = forecast.Task with { Target = Target } });
        var history = new TableHistory(drawn.Select(Recent));

        // A forecast is dated by the newest period that it knew.
        var calendar = new HubCalendar(EpiCalendar.Mmwr, CutoffWeeks: 0);
        var geography = new Geography(drawn.Select(series => series.Place));
        return new ForecastCollection([new ModelForecasts("Forecast", [.. all])], calendar, geography)
        {
            HistoryOf = (_, _) => history,
            UnitOf = _ => table.ValueName.Capitalised(),
            TitleOf = _ => table.ValueName,
            IsShare = _ => table.Unit == SignalUnit.Proportion,
            DoubtsOf = (_, place) => table.Doubts[place],
            Outlook = outlook,
            Period = table.Period,
        };
    }

    /// <summary>What the page leaves out, if anything.</summary>
    public IEnumerable<string> Limits()
    {
        if (outlook is not null && table.Series.Count > MostSeries)
        {
            yield return $"To keep this page small, only {MostSeries.Text()} series have charts: "
                + "those that this summary names, and then the largest. forecast.csv has every series.";
        }
    }

    private IEnumerable<ReportedSeries> MostImportantFirst(TrackRecord record)
    {
        if (table.Series.Count <= MostSeries)
        {
            return table.Series;
        }

        var named = table.DoubtConcerns.SelectMany(concern => concern.Places).Select(place => place.Code).ToHashSet();
        if (outlook is not null)
        {
            var listed = OutlookWording.TrendGroups(outlook).SelectMany(group => group.Named);
            named.UnionWith(listed.Select(each => each.Place.Code).Append(outlook.Lead.Place.Code));
        }

        var tried = record.Model.Select(score => score.Task.Location).ToHashSet();
        return table
            .Series.OrderByDescending(series => named.Contains(series.Place.Code))
            .ThenByDescending(series => tried.Contains(series.Place.Code))
            .ThenByDescending(series => series.Place.Scale)
            .ThenByDescending(series => series.Newest()?.Value);
    }

    private ReportedSeries Recent(ReportedSeries series)
    {
        if (series.Newest() is not { } newest)
        {
            return series with { Values = [] };
        }

        var years = table.Period == ReportPeriod.Day ? YearsOfDaysKept : YearsKept;
        var firstTried = firstTriedDays.GetValueOrDefault(series.Place.Code, newest.Date.DayNumber);
        var firstDay = Math.Min(newest.Date.DayNumber - (366 * years), firstTried - DaysBeforeRecord);
        return series with { Values = [.. series.Values.SkipWhile(value => value.Date.DayNumber < firstDay)] };
    }
}
