using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Cli.Tables;
using Flusion.Cli.Terminal;
using Flusion.Evaluation;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Reporting;
using Flusion.Pipeline.Scoring;

namespace Flusion.Cli.Commands;

internal sealed class BacktestCommand : CliCommand
{
    private readonly ReplayOptionGroup replay = new(needsTruth: false);
    private readonly RunOptionGroup options = new();
    private readonly TableBacktestCommand table = new();

    public BacktestCommand()
        : base("backtest", "Replay a table's or a hub's past, from what was known at the time.")
    {
        AddAll([.. table.Options.All, .. replay.All, .. options.All]);
        table.Options.Govern(this);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "flusion backtest cases.xlsx --from 2024-10-01",
            "flusion backtest --from 2024-11-23 --to 2025-05-31 --model flusion --model baseline_flat --truth "
                + "final.csv --out out/2024-25",
        ];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        if (table.Options.IsGiven(arguments))
        {
            return table.Run(arguments, options.Read(arguments, context), context);
        }

        var run = new ForecastRun(options.Read(arguments, context));
        var rounds = replay.Rounds(arguments, run);
        run = run.LeadingAsIn(rounds[^1]);
        var scoring = replay.Scoring(arguments);
        scoring?.Check(run);
        using var folder = run.Options.Executor.Open(replay.Out(arguments));
        var entries = new Backtest(run, run.Models, folder).Run(rounds);

        var format = replay.Format(arguments);
        context.Say(Outcome(entries, folder.Root), format);
        var hub = scoring?.Load(run, entries, PipelineOptions.UsualBaseline);
        replay.WriteReport(arguments, context, new BacktestReport(run, entries, folder), hub);
        if (hub is not null)
        {
            PrintScores(hub, replay.Scale(arguments), run.Workers, format, context);
        }

        return ExitCode.Done;
    }

    private static void PrintScores(
        ScoredHub hub,
        ScoreScale scale,
        Workers workers,
        TableFormat format,
        CommandContext context
    )
    {
        var scores = hub.Score(scale, workers).Scores;
        if (scores.Count == 0)
        {
            context.Log.Warn("No forecast has an observation in the truth yet, so there are no scores.");
        }

        var groups = ScoreGroup.Of(scores, hub.Baseline);
        context.Out.Print(format == TableFormat.Table ? ScoreTables.Brief(groups) : ScoreTables.Full(groups), format);
    }

    private static string Outcome(IReadOnlyList<BacktestEntry> entries, string folder)
    {
        var written = entries.Count(entry => entry is { Path: not null, Reused: false });
        var skipped = entries
            .Where(entry => entry.Skipped is not null)
            .Select(entry => entry.Round.HubDate.Iso())
            .Distinct()
            .ToList();
        return $"Wrote {Wording.Count(written, "forecast")} and reused "
            + $"{entries.Count(entry => entry.Reused)} in {folder}"
            + (skipped.Count > 0 ? $"; skipped {Wording.List(skipped, most: 60)}." : ".");
    }
}
