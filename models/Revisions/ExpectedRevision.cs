namespace Flusion.Models.Revisions;

/// <summary>
/// The revision that values of one age have yet to undergo, as a log ratio. Each place has its own centre and spread,
/// drawn towards those of all places; the shape of the errors is shared.
/// </summary>
/// <remarks>
/// With past log ratios r, their weights w, and the pooling weight k:
/// <code>
/// centre(all)   = interquartile mean of every r, and of 0 with weight k
/// centre(place) = interquartile mean of the place's r, and of centre(all) with weight k
/// error         = r − centre(place)
/// spread(all)   = Σ w·|error| ÷ Σ w
/// spread(place) = (k·spread(all) + Σ w·|error|) ÷ (k + Σ w), over the place's errors
/// shape         = the weighted sample of error ÷ spread(place), over all places
/// </code>
/// </remarks>
internal sealed class ExpectedRevision
{
    private readonly Dictionary<LocationCode, Estimate> byPlace = [];
    private readonly Estimate pooled;
    private readonly WeightedSample shape;

    /// <param name="past">At least one revision.</param>
    /// <param name="pooling">
    /// The weight of the pooled estimate within each place's, and of "no revision" within the pooled one.
    /// </param>
    public ExpectedRevision(IReadOnlyList<PastRevision> past, double pooling)
    {
        var pastByPlace = past.GroupBy(revision => revision.Place).ToDictionary(own => own.Key, own => own.ToList());
        double[] weights = [.. past.Select(revision => revision.Weight)];

        var pooledCentre = Centre(past, prior: 0, pooling);
        var centres = pastByPlace.ToDictionary(own => own.Key, own => Centre(own.Value, pooledCentre, pooling));

        double[] errors = [.. past.Select(revision => revision.LogRatio - centres[revision.Place])];
        var pooledSpread = WeightedAverage.Mean([.. errors.Select(Math.Abs)], weights);
        pooled = new Estimate(pooledCentre, pooledSpread);

        foreach (var (place, own) in pastByPlace)
        {
            byPlace[place] = new Estimate(centres[place], Spread(own, centres[place], pooledSpread, pooling));
        }

        var scaledErrors = past.Select(
            (revision, i) => pooledSpread > 0 ? errors[i] / byPlace[revision.Place].Spread : 0
        );
        shape = new WeightedSample([.. scaledErrors], weights);
    }

    /// <summary>What the place's value is multiplied by.</summary>
    public double Factor(LocationCode place) => Math.Exp(byPlace.GetValueOrDefault(place, pooled).Centre);

    /// <summary>A quantile of the final value ÷ the corrected one; 1 at the median.</summary>
    public double ErrorFactor(LocationCode place, double level) =>
        Math.Exp(byPlace.GetValueOrDefault(place, pooled).Spread * (shape.Quantile(level) - shape.Quantile(0.5)));

    // One week in which a state's hospitals failed to report says little about the next, so the mean is trimmed.
    private static double Centre(IReadOnlyList<PastRevision> past, double prior, double priorWeight) =>
        new WeightedSample(
            [prior, .. past.Select(revision => revision.LogRatio)],
            [priorWeight, .. past.Select(revision => revision.Weight)]
        ).InterquartileMean();

    private static double Spread(List<PastRevision> past, double centre, double prior, double priorWeight) =>
        WeightedAverage.Mean(
            [prior, .. past.Select(revision => Math.Abs(revision.LogRatio - centre))],
            [priorWeight, .. past.Select(revision => revision.Weight)]
        );

    private readonly record struct Estimate(double Centre, double Spread);
}
