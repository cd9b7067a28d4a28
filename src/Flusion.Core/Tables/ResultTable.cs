namespace Flusion.Core;

/// <summary>
/// Results on their way to a screen, a CSV or JSON file, or the report. A cell is text, a number, a boolean, a date or
/// anything with a fitting <c>ToString</c>; null and NaN mean that it does not apply.
/// </summary>
internal sealed record ResultTable(IReadOnlyList<string> Columns, IEnumerable<IReadOnlyList<object?>> Rows)
{
    public static ResultTable Of<T>(
        IEnumerable<T> items,
        params IReadOnlyList<(string Name, Func<T, object?> Cell)> columns
    ) =>
        new(
            [.. columns.Select(column => column.Name)],
            items.Select(item => columns.Select(column => column.Cell(item)).ToArray())
        );
}
