using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>What a row is, and for cases the column that says how many; null if each row is one.</summary>
internal readonly record struct RowReading(RowMeaning Rows, CellColumn? Count = null);

/// <summary>Weighs whether a table's rows are periods of series, cases, or published versions.</summary>
internal sealed class RowRecognition
{
    // Rows that share their series and date are copies or slips if they are no more than these.
    private const int FewSlips = 2;
    private const double MostSlips = 0.05;

    // A list whose equal rows were merged still has mostly ones; with many labels, fewer suffice.
    private const double LeastOnes = 0.8;
    private const double LeastOnesAmongManyLabels = 0.6;
    private const int ManyLabels = 3;
    private const double NearlyEmpty = 0.05;

    // Fewer rows may all hold 1 by chance.
    private const int FewestOnes = 8;

    // Chance gives each case of a list a combination of labels of its own, where a table of counts has long series.
    private const int FewestShortSeries = 6;
    private const double ShortSeries = 3;
    private const double ShortShareOfDates = 0.3;

    // A table of series has a row for nearly every series and date.
    public const double NearlyFull = 0.9;

    private readonly DatedTable dated;
    private readonly SortedColumns columns;
    private readonly CellTable table;
    private readonly RowGroups series;
    private readonly RowGroups cells;
    private readonly Readings<RowReading> readings = new();

    public RowRecognition(DatedTable dated, SortedColumns columns)
    {
        this.dated = dated;
        this.columns = columns;
        table = dated.Table;
        series = columns.Groupings.Of(columns.Labels);
        cells = series.And(columns.Dates);
    }

    private List<CellColumn> Values => columns.Values;

    private RowTimes? Later => dated.Times.Later is [var first, ..] ? first : null;

    private bool RowsRepeat => table.RowCount - cells.Count > Math.Max(FewSlips, MostSlips * table.RowCount);

    private bool MayBeVersions => Later is not null && cells.Count < table.RowCount;

    /// <summary>
    /// A reporting triangle has one row for each date and day of report, where a list has one for each case.
    /// </summary>
    private bool HasRowForEachReport => cells.And(Later!.Groups).Count == table.RowCount;

    private bool AreSeriesShort =>
        series.Count >= FewestShortSeries
        && table.RowCount < Math.Min(ShortSeries, ShortShareOfDates * columns.Dates.Count) * series.Count;

    private double Fill => table.RowCount / ((double)series.Count * columns.Dates.Count);

    /// <summary>The column that says how many cases a row is, where the user says that rows are cases.</summary>
    public static CellColumn? CountAmong(SortedColumns columns, SourceLine where)
    {
        var counts = columns.IsValueGiven ? columns.Values : columns.Values.FindAll(IsNamedAsCount);
        if (counts.Count > 1)
        {
            var question = new Message("which-count", ("columns", CellTable.Shown(counts)));
            throw new InputException(question.At(where)) { Choices = counts.ConvertAll(TableChoices.SumOfRows) };
        }

        return counts.FirstOrDefault();
    }

    public RowReading Find(ReadingLog log)
    {
        if (dated.StackedValues is not null)
        {
            return new RowReading(RowMeaning.Periods);
        }

        if (Values.Count == 0)
        {
            RefuseLackOfValues();
            return new RowReading(RowMeaning.Cases);
        }

        var counts = columns.IsValueGiven
            ? Values
            : Values.FindAll(column => IsNamedAsCount(column) && !IsFlag(column));
        var count = counts.FirstOrDefault() ?? Values.Find(column => !IsFlag(column)) ?? Values[0];
        var isNamed = counts.Count > 0;
        ListReadings(count, isNamed);
        if (HoldsOnes(count) && (Values.Count == 1 || (isNamed && columns.DatesRepeat)))
        {
            WeighOnes(count, isNamed);
        }
        else
        {
            WeighValues(count, isNamed);
        }

        var verdict = readings.Weigh();
        if (!verdict.IsClear)
        {
            throw verdict.Ask(Question(count));
        }

        log.Decisions.Add(verdict.ToRoutine());
        return counts.Count > 1 && verdict.Best.Count is not null
            ? verdict.Best with
            {
                Count = CountAmong(columns, table.Where),
            }
            : verdict.Best;
    }

    private static bool IsNamedAsCount(CellColumn column) => NameHints.Count.Covers(column.Name);

    private static double ShareOfOnes(CellColumn column) =>
        column.CountRows(cell => cell.Number == 1) / (double)Math.Max(1, column.FilledRows);

    private static bool IsCases(RowReading reading) => reading.Rows == RowMeaning.Cases;

    private static bool IsSum(RowReading reading) => reading.Count is not null;

    private static bool IsPeriods(RowReading reading) => reading.Rows == RowMeaning.Periods;

    private static bool IsVersions(RowReading reading) => reading.Rows == RowMeaning.Versions;

    private void ListReadings(CellColumn count, bool isNamed)
    {
        // Rates do not add up. Then nothing may fit, and laying out the rows as periods names two that disagree.
        if (!RowsRepeat || CopiesOnly(count) || (isNamed && !count.IsWhole))
        {
            readings.Add(new(RowMeaning.Periods), TableChoices.For(RowMeaning.Periods));
        }

        // With a column that is named as a count, the setting for this reading would mean its sum.
        if (!isNamed)
        {
            readings.Add(new(RowMeaning.Cases), TableChoices.EachRowIsCase());
        }

        if (count.IsWhole)
        {
            readings.Add(new(RowMeaning.Cases, count), TableChoices.SumOfRows(count));
        }

        if (MayBeVersions)
        {
            readings.Add(new(RowMeaning.Versions), TableChoices.For(RowMeaning.Versions));
        }
    }

    /// <summary>Ones with a few twos, under an unknown name, may be tallies or a code such as 1 for yes.</summary>
    private void WeighOnes(CellColumn count, bool isNamed)
    {
        readings.Favour(Ground.Content, IsCases, new Message("shown-by-ones", ("column", count.Shown)));
        if (isNamed || columns.HasRowNames || ShareOfOnes(count) == 1)
        {
            readings.Favour(Ground.Convention, reading => IsSum(reading) == isNamed);
        }
    }

    private void WeighValues(CellColumn count, bool isNamed)
    {
        var isNamedAsVersions = MayBeVersions && NameHints.Version.IsIn(Later!.Name);
        var hasDetails = !isNamed && !isNamedAsVersions && (columns.HasRowNames || Later is not null);
        var mayBeTriangle = MayBeVersions && (isNamed || isNamedAsVersions || !columns.HasRowNames);
        var areVersions = mayBeTriangle ? VersionTest.AreVersions(count, cells, Later!) : null;
        if (areVersions == true)
        {
            readings.Favour(Ground.Content, IsVersions, new Message("shown-by-steady-versions"));
        }
        else if (areVersions == false && RowsRepeat && (isNamed || HasRowForEachReport))
        {
            readings.Favour(Ground.Content, IsSum, new Message("shown-by-tailing-off"));
        }
        else if ((RowsRepeat || AreSeriesShort) && hasDetails)
        {
            readings.Favour(Ground.Content, new RowReading(RowMeaning.Cases), new Message("shown-by-case-details"));
        }
        else if (!RowsRepeat && !AreSeriesShort && !isNamedAsVersions)
        {
            readings.Favour(Ground.Content, IsPeriods, new Message("shown-by-one-row-each"));
        }

        if (isNamedAsVersions)
        {
            readings.Favour(Ground.Name, IsVersions, new Message("shown-by-name", ("name", Later!.Column.Shown)));
        }

        // Cases that are reported day by day repeat their date of onset. Without report dates, summing is a guess.
        readings.RequiresClue = RowsRepeat && Later is null;
        if (isNamed || !AreSeriesShort)
        {
            readings.Favour(
                Ground.Convention,
                isNamed && RowsRepeat && Later is not null && count.IsWhole ? IsSum : IsPeriods
            );
        }
    }

    /// <summary>Ones throughout beside other counts are a flag, unless the rows look like a list of cases.</summary>
    private bool IsFlag(CellColumn column) =>
        ShareOfOnes(column) == 1
        && !RowsRepeat
        && !AreSeriesShort
        && Values.Exists(other => other.IsWhole && ShareOfOnes(other) < 1);

    private bool HoldsOnes(CellColumn column)
    {
        var least = RowsRepeat ? LeastOnes : 1;
        least = columns.Labels.Count >= ManyLabels && Fill < NearlyEmpty ? LeastOnesAmongManyLabels : least;
        return (columns.DatesRepeat || table.RowCount >= FewestOnes) && ShareOfOnes(column) >= least;
    }

    /// <summary>Whether rows that share their series and date have the same value, or none.</summary>
    private bool CopiesOnly(CellColumn value) => FirstDisagreement(value) < 0;

    private int FirstDisagreement(CellColumn value)
    {
        for (var row = 0; row < table.RowCount; row++)
        {
            var first = value[cells.FirstRows[cells.Of[row]]];
            if (first.HasNumber && value[row].HasNumber && first.Number != value[row].Number)
            {
                return row;
            }
        }

        return -1;
    }

    private Message Question(CellColumn count)
    {
        var row = FirstDisagreement(count);
        if (row < 0)
        {
            return new Message("case-or-value", ("columns", CellTable.Shown(Values))).At(table.Where);
        }

        var first = table.Lines[cells.FirstRows[cells.Of[row]]];
        return new Message("rows-repeat", ("line", first), ("column", count.Shown)).At(table.WhereIs(row));
    }

    /// <summary>
    /// One row for each date and label, without any number, is more likely a table that lacks its values.
    /// </summary>
    private void RefuseLackOfValues()
    {
        var textValues = table
            .Columns.Except(dated.Times.Columns)
            .FirstOrDefault(column => CellText.Key(column.Name) is "value" or "cases" or "count");
        if (textValues is not null)
        {
            Stacking.RefuseText(table, textValues);
        }

        var isFull =
            cells.Count == table.RowCount && Fill >= NearlyFull && columns.Dates.Count > 1 && columns.AreDatesEven();
        if (Later is null && (isFull || textValues is not null))
        {
            throw RoleFinder.NoValues(dated);
        }
    }
}
