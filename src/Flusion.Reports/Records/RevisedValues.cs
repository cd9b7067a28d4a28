namespace Flusion.Reports;

/// <summary>The values that have changed since the last run knew them, the largest change first.</summary>
internal sealed class RevisedValues
{
    /// <summary>A table that was exported anew with another definition may differ everywhere.</summary>
    private const int MostListed = 2000;

    /// <summary>A smaller share is left by rounding, as when a value is stored as text.</summary>
    private const double LeastChange = 1e-6;

    private readonly Quantity quantity;
    private readonly List<Revision> revisions = [];

    public RevisedValues(ReportedTarget now, IEnumerable<ReportedSeries> before)
    {
        quantity = now.Quantity;
        var earlier = before.ToDictionary(series => series.Place.Code, series => series.Values);
        foreach (var (place, values) in now.Series)
        {
            var pairs = values.Join(
                earlier.GetValueOrDefault(place.Code, []),
                value => value.Date,
                value => value.Date,
                (value, then) => new Revision(place, value.Date, then.Value, value.Value)
            );
            revisions.AddRange(pairs.Where(pair => pair.Size > LeastChange * Math.Abs(pair.Then)));
        }

        revisions = [.. revisions.OrderByDescending(revision => revision.Size)];
    }

    public Message Sentence()
    {
        if (revisions is not [var largest, ..])
        {
            return new Message("page-none-revised");
        }

        return new Message(
            "page-revised",
            ("count", revisions.Count),
            ("place", largest.Place),
            ("when", quantity.Period.During(largest.Date, withYear: true)),
            ("then", quantity.Exact(largest.Then)),
            ("now", quantity.Exact(largest.Now))
        );
    }

    public TableView Table(ReportSection section, PageTerms terms)
    {
        var data = ResultTable.Of(
            revisions.Take(MostListed),
            ("series", revision => revision.Place.Name),
            ("date", revision => revision.Date),
            ("reported_then", revision => revision.Then),
            ("reported_now", revision => revision.Now),
            ("change", revision => (revision.Now / revision.Then) - 1)
        );
        return new TableView(section, new Message("page-revised-values"), data)
        {
            Note =
                revisions.Count > MostListed
                    ? new Message("page-revised-values.limited", ("shown", MostListed), ("count", revisions.Count))
                    : new Message("page-revised-values.note"),
            Fields =
            [
                new("series", terms.Heading),
                new("date", new Message("script.period", ("period", quantity.Period))),
                new("reported_then", new Message("page-reported-then")) { Reported = quantity },
                new("reported_now", new Message("page-reported-now")) { Reported = quantity },
                Field.Change("change"),
            ],
            Shortened = true,
            HalfWidth = true,
        };
    }

    private sealed record Revision(Location Place, DateOnly Date, double Then, double Now)
    {
        public double Size => Math.Abs(Now - Then);
    }
}
