using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>Settles which columns of a table hold its values, its groups and its dates of report.</summary>
internal sealed class RoleFinder(DatedTable dated, SortedColumns columns, TableShape shape)
{
    private const int FewestDatesOfFlag = 8;

    private readonly CellTable table = dated.Table;
    private readonly List<CellColumn> values = columns.Values;

    public ColumnRoles Find()
    {
        var recognition = new RowRecognition(dated, columns);
        var meaning = shape.Rows ?? recognition.Find();
        var by = columns.By;
        if (meaning == RowMeaning.Cases)
        {
            return new ColumnRoles(meaning, recognition.CasesPerRow(), columns.Labels, by ?? [], by ?? [])
            {
                Known = KnownDates(),
            };
        }

        var keys = Keys();
        var known = meaning == RowMeaning.Versions ? KnownDates() : null;
        if (meaning == RowMeaning.Versions && known is null)
        {
            throw new InputException(
                table.Where,
                "no column says when each version was published.",
                "Name it with --report-date."
            );
        }

        return new ColumnRoles(meaning, ValuesOf(keys), columns.Labels, keys, by ?? keys) { Known = known };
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

    private List<CellColumn> Keys()
    {
        var keys = columns.Groupings.Fewest(columns.Labels);
        if (columns.By is { } by)
        {
            var chosen = columns.Groupings.Of(by);
            return [.. by, .. keys.Where(key => !chosen.Determines(columns.Groupings.Of(key)))];
        }

        // The one place of a table still names its series.
        var constant = columns.Labels.FindAll(label => columns.Groupings.Of(label).Count == 1 && !label.IsNumeric);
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

        if (columns.IsValueGiven || values.Count == 1)
        {
            return values;
        }

        var series = columns.Groupings.Of(keys);
        var varying = values.FindAll(column => !Describes(column, series));
        varying = varying.Count > 0 ? varying : values;

        // Beside a column of places, further columns of numbers are seldom more places.
        var areSeries =
            series.Count > 1 ? NumberColumns.AreGroupsOfPeople(varying) : NumberColumns.AreOneQuantity(varying);
        if (varying.Count == 1 || shape.Value is [TableShape.All] || areSeries)
        {
            return varying;
        }

        // Among several quantities, one that never changes is a flag, or nothing to forecast.
        var changing = varying.FindAll(column => columns.Groupings.Of(column).Count > 1);
        if (changing.Count == 1 && columns.Dates.Count >= FewestDatesOfFlag)
        {
            return changing;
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

        var numbers = columns.Groupings.Of(column);
        return series.Determines(numbers)
            || (table.RowCount >= 2 * columns.Dates.Count && series.Count > 1 && columns.Dates.Determines(numbers));
    }
}
