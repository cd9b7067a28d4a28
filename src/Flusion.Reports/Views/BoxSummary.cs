using System.Globalization;

namespace Flusion.Reports;

/// <summary>Reduces values to what a box shows, so that a page's size does not grow with their number.</summary>
internal static class BoxSummary
{
    private static readonly (string Column, double Level)[] Edges =
    [
        ("p05", 0.05),
        ("p25", 0.25),
        ("p75", 0.75),
        ("p95", 0.95),
    ];

    /// <summary>A row for each group, with its median under the name of <paramref name="valueColumn"/>.</summary>
    public static ResultTable Of(PageTable table, IEnumerable<string?> groupColumns, string valueColumn)
    {
        var groupNames = groupColumns.OfType<string>().Distinct().ToList();
        var groupIndexes = groupNames.ConvertAll(table.IndexOf);
        var valueIndex = table.IndexOf(valueColumn);
        var rows = new List<IReadOnlyList<object?>>();
        foreach (
            var group in table.Rows.GroupBy(row =>
                string.Join('\0', groupIndexes.Select(index => PageTable.TextOf(row[index])))
            )
        )
        {
            var values = group
                .Select(row => Convert.ToDouble(row[valueIndex] ?? double.NaN, CultureInfo.InvariantCulture))
                .Where(double.IsFinite)
                .ToArray();
            if (values.Length > 0)
            {
                Array.Sort(values);
                rows.Add([
                    .. groupIndexes.Select(index => group.First()[index]),
                    SampleQuantile.OfSorted(values, 0.5),
                    .. Edges.Select(edge => (object)SampleQuantile.OfSorted(values, edge.Level)),
                    values.Average(),
                    values.Length,
                ]);
            }
        }

        return new ResultTable(
            [.. groupNames, valueColumn, .. Edges.Select(edge => edge.Column), "box_mean", "box_count"],
            rows
        );
    }
}
