using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Flusion.Models.Research.SingleSeries;
using MathNet.Numerics.LinearAlgebra;

namespace Flusion.Models.Research.Statistical;

/// <summary>A regression of each value on those before it, with an intercept. Forecasts are fed back as lags.</summary>
internal abstract record LagRegression : SeriesModel
{
    [Description("The most lags to regress on. A series of n values uses at most n/2 - 1.")]
    [Range(1, 200)]
    public int Lags { get; init; } = 30;

    internal override int ValuesNeeded => 4;

    internal override NormalStep[] Predict(History history, int steps)
    {
        var design = new LagDesign(history.Values, Math.Min(Lags, (history.Count / 2) - 1));
        var (weights, covariance, noise) = Estimate(design);
        var values = new List<double>(history.Values);
        var slopes = new List<Vector<double>>();
        var responses = new List<double>();
        var path = new NormalStep[steps];
        for (var step = 0; step < steps; step++)
        {
            var lags = Vector<double>.Build.Dense(weights.Count, lag => values[^(lag + 1)]);
            var centred = lags - design.LagMeans;
            values.Add(design.TargetMean + (weights * centred));

            // Earlier forecasts pass on both their shocks and their dependence on the weights.
            var slope = centred;
            var response = step == 0 ? 1.0 : 0.0;
            for (var lag = 0; lag < Math.Min(step, weights.Count); lag++)
            {
                slope += weights[lag] * slopes[^(lag + 1)];
                response += weights[lag] * responses[^(lag + 1)];
            }

            slopes.Add(slope);
            responses.Add(response);
            var interceptSlope = responses.Sum();
            var variance = Published
                ? lags * covariance * lags
                : (slope * covariance * slope)
                    + (
                        noise
                        * (responses.Sum(shock => shock * shock) + (interceptSlope * interceptSlope / design.Rows))
                    );
            path[step] = new NormalStep(values[^1], variance);
        }

        return path;
    }

    /// <summary>The weight of each lag, newest first, their covariance, and the variance of the noise.</summary>
    protected abstract (Vector<double> Weights, Matrix<double> Covariance, double Noise) Estimate(LagDesign design);
}
