using Flusion.IO.Output;
using Spectre.Console;

namespace Flusion.Cli.Terminal;

internal enum TableFormat
{
    Table,
    Csv,
    Json,
}

/// <summary>Prints a result table: rounded and aligned for people, or at full precision for programs.</summary>
internal static class TablePrinter
{
    private const int UnlimitedWidth = 10_000;

    public static void Print(this TextWriter output, ResultTable table, TableFormat format = TableFormat.Table)
    {
        switch (format)
        {
            case TableFormat.Csv:
                TableWriter.WriteCsv(output, table);
                break;
            case TableFormat.Json:
                TableWriter.WriteJson(output, table);
                break;
            default:
                PrintAligned(output, table);
                break;
        }
    }

    private static void PrintAligned(TextWriter output, ResultTable table)
    {
        var rows = table.Rows.ToList();
        var grid = new Grid();
        var formats = new string[table.Columns.Count];
        for (var column = 0; column < formats.Length; column++)
        {
            var cells = rows.Select(row => row[column]).ToList();
            grid.AddColumn(
                new GridColumn
                {
                    NoWrap = true,
                    Alignment = cells.Any(TableWriter.IsNumber) ? Justify.Right : Justify.Left,
                }
            );
            formats[column] = FormatFor([.. cells.OfType<double>().Where(double.IsFinite).Select(Math.Abs)]);
        }

        foreach (var row in rows.Prepend(table.Columns))
        {
            var texts = row.Select(
                (cell, column) =>
                    cell is double number && double.IsFinite(number)
                        ? Rounded(number, formats[column])
                        : TableWriter.TextOf(cell)
            );
            grid.AddRow([.. texts.Select(text => new Text(ConsoleLog.Printable(text)))]);
        }

        using var rendered = new StringWriter();
        var console = AnsiConsole.Create(
            new AnsiConsoleSettings
            {
                Out = new AnsiConsoleOutput(rendered),
                Ansi = AnsiSupport.No,
                ColorSystem = ColorSystemSupport.NoColors,
                Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
            }
        );
        console.Profile.Width = UnlimitedWidth;
        console.Write(grid);
        foreach (var line in rendered.ToString().TrimEnd().Split('\n'))
        {
            output.WriteLine(line.TrimEnd());
        }
    }

    /// <summary>
    /// A column may mix units, such as admissions and shares of visits. A number that the column's format would leave
    /// with one digit or none, or would give an exponent for being large, gets a format of its own.
    /// </summary>
    private static string Rounded(double number, string columnFormat)
    {
        const double RoundingError = 1e-12;
        var format = (columnFormat, Math.Abs(number)) switch
        {
            ("F1", > RoundingError and < 0.95) => "G3",
            ("F3", > RoundingError and < 0.0095) => "G3",
            ("G3", >= 100) => "F1",
            _ => columnFormat,
        };
        return number.Text(format);
    }

    // One number of decimals for a whole column, chosen by its typical size.
    private static string FormatFor(double[] sizes) =>
        sizes.All(double.IsInteger)
            ? "F0"
            : SampleQuantile.Of(sizes.Where(size => size > 0), 0.5) switch
            {
                >= 10 => "F1",
                >= 0.05 => "F3",
                _ => "G3",
            };
}
