using Flusion.Evaluation;

namespace Flusion.Reports;

/// <summary>What has changed since the last run, and how the forecasts of earlier runs have done.</summary>
internal sealed class RunComparison
{
    private readonly ForecastReport report;
    private readonly ForecastChanges forecasts;
    private readonly AnswerChanges answers;
    private readonly RevisedValues? revised;
    private readonly TrackRecord record;
    private readonly ReportSection section;
    private readonly Message[] gap;

    public RunComparison(ForecastReport report, Outlook outlook)
    {
        this.report = report;
        var earlier = report.Earlier.Forecasts;
        LastRound = earlier.Max(forecast => forecast.Task.ReferenceDate);
        forecasts = new ForecastChanges(outlook, earlier.Where(forecast => forecast.Task.ReferenceDate == LastRound));
        answers = new AnswerChanges(report);
        revised = report.Earlier.Values.Count > 0 ? new RevisedValues(report.Main, report.Earlier.Values) : null;

        var firstHorizon = 1 - report.Calendar.CutoffWeeks;
        var ahead = new ModelForecasts("", [.. earlier.Where(forecast => forecast.Task.Horizon >= firstHorizon)]);
        var scores = new Scorer().Score(ahead, Outcomes(outlook)).Scores;
        record = new TrackRecord(report.Main, scores) { FirstHorizon = firstHorizon };

        // In years of exactly 52 weeks, a week may have 9 days.
        var daysAgo = report.Models[0].Forecasts[0].Task.ReferenceDate.DayNumber - LastRound.DayNumber;
        var isWeekAgo = daysAgo is >= 7 and <= 9;
        section = new(isWeekAgo ? new Message("page-since-last-week") : new Message("page-since-last-run"), 15);
        var lastData = outlook.Quantity.Period.Full(report.Calendar.CutoffOf(LastRound));
        gap = isWeekAgo ? [] : [new Message("page-last-run", ("date", lastData))];
    }

    /// <summary>The reference date of the last run's forecasts.</summary>
    public DateOnly LastRound { get; }

    public Passage Passage =>
        new(
            section.Title.Message,
            [
                .. Passage.Line([.. gap, .. forecasts.Sentences(), .. answers.Sentences()]),
                .. revised is null ? [] : Passage.Line([revised.Sentence()]),
                .. Passage.Line(record.Verdict()),
            ]
        );

    public IEnumerable<ReportView> Views(DrawnSeries drawn)
    {
        yield return forecasts.Table(section, report.Terms);
        yield return answers.Table(section, report.Terms);
        if (revised is not null)
        {
            yield return revised.Table(section, report.Terms);
        }

        yield return new TrackView(section, report.Main.Target, report.Models[0].ModelId, drawn.ScoresOf(record))
        {
            HalfWidth = true,
        };
    }

    /// <summary>The values to judge by: not those that are in doubt, or still far from complete.</summary>
    private Truth Outcomes(Outlook outlook)
    {
        var outcomes = new Dictionary<TruthKey, Outcome>();
        var first = report.Earlier.Forecasts.Min(forecast => forecast.Task.TargetEndDate);
        var outlooks = outlook.Series.ToDictionary(series => series.Place.Code);
        foreach (var (place, values) in report.Main.Series)
        {
            foreach (var value in values.Where(each => each.Date >= first && !double.IsNaN(each.Value)))
            {
                var isDoubted = report
                    .Main.Doubts[place.Code]
                    .Any(doubt => doubt.Date == value.Date && doubt.IsSerious);
                if (!isDoubted && outlooks.GetValueOrDefault(place.Code)?.IsIncomplete(value) != true)
                {
                    outcomes[new TruthKey(place.Code, value.Date, null)] = new Outcome(value.Value);
                }
            }
        }

        return new Truth(outcomes);
    }
}
