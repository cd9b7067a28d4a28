using System.Numerics.Tensors;
using Flusion.Models.Paths;

namespace Flusion.Models.Answering;

/// <summary>How many will there be in all the steps ahead? For a level or a rate, how high on average?</summary>
internal static class TotalQuestion
{
    public static PeriodTotal Answer(SeriesFacts series, SeriesPaths paths, IReadOnlyList<DateOnly> ahead)
    {
        var sums = new double[paths.Count];
        foreach (var date in ahead)
        {
            TensorPrimitives.Add(sums, paths[date], sums);
        }

        var isMean = series.Measure != Measure.Count;
        if (isMean)
        {
            TensorPrimitives.Divide(sums, ahead.Count, sums);
        }

        var quantiles = Rounding.Quantiles(sums, QuantileLevelSet.Standard, series.IsWhole && !isMean);
        return new PeriodTotal(ahead[0], ahead[^1], isMean, quantiles);
    }
}
