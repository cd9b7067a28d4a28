using System.Reflection;
using Flusion.IO.Text;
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
        await using var reader = await ParquetReader.CreateAsync(stream);
        var times = ParquetTimes.UnmarkIn(reader.Metadata);
        var factors = reader.CustomMetadata.TryGetValue("ARROW:schema", out var stored)
            ? ArrowColumns.FactorsIn(stored)
            : [];
        var fields = reader.Schema.Fields.Select(field => RequireFlat(field, path)).ToList();
        ForecastTable.CheckSize(path, reader.RowGroups.Sum(group => Math.Abs(group.RowCount)), fields.Count);

        var columns = new List<TableColumn>();
        foreach (var field in fields)
        {
            var time = times.GetValueOrDefault(field.Name);
            var type = time?.Type ?? TypeOf(field);
            var isText = type == StoredType.Text;
            var column = columnFor(field.Name, isText && factors.Contains(field.Name) ? StoredType.Factor : type);
            void Add(object? cell) => column.Add(StoredCell.TextOf(time is null ? cell : time.ValueOf(cell)));

            for (var index = 0; index < reader.RowGroupCount; index++)
            {
                using var group = reader.OpenRowGroupReader(index);
                await (isText ? AddTextsAsync(group, field, column) : AddAnyAsync(group, field, Add));
            }

            columns.Add(column);
        }

        return columns;
    }

    private static DataField RequireFlat(Field field, string path)
    {
        if (field is not DataField { IsArray: false } flat)
        {
            var nested = new Message("nested-column", ("column", CellText.Shown(field.Name)));
            throw new InputException(nested.At(new SourceLine(path)));
        }

        return flat;
    }

    private static StoredType TypeOf(DataField field) =>
        field.ClrType switch
        {
            var type when type == typeof(string) || type == typeof(ReadOnlyMemory<char>) => StoredType.Text,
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
    private static Task AddAnyAsync(ParquetRowGroupReader group, DataField field, Action<object?> add) =>
        (Task)
            typeof(ParquetColumns)
                .GetMethod(nameof(AddValuesAsync), BindingFlags.NonPublic | BindingFlags.Static)!
                .MakeGenericMethod(field.ClrType)
                .Invoke(null, [group, field, add])!;

    private static async Task AddValuesAsync<T>(ParquetRowGroupReader group, DataField field, Action<object?> add)
        where T : struct
    {
        if (field.IsNullable)
        {
            var cells = new T?[group.RowCount];
            await group.ReadAsync<T>(field, cells.AsMemory());
            Array.ForEach(cells, cell => add(cell));
        }
        else
        {
            var cells = new T[group.RowCount];
            await group.ReadAsync<T>(field, cells.AsMemory());
            Array.ForEach(cells, cell => add(cell));
        }
    }
}
