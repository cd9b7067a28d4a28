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
    private readonly Option<int> steps = TableOptionGroup.Steps();

    public TableBacktestCommand() => Options = new TableOptionGroup(steps);

    public TableOptionGroup Options { get; }

    public ExitCode Run(ParseResult arguments, RunOptions options, CommandContext context)
    {
        var run = new TableRun(options);
        var from = DateOf(arguments, "--from");
        var to = DateOf(arguments, "--to");
        var table = Options.Read(arguments, run, context);
        var backtest = run.Backtest(table, from, to, arguments.GetValue(steps));
        foreach (var warning in backtest.Messages)
        {
            context.Log.Warn(warning);
        }

        var files = Options.Files(arguments);
        var paths = files.Write(backtest).ToList();
        var trackRecord = TablePages.TrackRecordOf(backtest);
        if (!arguments.GetValue<bool>("--no-report"))
        {
            paths.Add(files.WriteReport(new TableForecast(table, []) { Messages = backtest.Messages }, trackRecord));
        }

        var format = arguments.GetValue<TableFormat>("--format");
        var groups = ScoreGroup.Of(backtest.Scores, PipelineOptions.UsualBaseline);
        context.Out.Print(format == TableFormat.Table ? ScoreTables.Brief(groups) : ScoreTables.Full(groups), format);
        foreach (var sentence in TablePages.Verdict(table, trackRecord))
        {
            context.Say(sentence, format);
        }

        paths.ForEach(path => context.Wrote(path, format));
        return ExitCode.Done;
    }

    private static DateOnly? DateOf(ParseResult arguments, string option)
    {
        if (arguments.GetValue<string>(option) is not { } text)
        {
            return null;
        }

        if (!PlainText.TryDate(text, out var date))
        {
            throw new InputException($"{option} \"{text}\" is not a date.", "Write it as 2024-01-31.");
        }

        return date;
    }
}
