using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Studies.Curves;

namespace Flusion.Cli.Commands.Curves;

/// <summary>
/// The arguments of every step that compares forecasts with a truth. Some steps take a table of errors instead.
/// </summary>
internal sealed class CurveInputs
{
    private readonly Argument<string[]> paths = new("FORECASTS")
    {
        Description = "Hubs, or tables of model_id, location, origin_date, date and value.",
    };
    private readonly Option<string> truth = CommonOptions.Path(
        "--truth",
        "The observed curves: a table of date, location and value, or a hub's truth.",
        "FILE"
    );
    private readonly Option<string> populations = SeasonOptionGroup.Populations();
    private readonly Option<string> peakValue = new("--peak-value-target")
    {
        Description = "A hub's target that states the peak's size.",
        HelpName = "T",
    };
    private readonly Option<string> peakTime = new("--peak-time-target")
    {
        Description = "A hub's target that states the peak's week.",
        HelpName = "T",
    };
    private readonly Option<int> threads = CommonOptions.Threads();
    private readonly FilterOptionGroup filter = new();
    private readonly TextOptionGroup text = new();
    private readonly SeasonOptionGroup season = new();
    private readonly ComparisonOptionGroup comparison = new();

    /// <param name="takesErrors">Whether, without a truth, the argument is a table of errors.</param>
    /// <param name="needsForecasts">False for a step that can do with the truth alone.</param>
    public CurveInputs(bool takesErrors = false, bool needsForecasts = true)
    {
        paths.Arity = needsForecasts ? ArgumentArity.OneOrMore : ArgumentArity.ZeroOrMore;
        paths.Description += takesErrors
            ? " Without --truth: one table with a row for each method and a column for each measure."
            : "";
        truth.Required = !takesErrors;
    }

    public IEnumerable<Symbol> All => [paths, truth, .. NeedTruth, threads, .. text.All];

    private IEnumerable<Option> NeedTruth =>
        [.. comparison.All, .. season.All, populations, peakValue, peakTime, .. filter.All];

    public bool HasForecasts(ParseResult arguments) => arguments.GetValue(paths) is [_, ..];

    public bool HasTruth(ParseResult arguments) => arguments.GetValue(truth) is not null;

    public ObservedCurves Truth(ParseResult arguments, EpiCalendar calendar) =>
        new(arguments.GetRequiredValue(truth), season.Read(arguments, calendar), text.Read(arguments))
        {
            Populations = arguments.GetValue(populations),
            Target = arguments.GetValue<string>("--target"),
        };

    /// <param name="arguments">The command line.</param>
    /// <param name="context">Where notes go.</param>
    /// <param name="defaults">The features and measures of this step unless the user names others.</param>
    public LoadedCurves Load(ParseResult arguments, CommandContext context, ComparisonOptions defaults)
    {
        var options = comparison.Read(arguments, defaults);
        var workers = new Workers(arguments.GetValue(threads), context.Cancellation);
        var forecasts = new ForecastCurves(arguments.GetRequiredValue(paths), text.Read(arguments))
        {
            FeatureOfTarget = StatedFeatures(arguments),
        };
        var (seasons, geography) = forecasts.Match(
            Truth(arguments, forecasts.Layout.Calendar.Weeks),
            filter.Read(arguments, forecasts.Layout),
            workers,
            context.Log
        );
        return new LoadedCurves(seasons, geography, options, workers);
    }

    /// <summary>The errors of the forecasts if there is a truth, or else those of the table.</summary>
    public ErrorTable Errors(
        ParseResult arguments,
        CommandContext context,
        ComparisonOptions defaults,
        bool ranked = false
    )
    {
        if (HasTruth(arguments))
        {
            var (seasons, _, options, workers) = Load(arguments, context, defaults);
            return CurveErrors.Of(seasons, options, workers, context.Log);
        }

        if (NeedTruth.FirstOrDefault(option => arguments.GetResult(option) is { Implicit: false }) is { } unused)
        {
            throw new InputException(
                $"{unused.Name} applies to forecasts, and they need --truth.",
                "A table of errors is used as it is."
            );
        }

        if (arguments.GetRequiredValue(paths) is not [var path] || Directory.Exists(path))
        {
            throw new InputException(
                "Forecasts need --truth.",
                "Give the observed curves with --truth FILE, or give one table of errors."
            );
        }

        return ErrorTableReader.Read(path, text.Read(arguments), ranked);
    }

    /// <summary>The feature that each of the named targets states.</summary>
    private Dictionary<string, string> StatedFeatures(ParseResult arguments)
    {
        var featureOfTarget = new Dictionary<string, string>();
        if (arguments.GetValue(peakValue) is { } sizeTarget)
        {
            featureOfTarget.Add(sizeTarget, new PeakValue().Name);
        }

        if (arguments.GetValue(peakTime) is { } weekTarget)
        {
            featureOfTarget.TryAdd(weekTarget, new PeakTime().Name);
        }

        return featureOfTarget;
    }
}

/// <summary>Forecasts beside their observed seasons, and how to compare them.</summary>
internal sealed record LoadedCurves(
    IReadOnlyList<ForecastSeason> Seasons,
    Geography Geography,
    ComparisonOptions Options,
    Workers Workers
);
