using Flusion.Features;
using MathNet.Numerics.Distributions;

namespace Flusion.Models.Autoregression;

/// <summary>Simulates the future of one series, each path with its own draw of the parameters.</summary>
internal sealed class ArxPaths(ArxPosterior posterior, StandardisedSeries series, Random random)
{
    private readonly ArxDesign design = posterior.Design;
    private readonly int order = posterior.Design.Order;

    // The index, in the series, of the oldest value that the first step depends on.
    private readonly int first = series.Values.LastObservedIndex - posterior.Design.Order + 1;

    /// <summary>For each step after the newest value, the standardised value of each path.</summary>
    public double[][] Simulate(int steps, int paths)
    {
        var known = Enumerable.Range(first, order + steps).Select(index => series.Values[index]).ToArray();
        var spikes = Enumerable
            .Range(first, order + steps)
            .Select(index => design.SpikeOn(series.Values.DateAt(index)))
            .ToArray();
        var ownGroup = design.Series.ToList().IndexOf(series);
        var draws = posterior.Draws.ToArray();
        random.Shuffle(draws);

        var simulated = Enumerable.Range(0, steps).Select(_ => new double[paths]).ToArray();
        var values = new double[known.Length];
        for (var path = 0; path < paths; path++)
        {
            // A series that had no rows to fit borrows the noise of another.
            var group = ownGroup >= 0 ? ownGroup : random.Next(design.Series.Count);
            var draw = draws[path % draws.Length];
            var coefficients = draw.Coefficients[ArxDesign.ValueRegression];
            var noise = draw.Noise[ArxDesign.ValueRegression][group];
            known.CopyTo(values, 0);
            BridgeGaps(values, noise);
            for (var now = order; now < values.Length; now++)
            {
                var mean =
                    LaggedSum(coefficients, values, now)
                    + (design.HasSpike ? LaggedSum(coefficients.AsSpan(order), spikes, now) : 0);
                simulated[now - order][path] = values[now] = Normal.Sample(random, mean, noise);
                if (design.ForecastsSpike)
                {
                    var spikeMean = LaggedSum(draw.Coefficients[ArxDesign.SpikeRegression], spikes, now);
                    spikes[now] = Normal.Sample(random, spikeMean, draw.Noise[ArxDesign.SpikeRegression][group]);
                }
            }
        }

        return simulated;
    }

    private double LaggedSum(ReadOnlySpan<double> coefficients, double[] values, int now)
    {
        var sum = 0.0;
        for (var lag = 1; lag <= order; lag++)
        {
            sum += coefficients[lag - 1] * values[now - lag];
        }

        return sum;
    }

    /// <summary>
    /// Fills missing lags, newest first, from a random walk that is tied to the observations on both sides.
    /// </summary>
    private void BridgeGaps(double[] values, double noise)
    {
        for (var i = order - 2; i >= 0; i--)
        {
            if (!double.IsNaN(values[i]))
            {
                continue;
            }

            var anchor = first + i;
            while (anchor >= 0 && double.IsNaN(series.Values[anchor]))
            {
                anchor--;
            }

            var share = anchor < 0 ? 0 : 1.0 / (first + i + 1 - anchor);
            var mean = anchor < 0 ? values[i + 1] : double.Lerp(values[i + 1], series.Values[anchor], share);
            values[i] = Normal.Sample(random, mean, noise * Math.Sqrt(1 - share));
        }
    }
}
