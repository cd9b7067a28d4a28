namespace Flusion.Hubs.Validation;

/// <summary>The rows that a check of <c>validations.yml</c> is about.</summary>
/// <param name="Alternatives">
/// A row is selected if it fits any of these, and it fits one if each column named there has one of the cells listed.
/// Without alternatives, every row is selected.
/// </param>
internal sealed record RowFilter(IReadOnlyList<ILookup<string, string>> Alternatives)
{
    /// <param name="cellOf">The row's cell in a column; null if it is missing.</param>
    public bool Selects(Func<string, string?> cellOf) =>
        Alternatives.Count == 0 || Alternatives.Any(alternative => Fits(alternative, cellOf));

    private static bool Fits(ILookup<string, string> alternative, Func<string, string?> cellOf) =>
        alternative.All(column => column.Contains(cellOf(column.Key)));
}
