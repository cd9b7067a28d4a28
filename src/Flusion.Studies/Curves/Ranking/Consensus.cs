namespace Flusion.Studies.Curves;

/// <summary>What a consensus averages over. Each level takes the results of the one before.</summary>
internal enum ConsensusLevel
{
    Measures,
    Features,

    /// <summary>Places, and seasons if there are several.</summary>
    Regions,
}

/// <summary>One method's standing in one scope.</summary>
/// <param name="Scope">What has not been averaged over.</param>
/// <param name="Model">The method.</param>
/// <param name="Parts">Its rank by each measure, feature or region that it has one for.</param>
/// <param name="Mean">The consensus rank.</param>
/// <param name="Median">The median of the parts.</param>
internal sealed record ConsensusRank(
    ComparisonScope Scope,
    string Model,
    IReadOnlyDictionary<string, double> Parts,
    double Mean,
    double Median
);

/// <summary>The ranks at one level.</summary>
/// <param name="PartNames">The measures, features or regions, in the order of the input.</param>
/// <param name="Ranks">By scope, and within it best first.</param>
internal sealed record Consensus(IReadOnlyList<string> PartNames, IReadOnlyList<ConsensusRank> Ranks)
{
    public const string HorizonColumn = "horizon_rank";

    /// <summary>
    /// A column for each part, as in the paper's Tables 5 to 7. Scope columns that are empty throughout are left out.
    /// </summary>
    public ResultTable ToTable(string rankColumn = "consensus_rank")
    {
        (string Name, Func<ConsensusRank, object?> Cell)[] scope =
        [
            ("location", rank => rank.Scope.Location),
            ("season", rank => rank.Scope.Season),
            ("feature", rank => rank.Scope.Feature),
            ("origin_date", rank => rank.Scope.Origin),
        ];
        return ResultTable.Of(
            Ranks,
            [
                .. scope.Where(column => Ranks.Any(rank => column.Cell(rank) is not (null or ""))),
                ("model_id", rank => rank.Model),
                .. PartNames
                    .Where(part => part.Length > 0 && part != rankColumn)
                    .Select(part =>
                        (part, (Func<ConsensusRank, object?>)(rank => rank.Parts.GetValueOrDefault(part, double.NaN)))
                    ),
                (rankColumn, rank => rank.Mean),
                ("median_rank", rank => rank.Median),
            ]
        );
    }
}
