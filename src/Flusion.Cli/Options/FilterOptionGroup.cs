using System.CommandLine;
using System.Globalization;
using Flusion.Hubs;

namespace Flusion.Cli.Options;

/// <summary>The options that choose forecasts from a hub, the same in every command that reads one.</summary>
internal sealed class FilterOptionGroup
{
    private readonly Option<string> target = new("--target") { Description = "Only this target.", HelpName = "T" };
    private readonly Option<string> from = new("--from")
    {
        Description = "The first round: a reference date, or a week such as 2023_46.",
        HelpName = "D",
    };
    private readonly Option<string> to = new("--to") { Description = "The last round.", HelpName = "D" };
    private readonly Option<string[]> horizons = CommonOptions.List(
        "--horizons",
        "Only these horizons; 0..3 is a range.",
        "H"
    );
    private readonly Option<string[]> locations = CommonOptions.List(
        "--locations",
        "Only these places: codes, abbreviations or names.",
        "L"
    );
    private readonly Option<string[]> excludeLocations = CommonOptions.List(
        "--exclude-locations",
        "Leave out these places.",
        "L"
    );
    private readonly Option<string[]> models = CommonOptions.List("--models", "Only these models.", "ID");
    private readonly Option<string[]> excludeModels = CommonOptions.List(
        "--exclude-models",
        "Leave out these models.",
        "ID"
    );
    private readonly Option<string[]> outputTypes = CommonOptions.List(
        "--output-types",
        "Only these of quantile, pmf, cdf, sample, mean and median.",
        "TYPE"
    );
    private readonly Option<string> minSubmitted = new("--min-submitted")
    {
        Description = "Leave out models with a smaller share of the tasks, such as 0.75 or 2/3.",
        HelpName = "FRACTION",
    };

    public IEnumerable<Option> All =>
        [target, from, to, horizons, locations, excludeLocations, models, excludeModels, outputTypes, minSubmitted];

    public static Argument<string[]> Hubs() =>
        new("HUB")
        {
            Description = "A hub's folder in any supported layout, a model's folder, or a forecast file.",
            Arity = ArgumentArity.OneOrMore,
        };

    public static Option<string> Truth() =>
        CommonOptions.Path(
            "--truth",
            "The observations: target data, a time series, an oracle output, or a folder of releases.",
            "FILE",
            required: true
        );

    public static Option<string> Baseline() =>
        new("--baseline") { Description = "The model whose relative scores are 1.", HelpName = "ID" };

    /// <param name="arguments">The command line.</param>
    /// <param name="layout">Gives the names of rounds their dates.</param>
    public ForecastFilter Read(ParseResult arguments, HubLayout layout)
    {
        var rounds = new DateRange { From = DateOf(from), To = DateOf(to) };
        if (rounds.From > rounds.To)
        {
            throw new InputException($"--from {rounds.From?.Iso()} is after --to {rounds.To?.Iso()}.", "Swap them.");
        }

        return new ForecastFilter
        {
            Target = arguments.GetValue(target),
            Rounds = rounds,
            Horizons = [.. ListOf(horizons).SelectMany(ParseHorizons)],
            Locations = ListOf(locations),
            ExcludeLocations = ListOf(excludeLocations),
            Models = ListOf(models),
            ExcludeModels = ListOf(excludeModels),
            OutputTypes = [.. ListOf(outputTypes).Select(text => Choices.Parse<OutputType>(text, outputTypes))],
            MinSubmitted = arguments.GetValue(minSubmitted) is { } share ? ParseShare(share) : 0,
        };

        DateOnly? DateOf(Option<string> option) =>
            arguments.GetValue(option) is { } text ? layout.ParseDate(text, option.Name) : null;

        string[] ListOf(Option<string[]> option) => arguments.GetValue(option) ?? [];
    }

    private static IEnumerable<int> ParseHorizons(string text)
    {
        var ends = text.Split("..");
        if (
            ends.Length <= 2
            && short.TryParse(ends[0], CultureInfo.InvariantCulture, out var first)
            && short.TryParse(ends[^1], CultureInfo.InvariantCulture, out var last)
            && first <= last
        )
        {
            return Enumerable.Range(first, last - first + 1);
        }

        throw new InputException(
            $"\"{text}\" in --horizons is not a horizon.",
            "Give whole numbers such as 0,1,2,3, or a range such as 0..3."
        );
    }

    private static double ParseShare(string text) =>
        Array.ConvertAll(text.Split('/'), PlainText.NumberOf) switch
        {
            [>= 0 and <= 1 and var share] => share,
            [var part, var whole] when part / whole is >= 0 and <= 1 => part / whole,
            _ => throw new InputException(
                $"\"{text}\" is not a valid --min-submitted.",
                "Give a share from 0 to 1, such as 0.75 or 2/3."
            ),
        };
}
