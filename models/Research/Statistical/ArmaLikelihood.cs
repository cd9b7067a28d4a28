namespace Flusion.Models.Research.Statistical;

/// <summary>
/// The exact Gaussian likelihood of a series under an ARMA process, with the best mean and shock variance put in.
/// </summary>
internal sealed class ArmaLikelihood
{
    public ArmaLikelihood(ArmaProcess process, double[] values, bool hasMean)
    {
        Process = process;
        Innovations = process.Innovations(values);
        if (hasMean)
        {
            Mean = RemoveMean();
        }

        Residuals = new double[values.Length];
        double sumOfSquares = 0,
            logDeterminant = 0;
        for (var time = 0; time < values.Length; time++)
        {
            Residuals[time] = Innovations[time] / Math.Sqrt(process.Variances[time]);
            sumOfSquares += Residuals[time] * Residuals[time];
            logDeterminant += Math.Log(process.Variances[time]);
        }

        ShockVariance = sumOfSquares / values.Length;
        var inflation = Math.Exp(logDeterminant / (2 * values.Length));
        for (var time = 0; time < values.Length; time++)
        {
            Residuals[time] *= inflation;
        }
    }

    public ArmaProcess Process { get; }

    public double Mean { get; }

    public double ShockVariance { get; }

    public double[] Innovations { get; }

    /// <summary>
    /// Scaled so that the least sum of their squares is the greatest likelihood, determinant included.
    /// </summary>
    public double[] Residuals { get; }

    /// <summary>
    /// Generalised least squares: innovations are linear in the series, so those of a constant are the regressor.
    /// </summary>
    private double RemoveMean()
    {
        var ones = new double[Innovations.Length];
        Array.Fill(ones, 1);
        var regressor = Process.Innovations(ones);
        double cross = 0,
            square = 0;
        for (var time = 0; time < ones.Length; time++)
        {
            var weighted = regressor[time] / Process.Variances[time];
            cross += weighted * Innovations[time];
            square += weighted * regressor[time];
        }

        for (var time = 0; time < ones.Length; time++)
        {
            Innovations[time] -= cross / square * regressor[time];
        }

        return cross / square;
    }
}
