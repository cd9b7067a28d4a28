using System.CommandLine;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Tables;

namespace Flusion.Cli.Tables;

/// <summary>What <c>flusion forecast</c> does when it is given a table.</summary>
internal sealed class TableForecastCommand
{
    private readonly TableRequestOptions request = new(
        new Option<bool>("--no-report")
        {
            Description = "Do not write a table's report.html, nor work out its track record.",
        }
    );

    public TableOptionGroup Options => request.Table;

    public ExitCode Run(ParseResult arguments, RunOptions options, CommandContext context)
    {
        var service = new TableService(options, request.Read(arguments, context));
        var table = service.Read(Options.PathIn(arguments));
        var result = service.Forecast(table, TableRequestOptions.FolderIn(arguments));
        context.Log.Result(result);
        new ForecastBrief(result.Forecast, context).Print();
        AnswerBrief.Print(result.Forecast.Answers, context);
        Say(result.Forecast.Signals, context);
        Say([.. result.TrackRecord?.Verdict() ?? []], context);

        foreach (var path in result.Paths)
        {
            context.Wrote(path);
        }

        return ExitCode.Done;
    }

    private static void Say(IReadOnlyList<Message> paragraph, CommandContext context)
    {
        foreach (var sentence in paragraph)
        {
            context.Say(sentence);
        }

        if (paragraph.Count > 0)
        {
            context.Out.WriteLine();
        }
    }
}
