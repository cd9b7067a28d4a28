namespace Flusion.Reports;

/// <summary>The answers to a user's questions: as sentences for the first screen, and as tables.</summary>
internal sealed class AnswerViews(ForecastReport report, Outlook outlook)
{
    /// <summary>The first screen tells of no more series. The tables have the others.</summary>
    private const int MostTold = 100;

    private readonly Quantity quantity = report.Main.Quantity;
    private readonly ReportSection section = new(new Message("page-answers"), Position: 12);

    /// <summary>Whether more was asked than the sum over the steps ahead, which every forecast has.</summary>
    private bool IsAsked => report.Answers.Questions is { Thresholds.Count: > 0 } or { Peak: true } or { Total: true };

    private Message TitleOfSums =>
        report.Answers.Series.All(series => series.Total.IsMean) ? new Message("page-means") : new Message("page-sums");

    /// <summary>The leading series' sum over the steps ahead, unless it is among <see cref="Sentences"/>.</summary>
    public IEnumerable<Message> OfLead()
    {
        if (!IsAsked && report.Answers.Series.FirstOrDefault(IsLead)?.Total is { } total && total.To > total.From)
        {
            (string, object?)[] sum =
            [
                ("periods", quantity.Period.Count(outlook.Dates.Count(date => date >= total.From))),
                ("forecast", OutlookWording.Range(quantity, total.Quantiles)),
            ];
            yield return total.IsMean ? new Message("outlook-mean", sum) : new Message("outlook-sum", sum);
        }
    }

    /// <summary>For each kind of question, the answer of each series. None if nothing was asked.</summary>
    public IReadOnlyList<Passage> Sentences()
    {
        var ranked = report.Answers.Series.Take(MostTold).ToList();
        var leadFirst = LeadFirst().Take(MostTold).ToList();

        // A series' sentences are about its thresholds, then about its peak, and last about its sum.
        var thresholds = ranked.Select(series => series.Sentences.SkipLast(series.Peak is null ? 1 : 2));
        var peaks = leadFirst.Where(series => series.Peak is not null).Select(series => series.Sentences[^2]);
        Passage[] passages =
        [
            new(new Message("page-chances"), [.. thresholds.SelectMany(Passage.Line)]),
            new(new Message("page-peaks"), [.. peaks]),
            new(TitleOfSums, [.. leadFirst.Select(series => series.Sentences[^1])]),
        ];
        return IsAsked ? Array.FindAll(passages, passage => passage.Lines.Count > 0) : [];
    }

    public IEnumerable<ReportView> All() => IsAsked ? [ChanceTable(), PeakTable(), TotalTable()] : [];

    private bool IsLead(SeriesAnswers series) => series.Series == outlook.Lead.Place.Code;

    private IEnumerable<SeriesAnswers> LeadFirst() => report.Answers.Series.OrderByDescending(IsLead);

    private string NameOf(SeriesAnswers series) => report.Geography[series.Series].Name;

    private TableView ChanceTable()
    {
        var rows = report.Answers.Series.SelectMany(
            series => series.Thresholds,
            (series, passing) => (series, passing)
        );
        var data = ResultTable.Of(
            rows.Take(ForecastTableView.MostSeries).ToList(),
            ("series", row => NameOf(row.series)),
            ("threshold", row => row.passing.Threshold.Label),
            ("limit_next", row => row.passing.Steps[0].Limit),
            ("chance_next", row => row.passing.Steps[0].Chance),
            ("likeliest_date", row =>
                row.passing.Overall > 0 ? row.passing.Steps.MaxBy(step => step.Chance).Date : null
            ),
            ("chance_so_far", row => row.passing.Overall)
        );
        var next = quantity.Period.During(outlook.Dates[0]);
        return new TableView(section, new Message("page-chances"), data)
        {
            Note = new Message("page-chances.note"),
            Fields =
            [
                new("series", report.Terms.Heading),
                new("threshold", new Message("page-threshold")),
                new("chance_so_far", new Message("page-chance-by", ("date", quantity.Period.Full(outlook.Dates[^1]))))
                {
                    IsChance = true,
                },
                new("chance_next", new Message("page-chance-in", ("when", next))) { IsChance = true },
                new("limit_next", new Message("page-limit-then"))
                {
                    Reported = quantity with { Unit = SignalUnit.Rate },
                },
                new("likeliest_date", new Message("page-likeliest-date")),
            ],
            Shortened = true,
        };
    }

    private TableView PeakTable()
    {
        var peaking = LeadFirst().Where(series => series.Peak?.Estimate is not null);
        var rows = peaking.Select(series => (Name: NameOf(series), Peak: series.Peak!.Estimate!));
        var data = ResultTable.Of(
            rows.Take(ForecastTableView.MostSeries).ToList(),
            ("series", row => row.Name),
            ("date_median", row => row.Peak.Date),
            ("date_lower_95", row => row.Peak.Earliest),
            ("date_upper_95", row => row.Peak.Latest),
            ("median", row => row.Peak.Height.At(0.5)),
            ("lower_95", row => row.Peak.Height.At(0.025)),
            ("upper_95", row => row.Peak.Height.At(0.975)),
            ("chance_passed", row => row.Peak.ChancePassed)
        );
        return new TableView(section, new Message("page-peaks"), data)
        {
            Note = new Message("page-peaks.note"),
            Fields =
            [
                new("series", report.Terms.Heading),
                new("date_median", new Message("script.period", ("period", quantity.Period))),
                new("date_lower_95", new Message("page-earliest")),
                new("date_upper_95", new Message("page-latest")),
                .. RangeFields(new Message("page-height")),
                new("chance_passed", new Message("page-chance-passed")) { IsChance = true },
            ],
            Shortened = true,
        };
    }

    private TableView TotalTable()
    {
        var data = ResultTable.Of(
            report
                .Answers.Series.OrderByDescending(series => series.Total.Quantiles.At(0.5))
                .Take(ForecastTableView.MostSeries)
                .ToList(),
            ("series", series => NameOf(series)),
            ("median", series => series.Total.Quantiles.At(0.5)),
            ("lower_95", series => series.Total.Quantiles.At(0.025)),
            ("upper_95", series => series.Total.Quantiles.At(0.975))
        );
        (string, object?)[] span =
        [
            ("from", quantity.Period.Full(outlook.Dates[0])),
            ("to", quantity.Period.Full(outlook.Dates[^1])),
        ];
        return new TableView(section, TitleOfSums, data)
        {
            Note = new Message("page-sums.note", span),
            Fields = [new("series", report.Terms.Heading), .. RangeFields(new Message("script.median"))],
            Shortened = true,
        };
    }

    private Field[] RangeFields(Message median) =>
        [
            new("median", median) { Estimate = quantity },
            new("lower_95", new Message("page-lower-95")) { Estimate = quantity },
            new("upper_95", new Message("page-upper-95")) { Estimate = quantity },
        ];
}
