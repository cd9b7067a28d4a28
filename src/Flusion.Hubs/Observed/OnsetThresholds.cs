using Flusion.IO.Tables;
using Flusion.IO.Text;

namespace Flusion.Hubs;

/// <summary>
/// The level above which a season counts as under way: a row for each place and a column for each season, as CDC lists
/// them.
/// </summary>
internal static class OnsetThresholds
{
    public static IReadOnlyDictionary<(LocationCode Place, Season Season), double> Read(
        string path,
        PlaceSpellings places,
        TextOptions? text
    )
    {
        var table = ForecastTable.Read(path, text);
        var thresholds = new Dictionary<(LocationCode, Season), double>();
        foreach (var column in table.Columns.Skip(1))
        {
            if (!Season.TryParse(column.Name, out var season))
            {
                throw new InputException(
                    new SourceLine(path),
                    $"the column \"{column.Name}\" is no season.",
                    "Put places in the first column, and name the others like 2016/2017."
                );
            }

            var thresholdAt = table.Numbers(column);
            foreach (var row in Enumerable.Range(0, table.RowCount).Where(row => !double.IsNaN(thresholdAt(row))))
            {
                thresholds[(places.Resolve(table.Text(table.Columns[0], row)), season)] = thresholdAt(row);
            }
        }

        return thresholds;
    }
}
