using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Cli.Terminal;
using Flusion.Hubs.Validation;

namespace Flusion.Cli.Commands;

internal sealed class ValidateCommand : CliCommand
{
    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "Forecast files, metadata files, or folders of them.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string> hub = CommonOptions.Path(
        "--hub",
        "The hub whose rules apply; the one that a file lies in if left out.",
        "DIR"
    );
    private readonly Option<bool> checkWindow = new("--check-window")
    {
        Description = "Also check that the round is open now.",
    };
    private readonly Option<string[]> derived = CommonOptions.List(
        "--derived-task-ids",
        "Task ids that follow from others, in place of the hub's list.",
        "COLUMN"
    );
    private readonly Option<TableFormat> format = CommonOptions.Format();
    private readonly Option<int> threads = CommonOptions.Threads();

    public ValidateCommand()
        : base("validate", "Check submissions as the hub would, and report every fault with its rows and its fix.")
    {
        AddAll([files, hub, checkWindow, derived, format, threads]);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "flusion validate out/model-output/Local-flusion/2025-01-11-Local-flusion.csv --hub FluSight-forecast-hub",
            "flusion validate out/model-metadata/Local-flusion.yml --hub FluSight-forecast-hub",
            "flusion validate Influcast/previsioni/ISI-GLEAM --hub Influcast --format csv",
        ];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var run = new ValidationRun
        {
            Hub = arguments.GetValue(hub),
            Clock = arguments.GetValue(checkWindow) ? context.Clock : null,
            DerivedTaskIds = arguments.GetValue(derived) is [_, ..] ids ? ids : null,
        };
        var reports = run.Validate(
            arguments.GetRequiredValue(files),
            new Workers(arguments.GetValue(threads), context.Cancellation),
            context.Log
        );
        if (arguments.GetValue(format) == TableFormat.Table)
        {
            Print(context.Out, reports);
        }
        else
        {
            context.Out.Print(ValidationRun.ToTable(reports), arguments.GetValue(format));
        }

        return reports.All(report => report.IsValid) ? ExitCode.Done : ExitCode.InvalidSubmission;
    }

    // Every check of a single file; of several files, only the checks that found something.
    private static void Print(TextWriter output, IReadOnlyList<FileReport> reports)
    {
        foreach (var report in reports)
        {
            output.WriteLine(ConsoleLog.Printable($"{report.File}: {report.Summary}"));
            var shown = report.Results.Where(result => reports.Count == 1 || result.HasFindings).ToList();
            var width = shown.Select(result => result.Check.Length).DefaultIfEmpty().Max();
            foreach (var result in shown)
            {
                foreach (var (index, message) in result.Messages.Index())
                {
                    var label = index == 0 ? $"{result.Verdict.ToString().ToLowerInvariant()}  {result.Check}" : "";
                    output.WriteLine(ConsoleLog.Printable($"  {label.PadRight(width + 6)}  {message}"));
                }
            }
        }

        if (reports.Count > 1)
        {
            output.WriteLine(
                $"{reports.Count(report => report.IsValid).Text()} of {Wording.Count(reports.Count, "file")} are valid."
            );
        }
    }
}
