using System.CommandLine;
using Flusion.Cli.Terminal;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Tables;

namespace Flusion.Cli.Tables;

/// <summary>What <c>flusion forecast</c> does when it is given a table.</summary>
internal sealed class TableForecastCommand
{
    private const int MostSeriesPrinted = 60;

    private readonly Option<int> steps = TableOptionGroup.Steps();
    private readonly Option<bool> noReport = new("--no-report")
    {
        Description = "Do not write a table's report.html, nor work out its track record.",
    };

    public TableForecastCommand() => Options = new TableOptionGroup(steps, noReport);

    public TableOptionGroup Options { get; }

    public ExitCode Run(ParseResult arguments, RunOptions options, CommandContext context)
    {
        var run = new TableRun(options);
        if (run.Models.Count > 1)
        {
            throw new InputException(
                "A table is forecast with one model.",
                "Give --model once, or compare several with \"flusion backtest\"."
            );
        }

        var table = Options.Read(arguments, run, context);
        var forecast = run.Forecast(table, arguments.GetValue(steps));
        foreach (var warning in forecast.Messages)
        {
            context.Log.Warn(warning);
        }

        var files = Options.Files(arguments);
        var paths = files.Write(forecast).ToList();
        Print(forecast, context);
        if (!arguments.GetValue(noReport))
        {
            var trackRecord = run.TrackRecord(table, arguments.GetValue(steps));
            paths.Add(files.WriteReport(forecast, trackRecord));
            foreach (var sentence in TablePages.Verdict(table, trackRecord))
            {
                context.Say(sentence);
            }

            context.Out.WriteLine();
        }

        paths.ForEach(path => context.Wrote(path));
        return ExitCode.Done;
    }

    private static void Print(TableForecast forecast, CommandContext context)
    {
        var table = forecast.Table;
        context.Say($"Forecast of {table.ValueName} per {table.Timeline.Noun}: the median, and the 95% interval");
        context.Out.Print(TableResults.Brief(forecast, MostSeriesPrinted));
        var more = forecast.Forecasts.DistinctBy(each => each.Task.Location).Count() - MostSeriesPrinted;
        if (more > 0)
        {
            context.Say($"The files have {more.Text()} more series.");
        }

        context.Out.WriteLine();
    }
}
