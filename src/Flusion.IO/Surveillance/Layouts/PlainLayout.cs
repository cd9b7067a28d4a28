using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>
/// A date, a place and a value in each row: a hub's target data, with or without <c>as_of</c>, or a user's own table.
/// </summary>
internal sealed class PlainLayout : ISourceLayout
{
    public KnownSource? Source => null;

    /// <summary>Two of date, place and value are enough, so that the lack of the third can be reported.</summary>
    public bool Matches(TableHeader header)
    {
        bool[] found =
        [
            PlainDates.AreIn(header),
            header.Has(ObservationColumns.Place),
            header.Has(ObservationColumns.Value),
        ];
        return found.Count(isThere => isThere) >= 2;
    }

    /// <summary>Whether a signal finds its dates, places and values under their usual names.</summary>
    public static bool HasAllColumns(TableHeader header, SourceOptions signal) =>
        PlainDates.AreIn(header)
        && (header.Has(ObservationColumns.Place) || signal.Places.Count == 1)
        && (signal.Column is { } column ? header.Has(column) : header.Has(ObservationColumns.Value));

    public IEnumerable<Release> Read(SourceTable table)
    {
        var dates = new PlainDates(table);
        var places = new PlainPlaces(table);
        var drafts = ReadRows(table, dates, places);
        dates.RefuseMonths();

        var releases = new List<Release>();
        foreach (var draft in drafts)
        {
            if (draft.Fault is null)
            {
                releases.AddRange(Finish(table, draft));
            }

            if (draft.Fault is not null)
            {
                table.Faults.Add(new FaultyRelease(draft.Fault, DatesOf(table, draft)));
            }
        }

        places.WarnOfUnlisted(releases);
        return releases;
    }

    // A bad cell spoils only the release that its row belongs to.
    private static List<Draft> ReadRows(SourceTable table, PlainDates dates, PlainPlaces places)
    {
        var rows = table.Rows;
        var value = table.ValueColumn(ObservationColumns.Value);
        var asOf = table.Header.Find("as_of");
        var series = new PlainSeries(table);
        var drafts = new Dictionary<(DateOnly?, SeriesLabel), Draft>();
        while (rows.Read())
        {
            if (!series.IsWanted)
            {
                continue;
            }

            DateOnly? published = asOf < 0 ? null : rows.Date(asOf);
            var label = series.Current;
            if (!drafts.TryGetValue((published, label), out var draft))
            {
                draft = new Draft(published, label, table.NewRelease(published, label.Target));
                drafts[(published, label)] = draft;
            }

            try
            {
                if (draft.Fault is null && places.Current is { } site)
                {
                    draft.Rows.Add(site, dates.Current, table.Value(value), rows.Where.Line);
                }
            }
            catch (InputException fault) when (published is not null || label.Target is not null)
            {
                draft.Fault = fault;
            }
        }

        return [.. drafts.Values.OrderBy(draft => draft.PublishedOn)];
    }

    private static List<Release> Finish(SourceTable table, Draft draft)
    {
        draft.Rows.RowsAreCases = table.Options.IsOwnCount && draft.Rows.LooksLikeListOfCases();
        try
        {
            var releases = table
                .Finish(draft.Rows)
                .Select(release => DailyRows.WithZeros(release, table, draft.Rows.RowsAreCases))
                .Select(release => DailyRows.InSteps(release, table))
                .OfType<Release>();
            return [.. releases.Select(draft.Describe)];
        }
        catch (InputException fault)
        {
            draft.Fault = fault;
            return [];
        }
    }

    private static Release DatesOf(SourceTable table, Draft draft)
    {
        var newest = draft.PublishedOn is { } day ? table.Calendar.LastWeekEndBy(day) : draft.Rows.NewestDate;
        var empty = new Release(table.File, new Dictionary<LocationCode, Observation[]>());
        return draft.Describe(empty with { Date = newest });
    }

    /// <summary>A release whose rows are being read.</summary>
    private sealed record Draft(DateOnly? PublishedOn, SeriesLabel Label, ReleaseBuilder Rows)
    {
        public InputException? Fault { get; set; }

        public Release Describe(Release release) =>
            release with
            {
                PublishedOn = PublishedOn,
                Target = Label.Target,
                OtherIds = Label.OtherIds,
            };
    }
}
