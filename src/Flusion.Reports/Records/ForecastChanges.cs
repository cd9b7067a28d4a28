namespace Flusion.Reports;

/// <summary>Each series' forecast beside the one that the last run made for the same date.</summary>
internal sealed class ForecastChanges
{
    private const double LeastChangeWorthTelling = 0.02;

    private readonly Outlook outlook;
    private readonly List<Change> changes = [];

    public ForecastChanges(Outlook outlook, IEnumerable<Forecast> lastRun)
    {
        this.outlook = outlook;
        var earlier = Outlook.QuantilesByPlace(lastRun);
        foreach (var series in outlook.Series)
        {
            if (earlier.TryGetValue(series.Place.Code, out var own) && own.TryGetValue(outlook.Date, out var then))
            {
                var median = SeriesOutlook.QuantileOf(then, 0.5);
                changes.Add(new Change(series, median, own.GetValueOrDefault(series.Reported.Date)));
            }
        }
    }

    public IEnumerable<Message> Sentences() => changes.Where(change => change.Now == outlook.Lead).Select(InWords);

    public TableView Table(ReportSection section, PageTerms terms)
    {
        var quantity = outlook.Quantity;
        var data = ResultTable.Of(
            changes.OrderByDescending(change => change.Now.IsTotal).ThenByDescending(Surprise).ToList(),
            (terms.IsHub ? "place" : "series", change => change.Now.Place.Name),
            ("expected_newest", change => change.NewestThen?.At(0.5)),
            ("reported_newest", change => change.Now.Reported.Value),
            ("outcome", OutcomeOf),
            ("median_last_week", change => change.MedianThen),
            ("median_now", change => change.Now.Median),
            ("change", change => change.Share)
        );
        var when = quantity.Period.During(outlook.Date);
        return new TableView(section, new Message("page-what-changed"), data)
        {
            Note = new Message("page-what-changed.note", ("when", when)),
            Fields =
            [
                new(data.Columns[0], terms.Heading),
                new("expected_newest", new Message("page-newest-as-forecast")) { Estimate = quantity },
                new("reported_newest", new Message("page-newest-as-reported")) { Reported = quantity },
                new("outcome", new Message("page-against-range")),
                new("median_last_week", new Message("page-forecast-then")) { Estimate = quantity },
                new("median_now", new Message("page-forecast-now")) { Estimate = quantity },
                Field.Change("change"),
            ],
            Shortened = true,
        };
    }

    private static Message? OutcomeOf(Change change)
    {
        if (change.Now.Doubt is not null)
        {
            return new Message("page-outcome-doubted");
        }

        var reported = change.Now.Reported.Value;
        return change.NewestThen switch
        {
            null => null,
            var then when reported > SeriesOutlook.QuantileOf(then, 0.975) => new Message("page-outcome-above"),
            var then when reported < SeriesOutlook.QuantileOf(then, 0.025) => new Message("page-outcome-below"),
            _ => new Message("page-outcome-inside"),
        };
    }

    private Message InWords(Change change)
    {
        var quantity = outlook.Quantity;
        var then = quantity.About(change.MedianThen);
        var now = quantity.About(change.Now.Median);
        (string, object?)[] subject = [("place", change.Now.Place), ("when", quantity.Period.During(outlook.Date))];
        if (then.ToString() == now.ToString() || Math.Abs(change.Share) < LeastChangeWorthTelling)
        {
            return new Message("page-forecast-unchanged", subject);
        }

        return change.Now.Median > change.MedianThen
            ? new Message("page-forecast-risen", [.. subject, ("then", then), ("now", now)])
            : new Message("page-forecast-fallen", [.. subject, ("then", then), ("now", now)]);
    }

    // Among counts, the same ratio means more where they are large.
    private double Surprise(Change change)
    {
        var then = change.MedianThen;
        var now = change.Now.Median;
        var scale = outlook.Quantity.IsCount ? now + then + (2 * SeriesOutlook.SmallCount) : now + then;
        return scale > 0 ? Math.Abs(now - then) / scale : 0;
    }

    /// <summary>A series' forecast now, beside the last run's for the same date and for the newest period.</summary>
    private sealed record Change(SeriesOutlook Now, double MedianThen, QuantilePrediction? NewestThen)
    {
        public double Share => MedianThen > 0 ? (Now.Median / MedianThen) - 1 : double.NaN;
    }
}
