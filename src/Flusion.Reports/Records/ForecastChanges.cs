namespace Flusion.Reports;

/// <summary>Each series' forecast beside the one that the last run made for the same date.</summary>
internal sealed class ForecastChanges
{
    private const double LeastChangeWorthTelling = 0.02;

    private readonly Outlook outlook;
    private readonly DateOnly date;
    private readonly List<Change> changes = [];

    public ForecastChanges(Outlook outlook, IEnumerable<Forecast> lastRun)
    {
        this.outlook = outlook;
        var earlier = Outlook.QuantilesByPlace(lastRun);

        // The last run may not have reached the date of this one's trends.
        var lastDate = earlier.Values.SelectMany(own => own.Keys).DefaultIfEmpty().Max();
        date = outlook.Dates.LastOrDefault(each => each <= outlook.Date && each <= lastDate, outlook.Dates[0]);
        foreach (var series in outlook.Series.Where(series => earlier.ContainsKey(series.Place.Code)))
        {
            var own = earlier[series.Place.Code];
            changes.Add(
                new Change(series, MedianOf(own), MedianOf(series.Forecasts), own.GetValueOrDefault(series.Newest.Date))
            );
        }

        changes = [.. changes.OrderByDescending(change => change.Now.IsTotal).ThenByDescending(Surprise)];
    }

    /// <summary>How the leading series' forecast has moved, and that of any other that moved more.</summary>
    public IEnumerable<Message> Sentences()
    {
        var comparable = changes.FindAll(change => !double.IsNaN(change.MedianThen + change.MedianNow));
        if (comparable.Find(change => change.Now == outlook.Lead) is { } lead)
        {
            yield return IsSlight(lead) ? new Message("page-forecast-unchanged", FactsOf(lead)[..2])
            : lead.MedianNow > lead.MedianThen ? new Message("page-forecast-risen", FactsOf(lead))
            : new Message("page-forecast-fallen", FactsOf(lead));
        }

        if (comparable.MaxBy(Surprise) is { } most && most.Now != outlook.Lead && !IsSlight(most))
        {
            yield return new Message("page-forecast-moved-most", FactsOf(most));
        }
    }

    public TableView Table(ReportSection section, PageTerms terms)
    {
        var quantity = outlook.Quantity;
        var data = ResultTable.Of(
            changes,
            (terms.IsHub ? "place" : "series", change => change.Now.Place.Name),
            ("expected_newest", change => change.NewestThen?.At(0.5)),
            ("reported_newest", change => change.Now.Newest.Value),
            ("outcome", OutcomeOf),
            ("median_last_week", change => change.MedianThen),
            ("median_now", change => change.MedianNow),
            ("change", change => change.Share)
        );
        var when = quantity.Period.During(date);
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
        if (change.Now.Doubt?.Date == change.Now.Newest.Date)
        {
            return new Message("page-outcome-doubted");
        }

        var reported = change.Now.Newest.Value;
        return change.NewestThen switch
        {
            null => null,
            _ when change.Now.IsIncomplete(change.Now.Newest) => new Message("page-outcome-incomplete"),
            var then when reported > SeriesOutlook.QuantileOf(then, 0.975) => new Message("page-outcome-above"),
            var then when reported < SeriesOutlook.QuantileOf(then, 0.025) => new Message("page-outcome-below"),
            _ => new Message("page-outcome-inside"),
        };
    }

    private double MedianOf(IReadOnlyDictionary<DateOnly, QuantilePrediction> forecasts) =>
        forecasts.TryGetValue(date, out var prediction) ? SeriesOutlook.QuantileOf(prediction, 0.5) : double.NaN;

    private bool IsSlight(Change change) =>
        Math.Abs(change.Share) < LeastChangeWorthTelling
        || outlook.Quantity.About(change.MedianThen).ToString() == outlook.Quantity.About(change.MedianNow).ToString();

    private (string, object?)[] FactsOf(Change change) =>
        [
            ("place", change.Now.Place),
            ("when", outlook.Quantity.Period.During(date)),
            ("then", outlook.Quantity.About(change.MedianThen)),
            ("now", outlook.Quantity.About(change.MedianNow)),
        ];

    // Among counts, the same ratio means more where they are large.
    private double Surprise(Change change)
    {
        var then = change.MedianThen;
        var now = change.MedianNow;
        var scale = outlook.Quantity.IsCount ? now + then + (2 * SeriesOutlook.SmallCount) : now + then;
        return scale > 0 ? Math.Abs(now - then) / scale : 0;
    }

    /// <summary>A series' forecast now, beside the last run's for the same date and for the newest period.</summary>
    private sealed record Change(SeriesOutlook Now, double MedianThen, double MedianNow, QuantilePrediction? NewestThen)
    {
        public double Share => MedianThen > 0 ? (MedianNow / MedianThen) - 1 : double.NaN;
    }
}
