using Flusion.IO.Tables;

namespace Flusion.Hubs;

/// <summary>One publication of observations: a file, or the rows of a file that share an <c>as_of</c>.</summary>
/// <param name="File">The file that it came from.</param>
/// <param name="Date">Its <c>as_of</c>, or else its newest date; null if it has neither.</param>
/// <param name="Outcomes">What it lists, with an empty outcome for a date that it lists without a value.</param>
internal sealed record TruthRelease(string File, DateOnly? Date, IReadOnlyDictionary<TruthKey, Outcome> Outcomes)
{
    /// <exception cref="InputException">Two rows of one release give different numbers for the same thing.</exception>
    public static IEnumerable<TruthRelease> Of(ForecastTable table, IEnumerable<TruthRow> rows) =>
        rows.GroupBy(row => row.AsOf)
            .Select(release =>
            {
                var merged = new Dictionary<TruthKey, TruthRow>();
                foreach (var row in release)
                {
                    merged[row.Key] = merged.TryGetValue(row.Key, out var earlier) ? Merge(table, earlier, row) : row;
                }

                var date = release.Key ?? merged.Keys.Max(key => key.TargetEndDate);
                return new TruthRelease(
                    table.Path,
                    date,
                    merged.ToDictionary(entry => entry.Key, entry => entry.Value.Outcome)
                );
            });

    private static TruthRow Merge(ForecastTable table, TruthRow earlier, TruthRow later)
    {
        var (first, second) = (earlier.Outcome, later.Outcome);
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
        return kept with
        {
            Outcome = kept.Outcome with
            {
                Categories = [.. first.Categories.Union(second.Categories)],
                Reached = second.Reached is null
                    ? first.Reached
                    : first.Reached?.Union(second.Reached) ?? second.Reached,
            },
        };
    }
}
