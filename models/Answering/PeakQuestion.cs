using Flusion.Models.Paths;

namespace Flusion.Models.Answering;

/// <summary>When and how high will the present season or wave peak, and has it already?</summary>
internal static class PeakQuestion
{
    /// <summary>A path whose peak lies in this last share of the steps ahead may well rise further.</summary>
    private const double LastShareOfSteps = 0.15;

    public static PeakAnswer Answer(
        SeriesFacts series,
        TimeSeries reported,
        SeriesPaths paths,
        PeakWindow window,
        DateOnly newest
    )
    {
        var step = reported.Step;
        var last = window.Last;
        var periods = step.Between(window.First, last) + 1;
        var dates = Enumerable.Range(0, periods).Select(index => step.Add(window.First, index)).ToList();
        var peaks = new PathPeaks(reported, paths, dates);
        var positions = peaks.Positions.Order().ToList();
        DateOnly DateAt(double level) => dates[positions[(int)Math.Ceiling(level * positions.Count) - 1]];

        var lastSteps = (int)Math.Ceiling(LastShareOfSteps * step.Between(newest, last));
        if (!window.IsSeason && DateAt(0.5) > step.Add(last, -lastSteps))
        {
            return new PeakAnswer(PeakKind.StillRising, window.First, last, Estimate: null);
        }

        double Likeliest(DateOnly date) => paths[date] is { } draws ? SampleQuantile.Of(draws, 0.5) : reported[date];
        if (!window.IsSeason && !PeakWindow.FormWave([.. dates.Select(Likeliest)], step.Period, series.IsWhole))
        {
            return new PeakAnswer(PeakKind.NoWave, window.First, last, Estimate: null);
        }

        var estimate = new PeakEstimate(
            ChancePassed: positions.Count(position => dates[position] <= newest) / (double)positions.Count,
            Date: DateAt(0.5),
            Earliest: DateAt(0.025),
            Latest: DateAt(0.975),
            Height: Rounding.Quantiles(peaks.Heights, QuantileLevelSet.Standard, series.IsWhole)
        );
        return new PeakAnswer(window.IsSeason ? PeakKind.Season : PeakKind.Wave, window.First, last, estimate);
    }
}
