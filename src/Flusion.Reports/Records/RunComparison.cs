using Flusion.Evaluation;

namespace Flusion.Reports;

/// <summary>What has changed since the last run, and how the forecasts of earlier runs have done.</summary>
internal sealed class RunComparison
{
    private readonly ForecastReport report;
    private readonly ForecastChanges changes;
    private readonly TrackRecord record;
    private readonly ReportSection section = new(new Message("page-since-last-week"), Position: 15);

    public RunComparison(ForecastReport report, Outlook outlook)
    {
        this.report = report;
        var earlier = report.Earlier.Forecasts;
        LastRound = earlier.Max(forecast => forecast.Task.ReferenceDate);
        changes = new ForecastChanges(outlook, earlier.Where(forecast => forecast.Task.ReferenceDate == LastRound));

        var firstHorizon = 1 - report.Calendar.CutoffWeeks;
        var ahead = new ModelForecasts("", [.. earlier.Where(forecast => forecast.Task.Horizon >= firstHorizon)]);
        record = new TrackRecord(report.Main, new Scorer().Score(ahead, Outcomes()).Scores)
        {
            FirstHorizon = firstHorizon,
        };
    }

    /// <summary>The reference date of the last run's forecasts.</summary>
    public DateOnly LastRound { get; }

    /// <summary>Null if there is nothing to tell.</summary>
    public Passage? Passage
    {
        get
        {
            List<Message> lines = [.. changes.Sentences(), .. record.Verdict()];
            return lines.Count > 0 ? new Passage(section.Title.Message, lines) : null;
        }
    }

    public IEnumerable<ReportView> Views(DrawnSeries drawn) =>
        [
            changes.Table(section, report.Terms),
            new TrackView(section, report.Main.Target, report.Models[0].ModelId, drawn.ScoresOf(record)),
        ];

    // A doubtful report is no outcome to judge by.
    private Truth Outcomes()
    {
        var outcomes = new Dictionary<TruthKey, Outcome>();
        var first = report.Earlier.Forecasts.Min(forecast => forecast.Task.TargetEndDate);
        foreach (var (place, values) in report.Main.Series)
        {
            foreach (var (date, value) in values.Where(each => each.Date >= first && !double.IsNaN(each.Value)))
            {
                if (!report.Main.Doubts[place.Code].Any(doubt => doubt.Date == date && doubt.IsSerious))
                {
                    outcomes[new TruthKey(place.Code, date, null)] = new Outcome(value);
                }
            }
        }

        return new Truth(outcomes);
    }
}
