using Flusion.IO.Tables;

namespace Flusion.Hubs;

/// <summary>Reads the two files in which FluSight's bin challenges listed the answer to each task.</summary>
internal static class BinTruthRows
{
    // A forecast was sent in the second week after its newest data.
    private const int DaysFromDataToForecast = 14;

    /// <summary>Null if the table is neither file.</summary>
    public static IEnumerable<TruthRow>? Read(ForecastTable table, TruthContext hub) =>
        table.Has("valid_bin_start_incl") ? ValidBins(table, hub)
        : table.Has("forecast_date") && table.Has("season") && table.Has("observation") ? Targets(table, hub)
        : null;

    /// <summary>
    /// <c>target-multivals.csv</c>: the start of the right bin for each round, with two rows for a tie.
    /// </summary>
    private static IEnumerable<TruthRow> ValidBins(ForecastTable table, TruthContext hub)
    {
        var place = table.Ids("location");
        var target = table.Ids("target");
        var bin = table.Column("valid_bin_start_incl");
        var roundAt = table.WeekEnds(table.Ids("year"), table.Ids("calendar_week"), EpiCalendar.Mmwr);
        var numberAt = table.Numbers(bin);
        for (var row = 0; row < table.RowCount; row++)
        {
            var (name, horizon) = IliBinLayout.TargetOf(table.Text(target, row));
            var key = new TruthKey(
                hub.Places.Resolve(table.Text(place, row)),
                horizon is { } weeks ? roundAt(row).AddDays(7 * weeks) : null,
                name
            )
            {
                ReferenceDate = roundAt(row),
            };
            yield return new TruthRow(
                key,
                OutcomeOf(table, bin, row, name, EpiCalendar.Mmwr.SeasonOf(roundAt(row)), numberAt),
                row
            );
        }
    }

    /// <summary>
    /// <c>Targets_15-16.csv</c>: observations by the day of the forecast, with a second column for a tie.
    /// </summary>
    private static IEnumerable<TruthRow> Targets(ForecastTable table, TruthContext hub)
    {
        var place = table.Ids("location");
        var target = table.Ids("target");
        var seasons = table.Ids("season");
        var sent = table.Ids("forecast_date");
        var columns = new[] { table.Column("observation"), table.Find("observation2") }
            .OfType<TableColumn>()
            .Select(each => (each, table.Numbers(each)))
            .ToList();
        var sentAt = table.Required(sent, table.Dates(sent));
        for (var row = 0; row < table.RowCount; row++)
        {
            var (name, horizon) = IliBinLayout.TargetOf(table.Text(target, row));
            var season = Season.TryParse(table.Text(seasons, row), out var parsed)
                ? parsed
                : throw table.Fault(seasons, row, "a season", "Write it like 2015/2016.");
            var key = new TruthKey(hub.Places.Resolve(table.Text(place, row)), Target: name);
            key = horizon is { } weeks
                ? key with
                {
                    TargetEndDate = EpiCalendar.Mmwr.WeekEnd(sentAt(row)).AddDays((7 * weeks) - DaysFromDataToForecast),
                }
                : key with
                {
                    Season = season,
                };
            foreach (var (column, numberAt) in columns)
            {
                yield return new TruthRow(key, OutcomeOf(table, column, row, name, season, numberAt), row);
            }
        }
    }

    private static Outcome OutcomeOf(
        ForecastTable table,
        TableColumn column,
        int row,
        string target,
        Season season,
        Func<int, double> numberAt
    ) =>
        column[row] is null ? new Outcome()
        : target is IliBinLayout.Onset or IliBinLayout.PeakWeek
            ? Outcome.Of(IliBinLayout.WeekCategory(table, column, row, season))
        : new Outcome(numberAt(row));
}
