using System.Globalization;
using Flusion.IO.Output;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Flusion.App.Work;

/// <summary>
/// The CSV files of a forecast as one workbook, with a sheet for each. Dates and numbers are stored as such, and text
/// as text, so a name that looks like a formula or a number stays a name.
/// </summary>
internal static class ResultWorkbook
{
    /// <summary>What a sheet holds below its header. A longer table goes on in further sheets.</summary>
    public const int MostRows = 1_048_575;

    // In letters: wide enough for a date, and for most names of series.
    private const int ColumnWidth = 14;
    private const int FirstColumnWidth = 28;

    public static void Write(
        Stream file,
        IEnumerable<(string Name, ResultTable Rows)> tables,
        int mostRows = MostRows
    ) => WriteAsync(file, tables, mostRows).GetAwaiter().GetResult();

    private static async Task WriteAsync(Stream file, IEnumerable<(string Name, ResultTable Rows)> tables, int mostRows)
    {
        var options = new SpreadCheetahOptions
        {
            DefaultDateTimeFormat = NumberFormat.Custom("yyyy-mm-dd"),
            DocumentProperties = null,
        };
        await using var book = await Spreadsheet.CreateNewAsync(file, options).ConfigureAwait(false);
        var bold = book.AddStyle(new Style { Font = { Bold = true } });
        foreach (var (fileName, table) in tables)
        {
            var name = Path.GetFileNameWithoutExtension(fileName);
            await StartSheet(book, name, table, bold).ConfigureAwait(false);
            foreach (var (index, row) in table.Rows.Index())
            {
                if (index > 0 && index % mostRows == 0)
                {
                    await StartSheet(book, $"{name} {((index / mostRows) + 1).Text()}", table, bold)
                        .ConfigureAwait(false);
                }

                await book.AddRowAsync(row.Select(CellOf).ToArray()).ConfigureAwait(false);
            }
        }

        await book.FinishAsync().ConfigureAwait(false);
    }

    private static async Task StartSheet(Spreadsheet book, string name, ResultTable table, StyleId header)
    {
        var options = new WorksheetOptions { FrozenRows = 1 };
        for (var column = 1; column <= table.Columns.Count; column++)
        {
            options.Column(column).Width = column == 1 ? FirstColumnWidth : ColumnWidth;
        }

        await book.StartWorksheetAsync(name, options).ConfigureAwait(false);
        await book.AddHeaderRowAsync(table.Columns.ToArray(), header).ConfigureAwait(false);
    }

    private static DataCell CellOf(object? value)
    {
        if (value is DateOnly date)
        {
            return new DataCell(date.ToDateTime(TimeOnly.MinValue));
        }

        var number = TableWriter.IsNumber(value) ? Convert.ToDouble(value, CultureInfo.InvariantCulture) : double.NaN;
        if (double.IsFinite(number))
        {
            return new DataCell(number);
        }

        return TableWriter.TextOf(value) is { Length: > 0 } text ? new DataCell(text) : default;
    }
}
