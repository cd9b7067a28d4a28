using System.Diagnostics;
using Flusion.IO.Text;
using Flusion.IO.UserTables;
using Flusion.Pipeline.Tables;

namespace Flusion.Benchmarks.Atlas;

/// <summary>Something that does what <c>flusion forecast TABLE</c> does.</summary>
internal interface ITableProgram
{
    Dictionary<(string Series, DateOnly Date), QuantilePrediction> Forecast(string path, AtlasTable table);
}

/// <summary>This build.</summary>
internal sealed class ThisProgram(TableRun run) : ITableProgram
{
    public Dictionary<(string Series, DateOnly Date), QuantilePrediction> Forecast(string path, AtlasTable table)
    {
        var read = run.Reader(new TableShape { Period = table.Period }).Read(path);
        return run.Forecast(read, table.Steps)
            .Forecasts.ToDictionary(
                forecast => (forecast.Task.Location.Value, forecast.Task.TargetEndDate!.Value),
                forecast => (QuantilePrediction)forecast.Prediction
            );
    }
}

/// <summary>The program of any release.</summary>
internal sealed class OtherProgram(string executable) : ITableProgram
{
    public Dictionary<(string Series, DateOnly Date), QuantilePrediction> Forecast(string path, AtlasTable table)
    {
        using var output = new ScratchFolder();
        var period = table.Period.ToString().ToLowerInvariant();
        string[] arguments =
        [
            "--period",
            period,
            "--steps",
            table.Steps.Text(),
            "--threads",
            "1",
            "--out",
            output.PathTo(""),
        ];
        var start = new ProcessStartInfo(executable, ["forecast", path, "--no-report", .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;
        process.BeginOutputReadLine();
        var errors = process.StandardError.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InputException($"{executable} could not forecast {table.Name}.", errors);
        }

        var values = new List<((string, DateOnly) Task, double Value)>();
        using var rows = TableReader.Open(output.PathTo("quantiles.csv"));
        var (series, date, value) = (
            rows.Header.Require("series"),
            rows.Header.Require("date"),
            rows.Header.Require("value")
        );
        while (rows.Read())
        {
            values.Add(((rows.Text(series), rows.Date(date)), rows.Number(value)));
        }

        return values
            .GroupBy(row => row.Task, row => row.Value)
            .ToDictionary(task => task.Key, task => new QuantilePrediction(QuantileLevelSet.Standard, [.. task]));
    }
}
