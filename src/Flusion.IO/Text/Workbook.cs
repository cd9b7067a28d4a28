using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace Flusion.IO.Text;

/// <summary>
/// Reads the sheets of an Excel workbook. A formula gives the value that was saved with it, an error such as #N/A an
/// empty cell, and a line is the number of a row.
/// </summary>
internal static class Workbook
{
    /// <summary>The visible sheets, or the chosen one.</summary>
    public static IReadOnlyList<TableText> Sheets(string name, ArraySegment<byte> bytes, string? chosen)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            using var book = ExcelReaderFactory.CreateReader(FileBytes.StreamOf(bytes));
            var sheets = new List<TableText>();
            var names = new List<string>();
            var cells = 0L;
            do
            {
                names.Add(book.Name);
                if (
                    book.ResultsCount > 1
                    && (
                        chosen is null
                            ? book.VisibleState != "visible"
                            : CellText.Key(chosen) != CellText.Key(book.Name)
                    )
                )
                {
                    continue;
                }

                if ((cells += (long)book.RowCount * Math.Max(book.FieldCount, 1)) > InputLimits.SheetCells)
                {
                    throw InputLimits.Exceeded(
                        new SourceLine(name),
                        "the workbook has",
                        InputLimits.SheetCells,
                        "cells"
                    );
                }

                sheets.Add(
                    ReadSheet(book, book.ResultsCount > 1 ? $"{name}, sheet {CellText.Shown(book.Name)}" : name)
                );
            } while (book.NextResult());

            if (sheets.Count > 0 || chosen is null)
            {
                return sheets;
            }

            throw new InputException(
                new SourceLine(name),
                $"there is no sheet \"{chosen}\".",
                $"Its sheets are {Wording.List(names)}."
            );
        }
        catch (Exception failure) when (failure is not (InputException or OutOfMemoryException))
        {
            // The library reports a damaged workbook with whatever exception the damage happens to cause.
            throw new InputException(
                new SourceLine(name),
                $"the workbook is damaged or has a password ({failure.Message.TrimEnd('.')}).",
                "Save it again, as xlsx or CSV.",
                failure
            );
        }
    }

    private static TableText ReadSheet(IExcelDataReader sheet, string name)
    {
        using var table = new TableBuilder(name);
        for (var row = 1; sheet.Read(); row++)
        {
            table.AddRow(row, Enumerable.Range(0, sheet.FieldCount).Select(column => TextOf(sheet, column)));
        }

        return table.Build();
    }

    private static string? TextOf(IExcelDataReader sheet, int column) =>
        sheet.GetValue(column) switch
        {
            null => "",
            DateTime moment => DateOnly.FromDateTime(moment).Iso(),

            // A cell that shows 2.5% holds 0.025. Whether that means 2.5 or 0.025 is for the reader of the column to
            // say.
            double share when sheet.GetNumberFormatString(column)?.EndsWith('%') == true => NumberSpelling.Unmistakable(
                (share * 100).Text("G15")
            ) + "%",
            double number => NumberSpelling.Unmistakable(number.Text()),
            var other => Convert.ToString(other, CultureInfo.InvariantCulture),
        };
}
