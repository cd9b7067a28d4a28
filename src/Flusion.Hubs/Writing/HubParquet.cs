using System.Globalization;
using Flusion.Hubs.Rules;
using Parquet;
using Parquet.Schema;

namespace Flusion.Hubs;

/// <summary>Parquet with the column types that a hub declares.</summary>
internal static class HubParquet
{
    // The library has only an asynchronous interface, and nothing here needs the calling thread's context.
    public static void Write(Stream stream, IReadOnlyList<HubColumn> columns, IReadOnlyList<string?[]> rows) =>
        Task.Run(() => WriteAsync(stream, columns, rows)).GetAwaiter().GetResult();

    private static async Task WriteAsync(Stream stream, IReadOnlyList<HubColumn> columns, IReadOnlyList<string?[]> rows)
    {
        var schema = new ParquetSchema(columns.Select(FieldOf));
        await using var writer = await ParquetWriter.CreateAsync(schema, stream);
        using var group = writer.CreateRowGroup();
        foreach (var (index, column) in columns.Index())
        {
            var field = schema.DataFields[index];
            var cells = rows.Select(row => row[index]).ToArray();
            await (
                column.Type switch
                {
                    ColumnType.Integer => group.WriteAsync(field, Parse<int>(column, cells)),
                    ColumnType.Double => group.WriteAsync(field, Parse<double>(column, cells)),
                    ColumnType.Date => group.WriteAsync(field, Parse<DateTime>(column, cells)),
                    ColumnType.Logical => group.WriteAsync(field, Parse<bool>(column, cells)),
                    _ => group.WriteAsync(field, cells!),
                }
            );
        }
    }

    private static Field FieldOf(HubColumn column) =>
        column.Type switch
        {
            ColumnType.Integer => new DataField<int?>(column.Name),
            ColumnType.Double => new DataField<double?>(column.Name),
            ColumnType.Date => new DateTimeDataField(column.Name, DateTimeFormat.Date, isNullable: true),
            ColumnType.Logical => new DataField<bool?>(column.Name),
            _ => new DataField<string>(column.Name, nullable: true),
        };

    private static ReadOnlyMemory<T?> Parse<T>(HubColumn column, string?[] cells)
        where T : struct, IParsable<T>
    {
        var values = new T?[cells.Length];
        foreach (var (row, cell) in cells.Index())
        {
            if (T.TryParse(cell, CultureInfo.InvariantCulture, out var value))
            {
                values[row] = value;
            }
            else if (cell is not null)
            {
                throw new InputException(
                    $"\"{cell}\" does not fit the column \"{column.Name}\", "
                        + $"which the hub stores as {column.Type.Name()}.",
                    "Check that the forecasts are meant for this hub, or write CSV."
                );
            }
        }

        return values;
    }
}
