using Flusion.Features;
using Flusion.Models.Fitting;

namespace Flusion.Models.Autoregression;

/// <summary>
/// The regressions of the ARX: each value on the values and spikes before it and, on request, each spike on those
/// before it.
/// </summary>
internal sealed class ArxDesign
{
    public const int ValueRegression = 0;
    public const int SpikeRegression = 1;

    private readonly ArxOptions options;
    private readonly EpiCalendar calendar;

    public ArxDesign(ArxOptions options, EpiCalendar calendar, IEnumerable<StandardisedSeries> candidates)
    {
        this.options = options;
        this.calendar = calendar;

        // A series that never moves would be fitted without error, and would thereby dictate the coefficients of all
        // others.
        var training = candidates
            .Select(series => (Series: series, Rows: CompleteRows(series.Values)))
            .Where(entry => entry.Rows.Exists(row => entry.Series.Values[row] != entry.Series.Values[row - 1]))
            .Select(entry =>
                (
                    entry.Series,
                    entry.Rows,
                    Values: entry.Series.Values.Values.ToArray(),
                    Spikes: Spikes(entry.Series.Values)
                )
            )
            .ToList();
        Series = [.. training.Select(entry => entry.Series)];

        // Until a holiday has been seen, its coefficients would be pure prior, and would only add noise.
        HasSpike = training.Exists(entry => entry.Rows.Exists(row => entry.Spikes[row - 1] > 0));
        var regressions = new List<PooledRegression>
        {
            new(
                options.Order * (HasSpike ? 2 : 1),
                [
                    .. training.Select(entry =>
                        Sums(entry.Rows, HasSpike ? [entry.Values, entry.Spikes] : [entry.Values])
                    ),
                ]
            ),
        };
        if (ForecastsSpike)
        {
            regressions.Add(
                new PooledRegression(options.Order, [.. training.Select(entry => Sums(entry.Rows, [entry.Spikes]))])
            );
        }

        Regressions = regressions;
    }

    public int Order => options.Order;

    /// <summary>The series that have rows, in the order of each regression's groups.</summary>
    public IReadOnlyList<StandardisedSeries> Series { get; }

    public IReadOnlyList<PooledRegression> Regressions { get; }

    /// <summary>Whether the coefficients of the values' lags are followed by as many of the spike's.</summary>
    public bool HasSpike { get; }

    public bool ForecastsSpike => HasSpike && options.FutureSpike == FutureSpike.Forecast;

    public double SpikeOn(DateOnly date) =>
        options.Holiday is { } holiday ? HolidayEffect.SpikeOn(date, holiday, options.SpikeHeight, calendar) : 0;

    private double[] Spikes(TimeSeries series) =>
        [.. Enumerable.Range(0, series.Count).Select(index => SpikeOn(series.DateAt(index)))];

    /// <summary>The indices whose value and all of whose lags are observed.</summary>
    private List<int> CompleteRows(TimeSeries series)
    {
        var rows = new List<int>();
        for (int index = 0, run = 0; index < series.Count; index++)
        {
            run = double.IsNaN(series[index]) ? 0 : run + 1;
            if (run > Order && options.SeasonWeeks.Contains(series.DateAt(index), calendar))
            {
                rows.Add(index);
            }
        }

        return rows;
    }

    /// <summary>Regresses the first input on the lags of all inputs.</summary>
    private RegressionSums Sums(List<int> rows, double[][] inputs)
    {
        var predictors = new double[inputs.Length * Order];
        var equations = new NormalEquations(predictors.Length);
        foreach (var row in rows)
        {
            for (var i = 0; i < predictors.Length; i++)
            {
                predictors[i] = inputs[i / Order][row - 1 - (i % Order)];
            }

            equations.Add(inputs[0][row], predictors);
        }

        return new RegressionSums(equations);
    }
}
