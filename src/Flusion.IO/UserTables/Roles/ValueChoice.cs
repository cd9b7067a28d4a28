namespace Flusion.IO.UserTables;

/// <summary>Chooses the values among several columns of numbers: one quantity, or one column for each series.</summary>
internal sealed class ValueChoice(CellTable table, SortedColumns columns, RowGroups series)
{
    // In fewer rows of a series, a count may stay the same by chance.
    private const int FewestRowsOfConstant = 4;
    private const int FewestDatesOfFlag = 8;

    // A question lists no more columns than this as answers.
    private const int MostOffered = 8;

    public List<CellColumn> Find(bool wantsAll, ReadingLog log)
    {
        var varying = columns.Values.FindAll(column => !OnlyDescribes(column));
        varying = varying.Count > 0 ? varying : columns.Values;

        // Beside a column of places, further columns of numbers are seldom more places.
        var areSeries =
            series.Count > 1 ? NumberColumns.AreGroupsOfPeople(varying) : NumberColumns.AreOneQuantity(varying);
        if (varying.Count > 1 && areSeries)
        {
            return columns.Values.FindAll(column => varying.Contains(column) || IsQuietPlace(column, varying));
        }

        return varying.Count == 1 || wantsAll ? varying : [OneOf(varying, log)];
    }

    private CellColumn OneOf(List<CellColumn> quantities, ReadingLog log)
    {
        var readings = new Readings<CellColumn>();
        var likeliestFirst = quantities
            .OrderBy(column => NameHints.Cumulative.IsIn(column.Name))
            .ThenBy(column => !NameHints.Count.Covers(column.Name))
            .ThenBy(column => !NameHints.IsNew(column.Name))
            .ThenBy(column => !column.IsWhole);
        foreach (var column in likeliestFirst)
        {
            readings.Add(column, TableChoices.Value(column));
        }

        // Among several quantities, one that never changes is a flag, or nothing to forecast.
        readings.RuleOut(column => columns.Dates.Count >= FewestDatesOfFlag && columns.Groupings.Of(column).Count == 1);
        readings.Favour(Ground.Name, column => NameHints.Value.IsExactly(column.FullName));
        var verdict = readings.Weigh();
        if (!verdict.IsClear)
        {
            verdict = verdict with { Choices = [.. verdict.Choices.Take(MostOffered), TableChoices.AllValues()] };
            throw verdict.Ask(new Message("which-value", ("columns", CellTable.Shown(quantities))).At(table.Where));
        }

        log.Decisions.Add(verdict.ToRoutine());
        return verdict.Best;
    }

    /// <summary>Whether a column's numbers only follow the series, as a population does, or the date.</summary>
    private bool OnlyDescribes(CellColumn column)
    {
        var isSmall = column.Cells.All(cell =>
            !cell.HasNumber || cell.Number is 0 or 1 || cell.Kind == CellKind.SmallCount
        );
        if ((isSmall && !NameHints.Limit.IsIn(column.Name)) || table.RowCount < FewestRowsOfConstant * series.Count)
        {
            return false;
        }

        var numbers = columns.Groupings.Of(column);
        var datesHaveSeveralSeries = series.Count > 1 && table.RowCount >= 2 * columns.Dates.Count;
        return series.Determines(numbers) || (datesHaveSeveralSeries && columns.Dates.Determines(numbers));
    }

    /// <summary>In a table with a column for each place, one may have the same count throughout.</summary>
    private bool IsQuietPlace(CellColumn column, List<CellColumn> places) =>
        series.Count == 1
        && !NameHints.Limit.IsIn(column.Name)
        && !NameHints.Identifier.IsIn(column.Name)
        && NumberColumns.AreOneQuantity([.. places, column])
        && column.Cells.Max(cell => cell.Number) <= places.Max(place => place.Cells.Max(cell => cell.Number));
}
