using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Hubs;
using Flusion.Studies.SeasonalBaselines;

namespace Flusion.Cli.Commands;

internal sealed class SeasonalBaselineCommand : CliCommand
{
    // Ten seasons; a slip in a year must not write thousands of files.
    private const int MostRounds = 530;

    private readonly Argument<string[]> history = new("HISTORY")
    {
        Description = "Weekly percentages of past seasons: ILINet downloads, or tables of date, location and value.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> from = new("--from")
    {
        Description = "The first round's newest observed week, such as 2016_43.",
        HelpName = "D",
        Required = true,
    };
    private readonly Option<string> to = new("--to")
    {
        Description = "That of the last round.",
        HelpName = "D",
        Required = true,
    };
    private readonly Option<string> thresholds = CommonOptions.Path(
        "--thresholds",
        "Onset thresholds by place and season.",
        "FILE"
    );
    private readonly Option<string[]> excludeSeasons = CommonOptions.List(
        "--exclude-seasons",
        "Past seasons not to learn from, such as 2009/10.",
        "SEASON"
    );
    private readonly Option<string> name = new("--name")
    {
        Description = "The model's name.",
        HelpName = "TEAM-MODEL",
        DefaultValueFactory = _ => "baseline_seasonal",
    };
    private readonly Option<string> output = CommonOptions.Out("The hub to write.");
    private readonly Option<int> threads = CommonOptions.Threads();
    private readonly TextOptionGroup text = new();

    public SeasonalBaselineCommand()
        : base(
            "seasonal-baseline",
            "Forecast onset, peak and the next four weeks as bin probabilities, from past seasons alone."
        )
    {
        AddAll([history, from, to, output, thresholds, excludeSeasons, name, threads, .. text.All]);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "flusion seasonal-baseline ILINet.csv --thresholds wILI_Baseline.csv --exclude-seasons 2009/10 --from "
                + "2016_43 --to 2017_18 --out out/bins",
        ];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var layout = HubLayout.IliBins;
        var model = ModelName.Parse(arguments.GetRequiredValue(name));
        var first = layout.ParseDate(arguments.GetRequiredValue(from), from.Name);
        var rounds = layout.Calendar.Rounds(first, layout.ParseDate(arguments.GetRequiredValue(to), to.Name)).ToList();
        if (rounds.Count is 0 or > MostRounds)
        {
            throw new InputException(
                $"--from and --to span {Wording.Count(rounds.Count, "round")}.",
                $"Give a range of 1 to {MostRounds} weeks."
            );
        }

        var run = new SeasonalBaselineRun(arguments.GetRequiredValue(history), rounds)
        {
            Thresholds = arguments.GetValue(thresholds),
            ExcludeSeasons =
            [
                .. (arguments.GetValue(excludeSeasons) ?? []).Select(season =>
                    SeasonArgument.Parse(season, excludeSeasons.Name)
                ),
            ],
            Text = text.Read(arguments),
        };
        var folder = arguments.GetRequiredValue(output);
        var files = layout.Writer.Write(
            folder,
            model,
            run.Run(new Workers(arguments.GetValue(threads), context.Cancellation), context.Log)
        );
        context.Say($"Wrote {Wording.Count(files.Count, "file")} to {Path.GetDirectoryName(files[0])}.");
        return ExitCode.Done;
    }
}
