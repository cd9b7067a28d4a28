namespace Flusion.Models.Boosting;

/// <summary>What one booster leaves behind.</summary>
/// <param name="Changes">Its prediction for each row to forecast.</param>
/// <param name="Splits">The number of splits on each feature.</param>
/// <param name="Gains">Their gain.</param>
/// <param name="Model">The booster as text, if it is to be kept.</param>
internal sealed record BoosterFit(double[] Changes, double[] Splits, double[] Gains, string? Model)
{
    public static BoosterFit Of(Booster booster, float[] toForecast, FitContext context) =>
        new(
            booster.Predict(toForecast),
            booster.Splits(),
            booster.Gains(),
            context.KeepModels ? booster.ToText() : null
        );

    /// <summary>A booster that has predicted nothing yet, with its text.</summary>
    public static BoosterFit ToKeep(Booster booster) => new([], booster.Splits(), booster.Gains(), booster.ToText());
}

/// <summary>What all the boosters of one training table come to.</summary>
/// <param name="Changes">For each row to forecast, the change at each fitted level; they may cross.</param>
/// <param name="Weighed">The boosters by which the features' importance is judged.</param>
/// <param name="Boosters">All of them, with their text if it is to be kept.</param>
internal sealed record TreeFit(
    IReadOnlyList<double[]> Changes,
    IReadOnlyList<BoosterFit> Weighed,
    IReadOnlyList<FittedBooster> Boosters
);
