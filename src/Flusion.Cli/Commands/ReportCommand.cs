using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Hubs;
using Flusion.Pipeline.Reporting;
using Flusion.Pipeline.Scoring;
using Flusion.Studies.Saved;

namespace Flusion.Cli.Commands;

internal sealed class ReportCommand : CliCommand
{
    private readonly Argument<string[]> hubs = FilterOptionGroup.Hubs();
    private readonly Option<string> truth = FilterOptionGroup.Truth();
    private readonly Option<string> baseline = FilterOptionGroup.Baseline();
    private readonly Option<string> output = CommonOptions.OutPage();
    private readonly Option<string[]> highlight = CommonOptions.List(
        "--highlight",
        "The models to show first; the best three if left out.",
        "ID"
    );
    private readonly Option<string> releases = CommonOptions.Path(
        "--releases",
        "A folder of earlier releases, to show what was known in each round. Not needed if --truth has them.",
        "DIR"
    );

    private readonly Option<string[]> experiments = new("--experiments")
    {
        Description =
            "Also draw the results that ablate or ensemble-size wrote to this folder. Those in a HUB are always drawn.",
        HelpName = "DIR",
    };

    private readonly Option<string> title = new("--title") { Description = "The page's heading.", HelpName = "TEXT" };
    private readonly Option<string> unit = new("--unit")
    {
        Description = "The title of the axes of values, such as \"Admissions per week\".",
        HelpName = "TEXT",
    };
    private readonly Option<int> threads = CommonOptions.Threads();
    private readonly FilterOptionGroup filter = new();
    private readonly TextOptionGroup text = new();

    public ReportCommand()
        : base("report", "Write one web page that shows forecasts and their scores, and needs no network.")
    {
        AddAll([
            hubs,
            truth,
            baseline,
            output,
            .. filter.All,
            highlight,
            releases,
            experiments,
            title,
            unit,
            threads,
            .. text.All,
        ]);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "flusion report hub --truth hub/target-data --baseline FluSight-baseline --releases "
                + "data-raw/nhsn --out season.html",
            "flusion report Influcast --truth Influcast --baseline Influcast-quantileBaseline --out italy.html",
        ];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var path = arguments.GetRequiredValue(output);

        string[] folders = arguments.GetValue(experiments) ?? [];
        if (
            folders.Append(arguments.GetValue(releases)).OfType<string>().FirstOrDefault(each => !Path.Exists(each)) is
            { } missing
        )
        {
            throw new InputException(
                $"There is no folder \"{missing}\".",
                $"Check {releases.Name} and {experiments.Name}."
            );
        }

        var files = HubFiles.Open(arguments.GetRequiredValue(hubs), text.Read(arguments));
        var experimentFolders = arguments
            .GetRequiredValue(hubs)
            .Concat(folders)
            .DistinctBy(folder => Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)));
        var report = new HubReport(
            files,
            new TruthSource(arguments.GetRequiredValue(truth)),
            filter.Read(arguments, files.Layout)
        )
        {
            Baseline = arguments.GetValue(baseline),
            Highlight = arguments.GetValue(highlight) ?? [],
            Releases = arguments.GetValue(releases),
            Experiments = forecasts => SavedExperiments.ViewsIn(experimentFolders, forecasts),
            Title = arguments.GetValue(title),
            Unit = arguments.GetValue(unit),
        };
        ReportFile.Write(
            path,
            report.Make(new Workers(arguments.GetValue(threads), context.Cancellation), context.Log)
        );
        context.Wrote(path);
        return ExitCode.Done;
    }
}
