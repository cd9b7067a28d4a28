using System.CommandLine;
using Flusion.Cli.Terminal;
using Flusion.Evaluation;
using Flusion.Pipeline.Experiments;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Reporting;
using Flusion.Pipeline.Scoring;

namespace Flusion.Cli.Commands;

internal sealed class BacktestCommand : CliCommand
{
    private readonly ReplayOptionGroup replay;
    private readonly RunOptionGroup options;

    public BacktestCommand()
        : base("backtest", "Replay past rounds, each from what was known at the time.")
    {
        replay = new ReplayOptionGroup(this, needsTruth: false);
        options = new RunOptionGroup(this);
    }

    public override IReadOnlyList<string> Examples =>
        ["flusion backtest --from 2024-11-23 --to 2025-05-31 --model flusion --model baseline_flat --truth final.csv --out out/2024-25"];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var run = new ForecastRun(options.Read(arguments, context));
        var rounds = replay.Rounds(arguments, run);
        var scoring = replay.Scoring(arguments);
        scoring?.Check();
        using var folder = run.Options.Executor.Open(replay.Out(arguments));
        var entries = new Backtest(run, run.Models, folder).Run(rounds);

        var skipped = entries.Where(entry => entry.Skipped is not null).Select(entry => entry.Round.ReferenceDate.Iso()).Distinct().ToList();
        replay.Say(arguments, context, $"Wrote {Wording.Count(entries.Count(entry => entry is { Path: not null, Reused: false }), "forecast")} "
            + $"and reused {entries.Count(entry => entry.Reused)} in {folder.Root}"
            + (skipped.Count > 0 ? $"; skipped {Wording.List(skipped, most: 60)}." : "."));
        var hub = scoring?.Load(run, entries, Ablation.UsualBaseline);
        replay.WriteReport(arguments, context, new BacktestReport(run, entries, folder), hub);
        if (hub is not null)
        {
            var groups = ScoreGroup.Of(hub.Score(replay.Scale(arguments), run.Workers).Scores, hub.Baseline);
            var format = replay.Format(arguments);
            context.Out.Print(format == TableFormat.Table ? ScoreTables.Brief(groups) : ScoreTables.Full(groups), format);
        }

        return ExitCode.Done;
    }
}
