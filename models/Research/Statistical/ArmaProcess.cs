namespace Flusion.Models.Research.Statistical;

/// <summary>
/// A stationary, invertible ARMA process with shocks of variance 1, and its exact one-step predictions. With the
/// autoregression taken out of all but the first values the covariance matrix is banded (Ansley, 1979), so factoring it
/// takes linear time.
/// </summary>
internal sealed class ArmaProcess
{
    private readonly int band;

    /// <summary>For each time, the weight of each earlier innovation in its prediction, the newest first.</summary>
    private readonly double[] weights;

    /// <param name="arPartials">The partial autocorrelations of the autoregression, each between -1 and 1.</param>
    /// <param name="maPartials">The same for the moving average's polynomial.</param>
    /// <param name="length">The number of times to prepare.</param>
    public ArmaProcess(ReadOnlySpan<double> arPartials, ReadOnlySpan<double> maPartials, int length)
    {
        band = Math.Max(arPartials.Length, maPartials.Length);
        (Ar, var arCovariances) = Levinson(arPartials, band + maPartials.Length);
        Ma = [1, .. Levinson(maPartials, 0).Coefficients.Select(coefficient => -coefficient)];
        weights = new double[length * band];
        Variances = new double[length];
        Factor(Covariances(arCovariances));
    }

    /// <summary>The coefficients of lags 1 to p.</summary>
    public double[] Ar { get; }

    /// <summary>The coefficients of the shocks at lags 0 to q.</summary>
    public double[] Ma { get; }

    /// <summary>The variance of the innovation at each time.</summary>
    public double[] Variances { get; }

    /// <summary>The best prediction of the value at a time, from the values and innovations before it.</summary>
    public double Expected(int time, ReadOnlySpan<double> values, ReadOnlySpan<double> innovations)
    {
        var expected = 0.0;
        for (var lag = 1; lag <= Math.Min(time, band); lag++)
        {
            expected += weights[(time * band) + lag - 1] * innovations[time - lag];
        }

        for (var lag = 1; lag <= Ar.Length && time >= band; lag++)
        {
            expected += Ar[lag - 1] * values[time - lag];
        }

        return expected;
    }

    /// <summary>Each value less its prediction.</summary>
    public double[] Innovations(ReadOnlySpan<double> values)
    {
        var innovations = new double[values.Length];
        for (var time = 0; time < values.Length; time++)
        {
            innovations[time] = values[time] - Expected(time, values, innovations);
        }

        return innovations;
    }

    /// <summary>
    /// The coefficients and autocovariances of an autoregression. Unlike a linear solve, this stays accurate beside a
    /// unit root.
    /// </summary>
    private static (double[] Coefficients, double[] Covariances) Levinson(ReadOnlySpan<double> partials, int lastLag)
    {
        var covariances = new double[Math.Max(lastLag, partials.Length) + 1];
        covariances[0] = 1;
        foreach (var partial in partials)
        {
            covariances[0] /= (1 - partial) * (1 + partial);
        }

        double[] coefficients = [];
        for (var lag = 1; lag < covariances.Length; lag++)
        {
            if (lag <= partials.Length)
            {
                double[] longer = [.. coefficients, partials[lag - 1]];
                for (var i = 0; i < coefficients.Length; i++)
                {
                    longer[i] -= partials[lag - 1] * coefficients[^(i + 1)];
                }

                coefficients = longer;
            }

            for (var i = 0; i < coefficients.Length; i++)
            {
                covariances[lag] += coefficients[i] * covariances[lag - i - 1];
            }
        }

        return (coefficients, covariances);
    }

    /// <summary>
    /// By lag: the covariance of two raw values, of a filtered and a raw one, and of two filtered ones.
    /// </summary>
    private (double[] Raw, double[] Mixed, double[] Filtered) Covariances(double[] arCovariances)
    {
        var responses = (double[])Ma.Clone();
        for (var lag = 1; lag < responses.Length; lag++)
        {
            for (var i = 1; i <= Math.Min(lag, Ar.Length); i++)
            {
                responses[lag] += Ar[i - 1] * responses[lag - i];
            }
        }

        double[] raw = new double[band + 1],
            mixed = new double[band + 1],
            filtered = new double[band + 1];
        for (var lag = 0; lag <= band; lag++)
        {
            for (var i = 0; i < Ma.Length; i++)
            {
                for (var j = 0; j < Ma.Length; j++)
                {
                    raw[lag] += Ma[i] * Ma[j] * arCovariances[Math.Abs(lag + i - j)];
                }

                if (i >= lag)
                {
                    mixed[lag] += Ma[i] * responses[i - lag];
                    filtered[lag] += Ma[i] * Ma[i - lag];
                }
            }
        }

        return (raw, mixed, filtered);
    }

    private void Factor((double[] Raw, double[] Mixed, double[] Filtered) covariances)
    {
        for (var time = 0; time < Variances.Length; time++)
        {
            var row = weights.AsSpan(time * band, Math.Min(time, band));
            var variance = time < band ? covariances.Raw[0] : covariances.Filtered[0];
            for (var lag = row.Length; lag >= 1; lag--)
            {
                var earlier = time - lag;
                var covariance = (
                    time < band ? covariances.Raw
                    : earlier < band ? covariances.Mixed
                    : covariances.Filtered
                )[lag];
                for (var further = lag + 1; further <= row.Length; further++)
                {
                    covariance -=
                        row[further - 1] * weights[(earlier * band) + further - lag - 1] * Variances[time - further];
                }

                row[lag - 1] = covariance / Variances[earlier];
                variance -= row[lag - 1] * covariance;
            }

            Variances[time] = variance;
        }
    }
}
