using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>Works out what a table's rows are, and which columns hold its values and its groups.</summary>
internal sealed class RoleFinder
{
    private readonly CellTable table;
    private readonly DatedTable dated;
    private readonly TableShape shape;
    private readonly Groupings groupings;
    private readonly List<CellColumn>? by;
    private readonly List<CellColumn> values;
    private readonly List<CellColumn> labels;
    private readonly bool isValueGiven;
    private readonly bool hasRowNames;

    public RoleFinder(DatedTable dated, TableShape shape)
    {
        this.dated = dated;
        this.shape = shape;
        table = dated.Table;
        groupings = new Groupings(Dates);
        by = ColumnsOfBy();
        values = dated.StackedValues is { } stacked ? [stacked] : NumberColumns.Named(table, shape.Value);
        isValueGiven = values.Count > 0;

        var others = table
            .Columns.Except(dated.Times.Columns)
            .Except(values)
            .Where(column => column.FilledRows > 0)
            .ToList();
        var numbers = others
            .Where(HoldsNumbers)
            .Except(by ?? [])
            .Where(column => !NumberColumns.IsDescription(column))
            .ToList();
        var codes = CodesAmong(numbers);
        var allLabels = others.FindAll(column => !HoldsNumbers(column) || codes.Contains(column));
        hasRowNames = allLabels.Exists(groupings.NamesRows);
        labels = [.. allLabels.Where(label => !groupings.NamesRows(label)).Union(by ?? [])];
        numbers.RemoveAll(codes.Contains);
        FindUnnamedCodes(numbers);
        if (!isValueGiven)
        {
            values = numbers;
        }
    }

    private RowGroups Dates => dated.Times.Event.Groups;

    private bool DatesRepeat => table.RowCount > 1.2 * Dates.Count;

    private bool HasLaterDates => dated.Times.Later.Count > 0;

    public ColumnRoles Find()
    {
        var meaning = shape.Rows ?? MeaningOfRows();
        var inOrder = table.Columns.Where(labels.Contains).ToList();
        if (meaning == RowMeaning.Cases)
        {
            return new ColumnRoles(meaning, CasesPerRow(), inOrder, by ?? [], by ?? []) { Known = KnownDates() };
        }

        var keys = KeysAmong(inOrder);
        var known = meaning == RowMeaning.Versions ? KnownDates() : null;
        if (meaning == RowMeaning.Versions && known is null)
        {
            throw new InputException(
                table.Where,
                "no column says when each version was published.",
                "Name it with --report-date."
            );
        }

        return new ColumnRoles(meaning, ValuesOf(keys), inOrder, keys, by ?? keys) { Known = known };
    }

    /// <summary>A column that is named as a count holds numbers, however many of its cells are mistyped.</summary>
    private static bool HoldsNumbers(CellColumn column) =>
        column.IsNumeric
        || (NameHints.Count.Covers(column.Name) && 2 * column.CountRows(cell => cell.HasNumber) >= column.FilledRows);

    private List<CellColumn>? ColumnsOfBy()
    {
        if (shape.By.Count == 0)
        {
            return null;
        }

        if (shape.By is [TableShape.None] && table.Find(TableShape.None) is null)
        {
            return [];
        }

        var names = shape.By.SelectMany(name =>
            table.Find(name) is null ? name.Split(',', StringSplitOptions.TrimEntries) : [name]
        );
        return [.. names.Select(name => table.Require(name, "--by")).Distinct()];
    }

    private List<CellColumn> CodesAmong(List<CellColumn> numbers)
    {
        var codes = numbers.FindAll(column => NumberColumns.IsLabel(column, DatesRepeat));

        // The only numbers beside dates that do not repeat are the values, even if they go up by one.
        var isOnlySeries = !isValueGiven && !DatesRepeat && codes.Count == numbers.Count;
        return isOnlySeries ? codes.FindAll(column => !NameHints.Count.Covers(column.Name)) : codes;
    }

    private void FindUnnamedCodes(List<CellColumn> numbers)
    {
        if (numbers.Count + values.Count > 1 && DatesRepeat && groupings.CountKeys(labels) < 0.9 * table.RowCount)
        {
            var codes = groupings.CodesAmong([.. numbers, .. values], labels).Except(values).ToList();
            labels.AddRange(codes);
            numbers.RemoveAll(codes.Contains);
        }
    }

    private RowMeaning MeaningOfRows()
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

        var series = groupings.Of(labels);
        var keys = series.And(Dates);
        var repeats = keys.Count < 0.95 * table.RowCount;
        if (values is [var only] && ShareOfOnes(only) >= (repeats ? 0.8 : 1) && (DatesRepeat || table.RowCount >= 8))
        {
            return RowMeaning.Cases;
        }

        // Tallies by many labels at once are a list of cases in which equal rows have been merged.
        var isNearlyEmpty = labels.Count >= 3 && table.RowCount < 0.05 * series.Count * Dates.Count;
        if (values is [var tally] && isNearlyEmpty && ShareOfOnes(tally) >= 0.6)
        {
            return RowMeaning.Cases;
        }

        var hasCounts = isValueGiven || values.Exists(IsCount);
        if (repeats && HasLaterDates && (hasCounts || NameHints.Version.IsIn(dated.Times.Later[0].Name)))
        {
            return AreVersions(keys) ? RowMeaning.Versions : RowMeaning.Cases;
        }

        // Chance gives each case of a line list a series of its own, where a table of counts has long series.
        var isSparse = series.Count > 5 && table.RowCount < Math.Min(3, 0.3 * Dates.Count) * series.Count;
        if (hasCounts || !(repeats || isSparse))
        {
            return RowMeaning.Periods;
        }

        if (hasRowNames || HasLaterDates)
        {
            return RowMeaning.Cases;
        }

        if (isSparse)
        {
            throw new InputException(
                table.Where,
                $"each row may be a case, or hold a value in {CellTable.Describe(values)}.",
                $"Pass --rows cases to count the rows, or --value {CellText.Shown(values[0].FullName)}."
            );
        }

        return RowMeaning.Periods;
    }

    /// <summary>One row for each date and label, without any number, is more likely a table that lacks its values.</summary>
    private void RefuseLackOfValues()
    {
        var series = groupings.Of(labels);
        var isFull = series.And(Dates).Count == table.RowCount && table.RowCount >= 0.9 * series.Count * Dates.Count;
        var days = dated.Times.Event.Days;
        var isEvenlySpaced = Dates.Count > 1 && (days.Max() - days.Min()) % (Dates.Count - 1) == 0;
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

    private static bool IsUnreadableCount(CellColumn column) =>
        CellText.Key(column.Name) is "value" or "cases" or "count";

    private static double ShareOfOnes(CellColumn column) =>
        column.CountRows(cell => cell.Number == 1) / (double)Math.Max(1, column.FilledRows);

    private static bool IsNotZero(Cell cell) => cell.Number != 0;

    private static bool IsCount(CellColumn column) => NameHints.Count.Covers(column.Name);

    /// <summary>Versions of one value are alike and seldom fall, where cases reported day by day tail off.</summary>
    private bool AreVersions(RowGroups keys)
    {
        var published = dated.Times.Later[0];
        if (NameHints.Version.IsIn(published.Name) || !values[0].IsWhole)
        {
            return true;
        }

        var rows = Enumerable.Range(0, table.RowCount).OrderBy(row => (keys.Of[row], published.Days[row])).ToList();
        var pairs = rows.Zip(rows.Skip(1))
            .Where(pair => keys.Of[pair.First] == keys.Of[pair.Second] && values[0][pair.First].Number >= 5)
            .ToList();
        var steady = pairs.Count(pair => values[0][pair.Second].Number >= 0.9 * values[0][pair.First].Number);
        return pairs.Count >= 10 && steady >= 0.9 * pairs.Count;
    }

    private List<CellColumn> CasesPerRow()
    {
        var isTally = values is [var only] && !hasRowNames && ShareOfOnes(only) >= 0.6 && only.Cells.All(IsNotZero);
        var counts = isValueGiven || isTally ? values : values.FindAll(IsCount);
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

    private RowTimes? KnownDates()
    {
        var later = dated.Times.Later;
        if (later.Count > 1)
        {
            throw new InputException(
                table.Where,
                $"a row may have become known on {CellTable.Describe(later.Select(times => times.Column))}.",
                $"Choose one, as in --report-date {CellText.Shown(later[0].Name)}, or pass --report-date none."
            );
        }

        if (later is [{ Ambiguity: { } ambiguity }])
        {
            throw ambiguity;
        }

        return later.Count == 0 ? null : later[0];
    }

    private List<CellColumn> KeysAmong(List<CellColumn> inOrder)
    {
        var keys = groupings.Fewest(inOrder);
        if (by is not null)
        {
            var chosen = groupings.Of(by);
            return [.. by, .. keys.Where(key => !chosen.Determines(groupings.Of(key)))];
        }

        // The one place of a table still names its series.
        var constant = inOrder.FindAll(label => groupings.Of(label).Count == 1 && !label.IsNumeric);
        var name = constant.Find(label => NameHints.Place.IsIn(label.Name) && !NameHints.Identifier.IsIn(label.Name));
        name ??= constant.Count == 1 ? constant[0] : null;
        return keys.Count == 0 && name is not null && ValuesOf(keys).Count == 1 ? [name] : keys;
    }

    private List<CellColumn> ValuesOf(List<CellColumn> keys)
    {
        if (values.Count == 0)
        {
            throw new InputException(
                table.Where,
                $"none of the columns {CellTable.Describe(table.Columns)} holds values.",
                "Name the column with --value."
            );
        }

        if (isValueGiven || values.Count == 1)
        {
            return values;
        }

        var series = groupings.Of(keys);
        var varying = values.FindAll(column => !Describes(column, series));
        varying = varying.Count > 0 ? varying : values;

        // Beside a column of places, further columns of numbers are seldom more places.
        var areSeries =
            series.Count > 1 ? NumberColumns.AreGroupsOfPeople(varying) : NumberColumns.AreOneQuantity(varying);
        if (varying.Count == 1 || shape.Value is [TableShape.All] || areSeries)
        {
            return varying;
        }

        var plain = varying.FindAll(column => NameHints.Value.IsExactly(column.FullName));
        if (plain.Count != 1)
        {
            throw NumberColumns.SeveralQuantities(table, varying);
        }

        return plain;
    }

    /// <summary>Whether a column's numbers only follow the series, as a population does, or the date.</summary>
    private bool Describes(CellColumn column, RowGroups series)
    {
        var isSmall = column.Cells.All(cell =>
            !cell.HasNumber || cell.Number is 0 or 1 || cell.Kind == CellKind.SmallCount
        );
        if (isSmall || table.RowCount < 4 * series.Count)
        {
            return false;
        }

        var numbers = groupings.Of(column);
        return series.Determines(numbers)
            || (table.RowCount >= 2 * Dates.Count && series.Count > 1 && Dates.Determines(numbers));
    }
}
