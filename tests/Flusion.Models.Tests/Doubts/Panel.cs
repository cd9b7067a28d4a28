using Flusion.Models.Doubts;
using MathNet.Numerics.Distributions;

namespace Flusion.Models.Tests;

/// <summary>
/// Weekly reports of places that share a slow wave, with Poisson noise. Tests spoil those of place A.
/// </summary>
internal sealed class Panel
{
    public const int Weeks = 60;

    public static readonly Round Round = Make.WeeklyRound("2025-01-04");

    public Panel(int places = 6, double level = 400, int seed = 1)
    {
        var random = new Random(seed);
        double Draw(int week) => Poisson.Sample(random, level * Math.Exp(0.8 * Math.Sin(week / 6.0)));

        for (var place = 0; place < places; place++)
        {
            Values[$"{(char)('A' + place)}"] = [.. Enumerable.Range(0, Weeks).Select(Draw)];
        }

        Truth = [.. A];
    }

    public Dictionary<string, double[]> Values { get; } = [];

    public double[] A => Values["A"];

    /// <summary>A's values before they were spoilt.</summary>
    public double[] Truth { get; }

    public static DateOnly DateOf(int week) => Round.Cutoff.AddDays(7 * (week - Weeks + 1));

    /// <summary>Multiplies A's newest values, oldest first.</summary>
    public Panel EndingWith(params double[] factors) => Spoil("A", Weeks - factors.Length, factors);

    public Panel Spoil(string place, int firstWeek, params double[] factors)
    {
        for (var i = 0; i < factors.Length; i++)
        {
            Values[place][firstWeek + i] = Math.Round(Values[place][firstWeek + i] * factors[i]);
        }

        return this;
    }

    public Panel WithTotal()
    {
        var parts = Values.Values.ToList();
        double SumAt(int week) => parts.Select(part => part[week]).Where(double.IsFinite).Sum();

        Values["All"] = [.. Enumerable.Range(0, Weeks).Select(SumAt)];
        return this;
    }

    /// <summary>The values as counts, or divided by 10,000 as rates or shares.</summary>
    public Signal Signal(SignalUnit unit = SignalUnit.Count, string name = "cases")
    {
        var divisor = unit == SignalUnit.Count ? 1 : 10_000;
        TimeSeries SeriesOf(double[] values) =>
            Make.WeeksUpTo(Round.Cutoff, [.. values.Select(each => each / divisor)]);

        return Make.Signal(name, unit, [.. Values.Select(place => (place.Key, SeriesOf(place.Value)))]);
    }

    public List<DoubtCase> Doubts(SignalUnit unit = SignalUnit.Count, DoubtSettings settings = null) =>
        DoubtsOf(Signal(unit), settings);

    public static List<DoubtCase> DoubtsOf(Signal signal, DoubtSettings settings = null) =>
        DoubtDetector.Find(Make.Snapshot(Round, signal), signal, settings ?? new DoubtSettings());
}
