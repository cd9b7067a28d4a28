using System.CommandLine;
using System.Globalization;
using Flusion.Cli.Options;
using Flusion.Studies.Curves;

namespace Flusion.Cli.Commands.Curves;

/// <summary>The options that say what is compared, and how.</summary>
internal sealed class ComparisonOptionGroup
{
    private const int MostSamples = 10_000;

    private readonly Option<string[]> features = CommonOptions.List(
        "--features",
        "Epidemic features such as peak_value; curve for every step, one_step for the next; or all.",
        "NAME"
    );

    private readonly Option<string[]> measures = CommonOptions.List(
        "--measures",
        "Error measures such as mae, cmape or gmrae; or all.",
        "NAME"
    );
    private readonly Option<EvaluationMode> mode = Choices.Option<EvaluationMode>(
        "--mode",
        "Count only what lay ahead (the default), or the fit as well."
    );
    private readonly Option<StochasticUse> stochastic = Choices.Option<StochasticUse>(
        "--stochastic",
        "Judge every replicate (the default), each feature's median, or the mean curve."
    );

    private readonly Option<int> samples = CommonOptions.Whole(
        "--samples",
        "How many curves stand for a distribution.",
        1,
        new ComparisonOptions().Samples
    );
    private readonly Option<bool> allOrigins = new("--all-origins")
    {
        Description = "Keep the prediction times that only some methods have.",
    };

    public IEnumerable<Option> All => [features, measures, mode, stochastic, samples, allOrigins];

    public static Option<string[]> Weights() =>
        CommonOptions.List(
            "--weights",
            "Features' weights, such as peak_time=2; others have the weight 1.",
            "FEATURE=W"
        );

    public static IReadOnlyDictionary<string, double> ReadWeights(ParseResult arguments, Option<string[]> option)
    {
        var weights = new Dictionary<string, double>();
        foreach (var item in arguments.GetValue(option) ?? [])
        {
            if (
                item.Split('=', StringSplitOptions.TrimEntries) is not [var feature, var text]
                || !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var weight)
                || weight is not (>= 0 and <= 1e12)
                || !weights.TryAdd(feature, weight)
            )
            {
                throw new InputException(
                    $"\"{item}\" is not valid in {option.Name}.",
                    "Give each feature once, with a weight from 0 up: peak_time=2,speed=0."
                );
            }
        }

        return weights;
    }

    /// <param name="arguments">The command line.</param>
    /// <param name="defaults">The features and measures of this step unless the user names others.</param>
    public ComparisonOptions Read(ParseResult arguments, ComparisonOptions defaults)
    {
        var featureNames = arguments.GetValue(features) ?? [];
        var measureNames = arguments.GetValue(measures) ?? [];
        return defaults with
        {
            Features = featureNames.Length > 0 ? ComparisonOptions.CheckedFeatures(featureNames) : defaults.Features,
            Measures = measureNames.Length > 0 ? ErrorMeasures.Named(measureNames) : defaults.Measures,
            Mode = arguments.GetValue(mode),
            Stochastic = arguments.GetValue(stochastic),
            Samples = arguments.AtMost(samples, MostSamples, "A few hundred are enough, since they are evenly spaced."),
            AllOrigins = defaults.AllOrigins || arguments.GetValue(allOrigins),
        };
    }
}
