using System.CommandLine;
using Flusion.Cli.Terminal;
using Flusion.Evaluation;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Scoring;
using Flusion.Pipeline.Tables;

namespace Flusion.Cli.Tables;

/// <summary>What <c>flusion backtest</c> does when it is given a table.</summary>
internal sealed class TableBacktestCommand
{
    private readonly TableRequestOptions request = new();

    public TableOptionGroup Options => request.Table;

    public ExitCode Run(ParseResult arguments, RunOptions options, CommandContext context)
    {
        var asked = request.Read(arguments, context);
        var service = new TableService(options, asked);
        var origins = new DateRange
        {
            From = TableRequestOptions.DateIn(arguments, new Setting("from")),
            To = TableRequestOptions.DateIn(arguments, new Setting("to")),
        };
        var table = service.Read(Options.PathIn(arguments));
        var result = service.Backtest(table, origins, TableRequestOptions.FolderIn(arguments));
        context.Log.Result(result);

        var format = arguments.GetValue<TableFormat>("--format");
        var groups = ScoreGroup.Of(result.Backtest!.Scores, PipelineOptions.UsualBaseline);
        context.Out.Print(format == TableFormat.Table ? ScoreTables.Brief(groups) : ScoreTables.Full(groups), format);
        if (format == TableFormat.Table && asked.Questions.AsksAnything)
        {
            AnswerBrief.Print(result.Backtest, context);
        }

        foreach (var sentence in result.TrackRecord!.Verdict())
        {
            context.Say(sentence, format);
        }

        foreach (var path in result.Paths)
        {
            context.Wrote(path, format);
        }

        return ExitCode.Done;
    }
}
