using System.Globalization;
using System.Text.Json;

namespace Flusion.Reports;

internal enum CellType
{
    Number,
    Date,
    Text,
}

/// <summary>A result table as the page gets it: read once, and with a type for each column.</summary>
/// <param name="table">The results.</param>
/// <param name="words">Writes the cells that are messages; English if left out.</param>
internal sealed class PageTable(ResultTable table, MessageWriter? words = null)
{
    // Below this, packing saves too little to be worth hiding the numbers from a reader of the page's source.
    private const int MostPlainCells = 20_000;

    private readonly List<string> columns = [.. table.Columns];

    public IReadOnlyList<IReadOnlyList<object?>> Rows { get; } = [.. table.Rows];

    public static string TextOf(object? cell) =>
        cell is DateOnly date ? date.Iso() : Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "";

    public int IndexOf(string column) => columns.IndexOf(column);

    public CellType TypeOf(string column)
    {
        var index = IndexOf(column);
        var cells = Rows.Select(row => row[index]).Where(cell => cell is not null);
        return cells.All(cell => cell is int or long or float or double or decimal) ? CellType.Number
            : cells.All(cell => cell is DateOnly) ? CellType.Date
            : CellType.Text;
    }

    /// <summary>Fails on a misspelt column here, since in a browser it would only leave a chart blank.</summary>
    public void Require(PageText viewTitle, IEnumerable<string?> names)
    {
        if (names.OfType<string>().FirstOrDefault(name => IndexOf(name) < 0) is { } missing)
        {
            throw new InvalidOperationException(
                $"The view \"{viewTitle}\" uses the column \"{missing}\", but has {Wording.List(columns)}."
            );
        }
    }

    public void Write(Utf8JsonWriter json, string name)
    {
        var types = columns.ConvertAll(TypeOf);
        json.WriteStartObject(name);
        json.WriteStrings("columns", columns);
        json.WriteStrings("types", types.Select(type => type.ToString().ToLowerInvariant()));
        json.WritePropertyName("rows");
        if ((long)Rows.Count * columns.Count > MostPlainCells)
        {
            json.WritePackedValue(packed => WriteRows(packed, types));
        }
        else
        {
            WriteRows(json, types);
        }

        json.WriteEndObject();
    }

    private void WriteRows(Utf8JsonWriter json, List<CellType> types)
    {
        json.WriteStartArray();
        foreach (var row in Rows)
        {
            json.WriteStartArray();
            for (var i = 0; i < types.Count; i++)
            {
                if (row[i] is null or double.NaN)
                {
                    json.WriteNullValue();
                }
                else if (types[i] == CellType.Number)
                {
                    json.WriteRoundedValue(Convert.ToDouble(row[i], CultureInfo.InvariantCulture));
                }
                else
                {
                    json.WriteStringValue(
                        row[i] is Message text && words is not null ? words.Statement(text) : TextOf(row[i])
                    );
                }
            }

            json.WriteEndArray();
        }

        json.WriteEndArray();
    }
}
