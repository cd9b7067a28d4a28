using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>Lays out the rows of a table, long or wide, as a value for each series and period.</summary>
/// <param name="dated">The table.</param>
/// <param name="roles">What its columns are for.</param>
/// <param name="axis">Its periods.</param>
/// <param name="publications">Its versions, the oldest first; null if it has only one.</param>
internal sealed class PeriodRows(
    DatedTable dated,
    ColumnRoles roles,
    PeriodAxis axis,
    IReadOnlyList<Publication>? publications
)
{
    // A few empty cells are gaps. Where they stand for zeros, there are at least this many, and this share.
    private const int FewestBlankZeros = 10;
    private const double LeastShareOfBlankZeros = 0.05;

    private readonly CellTable table = dated.Table;
    private readonly RowGroups groups = new Groupings(dated.Times.Event.Groups).Of(roles.Keys);
    private readonly int[] periodOfRow = Array.ConvertAll(dated.Times.Event.Days, day =>
        axis.IndexOfDay.GetValueOrDefault(day, -1)
    );

    /// <summary>The columns that are forecast.</summary>
    public Listing ListValues(TableShape shape, ReadingLog log)
    {
        var columns = roles.Values;
        var isWide = columns.Count > 1 || table.IsStacked;
        var blanksAreAbsent = isWide || (columns is [var only] && AreBlanksZeros(only, shape.Absent));
        var repeats = new RepeatedRows(dated, roles, mayBeCases: shape.Rows is null);
        var listing = List(columns.Count > 0 ? [.. columns] : [null], blanksAreAbsent, repeats);
        repeats.Tell(log);
        TellOfCells(columns, blanksAreAbsent, log);
        var constants = roles.Labels.Where(label => label.Cells.Count == 1 && !NameHints.Place.IsIn(label.Name));
        var indicators = constants.Where(label =>
            NameHints.Indicator.IsIn(label.Name) || NameHints.Measure.IsIn(label.Cells[0].Text)
        );
        return listing with { Indicator = string.Join(", ", indicators.Select(label => label.Cells[0].Text)) };
    }

    /// <summary>A column of a leading signal or a limit.</summary>
    public Listing ListBeside(CellColumn column) =>
        List(
            [column],
            blanksAreAbsent: true,
            new RepeatedRows(dated, roles, mayBeCases: false) { NewestCounts = true }
        );

    /// <summary>Some publishers leave a cell empty for no cases. Then many are empty, and none is zero.</summary>
    private static bool AreBlanksZeros(CellColumn value, AbsentMeaning? chosen)
    {
        if (chosen is not null)
        {
            return chosen == AbsentMeaning.Zero;
        }

        var blanks = value.CountRows(cell => cell.Text.Length == 0);
        var areMany = blanks >= Math.Max(FewestBlankZeros, LeastShareOfBlankZeros * value.Codes.Length);
        return areMany && AbsentRows.MayBeZeros(value.Cells.Select(cell => cell.Number));
    }

    private static void TellOfCells(IReadOnlyList<CellColumn> columns, bool blanksAreAbsent, ReadingLog log)
    {
        var cells = columns.SelectMany(column => column.Cells);
        var small = columns.Sum(column => column.CountRows(cell => cell.Kind == CellKind.SmallCount));
        if (small > 0)
        {
            var example = cells.First(cell => cell.Kind == CellKind.SmallCount);
            log.Remark(
                new Message(
                    "small-counts",
                    ("text", CellText.Shown(example.Text)),
                    ("value", example.Number),
                    ("count", small)
                )
            );
        }

        var empty = blanksAreAbsent
            ? 0
            : columns.Sum(column => column.CountRows(cell => cell is { Kind: CellKind.Blank, Text: "" }));
        if (empty > 0)
        {
            log.Decide(new Message("empty-cells", ("count", empty)), null, TableChoices.For(AbsentMeaning.Zero));
        }

        var marks = cells.Where(cell => cell.Kind == CellKind.Missing && !CellText.IsMissing(cell.Text));
        if (marks.Select(cell => CellText.Shown(cell.Text)).Distinct().ToList() is [_, ..] shown)
        {
            log.Remark(new Message("marks-are-gaps", ("marks", shown)));
        }
    }

    /// <param name="columns">The columns of values; null counts each row as one.</param>
    /// <param name="blanksAreAbsent">Whether an empty cell is as if its row were absent.</param>
    /// <param name="repeats">Settles rows that share their series and period.</param>
    private Listing List(List<CellColumn?> columns, bool blanksAreAbsent, RepeatedRows repeats)
    {
        columns.OfType<CellColumn>().ToList().ForEach(column => Stacking.RefuseText(table, column));
        SeriesGrid.RequireModestSize((long)groups.Count * columns.Count, axis.Timeline, table.Where);
        var name = columns is [var only] ? only?.FullName ?? "cases" : NumberColumns.QuantityOf(columns!);
        var versions = publications
            ?? [new Publication(new InputFile("", ""), default, [.. Enumerable.Range(0, table.RowCount)])];
        var series = new List<GridSeries>();
        var isListed = new List<bool[]>();
        var released = versions.Select(_ => new List<ListedValue>()).ToList();
        foreach (var column in columns)
        {
            var layout = new ColumnLayout(
                column,
                SeriesGrid.Filled(axis.Timeline, groups, roles.Keys, double.NaN),
                groups.Of,
                periodOfRow,
                repeats
            )
            {
                BlanksAreAbsent = blanksAreAbsent,
            };
            foreach (var (version, listed) in versions.Zip(released))
            {
                var values = layout.Add(version.Rows);
                listed.AddRange(
                    publications is null ? [] : values.Select(each => each with { Series = series.Count + each.Series })
                );
            }

            var label = columns.Count > 1 ? NumberColumns.SeriesName(column!, name) : null;
            series.AddRange(layout.Series().Select(each => label is null ? each : WithLabel(each, label)));
            isListed.AddRange(layout.IsListed());
        }

        List<CellColumn?> keys = [.. roles.Keys];
        keys.InsertRange(roles.By.Count, columns.Count > 1 ? [null] : []);
        return new Listing(
            new SeriesGrid(axis.Timeline, series),
            isListed,
            keys,
            keys.Count - roles.Keys.Count + roles.By.Count
        )
        {
            ValueName = name,
            HasSeveralQuantities = columns.Count > 1 && !NumberColumns.AreOneQuantity(columns!),
            Releases =
            [
                .. (publications ?? []).Zip(released, (version, listed) =>
                    new TableRelease(version.Source, version.Day, listed)
                ),
            ],
            Where = table.Where,
        };
    }

    private GridSeries WithLabel(GridSeries series, string label) =>
        series with
        {
            Labels = [.. series.Labels.Take(roles.By.Count), label, .. series.Labels.Skip(roles.By.Count)],
        };
}
