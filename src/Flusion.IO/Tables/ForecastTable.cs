using Flusion.IO.Text;

namespace Flusion.IO.Tables;

/// <summary>
/// A hub's file as columns of cells, whether it is text, Parquet or Arrow. It knows nothing of layouts.
/// </summary>
/// <param name="path">The file.</param>
/// <param name="columns">In the order of the file, repeated names included.</param>
/// <param name="lines">The line on which each row starts; null for files without lines.</param>
internal sealed class ForecastTable(string path, IReadOnlyList<TableColumn> columns, IReadOnlyList<int>? lines)
{
    // About 400 MB in memory. The largest real submissions have a fortieth of this.
    private const int MostCells = 100_000_000;

    private static readonly string[] ValueKeys =
    [
        .. ColumnNames.Value.Concat(["valore", "observation2", "valid_bin_start_incl"]).Select(CellText.Key),
    ];

    private readonly TableHeader header = new([.. columns.Select(column => column.Name)], new SourceLine(path));

    public string Path => path;

    public IReadOnlyList<TableColumn> Columns => columns;

    public int RowCount { get; } = columns.Count == 0 ? 0 : columns[0].Count;

    /// <summary>Reads a file as people save it: any separator, encoding and spelling of dates and numbers.</summary>
    /// <exception cref="InputException">The file is damaged, ambiguous or past a limit.</exception>
    public static ForecastTable Read(string path, TextOptions? options = null)
    {
        if (!IsBinary(path))
        {
            return TextColumns.Read(path, options);
        }

        using var file = FileBytes.Read(path);
        return ReadBinary(path, file.Content, ColumnFor);
    }

    /// <summary>Reads a Parquet or Arrow file that is held in memory.</summary>
    public static ForecastTable ReadBinary(string name, ArraySegment<byte> content) =>
        ReadBinary(name, content, ColumnFor);

    /// <summary>
    /// Reads a file as strictly as a hub does. Cells stay as written; an empty one and a bare NA are missing.
    /// </summary>
    /// <exception cref="InputException">A hub could not read the file.</exception>
    public static ForecastTable ReadExact(string path)
    {
        using var file = FileBytes.Read(path);
        return IsBinary(path)
            ? ReadBinary(path, file.Content, (name, type) => new IdColumn(name, type))
            : ExactCsvColumns.Read(path, file.Content);
    }

    public static bool IsBinary(string path) =>
        System.IO.Path.GetExtension(path).ToUpperInvariant() is ".PARQUET" or ".ARROW" or ".FEATHER";

    /// <summary>Whether the <see cref="CellText.Key"/> of a name marks a column of values rather than of ids.</summary>
    public static bool HoldsValues(string key) => ValueKeys.Contains(key);

    public static TableColumn ColumnFor(string name, StoredType? type) =>
        HoldsValues(CellText.Key(name)) ? new ValueColumn(name, type) : new IdColumn(name, type);

    public static void CheckSize(string path, long rows, int columns)
    {
        Check(rows, InputLimits.Rows, Limited.Rows);
        Check(columns, InputLimits.Columns, Limited.Columns);
        Check(rows * columns, MostCells, Limited.Cells);

        void Check(long size, long limit, Limited what)
        {
            if (size > limit)
            {
                throw InputLimits.Exceeded(new SourceLine(path), what, limit);
            }
        }
    }

    /// <summary>This table with the columns that it lacks and its folders' names give.</summary>
    public ForecastTable WithPartitions() =>
        new(
            path,
            [
                .. columns,
                .. HivePartitions
                    .ColumnsOf(path, RowCount)
                    .Where(column => !Has(column.Name))
                    .DistinctBy(column => column.Name),
            ],
            lines
        );

    /// <summary>The table as delimited text, for the readers of surveillance data. Row 1 is line 1.</summary>
    public TableText ToText()
    {
        using var text = new TableBuilder(path);
        text.AddRow(0, columns.Select(column => column.Name));
        for (var row = 0; row < RowCount; row++)
        {
            text.AddRow(
                row + 1,
                columns.Select(column =>
                    (column.Type == StoredType.Double || column is ValueColumn) && column[row] is { } number
                        ? NumberSpelling.Unmistakable(number)
                        : column[row]
                )
            );
        }

        return text.Build();
    }

    public bool Has(params ReadOnlySpan<string> names) => header.Has(names);

    /// <summary>The column of the first of these names that the table has, in any case and spacing.</summary>
    /// <exception cref="InputException">Two columns have that name.</exception>
    public TableColumn? Find(params ReadOnlySpan<string> names)
    {
        var index = header.Find(names);
        return index >= 0 ? columns[index] : null;
    }

    public TableColumn Column(params ReadOnlySpan<string> names) => columns[header.Require(names)];

    public IdColumn? FindIds(params ReadOnlySpan<string> names) => Find(names) as IdColumn;

    public IdColumn Ids(params ReadOnlySpan<string> names) => (IdColumn)Column(names);

    public SourceLine Where(int row) =>
        lines is null ? new SourceLine($"{path}, {NameOf(row)}") : new SourceLine(path, lines[row]);

    /// <summary>"line 7", or "row 6" in a file without lines.</summary>
    public string NameOf(int row) => lines is null ? $"row {(row + 1).Text()}" : $"line {lines[row].Text()}";

    /// <summary>The error for a cell that is not <paramref name="expected"/>, such as "a date".</summary>
    public InputException Fault(TableColumn column, int row, string expected, string wayOut) =>
        new(
            Where(row),
            $"{(column[row] is { } cell ? CellText.Shown(cell) : "the missing cell")} in column "
                + $"{CellText.Shown(column.Name)} is not {expected}.",
            wayOut
        );

    private static ForecastTable ReadBinary(
        string path,
        ArraySegment<byte> content,
        Func<string, StoredType?, TableColumn> columnFor
    )
    {
        var isParquet = path.EndsWith(".parquet", StringComparison.OrdinalIgnoreCase);
        try
        {
            using var stream = FileBytes.StreamOf(content);
            var columns = isParquet
                ? ParquetColumns.Read(stream, path, columnFor)
                : ArrowColumns.Read(stream, path, columnFor);
            if (!columns.All(column => column.Count == columns[0].Count))
            {
                throw new InvalidDataException("its columns differ in length");
            }

            return new ForecastTable(path, columns, lines: null);
        }
        catch (Exception failure) when (failure is not InputException)
        {
            // The libraries report damage with whatever exception it happens to cause.
            var reason = failure.Message.Split('\n')[0].TrimEnd('.', '\r');
            var damaged = new Message(
                "binary-damaged",
                ("format", isParquet ? "Parquet" : "Arrow"),
                ("reason", reason)
            );
            throw new InputException(damaged.At(new SourceLine(path)), failure);
        }
    }
}
