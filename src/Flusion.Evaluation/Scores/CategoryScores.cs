using System.Globalization;

namespace Flusion.Evaluation;

/// <summary>Scores of probabilities, as the hubverse defines them. Lower is better.</summary>
internal static class CategoryScores
{
    /// <summary>Minus the natural logarithm of the observed category's probability; infinite if it had none.</summary>
    public static double LogScore(CategoryPrediction prediction, string observed)
    {
        var index = prediction.Categories.IndexOf(observed);

        // A minus sign alone would score a sure forecast as -0.
        return 0 - Math.Log(index >= 0 ? prediction.Values[index] : 0);
    }

    /// <summary>
    /// The ranked probability score, not divided by the number of categories. A category that the forecast omits has no
    /// probability. NaN if <paramref name="order"/> lacks a category.
    /// </summary>
    public static double RankedProbabilityScore(
        CategoryPrediction prediction,
        string observed,
        IReadOnlyList<string> order
    )
    {
        double cumulative = 0,
            score = 0;
        var reached = false;
        var found = 0;
        foreach (var category in order)
        {
            // Categories mostly stand in their order already, which spares the search.
            var isNext = found < prediction.Categories.Length && prediction.Categories[found] == category;
            var index = isNext ? found : prediction.Categories.IndexOf(category);
            if (index >= 0)
            {
                cumulative += prediction.Values[index];
                found++;
            }

            reached |= category == observed;
            score += Square(cumulative - (reached ? 1 : 0));
        }

        return reached && found == prediction.Categories.Length ? score : double.NaN;
    }

    /// <summary>The ranked probability score of a cdf; NaN if the outcome cannot be placed among its ids.</summary>
    public static double RankedProbabilityScore(CategoryPrediction cdf, Outcome outcome) =>
        cdf.Categories.Select((id, index) => Square(cdf.Values[index] - Indicator(outcome, id))).Sum();

    private static double Indicator(Outcome outcome, string id) =>
        outcome.Reached is { } reached ? (reached.Contains(id) ? 1 : 0) : IsAtMost(outcome.Value, id);

    private static double IsAtMost(double observed, string threshold) =>
        !double.IsNaN(observed)
        && double.TryParse(threshold, NumberStyles.Float, CultureInfo.InvariantCulture, out var limit)
            ? (observed <= limit ? 1 : 0)
            : double.NaN;

    private static double Square(double value) => value * value;
}
