using Flusion.Evaluation;

namespace Flusion.Studies.Curves;

/// <summary>
/// Ranks methods by each measure, then averages the ranks over measures, features and regions. With a row for each
/// prediction time, the first level is the horizon ranking.
/// </summary>
internal sealed class ConsensusRanking
{
    // Errors that agree to this many parts in one are tied: the rest is the order in which they were summed.
    private const double TieTolerance = 1e-12;

    private readonly IReadOnlyDictionary<string, double> weights;

    /// <param name="errors">The errors, or ranks that an earlier step gave.</param>
    /// <param name="featureWeights">A feature that is not listed has the weight 1.</param>
    /// <exception cref="InputException">The weights name an absent feature, or leave none.</exception>
    public ConsensusRanking(ErrorTable errors, IReadOnlyDictionary<string, double>? featureWeights = null)
    {
        weights = featureWeights ?? new Dictionary<string, double>();
        CheckWeights(weights, [.. errors.Rows.Select(row => row.Scope.Feature).Distinct()]);
        var rowsByScope = errors.Rows.GroupBy(row => row.Scope);
        OverMeasures = Average(rowsByScope.SelectMany(rows => RanksOf([.. rows], errors)));
        OverFeatures = Average(OverMeasures.Ranks.Select(AsFeaturePart));
        var oneSeason = OverFeatures.Ranks.Select(rank => rank.Scope.Season).Distinct().Count() == 1;
        OverRegions = Average(OverFeatures.Ranks.Select(rank => AsRegionPart(rank, oneSeason)));
    }

    public Consensus OverMeasures { get; }

    public Consensus OverFeatures { get; }

    public Consensus OverRegions { get; }

    /// <summary>The highest level that has more than one part to average.</summary>
    public ConsensusLevel TopLevel =>
        OverRegions.PartNames.Count > 1 ? ConsensusLevel.Regions
        : OverFeatures.PartNames.Count > 1 ? ConsensusLevel.Features
        : ConsensusLevel.Measures;

    /// <summary>What to tell the user if some methods lack a rank somewhere; otherwise null.</summary>
    public string? Warning
    {
        get
        {
            var scopes = OverMeasures.Ranks.Select(rank => rank.Scope).Distinct().Count();
            var incomplete = OverMeasures
                .Ranks.CountBy(rank => rank.Model)
                .Where(model => model.Value < scopes)
                .Select(model => model.Key)
                .Order(StringComparer.Ordinal)
                .ToList();
            return incomplete.Count > 0
                ? $"Not every place and feature has a rank for {Wording.List(incomplete, 5)}. "
                    + "Where fewer methods compete, all ranks are lower."
                : null;
        }
    }

    public Consensus At(ConsensusLevel level) =>
        level switch
        {
            ConsensusLevel.Measures => OverMeasures,
            ConsensusLevel.Features => OverFeatures,
            _ => OverRegions,
        };

    /// <summary>The overall consensus, with each feature's mean rank over places and seasons as its parts.</summary>
    public Consensus ByFeature()
    {
        var ranks = OverMeasures.Ranks.ToLookup(rank => (rank.Scope.Origin, rank.Model));

        ConsensusRank WithFeatures(ConsensusRank overall)
        {
            var byFeature = ranks[(overall.Scope.Origin, overall.Model)]
                .GroupBy(rank => rank.Scope.Feature, rank => rank.Mean);
            return overall with
            {
                Parts = byFeature.ToDictionary(feature => feature.Key, feature => feature.Average()),
            };
        }

        return new Consensus(OverFeatures.PartNames, [.. OverRegions.Ranks.Select(WithFeatures)]);
    }

    /// <summary>Tied methods share the lowest of their ranks: 1, 1, 3. A method without a value gets no rank.</summary>
    private static IEnumerable<Part> RanksOf(List<ErrorRow> rows, ErrorTable errors)
    {
        foreach (var (column, name) in errors.Measures.Index())
        {
            var measure = ErrorMeasures.Find(name);
            var losses = rows.Select(row => measure?.Loss(row.Values[column]) ?? row.Values[column]).ToArray();
            foreach (var (row, loss) in rows.Zip(losses))
            {
                if (!double.IsNaN(loss))
                {
                    var place = RivalCounts.Among(losses, loss, TieTolerance).Better + 1;
                    yield return new Part(row.Scope, row.Model, name, errors.HoldsRanks ? row.Values[column] : place);
                }
            }
        }
    }

    private static Part AsRegionPart(ConsensusRank rank, bool oneSeason)
    {
        var name = oneSeason ? rank.Scope.Location : $"{rank.Scope.Location} {rank.Scope.Season}";
        return new Part(new ComparisonScope("", "", "", rank.Scope.Origin), rank.Model, name, rank.Mean);
    }

    private static Consensus Average(IEnumerable<Part> parts)
    {
        var counted = parts.Where(part => part.Weight > 0).ToList();
        var ranks = new List<ConsensusRank>();
        foreach (var scope in counted.GroupBy(part => part.Scope))
        {
            var methods = scope.GroupBy(part => part.Model).Select(method => AverageOfMethod([.. method]));
            ranks.AddRange(methods.OrderBy(rank => rank.Mean).ThenBy(rank => rank.Model, StringComparer.Ordinal));
        }

        return new Consensus([.. counted.Select(part => part.Name).Distinct()], ranks);
    }

    private static ConsensusRank AverageOfMethod(List<Part> parts)
    {
        double[] ranks = [.. parts.Select(part => part.Rank)];
        double[] weights = [.. parts.Select(part => part.Weight)];
        var byName = parts.ToDictionary(part => part.Name, part => part.Rank);
        var mean = WeightedAverage.Mean(ranks, weights);
        return new ConsensusRank(parts[0].Scope, parts[0].Model, byName, mean, WeightedAverage.Median(ranks, weights));
    }

    /// <exception cref="InputException">The weights name an absent feature, or leave none.</exception>
    public static void CheckWeights(IReadOnlyDictionary<string, double> weights, IReadOnlyList<string> features)
    {
        if (weights.Keys.Except(features).FirstOrDefault() is { } unknown)
        {
            throw new InputException(
                $"\"{unknown}\" has a weight, but is not among the features being ranked.",
                $"Those are {Wording.List(features.Where(name => name.Length > 0))}."
            );
        }

        if (features.All(feature => weights.GetValueOrDefault(feature, 1) == 0))
        {
            throw new InputException("Every feature has the weight 0.", "Give at least one a positive weight.");
        }
    }

    private Part AsFeaturePart(ConsensusRank rank)
    {
        var feature = rank.Scope.Feature;
        var allFeatures = rank.Scope with { Feature = "" };
        return new Part(allFeatures, rank.Model, feature, rank.Mean, weights.GetValueOrDefault(feature, 1));
    }

    /// <summary>One of the ranks that a level averages: by one measure, for one feature or in one region.</summary>
    private readonly record struct Part(
        ComparisonScope Scope,
        string Model,
        string Name,
        double Rank,
        double Weight = 1
    );
}
