using System.Globalization;
using System.Text;
using System.Text.Json;
using CsvHelper;
using Flusion.IO.Text;

namespace Flusion.IO.Output;

/// <summary>Writes result tables as CSV or JSON, at full precision and the same in every culture.</summary>
internal static class TableWriter
{
    public static void WriteCsv(string path, ResultTable table) =>
        AtomicFile.WriteText(path, writer => WriteCsv(writer, table));

    public static void WriteCsv(TextWriter writer, ResultTable table)
    {
        using var csv = CsvWriter.Create(writer, new CsvWriterOptions { NewLine = "\n" }, leaveOpen: true);
        foreach (var row in table.Rows.Prepend(table.Columns))
        {
            foreach (var cell in row)
            {
                csv.WriteField(IsNumber(cell) ? TextOf(cell) : FormulaGuard.Add(TextOf(cell)));
            }

            csv.EndRecord();
        }
    }

    /// <summary>An array with an object for each row. JSON has no infinity, so that is written as text.</summary>
    public static void WriteJson(TextWriter writer, ResultTable table)
    {
        using var buffer = new MemoryStream();
        using (var json = new Utf8JsonWriter(buffer, new JsonWriterOptions { Indented = true, NewLine = "\n" }))
        {
            json.WriteStartArray();
            foreach (var row in table.Rows)
            {
                json.WriteStartObject();
                foreach (var (column, cell) in table.Columns.Zip(row))
                {
                    json.WritePropertyName(column);
                    WriteJsonCell(json, cell);
                }

                json.WriteEndObject();
            }

            json.WriteEndArray();
        }

        writer.Write(Encoding.UTF8.GetString(buffer.ToArray()));
        writer.Write('\n');
    }

    public static string TextOf(object? cell) =>
        cell switch
        {
            null or double.NaN or float.NaN => "",
            double.PositiveInfinity => "Inf",
            double.NegativeInfinity => "-Inf",
            double number => number.Text(),
            bool flag => flag ? "true" : "false",
            DateOnly date => date.Iso(),
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
        };

    public static bool IsNumber(object? cell) => cell is int or long or float or double or decimal;

    private static void WriteJsonCell(Utf8JsonWriter json, object? cell)
    {
        if (cell is null or double.NaN or float.NaN)
        {
            json.WriteNullValue();
        }
        else if (
            cell is bool
            || (IsNumber(cell) && double.IsFinite(Convert.ToDouble(cell, CultureInfo.InvariantCulture)))
        )
        {
            json.WriteRawValue(TextOf(cell));
        }
        else
        {
            json.WriteStringValue(TextOf(cell));
        }
    }
}
