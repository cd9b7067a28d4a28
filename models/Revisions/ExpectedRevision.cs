namespace Flusion.Models.Revisions;

/// <summary>
/// The revision that values of one age have yet to undergo, as a log ratio. Each place has its own centre and spread,
/// drawn towards those of all places; the shape of the errors is shared.
/// </summary>
internal sealed class ExpectedRevision
{
    private readonly Dictionary<LocationCode, (double Centre, double Spread)> byPlace;
    private readonly (double Centre, double Spread) pooled;
    private readonly WeightedSample errors;

    /// <param name="past">At least one revision.</param>
    /// <param name="pooling">
    /// The weight of the pooled estimate within each place's, and of "no revision" within the pooled one.
    /// </param>
    public ExpectedRevision(IReadOnlyList<PastRevision> past, double pooling)
    {
        var places = past.GroupBy(revision => revision.Place).ToList();
        double[] weights = [.. past.Select(revision => revision.Weight)];

        var pooledCentre = Centre(past, 0, pooling);
        var centres = places.ToDictionary(place => place.Key, place => Centre([.. place], pooledCentre, pooling));
        double ErrorOf(PastRevision revision) => revision.LogRatio - centres[revision.Place];

        pooled = (
            pooledCentre,
            WeightedAverage.Mean([.. past.Select(revision => Math.Abs(ErrorOf(revision)))], weights)
        );
        byPlace = places.ToDictionary(
            place => place.Key,
            place =>
                (
                    centres[place.Key],
                    WeightedAverage.Mean(
                        [pooled.Spread, .. place.Select(revision => Math.Abs(ErrorOf(revision)))],
                        [pooling, .. place.Select(revision => revision.Weight)]
                    )
                )
        );
        errors = new WeightedSample(
            [.. past.Select(revision => pooled.Spread > 0 ? ErrorOf(revision) / byPlace[revision.Place].Spread : 0)],
            weights
        );
    }

    /// <summary>What the place's value is multiplied by.</summary>
    public double Factor(LocationCode place) => Math.Exp(byPlace.GetValueOrDefault(place, pooled).Centre);

    /// <summary>A quantile of the final value ÷ the corrected one; 1 at the median.</summary>
    public double ErrorFactor(LocationCode place, double level) =>
        Math.Exp(byPlace.GetValueOrDefault(place, pooled).Spread * (errors.Quantile(level) - errors.Quantile(0.5)));

    // One week in which a state's hospitals failed to report says little about the next, so the mean is trimmed.
    private static double Centre(IReadOnlyList<PastRevision> past, double prior, double priorWeight) =>
        new WeightedSample(
            [prior, .. past.Select(revision => revision.LogRatio)],
            [priorWeight, .. past.Select(revision => revision.Weight)]
        ).InterquartileMean();
}
