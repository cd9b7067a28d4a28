using Flusion.IO.Tables;
using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>
/// Reads a table of cases as its user keeps it, and recognises its columns by their content. Where two readings are
/// possible, it stops and names the option that settles it.
/// </summary>
/// <param name="shape">What the user has settled.</param>
/// <param name="text">What settles ambiguous cells.</param>
internal sealed class UserTableReader(TableShape shape, TextOptions text)
{
    /// <summary>If given, a last period that this day falls in is unfinished.</summary>
    public DateOnly? Today { get; init; }

    /// <summary>If given, whatever was published, reported or dated after this day is not read.</summary>
    public DateOnly? AsOf { get; init; }

    /// <summary>Columns that hold a limit for each series, such as its beds, and are not forecast.</summary>
    public IReadOnlyList<string> LimitColumns { get; init; } = [];

    /// <summary>Reads a file. Of several sheets or packed files, it takes the only one that has dated values.</summary>
    public UserTable Read(string path)
    {
        if (ForecastTable.IsBinary(path))
        {
            return Read(ForecastTable.Read(path).ToText()) with { Name = Path.GetFileName(path) };
        }

        using var file = FileBytes.Read(path);
        return Read(new TableFile(path, file.Content));
    }

    /// <summary>Reads a file that is held in memory.</summary>
    public UserTable Read(TableFile file)
    {
        var path = file.Name;
        var tables = TableText.In(path, file.Bytes, text).ToList();
        if (tables.Count == 0)
        {
            throw new InputException(
                new SourceLine(path),
                "the file holds no table.",
                "Give a CSV file or a workbook."
            );
        }

        var chosen = tables.Count == 1 ? tables[0] : OnlyOneWithDates(path, tables);
        var table = Read(chosen) with { Name = Path.GetFileName(path), Sources = [file.ToInput()] };
        return tables.Count == 1
            ? table
            : table with
            {
                Reading = table.Reading with
                {
                    Remarks =
                    [
                        Message.Verbatim($"The table is in {PartName(path, chosen)}."),
                        .. table.Reading.Remarks,
                    ],
                },
            };
    }

    /// <summary>Reads a table that a program holds: a header, and then the rows, with each cell as text.</summary>
    public UserTable Read(string name, IEnumerable<IEnumerable<string?>> rows)
    {
        using var builder = new TableBuilder(name);
        foreach (var (index, row) in rows.Index())
        {
            builder.AddRow(index + 1, row);
        }

        return Read(builder.Build());
    }

    private static string PartName(string path, TableText table) => table.Name[path.Length..].TrimStart(',', ' ');

    private TableText OnlyOneWithDates(string path, List<TableText> tables)
    {
        var dated = tables.FindAll(HasDatedRows);
        if (dated.Count > 1)
        {
            throw new InputException(
                new SourceLine(path),
                "the file holds several tables with dates: "
                    + $"{Wording.List(dated.Select(table => PartName(path, table)))}.",
                "Choose a sheet with --sheet, or unpack the archive and give one of its files."
            );
        }

        // Without any, the largest is likeliest to be meant, and reading it says what is wrong.
        return dated.Count == 1 ? dated[0] : tables.MaxBy(table => table.Utf8.Count)!;
    }

    private bool HasDatedRows(TableText table)
    {
        try
        {
            var cells = CellTable.Read(table, text);
            var across = cells.Columns.Count(column => PeriodSpelling.IsPeriod(column.Name));
            return across >= 3 || TimeChoice.Find(cells, new TableShape(), text) is { Event.Groups.Count: >= 4 };
        }
        catch (InputException)
        {
            // A sheet of notes is no table. A large one that is faulty must not be passed over for another.
            return table.Utf8.AsSpan().Count((byte)'\n') > 50;
        }
    }

    private UserTable Read(TableText source)
    {
        var whole = CellTable.Read(source, text);
        if (whole.RowCount == 0)
        {
            throw HeaderRows.NoRows(whole.Where, whole.Columns.Count);
        }

        var log = new ReadingLog();
        var dated = DatedTable.Of(RowFilter.Apply(MergedCells.Fill(whole), shape.Where), shape, text, log);
        var roles = new RoleFinder(dated, new SortedColumns(dated, shape), shape).Find();
        var description = new TableDescription(dated, roles, shape, log);
        if (roles.Rows == RowMeaning.Cases)
        {
            var list = new LineList(dated, roles, shape, log);
            return description.OfCases(list.Read(LastDayOf(whole, dated, roles)), list.Axis!);
        }

        var counts = new CountTable(dated, roles, shape, log);
        return description.OfValues(counts.Read(Today), counts);
    }

    /// <summary>A list that is filtered to one small place still reaches to the last day of the whole list.</summary>
    private DateOnly? LastDayOf(CellTable whole, DatedTable filtered, ColumnRoles roles)
    {
        var name = (roles.Known ?? filtered.Times.Event).Name;
        if (shape.Where.Count == 0 || whole.Find(name) is not { } column)
        {
            return null;
        }

        return DateColumn.Read(whole, column, text) is { Ambiguity: null } times
            ? DateOnly.FromDayNumber(StrayDates.Bounds(times.Days).Last)
            : null;
    }
}
