using Flusion.Features;

namespace Flusion.Models.Boosting;

/// <summary>The boosters of a <see cref="CalibratedFit"/>. They are kept as text, so that later rounds can use them.</summary>
/// <param name="Means">One for each bag.</param>
/// <param name="Spreads">One for each level.</param>
/// <param name="StepPower">They predict the change divided by the step to this power.</param>
internal sealed record CalibratedTrees(
    IReadOnlyList<BoosterFit> Means,
    IReadOnlyList<BoosterFit> Spreads,
    double StepPower
)
{
    public TreeFit Predict(
        FeatureTable table,
        IReadOnlyList<TableRow> questions,
        QuantileLevelSet levels,
        LocationCode? place
    )
    {
        var features = table.Matrix(questions);
        var means = Means.Select(fit => PredictWith(fit, features)).ToList();
        var spreads = Spreads.Select(fit => PredictWith(fit, features)).ToList();

        double[] Changes(TableRow question, int row)
        {
            var mean = means.Average(bag => bag[row]);
            return [.. spreads.Select(spread => (mean + spread[row]) * Math.Pow(question.Step, StepPower))];
        }

        return new TreeFit(
            [.. questions.Select(Changes)],
            Means,
            [
                .. Means.Select((bag, number) => new FittedBooster(place, number, Level: null, bag.Model!)),
                .. Spreads.Zip(levels, (spread, level) => new FittedBooster(place, Bag: 0, level, spread.Model!)),
            ]
        );
    }

    private static double[] PredictWith(BoosterFit fit, float[] features)
    {
        using var booster = Booster.FromText(fit.Model!);
        return booster.Predict(features);
    }
}
