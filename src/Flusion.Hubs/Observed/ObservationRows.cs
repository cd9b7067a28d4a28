using Flusion.IO.Tables;

namespace Flusion.Hubs;

/// <summary>Reads target data, time series and oracle outputs: a value by place and by date or numbered week.</summary>
internal static class ObservationRows
{
    private static string[] PlaceNames { get; } = ["location", "location_name", "region", "state", "place"];

    /// <summary>Null if the table lacks values or dates.</summary>
    public static IEnumerable<TruthRow>? Read(ForecastTable table, TruthContext hub) =>
        table.Has("oracle_value")
        || (table.Has(ColumnNames.ObservedValue) && (table.Has(ColumnNames.ObservedDate) || HasWeeks(table)))
            ? RowsOf(table, hub)
            : null;

    private static bool HasWeeks(ForecastTable table) => table.Has("year") && table.Has("week");

    private static IEnumerable<TruthRow> RowsOf(ForecastTable table, TruthContext hub)
    {
        var values = table.Column(ColumnNames.ObservedValue);
        var isOracle = table.Has("oracle_value");
        if (!isOracle && table.Has("output_type"))
        {
            throw new InputException(
                new SourceLine(table.Path),
                "these are forecasts, not observations.",
                "Give target data, a time series or an oracle output."
            );
        }

        var (valueAt, dateAt, asOfAt) = (
            table.Numbers(values),
            DatesOf(table, hub.Calendar),
            table.Dates(table.FindIds("as_of"))
        );
        var (targetAt, horizonAt) = (TypedCells.Texts(table.FindIds("target")), table.Wholes(table.FindIds("horizon")));
        var referenceAt = table.Dates(isOracle ? table.FindIds(ColumnNames.ReferenceDate) : null);
        var (type, idAt) = (table.FindIds("output_type"), TypedCells.Texts(table.FindIds("output_type_id")));
        var typeAt = type?.Parsed<OutputType?>(row =>
            type[row] is null ? null : HubverseLayout.TypeOf(table, type, row)
        );
        var others = hub.OtherIdNames.Select(name => table.FindIds(name)).OfType<IdColumn>().ToList();
        var placeAt = PlacesOf(table, hub);
        for (var row = 0; row < table.RowCount; row++)
        {
            if (double.IsInfinity(valueAt(row)))
            {
                throw table.Fault(values, row, "a finite number", "Write NA for a missing value.");
            }

            var date = dateAt(row)
                ?? (
                    isOracle
                        ? null
                        : throw new InputException(
                            table.Where(row),
                            "the row has no date.",
                            "Give one, or remove the row."
                        )
                );
            var key = new TruthKey(placeAt(row), date, targetAt(row))
            {
                Horizon = horizonAt(row),
                ReferenceDate = referenceAt(row),
                OtherIds = HubverseLayout.OtherIdsAt(others, row),
            };
            yield return new TruthRow(key, OutcomeOf(typeAt?.Invoke(row), idAt(row), valueAt(row)), row)
            {
                AsOf = asOfAt(row),
            };
        }
    }

    // An oracle marks the category that occurred with 1, and for a cdf every id from there on.
    private static Outcome OutcomeOf(OutputType? type, string? id, double value) =>
        (type, id) switch
        {
            (OutputType.Pmf, not null) => value > 0 ? Outcome.Of(CategoryOrder.Spelling(id)) : new Outcome(),
            (OutputType.Cdf, not null) => double.IsNaN(value)
                ? new Outcome()
                : new Outcome { Reached = value > 0 ? [CategoryOrder.Spelling(id)] : [] },
            _ => new Outcome(value),
        };

    private static Func<int, DateOnly?> DatesOf(ForecastTable table, EpiCalendar calendar)
    {
        if (table.Has(ColumnNames.ObservedDate) || !HasWeeks(table))
        {
            return table.Dates(table.FindIds(ColumnNames.ObservedDate));
        }

        var weekEndAt = table.WeekEnds(table.Ids("year"), table.Ids("week"), calendar);
        return row => weekEndAt(row);
    }

    private static Func<int, LocationCode> PlacesOf(ForecastTable table, TruthContext hub)
    {
        if (table.FindIds(PlaceNames) is { } places)
        {
            return places.Parsed(row => hub.Places.Resolve(table.Text(places, row)));
        }

        var place = hub.Places.Geography.Locations is [var only]
            ? only.Code
            : throw new InputException(
                new SourceLine(table.Path),
                "it has no column \"location\", and the forecasts are for several places.",
                "Add one, or choose a place with --locations."
            );
        return _ => place;
    }
}
