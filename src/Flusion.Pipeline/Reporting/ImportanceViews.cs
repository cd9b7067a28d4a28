using Flusion.Models.Boosting;
using Flusion.Reports;

namespace Flusion.Pipeline.Reporting;

/// <summary>What each boosted model leans on, by feature and by set of features.</summary>
internal static class ImportanceViews
{
    private const int FeaturesShown = 20;

    private static readonly Field Share = new("share", "Share of all {measure}") { Percent = true };

    private static readonly (string Name, Func<FeatureWeight, double> Of)[] Measures =
    [
        ("splits", weight => weight.Splits),
        ("gain", weight => weight.Gain),
    ];

    /// <param name="weights">Those of several rounds are summed.</param>
    public static IEnumerable<ReportView> Of(IEnumerable<(string Member, FeatureWeight Weight)> weights)
    {
        var members = weights.ToLookup(entry => entry.Member, entry => entry.Weight);
        yield return Chart("Feature importance", "Feature", Shares(members, weight => weight.Feature)) with
        {
            Note = $"The {FeaturesShown} features that a boosted model's trees use most, coloured by their set.",
        };
        yield return Chart(
            "Importance of feature sets",
            "Set of features",
            Shares(members, weight => weight.Group)
        ) with
        {
            Note = "Splits count the trees' uses of a feature; gain is the loss that they save.",
            Series = "name",
        };
    }

    private static ChartView Chart(string title, string nameTitle, ResultTable shares) =>
        new(ReportSection.Experiments, title, ChartKind.Bars, shares, Share, new Field("name", nameTitle))
        {
            Series = "set",
            Selectors = ["member", "measure"],
            HalfWidth = true,
        };

    private static ResultTable Shares(ILookup<string, FeatureWeight> members, Func<FeatureWeight, string> nameOf) =>
        new(
            ["member", "measure", "name", "set", "share"],
            [
                .. members.SelectMany(member =>
                    Measures.SelectMany(measure =>
                    {
                        var total = member.Sum(measure.Of);
                        return member
                            .GroupBy(nameOf)
                            .Select(named =>
                                (Name: named.Key, named.First().Group, Share: named.Sum(measure.Of) / total)
                            )
                            .Where(row => row.Share > 0)
                            .OrderByDescending(row => row.Share)
                            .Take(FeaturesShown)
                            .Select(
                                IReadOnlyList<object?> (row) =>
                                    [member.Key, measure.Name, row.Name, row.Group, row.Share]
                            );
                    })
                ),
            ]
        );
}
