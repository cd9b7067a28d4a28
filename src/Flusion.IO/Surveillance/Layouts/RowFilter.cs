using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>Picks a signal's rows from a table that holds several targets.</summary>
internal static class RowFilter
{
    /// <summary>Tells whether the table's current row belongs to the signal.</summary>
    public static Func<bool> Of(SourceTable table)
    {
        var column = table.Header.Find("target");
        if (column < 0)
        {
            return () => true;
        }

        var isWanted = table.Options.Target is { } wanted
            ? table.Rows.Memo(column, target => CellText.Key(target) == CellText.Key(wanted))
            : OnlyTarget(table.Rows, column);
        return () => isWanted.Value;
    }

    private static ColumnMemo<bool> OnlyTarget(TableReader rows, int column)
    {
        string? first = null;
        return rows.Memo(column, target =>
        {
            first ??= target;
            if (CellText.Key(target) != CellText.Key(first))
            {
                throw rows.Fault(
                    column,
                    $"is a second target, after {CellText.Shown(first)}.",
                    "Choose one with the signal's key \"target\" in the configuration."
                );
            }

            return true;
        });
    }
}
