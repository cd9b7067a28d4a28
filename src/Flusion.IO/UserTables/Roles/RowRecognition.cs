using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>Works out whether a table's rows are periods of series, cases, or published versions.</summary>
internal sealed class RowRecognition(DatedTable dated, SortedColumns columns)
{
    private readonly CellTable table = dated.Table;
    private readonly List<CellColumn> values = columns.Values;

    private bool HasLaterDates => dated.Times.Later.Count > 0;

    public RowMeaning Find()
    {
        if (dated.StackedValues is not null)
        {
            return RowMeaning.Periods;
        }

        if (values.Count == 0)
        {
            RefuseLackOfValues();
            return RowMeaning.Cases;
        }

        var series = columns.Groupings.Of(columns.Labels);
        var keys = series.And(columns.Dates);
        var repeats = keys.Count < 0.95 * table.RowCount;
        var counts = values.Count == 1 || columns.IsValueGiven ? values : values.FindAll(IsCount);
        if (counts is [var only] && AreTallies(only, series, repeats) && (values.Count == 1 || columns.DatesRepeat))
        {
            RefuseUnclearTallies(only);
            return RowMeaning.Cases;
        }

        var hasCounts = columns.IsValueGiven || values.Exists(IsCount);
        if (repeats && HasLaterDates && (hasCounts || NameHints.Version.IsIn(dated.Times.Later[0].Name)))
        {
            return AreVersions(keys) ? RowMeaning.Versions : RowMeaning.Cases;
        }

        // Chance gives each case of a line list a series of its own, where a table of counts has long series.
        var isSparse = series.Count > 5 && table.RowCount < Math.Min(3, 0.3 * columns.Dates.Count) * series.Count;
        if (hasCounts || !(repeats || isSparse))
        {
            return RowMeaning.Periods;
        }

        if (columns.HasRowNames || HasLaterDates)
        {
            return RowMeaning.Cases;
        }

        // Several measures of each patient, such as weight and temperature, differ between the rows of one day.
        var areMeasures = values.Count > 1 && keys.Count < 0.5 * table.RowCount;
        if (isSparse || areMeasures)
        {
            throw CaseOrValue();
        }

        return RowMeaning.Periods;
    }

    /// <summary>The column that says how many cases a row is; none if each is one.</summary>
    public List<CellColumn> CasesPerRow()
    {
        var counts = columns.IsValueGiven ? values : values.FindAll(IsCount);
        if (counts.Count > 1)
        {
            throw new InputException(
                table.Where,
                $"the cases of a row may be counted in {CellTable.Describe(counts)}.",
                $"Choose one, as in --value {CellText.Shown(counts[0].FullName)}."
            );
        }

        return counts;
    }

    private static bool IsUnreadableCount(CellColumn column) =>
        CellText.Key(column.Name) is "value" or "cases" or "count";

    private static double ShareOfOnes(CellColumn column) =>
        column.CountRows(cell => cell.Number == 1) / (double)Math.Max(1, column.FilledRows);

    private static bool IsCount(CellColumn column) => NameHints.Count.Covers(column.Name);

    /// <summary>Whether the rows are cases with the value 1, some of which may have been merged.</summary>
    private bool AreTallies(CellColumn value, RowGroups series, bool repeats)
    {
        var ones = ShareOfOnes(value);
        var isNearlyEmpty = columns.Labels.Count >= 3 && table.RowCount < 0.05 * series.Count * columns.Dates.Count;
        var isLongEnough = columns.DatesRepeat || table.RowCount >= 8;
        return isLongEnough && (ones == 1 || (ones >= 0.8 && repeats) || (ones >= 0.6 && isNearlyEmpty));
    }

    /// <summary>Ones with a few twos, under an unknown name, may be tallies or a code such as 1 for yes.</summary>
    private void RefuseUnclearTallies(CellColumn value)
    {
        var isClear = columns.IsValueGiven || IsCount(value) || ShareOfOnes(value) == 1 || columns.HasRowNames;
        if (!isClear)
        {
            throw CaseOrValue();
        }
    }

    private InputException CaseOrValue() =>
        new(
            table.Where,
            $"each row may be a case, or hold a value in {CellTable.Describe(values)}.",
            $"Pass --rows cases to count the rows, or --value {CellText.Shown(values[0].FullName)}."
        );

    /// <summary>
    /// One row for each date and label, without any number, is more likely a table that lacks its values.
    /// </summary>
    private void RefuseLackOfValues()
    {
        var series = columns.Groupings.Of(columns.Labels);
        var isFull =
            series.And(columns.Dates).Count == table.RowCount
            && table.RowCount >= 0.9 * series.Count * columns.Dates.Count;
        var days = dated.Times.Event.Days.Distinct().Order().ToList();
        var steps = days.Zip(days.Skip(1), (earlier, later) => later - earlier).ToList();
        var isEvenlySpaced = steps.Count > 0 && steps.Max() - steps.Min() <= steps.Min() / 7;
        var textValues = table.Columns.Except(dated.Times.Columns).FirstOrDefault(IsUnreadableCount);
        if (textValues is not null)
        {
            Stacking.RefuseText(table, textValues);
        }

        if (!HasLaterDates && ((isFull && isEvenlySpaced) || textValues is not null))
        {
            throw new InputException(
                table.Where,
                $"none of the columns {CellTable.Describe(table.Columns)} holds values.",
                "Name the column with --value. If each row is one case, pass --rows cases."
            );
        }
    }

    /// <summary>Versions of one value are alike and seldom fall, where cases reported day by day tail off.</summary>
    private bool AreVersions(RowGroups keys)
    {
        var published = dated.Times.Later[0];
        if (NameHints.Version.IsIn(published.Name) || !values[0].IsWhole)
        {
            return true;
        }

        var rows = Enumerable.Range(0, table.RowCount).OrderBy(row => (keys.Of[row], published.Days[row])).ToList();
        var pairs = 0;
        var steady = 0;
        foreach (var (earlier, later) in rows.Zip(rows.Skip(1)))
        {
            var before = values[0][earlier].Number;
            if (keys.Of[earlier] == keys.Of[later] && before >= 5)
            {
                pairs++;
                steady += values[0][later].Number >= 0.9 * before ? 1 : 0;
            }
        }

        return pairs >= 10 && steady >= 0.9 * pairs;
    }
}
