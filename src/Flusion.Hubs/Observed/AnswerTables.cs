using Flusion.IO.Tables;
using Flusion.IO.Text;

namespace Flusion.Hubs;

/// <summary>
/// Reads the truths that answer tasks one by one, and are no series: oracle outputs and the bin challenges' lists.
/// </summary>
internal static class AnswerTables
{
    public static bool Matches(TableHeader header) =>
        header.Has("oracle_value", "valid_bin_start_incl")
        || (header.Has("forecast_date") && header.Has("season") && header.Has("observation"));

    /// <summary>The outcomes of each release, oldest first.</summary>
    /// <param name="tables">Those of neither kind are passed over.</param>
    /// <param name="hub">The forecasts to be scored.</param>
    /// <param name="asOf">Leave out releases after this date.</param>
    /// <exception cref="InputException">Two rows of one release give different numbers for the same thing.</exception>
    public static IEnumerable<Dictionary<TruthKey, Outcome>> Read(
        IEnumerable<ForecastTable> tables,
        TruthContext hub,
        DateOnly? asOf
    )
    {
        var releases = new List<(DateOnly? Date, Dictionary<TruthKey, Outcome> Outcomes)>();
        foreach (var table in tables)
        {
            var rows = BinTruthRows.Read(table, hub) ?? OracleRows.Read(table, hub) ?? [];
            foreach (var release in rows.GroupBy(row => row.AsOf))
            {
                var date = release.Key ?? release.Max(row => row.Key.TargetEndDate);
                if (!(date > asOf))
                {
                    releases.Add((date, OutcomesOf(table, release)));
                }
            }
        }

        return releases.OrderBy(release => release.Date).Select(release => release.Outcomes);
    }

    private static Dictionary<TruthKey, Outcome> OutcomesOf(ForecastTable table, IEnumerable<TruthRow> rows)
    {
        var merged = new Dictionary<TruthKey, TruthRow>();
        foreach (var row in rows)
        {
            merged[row.Key] = merged.TryGetValue(row.Key, out var earlier) ? Merge(table, earlier, row) : row;
        }

        return merged.ToDictionary(entry => entry.Key, entry => entry.Value.Outcome);
    }

    // One task has a row for each output type and category.
    private static TruthRow Merge(ForecastTable table, TruthRow earlier, TruthRow later)
    {
        var first = earlier.Outcome;
        var second = later.Outcome;
        if (Math.Abs(first.Value - second.Value) > 0)
        {
            throw new InputException(
                table.Where(later.Row),
                $"this row gives {second.Value.Text()} for {later.Key.Location}, "
                    + $"but {table.NameOf(earlier.Row)} gives {first.Value.Text()} for the same date.",
                "Keep one of the two, or tell releases apart in a column as_of, and quantities in a column target."
            );
        }

        var kept = double.IsNaN(first.Value) ? later : earlier;
        var outcome = kept.Outcome with
        {
            Categories = [.. first.Categories.Union(second.Categories)],
            Reached = second.Reached is null ? first.Reached : second.Reached.Union(first.Reached ?? []),
        };
        return kept with { Outcome = outcome };
    }
}
