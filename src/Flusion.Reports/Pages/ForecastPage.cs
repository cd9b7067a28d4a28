namespace Flusion.Reports;

/// <summary>The page of a forecast, for a user's table and for a hub's round alike.</summary>
internal sealed class ForecastPage
{
    private readonly ForecastReport report;
    private readonly List<Outlook> outlooks = [];
    private readonly Outlook? main;
    private readonly RunComparison? sinceLastRun;
    private readonly AnswerViews? answers;
    private readonly DrawnSeries drawn;

    private ForecastPage(ForecastReport report)
    {
        this.report = report;
        foreach (var model in report.Models)
        {
            var own = report.Targets.Select(target => Outlook.Of(target, model)).OfType<Outlook>();
            outlooks.AddRange(own.Select(outlook => outlook with { IsPeakTold = report.Answers.Questions.Peak }));
        }

        main = OfFirstModel.Find(outlook => outlook.Target == report.Main);
        answers = main is null ? null : new AnswerViews(report, main);
        sinceLastRun = main is null || report.Earlier.Forecasts.Count == 0 ? null : new RunComparison(report, main);
        drawn = new DrawnSeries(report, main);
    }

    private bool IsBacktest => report.Models.Count == 0;

    private List<Outlook> OfFirstModel => outlooks.FindAll(outlook => outlook.Model == report.Models[0].ModelId);

    public static Report Of(ForecastReport report) => new ForecastPage(report).Make();

    /// <summary>Whether a warning bears on this forecast. The others would be the same week after week.</summary>
    private static bool IsNews(Message warning) =>
        (warning["finding"] as Message ?? warning).Code
            is not ("doubt-older" or "long-ended-series" or "metadata-missing");

    private Report Make()
    {
        var forecasts = drawn.Collection() with { PreviousRound = sinceLastRun?.LastRound };
        ReportView[] views =
        [
            .. IsBacktest ? [] : ForecastViews.Of(forecasts, outlooks),
            .. answers?.All() ?? [],
            .. sinceLastRun?.Views(drawn) ?? [],
            .. report.Replayed is { } record ? new TrackRecordViews(report, record).All(drawn) : [],
            .. report.FurtherViews,
        ];
        return new Report(report.Title, views)
        {
            Subtitle = report.Subtitle,
            Facts = [.. Facts()],
            Briefing = Briefing(),
            Forecasts = forecasts,
        };
    }

    private IEnumerable<(PageText, PageText)> Facts()
    {
        if (report.Main.Series.Max(series => series.Newest()?.Date) is { } newest)
        {
            yield return (new Message("page-data-up-to"), report.Main.Quantity.Period.Full(newest));
        }

        var count = main?.Series.Count ?? report.Main.Series.Count;
        if (count > 1)
        {
            yield return (report.Terms.Plural, new Message("page-count", ("count", count)));
        }
    }

    private Briefing Briefing()
    {
        var trust = report.Replayed is { } record
            ? new Passage(new Message("page-trust"), Passage.Line(record.Findings())) { Remarks = record.Method() }
            : null;
        var briefing = new Briefing(new Message("page-nothing-ahead"), []);
        if (OfFirstModel is { Count: > 0 } own)
        {
            Passage?[] passages = [sinceLastRun?.Passage, new(new Message("page-signals"), report.Signals), trust];
            briefing = OutlookWording.BriefingOf(own, report.Terms, answers?.OfLead() ?? []) with
            {
                Answers = answers?.Sentences() ?? [],
                Passages = [.. passages.OfType<Passage>().Where(passage => passage.Lines.Count > 0)],
            };
        }
        else if (trust is not null)
        {
            briefing = new Briefing(trust.Heading, [trust.Lines, trust.Remarks]);
        }

        var warnings = report.Warnings.Distinct().ToList();
        var heading = report.Terms.IsHub ? Message.Verbatim("Good to know") : new Message("page-how-read");
        return briefing with
        {
            Concerns = [.. warnings.Where(IsNews)],
            Background = new Passage(
                heading,
                [.. report.Notes, .. warnings.Where(each => !IsNews(each)), .. drawn.Limits()]
            ),
        };
    }
}
