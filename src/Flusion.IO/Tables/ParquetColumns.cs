using System.Reflection;
using Parquet;
using Parquet.Schema;

namespace Flusion.IO.Tables;

/// <summary>Reads the columns of a Parquet file.</summary>
internal static class ParquetColumns
{
    // The library has only an asynchronous interface, and nothing here needs the calling thread's context.
    public static IReadOnlyList<TableColumn> Read(
        Stream stream,
        string path,
        Func<string, StoredType?, TableColumn> columnFor
    ) => Task.Run(() => ReadAsync(stream, path, columnFor)).GetAwaiter().GetResult();

    private static async Task<IReadOnlyList<TableColumn>> ReadAsync(
        Stream stream,
        string path,
        Func<string, StoredType?, TableColumn> columnFor
    )
    {
        await using var reader = await ParquetReader.CreateAsync(
            stream,
            new ParquetOptions { UseDateOnlyTypeForDates = true }
        );
        var fields = reader
            .Schema.Fields.Select(field =>
                field is DataField { IsArray: false } flat
                    ? flat
                    : throw new InputException(
                        new SourceLine(path),
                        $"the column \"{field.Name}\" holds lists or records.",
                        "A forecast file has one plain value in each cell."
                    )
            )
            .ToList();
        var columns = fields.ConvertAll(field => columnFor(field.Name, TypeOf(field)));
        ForecastTable.CheckSize(path, reader.RowGroups.Sum(group => Math.Abs(group.RowCount)), columns.Count);
        foreach (var (field, column) in fields.Zip(columns))
        {
            for (var index = 0; index < reader.RowGroupCount; index++)
            {
                using var group = reader.OpenRowGroupReader(index);
                await (
                    column.Type == StoredType.Text
                        ? AddTextsAsync(group, field, column)
                        : AddAnyAsync(group, field, column)
                );
            }
        }

        return columns;
    }

    private static StoredType TypeOf(DataField field) =>
        field.ClrType switch
        {
            var type when type == typeof(string) || type == typeof(ReadOnlyMemory<char>) => StoredType.Text,
            var type
                when type == typeof(DateOnly) || field is DateTimeDataField { DateTimeFormat: DateTimeFormat.Date } =>
                StoredType.Date,
            var type => Type.GetTypeCode(type) switch
            {
                TypeCode.Boolean => StoredType.Boolean,
                TypeCode.DateTime => StoredType.Timestamp,
                TypeCode.Single or TypeCode.Double => StoredType.Double,
                >= TypeCode.SByte and <= TypeCode.UInt64 => StoredType.Integer,
                _ => StoredType.Other,
            },
        };

    private static async Task AddTextsAsync(ParquetRowGroupReader group, DataField field, TableColumn column)
    {
        var cells = new string?[group.RowCount];
        await group.ReadAsync(field, cells.AsMemory());
        Array.ForEach(cells, column.Add);
    }

    // The library reads each type through a generic method, and the type is known only now.
    private static Task AddAnyAsync(ParquetRowGroupReader group, DataField field, TableColumn column) =>
        (Task)
            typeof(ParquetColumns)
                .GetMethod(nameof(AddValuesAsync), BindingFlags.NonPublic | BindingFlags.Static)!
                .MakeGenericMethod(field.ClrType)
                .Invoke(null, [group, field, column])!;

    private static async Task AddValuesAsync<T>(ParquetRowGroupReader group, DataField field, TableColumn column)
        where T : struct
    {
        if (field.IsNullable)
        {
            var cells = new T?[group.RowCount];
            await group.ReadAsync<T>(field, cells.AsMemory());
            Array.ForEach(cells, cell => column.Add(StoredCell.TextOf(cell)));
        }
        else
        {
            var cells = new T[group.RowCount];
            await group.ReadAsync<T>(field, cells.AsMemory());
            Array.ForEach(cells, cell => column.Add(StoredCell.TextOf(cell)));
        }
    }
}
