namespace Flusion.Models.Analogs;

/// <summary>
/// A Kalman filter for a level whose weekly growth fades. It trusts a new value the less, the noisier it is.
/// </summary>
internal struct TrendFilter()
{
    private const double Persistence = 0.8;
    private const double GrowthShockVariance = 0.17 * 0.17;

    private double levelVariance = 1;
    private double covariance;
    private double growthVariance = 0.04;

    /// <summary>NaN before the first value.</summary>
    public double Level { get; private set; } = double.NaN;

    public double Growth { get; private set; }

    /// <summary>Moves on by one step, whose value may be missing.</summary>
    public void Advance(double value, double noiseVariance)
    {
        if (double.IsNaN(Level))
        {
            (Level, levelVariance) = (value, noiseVariance);
            return;
        }

        Growth *= Persistence;
        Level += Growth;
        growthVariance = (Persistence * Persistence * growthVariance) + GrowthShockVariance;
        covariance *= Persistence;
        levelVariance += (2 * covariance) + growthVariance;
        covariance += growthVariance;
        if (double.IsNaN(value))
        {
            return;
        }

        var surprise = value - Level;
        var levelGain = levelVariance / (levelVariance + noiseVariance);
        var growthGain = covariance / (levelVariance + noiseVariance);
        Level += levelGain * surprise;
        Growth += growthGain * surprise;
        growthVariance -= growthGain * covariance;
        covariance *= 1 - levelGain;
        levelVariance *= 1 - levelGain;
    }
}
