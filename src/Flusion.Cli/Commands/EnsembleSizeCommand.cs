using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Cli.Terminal;
using Flusion.Evaluation;
using Flusion.Hubs;
using Flusion.Models.Ensembles;
using Flusion.Pipeline.Scoring;
using Flusion.Studies.EnsembleSize;

namespace Flusion.Cli.Commands;

internal sealed class EnsembleSizeCommand : CliCommand
{
    private const int MostPerSize = 100_000;

    private readonly Argument<string[]> hubs = FilterOptionGroup.Hubs();
    private readonly Option<string> truth = FilterOptionGroup.Truth();
    private readonly Option<string> train = new("--train")
    {
        Description = "The rounds that choose the members.",
        HelpName = "D..D",
        Required = true,
    };
    private readonly Option<string> test = new("--test")
    {
        Description = "The rounds that judge the choice.",
        HelpName = "D..D",
        Required = true,
    };
    private readonly Option<CombineMethod?> method = Choices.Optional<CombineMethod>(
        "--method",
        "If left out, the median of quantiles or the linear pool of bins."
    );
    private readonly Option<ScoreScale> scale = StudyOptions.Scale("the WIS");
    private readonly Option<string[]> references = CommonOptions.List(
        "--reference",
        "Score these models for comparison, and keep them out of the ensembles.",
        "ID"
    );
    private readonly Option<int> perSize = CommonOptions.Whole(
        "--per-size",
        "The most ensembles to try of each size.",
        least: 1,
        EnsembleSizeStudy.UsualMostPerSize
    );
    private readonly Option<int> seed = StudyOptions.Seed("Decides which are tried where there are more.");
    private readonly Option<string> output = CommonOptions.Out(
        "Also write the results here, with every ensemble's scores. A report on this folder draws them."
    );
    private readonly Option<int> threads = CommonOptions.Threads();
    private readonly Option<TableFormat> format = CommonOptions.Format();
    private readonly FilterOptionGroup filter = new();
    private readonly TextOptionGroup text = new();

    public EnsembleSizeCommand()
        : base("ensemble-size", "Score ensembles of every size, and recommend members.")
    {
        output.Required = false;
        AddAll([
            hubs,
            truth,
            train,
            test,
            format,
            .. filter.All,
            method,
            scale,
            references,
            perSize,
            seed,
            output,
            threads,
            .. text.All,
        ]);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "flusion ensemble-size hub --truth truth.csv --train 2022-01-10..2022-06-20 --test "
                + "2022-10-17..2023-04-03 --reference Flusight-ensemble",
            "flusion ensemble-size Influcast --truth Influcast --train 2023_46..2024_03 --test 2024_04..2024_13 "
                + "--method mean --min-submitted 0.9 --format csv",
        ];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var files = HubFiles.Open(arguments.GetRequiredValue(hubs), text.Read(arguments));
        var run = new EnsembleSizeRun(PeriodOf(arguments, train, files.Layout), PeriodOf(arguments, test, files.Layout))
        {
            Method = arguments.GetValue(method),
            Scale = arguments.GetValue(scale),
            References = arguments.GetValue(references) ?? [],
            MostPerSize = arguments.AtMost(perSize, MostPerSize, "A sample of 1000 already shows the range of a size."),
            Seed = new Seed((ulong)arguments.GetValue(seed)),
        };
        var workers = new Workers(arguments.GetValue(threads), context.Cancellation);
        var result = run.Run(
            files,
            new TruthSource(arguments.GetRequiredValue(truth)),
            filter.Read(arguments, files.Layout),
            workers,
            context.Log
        );
        if (arguments.GetValue(output) is { } folder)
        {
            context.Log.Note($"Wrote {Wording.List(EnsembleSizeTables.Write(result, folder))}.");
        }

        Print(result, arguments.GetValue(format), context);
        return ExitCode.Done;
    }

    private static void Print(EnsembleSizeResult result, TableFormat format, CommandContext context)
    {
        var score = result.IsSkill ? "Skill, 1 / exp(mean log score)," : "Mean WIS";
        context.Say(
            $"{score} of the members' {Choices.NameOf(result.Method)} in the testing period; lower is better.",
            format
        );
        context.Out.Print(
            format == TableFormat.Table
                ? EnsembleSizeTables.Brief(result.Study)
                : EnsembleSizeTables.BySize(result.Study),
            format
        );
        foreach (var line in EnsembleSizeTables.Conclusions(result))
        {
            context.Say(line, format);
        }
    }

    private static DateRange PeriodOf(ParseResult arguments, Option<string> option, HubLayout layout)
    {
        var typed = arguments.GetRequiredValue(option);
        if (typed.Split("..") is [var from, var to])
        {
            var period = new DateRange
            {
                From = layout.ParseDate(from, option.Name),
                To = layout.ParseDate(to, option.Name),
            };
            if (period.From <= period.To)
            {
                return period;
            }
        }

        throw new InputException(
            $"\"{typed}\" is not a valid {option.Name}.",
            "Give the first and the last round, such as 2023-10-14..2024-01-13."
        );
    }
}
