namespace Flusion.IO.Tables;

/// <summary>
/// The columns that a partitioned table keeps in the names of its folders, as in
/// <c>target=wk%20inc%20flu%20hosp/part-0.parquet</c>.
/// </summary>
internal static class HivePartitions
{
    private const string MissingValue = "__HIVE_DEFAULT_PARTITION__";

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
