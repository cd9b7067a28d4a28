using Apache.Arrow;
using Apache.Arrow.Compression;
using Apache.Arrow.Ipc;
using Apache.Arrow.Types;

namespace Flusion.IO.Tables;

/// <summary>Reads the columns of an Arrow (Feather) file.</summary>
internal static class ArrowColumns
{
    public static IReadOnlyList<TableColumn> Read(
        Stream stream,
        string path,
        Func<string, StoredType?, TableColumn> columnFor
    )
    {
        using var reader = new ArrowFileReader(stream, new CompressionCodecFactory());
        var columns = reader.Schema.FieldsList.Select(field => columnFor(field.Name, TypeOf(field.DataType))).ToList();
        var rows = 0L;
        while (reader.ReadNextRecordBatch() is { } batch)
        {
            using (batch)
            {
                ForecastTable.CheckSize(path, rows += batch.Length, columns.Count);
                foreach (var (column, cells) in columns.Zip(batch.Arrays))
                {
                    for (var row = 0; row < batch.Length; row++)
                    {
                        column.Add(StoredCell.TextOf(CellOf(cells, row)));
                    }
                }
            }
        }

        return columns;
    }

    /// <summary>The dictionary columns of the schema that Arrow's libraries store within a Parquet file.</summary>
    /// <param name="storedSchema">A schema message in Base64.</param>
    public static HashSet<string> FactorsIn(string storedSchema)
    {
        try
        {
            using var reader = new ArrowStreamReader(Convert.FromBase64String(storedSchema));
            return
            [
                .. reader
                    .Schema.FieldsList.Where(field => field.DataType is DictionaryType)
                    .Select(field => field.Name),
            ];
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // The Parquet file is readable without it, and the library reports damage with any exception.
            return [];
        }
    }

    private static StoredType TypeOf(IArrowType type) =>
        type switch
        {
            StringType or LargeStringType or StringViewType => StoredType.Text,
            DictionaryType => StoredType.Factor,
            IntegerType => StoredType.Integer,
            FloatingPointType => StoredType.Double,
            BooleanType => StoredType.Boolean,
            DateType => StoredType.Date,
            TimestampType => StoredType.Timestamp,
            _ => StoredType.Other,
        };

    private static object? CellOf(IArrowArray cells, int row) =>
        cells switch
        {
            _ when cells is NullArray || cells.IsNull(row) => null,
            DictionaryArray factor => CellOf(factor.Dictionary, Convert.ToInt32(CellOf(factor.Indices, row), null)),
            StringArray texts => texts.GetString(row),
            LargeStringArray texts => texts.GetString(row),
            StringViewArray texts => texts.GetString(row),
            Date32Array dates => dates.GetDateOnly(row),
            Date64Array dates => dates.GetDateOnly(row),
            TimestampArray moments => moments.GetTimestamp(row),
            BooleanArray flags => flags.GetValue(row),
            Decimal128Array numbers => numbers.GetValue(row),
            DoubleArray numbers => numbers.GetValue(row),
            FloatArray numbers => numbers.GetValue(row),
            Int8Array numbers => numbers.GetValue(row),
            Int16Array numbers => numbers.GetValue(row),
            Int32Array numbers => numbers.GetValue(row),
            Int64Array numbers => numbers.GetValue(row),
            UInt8Array numbers => numbers.GetValue(row),
            UInt16Array numbers => numbers.GetValue(row),
            UInt32Array numbers => numbers.GetValue(row),
            UInt64Array numbers => numbers.GetValue(row),
            _ => throw new NotSupportedException($"cells of type {cells.Data.DataType.Name} are not plain values"),
        };
}
