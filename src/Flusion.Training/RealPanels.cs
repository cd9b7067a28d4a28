using Flusion.Models.Pretrained;
using Flusion.Training.Panels;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Flusion.Training;

/// <summary>
/// Draws pieces of real signals and varies them. There are only a few dozen real seasons, which a network would
/// otherwise learn by heart.
/// </summary>
internal sealed class RealPanels
{
    private readonly IReadOnlyList<SeriesPanel> signals;
    private readonly double[] shares;

    /// <param name="signals">Weekly signals; at least one.</param>
    public RealPanels(IReadOnlyList<SeriesPanel> signals)
    {
        this.signals = signals;

        // The root gives a short signal of another disease more than its share of the values.
        shares = [.. signals.Select(signal => Math.Sqrt(signal.Series.Sum(KnownCount)))];
    }

    public SeriesPanel Draw(int places, int weeks, Random random)
    {
        var signal = signals[Categorical.Sample(random, shares)];
        var (curves, start) = Cut(signal, places, weeks, random);
        var frame = new PanelFrame(curves.Length, curves[0].Length, PeakWeek: (25 - start.DayOfYear) / 7.0);
        var isCount = signal.IsCount;
        if (random.Chance(0.6))
        {
            Reshape(curves, frame, random);
            isCount = false;
        }

        if (random.Chance(0.07))
        {
            Measurement.PauseOutOfSeason(curves, frame, random);
        }

        var isStretched = frame.Weeks > 8 && random.Chance(0.15);
        if (isStretched)
        {
            curves = Curves.Resample(curves, random.LogBetween(0.6, 1.5));
        }

        if (isStretched || random.Chance(0.15))
        {
            start = start.AddDays(random.Next(365));
        }

        if (random.Chance(0.15))
        {
            Disturbances.AddChristmas(curves, start, random);
        }

        // Stretching smooths the noise away, so it has to be put back.
        if (isStretched || random.Chance(0.15))
        {
            Measurement.AddNoise(curves, random.LogBetween(0.04, 0.2), random);
        }

        if (random.Chance(0.45))
        {
            Measurement.DrawCounts(curves, random.LogBetween(2, 2000), random);
            isCount = true;
        }

        return PanelReports.Finish(curves, start, stepDays: 7, isCount, random);
    }

    private static int KnownCount(float[] series) => series.Count(value => !float.IsNaN(value));

    /// <summary>Some places, over the weeks up to a random known value.</summary>
    private static (double[][] Curves, DateOnly Start) Cut(SeriesPanel signal, int places, int weeks, Random random)
    {
        int last;
        do
        {
            last = random.Next(signal.Length);
        } while (float.IsNaN(signal.Series[random.Next(signal.Series.Count)][last]));

        var present = signal.Series.Where(series => !float.IsNaN(series[last])).ToList();
        var first = Math.Max(0, last - weeks + 1);
        var end = Math.Min(signal.Length, last + 1 + QuantileOutputs.Steps);
        var curves = new List<double[]>();
        foreach (var series in present.SelectCombination(Math.Min(places, present.Count), random))
        {
            curves.Add(Array.ConvertAll(series[first..end], value => (double)value));
        }

        return ([.. curves], signal.DateAt(first));
    }

    /// <summary>Makes the waves flatter or steeper, and may add other causes and a trend.</summary>
    private static void Reshape(double[][] curves, PanelFrame frame, Random random)
    {
        var power = random.LogBetween(0.6, 1.4);
        foreach (var curve in curves)
        {
            foreach (ref var value in curve.AsSpan())
            {
                value = Math.Pow(value, power);
            }
        }

        if (random.Chance(0.3))
        {
            Curves.AddBackground(curves, frame, random.LogBetween(0.05, 2), random);
        }

        if (random.Chance(0.5))
        {
            Disturbances.AddTrend(curves, random);
        }
    }
}
