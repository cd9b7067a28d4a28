using System.Globalization;
using Flusion.Hubs;
using Flusion.IO.Output;
using Flusion.IO.Surveillance;
using Flusion.IO.Tables;
using Flusion.IO.Text;
using Microsoft.Data.Analysis;

namespace Flusion.Pipeline;

/// <summary>
/// Data frames in and out. One that comes in is read as a file would be, so it gets the same checks and messages.
/// </summary>
internal static class FrameConversion
{
    /// <param name="frame">The rows. In messages, row 0 is line 2.</param>
    /// <param name="name">What messages call it.</param>
    public static TableText ToText(DataFrame frame, string name)
    {
        using var text = new MemoryStream();
        WriteCsv(frame, text);
        return new TableText($"the data frame \"{name}\"", text.ToArray());
    }

    public static void WriteCsv(DataFrame frame, Stream stream)
    {
        HubCsv.Write(
            stream,
            [.. frame.Columns.Select(column => column.Name)],
            frame.Rows.Select(row => row.Select(TextOf).ToArray())
        );
    }

    public static string TextOf(object? cell) =>
        TableWriter.TextOf(cell is DateTime time ? DateOnly.FromDateTime(time) : cell);

    public static ForecastTable ToTable(DataFrame frame, string name)
    {
        var text = ToText(frame, name);
        using var reader = new TableReader(text, TablesInMemory.Text, isHeader: null);
        return TextColumns.Read(text.Name, reader);
    }

    public static HubForecasts ToForecasts(DataFrame frame, string name)
    {
        var table = ToTable(frame, name);
        var layout = HubLayout.Of(table);
        var models = new ForecastAssembler(table, layout.RowsOf(table, configuration: null)).Assemble(
            "model",
            (_, _, _) => true
        );
        var places = new PlaceSpellings(
            layout.Geography,
            models.SelectMany(model => model.Forecasts).Select(forecast => forecast.Task.Location)
        );
        if (models.Count == 0)
        {
            throw new InputException($"There is no forecast in {table.Path}.", "Give at least one.");
        }

        return new HubForecasts(
            layout,
            [.. models.Select(model => model with { Forecasts = [.. model.Forecasts.Select(places.Respell)] })],
            places
        );
    }

    /// <summary>A hub's columns, after <c>model_id</c>.</summary>
    public static DataFrame ToFrame(IEnumerable<ModelForecasts> models)
    {
        var rows = (
            from model in models
            from forecast in Forecast.InOrder([.. model.Forecasts])
            from index in Enumerable.Range(0, forecast.Prediction.Values.Length)
            select (model.ModelId, Forecast: forecast, Index: index)
        ).ToList();
        var columns = HubColumn
            .For(rows.Select(row => row.Forecast))
            .Select(
                DataFrameColumn (column) =>
                    column.Role switch
                    {
                        ColumnRole.ReferenceDate => new DateTimeDataFrameColumn(
                            column.Name,
                            rows.Select(row => Midnight(row.Forecast.Task.ReferenceDate))
                        ),
                        ColumnRole.TargetEndDate => new DateTimeDataFrameColumn(
                            column.Name,
                            rows.Select(row => Midnight(row.Forecast.Task.TargetEndDate))
                        ),
                        ColumnRole.Horizon => new Int32DataFrameColumn(
                            column.Name,
                            rows.Select(row => row.Forecast.Task.Horizon)
                        ),
                        ColumnRole.Value => new DoubleDataFrameColumn(
                            column.Name,
                            rows.Select(row => row.Forecast.Prediction.Values[row.Index])
                        ),
                        _ => new StringDataFrameColumn(
                            column.Name,
                            rows.Select(row => column.CellOf(row.Forecast, row.Index))
                        ),
                    }
            );
        return new DataFrame(columns.Prepend(new StringDataFrameColumn("model_id", rows.Select(row => row.ModelId))));
    }

    /// <summary>
    /// Each column takes the type of its first cell that is not null. A number that does not apply is null.
    /// </summary>
    public static DataFrame ToFrame(ResultTable table)
    {
        var rows = table.Rows.ToList();
        return new DataFrame(table.Columns.Select((name, column) => ToColumn(name, rows.Select(row => row[column]))));
    }

    private static DataFrameColumn ToColumn(string name, IEnumerable<object?> cells) =>
        cells.FirstOrDefault(cell => cell is not null) switch
        {
            DateOnly => new DateTimeDataFrameColumn(name, cells.Select(cell => Midnight(cell as DateOnly?))),
            int => new Int32DataFrameColumn(name, cells.Select(cell => cell as int?)),
            float => new SingleDataFrameColumn(name, cells.Select(cell => cell as float?)),
            double or long => new DoubleDataFrameColumn(
                name,
                cells.Select(cell =>
                    cell is null or double.NaN ? (double?)null : Convert.ToDouble(cell, CultureInfo.InvariantCulture)
                )
            ),
            _ => new StringDataFrameColumn(name, cells.Select(cell => cell is null ? null : TableWriter.TextOf(cell))),
        };

    private static DateTime? Midnight(DateOnly? date) => date?.ToDateTime(TimeOnly.MinValue);
}
