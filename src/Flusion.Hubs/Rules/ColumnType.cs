using System.Globalization;

namespace Flusion.Hubs.Rules;

/// <summary>The type that a hub gives a column. In lower case, these are the hubverse's names.</summary>
internal enum ColumnType
{
    Character,
    Double,
    Integer,
    Logical,
    Date,
}

internal static class ColumnTypes
{
    public static string Name(this ColumnType type) => type.ToString().ToLowerInvariant();

    /// <summary>The simplest type that holds values of all these types; text if there are none.</summary>
    public static ColumnType Holding(IEnumerable<ColumnType> types) =>
        types.Distinct().Order().ToList() switch
        {
            [var only] => only,
            [ColumnType.Double, ColumnType.Integer] => ColumnType.Double,
            _ => ColumnType.Character,
        };

    /// <summary>Whether a CSV cell can be read as this type.</summary>
    public static bool Holds(this ColumnType type, string cell) =>
        type switch
        {
            ColumnType.Double => TryNumber(cell, out _),
            ColumnType.Integer => int.TryParse(cell, NumberStyles.Integer, CultureInfo.InvariantCulture, out _),
            ColumnType.Logical => bool.TryParse(cell, out _) || cell is "0" or "1",
            ColumnType.Date => PlainText.TryDate(cell, out _),
            _ => true,
        };

    /// <summary>Reads a decimal number, NaN, or infinity as R and Python spell it.</summary>
    public static bool TryNumber(string? cell, out double number) =>
        double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out number)
        || (
            cell is "Inf" or "-Inf" or "inf" or "-inf"
            && double.TryParse($"{cell}inity", CultureInfo.InvariantCulture, out number)
        );
}
