using Flusion.IO.Output;
using Flusion.IO.Text;
using Flusion.IO.UserTables;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Tables;

namespace Flusion.Pipeline.Chap;

/// <summary>Flusion as a model in CHAP, the forecasting platform of DHIS2: its history is forecast as a table.</summary>
internal sealed class ChapModel(RunOptions options, ChapSettings settings)
{
    private const string ModelFile = "# Flusion learns from the historic data when it predicts.\nformat_version: 1\n";

    /// <summary>
    /// Checks the data, and writes the file that CHAP expects. CHAP trains once and then predicts from ever longer
    /// histories, so a fit made here would be out of date.
    /// </summary>
    public void Train(string trainingPath, string modelPath)
    {
        Read(ChapFile.ReadHistory(trainingPath, settings));
        AtomicFile.WriteText(modelPath, ModelFile);
    }

    /// <summary>A row of samples for each row of the future file, by place and then by time.</summary>
    public ResultTable Predict(string historyPath, string futurePath)
    {
        var history = ChapFile.ReadHistory(historyPath, settings);
        var future = ChapFile.ReadFuture(futurePath);
        var table = Read(history);
        var request = new TableRequest
        {
            Steps = future.Rows.Max(row => StepsTo(row, table.Timeline)),
            Questions = new Questions { Samples = settings.Samples },
            WithReport = false,
        };
        var draws = new ChapDraws(new TableService(options, request).Forecast(table).Forecast, settings.Samples);

        var rows = new List<IReadOnlyList<object?>>();
        foreach (var place in future.Rows.GroupBy(row => row.Location))
        {
            List<ChapRow> periods = [.. place.OrderBy(row => row.Time.End)];
            var paths = draws.Of(place.Key, [.. periods.Select(row => row.Time.End)], options.Log);
            rows.AddRange(periods.Zip(paths, RowOf));
        }

        var samples = Enumerable.Range(0, settings.Samples).Select(sample => $"sample_{sample.Text()}");
        return new ResultTable([ChapFile.TimeColumn, ChapFile.LocationColumn, .. samples], rows);
    }

    private static object?[] RowOf(ChapRow row, double[] draws) => [row.Label, row.Location, .. draws];

    private static int StepsTo(ChapRow row, Timeline history)
    {
        TimeStep step = history.Period;
        var newest = history.Ends[^1];
        var steps = step.Between(newest, row.Time.End);
        if (row.Time.Period != history.Period || steps < 1 || step.Add(newest, steps) != row.Time.End)
        {
            throw new InputException(
                row.Where,
                $"\"{row.Label}\" is not a period after the history, which ends on {newest.Iso()}.",
                "Give later periods of the same kind."
            );
        }

        return steps;
    }

    private static IEnumerable<string> CellsOf(ChapRow row) =>
        [row.Time.End.Iso(), row.Location, .. row.Numbers.Select(number => TableWriter.TextOf(number))];

    /// <summary>CHAP's layout is fixed, so nothing is left for the reader to recognise or to ask.</summary>
    private UserTable Read(ChapFile history)
    {
        var shape = new TableShape
        {
            DateColumn = ChapFile.TimeColumn,
            By = [ChapFile.LocationColumn],
            Value = [ChapFile.CasesColumn],
            Using = [.. history.Columns.Skip(1)],
            Period = history.Rows[0].Time.Period,
            Dates = DatePosition.End,
            Rows = RowMeaning.Periods,
            Values = ValueMeaning.New,
            Absent = AbsentMeaning.Gap,
            ReportDate = TableShape.None,
        };
        var text = new TextOptions { DecimalMark = DecimalMark.Point };
        string[] header = [ChapFile.TimeColumn, ChapFile.LocationColumn, .. history.Columns];
        var service = new TableService(options with { Text = text }, new TableRequest { Shape = shape });
        return service.Read(reader => reader.Read(history.Path, history.Rows.Select(CellsOf).Prepend(header)));
    }
}
