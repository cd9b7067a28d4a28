using Flusion.IO.Tables;
using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>
/// Finds the table in a file. Of several sheets or packed files, it is the only one that has dated values.
/// </summary>
internal static class TableInFile
{
    // A sheet of notes may have a few dates, and a few lines that no table could.
    private const int FewestDates = 4;
    private const int MostLinesOfNotes = 50;

    public static TableText Find(TableFile file, TextOptions text, ReadingLog log)
    {
        if (ForecastTable.IsBinary(file.Name))
        {
            return ForecastTable.ReadBinary(file.Name, file.Bytes).ToText();
        }

        var where = new SourceLine(file.Name);
        var tables = TableText.In(file.Name, file.Bytes, text).ToList();
        if (tables.Count < 2)
        {
            return tables.FirstOrDefault() ?? throw new InputException(new Message("no-table").At(where));
        }

        string NameOf(TableText table) => CellText.Shown(table.Sheet ?? table.Entry ?? table.Name);
        var dated = tables.FindAll(table => HasDatedRows(table, text));
        if (dated.Count > 1)
        {
            var names = ("tables", (object?)dated.ConvertAll(NameOf));
            var areSheets = dated.TrueForAll(table => table.Sheet is not null);
            throw new InputException(
                (areSheets ? new Message("several-sheets", names) : new Message("several-entries", names)).At(where)
            )
            {
                Choices = areSheets
                    ?
                    [
                        .. dated
                            .OrderByDescending(table => table.Utf8.Count)
                            .Select(table => TableChoices.Sheet(table.Sheet!)),
                    ]
                    : [],
            };
        }

        // Without any, the largest is likeliest to be meant, and reading it says what is wrong.
        var chosen = dated.Count == 1 ? dated[0] : tables.MaxBy(table => table.Utf8.Count)!;
        log.Remark(
            new Message(
                "table-is-in",
                ("table", NameOf(chosen)),
                ("others", tables.Except([chosen]).Select(NameOf).ToList())
            )
        );
        return chosen;
    }

    private static bool HasDatedRows(TableText table, TextOptions text)
    {
        try
        {
            var cells = CellTable.Read(table, text, new ReadingLog());
            var across = cells.Columns.Count(column => PeriodSpelling.IsPeriod(column.Name));
            var hasYearsAcross = cells.Columns.Count(column => PeriodSpelling.YearOf(column.Name) is not null) > 1;
            return across >= DatedTable.FewestPeriodsAcross
                || (hasYearsAcross && cells.Columns.Any(column => NameHints.IsTimePart(column.Name)))
                || TimeChoice.Find(cells, new TableShape(), text) is { Event.Groups.Count: >= FewestDates };
        }
        catch (InputException)
        {
            // A sheet of notes is no table. A large one that is faulty must not be passed over for another.
            return table.Utf8.AsSpan().Count((byte)'\n') > MostLinesOfNotes;
        }
    }
}
