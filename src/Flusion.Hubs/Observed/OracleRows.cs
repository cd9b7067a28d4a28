using Flusion.IO.Surveillance;
using Flusion.IO.Tables;

namespace Flusion.Hubs;

/// <summary>Reads a hubverse oracle output: what a forecaster who knew the future would have submitted.</summary>
internal static class OracleRows
{
    /// <summary>Null if the table is none.</summary>
    public static IEnumerable<TruthRow>? Read(ForecastTable table, TruthContext hub) =>
        table.Has("oracle_value") ? RowsOf(table, hub) : null;

    private static IEnumerable<TruthRow> RowsOf(ForecastTable table, TruthContext hub)
    {
        var values = table.Column("oracle_value");
        var valueAt = table.Numbers(values);
        var dateAt = table.Dates(table.FindIds(ObservationColumns.Date));
        var asOfAt = table.Dates(table.FindIds("as_of"));
        var referenceAt = table.Dates(table.FindIds(ColumnNames.ReferenceDate));
        var targetAt = TypedCells.Texts(table.FindIds("target"));
        var horizonAt = table.Wholes(table.FindIds("horizon"));
        var idAt = TypedCells.Texts(table.FindIds("output_type_id"));
        var type = table.FindIds("output_type");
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

            var key = new TruthKey(placeAt(row), dateAt(row), targetAt(row))
            {
                Horizon = horizonAt(row),
                ReferenceDate = referenceAt(row),
                OtherIds = HubverseLayout.OtherIdsAt(others, row),
            };
            var outcome = OutcomeOf(typeAt?.Invoke(row), idAt(row), valueAt(row));
            yield return new TruthRow(key, outcome, row) { AsOf = asOfAt(row) };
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

    private static Func<int, LocationCode> PlacesOf(ForecastTable table, TruthContext hub)
    {
        if (table.FindIds(ObservationColumns.Place) is { } places)
        {
            return places.Parsed(row => hub.Places.Resolve(table.Text(places, row)));
        }

        if (hub.Places.Geography.Locations is not [var only])
        {
            throw new InputException(
                new SourceLine(table.Path),
                "it has no column \"location\", and the forecasts are for several places.",
                "Add one, or choose a place with --locations."
            );
        }

        return _ => only.Code;
    }
}
