using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Hubs;
using Flusion.Pipeline.Scoring;

namespace Flusion.Cli.Commands;

internal sealed class ConvertCommand : CliCommand
{
    private readonly Argument<string[]> hubs = FilterOptionGroup.Hubs();
    private readonly Option<string> layout = new("--layout")
    {
        Description = "The layout to write.",
        HelpName = string.Join('|', HubLayout.All.Select(each => each.Name)),
        DefaultValueFactory = _ => HubLayout.Hubverse.Name,
    };

    private readonly Option<string> output = CommonOptions.Out("The hub to write.");
    private readonly Option<HubFileFormat> fileFormat = Choices.Option<HubFileFormat>(
        "--file-format",
        "The format of hubverse files; CSV if left out."
    );
    private readonly Option<bool> targetColumn = new("--target-column")
    {
        Description = "Give Influcast files the column target, as from 2024/25.",
    };
    private readonly Option<string> team = new("--team")
    {
        Description = "The team of models whose name has none.",
        HelpName = "NAME",
        DefaultValueFactory = _ => ModelName.LocalTeam,
    };

    private readonly Option<int> threads = CommonOptions.Threads();
    private readonly FilterOptionGroup filter = new();
    private readonly TextOptionGroup text = new();

    public ConvertCommand()
        : base("convert", "Write forecasts in another hub's layout, with their values unchanged.")
    {
        AddAll([hubs, output, layout, fileFormat, targetColumn, team, threads, .. filter.All, .. text.All]);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "flusion convert Influcast --out out/italy",
            "flusion convert out/italy --layout influcast --from 2024_01 --out out/italy-again",
            "flusion convert hub --file-format parquet --out out/parquet",
        ];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var chosen = Choices.Parse(arguments.GetRequiredValue(layout), layout, HubLayout.All, each => each.Name);
        var writer = (chosen.Writer, arguments.GetValue(fileFormat), arguments.GetValue(targetColumn)) switch
        {
            (HubverseWriter, var format, false) => new HubverseWriter(format),
            (InflucastWriter, HubFileFormat.Csv, var withTarget) => new InflucastWriter(withTarget),
            (var usual, HubFileFormat.Csv, false) => usual,
            _ => throw new InputException(
                $"An option does not fit the {chosen.Name} layout.",
                "--file-format is for hubverse, and --target-column for influcast."
            ),
        };
        var files = HubFiles.Open(arguments.GetRequiredValue(hubs), text.Read(arguments));
        var folder = arguments.GetRequiredValue(output);
        var written = new HubConversion(chosen, writer, arguments.GetRequiredValue(team)).Run(
            files,
            filter.Read(arguments, files.Layout),
            folder,
            new Workers(arguments.GetValue(threads), context.Cancellation),
            context.Log
        );
        context.Say($"Wrote {Wording.Count(written.Count, "file")} to {Path.Combine(folder, chosen.OutputFolder)}.");
        return ExitCode.Done;
    }
}
