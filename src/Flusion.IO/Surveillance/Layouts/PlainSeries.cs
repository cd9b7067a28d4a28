using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>What the rows of a table are about, besides a place and a date.</summary>
internal readonly record struct SeriesLabel(string? Target, OtherTaskIds? OtherIds);

/// <summary>Tells apart the targets of a table. A signal takes the rows of one, and a truth those of all.</summary>
internal sealed class PlainSeries
{
    private readonly SourceTable table;
    private readonly int column;
    private readonly ColumnMemo<string?> targets;
    private readonly ColumnMemo<bool> isWanted;
    private readonly List<(string Name, int Column)> otherIds;
    private readonly Dictionary<string, string> spellings = new(StringComparer.OrdinalIgnoreCase);
    private string? firstTarget;

    public PlainSeries(SourceTable table)
    {
        this.table = table;
        column = table.Header.Find("target");
        targets = table.Rows.Memo(column, FirstSpellingOf);
        isWanted = table.Rows.Memo(column, target => column < 0 || table.Truth is not null || IsSignals(target));
        var names = table.Truth?.OtherIdNames ?? [];
        otherIds = [.. names.Where(name => table.Header.Has(name)).Select(name => (name, table.Header.Find(name)))];
    }

    /// <summary>Whether the current row is to be read.</summary>
    public bool IsWanted => isWanted.Value;

    /// <summary>Empty for a signal, whose rows are all about one thing.</summary>
    public SeriesLabel Current => table.Truth is null ? default : new SeriesLabel(targets.Value, OtherIdsOfRow());

    private string? FirstSpellingOf(string target)
    {
        if (CellText.IsMissing(target))
        {
            return null;
        }

        spellings.TryAdd(target, target);
        return spellings[target];
    }

    private bool IsSignals(string target)
    {
        if (table.Options.Target is { } wanted)
        {
            return CellText.Key(target) == CellText.Key(wanted);
        }

        firstTarget ??= target;
        if (CellText.Key(target) != CellText.Key(firstTarget))
        {
            throw table.Rows.Fault(
                column,
                $"is a second target, after {CellText.Shown(firstTarget)}.",
                "Choose one with the signal's key \"target\" in the configuration."
            );
        }

        return true;
    }

    private OtherTaskIds? OtherIdsOfRow()
    {
        if (otherIds.Count == 0)
        {
            return null;
        }

        var filled = otherIds
            .Select(id => KeyValuePair.Create(id.Name, table.Rows.Text(id.Column)))
            .Where(id => id.Value is not ("" or "NA"))
            .ToList();
        return filled.Count > 0 ? new OtherTaskIds(filled) : null;
    }
}
