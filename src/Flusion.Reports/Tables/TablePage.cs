namespace Flusion.Reports;

/// <summary>The page of a user's table, in the user's own words.</summary>
internal sealed class TablePage
{
    private const string TrustHeading = "Can I trust it?";

    private static readonly ReportSection ForecastSection = new("Forecast", 10);

    private readonly TableReport table;
    private readonly Quantity quantity;
    private readonly PageTerms terms;
    private readonly TrackRecord record;
    private readonly Outlook? outlook;
    private readonly TableCharts charts;

    private TablePage(TableReport table)
    {
        this.table = table;
        quantity = new Quantity(TableCharts.Target, table.ValueName, table.Unit, table.Period);
        terms = PageTerms.OfTable(table.GroupName);
        var totals = table.Series.Select(series => series.Place).Where(place => place.Scale != SpatialScale.State);
        record = (table.TrackRecord ?? new TrackRecord([], [])) with
        {
            Totals = [.. totals.Select(place => place.Code)],
        };
        outlook = Outlook.Of(quantity, table.Series, table.Forecasts, table.Doubts);
        charts = new TableCharts(table, record, outlook);
    }

    public static Report Of(TableReport table) => new TablePage(table).Make();

    private Report Make()
    {
        var forecasts = charts.Collection() with { Terms = terms };
        var newest = table.Series.Max(series => series.Newest()?.Date);
        List<(string, string)> facts = newest is { } date ? [("Data up to", table.Period.Full(date))] : [];
        if (table.Series.Count > 1)
        {
            facts.Add(("Series", table.Series.Count.Grouped()));
        }

        var views = outlook is null ? [] : ForecastViews.OfSeries(ForecastSection, forecasts, [outlook]);
        var title = outlook is null ? "Track record" : "Forecast";
        return new Report(
            $"{title} of {(quantity.IsNamed ? table.ValueName : table.FileName)}",
            [.. views, .. RecordViews()]
        )
        {
            Subtitle = quantity.IsNamed ? $"From {table.FileName}" : null,
            Facts = facts,
            Briefing = Briefing(),
            Forecasts = forecasts,
        };
    }

    private Briefing Briefing()
    {
        var verdict = new Passage(TrustHeading, [.. record.Verdict(table.Period), .. Sampling()]);
        var briefing = outlook is null
            ? new Briefing(TrustHeading, [string.Join(' ', verdict.Lines)])
            : OutlookWording.BriefingOf(outlook, terms) with
            {
                Record = verdict,
            };
        List<Concern> concerns = [.. table.DoubtConcerns, .. table.Warnings.Distinct().Select(Concern.OfWarning)];
        string[] summary = table.Summary is null ? [] : [table.Summary];
        return briefing with
        {
            Concerns = concerns,
            Background = new Passage("How the table was read", [.. summary, .. table.Notes, .. charts.Limits()]),
            Advice = new Passage("Options that change this", Concern.AdviceOf(concerns)),
        };
    }

    private IEnumerable<string> Sampling()
    {
        var tried = record.Model.DistinctBy(score => score.Task.Location).Count();
        if (tried > 0 && tried < table.Series.Count)
        {
            yield return $"It covers {tried.Text()} of the {table.Series.Count.Grouped()} series.";
        }
    }

    private ReportView[] RecordViews()
    {
        var section = new ReportSection(outlook is null ? "Track record" : TrustHeading, 20)
        {
            Introduction = "Forecasts were made again from earlier dates, each from the values up to its date.",
        };
        var names = table.Series.ToDictionary(series => series.Place.Code, series => series.Place.Name);
        var flatLine = new FlatLineViews(section, quantity, record);
        return
        [
            new TrackView(section, TableCharts.Target, charts.DrawnScores)
            {
                Note = TrackView.Reading,
                HalfWidth = true,
                InBrief = true,
            },
            flatLine.ByStep() with
            {
                InBrief = true,
            },
            flatLine.BySeries(code => names.GetValueOrDefault(code, code.Value), terms) with
            {
                InBrief = outlook is null,
            },
        ];
    }
}
