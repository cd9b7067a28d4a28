using System.CommandLine;
using System.Diagnostics;
using Flusion.Cli.Options;
using Flusion.Cli.Terminal;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Reporting;
using Flusion.Studies.Ablations;

namespace Flusion.Cli.Commands;

internal sealed class AblateCommand : CliCommand
{
    private readonly Option<string[]> experiments = CommonOptions.List(
        "--experiment",
        "The experiments to run; all if neither they nor models are named.",
        "NAME"
    );

    private readonly ReplayOptionGroup replay = new(needsTruth: true);
    private readonly RunOptionGroup options = new();

    public AblateCommand()
        : base("ablate", "Backtest the configuration's experiments, and give each difference a confidence interval.")
    {
        AddAll([.. replay.All, experiments, .. options.All]);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "flusion ablate --config paper-quick --from 2023-10-14 --to 2024-04-27 --truth final.csv "
                + "--exclude-locations US --out out/table-2",
            "flusion ablate --config screen --model gbq --model arx --from 2024-11-23 --to 2025-05-31 --truth "
                + "final.csv --out out/gbq-or-arx",
        ];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        // Only the main target is compared, so no other is made unless --targets asks.
        var asked = options.Read(arguments, context);
        var run = new ForecastRun(
            asked with
            {
                Overrides = asked.Overrides with { Hub = [("targets", "ablate", "main"), .. asked.Overrides.Hub] },
            }
        );
        var rounds = replay.Rounds(arguments, run);
        run = run.LeadingAsIn(rounds[^1]);
        var scoring = replay.Scoring(arguments) ?? throw new UnreachableException("--truth is required.");
        using var folder = run.Options.Executor.Open(replay.Out(arguments));
        var ablation = Ablation.Run(run, arguments.GetValue(experiments) ?? [], rounds, scoring, folder);

        context.Out.Print(
            AblationRow.ToTable(ablation.Rows.Where(row => row.Scale == replay.Scale(arguments))),
            replay.Format(arguments)
        );
        context.Wrote(ablation.Path, replay.Format(arguments));
        replay.WriteReport(
            arguments,
            context,
            new BacktestReport(run, ablation.Entries, folder) { Experiments = [.. AblationViews.In(folder.Root)] },
            ablation.Hub
        );
        return ExitCode.Done;
    }
}
