namespace Flusion.IO.UserTables;

/// <summary>The columns of a dated table, sorted into labels and those that may hold its values.</summary>
internal sealed class SortedColumns
{
    // A few more rows than dates are copies or slips, and not several series.
    private const double MostRowsOfDate = 1.2;

    // Where the labels tell this share of the rows apart, no column of numbers is needed as a further label.
    private const double EnoughToldApart = 0.9;

    // A series may have a few gaps.
    private const double EnoughEvenSteps = 0.8;

    // A code recurs, and a name has one, or two if codes were changed.
    private const int LeastRowsOfCode = 4;
    private const double MostCodesOfName = 1.5;

    private readonly DatedTable dated;

    /// <param name="dated">The table.</param>
    /// <param name="shape">What the user said.</param>
    /// <param name="beside">Columns that the user named for another purpose.</param>
    public SortedColumns(DatedTable dated, TableShape shape, IReadOnlyList<CellColumn> beside)
    {
        this.dated = dated;
        Groupings = new Groupings(Dates);
        By = ColumnsOfBy(shape.By);
        Values = dated.StackedValues is { } stacked ? [stacked] : NumberColumns.Named(Table, shape.Value);
        IsValueGiven = Values.Count > 0;

        var others = Table.Columns.Except([.. dated.Times.Columns, .. Values, .. beside]).Where(IsFilled).ToList();
        var numbers = others.Except(By ?? []).Where(HoldsNumbers).ToList();
        numbers.RemoveAll(NumberColumns.IsDescription);
        var names = others.FindAll(column => !HoldsNumbers(column));
        var codes = CodesAmong(numbers).Union(numbers.Where(column => StandsForName(column, names))).ToList();
        numbers.RemoveAll(codes.Contains);

        var labels = others.FindAll(column => !HoldsNumbers(column) || codes.Contains(column));
        HasRowNames = labels.RemoveAll(Groupings.NamesRows) > 0 || Table.SetAside.Count > 0;
        labels = [.. labels.Union(By ?? [])];
        var unnamedCodes = UnnamedCodesAmong(numbers, labels);
        Labels = [.. Table.Columns.Intersect([.. labels, .. unnamedCodes])];
        if (!IsValueGiven)
        {
            Values = [.. numbers.Except(unnamedCodes)];
        }
    }

    public Groupings Groupings { get; }

    /// <summary>The columns that the shape groups by; null if it does not say.</summary>
    public List<CellColumn>? By { get; }

    /// <summary>The columns that the shape names as values, or else all that may hold values.</summary>
    public List<CellColumn> Values { get; }

    public bool IsValueGiven { get; }

    /// <summary>In the order of the table.</summary>
    public List<CellColumn> Labels { get; }

    /// <summary>Whether a column gives nearly every row a label of its own, such as the id of a case.</summary>
    public bool HasRowNames { get; }

    public RowGroups Dates => dated.Times.Event.Groups;

    public bool DatesRepeat => Table.RowCount > MostRowsOfDate * Dates.Count;

    private CellTable Table => dated.Table;

    /// <summary>Whether the dates follow each other as those of a series do.</summary>
    public bool AreDatesEven()
    {
        var days = dated.Times.Event.DistinctDays();
        var steps = RowTimes.StepsBetween(days);
        var least = steps.DefaultIfEmpty().Min();
        var isEven =
            steps.Count(step => step <= least + (least / RowTimes.DaysInWeek)) >= EnoughEvenSteps * steps.Count;
        return isEven || Spacing.OfCases(days) == Period.Month;
    }

    private static bool IsFilled(CellColumn column) => column.FilledRows > 0;

    /// <summary>A column that is named as a count holds numbers, however many of its cells are mistyped.</summary>
    private static bool HoldsNumbers(CellColumn column) =>
        column.IsNumeric
        || (NameHints.Count.Covers(column.Name) && 2 * column.CountRows(cell => cell.HasNumber) >= column.FilledRows);

    private List<CellColumn>? ColumnsOfBy(IReadOnlyList<string> typed)
    {
        if (typed.Count == 0)
        {
            return null;
        }

        if (typed is [TableShape.None] && Table.Find(TableShape.None) is null)
        {
            return [];
        }

        return [.. Table.NamesIn(typed).Select(name => Table.Require(name, "by")).Distinct()];
    }

    private List<CellColumn> CodesAmong(List<CellColumn> numbers)
    {
        var codes = numbers.FindAll(column => NumberColumns.IsLabel(column, DatesRepeat));

        // The only numbers beside evenly spaced dates are the values, even if they go up by one.
        var isOnlySeries = !IsValueGiven && !DatesRepeat && codes.Count == numbers.Count && AreDatesEven();
        return isOnlySeries ? codes.FindAll(column => !NameHints.Count.Covers(column.Name)) : codes;
    }

    /// <summary>Whether each number belongs to one name, and a name has about one, as with codes of places.</summary>
    private bool StandsForName(CellColumn column, List<CellColumn> names)
    {
        if (!DatesRepeat || NameHints.Count.Covers(column.Name) || NameHints.Measure.IsIn(column.Name))
        {
            return false;
        }

        var numbers = Groupings.Of(column);
        var repeatsOften = numbers.Count > 1 && Table.RowCount >= LeastRowsOfCode * numbers.Count;
        return repeatsOften
            && names
                .Select(Groupings.Of)
                .Any(name => numbers.Count <= MostCodesOfName * name.Count && numbers.Determines(name));
    }

    private List<CellColumn> UnnamedCodesAmong(List<CellColumn> numbers, List<CellColumn> labels)
    {
        var mayHaveCodes = numbers.Count + Values.Count > 1 && DatesRepeat;
        if (!mayHaveCodes || Groupings.CountKeys(labels) >= EnoughToldApart * Table.RowCount)
        {
            return [];
        }

        return [.. Groupings.CodesAmong([.. numbers, .. Values], labels).Except(Values)];
    }
}
