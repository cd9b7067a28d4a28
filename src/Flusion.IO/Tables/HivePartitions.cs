using Flusion.IO.Text;

namespace Flusion.IO.Tables;

/// <summary>
/// The columns that a partitioned table keeps in the names of its folders, as in
/// <c>target=wk%20inc%20flu%20hosp/part-0.parquet</c>.
/// </summary>
internal static class HivePartitions
{
    private const string MissingValue = "__HIVE_DEFAULT_PARTITION__";

    /// <summary>A table of text with the columns that it lacks and the folders above its file give it.</summary>
    public static TableText AddTo(TableText table, string path, TextOptions options)
    {
        var partitions = ColumnsOf(path, rowCount: 1).ToList();
        if (partitions.Count == 0)
        {
            return table;
        }

        using var rows = new TableReader(table, options, isHeader: null);
        var added = partitions
            .Where(column => !rows.Header.Has(column.Name))
            .DistinctBy(column => column.Name)
            .ToList();
        using var wider = new TableBuilder(table.Name);
        wider.AddRow(rows.Header.Where.Line, [.. rows.Header.Names, .. added.Select(column => column.Name)]);
        while (rows.Read())
        {
            var cells = Enumerable.Range(0, rows.Header.Names.Count).Select(rows.Text);
            wider.AddRow(rows.Where.Line, [.. cells, .. added.Select(column => column[0])]);
        }

        return wider.Build();
    }

    /// <summary>The columns that the folders directly above a file give it, the nearest first.</summary>
    public static IEnumerable<TableColumn> ColumnsOf(string path, int rowCount)
    {
        for (
            var folder = new FileInfo(path).Directory;
            folder?.Name.Split('=', 2) is [{ Length: > 0 } name, var value];
            folder = folder.Parent
        )
        {
            var column = ForecastTable.ColumnFor(Uri.UnescapeDataString(name), StoredType.Text);
            var cell = value == MissingValue ? null : Uri.UnescapeDataString(value);
            for (var row = 0; row < rowCount; row++)
            {
                column.Add(cell);
            }

            yield return column;
        }
    }
}
