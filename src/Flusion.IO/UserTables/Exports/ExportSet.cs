using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>Reads several files as exports of one table, each of which is a release.</summary>
/// <param name="name">What messages call the whole.</param>
/// <param name="shape">What the user has settled.</param>
/// <param name="text">What settles ambiguous cells.</param>
/// <param name="reader">The day of the reading, and the columns of limits.</param>
internal sealed class ExportSet(string name, TableShape shape, TextOptions text, UserTableReader reader)
{
    private readonly ReadingLog log = new();
    private readonly List<string> passedOver = [];

    /// <summary>Whether a file was published after the day of the reading, as its name alone may show.</summary>
    public static bool IsNamedLater(string file, DateOnly? asOf) => ExportNames.DateIn(file) > asOf;

    /// <param name="files">Those that may hold tables.</param>
    /// <param name="others">The names of the folder's other files.</param>
    public UserTable Read(IReadOnlyList<TableFile> files, IEnumerable<string> others)
    {
        passedOver.AddRange(others);
        var (all, faults) = Open(files);
        var exports = OfOneTable(PublishedInTime(all, DateOnly.FromDayNumber), faults);
        var endOf = PeriodEnds(exports);
        exports =
        [
            .. PublishedInTime(exports, endOf)
                .OrderBy(export => export.PublishedOn(endOf))
                .ThenBy(export => export.File.Name, StringComparer.Ordinal),
        ];
        if (exports.Count == 0)
        {
            throw NoExports();
        }

        log.Remark(
            passedOver.Count == 0
                ? null
                : new Message(
                    "files-passed-over",
                    ("files", passedOver.Order(StringComparer.Ordinal).Select(CellText.Shown).ToList())
                )
        );
        var rows = shape.Rows ?? RowsOf(exports.MaxBy(export => export.Dated.Table.RowCount)!.Dated);
        var newest = exports[^1];
        var knowsItsPast = rows != RowMeaning.Periods && newest.Dated.Times.Later.Count > 0;
        var coversAll =
            newest.Dated.Times.Event.Days.Min()
            <= exports.Min(export => export.Dated.Times.Event.Days.Min()) + RowTimes.DaysInWeek;
        if (exports.Count > 1 && knowsItsPast && coversAll)
        {
            log.Remark(
                new Message("newest-export-alone", ("file", CellText.Shown(Path.GetFileName(newest.File.Name))))
            );
        }

        if (knowsItsPast && coversAll)
        {
            var source = newest.File.ToInput();
            return new Interpretation(shape, reader, log).Of(newest.Dated, source) with { Sources = [source] };
        }

        Tell(exports, endOf);
        var sources = exports.ConvertAll(export => export.File.ToInput());
        var versions = exports
            .Zip(sources)
            .ToDictionary(
                pair => pair.First.Dated.Table.Name,
                pair => (Source: pair.Second, Day: pair.First.PublishedOn(endOf))
            );
        List<Publication> PublicationsIn(CellTable table) =>
            [
                .. RowGroups
                    .By(table.RowCount, row => table.Files!.Codes[row])
                    .RowsOfEach()
                    .Select(own => PublicationOf(versions[table.Files![own[0]].Text], own)),
            ];
        var settled = shape with
        {
            Rows = rows == RowMeaning.Cases ? rows : RowMeaning.Periods,
            ReportDate = TableShape.None,
        };
        var table = new Interpretation(settled, reader, log) { Exports = PublicationsIn }.Of(
            ExportVersions.Join(name, exports),
            sources[^1]
        );
        return table with { Sources = sources, Shape = table.Shape with { ReportDate = shape.ReportDate } };
    }

    private static Publication PublicationOf((InputFile Source, DateOnly Day) version, int[] rows) =>
        new(version.Source, version.Day, rows);

    /// <summary>
    /// Whether more than half of the columns are shared, or half if one table only adds to the other.
    /// </summary>
    private static bool AreAlike(SortedSet<string> columns, SortedSet<string> others)
    {
        var shared = columns.Count(others.Contains);
        var most = Math.Max(columns.Count, others.Count);
        return 2 * shared > most || (2 * shared == most && shared == Math.Min(columns.Count, others.Count));
    }

    private (List<Export> Exports, List<(TableFile File, InputException Fault)> Faults) Open(
        IReadOnlyList<TableFile> files
    )
    {
        var order = ExportNames.OrderShownBy(files.Select(file => file.Name)) ?? text.DateOrder;
        var inTime = files.Where(file => !(ExportNames.DateIn(file.Name, order) > reader.AsOf)).ToList();
        var exports = new List<Export>();
        var faults = new List<(TableFile File, InputException Fault)>();
        foreach (var file in inTime)
        {
            try
            {
                var own = new ReadingLog();
                var dated = DatedTable.Of(
                    CellTable.Read(TableInFile.Find(file, text, own), text, own),
                    shape,
                    text,
                    own
                );
                exports.Add(new Export(file, dated, ExportNames.DateIn(file.Name, order)) { Warnings = own.Warnings });
            }
            catch (InputException fault)
            {
                faults.Add((file, fault));
            }
        }

        return (exports, faults);
    }

    private List<Export> PublishedInTime(List<Export> exports, Func<int, DateOnly> endOf) =>
        exports.FindAll(export => !(export.PublishedOn(endOf) > reader.AsOf));

    /// <summary>The files that have the commonest columns. One that cannot be read must not be such a file.</summary>
    private List<Export> OfOneTable(List<Export> all, List<(TableFile File, InputException Fault)> faults)
    {
        if (all.Count == 0)
        {
            throw faults.Count > 0 ? faults.MaxBy(each => each.File.Bytes.Count).Fault : NoExports();
        }

        var usual = all.GroupBy(export => string.Join('\n', export.ColumnKeys))
            .MaxBy(alike => (alike.Count(), alike.Sum(export => export.Dated.Table.RowCount)))!
            .First();
        var exports = all.FindAll(export => AreAlike(export.ColumnKeys, usual.ColumnKeys));
        foreach (var (file, fault) in faults)
        {
            if (IsMeantAsExport(file, usual))
            {
                throw fault;
            }

            passedOver.Add(Path.GetFileName(file.Name));
        }

        var otherTables = all.Except(exports)
            .Select(export => CellText.Shown(Path.GetFileName(export.File.Name)))
            .ToList();
        log.Warn(
            otherTables.Count == 0
                ? null
                : new Message(
                    "other-tables",
                    ("files", otherTables),
                    ("usual", CellText.Shown(Path.GetFileName(usual.File.Name)))
                )
        );
        return exports;
    }

    /// <summary>Whether a faulty file has the header of the exports, or their name but for its digits.</summary>
    private bool IsMeantAsExport(TableFile file, Export usual)
    {
        static string Letters(string path) =>
            string.Concat(Path.GetFileNameWithoutExtension(path).Where(char.IsLetter));
        try
        {
            var names = HeaderRows.Find(TableInFile.Find(file, text, new ReadingLog())).Start.Header.Keys;
            var dates = usual.Dated.Times.Event.Columns.Select(Export.KeyOf);
            if (!usual.Dated.Table.IsStacked && usual.ColumnKeys.Concat(dates).All(names.Contains))
            {
                return true;
            }
        }
        catch (InputException)
        {
            // Then its name must tell.
        }

        return Letters(file.Name) == Letters(usual.File.Name);
    }

    /// <summary>The last day of the period that each date names, which no single short export need show.</summary>
    private Func<int, DateOnly> PeriodEnds(List<Export> exports)
    {
        var longest = exports.MaxBy(export => export.Dated.Times.Event.Groups.Count)!.Dated.Times.Event;
        var days = exports.SelectMany(export => export.Dated.Times.Event.DistinctDays()).Distinct().Order().ToList();
        var period = longest.Numbered ?? (days.Count > 1 ? Spacing.OfSeries(days, [days]) : Period.Day);
        var startsWeek =
            period == Period.Week
            && longest.Numbered is null
            && (shape.Dates ?? longest.Position?.Best) == DatePosition.Start;
        return day =>
        {
            var date = DateOnly.FromDayNumber(day);
            return period == Period.Month
                ? TimeStep.MonthEnd(date)
                : date.AddDays(startsWeek ? RowTimes.DaysInWeek - 1 : 0);
        };
    }

    private RowMeaning RowsOf(DatedTable largest)
    {
        var beside = largest
            .Table.NamesIn([.. shape.Using, .. reader.LimitColumns])
            .Select(largest.Table.Find)
            .OfType<CellColumn>();
        return new RowRecognition(largest, new SortedColumns(largest, shape, [.. beside])).Find(new ReadingLog()).Rows;
    }

    private void Tell(List<Export> exports, Func<int, DateOnly> endOf)
    {
        log.Remark(
            new Message(
                "exports",
                ("count", exports.Count),
                ("first", exports[0].PublishedOn(endOf)),
                ("last", exports[^1].PublishedOn(endOf))
            )
        );
        var undated = exports.FindAll(export => !export.IsDatedByName(endOf));
        if (undated is [.., var example])
        {
            var file = CellText.Shown(Path.GetFileName(example.File.Name));
            log.Remark(
                new Message(
                    "exports-undated",
                    ("count", undated.Count),
                    ("file", file),
                    ("date", example.PublishedOn(endOf))
                )
            );
        }

        log.Warnings.AddRange(exports[^1].Warnings);
        foreach (var dated in exports.Select(export => export.Dated.Undated).OfType<DatedTable>())
        {
            var rows = Enumerable.Range(0, dated.Table.RowCount);
            var leftOut = log.LeaveOut(
                dated.Table,
                rows,
                new Message("because-undated", ("column", dated.Times.Event.Column.Shown))
            );
            log.Warn(dated == exports[^1].Dated.Undated ? leftOut : null);
        }
    }

    private InputException NoExports()
    {
        var none = reader.AsOf is { } day
            ? new Message("nothing-known-by", ("date", day), ("setting", new Setting("as_of")))
            : new Message("no-exports");
        return new InputException(none.At(new SourceLine(name)));
    }
}
