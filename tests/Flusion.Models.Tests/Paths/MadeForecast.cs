using Flusion.Models.Answering;
using Flusion.Models.Paths;
using MathNet.Numerics.Distributions;

namespace Flusion.Models.Tests;

/// <summary>Weekly series up to one date, with forecasts that a test chooses.</summary>
internal sealed class MadeForecast
{
    public static readonly Round Round = Make.WeeklyRound("2024-01-13");

    private readonly List<(string, TimeSeries)> reported = [];

    public List<SeriesFacts> Facts { get; } = [];

    public List<Forecast> Forecasts { get; } = [];

    public Signal Signal => Make.Signal("cases", SignalUnit.Count, [.. reported]);

    public static QuantilePrediction Around(double median, double deviation) =>
        new(
            QuantileLevelSet.Standard,
            [.. QuantileLevelSet.Standard.Select(level => Math.Max(0, median + (deviation * NormalScore.Of(level))))]
        );

    public static double[] Noise(int count, int seed) => [.. Normal.Samples(new Random(seed), 0, 1).Take(count)];

    /// <summary>A peak of 100 at the start of each February, over a level of 10.</summary>
    public static double Winter(DateOnly date) =>
        Math.Round(10 + (90 * Math.Exp(-Math.Pow(Math.IEEERemainder(date.DayOfYear - 34, 365.25) / 40, 2))));

    public static double[] Weeks(int count, Func<DateOnly, double> valueAt) =>
        [.. Enumerable.Range(-count, count).Select(horizon => valueAt(Round.EndDate(horizon)))];

    /// <summary>Adds a series with a forecast for each horizon from the first.</summary>
    public MadeForecast With(
        string name,
        double[] values,
        IEnumerable<QuantilePrediction> forecasts,
        Func<SeriesFacts, SeriesFacts>? facts = null,
        int firstHorizon = 0
    )
    {
        var plain = new SeriesFacts(new(name), Measure.Count) { IsWhole = true };
        reported.Add((name, Make.WeeksUpTo(Round.Cutoff, values)));
        Facts.Add(facts?.Invoke(plain) ?? plain);
        foreach (var (index, prediction) in forecasts.Index())
        {
            var horizon = firstHorizon + index;
            Forecasts.Add(
                new(new(Round.ReferenceDate, "cases", new(name), horizon, Round.EndDate(horizon)), prediction)
            );
        }

        return this;
    }

    /// <summary>Adds a series whose next eight weeks lie around one level.</summary>
    public MadeForecast With(
        string name,
        double[] values,
        double level = 1000,
        Func<SeriesFacts, SeriesFacts>? facts = null
    ) => With(name, values, Enumerable.Repeat(Around(level, level / 10), 8), facts);

    public JointPaths Paths(int seed = 1, int threads = 1) =>
        new(Signal, Round, Forecasts, Facts, JointPaths.UsualCount, Make.Context(seed, threads));

    public AnsweredForecast Ask(Questions questions, int steps = 4)
    {
        var quantity = new Quantity("cases", SignalUnit.Count, Period.Week);
        return new Inquiry(questions, Make.Snapshot(Round, Signal), quantity, steps).Answer(
            Signal,
            Facts,
            Forecasts,
            Make.Context()
        );
    }
}
