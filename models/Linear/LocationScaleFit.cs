namespace Flusion.Models.Linear;

/// <summary>
/// Quantiles of the form centre(x) + spread(x) × q(level): two linear fits and the errors' own distribution. Unlike a
/// separate regression for each level, they cannot cross, and the far tails borrow from all rows.
/// </summary>
internal sealed class LocationScaleFit
{
    // A line through the errors' sizes reaches zero somewhere, but no forecast is that sure. As a share of the mean
    // error.
    private const double LeastSpread = 0.4;

    private readonly WeightedLine centre;
    private readonly WeightedLine spread;
    private readonly double floor;
    private readonly WeightedSample errors;

    public LocationScaleFit(
        float[] features,
        float[] spreadFeatures,
        double[] targets,
        double[] weights,
        double ridge = 0
    )
    {
        centre = new WeightedLine(features, targets, weights, ridge);
        double[] residuals = [.. targets.Select((target, row) => target - centre.Predict(features, row))];
        var sizes = Array.ConvertAll(residuals, Math.Abs);
        spread = new WeightedLine(spreadFeatures, sizes, weights, ridge);
        floor = LeastSpread * WeightedAverage.Mean(sizes, weights);
        errors = new WeightedSample(
            [.. residuals.Select((residual, row) => floor > 0 ? residual / SpreadAt(spreadFeatures, row) : 0)],
            weights
        );
    }

    public IEnumerable<double> Quantiles(float[] features, float[] spreadFeatures, QuantileLevelSet levels)
    {
        var middle = centre.Predict(features, 0);
        var width = SpreadAt(spreadFeatures, 0);
        return levels.Select(level => middle + (width * errors.Quantile(level.Value)));
    }

    private double SpreadAt(float[] spreadFeatures, int row) => Math.Max(floor, spread.Predict(spreadFeatures, row));
}
