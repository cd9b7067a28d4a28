using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Flusion.Models.Fitting;
using Flusion.Models.Research.SingleSeries;
using MathNet.Numerics.Statistics;

namespace Flusion.Models.Research.Statistical;

[OptionType("arima")]
[Description(
    "ARIMA(p, d, q) by exact maximum likelihood, stationary and invertible, with a constant if nothing is differenced."
)]
internal sealed record Arima : SeriesModel
{
    /// <summary>
    /// Parameters are inverse hyperbolic tangents of partial autocorrelations; this keeps those 1e-5 away from ±1.
    /// </summary>
    private const double ParameterLimit = 6;
    private const double Nudge = 1e-6;

    private static readonly TrustRegion Search = new(1e-6, 100);

    [Description("The order of the autoregression.")]
    [Range(0, 30)]
    public int P { get; init; } = 3;

    [Description("How often the series is differenced.")]
    [Range(0, 2)]
    public int D { get; init; }

    [Description("The order of the moving average.")]
    [Range(0, 30)]
    public int Q { get; init; } = 3;

    internal override bool IsBounded => true;

    internal override int ValuesNeeded => P + D + Q + 3;

    internal override NormalStep[]? Predict(History history, int steps)
    {
        List<double[]> differences = [history.Values];
        while (differences.Count <= D)
        {
            differences.Add([.. differences[^1].Zip(differences[^1].Skip(1), (before, after) => after - before)]);
        }

        var series = differences[^1];
        var means = Enumerable.Repeat(series[0], steps).ToArray();
        var variances = new double[steps];

        // A series that never moves has no likelihood to maximise, and simply goes on.
        if (series.Any(value => value != series[0]))
        {
            if (Fit(series, steps) is not { } fit)
            {
                return null;
            }

            means = Continue(fit.Process, [.. series.Select(value => value - fit.Mean)], fit.Innovations, steps)
                .Select(value => value + fit.Mean)
                .ToArray();
            variances = Variances(fit, series.Length, steps);
        }

        for (var order = D - 1; order >= 0; order--)
        {
            Accumulate(means, differences[order][^1]);
        }

        return [.. means.Zip(variances, (mean, variance) => new NormalStep(mean, variance))];
    }

    /// <summary>
    /// The most likely process for a series that is already differenced, prepared for some steps beyond it.
    /// </summary>
    internal ArmaLikelihood? Fit(double[] series, int steps)
    {
        var deviation = series.PopulationStandardDeviation();
        var spread = deviation > 0 ? deviation : 1;
        var scaled = Array.ConvertAll(series, value => value / spread);
        var parameters =
            P + Q == 0
                ? []
                : Starts(scaled)
                    .Select(start =>
                        Search.Minimise(point => Linearise(point, scaled), start, Box.Around(P + Q, ParameterLimit))
                    )
                    .MinBy(fit => fit?.Equations.SumOfSquares)
                    ?.Parameters;
        return parameters is null ? null : Likelihood(parameters, series, steps);
    }

    private static double[] Continue(ArmaProcess process, double[] past, double[] pastInnovations, int steps)
    {
        double[] values = [.. past, .. new double[steps]],
            innovations = [.. pastInnovations, .. new double[steps]];
        for (var time = past.Length; time < values.Length; time++)
        {
            values[time] = process.Expected(time, values, innovations);
        }

        return values[past.Length..];
    }

    private static void Accumulate(double[] changes, double level)
    {
        for (var step = 0; step < changes.Length; step++)
        {
            changes[step] = level += changes[step];
        }
    }

    /// <summary>Each future innovation adds the square of its effect on the steps from its own onwards.</summary>
    private double[] Variances(ArmaLikelihood fit, int count, int steps)
    {
        var variances = new double[steps];
        for (var shock = 0; shock < steps; shock++)
        {
            double[] impulse = [.. new double[count + shock], 1];
            double[] effects = [1, .. Continue(fit.Process, impulse, impulse, steps - shock - 1)];
            for (var order = 0; order < D; order++)
            {
                Accumulate(effects, 0);
            }

            for (var step = shock; step < steps; step++)
            {
                variances[step] +=
                    fit.ShockVariance
                    * fit.Process.Variances[count + shock]
                    * effects[step - shock]
                    * effects[step - shock];
            }
        }

        return variances;
    }

    /// <summary>
    /// Burg's partial autocorrelations, which are always stationary, without and with a moving average. The likelihood
    /// of a smooth curve often has a peak for each sign of the moving average.
    /// </summary>
    private double[][] Starts(double[] series)
    {
        var mean = D == 0 ? series.Average() : 0;
        double[] forward = Array.ConvertAll(series, value => value - mean),
            backward = [.. forward];
        var start = new double[P + Q];
        for (var lag = 0; lag < P; lag++)
        {
            var pairs = forward.Skip(1).Zip(backward, (ahead, behind) => (Ahead: ahead, Behind: behind)).ToList();
            var energy = pairs.Sum(pair => (pair.Ahead * pair.Ahead) + (pair.Behind * pair.Behind));
            var partial =
                energy > 0 ? Math.Clamp(2 * pairs.Sum(pair => pair.Ahead * pair.Behind) / energy, -0.999, 0.999) : 0;
            forward = [.. pairs.Select(pair => pair.Ahead - (partial * pair.Behind))];
            backward = [.. pairs.Select(pair => pair.Behind - (partial * pair.Ahead))];
            start[lag] = Math.Atanh(partial);
        }

        return Q == 0 ? [start] : [start, [.. start[..P], 0.5, .. start[(P + 1)..]]];
    }

    private ArmaLikelihood Likelihood(double[] parameters, double[] series, int steps = 0)
    {
        var partials = Array.ConvertAll(parameters, Math.Tanh);
        return new ArmaLikelihood(
            new ArmaProcess(partials.AsSpan(0, P), partials.AsSpan(P), series.Length + steps),
            series,
            hasMean: D == 0
        );
    }

    private NormalEquations Linearise(double[] parameters, double[] series)
    {
        var residuals = Likelihood(parameters, series).Residuals;
        var nudged = parameters
            .Select(
                (_, k) =>
                    Likelihood([.. parameters.Select((value, i) => i == k ? value + Nudge : value)], series).Residuals
            )
            .ToArray();
        var equations = new NormalEquations(parameters.Length);
        var slopes = new double[parameters.Length];
        for (var time = 0; time < residuals.Length; time++)
        {
            for (var k = 0; k < slopes.Length; k++)
            {
                slopes[k] = (nudged[k][time] - residuals[time]) / Nudge;
            }

            equations.Add(residuals[time], slopes);
        }

        return equations;
    }
}
