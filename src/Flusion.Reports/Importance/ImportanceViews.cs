namespace Flusion.Reports;

/// <summary>How often a boosted member's trees split on a feature, and the loss that this saves.</summary>
internal sealed record FeatureUse(string Member, string Feature, string Group, double Splits, double Gain);

/// <summary>What each boosted model leans on, by feature and by set of features.</summary>
internal static class ImportanceViews
{
    private const int FeaturesShown = 20;

    private static readonly Field ShareOfAll = new("share", "Share of all {measure}") { Percent = true };

    private static readonly (string Name, Func<FeatureUse, double> Of)[] Measures =
    [
        ("splits", weight => weight.Splits),
        ("gain", weight => weight.Gain),
    ];

    /// <param name="weights">Those of several rounds are summed.</param>
    public static IEnumerable<ReportView> Of(IEnumerable<FeatureUse> weights)
    {
        var members = weights.ToLookup(weight => weight.Member);
        var features = Table(members, weight => weight.Feature, FeatureNames.Of);
        yield return Chart("Feature importance", "Feature", features) with
        {
            Note = $"The {FeaturesShown} features that a boosted model's trees use most, coloured by their set.",
        };

        var sets = Table(members, weight => weight.Group, NameOfSet);
        yield return Chart("Importance of feature sets", "Set of features", sets) with
        {
            Note = "Splits count the trees' uses of a feature; gain is the loss that they save.",
            Series = "name",
        };
    }

    private static string NameOfSet(string code) => code.Replace('_', ' ');

    private static ChartView Chart(string title, string nameTitle, ResultTable shares) =>
        new(ReportSection.Experiments, title, ChartKind.Bars, shares, ShareOfAll, new Field("name", nameTitle))
        {
            Series = "set",
            Detail = "code",
            Selectors = ["member", "measure"],
            HalfWidth = true,
        };

    private static ResultTable Table(
        ILookup<string, FeatureUse> members,
        Func<FeatureUse, string> codeOf,
        Func<string, string> nameOf
    )
    {
        var rows = new List<Share>();
        foreach (var member in members)
        {
            foreach (var (measure, amountOf) in Measures)
            {
                var total = member.Sum(amountOf);
                var shares = member
                    .GroupBy(codeOf)
                    .Select(own => new Share(
                        member.Key,
                        measure,
                        own.Key,
                        own.First().Group,
                        own.Sum(amountOf) / total
                    ));
                var used = shares.Where(share => share.Value > 0);
                rows.AddRange(used.OrderByDescending(share => share.Value).Take(FeaturesShown));
            }
        }

        return ResultTable.Of(
            rows,
            ("member", row => row.Member),
            ("measure", row => row.Measure),
            ("name", row => nameOf(row.Code)),
            ("code", row => row.Code),
            ("set", row => NameOfSet(row.Set)),
            ("share", row => row.Value)
        );
    }

    private sealed record Share(string Member, string Measure, string Code, string Set, double Value);
}
