using Flusion.IO.Tables;
using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>
/// Reads a table of cases as its user keeps it, and recognises its columns by their content. Where two readings are
/// possible, it stops with a question, whose answers it has tried.
/// </summary>
/// <param name="shape">What the user has settled.</param>
/// <param name="text">What settles ambiguous cells.</param>
internal sealed class UserTableReader(TableShape shape, TextOptions text)
{
    // Trying an answer means reading the table again, which for larger ones would keep the user waiting.
    private const long MostBytesTried = 30_000_000;

    /// <summary>If given, a last period that this day falls in is unfinished.</summary>
    public DateOnly? Today { get; init; }

    /// <summary>If given, whatever was published, reported or dated after this day is not read.</summary>
    public DateOnly? AsOf { get; init; }

    /// <summary>Columns that hold a limit for each series, such as its beds, and are not forecast.</summary>
    public IReadOnlyList<string> LimitColumns { get; init; } = [];

    /// <summary>Reads a file, or a folder of exports of one table.</summary>
    public UserTable Read(string path)
    {
        if (File.Exists(path) && new FileInfo(path).Length > MostBytesTried)
        {
            return DatedFile(path).Invoke() with { Name = Path.GetFileName(path) };
        }

        if (!Directory.Exists(path))
        {
            using var file = FileBytes.Read(path);
            return Read(new TableFile(path, file.Content));
        }

        var paths = Directory
            .GetFiles(path)
            .Where(file => !ExportSet.IsNamedLater(file, AsOf))
            .Order(StringComparer.Ordinal)
            .ToLookup(MayHoldTable);
        var files = paths[true].Select(TableFile.Read).ToList();
        return Read(
            Path.TrimEndingDirectorySeparator(path),
            files,
            [.. paths[false].Select(file => Path.GetFileName(file))]
        );
    }

    /// <summary>Reads a file that is held in memory.</summary>
    public UserTable Read(TableFile file)
    {
        var table = Answering(file.Bytes.Count, (settled, cells) =>
        {
            var log = new ReadingLog();
            return Dated(TableInFile.Find(file, cells, log), file.ToInput(), settled, cells, log).Invoke();
        });
        return table with { Name = Path.GetFileName(file.Name) };
    }

    /// <summary>Reads one file, or several that are exports of one table.</summary>
    public UserTable Read(IReadOnlyList<TableFile> files)
    {
        ArgumentOutOfRangeException.ThrowIfZero(files.Count);
        var distinct = files.DistinctBy(file => file.ToInput()).ToList();
        var numbered = distinct.Select(
            (file, index) =>
                distinct.Take(index).Any(other => other.Name == file.Name)
                    ? file with
                    {
                        Name = $"{(index + 1).Text()}/{file.Name}",
                    }
                    : file
        );
        return distinct is [var only]
            ? Read(only)
            : Read(files.MaxBy(file => file.Name, StringComparer.Ordinal)!.Name, [.. numbered], []);
    }

    /// <summary>Reads a table that a program holds: a header, and then the rows, with each cell as text.</summary>
    public UserTable Read(string name, IEnumerable<IEnumerable<string?>> rows)
    {
        using var builder = new TableBuilder(name);
        foreach (var (index, row) in rows.Index())
        {
            builder.AddRow(index + 1, row);
        }

        var table = builder.Build();
        return Read(table, new TableFile(name, table.Utf8).ToInput());
    }

    /// <summary>Reads one table of a file that the caller has opened.</summary>
    public UserTable Read(TableText table, InputFile source)
    {
        return Answering(table.Utf8.Count, (settled, cells) =>
            Dated(table, source, settled, cells, new ReadingLog()).Invoke()
        );
    }

    /// <summary>Hidden files, and the locks of spreadsheet programs, hold none.</summary>
    public static bool MayHoldTable(string path) =>
        (TableText.HasTableExtension(path) || ForecastTable.IsBinary(path))
        && Path.GetFileName(path) is not ['.' or '~', ..];

    private UserTable Read(string name, List<TableFile> files, List<string> others)
    {
        var bytes = files.Sum(file => (long)file.Bytes.Count);
        var table = Answering(bytes, (settled, cells) => new ExportSet(name, settled, cells, this).Read(files, others));
        return table with { Name = Path.GetFileName(Path.GetFullPath(name)) };
    }

    /// <summary>Dates the rows of a large file, whose bytes are then let go before its reading goes on.</summary>
    private Func<UserTable> DatedFile(string path)
    {
        using var bytes = FileBytes.Read(path);
        var file = new TableFile(path, bytes.Content);
        var log = new ReadingLog();
        return Dated(TableInFile.Find(file, text, log), file.ToInput(), shape, text, log);
    }

    /// <summary>Dates a table's rows, and returns the rest of its reading.</summary>
    private Func<UserTable> Dated(
        TableText source,
        InputFile file,
        TableShape settled,
        TextOptions cells,
        ReadingLog log
    )
    {
        var whole = CellTable.Read(source, cells, log);
        var unfiltered = settled.Where.Count > 0 ? whole : null;
        DateOnly? LastDayOf(string name) =>
            unfiltered?.Find(name) is { } column
            && DateColumn.Read(unfiltered, column, cells) is { Ambiguity: null } times
                ? DateOnly.FromDayNumber(StrayDates.Bounds(times.Days, areCases: true).Last)
                : null;
        var interpretation = new Interpretation(settled, this, log) { LastDayOf = LastDayOf };
        var dated = DatedTable.Of(whole, settled, cells, log);
        return () => interpretation.Of(dated, file) with { Sources = [file] };
    }

    /// <summary>
    /// Reads, and keeps only those answers to a question that lead to a table or to another question.
    /// </summary>
    private UserTable Answering(long bytes, Func<TableShape, TextOptions, UserTable> read)
    {
        try
        {
            return read(shape, text);
        }
        catch (InputException question)
            when (question.Choices.Count > 0 && bytes * question.Choices.Count <= MostBytesTried)
        {
            var faults = question.Choices.Select(FaultAfter).ToList();
            bool IsOther(InputException fault) => fault.Content.Code != question.Content.Code;
            var sound = question
                .Choices.Where(
                    (_, index) => faults[index] is not { } fault || (IsOther(fault) && fault.Choices.Count > 0)
                )
                .ToList();

            // Where every answer meets another fault, the table has two, and the question stands.
            var stands = sound.Count == 0 && faults.Count > 1 && faults.TrueForAll(fault => IsOther(fault!));
            throw new InputException(question.Content, question) { Choices = stands ? question.Choices : sound };
        }

        InputException? FaultAfter(Choice choice)
        {
            try
            {
                read(shape.With(choice.Settings), text.With(choice.Settings));
                return null;
            }
            catch (InputException fault)
            {
                return fault;
            }
        }
    }
}
